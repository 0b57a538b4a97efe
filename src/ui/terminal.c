#define NCURSES_WIDECHAR 1

#include "ui/terminal.h"

#include <curses.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <wchar.h>

enum { ESCAPE_MILLISECONDS = 25, ESCAPE = 0x1B, DELETE = 0x7F, OWN_COLOUR = -1 };

/*
 * The 256-colour shades are of middle brightness, to be read on white and on black. Of the eight,
 * blue and yellow each vanish on one of them, and are not used.
 */
static const struct {
    short of_256;
    short of_8;
} palette[COLOUR_COUNT] = {
    [COLOUR_PLAIN] = {OWN_COLOUR, OWN_COLOUR},
    [COLOUR_FAINT] = {244, OWN_COLOUR},
    [COLOUR_ACCENT] = {32, OWN_COLOUR},
    [COLOUR_GOOD] = {28, COLOR_GREEN},
    [COLOUR_WARNING] = {130, COLOR_MAGENTA},
    [COLOUR_ERROR] = {196, COLOR_RED},
    [COLOUR_CAST] = {166, COLOR_RED},
    {33, COLOR_CYAN},
    {34, COLOR_GREEN},
    {163, COLOR_MAGENTA},
    {136, OWN_COLOUR},
    {99, COLOR_RED},
    {30, COLOR_CYAN},
    {167, COLOR_GREEN},
    {64, COLOR_MAGENTA},
    {67, OWN_COLOUR},
    {132, COLOR_RED},
    {101, COLOR_CYAN},
};

static bool has_colour(void)
{
    const char *refusal = getenv("NO_COLOR");

    return has_colors() && !(refusal && *refusal);
}

/* A terminal with millions of colours numbers them otherwise. */
static bool has_shades(void)
{
    return has_colour() && COLORS == 256;
}

static void start_colours(void)
{
    start_color();
    const bool keeps_own = use_default_colors() == OK;

    for (int i = 1; i < COLOUR_COUNT; i++) {
        const int shade = has_shades() ? palette[i].of_256 : palette[i].of_8;
        init_pair((short)i, (short)(shade == OWN_COLOUR && !keeps_own ? COLOR_WHITE : shade),
                  keeps_own ? OWN_COLOUR : COLOR_BLACK);
    }
}

void terminal_restore(void)
{
    if (stdscr && !isendwin())
        endwin();
}

bool terminal_open(struct error *error)
{
    const char *type = getenv("TERM");

    if (!isatty(STDIN_FILENO) && !freopen("/dev/tty", "r", stdin))
        return error_set(error, NULL, 0,
                         "there is no keyboard to read; exeunt show prints one screen");
    if (!newterm(NULL, stdout, stdin))
        return error_set(error, NULL, 0,
                         "the terminal type \"%s\" is unknown; set TERM, say to xterm",
                         type ? type : "");
    atexit(terminal_restore);
    if (!tigetstr("cup"))
        return error_set(error, NULL, 0,
                         "a \"%s\" terminal cannot place text; exeunt show prints one screen",
                         type);
    cbreak();
    noecho();
    nonl();
    keypad(stdscr, TRUE);
    nodelay(stdscr, TRUE);
    leaveok(stdscr, TRUE);
    typeahead(-1);
    set_escdelay(ESCAPE_MILLISECONDS);
    curs_set(0);
    mousemask(BUTTON1_PRESSED | BUTTON4_PRESSED | BUTTON5_PRESSED, NULL);
    mouseinterval(0);
    if (has_colour())
        start_colours();
    /* Until it has been suspended once, ncurses flushes at each move of the cursor: frames tear. */
    endwin();
    return true;
}

void terminal_size(int *width, int *height)
{
    *width = COLS;
    *height = LINES;
}

static const char *name_of(bool is_function_key, wint_t code)
{
    static const struct {
        bool is_function_key;
        wint_t code;
        const char *name;
    } names[] = {
        {true, KEY_LEFT, "←"},        {true, KEY_RIGHT, "→"},
        {true, KEY_UP, "↑"},          {true, KEY_DOWN, "↓"},
        {true, KEY_NPAGE, "PgDn"},    {true, KEY_PPAGE, "PgUp"},
        {true, KEY_HOME, "Home"},     {true, KEY_END, "End"},
        {true, KEY_DC, "Del"},        {true, KEY_BTAB, "Shift-Tab"},
        {true, KEY_ENTER, "Enter"},   {true, KEY_BACKSPACE, "Backspace"},
        {true, KEY_F(1), "F1"},       {false, '\r', "Enter"},
        {false, '\n', "Enter"},       {false, '\t', "Tab"},
        {false, ' ', "Space"},        {false, '\b', "Backspace"},
        {false, DELETE, "Backspace"}, {false, ESCAPE, "Esc"},
    };

    for (int i = 0; i < LENGTH(names); i++)
        if (names[i].is_function_key == is_function_key && names[i].code == code)
            return names[i].name;
    return NULL;
}

static bool read_mouse(struct event *event)
{
    MEVENT mouse;

    if (getmouse(&mouse) != OK)
        return false;
    *event = (struct event){.kind = EVENT_CLICK, .x = mouse.x, .y = mouse.y};
    if (mouse.bstate & (BUTTON4_PRESSED | BUTTON5_PRESSED)) {
        event->kind = EVENT_WHEEL;
        event->step = mouse.bstate & BUTTON4_PRESSED ? -1 : 1;
    }
    return event->step || (mouse.bstate & BUTTON1_PRESSED);
}

static bool read_key(struct event *event, bool is_function_key, wint_t code)
{
    const char *name = name_of(is_function_key, code);
    struct buffer key = {0};

    if (is_function_key && !name)
        return false;
    if (name)
        buffer_add_string(&key, name);
    else if (code < ' ')
        buffer_printf(&key, "Ctrl-%c", (char)('@' + code));
    else
        buffer_add_char(&key, code);
    *event = (struct event){.kind = EVENT_KEY};
    memcpy(event->key, key.data, key.length);
    buffer_free(&key);
    if (text_equal(event->key, "Ctrl-L"))
        clearok(curscr, TRUE);
    return true;
}

bool terminal_next_event(struct event *event)
{
    wint_t code = 0;

    for (int kind; (kind = get_wch(&code)) != ERR;) {
        const bool is_function_key = kind == KEY_CODE_YES;
        if (is_function_key && code == KEY_RESIZE) {
            untouchwin(stdscr); /* or the next read would paint the old frame at the new size */
            *event = (struct event){.kind = EVENT_RESIZE};
            return true;
        }
        if (is_function_key && code == KEY_MOUSE ? read_mouse(event)
                                                 : read_key(event, is_function_key, code))
            return true;
    }
    return false;
}

/* With eight colours, bold brightens one until it is lost on white. */
static attr_t attributes_of(struct pen pen, bool is_coloured, bool has_grey)
{
    const bool would_glare = is_coloured && !has_grey && palette[pen.colour].of_8 != OWN_COLOUR;

    return (pen.style & STYLE_BOLD && !would_glare ? A_BOLD : 0) |
           (pen.style & STYLE_ITALIC ? A_ITALIC : 0) |
           (pen.style & STYLE_UNDERLINE ? A_UNDERLINE : 0) |
           (pen.style & STYLE_REVERSE ? A_REVERSE : 0) |
           (pen.colour == COLOUR_FAINT && !has_grey ? A_DIM : 0);
}

/* A letter whose width the C library reckons otherwise would shift the rest of its row. */
static void spell(const struct cell *cell, wchar_t text[CELL_CHARS + 1])
{
    const uint32_t c = cell->chars[0];
    const bool is_doubtful = c >= 0x80 && wcwidth((wchar_t)c) != text_char_width(c);
    int length = 0;

    text[length++] = is_doubtful ? L'?' : (wchar_t)c;
    for (int i = 1; i < CELL_CHARS && cell->chars[i]; i++)
        if (wcwidth((wchar_t)cell->chars[i]) == 0)
            text[length++] = (wchar_t)cell->chars[i];
    text[length] = L'\0';
}

static bool is_blank(const struct cell *cell)
{
    return !cell->chars[0] ||
           (cell->chars[0] == ' ' && !(cell->pen.style & (STYLE_REVERSE | STYLE_UNDERLINE)));
}

void terminal_paint(struct grid *grid, struct charset charset)
{
    const bool is_coloured = has_colour();
    const bool has_grey = has_shades();
    const bool was_restored = isendwin();

    charset_apply(charset, grid);
    erase();
    for (int y = 0; y < grid->height; y++) {
        for (int x = 0; x < grid->width; x++) {
            const struct cell *cell = grid_cell(grid, x, y);
            wchar_t text[CELL_CHARS + 1];
            cchar_t painted;
            if (is_blank(cell))
                continue;
            spell(cell, text);
            setcchar(&painted, text, attributes_of(cell->pen, is_coloured, has_grey),
                     is_coloured ? cell->pen.colour : 0, NULL);
            mvadd_wch(y, x, &painted);
        }
    }
    refresh();
    if (was_restored)
        keypad(stdscr, TRUE); /* ncurses would wait for the next key, and misread that one */
}

#include "ui/terminal.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <wchar.h>

#include "ui/curses_compat.h"
#include "ui/keyboard.h"

/* Last, since it makes macros of plain words. */
#include <term.h>

enum { OWN_COLOUR = -1 };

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

/* For the signal handler: whether the terminal speaks ANSI, and what ncurses does at Ctrl-Z. */
static bool is_ansi;
static void (*suspend_curses)(int);

/* Asks the terminal to put marks around what is pasted. One that cannot takes no notice. */
static bool mark_pastes(bool is_on)
{
    const char *request = is_on ? "\033[?2004h" : "\033[?2004l";

    return is_ansi && write(STDOUT_FILENO, request, strlen(request)) > 0;
}

static void suspend(int number)
{
    mark_pastes(false);
    suspend_curses(number);
    mark_pastes(true);
}

static void catch_suspension(void)
{
    struct sigaction action;

    if (sigaction(SIGTSTP, NULL, &action) != 0 || action.sa_handler == SIG_DFL ||
        action.sa_handler == SIG_IGN)
        return;
    suspend_curses = action.sa_handler;
    action.sa_handler = suspend;
    sigaction(SIGTSTP, &action, NULL);
}

void terminal_restore(void)
{
    if (stdscr && !isendwin()) {
        mark_pastes(false);
        endwin();
    }
}

/* Asked first, since a newterm that fails loses memory. */
static bool is_described(const char *type)
{
    int status = 0;

    if (setupterm(type, STDOUT_FILENO, &status) != OK)
        return false;
    del_curterm(cur_term);
    return true;
}

/* A terminal too new for this machine's descriptions is all but sure to imitate xterm. */
static bool start_curses(const char *type, struct buffer *notice)
{
    static const char *const stand_ins[] = {"xterm-256color", "xterm", "vt100"};

    if (*type && is_described(type))
        return newterm(NULL, stdout, stdin);
    for (int i = 0; i < LENGTH(stand_ins); i++) {
        if (is_described(stand_ins[i])) {
            buffer_printf(notice, "TERM=%s is unknown here, so exeunt draws as for %s.", type,
                          stand_ins[i]);
            return newterm(stand_ins[i], stdout, stdin);
        }
    }
    return false;
}

bool terminal_open(struct buffer *notice, struct error *error)
{
    const char *named = getenv("TERM");
    const char *type = named ? named : "";

    if (!isatty(STDIN_FILENO) && !freopen("/dev/tty", "r", stdin))
        return error_set(error, NULL, 0,
                         "there is no keyboard to read; exeunt show prints one screen");
    if (!start_curses(type, notice))
        return error_set(error, NULL, 0,
                         "the terminal type \"%s\" is unknown, and so is xterm; install the "
                         "terminfo database",
                         type);
    atexit(terminal_restore);

    const char *placing = tigetstr("cup");
    if (!placing)
        return error_set(error, NULL, 0,
                         "a \"%s\" terminal cannot place text; exeunt show prints one screen",
                         type);
    is_ansi = text_starts_with(placing, "\033[");
    catch_suspension();
    cbreak();
    noecho();
    nonl();
    keyboard_set_up();
    leaveok(stdscr, TRUE);
    typeahead(-1);
    curs_set(0);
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
    if (was_restored) {
        keypad(stdscr, TRUE); /* ncurses would wait for the next key, and misread that one */
        mark_pastes(true);
    }
}

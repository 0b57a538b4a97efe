#include "ui/keyboard.h"

#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "base/text.h"
#include "ui/curses_compat.h"

enum { BELL = 0x07, ESCAPE = 0x1B, DELETE = 0x7F, OLD_MOUSE_BYTES = 3 };

/* How many milliseconds of silence end each thing. */
enum {
    AFTER_ESCAPE = 25,
    AFTER_BURST = 5,
    AFTER_UNMARKED_PASTE = 100,
    WITHIN_SEQUENCE = 250,
    WITHIN_PASTE = 2000,
};

/* Without their ESC. Terminals send these whatever their description says. */
static const struct {
    const char *sequence;
    const char *key;
} common_keys[] = {
    {"[A", "↑"},     {"[B", "↓"},     {"[C", "→"},     {"[D", "←"},     {"OA", "↑"},
    {"OB", "↓"},     {"OC", "→"},     {"OD", "←"},     {"[H", "Home"},  {"OH", "Home"},
    {"[1~", "Home"}, {"[7~", "Home"}, {"[F", "End"},   {"OF", "End"},   {"[4~", "End"},
    {"[8~", "End"},  {"[3~", "Del"},  {"[5~", "PgUp"}, {"[6~", "PgDn"}, {"[Z", "Shift-Tab"},
    {"OP", "F1"},    {"[11~", "F1"},  {"OM", "Enter"}, {"OX", "="},     {"Oj", "*"},
    {"Ok", "+"},     {"Ol", ","},     {"Om", "-"},     {"On", "."},     {"Oo", "/"},
    {"Op", "0"},     {"Oq", "1"},     {"Or", "2"},     {"Os", "3"},     {"Ot", "4"},
    {"Ou", "5"},     {"Ov", "6"},     {"Ow", "7"},     {"Ox", "8"},     {"Oy", "9"},
};

static const struct {
    uint32_t code;
    const char *key;
} function_keys[] =
    {
        {KEY_LEFT, "←"},         {KEY_RIGHT, "→"},     {KEY_UP, "↑"},
        {KEY_DOWN, "↓"},         {KEY_NPAGE, "PgDn"},  {KEY_PPAGE, "PgUp"},
        {KEY_HOME, "Home"},      {KEY_END, "End"},     {KEY_DC, "Del"},
        {KEY_BTAB, "Shift-Tab"}, {KEY_ENTER, "Enter"}, {KEY_BACKSPACE, "Backspace"},
        {KEY_F(1), "F1"},
},
  named_characters[] = {
      {'\r', "Enter"},     {'\n', "Enter"},       {'\t', "Tab"},   {' ', "Space"},
      {'\b', "Backspace"}, {DELETE, "Backspace"}, {ESCAPE, "Esc"},
};

void keyboard_set_up(void)
{
    keypad(stdscr, TRUE);
    set_escdelay(AFTER_ESCAPE);
    mousemask(BUTTON1_PRESSED | WHEEL_UP | WHEEL_DOWN, NULL);
    mouseinterval(0);
    /* Descriptions name the keypad's keys for their positions, or as function keys. */
    for (char sequence[] = "\033Oj"; sequence[2] <= 'y'; sequence[2]++)
        define_key(sequence, 0);
    /* Newer ones have the marks around a paste as keys too. */
    define_key("\033[200~", 0);
    define_key("\033[201~", 0);
}

void keyboard_free(struct keyboard *keyboard)
{
    buffer_free(&keyboard->burst);
    *keyboard = (struct keyboard){0};
}

bool keyboard_is_ahead(const struct keyboard *keyboard)
{
    return keyboard->taken < keyboard->burst.length || keyboard->held_count;
}

static bool has_unread_bytes(void)
{
    int count = 0;

    return ioctl(STDIN_FILENO, FIONREAD, &count) == 0 && count > 0;
}

static struct stroke next_stroke(struct keyboard *keyboard, int milliseconds)
{
    wint_t code = 0;
    int kind = ERR;

    if (keyboard->held_count)
        return keyboard->held[--keyboard->held_count];
    timeout(milliseconds);
    /* Bytes that are no character in this locale fail too, but are not silence. */
    do
        kind = get_wch(&code);
    while (kind == ERR && has_unread_bytes());
    if (kind == ERR)
        return (struct stroke){STROKE_NONE, 0};
    if (kind == KEY_CODE_YES && code == KEY_RESIZE)
        untouchwin(stdscr); /* or the next read would paint the old frame at the new size */
    return (struct stroke){kind == KEY_CODE_YES ? STROKE_FUNCTION : STROKE_CHARACTER,
                           (uint32_t)code};
}

static void hold(struct keyboard *keyboard, struct stroke stroke)
{
    if (stroke.kind != STROKE_NONE)
        keyboard->held[keyboard->held_count++] = stroke;
}

static bool is_between(struct stroke stroke, uint32_t first, uint32_t last)
{
    return stroke.kind == STROKE_CHARACTER && stroke.code >= first && stroke.code <= last;
}

static bool is_one_of(struct stroke stroke, const char *characters)
{
    return is_between(stroke, 1, DELETE) && strchr(characters, (int)stroke.code);
}

static bool set_key(struct event *event, const char *key)
{
    snprintf(event->key, sizeof(event->key), "%s", key);
    return true;
}

static bool set_character(struct event *event, uint32_t c)
{
    struct buffer key = {0};

    for (int i = 0; i < LENGTH(named_characters); i++)
        if (named_characters[i].code == c)
            return set_key(event, named_characters[i].key);
    if (c < ' ')
        buffer_printf(&key, "Ctrl-%c", (char)('@' + c));
    else
        buffer_add_char(&key, c);
    set_key(event, key.data);
    buffer_free(&key);
    if (text_equal(event->key, "Ctrl-L"))
        clearok(curscr, TRUE);
    return true;
}

static bool read_mouse(struct event *event)
{
    MEVENT mouse;

    if (getmouse(&mouse) != OK)
        return false;
    *event = (struct event){.kind = EVENT_CLICK, .x = mouse.x, .y = mouse.y};
    if (mouse.bstate & (WHEEL_UP | WHEEL_DOWN)) {
        event->kind = EVENT_WHEEL;
        event->step = mouse.bstate & WHEEL_UP ? -1 : 1;
    }
    return event->step || (mouse.bstate & BUTTON1_PRESSED);
}

static bool read_function_key(struct event *event, uint32_t code)
{
    if (code == KEY_MOUSE)
        return read_mouse(event);
    for (int i = 0; i < LENGTH(function_keys); i++)
        if (function_keys[i].code == code)
            return set_key(event, function_keys[i].key);
    event->kind = EVENT_RESIZE;
    return code == KEY_RESIZE;
}

/* The rest of what ESC [ or ESC O began: parameters, then a final character (ECMA-48, 5.4). */
static void read_sequence(struct keyboard *keyboard, struct buffer *sequence)
{
    struct stroke stroke;

    while (is_between(stroke = next_stroke(keyboard, WITHIN_SEQUENCE), ' ', '~')) {
        buffer_add_char(sequence, stroke.code);
        /* The Linux console's F1 is ESC [ [ A, and rxvt ends its shifted keys with "$". */
        if (stroke.code == '$' ? !strpbrk(sequence->data, "?;")
                               : stroke.code >= '@' && !text_equal(sequence->data, "[["))
            break;
    }
    if (!is_between(stroke, ' ', '~'))
        hold(keyboard, stroke);
    for (int i = 0; text_equal(sequence->data, "[M") && i < OLD_MOUSE_BYTES; i++)
        next_stroke(keyboard, WITHIN_SEQUENCE);
}

/* A terminal's answer, such as its title or a colour. It ends with BEL or with ESC \. */
static void skip_string(struct keyboard *keyboard)
{
    struct stroke stroke;

    do
        stroke = next_stroke(keyboard, WITHIN_SEQUENCE);
    while (stroke.kind == STROKE_CHARACTER && stroke.code != BELL && stroke.code != ESCAPE);
    if (is_one_of(stroke, "\033"))
        hold(keyboard, next_stroke(keyboard, WITHIN_SEQUENCE));
    if (!is_between(stroke, BELL, BELL))
        hold(keyboard, stroke);
}

/* Adds to the burst, up to the mark that ends a paste, or a silence. Sequences are left out. */
static void read_paste(struct keyboard *keyboard, struct event *event, int silence)
{
    struct buffer sequence = {0};

    while (!text_equal(sequence.data, "[201~")) {
        struct stroke stroke = next_stroke(keyboard, silence);
        if (stroke.kind == STROKE_NONE)
            break;
        if (is_one_of(stroke, "\033")) {
            stroke = next_stroke(keyboard, silence);
            buffer_clear(&sequence);
            buffer_add_char(&sequence, '[');
            if (is_one_of(stroke, "["))
                read_sequence(keyboard, &sequence);
            else
                hold(keyboard, stroke);
        } else if (is_between(stroke, 1, UINT32_MAX)) {
            buffer_add_char(&keyboard->burst, stroke.code);
        }
    }
    buffer_free(&sequence);
    keyboard->taken = keyboard->burst.length;
    *event = (struct event){.kind = EVENT_PASTE, .text = buffer_string(&keyboard->burst)};
}

void keyboard_take_as_paste(struct keyboard *keyboard, struct event *event)
{
    read_paste(keyboard, event, AFTER_UNMARKED_PASTE);
}

static bool read_sequence_event(struct keyboard *keyboard, struct event *event, uint32_t opener)
{
    struct buffer sequence = {0};

    buffer_add_char(&sequence, opener);
    read_sequence(keyboard, &sequence);
    for (int i = 0; i < LENGTH(common_keys); i++)
        if (text_equal(sequence.data, common_keys[i].sequence))
            set_key(event, common_keys[i].key);
    if (text_equal(sequence.data, "[200~"))
        read_paste(keyboard, event, WITHIN_PASTE);
    buffer_free(&sequence);
    return *event->key || event->kind == EVENT_PASTE;
}

/* ncurses has already waited for what follows. ESC before a key is Meta, which no action has. */
static bool read_after_escape(struct keyboard *keyboard, struct event *event)
{
    const struct stroke next = next_stroke(keyboard, 0);

    if (is_one_of(next, "[O"))
        return read_sequence_event(keyboard, event, next.code);
    if (is_one_of(next, "]PX^_")) {
        skip_string(keyboard);
        return false;
    }
    if (is_one_of(next, "\033")) {
        const struct stroke third = next_stroke(keyboard, 0);
        if (is_one_of(third, "[O"))
            return read_sequence_event(keyboard, event, third.code) && event->kind == EVENT_PASTE;
        hold(keyboard, third);
    } else if (next.kind == STROKE_CHARACTER ||
               (next.kind == STROKE_FUNCTION && next.code != KEY_MOUSE &&
                next.code != KEY_RESIZE)) {
        return false;
    }
    hold(keyboard, next);
    return set_character(event, ESCAPE);
}

static bool take_from_burst(struct keyboard *keyboard, struct event *event)
{
    const char *cursor = keyboard->burst.data + keyboard->taken;
    const uint32_t c = text_next(&cursor);

    event->text = keyboard->taken ? NULL : keyboard->burst.data;
    keyboard->taken = (size_t)(cursor - keyboard->burst.data);
    return set_character(event, c);
}

/* A lone key is not kept waiting for company. */
static bool read_burst(struct keyboard *keyboard, struct event *event, struct stroke stroke)
{
    for (int wait = 0; stroke.kind == STROKE_CHARACTER && stroke.code != ESCAPE;
         wait = AFTER_BURST) {
        if (stroke.code)
            buffer_add_char(&keyboard->burst, stroke.code);
        stroke = next_stroke(keyboard, wait);
    }
    hold(keyboard, stroke);
    return keyboard->burst.length && take_from_burst(keyboard, event);
}

bool keyboard_next_event(struct keyboard *keyboard, struct event *event)
{
    for (bool is_event = false; !is_event;) {
        *event = (struct event){.kind = EVENT_KEY};
        if (keyboard->taken < keyboard->burst.length)
            return take_from_burst(keyboard, event);
        buffer_clear(&keyboard->burst);
        keyboard->taken = 0;

        const struct stroke stroke = next_stroke(keyboard, 0);
        if (stroke.kind == STROKE_NONE)
            return false;
        if (stroke.kind == STROKE_FUNCTION)
            is_event = read_function_key(event, stroke.code);
        else if (stroke.code == ESCAPE)
            is_event = read_after_escape(keyboard, event);
        else
            is_event = read_burst(keyboard, event, stroke);
    }
    return true;
}

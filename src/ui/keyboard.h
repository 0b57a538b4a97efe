/*
 * What comes from the terminal, as events. An escape sequence is one key, a paste, or nothing: no
 * part of one is ever a key of its own. A zeroed keyboard is ready once the terminal is open.
 */
#ifndef EXEUNT_UI_KEYBOARD_H
#define EXEUNT_UI_KEYBOARD_H

#include <stdbool.h>

#include "base/buffer.h"

enum event_kind { EVENT_KEY, EVENT_PASTE, EVENT_CLICK, EVENT_WHEEL, EVENT_RESIZE };

struct event {
    enum event_kind kind;
    char key[sizeof("Shift-Tab")]; /* the longest name */
    /* What was pasted; for the first of some characters that came at once, all of them; else
     * NULL. It lasts until the next event. */
    const char *text;
    int x, y;
    int step; /* of the wheel */
};

/* What ncurses reads at a time. */
struct stroke {
    enum { STROKE_NONE, STROKE_CHARACTER, STROKE_FUNCTION } kind;
    uint32_t code;
};

struct keyboard {
    struct buffer burst;   /* characters that came at once */
    size_t taken;          /* how many of its bytes have become events */
    struct stroke held[2]; /* read too soon; the last is the next */
    int held_count;
};

/* Tells ncurses how to read. The terminal does this as it opens. */
void keyboard_set_up(void);
/* Drops all that has been read and not yet taken. The keyboard stays ready. */
void keyboard_free(struct keyboard *keyboard);
/* Whether there is more to take although the terminal may be silent. */
bool keyboard_is_ahead(const struct keyboard *keyboard);
/* Waits only for the rest of something that has begun. */
bool keyboard_next_event(struct keyboard *keyboard, struct event *event);
/* Makes a paste of a key that has `text`, and of all that follows without a pause. */
void keyboard_take_as_paste(struct keyboard *keyboard, struct event *event);

#endif

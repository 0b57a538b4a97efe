/* The terminal, through ncurses: events come in, and grids go out. There is only one. */
#ifndef EXEUNT_UI_TERMINAL_H
#define EXEUNT_UI_TERMINAL_H

#include "base/error.h"
#include "view/charset.h"

enum event_kind { EVENT_KEY, EVENT_CLICK, EVENT_WHEEL, EVENT_RESIZE };

struct event {
    enum event_kind kind;
    char key[sizeof("Shift-Tab")]; /* the longest name */
    int x, y;
    int step; /* of the wheel */
};

/* Takes over the screen, and the keyboard even if standard input was a pipe. */
bool terminal_open(struct error *error);
/* Restores the terminal, for good or until the next painting. The program's exit does so too. */
void terminal_restore(void);

void terminal_size(int *width, int *height);
/* Does not wait. */
bool terminal_next_event(struct event *event);
/* Fits the grid to the charset, and shows it. */
void terminal_paint(struct grid *grid, struct charset charset);

#endif

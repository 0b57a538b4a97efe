/* The terminal, through ncurses: taking it, painting it, giving it back. There is only one. */
#ifndef EXEUNT_UI_TERMINAL_H
#define EXEUNT_UI_TERMINAL_H

#include "base/error.h"
#include "view/charset.h"

/*
 * Takes over the screen, and the keyboard even if standard input was a pipe. If it must treat the
 * terminal as one of another type, it says so in `notice`.
 */
bool terminal_open(struct buffer *notice, struct error *error);
/* Restores the terminal, for good or until the next painting. The program's exit does so too. */
void terminal_restore(void);

void terminal_size(int *width, int *height);
/* Fits the grid to the charset, and shows it. */
void terminal_paint(struct grid *grid, struct charset charset);

#endif

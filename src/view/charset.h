/* Fits a finished frame to what a terminal can show, one column for one, and prints it. */
#ifndef EXEUNT_VIEW_CHARSET_H
#define EXEUNT_VIEW_CHARSET_H

#include "base/buffer.h"
#include "view/grid.h"

struct charset {
    bool ascii_drawing; /* lines, marks and punctuation; the letters of the play stay */
    bool legacy;        /* the terminal lacks Unicode: letters outside the locale are spelt anew */
};

/* From the locale. What goes to a pipe or a file is UTF-8, which loses nothing. */
struct charset charset_choose(bool wants_ascii, bool is_terminal);
void charset_apply(struct charset charset, struct grid *grid);
/* Adds the grid as lines without trailing spaces: in UTF-8, or a legacy locale's encoding. */
void charset_add_text(struct charset charset, const struct grid *grid, struct buffer *out);
/* The same for a string. */
void charset_add_string(struct charset charset, const char *text, struct buffer *out);

#endif

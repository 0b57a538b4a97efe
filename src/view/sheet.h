/*
 * Paragraphs of coloured text, broken into rows of some width, to be shown a part at a time.
 * A sheet lives in an arena.
 */
#ifndef EXEUNT_VIEW_SHEET_H
#define EXEUNT_VIEW_SHEET_H

#include "view/grid.h"

/* Gives a pen to some bytes of a paragraph. A later mark covers an earlier one. */
struct mark {
    int start, end;
    struct pen pen;
};

struct passage {
    const char *text;
    int length;
    ARRAY(struct mark) marks;
    int indent; /* of the first row */
    int hang;   /* how much further the other rows are indented */

    int origin;       /* for the writer's own use; NONE unless set */
    const char *lead; /* stands before the first row: a speaker, a line number; or NULL */
    struct pen lead_pen;
    const char *aside;     /* stands faintly at the right of the last row, if it fits; or NULL */
    bool insists_on_aside; /* if it does not fit, it gets a row of its own */
    bool is_code;          /* it breaks only at spaces and between tags */
};

struct sheet_row {
    const struct passage *paragraph;
    int start, end;
};

struct sheet {
    struct arena *arena;
    int width;
    struct passage *open; /* being written, and not yet in `rows` */
    ARRAY(struct sheet_row) rows;
    enum target target; /* given to each cell that is drawn */
    int index;
};

struct sheet sheet_for(struct pane pane);
/* Starts a paragraph, which the caller may give a lead, an aside and marks until sheet_close. */
struct passage *sheet_open(struct sheet *sheet, int indent, int hang);
void sheet_write(struct sheet *sheet, const char *text, struct pen pen);
void sheet_write_slice(struct sheet *sheet, struct slice text, struct pen pen);
void sheet_mark(struct sheet *sheet, int start, int end, struct pen pen);
void sheet_close(struct sheet *sheet);
/* A whole paragraph in one pen. */
void sheet_add(struct sheet *sheet, int indent, const char *text, struct pen pen);

/* Draws the rows that fall in the pane when the first stands at `top`, which may be negative. */
void sheet_draw(const struct sheet *sheet, struct pane pane, int top);

#endif

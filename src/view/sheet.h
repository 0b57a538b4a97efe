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

/* Text that is set among a passage's own words. */
struct insertion {
    int at; /* in the passage as it was written */
    const char *text;
    struct pen pen;
};

struct passage {
    const char *text;
    int length;
    ARRAY(struct mark) marks;
    int indent; /* of the first row */
    int hang;   /* how much further the other rows are indented */

    int origin; /* where the words that it quotes start in their own text; NONE unless set */
    int quote_start, quote_end; /* of those words, in the passage as it was written */
    ARRAY(struct insertion) insertions;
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
    bool runs_in; /* its first row is the last of the sheet before, and goes on from there */
};

struct sheet sheet_for(struct pane pane);
/* Starts a paragraph, which the caller may give a lead, an aside and marks until sheet_close. */
struct passage *sheet_open(struct sheet *sheet, int indent, int hang);
void sheet_write(struct sheet *sheet, const char *text, struct pen pen);
void sheet_write_slice(struct sheet *sheet, struct slice text, struct pen pen);
void sheet_mark(struct sheet *sheet, int start, int end, struct pen pen);
/* Writes words that start at `origin` of some longer text. Once in a passage. */
void sheet_quote(struct sheet *sheet, struct slice words, int origin, struct pen pen);
/* Has sheet_close set text among those words, before this offset of the longer text. */
void sheet_insert(struct sheet *sheet, int origin, const char *text, struct pen pen);
void sheet_close(struct sheet *sheet);
/* A whole paragraph in one pen. */
void sheet_add(struct sheet *sheet, int indent, const char *text, struct pen pen);

/* The offset in the longer text of a byte of a closed passage; NONE if it quotes nothing. */
int sheet_origin(const struct passage *passage, int byte);
/* The column after the last row's text. */
int sheet_last_column(const struct sheet *sheet);
/* Draws the rows that fall in the pane when the first stands at `top`, which may be negative. */
void sheet_draw(const struct sheet *sheet, struct pane pane, int top);

#endif

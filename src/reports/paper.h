/*
 * A report as plain data: a title, some tables and some notes, which the export folder lays out.
 * A paper owns its arena, and borrows the play.
 */
#ifndef EXEUNT_REPORTS_PAPER_H
#define EXEUNT_REPORTS_PAPER_H

#include "play/troupe.h"
#include "staging/staging.h"

enum column_kind {
    COLUMN_LABEL,  /* short, and never broken */
    COLUMN_NAME,   /* broken if it must be */
    COLUMN_TEXT,   /* takes the room that is left; a newline in it starts a line */
    COLUMN_NUMBER, /* set to the right */
    COLUMN_GRID,   /* narrow, and centred */
    COLUMN_PENCIL, /* empty, to be filled in on paper */
};

struct column {
    const char *heading;
    enum column_kind kind;
};

enum tone { TONE_PLAIN, TONE_STRONG, TONE_QUIET, TONE_DIRECTION, TONE_ALERT };

struct table_cell {
    int column;
    const char *text;
    enum tone tone;
};

enum row_kind {
    ROW_PLAIN,
    ROW_HEADING, /* one cell, across the table */
    ROW_APART,   /* starts a group, as a cue does */
    ROW_JOINED,  /* goes on with the group of the one before */
    ROW_TOTAL,
};

struct table_row {
    enum row_kind kind;
    ARRAY(struct table_cell) cells; /* by column; the empty ones are left out */
};

struct table {
    struct arena *arena;
    const char *title;   /* or NULL, where it goes on from the one before */
    const char *preface; /* or NULL */
    bool is_script;      /* to be read aloud, on pages of its own */
    ARRAY(struct column) columns;
    ARRAY(struct table_row) rows;
};

/* What is asked for. The strings and arrays are borrowed. */
struct order {
    const struct staging *staging;
    const bool *scenes; /* for each, whether it is wanted */
    const char *range;  /* the same as the user gave it, or NULL for all */
    struct line_up line_up;
    int change_lines; /* the fewest in which an actor can change roles */
    bool is_flat;     /* one table, with words for signs, as a spreadsheet wants */
    int width;        /* in characters, which a grid is split to fit */
};

struct paper {
    struct arena *arena;
    const struct order *order;
    const struct play *play;
    const char **names; /* for each character; namesakes have their first scene: "Lord (3.1)" */
    const char *title;
    const char *refusal; /* why it could not be made, or NULL */
    bool is_wide;        /* best printed on its side */
    ARRAY(struct table *) tables;
    ARRAY(const char *) notes;
};

struct paper paper_new(const struct order *order, const char *title);
void paper_free(struct paper *paper);
/* `columns` ends with a NULL heading. */
struct table *paper_add_table(struct paper *paper, const char *title, const struct column *columns);
void paper_add_note(struct paper *paper, const char *format, ...) PRINTF_LIKE(2, 3);
/* What it covers: "Opening night · scenes 1.3-1.5 · Jo Marsh". */
const char *paper_subject(const struct paper *paper, struct arena *arena);

void table_add_row(struct table *table, enum row_kind kind);
void table_add_heading(struct table *table, const char *text);
/* These fill the last row, from left to right. NULL and "" leave the cell empty. */
void table_put(struct table *table, int column, const char *text);
void table_put_in_tone(struct table *table, int column, const char *text, enum tone tone);
void table_put_number(struct table *table, int column, int number);
/* For each column, whether any cell is in it. */
bool *table_used_columns(const struct table *table, struct arena *arena);

#endif

/* The areas of the stage, and the codes that name them. Left and right are the actor's. */
#ifndef EXEUNT_PLAY_AREA_H
#define EXEUNT_PLAY_AREA_H

#include <stdbool.h>
#include <stddef.h>

/* clang-format off */
enum area {
    AREA_NONE,
    AREA_UR, AREA_URC, AREA_UC, AREA_ULC, AREA_UL,
    AREA_R,  AREA_RC,  AREA_C,  AREA_LC,  AREA_L,
    AREA_DR, AREA_DRC, AREA_DC, AREA_DLC, AREA_DL,
    AREA_ABOVE, AREA_BELOW,
    AREA_UP, AREA_DOWN, /* a depth alone: see area_resolve */
    AREA_COUNT
};
/* clang-format on */

enum { AREA_ROWS = 3, AREA_COLUMNS = 5 };

/* What a lone D means: "down" in a modern script, "door" in an acting edition. */
enum code_habit { CODES_MODERN, CODES_ACTING_EDITION };

/* The area that a whole code names ("usl", "down-right", "L. 2 E."), or AREA_NONE. */
enum area area_parse(const char *code, size_t length, enum code_habit habit);
/* The area that a sentence of a header's gloss list describes, or AREA_NONE. */
enum area area_described(const char *sentence);
/* "UL", "above"; "" for AREA_NONE. */
const char *area_code(enum area area);
/* "up left". */
const char *area_words(enum area area);

/* Whether it is one of the fifteen, which have a row and a column. */
bool area_on_floor(enum area area);
/* Row 0 is upstage; column 0 is stage right. Both are clamped. */
enum area area_at(int row, int column);
int area_row(enum area area);
int area_column(enum area area);
/* Left for right. */
enum area area_mirrored(enum area area);
/* Turns a depth alone into an area on the same side as `from`; other areas stay. */
enum area area_resolve(enum area area, enum area from);

#endif

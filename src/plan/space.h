/* Which cells of a plan are in use, and the search for room among them. It lives in an arena. */
#ifndef EXEUNT_PLAN_SPACE_H
#define EXEUNT_PLAN_SPACE_H

#include <stdint.h>

#include "base/arena.h"
#include "plan/floor.h"

/* A cell may have several. */
enum use {
    USE_PIECE = 1 << 0,
    USE_SEAT = 1 << 1,    /* the row of a piece on which a name can sit */
    USE_DOORWAY = 1 << 2, /* kept clear, just inside a way in */
    USE_WORDS = 1 << 3,
    USE_ARROW = 1 << 4, /* the head of a trail */
    USE_DRAWN = USE_PIECE | USE_SEAT | USE_WORDS,
    USE_ANY = USE_DRAWN | USE_DOORWAY,
};

struct space {
    struct box sheet;
    uint8_t *cells;
};

/* Room that is looked for. It keeps a column between itself and whatever is drawn. */
struct wish {
    int width, height;
    struct box zone;   /* that it must lie within */
    struct point near; /* for its centre */
    unsigned avoided;  /* uses */
};

struct space space_for(struct arena *arena, const struct floor *floor);
/* The nearest room that there is; a box of no width when there is none. */
struct box space_find(const struct space *space, struct wish wish);
/* Room for a word that belongs to a box: just after it, else under or over it. */
struct box space_find_beside(const struct space *space, struct box box, int width, struct box zone);
/* False for a box that is not all on the sheet. */
bool space_is_free(const struct space *space, struct box box, unsigned uses);
void space_turn_about(struct space *space);
void space_take(struct space *space, struct box box, enum use use);
void space_release(struct space *space, struct box box, enum use use);

#endif

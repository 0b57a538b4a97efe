/*
 * A ground plan: where each piece of a set, and each name on stage, goes on a sheet of cells.
 * The terminal and the prompt book draw the same plan. It lives in an arena, and borrows the rest.
 */
#ifndef EXEUNT_PLAN_PLAN_H
#define EXEUNT_PLAN_PLAN_H

#include "plan/space.h"
#include "staging/staging.h"

enum shape {
    SHAPE_IN_SIDE, /* of a side wall; its label is in the wing */
    SHAPE_IN_BACK, /* of the back or the front wall, with its label */
    SHAPE_OUTLINE,
    SHAPE_LABEL, /* on the floor, with no room for more */
};

/* A piece as it is drawn. */
struct fitting {
    const struct set_piece *piece;
    enum shape shape;
    struct box box;
    struct point middle; /* of the piece itself: in a back wall, its label makes the box wider */
    const char *label;
    struct box label_box;
    struct box seat; /* the row that a name can sit on; of no width when there is none */
};

/* A figure as it is drawn: a mark of evidence, a name and signs; and a note after or under them. */
struct name {
    const struct figure *figure;
    const char *text;
    const char *signs; /* "?~" */
    const char *note;  /* "(kneels)", or "" */
    struct box box;    /* of no width when it found no room */
    struct box note_box;
    bool is_old; /* the text gave its place long ago */
};

/* Each is tried in turn, until everyone has room. */
enum crowding {
    CROWDING_NONE,
    CROWDING_LABELS,    /* furniture gives up its outlines */
    CROWDING_RANKS,     /* those whose place is not given close up in rows */
    CROWDING_SHORTENED, /* and names are cut */
    CROWDING_FOLDED,    /* and the prominent choose first, since some will be left out */
};

/* What a plan is to show: the stage after the beats from `first` to `last`. */
struct sight {
    const struct staging *staging;
    int first, last;
    const struct stage *stage;
    const struct stage *other; /* whose differences are marked, or NULL */
    struct indexes prominent;  /* those who must not be left out of a crowd */
    int followed;              /* likewise; or NONE */
};

struct plan {
    struct arena *arena;
    struct floor floor;
    struct space space;
    enum crowding crowding;

    const struct set *set;
    ARRAY(struct fitting) fittings;
    bool has_doors; /* if not, the side walls are open to the wings */

    struct sight sight;
    struct name *names;       /* one for each figure of the stage */
    struct box *starts;       /* for each character: where their name was before `first` */
    const char **short_names; /* for each character; made when first needed */
    int name_width;
    int placed; /* how many stand where the play says */
    int folded; /* how many found no room */
};

/* The set alone. */
struct plan plan_of_set(struct arena *arena, struct floor floor, const struct set *set);
struct plan plan_of(struct arena *arena, struct floor floor, struct sight sight);

#endif

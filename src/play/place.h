/* Places on stage: an area, a landmark, both or neither; and the routes that @where lists. */
#ifndef EXEUNT_PLAY_PLACE_H
#define EXEUNT_PLAY_PLACE_H

#include <stdbool.h>

#include "base/arena.h"
#include "base/map.h"
#include "play/area.h"

enum landmark_origin {
    LANDMARK_SET_PIECE,    /* a <place> */
    LANDMARK_GLOSS,        /* a code explained in <tagUsage gi="move"> */
    LANDMARK_UNDOCUMENTED, /* a word or URI that only @where uses */
};

/* A named place. */
struct landmark {
    const char *written; /* as @where has it: "#sofa", "orchard" */
    const char *label;   /* for people: "sofa" */
    enum area area;      /* may be AREA_NONE */
    enum landmark_origin origin;
    bool is_used; /* by some @where */
};

/* A zeroed place is "not given". */
struct place {
    enum area area;
    const struct landmark *landmark;
};

struct route {
    const struct place *places;
    int count;
};

/* A play's landmarks. They live in its arena, and never move. */
struct landmarks {
    ARRAY(struct landmark *) all;
    struct map by_name; /* without '#' */
};

/* Adds a landmark, unless one of that name exists; returns whichever holds. */
struct landmark *landmarks_add(struct arena *arena, struct landmarks *landmarks,
                               struct landmark landmark);
/* A copy that route_parse may add to. */
struct landmarks landmarks_copy(struct arena *arena, const struct landmarks *landmarks);
/* By its name, with or without '#'; or NULL. */
struct landmark *landmarks_find(const struct landmarks *landmarks, const char *name);

/* Reads a value of @where. Unknown words become landmarks. */
struct route route_parse(struct arena *arena, struct landmarks *landmarks, const char *where);

bool place_is_given(struct place place);
bool place_equal(struct place a, struct place b);
bool routes_equal(struct route a, struct route b);
/* For data: the area's code, else the landmark as written, else NULL. */
const char *place_code(struct place place);
/* For people: a set piece's name, else the area's code, else a label, else "not given". */
const char *place_label(struct place place);

#endif

/*
 * What stands on the stage: doors, windows and furniture. Pieces and sets never change once they
 * are made, so many beats share one, and a change makes another in an arena.
 */
#ifndef EXEUNT_PLAY_SET_H
#define EXEUNT_PLAY_SET_H

#include "play/place.h"

enum piece_kind {
    PIECE_DOOR, /* any way in */
    PIECE_WINDOW,
    PIECE_STAIRS,
    PIECE_FIREPLACE,
    PIECE_TABLE,
    PIECE_SEAT, /* a sofa or a bench */
    PIECE_CHAIR,
    PIECE_BED,
    PIECE_PIANO,
    PIECE_OTHER,
    PIECE_KIND_COUNT
};

/* Left and right are the actor's. */
enum wall { WALL_NONE, WALL_BACK, WALL_RIGHT, WALL_LEFT };

struct set_piece {
    const char *id;       /* unique in its set, and a valid xml:id */
    const char *name;     /* "sofa" */
    const char *leads_to; /* of a door or stairs: "hall"; or NULL */
    enum piece_kind kind;
    enum area area;     /* AREA_NONE where no place is given; never a depth alone */
    enum wall wall;     /* only where the words say which: see piece_wall */
    const char *beside; /* the id of the piece that the words place it by, or NULL */
    bool is_encoded;
    const struct landmark *landmark; /* the <place> that it is, or NULL */
    int beat;                        /* that describes or places it; NONE for the header */
};

struct set {
    const struct set_piece *const *pieces;
    int count;
    const char *locale; /* where the scene is, in the play's words: "A parlour"; or NULL */
};

/* As the JSON spells it. */
const char *piece_kind_name(enum piece_kind kind);
/* Whether it is built into a wall: a door, a window or a fireplace. */
bool piece_is_built_in(const struct set_piece *piece);
/* A sofa, a chair or a bed. */
bool piece_is_sat_on(const struct set_piece *piece);
/* The wall that it is in or against; WALL_NONE for one that stands free, or has no place. */
enum wall piece_wall(const struct set_piece *piece);

/* By id, with or without '#'; else by name, by where it leads, or by both: "hall door". Or NULL. */
const struct set_piece *set_find(const struct set *set, const char *name);
/* The piece that a <place> stands for, by its id or else by its name; or NULL. */
const struct set_piece *set_find_landmark(const struct set *set, const struct landmark *landmark);
/* What to call a piece so that set_find finds it: "sofa", "hall door", or else its id. */
const char *set_title_of(struct arena *arena, const struct set *set, const struct set_piece *piece);
bool set_holds(const struct set *set, const struct set_piece *piece);
/* With this piece too, in place of any that has its id. */
const struct set *set_with(struct arena *arena, const struct set *set,
                           const struct set_piece *piece);
const struct set *set_without(struct arena *arena, const struct set *set, const char *id);

#endif

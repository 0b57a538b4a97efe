/* What a staging says of the set at each beat, and of how each speech is delivered. */
#ifndef EXEUNT_STAGING_SCENERY_H
#define EXEUNT_STAGING_SCENERY_H

#include "staging/staging.h"

/* The set after a beat; never NULL. Beats that change nothing give the same pointer. */
const struct set *staging_set(const struct staging *staging, int beat);
/* A scene's, as its first speech finds it. */
const struct set *staging_scene_set(const struct staging *staging, int scene);
/* The piece that a figure is at after a beat; NULL for none, or for one since moved or struck. */
const struct set_piece *staging_piece_of(const struct staging *staging, int beat,
                                         const struct figure *figure);

/* How some spoken words are delivered. It is zeroed for any other beat. */
struct address {
    struct indexes to_whom;
    bool is_encoded; /* by @toWhom */
    bool is_aside;
    bool is_off;                  /* its speakers are in the wings */
    enum area from;               /* then on this side, where the words give one */
    const struct set_piece *door; /* and behind this door, or NULL */
};

struct address staging_address(const struct staging *staging, int beat);

#endif

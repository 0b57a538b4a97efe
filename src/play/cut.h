/*
 * The cuts of a performance. Each runs from its start mark to the next end mark, or else to the
 * end of its scene. They live in an arena.
 */
#ifndef EXEUNT_PLAY_CUT_H
#define EXEUNT_PLAY_CUT_H

#include "play/play.h"

struct cut {
    int first; /* beats, with the marks; with the headings too, if it leaves nothing of a scene */
    int last;
    int mark; /* the one that starts it */
};

struct cuts {
    struct cut *items; /* in order; cuts with nothing to play between them are one */
    int count;
    int capacity;
};

struct cuts cuts_of(struct arena *arena, const struct play *play, int performance);
/* The one that holds a beat, or NULL. */
const struct cut *cuts_find(struct cuts cuts, int beat);
/* Words or a direction of the play itself: no heading, and nothing that is loose. */
bool beat_is_playable(const struct play *play, int beat);

#endif

/*
 * A change that the crew makes to the set:
 * <tech type="prop" subtype="set" corresp="#sofa" n="DL">, or subtype="strike" without the area.
 */
#ifndef EXEUNT_PLAY_SET_CHANGE_H
#define EXEUNT_PLAY_SET_CHANGE_H

#include "play/play.h"

#define SUBTYPE_SET "set"
#define SUBTYPE_STRIKE "strike"

struct set_change {
    const struct landmark *landmark; /* the <place>; NULL when nothing is changed */
    enum area area;                  /* AREA_NONE strikes it */
};

/* Whether a direction is meant as one, even if it names no piece or no area. */
bool direction_changes_set(const struct direction *direction);
struct set_change direction_set_change(const struct play *play, const struct direction *direction);
/* That of a beat's outermost direction, if the beat holds in the performance. */
struct set_change beat_set_change(const struct play *play, int beat, int performance);
/* "is set DL", or "is struck". */
const char *set_change_words(struct arena *arena, struct set_change change);

#endif

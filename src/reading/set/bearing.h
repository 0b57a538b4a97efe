/*
 * A bearing is all that the words say of one place, as a set of the lexicon's meanings: LEFT, UP,
 * WALL. Unlike an area, it can say too little, and be added to. Left and right are the actor's.
 */
#ifndef EXEUNT_READING_SET_BEARING_H
#define EXEUNT_READING_SET_BEARING_H

#include "lexicon/meanings.h"
#include "play/set.h"

#define BEARING_SIDES (SET(LEFT) | SET(RIGHT))
#define BEARING_ACROSS (BEARING_SIDES | SET(CENTRE) | SET(FLANKS))
#define BEARING_DEPTHS (SET(BACK) | SET(UP) | SET(MIDWAY) | SET(FRONT))
#define BEARING_ANY (BEARING_ACROSS | BEARING_DEPTHS | SET(WALL) | SET(OPPOSITE) | SET(FURTHER))

uint64_t bearing_of_area(enum area area);
uint64_t bearing_mirrored(uint64_t bearing);
/* AREA_NONE if it says too little. */
enum area bearing_area(uint64_t bearing, bool is_built_in);
enum wall bearing_wall(uint64_t bearing);

/* Whether both can be said of one place. */
bool bearings_agree(uint64_t a, uint64_t b);
/* Takes from `other` the side or the depth that it lacks. */
uint64_t bearing_completed(uint64_t bearing, uint64_t other);
/* Settles "opposite" and "further back" by the place that was last spoken of. */
uint64_t bearing_after(uint64_t bearing, uint64_t last);
/* One step to the side that `towards` gives. */
uint64_t bearing_shifted(uint64_t bearing, uint64_t towards);
uint64_t bearing_between(uint64_t a, uint64_t b);

#endif

/* Reads where a user sends someone: areas, pieces of the set, or another character. */
#ifndef EXEUNT_EDITING_ITINERARY_H
#define EXEUNT_EDITING_ITINERARY_H

#include "editing/moves.h"
#include "play/set.h"

/*
 * Gives a step its route, or someone to go to; else sets the edit's error. A name may have several
 * words, with or without quotes. A bare "up" or "down" counts from `from`.
 */
bool itinerary_parse(struct edit *edit, const struct set *set, const char *where, enum area from,
                     struct step *step);

#endif

/* Finds what the people of a direction do with the set, with their bodies and with their voices. */
#ifndef EXEUNT_READING_SET_BUSINESS_H
#define EXEUNT_READING_SET_BUSINESS_H

#include "reading/set/inventory.h"
#include "reading/set/scenery.h"

struct businesses {
    struct business *items;
    int count, capacity;
};

/*
 * Reads the words at hand, which are a beat's own or those of its speech prefix.
 * A piece that someone uses is added to the set, if it was not there.
 */
void business_read(struct wording *wording, const struct read_beat *read,
                   struct inventory *inventory, struct businesses *found);

#endif

/* Where a door leads: "to the hall", "of Ada's room", or the "garden" of "garden door". */
#ifndef EXEUNT_READING_SET_ROOMS_H
#define EXEUNT_READING_SET_ROOMS_H

#include "reading/set/inventory.h"

/* Some words of a direction; `first` equals `end` for none. */
struct stretch {
    int first, end;
};

/* The name of a room that follows a preposition. */
struct stretch goal_after(const struct wording *wording, int preposition);
/* Of the door or stairs that a noun names. */
struct stretch goal_of_noun(const struct wording *wording, int noun);
/* Notes that a piece leads there. */
void goal_give(const struct wording *wording, struct stretch goal, struct item *item);

#endif

/*
 * What the words of a play say of its sets, and of what people do in them. Like the rest of a
 * reading, it knows nothing of who is on stage, and lives in the play's arena.
 */
#ifndef EXEUNT_READING_SET_SCENERY_H
#define EXEUNT_READING_SET_SCENERY_H

#include "play/play.h"
#include "play/pose.h"
#include "play/set.h"

/* To whom some spoken words are said, and how. */
struct delivery {
    struct indexes to_whom;
    bool is_encoded;
    bool is_aside;
    enum area from;               /* the side that a voice off is said to come from */
    const struct set_piece *door; /* or the door that it comes through; or NULL */
};

#endif

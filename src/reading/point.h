/*
 * A point is a direction with the <move> elements in it and right beside it: all that the markup
 * and the words have to say about one moment.
 */
#ifndef EXEUNT_READING_POINT_H
#define EXEUNT_READING_POINT_H

#include "reading/reading.h"

struct point {
    int first; /* beats; none if `first` is past `last` */
    int last;
    bool is_encoded; /* its markup is an editor's full account of who moves */
};

struct point point_around(const struct reading *reading, int performance, int beat);
/* Whether a beat is a lone move that follows on from another, in the same point. */
bool point_goes_on_at(const struct reading *reading, int performance, int beat);

/* A type that we do not know moves a figure only if it says where. */
bool move_has_effect(const struct move *move, int performance);
/* What its @type does to its @who: MOVE_ON_STAGE finds them there, and MOVE_OTHER does nothing. */
enum move_type direction_move_type(const struct direction *direction);

#endif

/* A walk over the ground plan as the terminal shows it: step by step, and the dots that it leaves.
 */
#ifndef EXEUNT_VIEW_TRAIL_H
#define EXEUNT_VIEW_TRAIL_H

#include "plan/walks.h"
#include "view/labels.h"

/* How far a walk has got, from 0. */
enum { WALK_DONE = 1000 };

enum trail { TRAIL_WHOLE, TRAIL_WITHOUT_GUESSES };

/* The path must not be empty. */
struct point trail_point(const struct path *path, int progress);
/* Dots the part that has been walked, around all else on the floor, and ends it in an arrow. */
void trail_draw(const struct path *path, const struct labels *labels, int progress, struct pen pen,
                enum trail trail);

#endif

/* Where on a plan a name would best stand, and the room that there is for it. */
#ifndef EXEUNT_PLAN_SPOTS_H
#define EXEUNT_PLAN_SPOTS_H

#include "plan/plan.h"

/* The middle of a place that has an area, or of the piece that it names. */
struct point spot_of_place(const struct plan *plan, struct place place);
/* For the centre of names of this width, whose figure has an area: at its piece, or clear of the
 * door that it came in by. */
struct point spot_of_figure(const struct plan *plan, const struct figure *figure, int width);
/* For those whose place is not given: as clear of all else as can be. */
struct point spot_in_the_open(const struct plan *plan, int width);

/* Room for a name within the area's own band of the stage, and out of the doorways; or of no width.
 */
struct box spot_room_near(const struct plan *plan, enum area area, int width, struct point near);
/* Failing that, anywhere. */
struct box spot_room_for(const struct plan *plan, enum area area, int width, struct point near);

#endif

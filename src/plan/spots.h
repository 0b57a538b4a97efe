/* Where on a plan a name would best stand, whether or not there is room. */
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

#endif

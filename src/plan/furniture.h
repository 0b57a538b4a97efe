/* The set on a plan: doors and windows in its walls, and furniture on its floor. */
#ifndef EXEUNT_PLAN_FURNITURE_H
#define EXEUNT_PLAN_FURNITURE_H

#include "plan/plan.h"

/* Makes the plan's fittings from its set. A piece with no place, or no room, gets none. */
void furniture_arrange(struct plan *plan);

/* NULL for a piece that is not drawn, and for NULL. */
const struct fitting *furniture_find(const struct plan *plan, const struct set_piece *piece);
/* The door that is drawn in an area; for AREA_NONE, the set's only one. Or NULL. */
const struct fitting *furniture_door_in(const struct plan *plan, enum area area);
bool fitting_is_in_wall(const struct fitting *fitting);

/* A text cut to so many columns, with an ellipsis. */
const char *plan_shortened(struct arena *arena, const char *text, int columns);

#endif

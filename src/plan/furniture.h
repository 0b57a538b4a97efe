/* The set on a plan: its fixtures first, and then the furniture on its floor. */
#ifndef EXEUNT_PLAN_FURNITURE_H
#define EXEUNT_PLAN_FURNITURE_H

#include "plan/fixtures.h"

/* Makes the plan's fittings from its set. A piece with no place, or no room, gets none. */
void furniture_arrange(struct plan *plan);

/* NULL for a piece that is not drawn, and for NULL. */
const struct fitting *furniture_find(const struct plan *plan, const struct set_piece *piece);
/* The door that is drawn in an area; for AREA_NONE, the set's only one. Or NULL. */
const struct fitting *furniture_door_in(const struct plan *plan, enum area area);

#endif

/* The walls, doors and furniture of a ground plan, in the terminal's signs. */
#ifndef EXEUNT_VIEW_SCENERY_PANE_H
#define EXEUNT_VIEW_SCENERY_PANE_H

#include "plan/plan.h"
#include "view/grid.h"

/* Also aims each cell at its area, wing or piece. What `other` lacks is marked; it may be NULL. */
void scenery_draw(const struct plan *plan, struct pane pane, const struct set *other);

#endif

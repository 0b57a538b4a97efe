/* The doors, windows and fireplaces in a plan's walls; and what any piece needs to go on it. */
#ifndef EXEUNT_PLAN_FIXTURES_H
#define EXEUNT_PLAN_FIXTURES_H

#include "plan/plan.h"

enum { SHORTEST_LABEL = 5 };

/* Whether it has a place in a wall, as what is "above" or "below" has too. */
bool piece_is_fixture(const struct set_piece *piece);
void fixtures_arrange(struct plan *plan);

/* Takes its room, and keeps a door's threshold clear. */
void plan_add_fitting(struct plan *plan, struct fitting fitting);
/* A door's is where it leads. */
const char *plan_label_of(const struct plan *plan, const struct set_piece *piece, int columns);
bool fitting_is_in_wall(const struct fitting *fitting);

/* A text cut to so many columns, with an ellipsis. */
const char *plan_shortened(struct arena *arena, const char *text, int columns);

#endif

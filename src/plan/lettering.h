/* Puts the names on a furnished plan, with their signs and notes: at ease, or in a crowd in ranks.
 */
#ifndef EXEUNT_PLAN_LETTERING_H
#define EXEUNT_PLAN_LETTERING_H

#include "plan/plan.h"

/* Makes the plan's names and starts, and counts those who found no room. */
void lettering_arrange(struct plan *plan);

#endif

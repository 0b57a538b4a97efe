/* Where everyone stands on a furnished plan, so that nobody jumps from one beat to the next. */
#ifndef EXEUNT_PLAN_COMPANY_H
#define EXEUNT_PLAN_COMPANY_H

#include "plan/plan.h"

/* Fills in the plan's starts and its names, which have no signs yet and no room for notes. */
void company_play_through(struct plan *plan);

#endif

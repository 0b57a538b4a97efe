/* Finds room on a furnished plan for everyone on stage. */
#ifndef EXEUNT_PLAN_COMPANY_H
#define EXEUNT_PLAN_COMPANY_H

#include "plan/plan.h"

/* Makes the plan's names and starts, and counts those who found no room. */
void company_arrange(struct plan *plan);

#endif

/* The paperwork of the rehearsal room. Each report leaves the performance's cuts out. */
#ifndef EXEUNT_REPORTS_REPORTS_H
#define EXEUNT_REPORTS_REPORTS_H

#include "reports/paper.h"

/* Who is in each scene and French scene, and how long those are. */
struct paper report_scenes(const struct order *order);
/* Who is needed, by actor. */
struct paper report_calls(const struct order *order);
/* Which roles one actor can play, a casting for few actors, and the quick changes. */
struct paper report_doubling(const struct order *order);
/* The cues for the departments, with the words that they go on. */
struct paper report_cues(const struct order *order);
/* An actor's lines and moves, with their cues. */
struct paper report_sides(const struct order *order);

#endif

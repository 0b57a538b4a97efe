/* Steps: movements as they would be written down, from a staging or from what a user types. */
#ifndef EXEUNT_EDITING_STEPS_H
#define EXEUNT_EDITING_STEPS_H

#include "editing/moves.h"
#include "staging/staging.h"

struct step step_of_movement(const struct play *play, const struct movement *movement);
/* One that does nothing but override what is written for someone who is on, or off. */
struct step step_that_cuts(bool is_on);
/* Reads places or a name; `from` gives a depth alone its side. False, with the edit's error set. */
bool step_parse(struct edit *edit, const char *where, enum area from, struct step *step);
/* Whether a <move> that names the staging's performance encodes it. */
bool movement_is_own(const struct play *play, const struct movement *movement);

#endif

/* Steps: movements as they would be written down. */
#ifndef EXEUNT_EDITING_STEPS_H
#define EXEUNT_EDITING_STEPS_H

#include "editing/moves.h"
#include "staging/staging.h"

/* All that a movement does, whatever its markup says. It borrows from the movement. */
struct step step_of_deed(const struct movement *movement);
/* The same in the terms of its <move>, if it has one. */
struct step step_of_movement(const struct play *play, const struct movement *movement);
/* One that does nothing but override what is written for someone who is on, or off. */
struct step step_that_cuts(bool is_on);
/* Whether a <move> that names the staging's performance encodes it. */
bool movement_is_own(const struct play *play, const struct movement *movement);

#endif

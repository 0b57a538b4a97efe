/* Markup that is legal, and so no finding, but does not do what a student seems to have meant. */
#ifndef EXEUNT_TEACHING_ATTEMPTS_H
#define EXEUNT_TEACHING_ATTEMPTS_H

#include "play/play.h"

/* Why the markup of a goal's scene fails to give someone an entrance, or an exit; or NULL. */
const char *attempts_explain(struct arena *arena, const struct play *play, int goal_beat, int who,
                             enum move_type wanted);

#endif

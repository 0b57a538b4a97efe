/* The direction that makes a scene an exercise: teaching/goals.h says what it holds. */
#ifndef EXEUNT_PLAY_GOAL_H
#define EXEUNT_PLAY_GOAL_H

#include "play/play.h"

#define TYPE_GOAL "goal"

bool beat_is_goal(const struct play *play, const struct beat *beat);
bool scene_is_exercise(const struct play *play, int scene);

#endif

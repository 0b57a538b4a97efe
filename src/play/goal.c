#include "play/goal.h"

#include "base/text.h"

bool beat_is_goal(const struct play *play, const struct beat *beat)
{
    return beat->direction_count &&
           text_has_word(play->directions.items[beat->first_direction].types, TYPE_GOAL);
}

bool scene_is_exercise(const struct play *play, int scene)
{
    const struct beat *beats = &play->beats.items[play->scenes.items[scene].first_beat];

    for (int i = 0; i < play->scenes.items[scene].beat_count; i++)
        if (beat_is_goal(play, &beats[i]))
            return true;
    return false;
}

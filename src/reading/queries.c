/* Questions about a clause that has been read. */
#include "reading/reading.h"

bool mention_takes_part(const struct mention *mention)
{
    return mention->role == ROLE_SUBJECT || mention->role == ROLE_COMPANION;
}

bool mention_may_mean(const struct mention *mention, int who)
{
    for (int i = 0; i < mention->candidate_count; i++)
        if (mention->candidates[i].who == who)
            return true;
    return false;
}

const struct mention *clause_find(const struct clause *clause, enum referent referent)
{
    for (int i = 0; i < clause->mention_count; i++)
        if (clause->mentions[i].referent == referent && mention_takes_part(&clause->mentions[i]))
            return &clause->mentions[i];
    return NULL;
}

bool clause_is_leaving(const struct clause *clause)
{
    return clause->action == ACTION_EXIT || clause->action == ACTION_PASS;
}

const struct naming *talk_naming(const struct talk *talk, int who)
{
    for (int i = 0; i < talk->naming_count; i++)
        if (talk->namings[i].who == who)
            return &talk->namings[i];
    return NULL;
}

bool mention_is_crowd(const struct mention *mention)
{
    return mention_takes_part(mention) &&
           (mention->is_plural || mention->referent == REFERENT_ALL ||
            mention->referent == REFERENT_BOTH);
}

bool clause_has_crowd(const struct clause *clause)
{
    for (int i = 0; i < clause->mention_count; i++)
        if (mention_is_crowd(&clause->mentions[i]))
            return true;
    return false;
}

bool speaks_among(const struct play *play, int who, int first, int end)
{
    for (int i = max_int(first, 0); i < min_int(end, play->speeches.count); i++)
        if (indexes_have(play->speeches.items[i].who, who))
            return true;
    return false;
}

int reading_scene_edge(const struct reading *reading, const struct scene *scene, int step)
{
    const int edge = step > 0 ? scene->first_beat : scene->first_beat + scene->beat_count - 1;

    for (int i = 0; i < scene->beat_count; i++)
        if (!reading->beats[edge + i * step].is_aside)
            return edge + i * step;
    return edge;
}

/*
 * An English scene begins on a cleared stage. A continental one goes on from the scene before, and
 * opens with a list of its company. The play's own habits tell which it is.
 */
#include "reading/reader.h"

enum { SPEECHES_AT_AN_EDGE = 4 };

static bool lists_company(const struct clause *clause)
{
    const struct mention *named = clause_find(clause, REFERENT_NAME);

    return clause_find(clause, REFERENT_SAME) ||
           (clause->is_list && named && named->candidate_count);
}

static void find_company(struct reader *reader, int index)
{
    const struct scene *scene = &reader->play->scenes.items[index];
    const struct read_beat *beats = reader->reading->beats;
    struct read_scene *read = &reader->reading->scenes[index];
    const int end = scene->first_beat + scene->beat_count;

    read->company_beat = NONE;
    for (int beat = scene->first_beat; beat < end && beats[beat].is_opening; beat++) {
        for (int i = 0; i < beats[beat].clause_count; i++) {
            const struct clause *clause = &beats[beat].clauses[i];
            if (read->company_beat == NONE && lists_company(clause))
                read->company_beat = beat;
            read->has_same |= clause_find(clause, REFERENT_SAME) != NULL;
        }
    }
}

static bool opens_with_entrance(const struct reader *reader, const struct scene *scene)
{
    const struct read_beat *beats = reader->reading->beats;
    const int end = scene->first_beat + scene->beat_count;

    for (int beat = scene->first_beat; beat < end && beats[beat].is_opening; beat++)
        for (int i = 0; i < beats[beat].clause_count; i++)
            if (beats[beat].clauses[i].action == ACTION_ENTER)
                return true;
    return false;
}

/* Whether one of the last to speak before a scene is among the first to speak in it. */
static bool shares_a_speaker(const struct reader *reader, const struct scene *scene)
{
    const struct play *play = reader->play;
    const int edge = reader->reading->beats[scene->first_beat].speeches_before;
    const int end = min_int(edge + SPEECHES_AT_AN_EDGE, play->speeches.count);

    for (int after = edge; after < end; after++) {
        const struct indexes who = play->speeches.items[after].who;
        for (int i = max_int(0, edge - SPEECHES_AT_AN_EDGE); who.count && i < edge; i++)
            if (indexes_have(play->speeches.items[i].who, who.items[0]))
                return true;
    }
    return false;
}

void company_read(struct reader *reader)
{
    const struct play *play = reader->play;
    struct read_scene *scenes = reader->reading->scenes;
    int balance = 0;

    for (int i = 0; i < play->scenes.count; i++) {
        const struct scene *scene = &play->scenes.items[i];
        find_company(reader, i);
        if (scene->opens_act || !scene->beat_count)
            continue;
        const bool goes_on =
            scenes[i].has_same ||
            (shares_a_speaker(reader, scene) &&
             (scenes[i].company_beat != NONE || !opens_with_entrance(reader, scene)));
        balance += goes_on ? 1 : -1;
    }
    for (int i = 1; i < play->scenes.count; i++)
        scenes[i].continues =
            !play->scenes.items[i].opens_act && (balance > 0 || scenes[i].has_same);
}

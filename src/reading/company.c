/*
 * An English scene begins on a cleared stage. A continental one goes on from the scene before, and
 * opens with a list of its company. The play's own habits tell which it is.
 */
#include "base/text.h"
#include "reading/reader.h"

enum { SPEECHES_AT_AN_EDGE = 4, LONG_DESCRIPTION = 80 };

/* "Ada. Ben.", "The same", or "Ada and Ben, asleep"; but not "Ada sews". */
static bool lists_company(const struct clause *clause)
{
    int known = 0;

    for (int i = 0; !clause->action && i < clause->mention_count; i++)
        known += clause->mentions[i].role == ROLE_SUBJECT && clause->mentions[i].candidate_count;
    return clause_find(clause, REFERENT_SAME) || known >= (clause->is_list ? 1 : 2);
}

static void find_company(struct reader *reader, int index)
{
    const struct scene *scene = &reader->play->scenes.items[index];
    const struct read_beat *beats = reader->reading->beats;
    struct read_scene *read = &reader->reading->scenes[index];
    const int end = scene->first_beat + scene->beat_count;

    read->company_beat = NONE;
    for (int beat = scene->first_beat; beat < end; beat++) {
        if (reader->play->beats.items[beat].kind == BEAT_SPEECH)
            return;
        for (int i = 0; i < beats[beat].clause_count; i++) {
            const struct clause *clause = &beats[beat].clauses[i];
            /* The first speaker may be all the company: "ADA (alone)". */
            if (read->company_beat == NONE &&
                (beats[beat].is_opening ? lists_company(clause) : clause->is_alone))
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

/* A long description that names nobody as present is of a new place. */
static bool opens_with_setting(const struct reader *reader, const struct scene *scene)
{
    const struct read_beat *read = reader->reading->beats;
    const int end = scene->first_beat + scene->beat_count;

    for (int i = scene->first_beat; i < end && read[i].is_opening; i++) {
        const struct beat *beat = &reader->play->beats.items[i];
        if (beat->kind == BEAT_DIRECTION && read[i].clause_count)
            return text_width(beat->text) > LONG_DESCRIPTION && !read[i].clauses->action &&
                   !clause_find(read[i].clauses, REFERENT_NAME);
    }
    return false;
}

static bool seems_to_continue(const struct reader *reader, int index)
{
    const struct scene *scene = &reader->play->scenes.items[index];
    const struct read_scene *read = &reader->reading->scenes[index];

    return read->has_same || (shares_a_speaker(reader, scene) &&
                              (read->company_beat != NONE || !opens_with_entrance(reader, scene)));
}

/* Where scenes run on and list nobody, what is said in one bears on the one before. */
static void find_stretches(struct reading *reading)
{
    const struct play *play = reading->play;
    struct read_scene *scenes = reading->scenes;

    for (int i = play->scenes.count - 1; i >= 0; i--) {
        const struct read_scene *next = &scenes[i + 1];
        const bool runs_on = i + 1 < play->scenes.count && next->continues &&
                             !next->is_of_speakers && next->company_beat == NONE;
        scenes[i].stretch_end =
            runs_on ? next->stretch_end
                    : play->scenes.items[i].first_beat + play->scenes.items[i].beat_count;
    }
}

void company_read(struct reader *reader)
{
    const struct play *play = reader->play;
    struct read_scene *scenes = reader->reading->scenes;
    int balance = 0;
    int lists = 0;

    for (int i = 0; i < play->scenes.count; i++) {
        find_company(reader, i);
        lists += scenes[i].company_beat != NONE;
        if (!play->scenes.items[i].opens_act)
            balance += seems_to_continue(reader, i) ? 1 : -1;
    }
    for (int i = 1; i < play->scenes.count; i++) {
        const struct scene *scene = &play->scenes.items[i];
        const bool is_listed = scenes[i].company_beat != NONE;
        scenes[i].continues = !scene->opens_act &&
                              (scenes[i].has_same ||
                               (balance > 0 && (is_listed || !opens_with_setting(reader, scene))));
        scenes[i].is_of_speakers =
            !is_listed && 2 * lists > play->scenes.count && !opens_with_entrance(reader, scene);
    }
    find_stretches(reader->reading);
}

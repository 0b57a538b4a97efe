/*
 * An English scene begins on a cleared stage. A continental one goes on from the scene before, and
 * opens with a list of its company. The play's own habits tell which it is.
 */
#include "base/text.h"
#include "play/credit.h"
#include "play/goal.h"
#include "reading/reader.h"

enum { SPEECHES_AT_AN_EDGE = 4, LONG_DESCRIPTION = 80 };
enum { FEWEST_INTERRUPTIONS = 2, SCENES_PER_INTERRUPTION = 5 };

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
        read->has_new_place |= beats[beat].is_new_place && beats[beat].is_opening;
        for (int i = 0; i < beats[beat].clause_count; i++) {
            const struct clause *clause = &beats[beat].clauses[i];
            /* The first speaker may be all the company: "ADA (alone)". */
            const bool lists = beats[beat].is_opening ? beats[beat].is_roll || lists_company(clause)
                                                      : clause->is_alone;
            if (lists && (read->company_beat == NONE || (beats[beat].is_roll && !read->has_roll))) {
                read->company_beat = beat;
                read->has_roll = beats[beat].is_roll || clause->is_alone;
            }
            for (int m = 0; m < clause->mention_count; m++)
                read->has_same |= clause->mentions[m].referent == REFERENT_SAME &&
                                  clause->mentions[m].role != ROLE_BYSTANDER;
        }
    }
}

static bool opens_with_move(const struct reader *reader, const struct scene *scene)
{
    const struct read_beat *beats = reader->reading->beats;
    const int end = scene->first_beat + scene->beat_count;

    for (int beat = scene->first_beat; beat < end && beats[beat].is_opening; beat++)
        for (int i = 0; i < beats[beat].clause_count; i++)
            if (beats[beat].clauses[i].action == ACTION_ENTER ||
                clause_is_leaving(&beats[beat].clauses[i]))
                return true;
    return false;
}

static bool is_named_at_opening(const struct reader *reader, const struct scene *scene, int who)
{
    const struct read_beat *beats = reader->reading->beats;
    const int end = scene->first_beat + scene->beat_count;

    for (int beat = scene->first_beat; beat < end && beats[beat].is_opening; beat++)
        for (int c = 0; c < beats[beat].clause_count; c++)
            for (int m = 0; m < beats[beat].clauses[c].mention_count; m++)
                if (mention_may_mean(&beats[beat].clauses[c].mentions[m], who))
                    return true;
    return false;
}

/* Whether one of the last to speak before a scene is among the first to speak in it. */
static bool shares_a_speaker(const struct reader *reader, int index, bool may_be_named)
{
    const struct play *play = reader->play;
    const struct scene *scene = &play->scenes.items[index];
    const int edge =
        reader->reading->beats[reading_scene_edge(reader->reading, scene, 1)].speeches_before;
    const int end = min_int(edge + SPEECHES_AT_AN_EDGE, play->speeches.count);

    for (int after = edge; after < end; after++) {
        const struct indexes who = play->speeches.items[after].who;
        if (who.count && speaks_among(play, who.items[0], edge - SPEECHES_AT_AN_EDGE, edge) &&
            (may_be_named || !is_named_at_opening(reader, scene, who.items[0])))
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
        if (read[i].is_new_place)
            return true;
        if (beat->kind == BEAT_DIRECTION && read[i].clause_count)
            return text_width(beat->text) > LONG_DESCRIPTION && !read[i].clauses->action &&
                   !clause_find(read[i].clauses, REFERENT_NAME);
    }
    return false;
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

static bool seems_to_continue(const struct reader *reader, int index)
{
    const struct read_scene *read = &reader->reading->scenes[index];

    return read->has_same || (shares_a_speaker(reader, index, true) &&
                              (read->company_beat != NONE || !read->has_move));
}

/* Some editors start a scene at each entrance or exit, while others on the stage talk on. */
static bool interrupts_talk(const struct reader *reader, int index)
{
    const struct read_scene *read = &reader->reading->scenes[index];

    return !reader->play->scenes.items[index].opens_act && read->has_move && !read->has_setting &&
           shares_a_speaker(reader, index, false);
}

/* In such a play, only an exit can have emptied the stage between two scenes. */
static bool is_mere_break(const struct reader *reader, int index)
{
    const struct scene *scene = &reader->play->scenes.items[index];
    const struct reading *reading = reader->reading;

    if (scene->opens_act || !scene->first_beat || reader->reading->scenes[index].has_setting)
        return false;

    const struct read_beat *first = &reading->beats[reading_scene_edge(reading, scene, 1)];
    const struct read_beat *last = &reading->beats[reading_scene_edge(reading, scene - 1, -1)];
    bool has_exit = first->clause_count && first->clauses->action == ACTION_EXIT;
    for (int i = 0; i < last->clause_count; i++)
        has_exit |= clause_is_leaving(&last->clauses[i]);
    return !has_exit || interrupts_talk(reader, index);
}

/* The moves that this program wrote into an export are no directions of the play's. */
static bool has_directions(const struct reading *reading)
{
    const struct play *play = reading->play;

    for (int i = 0; i < play->moves.count; i++)
        if (!play->moves.items[i].has_perf && !move_is_correction(&play->moves.items[i]) &&
            !program_extent(&play->moves.items[i].element))
            return true;
    for (int i = 0; i < play->beats.count; i++)
        if (play->beats.items[i].kind == BEAT_DIRECTION && !reading->beats[i].is_aside)
            return true;
    return false;
}

static void find_runs(struct reading *reading)
{
    const struct play *play = reading->play;
    int begun = 0;

    for (int i = 0; i < play->scenes.count; i++) {
        const struct scene *scene = &play->scenes.items[i];
        struct read_scene *read = &reading->scenes[i];
        read->run = read->continues ? read[-1].run : i;
        if (!read->continues)
            begun = scene->first_beat ? reading->beats[scene->first_beat - 1].speeches_before : 0;
        for (int beat = scene->first_beat; beat < scene->first_beat + scene->beat_count; beat++)
            reading->beats[beat].speeches_in_run = reading->beats[beat].speeches_before - begun -
                                                   (play->beats.items[beat].speech != NONE);
    }
}

/* Whether someone in the scene's list is given an entrance in it before they have spoken. */
static bool lists_latecomers(const struct reader *reader, int index)
{
    const struct read_scene *read = &reader->reading->scenes[index];
    const struct scene *scene = &reader->play->scenes.items[index];
    const struct read_beat *beats = reader->reading->beats;

    for (int beat = scene->first_beat;
         read->company_beat != NONE && beat < scene->first_beat + scene->beat_count; beat++) {
        for (int c = 0; !beats[beat].is_opening && c < beats[beat].clause_count; c++) {
            const struct clause *clause = &beats[beat].clauses[c];
            const struct mention *named =
                clause->action == ACTION_ENTER ? clause_find(clause, REFERENT_NAME) : NULL;
            const struct read_beat *list = &beats[read->company_beat];
            if (!named || !named->candidate_count)
                continue;
            const int who = named->candidates[0].who;
            for (int l = 0; l < list->clause_count; l++)
                for (int m = 0; !list->clauses[l].is_later && m < list->clauses[l].mention_count;
                     m++)
                    if (mention_may_mean(&list->clauses[l].mentions[m], who))
                        return !speaks_among(reader->play, who, list->speeches_before,
                                             beats[beat].speeches_before);
        }
    }
    return false;
}

void company_read(struct reader *reader)
{
    const struct play *play = reader->play;
    struct read_scene *scenes = reader->reading->scenes;
    const bool is_directed = has_directions(reader->reading);
    int balance = 0;
    int lists = 0;
    int interruptions = 0;
    bool has_exercises = false; /* lessons are cut by topic, and not at entrances */

    reader->reading->has_directions = is_directed;
    for (int i = 0; i < play->scenes.count; i++) {
        find_company(reader, i);
        scenes[i].has_setting = opens_with_setting(reader, &play->scenes.items[i]);
        scenes[i].has_move = opens_with_move(reader, &play->scenes.items[i]);
        scenes[i].lists_latecomers = lists_latecomers(reader, i);
        lists += scenes[i].company_beat != NONE;
        has_exercises |= scene_is_exercise(play, i);
        interruptions += interrupts_talk(reader, i);
        if (!play->scenes.items[i].opens_act)
            balance += seems_to_continue(reader, i) ? 1 : -1;
    }
    const bool breaks_at_moves = !has_exercises && interruptions >= FEWEST_INTERRUPTIONS &&
                                 SCENES_PER_INTERRUPTION * interruptions > play->scenes.count;
    for (int i = 1; i < play->scenes.count; i++) {
        const bool is_listed = scenes[i].company_beat != NONE;
        /* With no directions at all, a chorus that sings in each part has stayed. */
        scenes[i].continues =
            !is_directed || (breaks_at_moves && is_mere_break(reader, i)) ||
            (!play->scenes.items[i].opens_act &&
             (scenes[i].has_same || (balance > 0 && (is_listed || !scenes[i].has_setting))));
        scenes[i].is_of_speakers =
            !is_listed && (!is_directed || (2 * lists > play->scenes.count && !scenes[i].has_move));
    }
    find_stretches(reader->reading);
    find_runs(reader->reading);
}

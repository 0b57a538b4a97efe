/* What a verb means in one play shows in how that play uses it. */
#include "reading/reader.h"

enum { FEWEST_USES = 3, NEAR_SPEECHES = 2, USES_PER_EXCEPTION = 6 };
/* A language has two or three that go either way. */
enum { MOST_VERBS = 64 };

/* How often a verb that can go either way is followed by signs of each. */
struct usage {
    int entrances;
    int exits;
};

static void tally_exits(const struct reading *reading, int counts[CONFIDENCE_SURE + 1])
{
    for (int beat = 0; beat < reading->play->beats.count; beat++) {
        const struct read_beat *read = &reading->beats[beat];
        for (int i = 0; i < read->clause_count; i++)
            counts[read->clauses[i].confidence] += read->clauses[i].action == ACTION_EXIT;
    }
}

/* "Goes" is an exit where the play has no plainer word for one, and else hardly ever. */
static void weigh_going(struct reading *reading)
{
    int counts[CONFIDENCE_SURE + 1] = {0};

    tally_exits(reading, counts);
    if (counts[CONFIDENCE_SURE] < max_int(FEWEST_USES, 2 * counts[CONFIDENCE_FAIR]))
        return;
    for (int beat = 0; beat < reading->play->beats.count; beat++) {
        for (int i = 0; i < reading->beats[beat].clause_count; i++) {
            struct clause *clause = &reading->beats[beat].clauses[i];
            if (clause->action == ACTION_EXIT && clause->confidence == CONFIDENCE_FAIR &&
                clause->is_going)
                clause->confidence = CONFIDENCE_LOW;
        }
    }
}

/* Its subject speaks just after and not just before, or the reverse; or it is bare, like "Exit". */
static void count_usage(const struct reading *reading, const struct read_beat *read,
                        const struct clause *clause, struct usage *usage)
{
    const struct mention *named = clause_find(clause, REFERENT_NAME);
    const int here = read->speeches_before;

    if (named && named->candidate_count) {
        const int who = named->candidates[0].who;
        const bool before = speaks_among(reading->play, who, here - NEAR_SPEECHES, here);
        const bool after = speaks_among(reading->play, who, here, here + NEAR_SPEECHES);
        usage->entrances += after && !before;
        usage->exits += before && !after;
    } else if (clause_find(clause, REFERENT_IMPLIED) && read->clause_count == 1) {
        *(read->leads_speech ? &usage->entrances : &usage->exits) += 1;
    }
}

/* Whatever the habit, a bare "entra" after the last words of a speech may be its speaker's exit. */
static bool is_on_the_way_out(const struct reading *reading, int beat, const struct clause *clause)
{
    const struct beat *beats = reading->play->beats.items;
    int next = beat + 1;

    while (next < reading->play->beats.count && reading->beats[next].is_aside)
        next++;
    return beats[beat].speech != NONE && !reading->beats[beat].leads_speech && !clause->is_plural &&
           clause_find(clause, REFERENT_IMPLIED) && !clause->unknown_count &&
           (next == reading->play->beats.count || beats[next].speech != beats[beat].speech);
}

static void follow_usage(struct clause *clause, const struct usage *usage)
{
    if (usage->entrances >= max_int(FEWEST_USES, USES_PER_EXCEPTION * usage->exits)) {
        clause->action = ACTION_ENTER;
        clause->confidence = CONFIDENCE_SURE;
    } else if (usage->exits >= max_int(FEWEST_USES, USES_PER_EXCEPTION * usage->entrances)) {
        clause->confidence = CONFIDENCE_SURE;
    }
}

/* "Sale" comes on in Calderón, and goes off in a modern play. */
static void settle_either_way_verbs(struct reader *reader)
{
    const struct reading *reading = reader->reading;
    struct map by_stem = {0};
    struct usage usages[MOST_VERBS] = {0};
    ARRAY(struct clause *) clauses = {0};

    for (int beat = 0; beat < reading->play->beats.count; beat++) {
        for (int i = 0; i < reading->beats[beat].clause_count; i++) {
            struct clause *clause = &reading->beats[beat].clauses[i];
            if (clause->action != ACTION_PASS || !clause->either_way_verb ||
                by_stem.count == MOST_VERBS)
                continue;
            int *index = map_at(&reader->scratch, &by_stem, clause->either_way_verb);
            if (*index == NONE)
                *index = (int)by_stem.count - 1;
            count_usage(reading, &reading->beats[beat], clause, &usages[*index]);
            if (!is_on_the_way_out(reading, beat, clause))
                ARRAY_ADD(&reader->scratch, &clauses, clause);
        }
    }
    for (int i = 0; i < clauses.count; i++)
        follow_usage(clauses.items[i],
                     &usages[map_get(&by_stem, clauses.items[i]->either_way_verb)]);
}

void habits_read(struct reader *reader)
{
    weigh_going(reader->reading);
    settle_either_way_verbs(reader);
}

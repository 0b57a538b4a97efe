/* What a verb means in one play shows in how that play uses it. */
#include "reading/reader.h"

enum { FEWEST_USES = 3 };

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

static bool is_general_exit(const struct clause *clause)
{
    if (clause->action != ACTION_EXIT && clause->action != ACTION_PASS)
        return false;
    for (int i = 0; clause->confidence != CONFIDENCE_LOW && i < clause->mention_count; i++) {
        const struct mention *mention = &clause->mentions[i];
        if (mention_takes_part(mention) &&
            (mention->is_plural || mention->referent == REFERENT_ALL ||
             mention->referent == REFERENT_BOTH))
            return true;
    }
    return false;
}

static void find_general_exits(struct reading *reading)
{
    const struct beat *beats = reading->play->beats.items;
    int next = NONE;

    for (int beat = reading->play->beats.count - 1; beat >= 0; beat--) {
        struct read_beat *read = &reading->beats[beat];
        if (next != NONE && beats[next].scene != beats[beat].scene)
            next = NONE;
        for (int i = 0; i < read->clause_count; i++)
            next = is_general_exit(&read->clauses[i]) ? beat : next;
        read->next_general_exit = next;
    }
}

void habits_read(struct reader *reader)
{
    weigh_going(reader->reading);
    find_general_exits(reader->reading);
}

/* Which spoken words are marked as heard from off stage. */
#include "reading/reader.h"

/* "ADA (within)", or "Ada calls within" just before she speaks. */
static bool puts_speaker_within(const struct reader *reader, int index, struct indexes speakers)
{
    const struct read_beat *read = &reader->reading->beats[index];

    for (int i = 0; i < read->clause_count; i++) {
        const struct clause *clause = &read->clauses[i];
        const struct mention *named = clause_find(clause, REFERENT_NAME);
        if (clause->action != ACTION_WITHIN)
            continue;
        if (named ? named->candidate_count && indexes_have(speakers, named->candidates[0].who)
                  : read->leads_speech && clause->confidence == CONFIDENCE_SURE &&
                        clause_find(clause, REFERENT_IMPLIED))
            return true;
    }
    return false;
}

static bool has_entrance(const struct read_beat *read)
{
    for (int i = 0; i < read->clause_count; i++)
        if (read->clauses[i].action == ACTION_ENTER || read->clauses[i].action == ACTION_PASS)
            return true;
    return false;
}

/* Looks back from some spoken words, over the directions before them, to the last words. */
static void note_within(struct reader *reader, int index)
{
    const struct beat *beats = reader->play->beats.items;
    struct read_beat *read = reader->reading->beats;
    const struct indexes speakers = play_speakers(reader->play, &beats[index]);

    for (int i = index; i >= 0 && !read[index].is_within; i--) {
        if (i < index && beats[i].kind == BEAT_SPEECH) {
            const bool is_same = beats[i].speech == beats[index].speech;
            read[index].is_within = is_same && read[i].is_within;
            read[index].is_in_unison |= is_same && read[i].is_in_unison;
            return;
        }
        if (has_entrance(&read[i]))
            return;
        read[index].is_within = puts_speaker_within(reader, i, speakers);
        for (int c = 0; read[i].leads_speech && c < read[i].clause_count; c++)
            read[index].is_from_a_room |=
                !read[i].clauses[c].action && (read[i].clauses[c].meanings & MEANS(ROOM));
    }
}

/* Old print may put "Within." in the margin, after the words. */
static void note_within_afterwards(struct reader *reader, int index)
{
    struct read_beat *read = &reader->reading->beats[index];

    if (read->leads_speech || read->clause_count != 1 || read->clauses->action != ACTION_WITHIN ||
        read->clauses->unknown_count || !clause_find(read->clauses, REFERENT_IMPLIED))
        return;
    while (--index >= 0 && ((--read)->is_aside || read->is_resumed))
        continue;
    if (index >= 0 && reader->play->beats.items[index].kind == BEAT_SPEECH)
        read->may_be_within = true;
}

void voices_read(struct reader *reader, int beat)
{
    if (reader->play->beats.items[beat].kind == BEAT_SPEECH)
        note_within(reader, beat);
    else
        note_within_afterwards(reader, beat);
}

#include "view/agenda.h"

struct rank agenda_rank(const struct staging *staging, const struct stage_doubt *doubt)
{
    const struct beat *beats = staging->play->beats.items;
    int beat = doubt->first_beat;

    while (beat + 1 < doubt->end_beat && beats[beat].kind != BEAT_SPEECH)
        beat++;
    return (struct rank){doubt_speech_count(staging->play, doubt), beats[beat].speech, doubt->who};
}

static bool comes_before(struct rank a, struct rank b)
{
    if (a.speech_count != b.speech_count)
        return a.speech_count > b.speech_count;
    return a.first_speech != b.first_speech ? a.first_speech < b.first_speech : a.who < b.who;
}

int agenda_count(const struct staging *staging)
{
    int count = 0;

    for (int i = 0; i < staging->doubts.count; i++)
        count += doubt_speech_count(staging->play, &staging->doubts.items[i]) > 0;
    return count;
}

const struct stage_doubt *agenda_next_by_length(const struct staging *staging, struct rank after)
{
    const struct stage_doubt *best = NULL;
    struct rank best_rank = {0};
    bool best_follows = false;

    for (int i = 0; i < staging->doubts.count; i++) {
        const struct rank rank = agenda_rank(staging, &staging->doubts.items[i]);
        const bool follows = comes_before(after, rank);
        if (rank.speech_count &&
            (follows == best_follows ? comes_before(rank, best_rank) : follows)) {
            best = &staging->doubts.items[i];
            best_rank = rank;
            best_follows = follows;
        }
    }
    return best;
}

const struct stage_doubt *agenda_next_in_play(const struct staging *staging, int beat,
                                              const struct stage_doubt *current)
{
    const struct stage_doubt *first = NULL;

    for (int i = 0; i < staging->doubts.count; i++) {
        const struct stage_doubt *doubt = &staging->doubts.items[i];
        if (!doubt_speech_count(staging->play, doubt))
            continue;
        if (current ? doubt > current : doubt->end_beat > beat)
            return doubt;
        first = first ? first : doubt;
    }
    return first;
}

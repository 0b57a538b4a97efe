#include "play/cut.h"

#include "play/moment.h"
#include "play/tech.h"

bool beat_is_playable(const struct play *play, int beat)
{
    return play->beats.items[beat].kind != BEAT_HEADING && !beat_is_loose(play, beat);
}

/* `played` is the last beat of the scene so far that is played, or NONE. */
static void open_cut(struct arena *arena, struct cuts *cuts, const struct scene *scene, int beat,
                     int played)
{
    const struct cut *last = cuts->count ? &cuts->items[cuts->count - 1] : NULL;

    if (!last || last->last < max_int(played, scene->first_beat))
        ARRAY_ADD(arena, cuts, (struct cut){beat, beat, beat});
}

static void add_cuts_in(struct arena *arena, struct cuts *cuts, const struct play *play,
                        const struct scene *scene, int performance)
{
    const int end = scene->first_beat + scene->beat_count;
    const int count_before = cuts->count;
    int played = NONE;
    bool is_open = false;

    for (int beat = scene->first_beat; beat < end; beat++) {
        const bool holds = play_beat_holds(play, &play->beats.items[beat], performance);
        const enum cut_mark mark = holds ? beat_cut_mark(play, beat) : NO_CUT_MARK;
        if (mark == CUT_START && !is_open)
            open_cut(arena, cuts, scene, beat, played);
        if (mark == CUT_START || is_open)
            cuts->items[cuts->count - 1].last = beat;
        else if (beat_is_playable(play, beat))
            played = beat;
        is_open = mark == NO_CUT_MARK ? is_open : mark == CUT_START;
    }
    if (cuts->count > count_before && played == NONE)
        cuts->items[count_before] =
            (struct cut){scene->first_beat, end - 1, cuts->items[count_before].mark};
}

struct cuts cuts_of(struct arena *arena, const struct play *play, int performance)
{
    struct cuts cuts = {0};

    if (performance == AS_WRITTEN || !play->performances.items[performance].direction_count)
        return cuts;
    for (int i = 0; i < play->scenes.count; i++)
        add_cuts_in(arena, &cuts, play, &play->scenes.items[i], performance);
    return cuts;
}

const struct cut *cuts_find(struct cuts cuts, int beat)
{
    int low = 0;

    for (int high = cuts.count; low < high;) {
        const int middle = (low + high) / 2;
        if (cuts.items[middle].last < beat)
            low = middle + 1;
        else
            high = middle;
    }
    return low < cuts.count && cuts.items[low].first <= beat ? &cuts.items[low] : NULL;
}

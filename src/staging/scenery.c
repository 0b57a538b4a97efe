#include "staging/scenery.h"

#include "base/text.h"

const struct set *staging_set(const struct staging *staging, int beat)
{
    static const struct set bare = {0};

    return beat == NONE ? &bare : staging->beats[beat].set;
}

const struct set *staging_scene_set(const struct staging *staging, int scene)
{
    const struct play *play = staging->play;
    const int first = play->scenes.items[scene].first_beat;
    const int last = first + play->scenes.items[scene].beat_count - 1;
    int beat = first;

    while (beat < last && play->beats.items[beat].kind != BEAT_SPEECH)
        beat++;
    return staging_set(staging, last < first ? NONE : beat);
}

const struct set_piece *staging_piece_of(const struct staging *staging, int beat,
                                         const struct figure *figure)
{
    const struct set *set = staging_set(staging, beat);

    for (int i = 0; figure->piece && i < set->count; i++)
        if (text_equal(set->pieces[i]->id, figure->piece->id))
            return !figure->piece->area || figure->piece->area == set->pieces[i]->area
                       ? set->pieces[i]
                       : NULL;
    return NULL;
}

struct address staging_address(const struct staging *staging, int beat)
{
    const struct staged_beat *staged = &staging->beats[beat];
    struct address address = staged->address ? *staged->address : (struct address){0};

    address.is_off = staged->is_off;
    if (!address.is_off) {
        address.from = AREA_NONE;
        address.door = NULL;
    }
    return address;
}

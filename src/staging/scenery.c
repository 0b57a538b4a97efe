#include "staging/scenery.h"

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
    return figure->piece && set_holds(staging_set(staging, beat), figure->piece) ? figure->piece
                                                                                 : NULL;
}

struct address staging_address(const struct staging *staging, int beat)
{
    const struct staged_beat *staged = &staging->beats[beat];
    const struct delivery *delivery = staged->delivery;

    if (!delivery)
        return (struct address){.is_off = staged->is_off};
    return (struct address){.to_whom = delivery->to_whom,
                            .is_encoded = delivery->is_encoded,
                            .is_aside = delivery->is_aside,
                            .is_off = staged->is_off,
                            .from = staged->is_off ? delivery->from : AREA_NONE,
                            .door = staged->is_off ? delivery->door : NULL};
}

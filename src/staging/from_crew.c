/* The changes that the crew makes to the set. */
#include "play/moment.h"
#include "play/set_change.h"
#include "staging/fold.h"

static void make_change(struct fold *fold, struct set_change change)
{
    const struct set_piece *piece = set_find_landmark(fold->set, change.landmark);

    if (!change.area)
        fold_strike_piece(fold, change.landmark);
    else if (!piece || piece->area != change.area)
        fold_place_piece(fold, change.landmark, change.area);
}

/* One may also stand inside a direction. */
static void make_changes(struct fold *fold, const struct beat *beat)
{
    for (int i = 0; i < beat->direction_count; i++) {
        const struct direction *direction =
            &fold->play->directions.items[beat->first_direction + i];
        const struct set_change change = direction_set_change(fold->play, direction);
        if (change.landmark &&
            (!direction->has_perf ||
             indexes_have(direction->performances, fold->staging->options.performance)))
            make_change(fold, change);
    }
}

/*
 * They are made at the first of the directions and moves that they stand among, so that a move
 * can go to a piece whichever of the two was recorded first.
 */
void from_crew(struct fold *fold)
{
    const struct play *play = fold->play;
    const enum beat_kind kind = play->beats.items[fold->beat].kind;

    if (fold->beat < fold->crew_beat || (kind != BEAT_DIRECTION && kind != BEAT_MOVE))
        return;
    fold->crew_beat = fold->beat;
    do {
        make_changes(fold, &play->beats.items[fold->crew_beat++]);
    } while (beats_adjoin(play, fold->crew_beat - 1, fold->crew_beat) &&
             beat_is_loose(play, fold->crew_beat));
}

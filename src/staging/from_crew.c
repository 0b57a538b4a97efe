/* The changes that the crew makes to the set. */
#include "play/moment.h"
#include "play/set_change.h"
#include "staging/fold.h"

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
        const struct set_change change =
            beat_set_change(play, fold->crew_beat++, fold->staging->options.performance);
        if (change.area && change.landmark)
            fold_place_piece(fold, change.landmark, change.area);
        else if (change.landmark)
            fold_strike_piece(fold, change.landmark);
    } while (beats_adjoin(play, fold->crew_beat - 1, fold->crew_beat) &&
             beat_is_loose(play, fold->crew_beat));
}

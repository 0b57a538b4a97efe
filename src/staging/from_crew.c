/* The changes that the crew makes to the set. */
#include "base/text.h"
#include "play/moment.h"
#include "play/set_change.h"
#include "staging/fold.h"

/* Whoever the words have left at a piece without a place turns out to be where it is set. */
static void place_users(struct fold *fold, const struct set_piece *piece)
{
    const struct place place = {piece->area, NULL};

    for (int i = 0; i < fold->stage.count; i++) {
        const struct figure *figure = &fold->stage.figures[i];
        if (!figure->piece || place_is_given(figure->place) || figure->place_basis != BASIS_TEXT ||
            !text_equal(figure->piece->id, piece->id))
            continue;
        struct movement movement = fold_movement(fold, figure->who, MOVE_ON_STAGE, BASIS_TEXT);
        movement.route = (struct route){&place, 1};
        movement.piece = piece;
        movement.is_found = true;
        movement.has_pose = figure->pose != POSE_STANDING;
        movement.pose = figure->pose;
        fold_add(fold, movement);
    }
}

static void make_change(struct fold *fold, struct set_change change)
{
    const struct set_piece *piece = set_find_landmark(fold->set, change.landmark);

    if (!change.area) {
        fold_strike_piece(fold, change.landmark);
    } else if (!piece || piece->area != change.area) {
        fold_place_piece(fold, change.landmark, change.area);
        place_users(fold, set_find_landmark(fold->set, change.landmark));
    }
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

/*
 * A scene whose guesses an export has written in as markup gets a new guess only where that
 * markup leaves a gap. With so much known, the remaining clues weigh differently, and the scene
 * would otherwise drift from what was exported.
 */
#include "play/credit.h"
#include "reading/point.h"
#include "staging/fold.h"

bool scene_is_written_out(const struct play *play, const struct scene *scene)
{
    const struct beat *beat = &play->beats.items[scene->first_beat];

    for (const struct beat *end = beat + scene->beat_count; beat < end; beat++)
        for (int m = beat->first_move; m < beat->first_move + beat->move_count; m++)
            if (program_extent(&play->moves.items[m].element) == EXTENT_WHOLE)
                return true;
    return false;
}

/* What the markup of the play as written next has a character do; MOVE_OTHER for nothing. */
static enum move_type next_in_markup(const struct play *play, int after, int who)
{
    for (const struct beat *beat = &play->beats.items[after + 1];
         beat < play->beats.items + play->beats.count; beat++) {
        for (int m = beat->first_move; m < beat->first_move + beat->move_count; m++) {
            const struct move *move = &play->moves.items[m];
            if (!move->has_perf && move->type != MOVE_OTHER && indexes_have(move->who, who))
                return move->type;
        }
        for (int i = 0; i < beat->direction_count; i++) {
            const struct direction *direction = &play->directions.items[beat->first_direction + i];
            if (!direction->has_perf && indexes_have(direction->who, who) &&
                direction_move_type(direction) != MOVE_OTHER)
                return direction_move_type(direction) == MOVE_EXIT ? MOVE_EXIT : MOVE_ENTRANCE;
        }
    }
    return MOVE_OTHER;
}

/* As where a move has been deleted, or a speech added. */
static bool fills_gap(const struct play *play, const struct movement *movement)
{
    const enum move_type next = next_in_markup(play, movement->beat, movement->who);

    if (movement->was_on)
        return movement->type == MOVE_EXIT && next == MOVE_ENTRANCE;
    if (next == MOVE_OTHER)
        return movement->basis == BASIS_SPEECH && !movement->grounds;
    return next != MOVE_ENTRANCE;
}

bool written_out_rejects(const struct fold *fold, const struct movement *movement)
{
    bool is_weighed = movement->basis == BASIS_SPEECH;

    if (!fold->is_written_out || basis_is_encoded(movement->basis) ||
        (movement->has_pose && movement->was_on))
        return false;
    FOR_RULINGS (each, fold->inference, fold->beat) {
        if (each->who == movement->who && each->follows_correction)
            return false;
        is_weighed |= each->who == movement->who;
    }
    return is_weighed && !fills_gap(fold->play, movement);
}

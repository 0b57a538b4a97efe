#include "reading/point.h"

#include "base/text.h"
#include "play/credit.h"

/* The nearest beat one way or the other that this performance has, if it touches this one. */
static int beat_beside(const struct reading *reading, int performance, int beat, int step)
{
    const struct play *play = reading->play;
    const struct beat *here = &play->beats.items[beat];

    for (int i = beat + step; i >= 0 && i < play->beats.count; i += step) {
        const struct beat *other = &play->beats.items[i];
        const bool is_note =
            other->kind == BEAT_DIRECTION && reading->beats[i].is_aside && !other->move_count;
        if (is_note || !play_beat_holds(play, other, performance))
            continue;
        const bool touches =
            other->kind == BEAT_MOVE || (other->kind == BEAT_DIRECTION && here->kind == BEAT_MOVE);
        return touches && other->speech == here->speech && other->scene == here->scene ? i : NONE;
    }
    return NONE;
}

/* How far this beat's point reaches: over lone moves, and from one to the direction next to it. */
static int edge_of(const struct reading *reading, int performance, int beat, int step)
{
    const struct beat *beats = reading->play->beats.items;
    int edge = beat;

    for (int next = 0; (next = beat_beside(reading, performance, edge, step)) != NONE; edge = next)
        if (beats[next].kind == BEAT_DIRECTION)
            return beats[beat].kind == BEAT_MOVE ? next : edge;
    return edge;
}

static bool has_general_move(const struct play *play, const struct beat *beat)
{
    for (int m = beat->first_move; m < beat->first_move + beat->move_count; m++) {
        const struct move *move = &play->moves.items[m];
        if (move_has_effect(move, AS_WRITTEN) && move->who.count && !move_is_correction(move))
            return true;
    }
    return false;
}

struct point point_around(const struct reading *reading, int performance, int beat)
{
    const struct play *play = reading->play;
    const struct beat *here = &play->beats.items[beat];

    if (here->kind != BEAT_MOVE &&
        (here->kind != BEAT_DIRECTION || (reading->beats[beat].is_aside && !here->move_count)))
        return (struct point){beat + 1, beat, false};

    struct point point = {edge_of(reading, performance, beat, -1),
                          edge_of(reading, performance, beat, 1), false};
    for (int i = point.first; i <= point.last; i++)
        point.is_encoded |= has_general_move(play, &play->beats.items[i]);
    for (int i = 0; i < here->direction_count; i++) {
        const struct direction *direction = &play->directions.items[here->first_direction + i];
        point.is_encoded |= direction->who.count && !direction->has_perf &&
                            direction_move_type(direction) <= MOVE_EXIT;
    }
    return point;
}

bool point_goes_on_at(const struct reading *reading, int performance, int beat)
{
    const struct beat *beats = reading->play->beats.items;
    const int before =
        beats[beat].kind == BEAT_MOVE ? beat_beside(reading, performance, beat, -1) : NONE;

    return before != NONE && beats[before].kind == BEAT_MOVE;
}

bool move_has_effect(const struct move *move, int performance)
{
    return move_holds(move, performance) && (move->type != MOVE_OTHER || move->route.count);
}

/* One that is both an entrance and an exit does not say who does which. */
enum move_type direction_move_type(const struct direction *direction)
{
    if (!*direction->types)
        return MOVE_OTHER;

    const bool enters = text_has_word(direction->types, "entrance");
    if (enters != text_has_word(direction->types, "exit"))
        return enters ? MOVE_ENTRANCE : MOVE_EXIT;
    return text_has_word(direction->types, "presence") || text_has_word(direction->types, "setting")
               ? MOVE_ON_STAGE
               : MOVE_OTHER;
}

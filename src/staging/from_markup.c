/* The encoded evidence: <move>, and a direction's @type with @who. */
#include "base/text.h"
#include "staging/fold.h"

/* The nearest beat one way or the other that this performance has, if it touches this one. */
static int beat_beside(const struct fold *fold, int beat, int step)
{
    const struct play *play = fold->play;
    const struct beat *here = &play->beats.items[beat];

    for (int i = beat + step; i >= 0 && i < play->beats.count; i += step) {
        const struct beat *other = &play->beats.items[i];
        const bool is_note =
            other->kind == BEAT_DIRECTION && fold->reading->beats[i].is_aside && !other->move_count;
        if (is_note || !play_beat_holds(play, other, fold->staging->options.performance))
            continue;
        const bool touches =
            other->kind == BEAT_MOVE || (other->kind == BEAT_DIRECTION && here->kind == BEAT_MOVE);
        return touches && other->speech == here->speech && other->scene == here->scene ? i : NONE;
    }
    return NONE;
}

/* How far this beat's point reaches: over lone moves, and from one to the direction next to it. */
static int edge_of_point(const struct fold *fold, int step)
{
    const struct beat *beats = fold->play->beats.items;
    int edge = fold->beat;

    for (int next = 0; (next = beat_beside(fold, edge, step)) != NONE; edge = next)
        if (beats[next].kind == BEAT_DIRECTION)
            return beats[fold->beat].kind == BEAT_MOVE ? next : edge;
    return edge;
}

/* A type that we do not know moves a figure only if it says where. */
static bool has_effect(const struct fold *fold, const struct move *move)
{
    return move_holds(move, fold->staging->options.performance) &&
           (move->type != MOVE_OTHER || move->route.count);
}

static void claim(struct fold *fold, const struct move *move)
{
    fold->is_encoded |= !move->has_perf && move->who.count;
    for (int i = 0; i < move->who.count; i++) {
        struct claims *claims = &fold->claims[move->who.items[i]];
        *(move->has_perf ? &claims->own : &claims->general) = fold->point;
        if (move->type == MOVE_EXIT)
            claims->exit = fold->point;
    }
}

/* MOVE_OTHER also for a direction that is both: its @who does not say who does which. */
static enum move_type type_of(const struct direction *direction)
{
    const bool enters = text_has_word(direction->types, "entrance");

    if (enters == text_has_word(direction->types, "exit"))
        return MOVE_OTHER;
    return enters ? MOVE_ENTRANCE : MOVE_EXIT;
}

void from_markup_survey(struct fold *fold)
{
    const struct play *play = fold->play;
    const struct beat *beat = &play->beats.items[fold->beat];
    const int before = beat->kind == BEAT_MOVE ? beat_beside(fold, fold->beat, -1) : NONE;

    if (before != NONE && play->beats.items[before].kind == BEAT_MOVE)
        return;
    fold->point++;
    fold->is_encoded = false;
    if (beat->kind != BEAT_MOVE &&
        (beat->kind != BEAT_DIRECTION ||
         (fold->reading->beats[fold->beat].is_aside && !beat->move_count)))
        return;

    const int last = edge_of_point(fold, 1);
    for (int i = edge_of_point(fold, -1); i <= last; i++) {
        const struct beat *near = &play->beats.items[i];
        for (int m = near->first_move; m < near->first_move + near->move_count; m++)
            if (has_effect(fold, &play->moves.items[m]))
                claim(fold, &play->moves.items[m]);
    }
    for (int i = 0; i < beat->direction_count; i++) {
        const struct direction *direction = &play->directions.items[beat->first_direction + i];
        fold->is_encoded |= direction->who.count && type_of(direction) != MOVE_OTHER;
    }
}

static void follow_move(struct fold *fold, int index)
{
    const struct move *move = &fold->play->moves.items[index];

    for (int i = 0; has_effect(fold, move) && i < move->who.count; i++) {
        const int who = move->who.items[i];
        if (!move->has_perf && fold_is_overridden(fold, who))
            continue;
        struct movement movement = fold_movement(
            fold, who, move->type == MOVE_OTHER ? MOVE_ON_STAGE : move->type, BASIS_MOVE);
        movement.move = index;
        movement.route = move->route;
        if (!move->route.count && move->to_whom.count && move->type != MOVE_EXIT)
            movement.toward = move->to_whom.items[0];
        if (!move->has_perf)
            from_text_add_route(fold, &movement);
        fold_add(fold, movement);
    }
}

static void follow_attributes(struct fold *fold, int index)
{
    const struct direction *direction = &fold->play->directions.items[index];

    if (!direction->who.count)
        return;
    const enum move_type type = type_of(direction);
    const bool is_presence =
        text_has_word(direction->types, "presence") || text_has_word(direction->types, "setting");
    for (int i = 0; (type != MOVE_OTHER || is_presence) && i < direction->who.count; i++) {
        const int who = direction->who.items[i];
        const struct claims *claims = &fold->claims[who];
        const bool has_move = (type == MOVE_EXIT ? claims->exit : claims->general) == fold->point;
        if (has_move || fold_is_overridden(fold, who) ||
            (type == MOVE_OTHER && stage_figure(&fold->stage, who)))
            continue;
        struct movement movement = fold_movement(
            fold, who, type == MOVE_EXIT ? MOVE_EXIT : MOVE_ENTRANCE, BASIS_ATTRIBUTE);
        movement.direction = index;
        from_text_add_route(fold, &movement);
        fold_add(fold, movement);
    }
}

void from_markup(struct fold *fold)
{
    const struct beat *beat = &fold->play->beats.items[fold->beat];

    for (int i = 0; i < beat->move_count; i++)
        follow_move(fold, beat->first_move + i);
    for (int i = 0; i < beat->direction_count; i++)
        follow_attributes(fold, beat->first_direction + i);
}

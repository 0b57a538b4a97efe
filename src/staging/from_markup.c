/* The encoded evidence: <move>, and a direction's @type with @who. */
#include "base/text.h"
#include "play/credit.h"
#include "reading/point.h"
#include "staging/fold.h"

static void claim(struct fold *fold, struct indexes who, bool is_own, enum move_type type)
{
    for (int i = 0; i < who.count; i++) {
        struct claims *claims = &fold->claims[who.items[i]];
        *(is_own ? &claims->own : &claims->general) = fold->point;
        if (is_own)
            fold->last_own_claim = fold->point;
        if (type == MOVE_EXIT)
            claims->exit = fold->point;
    }
}

void from_markup_survey(struct fold *fold)
{
    const struct play *play = fold->play;
    const int performance = fold->staging->options.performance;

    if (point_goes_on_at(fold->reading, performance, fold->beat))
        return;
    fold->point++;

    const struct point point = point_around(fold->reading, performance, fold->beat);
    fold->is_encoded = point.is_encoded;
    for (int i = point.first; i <= point.last; i++) {
        const struct beat *near = &play->beats.items[i];
        for (int m = near->first_move; m < near->first_move + near->move_count; m++) {
            const struct move *move = &play->moves.items[m];
            if (move_has_effect(move, performance) && !move_is_correction(move))
                claim(fold, move->who, move->has_perf, move->type);
        }
    }
}

static void take_attributes(struct movement *movement, const struct move *move)
{
    const char *subtype = element_attribute(&move->element, "subtype");
    const int other = move->to_whom.count ? move->to_whom.items[0] : NONE;

    if (movement->type == MOVE_ON_STAGE && text_equal(subtype, SUBTYPE_FACE)) {
        movement->facing =
            (struct facing){other != NONE || move->route.count, other,
                            move->route.count ? move->route.places[0] : (struct place){0}};
        return;
    }
    movement->route = move->route;
    if (move->type == MOVE_EXIT)
        return;
    movement->toward = move->route.count ? NONE : other;
    movement->has_pose = pose_parse(subtype, &movement->pose);
}

/* An export notes in @n the piece that a guess goes to: one with no area leaves @where empty. */
static void take_exported_piece(const struct fold *fold, struct movement *movement,
                                const struct move *move)
{
    const char *id = element_attribute(&move->element, "n");

    if (!id || program_extent(&move->element) == EXTENT_NONE || move->type == MOVE_EXIT)
        return;
    movement->piece = set_find(fold->set, id);
    movement->is_to_lost_piece = !movement->piece;
}

static void follow_move(struct fold *fold, int index)
{
    const struct move *move = &fold->play->moves.items[index];

    for (int i = 0;
         move_has_effect(move, fold->staging->options.performance) && i < move->who.count; i++) {
        const int who = move->who.items[i];
        if (!move->has_perf && fold_is_overridden(fold, who))
            continue;
        struct movement movement = fold_movement(
            fold, who, move->type == MOVE_OTHER ? MOVE_ON_STAGE : move->type, BASIS_MOVE);
        movement.move = index;
        take_attributes(&movement, move);
        take_exported_piece(fold, &movement, move);
        if (!move->has_perf && !movement.facing.is_given && !move_is_correction(move) &&
            program_extent(&move->element) == EXTENT_NONE)
            from_text_add_route(fold, &movement);
        fold_add(fold, movement);
    }
}

static void follow_attributes(struct fold *fold, int index)
{
    const struct direction *direction = &fold->play->directions.items[index];
    const enum move_type type = direction->who.count ? direction_move_type(direction) : MOVE_OTHER;

    if (type == MOVE_OTHER ||
        (direction->has_perf &&
         !indexes_have(direction->performances, fold->staging->options.performance)))
        return;
    for (int i = 0; i < direction->who.count; i++) {
        const int who = direction->who.items[i];
        const struct claims *claims = &fold->claims[who];
        const bool has_move = (type == MOVE_EXIT ? claims->exit : claims->general) == fold->point;
        if (has_move || fold_is_overridden(fold, who) ||
            (type == MOVE_ON_STAGE && fold_is_on(fold, who)))
            continue;
        struct movement movement = fold_movement(
            fold, who, type == MOVE_EXIT ? MOVE_EXIT : MOVE_ENTRANCE, BASIS_ATTRIBUTE);
        movement.direction = index;
        from_text_add_route(fold, &movement);
        if (!fold->staging->options.markup_only)
            from_business_complete(fold, &movement, NULL, NULL);
        fold_add(fold, movement);
    }
}

static void follow_moves(struct fold *fold, bool corrections)
{
    const struct beat *beat = &fold->play->beats.items[fold->beat];

    for (int i = beat->first_move; i < beat->first_move + beat->move_count; i++)
        if (move_is_correction(&fold->play->moves.items[i]) == corrections)
            follow_move(fold, i);
}

void from_markup(struct fold *fold)
{
    const struct beat *beat = &fold->play->beats.items[fold->beat];

    follow_moves(fold, false);
    for (int i = 0; i < beat->direction_count; i++)
        follow_attributes(fold, beat->first_direction + i);
}

void from_markup_corrections(struct fold *fold)
{
    follow_moves(fold, true);
}

#include "staging/fold.h"

enum { FEWEST_MOVEMENTS_BETWEEN_CHECKPOINTS = 64 };

struct movement fold_movement(const struct fold *fold, int who, enum move_type type,
                              enum basis basis)
{
    return (struct movement){.beat = fold->beat,
                             .who = who,
                             .type = type,
                             .basis = basis,
                             .route_basis = basis,
                             .pose_basis = basis,
                             .toward = NONE,
                             .move = NONE,
                             .direction = NONE};
}

static struct route resolved_route(struct fold *fold, const struct movement *movement)
{
    struct arena *arena = &fold->staging->arena;
    const struct figure *goal =
        movement->toward == NONE ? NULL : stage_figure(&fold->stage, movement->toward);

    if (!movement->route.count && goal && place_is_given(goal->place))
        return (struct route){arena_copy(arena, &goal->place, sizeof(goal->place)), 1};

    struct place *places =
        arena_copy(arena, movement->route.places, sizeof(*places) * (size_t)movement->route.count);
    for (int i = 0; i < movement->route.count; i++) {
        const struct set_piece *piece = set_find_landmark(fold->set, places[i].landmark);
        places[i].area = area_resolve(piece ? piece->area : places[i].area,
                                      i ? places[i - 1].area : movement->from.area);
    }
    return (struct route){places, movement->route.count};
}

/* The pieces that the ends of a route name. */
static void find_pieces(const struct fold *fold, struct movement *movement)
{
    const struct route route = movement->route;

    if (!route.count)
        return;
    const struct set_piece *first = set_find_landmark(fold->set, route.places[0].landmark);
    const struct set_piece *last =
        set_find_landmark(fold->set, route.places[route.count - 1].landmark);
    if (movement->type == MOVE_EXIT) {
        movement->door = last ? last : movement->door;
        return;
    }
    if (movement->type == MOVE_ENTRANCE && first && (route.count > 1 || !movement->has_pose))
        movement->door = first;
    if (last && (route.count > 1 || last != movement->door))
        movement->piece = last;
}

/* A checkpoint never costs more than the movements since the last, so memory stays linear. */
static void keep_checkpoint(struct fold *fold)
{
    struct staging *staging = fold->staging;
    const struct stage *stage = &fold->stage;
    const int since = staging->movements.count -
                      staging->checkpoints.items[staging->checkpoints.count - 1].movement;

    if (since >= max_int(FEWEST_MOVEMENTS_BETWEEN_CHECKPOINTS, stage->count))
        ARRAY_ADD(&staging->arena, &staging->checkpoints,
                  (struct checkpoint){staging->movements.count,
                                      arena_copy(&staging->arena, stage->figures,
                                                 sizeof(struct figure) * (size_t)stage->count),
                                      stage->count});
}

void fold_record(struct fold *fold, struct movement movement)
{
    const struct figure *figure = stage_figure(&fold->stage, movement.who);

    if (figure)
        movement.from = figure->place;
    keep_checkpoint(fold);
    stage_apply(&fold->stage, &movement);
    ARRAY_ADD(&fold->staging->arena, &fold->staging->movements, movement);
    fold->staging->beats[fold->beat].movement_count++;
}

void fold_add(struct fold *fold, struct movement movement)
{
    const struct figure *figure = stage_figure(&fold->stage, movement.who);

    movement.was_on = figure != NULL;
    if (written_out_rejects(fold, &movement)) {
        fold->written_on_in[movement.who] = fold->run + 1;
        return;
    }
    if (figure)
        movement.from = figure->place;
    movement.route = resolved_route(fold, &movement);
    find_pieces(fold, &movement);

    fold_record(fold, movement);
}

bool fold_is_overridden(const struct fold *fold, int who)
{
    return fold->claims[who].own == fold->point;
}

static bool comes_or_goes(const struct ruling *ruling)
{
    return ruling->outcome == OUTCOME_ENTERS || ruling->outcome == OUTCOME_LEAVES;
}

/* Of all markup, only a correction is obeyed after the words of its beat. */
bool fold_is_overruled(const struct fold *fold, const struct ruling *ruling)
{
    const struct ruling *end = rulings_from(fold->inference, fold->beat + 1);

    if (!fold->play->beats.items[fold->beat].move_count || !comes_or_goes(ruling))
        return false;
    for (const struct ruling *later = ruling + 1; later < end; later++)
        if (later->who == ruling->who && comes_or_goes(later))
            return later->is_encoded;
    return false;
}

bool fold_is_on(const struct fold *fold, int who)
{
    return stage_figure(&fold->stage, who) != NULL;
}

bool fold_is_surplus(const struct fold *fold, int who)
{
    return fold_is_on(fold, who) && fold->written_on_in[who] != fold->run + 1;
}

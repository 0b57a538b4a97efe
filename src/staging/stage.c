#include "staging/stage.h"

#include <stdlib.h>

struct stage stage_new(const struct play *play)
{
    const size_t size = (size_t)play->cast.count;

    return (struct stage){memory_zeroed(size, sizeof(struct figure)), 0,
                          memory_zeroed(size, sizeof(int))};
}

void stage_free(struct stage *stage)
{
    free(stage->figures);
    free(stage->positions);
    *stage = (struct stage){0};
}

const struct figure *stage_figure(const struct stage *stage, int who)
{
    return stage->positions[who] ? &stage->figures[stage->positions[who] - 1] : NULL;
}

static struct figure *bring_on(struct stage *stage, struct figure figure)
{
    stage->figures[stage->count] = figure;
    stage->positions[figure.who] = ++stage->count;
    return &stage->figures[stage->count - 1];
}

static void take_off(struct stage *stage, int who)
{
    for (int i = stage->positions[who]; i < stage->count; i++) {
        stage->figures[i - 1] = stage->figures[i];
        stage->positions[stage->figures[i].who] = i;
    }
    stage->positions[who] = 0;
    stage->count--;
}

static void relocate(struct figure *figure, const struct movement *movement)
{
    figure->place = movement_destination(movement);
    figure->place_basis = movement->route_basis;
    figure->place_beat = place_is_given(figure->place) ? movement->beat : NONE;
    figure->piece = movement->piece;
    figure->door = movement->piece || movement->route.count > 1 ? NULL : movement->door;
    figure->facing = (struct facing){0};
    if (figure->pose != POSE_DEAD)
        figure->pose = POSE_STANDING;
}

void stage_apply(struct stage *stage, const struct movement *movement)
{
    const int position = stage->positions[movement->who];

    if (movement->type == MOVE_EXIT) {
        if (position)
            take_off(stage, movement->who);
        return;
    }
    struct figure *figure = position ? &stage->figures[position - 1]
                                     : bring_on(stage, (struct figure){.who = movement->who,
                                                                       .basis = movement->basis,
                                                                       .place_beat = NONE,
                                                                       .since = movement->beat});
    if (movement->basis < figure->basis)
        figure->basis = movement->basis;
    if (movement_goes_somewhere(movement))
        relocate(figure, movement);
    if (movement->has_pose) {
        figure->pose = movement->pose;
        figure->pose_basis = movement->pose_basis;
    }
    if (movement->facing.is_given)
        figure->facing = movement->facing;
}

void stage_set(struct stage *stage, const struct figure *figures, int count)
{
    while (stage->count)
        stage->positions[stage->figures[--stage->count].who] = 0;
    for (int i = 0; i < count; i++)
        bring_on(stage, figures[i]);
}

bool movement_goes_somewhere(const struct movement *movement)
{
    return movement->route.count || movement->toward != NONE || movement->piece || movement->door ||
           movement->is_to_lost_piece;
}

bool movement_is_swept_off(const struct movement *movement)
{
    return movement->type == MOVE_EXIT && movement->basis == BASIS_SCENE;
}

struct place movement_destination(const struct movement *movement)
{
    if (movement->route.count)
        return movement->route.places[movement->route.count - 1];
    /* Whoever goes to someone or something whose place is not given has none either. */
    if (movement_goes_somewhere(movement))
        return (struct place){0};
    return movement->from;
}

bool movement_is_guessed(const struct movement *movement)
{
    return !basis_is_encoded(movement->basis) ||
           (movement->route.count && !basis_is_encoded(movement->route_basis));
}

bool movements_are_alike(const struct movement *a, const struct movement *b)
{
    return a->who != b->who && a->type == b->type && a->basis == b->basis &&
           a->was_on == b->was_on && a->route_basis == b->route_basis && a->toward == b->toward &&
           routes_equal(a->route, b->route) && a->door == b->door && a->piece == b->piece &&
           a->has_pose == b->has_pose && a->pose == b->pose && a->facing.who == b->facing.who &&
           a->facing.is_given == b->facing.is_given &&
           place_equal(a->facing.place, b->facing.place);
}

const char *basis_name(enum basis basis)
{
    static const char *const names[] = {"move", "attribute", "text", "speech", "scene"};

    return names[basis];
}

const char *basis_mark(enum basis basis)
{
    if (basis_is_encoded(basis))
        return "●";
    return basis == BASIS_TEXT ? "○" : "◌";
}

bool basis_is_encoded(enum basis basis)
{
    return basis <= BASIS_ATTRIBUTE;
}

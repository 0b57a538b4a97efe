#include "editing/steps.h"

#include "staging/cue.h"

struct step step_of_deed(const struct movement *movement)
{
    const struct facing *facing = &movement->facing;

    if (facing->is_given && !movement->has_pose && !movement_goes_somewhere(movement))
        return (struct step){
            movement->type, {&facing->place, facing->who == NONE}, facing->who, SUBTYPE_FACE};
    return (struct step){movement->type, movement->route, movement->toward,
                         movement->has_pose ? pose_verb(movement->pose) : NULL};
}

struct step step_of_movement(const struct play *play, const struct movement *movement)
{
    const struct move *move = movement->move == NONE ? NULL : &play->moves.items[movement->move];
    struct step step = step_of_deed(movement);

    /* The route of one who goes to someone is only where that someone happens to stand. */
    if (step.toward != NONE && step.route.count == 1)
        step.route = (struct route){0};
    if (move) {
        if (element_attribute(&move->element, "subtype"))
            step.subtype = element_attribute(&move->element, "subtype");
        if (move->to_whom.count)
            step.toward = move->to_whom.items[0];
        if (move->route.count)
            step.route = move->route;
    }
    return step;
}

struct step step_that_cuts(bool is_on)
{
    return (struct step){is_on ? MOVE_ON_STAGE : MOVE_EXIT, {0}, NONE, SUBTYPE_CUT};
}

bool movement_is_own(const struct play *play, const struct movement *movement)
{
    return movement->move != NONE && play->moves.items[movement->move].has_perf;
}

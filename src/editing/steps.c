#include "editing/steps.h"

#include "play/naming.h"
#include "staging/cue.h"

struct step step_of_movement(const struct play *play, const struct movement *movement)
{
    const struct move *move = movement->move == NONE ? NULL : &play->moves.items[movement->move];
    struct step step = {movement->type, movement->route, movement->toward, NULL};

    /* The route of one who goes to someone is only where that someone happens to stand. */
    if (step.toward != NONE && step.route.count == 1)
        step.route = (struct route){0};
    if (move) {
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

static const struct landmark *landmark_labelled(struct edit *edit, const char *label)
{
    const struct landmarks *landmarks = &edit->play->landmarks;
    const char *key = text_key(&edit->arena, label);

    for (int i = 0; *key && i < landmarks->all.count; i++)
        if (text_equal(key, text_key(&edit->arena, landmarks->all.items[i]->label)))
            return landmarks->all.items[i];
    return NULL;
}

static bool refuse_place(struct edit *edit, const char *word)
{
    enum { MOST_NAMED = 6 };
    const struct landmarks *landmarks = &edit->play->landmarks;

    error_set(edit->error, NULL, 0,
              "\"%s\" is no place; give an area such as UL or DC, or a character", word);
    for (int i = 0, named = 0; i < landmarks->all.count && named < MOST_NAMED; i++) {
        const struct landmark *landmark = landmarks->all.items[i];
        if (landmark->origin == LANDMARK_SET_PIECE && landmark->area)
            buffer_printf(&edit->error->message, "%s%s",
                          named++ ? ", " : ", or a set piece: ", landmark->label);
    }
    return false;
}

/* Parsing makes a landmark of each unknown word, so it is given a copy of the play's. */
static bool parse_route(struct edit *edit, const char *where, enum area from, struct route *route)
{
    const struct landmarks *known = &edit->play->landmarks;
    struct landmarks copy = landmarks_copy(&edit->arena, known);
    const struct route parsed = route_parse(&edit->arena, &copy, where);
    struct place *places = ARENA_NEW(&edit->arena, struct place, parsed.count);

    for (int i = 0; i < parsed.count; i++) {
        const struct landmark *named = parsed.places[i].landmark;
        const struct landmark *landmark = named ? landmarks_find(known, named->written) : NULL;
        if (named && !landmark && !(landmark = landmark_labelled(edit, named->written)))
            return refuse_place(edit, named->written);
        from = area_resolve(landmark ? landmark->area : parsed.places[i].area, from);
        places[i] = (struct place){from, landmark};
    }
    *route = (struct route){places, parsed.count};
    return true;
}

bool step_parse(struct edit *edit, const char *where, enum area from, struct step *step)
{
    if (!where || parse_route(edit, where, from, &step->route))
        return true;

    const struct landmark *landmark = landmark_labelled(edit, where);
    if (landmark) {
        const struct place place = {landmark->area, landmark};
        step->route = (struct route){arena_copy(&edit->arena, &place, sizeof(place)), 1};
    } else if (step->type != MOVE_EXIT &&
               naming_of(&edit->arena, edit->play, where).fit >= FIT_OTHER_WORDS) {
        step->toward = naming_choose(edit->play, where, edit->error);
    }
    if (landmark || step->toward != NONE)
        error_free(edit->error);
    return !error_is_set(edit->error);
}

bool movement_is_own(const struct play *play, const struct movement *movement)
{
    return movement->move != NONE && play->moves.items[movement->move].has_perf;
}

#include "plan/plan.h"

#include "plan/furniture.h"
#include "plan/lettering.h"
#include "plan/names.h"
#include "staging/scenery.h"

enum { SHORTEST_NAME = 6, USUAL_NAME = 14 };

static struct plan furnished(struct arena *arena, struct floor floor, const struct set *set,
                             enum crowding crowding)
{
    struct plan plan = {arena, floor, space_for(arena, &floor), crowding, .set = set};

    furniture_arrange(&plan);
    return plan;
}

struct plan plan_of_set(struct arena *arena, struct floor floor, const struct set *set)
{
    return furnished(arena, floor, set, CROWDING_NONE);
}

/* In a crowd: a name's share of the floor, less a fifth for waste, a mark and a gap. */
static int width_for_names(const struct plan *plan)
{
    const struct box boards = plan->floor.boards;
    const int usual = max_int(USUAL_NAME, boards.width / 4);
    const int share = boards.width * boards.height / max_int(1, plan->sight.stage->count);

    return plan->crowding < CROWDING_SHORTENED ? usual
                                               : clamp_int(share * 4 / 5 - 2, SHORTEST_NAME, usual);
}

/* It saves trying what cannot succeed. */
static enum crowding least_crowding(struct floor floor, const struct stage *stage)
{
    const int cells = floor.boards.width * floor.boards.height;

    if (stage->count * (SHORTEST_NAME + 2) > cells)
        return CROWDING_FOLDED;
    return stage->count * USUAL_NAME > cells ? CROWDING_RANKS : CROWDING_NONE;
}

static struct plan arranged(struct arena *arena, struct floor floor, struct sight sight)
{
    for (enum crowding crowding = least_crowding(floor, sight.stage);; crowding++) {
        struct plan plan =
            furnished(arena, floor, staging_set(sight.staging, sight.last), crowding);
        plan.sight = sight;
        plan.short_names = ARENA_NEW(arena, const char *, sight.staging->play->cast.count);
        plan.name_width = width_for_names(&plan);
        for (int i = 0; i < sight.stage->count; i++)
            plan.placed += sight.stage->figures[i].place.area != AREA_NONE;
        lettering_arrange(&plan);
        if (!plan.folded || crowding == CROWDING_FOLDED)
            return plan;
    }
}

/* A note that follows its name still does. */
static void turn_name(struct plan *plan, struct name *name)
{
    const struct box sheet = plan->floor.sheet;
    const bool follows = name_note_follows(name);

    name->box = box_turned(name->box, sheet);
    name->note_box = box_turned(name->note_box, sheet);
    if (follows) {
        name->box.x = name->note_box.x;
        name->note_box.x += name->box.width + 1;
        space_take(&plan->space, name->box, USE_WORDS);
        space_take(&plan->space, name->note_box, USE_WORDS);
    }
}

/* The actors' view is the audience's turned about, so that flipping rearranges nothing. */
static void turn_about(struct plan *plan)
{
    const struct box sheet = plan->floor.sheet;

    plan->floor.is_flipped = true;
    space_turn_about(&plan->space);
    for (int i = 0; i < plan->fittings.count; i++) {
        struct fitting *fitting = &plan->fittings.items[i];
        fitting->box = box_turned(fitting->box, sheet);
        fitting->label_box = box_turned(fitting->label_box, sheet);
        fitting->seat = box_turned(fitting->seat, sheet);
        fitting->middle =
            box_centre(box_turned((struct box){fitting->middle.x, fitting->middle.y, 1, 1}, sheet));
    }
    for (int who = 0; who < plan->sight.staging->play->cast.count; who++)
        plan->starts[who] = box_turned(plan->starts[who], sheet);
    for (int i = 0; i < plan->sight.stage->count; i++)
        turn_name(plan, &plan->names[i]);
    for (int i = 0; i < plan->sight.stage->count; i++)
        if (plan->names[i].box.width && plan->crowding < CROWDING_RANKS)
            name_add_signs(plan, &plan->names[i]);
}

struct plan plan_of(struct arena *arena, struct floor floor, struct sight sight)
{
    struct plan plan =
        arranged(arena, floor_for(floor.sheet.width, floor.sheet.height, false), sight);

    if (floor.is_flipped)
        turn_about(&plan);
    return plan;
}

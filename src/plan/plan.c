#include "plan/plan.h"

#include "plan/company.h"
#include "plan/furniture.h"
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

struct plan plan_of(struct arena *arena, struct floor floor, struct sight sight)
{
    for (enum crowding crowding = CROWDING_NONE;; crowding++) {
        struct plan plan =
            furnished(arena, floor, staging_set(sight.staging, sight.last), crowding);
        plan.sight = sight;
        plan.short_names = ARENA_NEW(arena, const char *, sight.staging->play->cast.count);
        plan.name_width = width_for_names(&plan);
        for (int i = 0; i < sight.stage->count; i++)
            plan.placed += sight.stage->figures[i].place.area != AREA_NONE;
        company_arrange(&plan);
        if (!plan.folded || crowding == CROWDING_FOLDED)
            return plan;
    }
}

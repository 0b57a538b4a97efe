#include "plan/lettering.h"

#include "base/text.h"
#include "plan/company.h"
#include "plan/names.h"
#include "plan/spots.h"

/* A name whose signs outgrow its box shifts as little as it can. */
static void make_room_for_signs(struct plan *plan, struct name *name)
{
    const struct box old = name->box;
    const int width = name_width(name);
    const unsigned avoided =
        space_is_free(&plan->space, old, USE_SEAT) ? USE_DRAWN : USE_WORDS | USE_PIECE;

    space_release(&plan->space, old, USE_WORDS);
    name->box.width = width;
    if (width > old.width) {
        const struct box zone = box_holds(plan->floor.boards, box_centre(old))
                                    ? plan->floor.boards
                                    : floor_offstage(&plan->floor, box_centre(old));
        name->box =
            space_find(&plan->space, (struct wish){width, 1, zone, box_centre(name->box), avoided});
    }
    space_take(&plan->space, name->box, USE_WORDS);
}

/* Takes a box for a name and its note together. */
static void put_with_note(struct plan *plan, struct name *name, struct box box)
{
    const int width = min_int(name_width(name), box.width);

    space_take(&plan->space, box, USE_WORDS);
    name->box = (struct box){box.x, box.y, width, box.height};
    name->note_box = (struct box){box.x + width + 1, box.y, max_int(0, box.width - width - 1), 1};
}

static int width_with_note(const struct plan *plan, const struct name *name)
{
    const int note = *name->note ? 1 + text_width(name->note) : 0;

    return min_int(name_width(name) + note, plan->floor.boards.width);
}

/* Only where there is no room around a name does it give up its spot for its note's sake. */
static void make_room_for_note(struct plan *plan, struct name *name)
{
    const enum area area = name->figure->place.area;
    const struct box zone =
        area_on_floor(area) ? plan->floor.boards : floor_area(&plan->floor, area);

    name->note_box = space_find_beside(&plan->space, name->box, text_width(name->note), zone);
    space_take(&plan->space, name->note_box, USE_WORDS);
    if (!name->note_box.width) {
        space_release(&plan->space, name->box, USE_WORDS);
        put_with_note(
            plan, name,
            spot_room_for(plan, area, width_with_note(plan, name), box_centre(name->box)));
    }
}

static void arrange_at_ease(struct plan *plan)
{
    const struct stage *stage = plan->sight.stage;

    company_play_through(plan);
    for (int i = 0; i < stage->count; i++) {
        name_add_signs(plan, &plan->names[i]);
        if (plan->names[i].box.width)
            make_room_for_signs(plan, &plan->names[i]);
    }
    for (int i = 0; i < stage->count; i++)
        if (plan->names[i].box.width && *plan->names[i].note)
            make_room_for_note(plan, &plan->names[i]);
}

enum rank { RANK_PROMINENT, RANK_PLACED, RANK_UNPLACED, RANK_COUNT };

static enum rank rank_of(const struct plan *plan, const struct figure *figure)
{
    if (plan->crowding == CROWDING_FOLDED &&
        (indexes_have(plan->sight.prominent, figure->who) || figure->who == plan->sight.followed))
        return RANK_PROMINENT;
    return figure->place.area ? RANK_PLACED : RANK_UNPLACED;
}

/* A crowd is packed afresh at each beat, as tightly as it will go. */
static void arrange_in_ranks(struct plan *plan)
{
    const struct stage *stage = plan->sight.stage;
    const struct box boards = plan->floor.boards;
    int failures = 0;

    for (enum rank rank = 0; rank < RANK_COUNT; rank++) {
        for (int i = 0; i < stage->count && failures <= boards.height; i++) {
            const struct figure *figure = &stage->figures[i];
            struct name *name = &plan->names[i];
            if (rank_of(plan, figure) != rank)
                continue;
            *name = name_for(plan, figure, false);
            name_add_signs(plan, name);

            const int width = width_with_note(plan, name);
            const struct point near = figure->place.area
                                          ? spot_of_figure(plan, figure, width)
                                          : (struct point){boards.x, boards.y + i % boards.height};
            put_with_note(plan, name, spot_room_for(plan, figure->place.area, width, near));
            failures += !name->box.width;
        }
    }
}

void lettering_arrange(struct plan *plan)
{
    const int count = plan->sight.stage->count;

    plan->names = ARENA_NEW(plan->arena, struct name, count);
    plan->starts = ARENA_NEW(plan->arena, struct box, plan->sight.staging->play->cast.count);
    if (plan->crowding < CROWDING_RANKS)
        arrange_at_ease(plan);
    else
        arrange_in_ranks(plan);
    for (int i = 0; i < count; i++)
        plan->folded += !plan->names[i].box.width;
}

#include "view/captions.h"

#include "plan/furniture.h"
#include "plan/names.h"

enum { MOST_LISTED = 6, WIDE_WALL = 80 };

/* AREA_ABOVE is the back wall, and AREA_BELOW the front. */
static bool add_to_wall(struct labels *labels, enum area level, int x, const char *text,
                        struct pen pen)
{
    const struct box wall = box_grown(floor_area(&labels->plan->floor, level), -1, 0);
    const char *padded = arena_printf(SCRATCH(labels->pane), " %s ", text);

    return text_width(padded) <= wall.width &&
           labels_place(labels, (struct label){NONE, padded, .pen = pen}, wall,
                        (struct point){x, wall.y});
}

static bool add_to_a_wall(struct labels *labels, enum area first, int x, const char *text,
                          struct pen pen)
{
    return add_to_wall(labels, first, x, text, pen) ||
           add_to_wall(labels, first == AREA_ABOVE ? AREA_BELOW : AREA_ABOVE, x, text, pen);
}

struct list_of_names {
    const char *items[MOST_LISTED];
    int count; /* may be more than are kept */
};

static void list(struct list_of_names *names, const char *name)
{
    if (names->count < MOST_LISTED)
        names->items[names->count] = name;
    names->count++;
}

/* As many of the names as there is room for, and a count of the rest. */
static void add_list(struct labels *labels, const char *lead, const struct list_of_names *names,
                     struct pen pen)
{
    struct arena *arena = SCRATCH(labels->pane);

    for (int shown = min_int(names->count, MOST_LISTED); names->count && shown >= 0; shown--) {
        const char *text = lead;
        for (int i = 0; i < shown; i++)
            text = arena_printf(arena, "%s%s %s", text, i ? "," : "", names->items[i]);
        if (shown < names->count)
            text = arena_printf(arena, shown ? "%s +%d" : "%s %d", text, names->count - shown);
        if (add_to_wall(labels, AREA_BELOW, labels->pane.width, text, pen) ||
            (shown <= 1 && add_to_wall(labels, AREA_ABOVE, labels->pane.width, text, pen)))
            return;
    }
}

static void add_missing_pieces(struct labels *labels)
{
    const struct plan *plan = labels->plan;
    struct list_of_names unplaced = {0};
    struct list_of_names crowded_out = {0};

    for (int i = 0; i < plan->set->count; i++) {
        const struct set_piece *piece = plan->set->pieces[i];
        if (!furniture_find(plan, piece))
            list(piece->area ? &crowded_out : &unplaced, piece->name);
    }
    add_list(labels, "not placed:", &unplaced, PEN_FAINT);
    if (plan->floor.boards.height > AREA_ROWS)
        add_list(labels, "not drawn:", &crowded_out, PEN_FAINT);
}

static void add_doubtful(const struct view *view, struct labels *labels)
{
    const struct plan *plan = labels->plan;
    const struct staging *staging = plan->sight.staging;
    const struct indexes doubts = staging->beats[plan->sight.last].doubts;
    struct list_of_names names = {0};
    struct pen pen = PEN_FAINT;

    for (int i = 0; i < doubts.count; i++) {
        const int who = staging->doubts.items[doubts.items[i]].who;
        if (stage_figure(plan->sight.stage, who))
            continue;
        if (!names.count)
            pen = pen_styled(view_pen(view, who), STYLE_ITALIC);
        list(&names, arena_printf(plan->arena, "%s?", plan_short_name(plan, who)));
    }
    add_list(labels, "may be on:", &names, pen);
}

/* Explains one sign: the one that could mislead the most. */
static const char *legend_of(const struct plan *plan, bool has_guessed_way)
{
    if (plan->placed < plan->sight.stage->count)
        return plan_has_places(plan) ? "~ no place" : "no places";
    if (has_guessed_way)
        return "no side given";
    for (int i = 0; i < plan->sight.stage->count; i++)
        if (plan->names[i].is_old)
            return "≈ old place";
    return NULL;
}

static void add_side(struct labels *labels, enum area side, const char *word)
{
    const struct floor *floor = &labels->plan->floor;
    const struct box wing = floor_offstage(floor, floor_way_in(floor, side, (struct point){0}));
    const int x = box_centre(wing).x;

    if (wing.width < text_width("stage"))
        return;
    if (space_is_free(&labels->plan->space, (struct box){wing.x, 1, wing.width, 1}, USE_DRAWN) &&
        space_is_free(&labels->plan->space, (struct box){wing.x, 2, wing.width, 1}, USE_PIECE)) {
        labels_caption(labels, "stage", (struct point){x, 0}, PEN_FAINT);
        labels_caption(labels, word, (struct point){x, 1}, PEN_FAINT);
    } else {
        labels_caption(labels,
                       wing.width < text_width("stage L") ? word
                       : side == AREA_L                   ? "stage L"
                                                          : "stage R",
                       (struct point){x, 0}, PEN_FAINT);
    }
}

/* Whether "audience" has to move over, to make room for a list. */
static bool needs_front_wall(const struct plan *plan)
{
    const struct staging *staging = plan->sight.staging;
    const struct indexes doubts = staging->beats[plan->sight.last].doubts;
    bool has_list = false;

    for (int i = 0; i < plan->set->count; i++)
        has_list |= !furniture_find(plan, plan->set->pieces[i]);
    for (int i = 0; i < doubts.count; i++)
        has_list |= !stage_figure(plan->sight.stage, staging->doubts.items[doubts.items[i]].who);
    return has_list && plan->floor.boards.width < WIDE_WALL;
}

void captions_add(const struct view *view, struct labels *labels, const char *title,
                  bool has_guessed_way)
{
    const struct plan *plan = labels->plan;
    const enum area top = plan->floor.is_flipped ? AREA_BELOW : AREA_ABOVE;
    const int middle = box_centre(plan->floor.boards).x;
    const char *legend = legend_of(plan, has_guessed_way);

    if (title)
        add_to_a_wall(labels, top, 0,
                      plan_shortened(plan->arena, title, plan->floor.boards.width - 4), PEN_BOLD);
    if (plan->folded)
        add_to_a_wall(labels, AREA_BELOW, 0, arena_printf(plan->arena, "+%d more", plan->folded),
                      PEN_BOLD);
    add_to_wall(labels, AREA_BELOW, needs_front_wall(plan) ? 0 : middle, "audience", PEN_FAINT);
    add_doubtful(view, labels);
    add_missing_pieces(labels);
    labels_caption(labels, " upstage ",
                   (struct point){middle, floor_area(&plan->floor, AREA_ABOVE).y}, PEN_FAINT);
    if (legend)
        add_to_a_wall(labels, AREA_ABOVE, labels->pane.width, legend, PEN_FAINT);
    add_side(labels, AREA_R, "right");
    add_side(labels, AREA_L, "left");
}

#include "plan/fixtures.h"

#include "base/text.h"

enum {
    WALL_TRIM = 4,     /* the columns of "┤  ├" */
    DOORWAY_DEPTH = 3, /* columns, inside a side wall */
    WINDOW_ROWS = 3,
};

const char *plan_shortened(struct arena *arena, const char *text, int columns)
{
    const char *end = text;

    if (text_width(text) <= columns)
        return text;
    for (const char *cursor = text; (columns -= text_char_width(text_next(&cursor))) > 0;)
        end = cursor;
    while (end > text && end[-1] == ' ')
        end--;
    return arena_printf(arena, "%.*s…", (int)(end - text), text);
}

const char *plan_label_of(const struct plan *plan, const struct set_piece *piece, int columns)
{
    const bool says_where = piece->kind == PIECE_DOOR && piece->leads_to;

    return plan_shortened(plan->arena, says_where ? piece->leads_to : piece->name, columns);
}

static void keep_clear(struct plan *plan, struct box gap)
{
    const struct point step = floor_inwards(&plan->floor, box_centre(gap));

    space_take(&plan->space, box_grown(gap, step.x ? DOORWAY_DEPTH : 0, step.y ? 1 : 0),
               USE_DOORWAY);
}

void plan_add_fitting(struct plan *plan, struct fitting fitting)
{
    const struct box label = fitting.label_box;

    fitting.middle = box_centre(fitting.box);
    if (fitting.shape == SHAPE_IN_BACK)
        fitting.middle.x = clamp_int(box_centre(floor_area(&plan->floor, fitting.piece->area)).x,
                                     label.x, label.x + label.width - 1);
    space_take(&plan->space, fitting.box, USE_PIECE);
    space_take(&plan->space, fitting.label_box, USE_PIECE);
    if (fitting.seat.width) {
        const struct box row = box_grown(fitting.seat, 1, 0);
        space_release(&plan->space, row, USE_PIECE);
        space_take(&plan->space, row, USE_SEAT);
    }
    if (fitting.piece->kind == PIECE_DOOR && fitting_is_in_wall(&fitting)) {
        plan->has_doors = true;
        keep_clear(plan, fitting.box);
    }
    ARRAY_ADD(plan->arena, &plan->fittings, fitting);
}

static bool is_in_side(const struct set_piece *piece)
{
    return piece_is_built_in(piece) &&
           (piece_wall(piece) == WALL_LEFT || piece_wall(piece) == WALL_RIGHT);
}

bool piece_is_fixture(const struct set_piece *piece)
{
    return piece->area && (piece_is_built_in(piece) || !area_on_floor(piece->area));
}

/* The back wall for what is above, and the front wall for what is below. */
static enum area level_of(const struct set_piece *piece)
{
    if (!area_on_floor(piece->area))
        return piece->area;
    return piece_wall(piece) == WALL_BACK ? AREA_ABOVE : AREA_BELOW;
}

static bool share_wall(const struct set_piece *a, const struct set_piece *b)
{
    if (!piece_is_fixture(b) || is_in_side(a) != is_in_side(b))
        return false;
    return is_in_side(a) ? piece_wall(a) == piece_wall(b) && area_row(a->area) == area_row(b->area)
                         : level_of(a) == level_of(b);
}

/* How many pieces share its stretch of wall; `rank` is its own number among them. */
static int count_in_wall(const struct set *set, const struct set_piece *piece, int *rank)
{
    int count = 0;

    for (int i = 0; i < set->count; i++) {
        if (set->pieces[i] == piece)
            *rank = count;
        count += share_wall(piece, set->pieces[i]);
    }
    return max_int(1, count);
}

static void fit_in_side(struct plan *plan, const struct set_piece *piece)
{
    const struct floor *floor = &plan->floor;
    const enum area area =
        area_at(area_row(piece->area), piece_wall(piece) == WALL_LEFT ? AREA_COLUMNS - 1 : 0);
    const struct box band = floor_area(floor, area);
    struct point at = floor_way_in(floor, area, (struct point){0});
    int rank = 0;
    const int count = count_in_wall(plan->set, piece, &rank);
    const int height =
        piece->kind != PIECE_DOOR && band.height / count >= WINDOW_ROWS ? WINDOW_ROWS : 1;

    at.y = band.y + band.height * (2 * rank + 1) / (2 * count);

    const struct box wall = {at.x, floor->boards.y, 1, floor->boards.height};
    struct fitting fitting = {
        piece, SHAPE_IN_SIDE,
        .box = space_find(&plan->space, (struct wish){1, height, wall, at, USE_PIECE})};
    const struct box wing = floor_offstage(floor, at);
    if (!fitting.box.width)
        return;
    fitting.label = wing.width > 1 ? plan_label_of(plan, piece, wing.width) : "";

    const int width = text_width(fitting.label);
    const int gap = width < wing.width;
    fitting.label_box = (struct box){wing.x ? wing.x + gap : wing.width - width - gap,
                                     box_centre(fitting.box).y, width, 1};
    plan_add_fitting(plan, fitting);
}

/* Half the wall if all the labels in it fit whole; else an equal share, with some left over. */
static int longest_in_back(const struct plan *plan, const struct set_piece *piece, int wall)
{
    int rank = 0;
    int needed = 0;

    for (int i = 0; i < plan->set->count; i++)
        if (share_wall(piece, plan->set->pieces[i]))
            needed += text_width(plan_label_of(plan, plan->set->pieces[i], wall)) + WALL_TRIM + 1;

    const int share =
        needed <= wall ? wall / 2 : wall / count_in_wall(plan->set, piece, &rank) - wall / 12;
    return max_int(SHORTEST_LABEL, min_int(share, wall / 2) - WALL_TRIM - 1);
}

static void fit_in_back(struct plan *plan, const struct set_piece *piece)
{
    const struct box wall = box_grown(floor_area(&plan->floor, level_of(piece)), -1, 0);
    const struct point near = {box_centre(floor_area(&plan->floor, piece->area)).x, wall.y};

    for (int most = longest_in_back(plan, piece, wall.width); most > 1; most--) {
        const char *label = plan_label_of(plan, piece, most);
        const struct box box = space_find(
            &plan->space, (struct wish){text_width(label) + WALL_TRIM, 1, wall, near, USE_PIECE});
        if (box.width) {
            plan_add_fitting(plan,
                             (struct fitting){piece, SHAPE_IN_BACK, box, .label = label,
                                              .label_box = box_grown(box, -WALL_TRIM / 2, 0)});
            return;
        }
    }
}

void fixtures_arrange(struct plan *plan)
{
    for (int is_door = true; is_door >= false; is_door--) {
        for (int i = 0; i < plan->set->count; i++) {
            const struct set_piece *piece = plan->set->pieces[i];
            if (piece_is_fixture(piece) && (piece->kind == PIECE_DOOR) == is_door)
                (is_in_side(piece) ? fit_in_side : fit_in_back)(plan, piece);
        }
    }
}

bool fitting_is_in_wall(const struct fitting *fitting)
{
    return fitting->shape == SHAPE_IN_SIDE || fitting->shape == SHAPE_IN_BACK;
}

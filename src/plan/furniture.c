#include "plan/furniture.h"

#include <stdlib.h>

#include "base/text.h"

enum {
    TALLEST = 3, /* rows of an outline */
    /* What furniture may cover of the floor, in hundredths. */
    SHARE_OF_OUTLINES = 32,
    SHARE_OF_LABELS = 36,
    SHARE_IN_A_CROWD = 10,
};

static bool is_large(const struct set_piece *piece)
{
    return piece->is_encoded || (piece->kind != PIECE_CHAIR && piece->kind != PIECE_OTHER);
}

static bool is_long(const struct set_piece *piece)
{
    return piece->kind == PIECE_SEAT || piece->kind == PIECE_BED;
}

static int area_width(const struct plan *plan)
{
    return plan->floor.boards.width / AREA_COLUMNS;
}

static bool are_twins(const struct set_piece *a, const struct set_piece *b)
{
    return a->area == b->area && a->kind == b->kind && text_equal(a->name, b->name);
}

/* One label stands for all of a name in an area. 0 for any but the first of them. */
static int count_twins(const struct set *set, const struct set_piece *piece)
{
    int count = 0;

    for (int i = 0; i < set->count; i++) {
        if (set->pieces[i] == piece && count)
            return 0;
        count += are_twins(set->pieces[i], piece);
    }
    return count;
}

/* With its size, and no position yet. */
static struct fitting sized(const struct plan *plan, const struct set_piece *piece, int rows)
{
    const char *label =
        plan_label_of(plan, piece, max_int(SHORTEST_LABEL, area_width(plan) * 3 / 2 + 1));
    const int width = text_width(label);
    const int least =
        is_long(piece) ? area_width(plan) + 2 : is_large(piece) * area_width(plan) * 2 / 3;
    const int padding = max_int(width + 4 > area_width(plan) + 2 ? 1 : 2, (least - width + 1) / 2);

    if (rows > 1)
        return (struct fitting){
            piece, SHAPE_OUTLINE, {0, 0, width + 2 * padding, rows}, .label = label};
    if (count_twins(plan->set, piece) > 1)
        label = arena_printf(plan->arena, "%s×%d", label, count_twins(plan->set, piece));
    return (struct fitting){piece, SHAPE_LABEL, {0, 0, text_width(label) + 2, 1}, .label = label};
}

/* A seat has its label on its back, so that a name can sit in it. */
static void lay_out_inside(struct fitting *fitting)
{
    const struct box box = fitting->box;
    const int width = text_width(fitting->label);
    const bool has_seat = fitting->shape == SHAPE_OUTLINE && piece_is_sat_on(fitting->piece);

    fitting->label_box = (struct box){box.x + (box.width - width) / 2,
                                      box.y + (box.height == TALLEST && !has_seat), width, 1};
    if (has_seat)
        fitting->seat = (struct box){box.x + 1, box.y + 1, box.width - 2, 1};
}

/* A label leaves the middle of its area to whoever stands there. */
static struct point aim_of(const struct plan *plan, const struct fitting *fitting)
{
    const struct set_piece *piece = fitting->piece;
    const struct box area = floor_area(&plan->floor, piece->area);
    const enum wall wall = piece_wall(piece);
    const struct fitting *neighbour =
        piece->beside ? furniture_find(plan, set_find(plan->set, piece->beside)) : NULL;
    struct point aim = box_centre(area);

    if (neighbour && neighbour->piece->area == piece->area)
        aim = box_centre(neighbour->box);
    else if (wall == WALL_BACK)
        aim.y = floor_area(&plan->floor, AREA_ABOVE).y;
    else if (wall != WALL_NONE)
        aim.x = floor_way_in(&plan->floor, wall == WALL_LEFT ? AREA_L : AREA_R, aim).x;
    else if (fitting->box.height < TALLEST && area.height > 1)
        aim.y = max_int(area.y + fitting->box.height / 2, aim.y - 1);
    return aim;
}

/* It may stray a little from its area, and a label further than an outline. */
static bool fit_on_floor(struct plan *plan, const struct set_piece *piece, int rows)
{
    struct fitting fitting = sized(plan, piece, rows);
    const struct box area = floor_area(&plan->floor, piece->area);
    const struct box zone = box_grown(area, area_width(plan) / 2 + 3, rows == 1);

    fitting.box = space_find(&plan->space, (struct wish){fitting.box.width, rows,
                                                         box_within(zone, plan->floor.boards),
                                                         aim_of(plan, &fitting), USE_ANY});
    if (!fitting.box.width)
        return false;
    lay_out_inside(&fitting);
    plan_add_fitting(plan, fitting);
    return true;
}

static bool is_on_floor(const struct set_piece *piece)
{
    return piece->area && !piece_is_fixture(piece);
}

static int cells_of(const struct plan *plan, const struct set_piece *piece, int rows)
{
    if (rows == 1 && !count_twins(plan->set, piece))
        return 0;
    return is_on_floor(piece) ? sized(plan, piece, rows).box.width * rows : 0;
}

static int share_of_floor(const struct plan *plan, int hundredths)
{
    return plan->floor.boards.width * plan->floor.boards.height * hundredths / 100;
}

static bool is_any(const struct set_piece *piece)
{
    return piece != NULL;
}

/* Two pieces as deep as their band, and close together, would shut the area between them. */
static int most_rows(const struct plan *plan, const struct set_piece *piece)
{
    for (int i = 0; plan->floor.boards.height / AREA_ROWS == TALLEST && i < plan->set->count; i++) {
        const struct set_piece *other = plan->set->pieces[i];
        if (other != piece && is_on_floor(other) && is_on_floor(piece) &&
            area_row(other->area) == area_row(piece->area) &&
            abs(area_column(other->area) - area_column(piece->area)) <= 2)
            return TALLEST - 1;
    }
    return TALLEST;
}

/* How many rows each piece has: one for a label, and more while that leaves the actors room. */
static const int *choose_rows(const struct plan *plan)
{
    static const struct {
        bool (*applies)(const struct set_piece *piece);
        int rows;
    } steps[] = {{is_long, 2},        {is_large, 2}, {is_long, TALLEST},
                 {is_large, TALLEST}, {is_any, 2},   {is_any, TALLEST}};
    const struct set *set = plan->set;
    int *rows = ARENA_NEW(plan->arena, int, set->count);
    int left = share_of_floor(plan, SHARE_OF_OUTLINES);

    for (int i = 0; i < set->count; i++) {
        rows[i] = 1;
        left -= cells_of(plan, set->pieces[i], 1);
    }
    if (plan->crowding != CROWDING_NONE || plan->floor.boards.height < AREA_ROWS * TALLEST)
        return rows;
    for (int step = 0; step < LENGTH(steps); step++) {
        for (int i = 0; i < set->count; i++) {
            const struct set_piece *piece = set->pieces[i];
            if (!steps[step].applies(piece) || rows[i] >= steps[step].rows ||
                most_rows(plan, piece) < steps[step].rows)
                continue;
            left -= cells_of(plan, piece, steps[step].rows) - cells_of(plan, piece, rows[i]);
            if (left < 0)
                return rows;
            rows[i] = steps[step].rows;
        }
    }
    return rows;
}

enum rank { RANK_LONG, RANK_LARGE, RANK_SMALL, RANK_COUNT };

static enum rank rank_of(const struct set_piece *piece)
{
    if (is_long(piece))
        return RANK_LONG;
    return is_large(piece) ? RANK_LARGE : RANK_SMALL;
}

/* The larger pieces choose first. */
static void furnish_floor(struct plan *plan)
{
    const int *wanted = choose_rows(plan);
    int left =
        share_of_floor(plan, plan->crowding < CROWDING_RANKS ? SHARE_OF_LABELS : SHARE_IN_A_CROWD);

    for (enum rank rank = 0; rank < RANK_COUNT; rank++) {
        for (int i = 0; i < plan->set->count; i++) {
            const struct set_piece *piece = plan->set->pieces[i];
            int rows = wanted[i];
            if (!is_on_floor(piece) || rank_of(piece) != rank || furniture_find(plan, piece) ||
                left < cells_of(plan, piece, 1))
                continue;
            while (rows && !fit_on_floor(plan, piece, rows))
                rows--;
            left -= rows ? cells_of(plan, piece, rows) : 0;
        }
    }
}

void furniture_arrange(struct plan *plan)
{
    fixtures_arrange(plan);
    if (plan->floor.boards.height > AREA_ROWS)
        furnish_floor(plan);
}

const struct fitting *furniture_find(const struct plan *plan, const struct set_piece *piece)
{
    const struct fitting *twin = NULL;

    for (int i = 0; piece && i < plan->fittings.count; i++) {
        const struct fitting *fitting = &plan->fittings.items[i];
        if (fitting->piece == piece)
            return fitting;
        if (fitting->shape == SHAPE_LABEL && are_twins(fitting->piece, piece) &&
            count_twins(plan->set, fitting->piece))
            twin = fitting;
    }
    return twin;
}

const struct fitting *furniture_door_in(const struct plan *plan, enum area area)
{
    const struct set_piece *found = NULL;

    for (int i = 0; i < plan->set->count; i++) {
        const struct set_piece *piece = plan->set->pieces[i];
        if (piece->kind != PIECE_DOOR || (area && piece->area != area))
            continue;
        if (found)
            return area ? furniture_find(plan, found) : NULL;
        found = piece;
    }
    return furniture_find(plan, found);
}

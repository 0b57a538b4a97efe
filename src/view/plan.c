#include "view/plan.h"

enum { WIDEST_WING = 14, PER_MILLE = 1000 };
/* In thousandths of the floor: the R2 sequence, whose points do not cluster. */
enum { STRIDE_ACROSS = 755, STRIDE_DOWN = 570 };

struct point box_centre(struct box box)
{
    return (struct point){box.x + box.width / 2, box.y + box.height / 2};
}

struct plan plan_for(struct pane pane, bool flipped)
{
    const int wing = min_int(pane.width / 8, WIDEST_WING);
    const struct box floor = {wing + 1, 1, max_int(1, pane.width - 2 * wing - 2),
                              max_int(1, pane.height - 2)};

    return (struct plan){pane, floor, flipped};
}

static struct box wall(const struct plan *plan, bool is_back)
{
    const struct box floor = plan->floor;

    return (struct box){floor.x, is_back != plan->flipped ? 0 : floor.y + floor.height, floor.width,
                        1};
}

struct box plan_area(const struct plan *plan, enum area area)
{
    if (!area_on_floor(area))
        return area == AREA_NONE ? plan->floor : wall(plan, area == AREA_ABOVE);

    const struct box floor = plan->floor;
    const int row = plan->flipped ? AREA_ROWS - 1 - area_row(area) : area_row(area);
    const int column = area_column(plan->flipped ? area_mirrored(area) : area);
    const int left = floor.width * column / AREA_COLUMNS;
    const int top = floor.height * row / AREA_ROWS;
    return (struct box){floor.x + left, floor.y + top,
                        max_int(1, floor.width * (column + 1) / AREA_COLUMNS - left),
                        max_int(1, floor.height * (row + 1) / AREA_ROWS - top)};
}

/* The first few are composed, like a group for a photograph; the rest are spread evenly. */
static struct point spot_on_floor(const struct plan *plan, int spot)
{
    static const struct point composed[] = {
        {310, 500}, {690, 500}, {500, 270}, {500, 730}, {170, 270}, {830, 730},
        {830, 270}, {170, 730}, {340, 50},  {660, 950}, {660, 50},  {340, 950},
    };
    const struct point spread = {spot * STRIDE_ACROSS % PER_MILLE, spot * STRIDE_DOWN % PER_MILLE};
    const struct point share = spot < LENGTH(composed) ? composed[spot] : spread;
    const struct box floor = plan->floor;
    const int x = floor.width * share.x / PER_MILLE;
    const int y = floor.height * share.y / PER_MILLE;

    return plan->flipped
               ? (struct point){floor.x + floor.width - 1 - x, floor.y + floor.height - 1 - y}
               : (struct point){floor.x + x, floor.y + y};
}

struct point plan_place(const struct plan *plan, const struct play *play, struct place place,
                        int spot)
{
    enum { FIRST_LANDMARK_SPOT = 4 };

    if (place.area != AREA_NONE)
        return box_centre(plan_area(plan, place.area));
    if (place.landmark) {
        const char *name = place.landmark->written;
        spot = FIRST_LANDMARK_SPOT + map_get(&play->landmarks.by_name, text_without_hash(name));
    }
    return spot_on_floor(plan, spot);
}

bool plan_is_at_side(enum area area)
{
    return area_column(area) == 0 || area_column(area) == AREA_COLUMNS - 1;
}

bool plan_is_way_off(enum area area)
{
    return area != AREA_NONE &&
           (!area_on_floor(area) || plan_is_at_side(area) || area_row(area) != 1);
}

struct point plan_wing(const struct plan *plan, enum area area, struct point near)
{
    const int wing = plan->floor.x - 1;

    if (area != AREA_NONE)
        near = box_centre(plan_area(plan, area));
    if (area != AREA_NONE && !area_on_floor(area))
        return near;
    if (area == AREA_C || (plan_is_way_off(area) && !plan_is_at_side(area)))
        return (struct point){near.x, wall(plan, area_row(area) < AREA_ROWS - 1).y};
    return (struct point){
        near.x < plan->pane.width / 2 ? wing / 2 : plan->pane.width - 1 - wing / 2, near.y};
}

struct box plan_offstage(const struct plan *plan, struct point point)
{
    const struct box floor = plan->floor;

    if (point.x < floor.x)
        return (struct box){0, 0, floor.x - 1, plan->pane.height};
    if (point.x >= floor.x + floor.width)
        return (struct box){floor.x + floor.width + 1, 0, floor.x - 1, plan->pane.height};
    return (struct box){floor.x, point.y, floor.width, 1};
}

static void fill(const struct plan *plan, struct box box, uint32_t c, struct pen pen)
{
    pane_fill(pane_within(plan->pane, box.x, box.y, box.width, box.height), c, pen);
}

/* An area, and the stretch of wall and wing beside it. A side wall has a gap to walk through. */
static void draw_area(const struct plan *plan, enum area area)
{
    const struct box box = plan_area(plan, area);
    const struct pen wing = pen_aimed(PEN_FAINT, TARGET_WING, (int)area);

    fill(plan, box, ' ', pen_aimed(PEN_PLAIN, TARGET_AREA, (int)area));
    if (area_row(area) != 1)
        fill(plan, (struct box){box.x, wall(plan, !area_row(area)).y, box.width, 1}, U'─', wing);
    if (plan_is_at_side(area)) {
        const struct point off = plan_wing(plan, area, (struct point){0});
        const struct box side = plan_offstage(plan, off);
        const int x = side.x ? side.x - 1 : side.width;
        fill(plan, (struct box){side.x, box.y, side.width, box.height}, ' ', wing);
        fill(plan, (struct box){x, box.y, 1, box.height}, U'│', wing);
        if (box.height > 1)
            pane_put(plan->pane, x, off.y, ' ', wing);
    }
}

void plan_draw(const struct plan *plan)
{
    const struct box floor = plan->floor;
    const int right = floor.x + floor.width;
    const int bottom = floor.y + floor.height;

    for (enum area area = AREA_UR; area <= AREA_DL; area++)
        draw_area(plan, area);
    pane_put(plan->pane, floor.x - 1, 0, U'┌', PEN_FAINT);
    pane_put(plan->pane, right, 0, U'┐', PEN_FAINT);
    pane_put(plan->pane, floor.x - 1, bottom, U'└', PEN_FAINT);
    pane_put(plan->pane, right, bottom, U'┘', PEN_FAINT);
}

#include "plan/floor.h"

#include "base/memory.h"

enum { WIDEST_WING = 14, PER_MILLE = 1000 };

struct floor floor_for(int width, int height, bool is_flipped)
{
    const int wing = min_int(width / 8, WIDEST_WING);

    return (struct floor){{0, 0, width, height},
                          {wing + 1, 1, max_int(1, width - 2 * wing - 2), max_int(1, height - 2)},
                          is_flipped};
}

static struct box wall(const struct floor *floor, bool is_back)
{
    const struct box boards = floor->boards;

    return (struct box){boards.x, is_back != floor->is_flipped ? 0 : boards.y + boards.height,
                        boards.width, 1};
}

struct box floor_area(const struct floor *floor, enum area area)
{
    if (!area_on_floor(area))
        return area == AREA_NONE ? floor->boards : wall(floor, area == AREA_ABOVE);

    const struct box boards = floor->boards;
    const int row = area_row(area);
    const int column = area_column(area);
    const int left = boards.width * column / AREA_COLUMNS;
    const int top = boards.height * row / AREA_ROWS;
    const struct box box = {boards.x + left, boards.y + top,
                            max_int(1, boards.width * (column + 1) / AREA_COLUMNS - left),
                            max_int(1, boards.height * (row + 1) / AREA_ROWS - top)};
    return floor->is_flipped ? box_turned(box, floor->sheet) : box;
}

struct point floor_point(const struct floor *floor, struct point share)
{
    const struct box boards = floor->boards;

    return (struct point){boards.x + boards.width * share.x / PER_MILLE,
                          boards.y + boards.height * share.y / PER_MILLE};
}

struct point floor_way_in(const struct floor *floor, enum area area, struct point near)
{
    const struct box boards = floor->boards;

    if (area != AREA_NONE)
        near = box_centre(floor_area(floor, area));
    if (area != AREA_NONE && !area_on_floor(area))
        return near;
    if (area == AREA_C || (area_is_way_off(area) && !area_is_at_side(area)))
        return (struct point){near.x, wall(floor, area_row(area) < AREA_ROWS - 1).y};
    return (struct point){near.x < box_centre(boards).x ? boards.x - 1 : boards.x + boards.width,
                          near.y};
}

struct box floor_offstage(const struct floor *floor, struct point wall)
{
    const struct box boards = floor->boards;

    if (wall.x < boards.x)
        return (struct box){0, 0, boards.x - 1, floor->sheet.height};
    if (wall.x >= boards.x + boards.width)
        return (struct box){boards.x + boards.width + 1, 0, boards.x - 1, floor->sheet.height};
    return (struct box){boards.x, wall.y, boards.width, 1};
}

struct point floor_inwards(const struct floor *floor, struct point wall)
{
    const struct box boards = floor->boards;

    return (struct point){(wall.x < boards.x) - (wall.x >= boards.x + boards.width),
                          (wall.y < boards.y) - (wall.y >= boards.y + boards.height)};
}

bool area_is_at_side(enum area area)
{
    return area_column(area) == 0 || area_column(area) == AREA_COLUMNS - 1;
}

bool area_is_way_off(enum area area)
{
    return area != AREA_NONE &&
           (!area_on_floor(area) || area_is_at_side(area) || area_row(area) != 1);
}

struct point box_centre(struct box box)
{
    return (struct point){box.x + box.width / 2, box.y + box.height / 2};
}

bool box_holds(struct box box, struct point point)
{
    return point.x >= box.x && point.x < box.x + box.width && point.y >= box.y &&
           point.y < box.y + box.height;
}

struct box box_within(struct box box, struct box bounds)
{
    const int x = max_int(box.x, bounds.x);
    const int y = max_int(box.y, bounds.y);

    return (struct box){x, y, max_int(0, min_int(box.x + box.width, bounds.x + bounds.width) - x),
                        max_int(0, min_int(box.y + box.height, bounds.y + bounds.height) - y)};
}

struct box box_grown(struct box box, int columns, int rows)
{
    return (struct box){box.x - columns, box.y - rows, box.width + 2 * columns,
                        box.height + 2 * rows};
}

struct box box_turned(struct box box, struct box sheet)
{
    return (struct box){sheet.width - box.x - box.width, sheet.height - box.y - box.height,
                        box.width, box.height};
}

#include "plan/spots.h"

#include "plan/furniture.h"

enum {
    MARGIN = 2,      /* columns between a name and an open side */
    STEP_INSIDE = 4, /* columns from a door at the side to whoever has come in by it */
    ELBOW_ROOM = 3,  /* rows around a name that is in the open */
};

static struct point inside(const struct plan *plan, const struct fitting *fitting, int width,
                           int columns, int rows)
{
    const struct point at = fitting->middle;
    const struct point step = floor_inwards(&plan->floor, at);

    return (struct point){at.x + step.x * (columns + width / 2), at.y + step.y * rows};
}

struct point spot_of_place(const struct plan *plan, struct place place)
{
    const struct fitting *fitting =
        furniture_find(plan, set_find_landmark(plan->set, place.landmark));

    if (fitting && fitting->piece->area == place.area)
        return inside(plan, fitting, 0, 1, 1);
    return box_centre(floor_area(&plan->floor, place.area));
}

struct point spot_of_figure(const struct plan *plan, const struct figure *figure, int width)
{
    const struct box boards = plan->floor.boards;
    const struct box area = floor_area(&plan->floor, figure->place.area);
    const struct fitting *piece = furniture_find(plan, figure->piece);
    const struct fitting *door = furniture_find(plan, figure->door);
    struct point at = box_centre(area);

    if (!area_on_floor(figure->place.area))
        return at;
    if (piece)
        return inside(plan, piece, width, MARGIN, 1);
    if (!door || door->piece->area != figure->place.area)
        door = furniture_door_in(plan, figure->place.area);
    if (door)
        return inside(plan, door, width, STEP_INSIDE, min_int(area.height, STEP_INSIDE / 2 + 1));
    at.x = max_int(at.x, boards.x + MARGIN + width / 2);
    at.x = min_int(at.x, boards.x + boards.width - MARGIN - (width + 1) / 2);
    return at;
}

/* How many rows, and twice as many columns, are free all round; -1 where the spot itself is not. */
static int elbow_room(const struct plan *plan, struct point at, int width)
{
    const struct box box = {at.x - width / 2, at.y, width, 1};
    int room = -1;

    while (room < ELBOW_ROOM) {
        const struct box around = box_grown(box, 2 * room + 2, (room + 2) / 2);
        if (!space_is_free(&plan->space, box_within(around, plan->floor.boards),
                           room < 1 ? USE_ANY : USE_WORDS))
            break;
        room++;
    }
    return room;
}

/* The spots are composed, like a group for a photograph. */
struct point spot_in_the_open(const struct plan *plan, int width)
{
    static const struct point shares[] = {
        {310, 500}, {690, 500}, {500, 270}, {500, 730}, {500, 500}, {200, 270}, {800, 730},
        {800, 270}, {200, 730}, {340, 50},  {660, 950}, {660, 50},  {340, 950},
    };
    const bool is_wide = width > plan->floor.boards.width * 2 / 5;
    struct point best = box_centre(plan->floor.boards);
    int most = -1;

    for (int i = 0; i < LENGTH(shares) && most < ELBOW_ROOM; i++) {
        struct point at = floor_point(&plan->floor, shares[i]);
        if (is_wide)
            at.x = box_centre(plan->floor.boards).x;

        const int room = elbow_room(plan, at, width);
        if (room > most) {
            most = room;
            best = at;
        }
    }
    return best;
}

struct box spot_room_near(const struct plan *plan, enum area area, int width, struct point near)
{
    const struct box boards = plan->floor.boards;
    const struct box band = floor_area(&plan->floor, area);
    const int reach = boards.width / AREA_COLUMNS + width;
    const struct box close =
        box_within((struct box){near.x - reach, band.y, 2 * reach, band.height}, boards);
    const bool is_level = area && !area_on_floor(area);

    return space_find(&plan->space,
                      (struct wish){width, 1, is_level ? band : close, near, USE_ANY});
}

struct box spot_room_for(const struct plan *plan, enum area area, int width, struct point near)
{
    const struct box box = spot_room_near(plan, area, width, near);
    const unsigned avoided = plan->crowding ? USE_DRAWN : USE_ANY;

    return box.width ? box
                     : space_find(&plan->space,
                                  (struct wish){width, 1, plan->floor.boards, near, avoided});
}

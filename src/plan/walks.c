#include "plan/walks.h"

#include "base/text.h"
#include "plan/furniture.h"
#include "plan/names.h"
#include "plan/spots.h"
#include "staging/cue.h"

enum {
    MOST_WALKS = 32, /* any more simply appear */
    DOOR_REACH = 10, /* columns */
};

/* How someone gets on or off. */
struct way {
    struct point off;
    struct point wall;
    bool is_given;
};

static void add(struct path *path, const struct plan *plan, struct point point, bool is_guess)
{
    ARRAY_ADD(plan->arena, &path->waypoints, (struct waypoint){point, is_guess});
}

void path_add(struct path *path, const struct plan *plan, struct point point)
{
    add(path, plan, point, false);
}

static struct point behind(const struct plan *plan, struct point wall)
{
    if (floor_inwards(&plan->floor, wall).x)
        wall.x = box_centre(floor_offstage(&plan->floor, wall)).x;
    return wall;
}

/* A door if there is one; else straight through the wings. */
static struct way way_by(const struct plan *plan, const struct set_piece *piece, enum area area,
                         struct point near)
{
    const struct fitting *door = furniture_find(plan, piece);

    if (!door || (!fitting_is_in_wall(door) && door->piece->kind != PIECE_STAIRS))
        door = furniture_door_in(plan, area);
    /* An open side has a gap in each band. */
    for (enum area band = AREA_UR; !plan->has_doors && area_on_floor(band); band += AREA_COLUMNS) {
        const struct box box = floor_area(&plan->floor, band);
        if (near.y >= box.y && near.y < box.y + box.height)
            near.y = box_centre(box).y;
    }

    const struct point wall = door ? door->middle : floor_way_in(&plan->floor, area, near);
    return (struct way){behind(plan, wall), wall, door ? area != AREA_NONE : area_is_way_off(area)};
}

struct point plan_wing(const struct plan *plan, enum area area, struct point near)
{
    return way_by(plan, NULL, area, near).off;
}

static struct point point_of(const struct plan *plan, struct place place, struct point near)
{
    return place.area ? spot_of_place(plan, place) : near;
}

void path_add_movement(struct path *path, const struct plan *plan, const struct movement *movement,
                       struct point near)
{
    const struct route route = movement->route;
    const bool leaves = movement->type == MOVE_EXIT;
    const bool comes_on = !movement->was_on;
    const struct place first = route.count ? route.places[0] : (struct place){0};
    const struct place last = route.count ? route.places[route.count - 1] : (struct place){0};
    bool is_guess = !movement->from.area;

    if (comes_on) {
        /* "Enters and goes to the sofa" names no way in. */
        const bool has_way = route.count > 1 || !movement->piece || movement->door;
        const struct way way = way_by(plan, movement->door, has_way ? first.area : AREA_NONE,
                                      point_of(plan, first, near));
        is_guess = !way.is_given;
        add(path, plan, way.off, true);
        add(path, plan, way.wall, is_guess);
    } else if (!path->waypoints.count) {
        add(path, plan, point_of(plan, movement->from, near), true);
    }
    for (int i = 0; i < route.count; i++) {
        const bool is_way = (comes_on && !i) || (leaves && i == route.count - 1);
        if (!route.places[i].area || (is_way && area_is_way_off(route.places[i].area)))
            continue;
        add(path, plan, spot_of_place(plan, route.places[i]), is_guess);
        is_guess = false;
    }
    if (leaves) {
        const struct point here = path->waypoints.items[path->waypoints.count - 1].point;
        const struct way way = way_by(plan, movement->door, last.area,
                                      route.count || movement->from.area ? here : near);
        add(path, plan, way.wall, !way.is_given);
        add(path, plan, way.off, !way.is_given);
    } else if (!last.area || (comes_on && route.count == 1 && area_is_way_off(last.area))) {
        add(path, plan, point_of(plan, last, near), is_guess || !last.area);
    }
}

bool movement_is_walked(const struct play *play, const struct movement *movement)
{
    if (movement->basis >= BASIS_SPEECH || movement_is_discovery(play, movement))
        return false;
    if (!movement->was_on)
        return movement->type != MOVE_EXIT;
    return play->beats.items[movement->beat].kind != BEAT_HEADING &&
           (movement->type == MOVE_EXIT || movement_goes_somewhere(movement));
}

static struct walk *walk_for(struct walks *walks, const struct plan *plan, int who)
{
    for (int i = 0; i < walks->all.count; i++)
        if (walks->all.items[i].who == who)
            return &walks->all.items[i];
    if (walks->all.count == MOST_WALKS)
        return NULL;
    ARRAY_ADD(plan->arena, &walks->all, (struct walk){.who = who, .is_encoded = true});
    if (plan->starts[who].width)
        path_add(&walks->all.items[walks->all.count - 1].path, plan, box_centre(plan->starts[who]));
    return &walks->all.items[walks->all.count - 1];
}

/* Where someone is to be found, for want of a place. */
static struct point whereabouts(const struct plan *plan, const struct movement *movement)
{
    const struct name *name = plan_name(plan, movement->who);
    const struct box start = plan->starts[movement->who];

    if (name && movement->type != MOVE_EXIT)
        return box_centre(name->box);
    return box_centre(start.width ? start : plan->floor.boards);
}

/* Those who come or go together by no given side all take the way of the first of them. */
static void add_movement(struct walks *walks, const struct plan *plan,
                         const struct movement *movement, const struct movement **leader)
{
    struct walk *walk = walk_for(walks, plan, movement->who);
    const bool has_no_way = !movement->route.count && movement->type != MOVE_ON_STAGE;
    struct movement shown = *movement;

    if (!walk)
        return;
    if (!has_no_way || !*leader || (*leader)->type != movement->type)
        *leader = has_no_way ? movement : NULL;
    if (has_no_way && walk->path.waypoints.count)
        shown.from = (struct place){0};
    path_add_movement(&walk->path, plan, &shown, whereabouts(plan, *leader ? *leader : movement));
    walk->is_encoded &= basis_is_encoded(movement->route_basis);
    walks->has_guessed_way |= has_no_way;
}

static struct box room_off_stage(struct plan *plan, int who, struct point point)
{
    const bool is_off = !box_holds(plan->floor.boards, point);
    const struct box zone = is_off ? floor_offstage(&plan->floor, point) : plan->floor.boards;
    const int width = min_int(text_width(plan_short_name(plan, who)), zone.width);
    struct wish wish = {width, 1, zone, point, USE_DRAWN};

    /* In a back wall it stays by its door, and stands in it if there is no room beside. */
    if (zone.height == 1)
        wish.zone = box_within(
            zone, (struct box){point.x - width - DOOR_REACH, zone.y, 2 * (width + DOOR_REACH), 1});

    struct box box = space_find(&plan->space, wish);
    if (!box.width) {
        for (int i = 0; i < plan->fittings.count; i++)
            if (box_holds(plan->fittings.items[i].box, point))
                wish.near = box_centre(plan->fittings.items[i].box);
        wish.avoided = USE_WORDS;
        box = space_find(&plan->space, wish);
    }
    space_take(&plan->space, box, USE_WORDS);
    return box;
}

struct walks walks_of(struct plan *plan)
{
    const struct sight *sight = &plan->sight;
    const struct movement *leader = NULL;
    struct walks walks = {0};

    FOR_MOVEMENTS (each, sight->staging, sight->first, sight->last)
        if (movement_is_walked(sight->staging->play, each))
            add_movement(&walks, plan, each, &leader);
    for (int i = 0; i < walks.all.count; i++) {
        struct walk *walk = &walks.all.items[i];
        struct waypoint *end = &walk->path.waypoints.items[walk->path.waypoints.count - 1];
        const struct name *name = plan_name(plan, walk->who);
        if (name)
            end->point = box_centre(name->box);
        else if (!stage_figure(sight->stage, walk->who))
            walk->departed = room_off_stage(plan, walk->who, end->point);
    }
    return walks;
}

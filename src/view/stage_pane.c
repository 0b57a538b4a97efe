#include "view/stage_pane.h"

#include "plan/names.h"
#include "view/captions.h"
#include "view/figures.h"
#include "view/scenery_pane.h"
#include "view/trail.h"

enum {
    MOST_FAINT_TRAILS = 4, /* any more would be a blizzard that says nothing */
    CELLS_FOR_CODES = 80,  /* of floor for each piece: with fewer, the codes would be clutter */
};

/* The followed character's way through the scene, as far as it is given, with numbered stops. */
static void draw_route(const struct view *view, struct labels *labels)
{
    const struct scene *scene = view_scene(view);
    const struct pen pen = PEN(view->colours[view->filter.followed], 0);
    const struct plan *plan = labels->plan;
    int stops = 0;

    FOR_MOVEMENTS (movement, plan->sight.staging, scene->first_beat,
                   scene->first_beat + scene->beat_count - 1) {
        struct path path = {0};
        if (movement->who != view->filter.followed || !movement->route.count ||
            !movement_is_walked(view->play, movement))
            continue;
        path_add_movement(&path, plan, movement, box_centre(plan->floor.boards));
        const char *number = arena_printf(plan->arena, "%d", ++stops);
        labels_place_near(labels, (struct label){NONE, number, .pen = pen},
                          trail_point(&path, WALK_DONE));
        trail_draw(&path, labels, WALK_DONE, pen, TRAIL_WHOLE);
    }
}

/* The move that Enter would record. */
static void draw_marker(const struct view *view, struct labels *labels)
{
    const struct plan *plan = labels->plan;
    const struct marker *marker = &view->recording.marker;
    const struct name *name = marker->starts_off ? NULL : plan_name(plan, view->recording.who);
    const struct point inside = box_centre(floor_area(&plan->floor, marker->area));
    const struct point point = marker->in_wing ? plan_wing(plan, marker->area, inside) : inside;
    const struct pen pen = PEN(view->colours[view->recording.who], STYLE_BOLD);
    struct label label = {NONE, " ◆ ", .pen = pen_styled(pen, STYLE_REVERSE)};
    struct path path = {0};

    if (name && !marker->has_moved)
        return;
    if (name)
        path_add(&path, plan, box_centre(name->box));
    else if (marker->waypoint_count)
        path_add(&path, plan, plan_wing(plan, marker->waypoints[0], inside));
    for (int i = 0; i < marker->waypoint_count; i++)
        path_add(&path, plan, box_centre(floor_area(&plan->floor, marker->waypoints[i])));
    path_add(&path, plan, inside);
    path_add(&path, plan, point);
    /* It stands on the furniture, rather than seem to be in another area. */
    label.box = space_find(&plan->space, (struct wish){text_width(label.text), 1, plan->floor.sheet,
                                                       point, USE_WORDS});
    labels_add(labels, label);
    trail_draw(&path, labels, WALK_DONE, pen, TRAIL_WHOLE);
}

/* With no place given for anyone, the codes are left off, lest the spots be read as blocking. */
static bool wants_area_codes(const struct view *view, const struct plan *plan,
                             struct picture picture)
{
    const struct box boards = plan->floor.boards;
    const bool is_empty = !picture.tableau->after.count && !picture.tableau->before.count;

    if (plan->crowding >= CROWDING_RANKS || view->recording.is_on)
        return plan->crowding < CROWDING_RANKS;
    return plan->fittings.count * CELLS_FOR_CODES <= boards.width * boards.height &&
           (plan->placed || is_empty || picture.has_ghosts);
}

static void draw_area_codes(const struct labels *labels)
{
    const struct plan *plan = labels->plan;

    for (enum area area = AREA_UR; area <= AREA_DL; area++) {
        const struct box box = floor_area(&plan->floor, area);
        const struct point centre = box_centre(box);
        const int width = text_width(area_code(area));
        const struct box code = {centre.x - width / 2, max_int(box.y, centre.y - 1), width, 1};
        if (space_is_free(&plan->space, box_grown(code, 1, 0), USE_DRAWN) &&
            space_is_free(&plan->space, code, USE_ARROW))
            pane_text(labels->pane, code.x, code.y, area_code(area),
                      pen_aimed(PEN_FAINT, TARGET_AREA, (int)area));
    }
}

static void draw_walks(const struct view *view, struct labels *labels, const struct walks *walks)
{
    const int count = walks->all.count;

    for (int i = 0; i < count; i++)
        trail_draw(&walks->all.items[i].path, labels, view->walk,
                   PEN(view->colours[walks->all.items[i].who], STYLE_BOLD),
                   count <= MOST_FAINT_TRAILS ? TRAIL_WHOLE : TRAIL_WITHOUT_GUESSES);
}

/* Each walker's name is put down part of the way along its path. */
static void carry_walkers(struct labels *labels, const struct walks *walks, int progress)
{
    for (int i = 0; i < walks->all.count; i++)
        labels_lift(labels, walks->all.items[i].who);
    for (int i = 0; i < walks->all.count; i++)
        labels_carry(labels, walks->all.items[i].who,
                     trail_point(&walks->all.items[i].path, progress));
}

void stage_pane_draw(const struct view *view, struct pane pane, struct picture picture)
{
    const struct tableau *tableau = picture.tableau;
    struct plan plan =
        plan_of(SCRATCH(pane), floor_for(pane.width, pane.height, view->is_flipped),
                (struct sight){tableau->staging, tableau->first, tableau->last, &tableau->after,
                               picture.other, figures_prominent(view), view->filter.followed});
    const struct walks walks = walks_of(&plan);
    struct labels labels = {&plan, .pane = pane};

    figures_add(view, &labels, &walks);
    figures_add_speech(view, &labels);
    scenery_draw(&plan, pane, picture.other_set);
    if (picture.has_ghosts)
        figures_add_ghosts(view, &labels, picture.other, picture.other_set);
    captions_add(view, &labels, picture.title, walks.has_guessed_way);
    if (view->walk < WALK_DONE)
        carry_walkers(&labels, &walks, view->walk);
    if (view->filter.followed != NONE)
        draw_route(view, &labels);
    draw_walks(view, &labels, &walks);
    if (view->recording.is_on && tableau == &view->shown)
        draw_marker(view, &labels);
    if (wants_area_codes(view, &plan, picture))
        draw_area_codes(&labels);
    labels_draw(&labels);
}

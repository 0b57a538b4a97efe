#include "view/stage_pane.h"

#include "staging/cue.h"
#include "view/figures.h"
#include "view/path.h"

enum {
    MOST_WALKERS = 32,     /* any more simply appear */
    MOST_FAINT_TRAILS = 4, /* any more would be a blizzard that says nothing */
};

struct walker {
    int who;
    struct path path;
};

struct walkers {
    struct walker items[MOST_WALKERS];
    int count;
    bool has_guessed_way; /* someone comes or goes by no given side */
};

/* Those who are assumed, or are found there as a scene opens, were not seen to walk. */
static bool is_walked(const struct play *play, const struct movement *movement)
{
    if (movement->basis >= BASIS_SPEECH || movement_is_discovery(play, movement))
        return false;
    return movement->was_on ? play->beats.items[movement->beat].kind != BEAT_HEADING
                            : movement->type != MOVE_EXIT;
}

static struct walker *walker_for(struct walkers *walkers, int who)
{
    for (int i = 0; i < walkers->count; i++)
        if (walkers->items[i].who == who)
            return &walkers->items[i];
    if (walkers->count == MOST_WALKERS)
        return NULL;
    walkers->items[walkers->count] = (struct walker){.who = who};
    return &walkers->items[walkers->count++];
}

static void pin(struct waypoint *waypoint, const struct label *label)
{
    if (label)
        waypoint->point = box_centre(label->box);
}

/* Paths run between the spots where the names really are, which a crowd may have shifted. */
static void find_walkers(struct walkers *walkers, const struct tableau *tableau,
                         struct figures *after)
{
    const struct view *view = after->view;
    const struct plan *plan = after->labels.plan;

    for (int i = 0; i < tableau->movement_count; i++) {
        const struct movement *movement = &tableau->movements[i];
        struct walker *walker =
            is_walked(view->play, movement) ? walker_for(walkers, movement->who) : NULL;
        if (walker) {
            path_add_movement(&walker->path, plan, view->play, movement);
            walkers->has_guessed_way |= !movement->route.count && movement->type != MOVE_ON_STAGE;
        }
    }
    if (!walkers->count)
        return;

    const struct figures before = figures_arrange(view, plan, &tableau->before, NULL);
    for (int i = 0; i < walkers->count; i++) {
        const int who = walkers->items[i].who;
        struct waypoint *first = walkers->items[i].path.waypoints.items;
        struct waypoint *last = first + walkers->items[i].path.waypoints.count - 1;
        if (!stage_figure(&tableau->after, who))
            figures_add_departed(after, who, last->point);
        pin(first, labels_find(&before.labels, who));
        pin(last, labels_find(&after->labels, who));
    }
}

/* The same labels, with each walker's lifted and put down part of the way along its path. */
static struct labels in_mid_walk(const struct labels *at_rest, const struct walkers *walkers,
                                 int progress)
{
    struct labels labels = labels_for(at_rest->plan);

    for (int i = 0; i < at_rest->all.count; i++) {
        const struct label label = at_rest->all.items[i];
        bool is_walking = false;
        for (int k = 0; k < walkers->count; k++)
            is_walking |= walkers->items[k].who == label.who;
        if (!is_walking)
            labels_place(&labels, label, label.box, box_centre(label.box));
    }
    for (int k = 0; k < walkers->count; k++) {
        const struct label *label = labels_find(at_rest, walkers->items[k].who);
        if (label)
            labels_place_near(&labels, *label, path_point(&walkers->items[k].path, progress));
    }
    return labels;
}

/* The followed character's way through the scene, as far as it is given, with numbered stops. */
static void draw_route(const struct view *view, const struct staging *staging,
                       struct labels *labels)
{
    const struct scene *scene = view_scene(view);
    const struct pen pen = PEN(view->colours[view->filter.followed], 0);
    const struct plan *plan = labels->plan;
    int stops = 0;

    FOR_MOVEMENTS (movement, staging, scene->first_beat,
                   scene->first_beat + scene->beat_count - 1) {
        struct path path = {0};
        if (movement->who != view->filter.followed || !movement->route.count ||
            !is_walked(view->play, movement))
            continue;
        path_add_movement(&path, plan, view->play, movement);
        const char *number = arena_printf(SCRATCH(plan->pane), "%d", ++stops);
        labels_place_near(labels, (struct label){NONE, number, pen, {0}},
                          path_point(&path, WALK_DONE));
        path_draw_trail(&path, labels, WALK_DONE, pen, TRAIL_WHOLE);
    }
}

/* The move that Enter would record. */
static void draw_marker(const struct view *view, struct labels *labels)
{
    const struct plan *plan = labels->plan;
    const struct marker *marker = &view->recording.marker;
    const struct label *figure =
        marker->starts_off ? NULL : labels_find(labels, view->recording.who);
    const struct point inside = box_centre(plan_area(plan, marker->area));
    const struct point point = marker->in_wing ? plan_wing(plan, marker->area, inside) : inside;
    const struct pen pen = PEN(view->colours[view->recording.who], STYLE_BOLD);
    struct path path = {0};

    if (figure && !marker->has_moved)
        return;
    if (figure)
        path_add(&path, plan, box_centre(figure->box));
    else if (marker->waypoint_count)
        path_add(&path, plan, plan_wing(plan, marker->waypoints[0], inside));
    for (int i = 0; i < marker->waypoint_count; i++)
        path_add(&path, plan, box_centre(plan_area(plan, marker->waypoints[i])));
    path_add(&path, plan, inside);
    path_add(&path, plan, point);
    labels_place_near(labels, (struct label){NONE, " ◆ ", pen_styled(pen, STYLE_REVERSE), {0}},
                      point);
    path_draw_trail(&path, labels, WALK_DONE, pen, TRAIL_WHOLE);
}

static void add_to_wall(struct labels *labels, int y, int x, const char *text, struct pen pen)
{
    const struct box floor = labels->plan->floor;
    const char *padded = arena_printf(SCRATCH(labels->plan->pane), " %s ", text);

    labels_place(labels, (struct label){NONE, padded, pen, {0}},
                 (struct box){floor.x + 1, y, floor.width - 2, 1}, (struct point){x, y});
}

static void add_side_caption(struct labels *labels, enum area side, const char *word)
{
    const struct plan *plan = labels->plan;
    const struct point wing = plan_wing(plan, side, (struct point){0});

    if (plan_offstage(plan, wing).width >= text_width("stage")) {
        labels_caption(labels, "stage", (struct point){wing.x, 0}, PEN_FAINT);
        labels_caption(labels, word, (struct point){wing.x, 1}, PEN_FAINT);
    }
}

static void add_captions(const struct figures *figures, struct labels *labels, const char *title,
                         bool has_guessed_way)
{
    const struct plan *plan = labels->plan;
    const struct box floor = plan->floor;
    const int bottom = floor.y + floor.height;
    const int middle = box_centre(floor).x;

    if (title)
        add_to_wall(labels, 0, 0, title, PEN_BOLD);
    if (figures->folded)
        add_to_wall(labels, bottom, 0,
                    arena_printf(SCRATCH(plan->pane), "+%d more", figures->folded), PEN_BOLD);
    if (figures->vague || figures->placed < figures->stage->count)
        add_to_wall(labels, plan->flipped ? bottom : 0, plan->pane.width,
                    figures->vague ? "~ no place" : "no places", PEN_FAINT);
    else if (has_guessed_way)
        add_to_wall(labels, plan->flipped ? bottom : 0, plan->pane.width, "no side given",
                    PEN_FAINT);
    add_to_wall(labels, plan_area(plan, AREA_ABOVE).y, middle, "upstage", PEN_FAINT);
    add_to_wall(labels, plan_area(plan, AREA_BELOW).y, middle, "audience", PEN_FAINT);
    add_side_caption(labels, AREA_R, "right");
    add_side_caption(labels, AREA_L, "left");
}

/* With no place given for anyone, the codes are left off, lest the spots be read as blocking. */
static bool wants_area_codes(const struct figures *figures, struct picture picture)
{
    const bool is_empty = !picture.tableau->after.count && !picture.tableau->before.count;

    return figures->crowding == CROWDING_NONE &&
           (figures->placed || is_empty || figures->view->recording.is_on || picture.has_ghosts);
}

static void draw_area_codes(const struct labels *labels)
{
    struct labels codes = labels_around(labels);

    for (enum area area = AREA_UR; area <= AREA_DL; area++) {
        const struct box box = plan_area(labels->plan, area);
        const struct point centre = box_centre(box);
        labels_caption(&codes, area_code(area),
                       (struct point){centre.x, max_int(box.y, centre.y - 1)}, PEN_FAINT);
    }
    labels_draw(&codes);
}

static void add_ghosts(struct figures *figures, const struct stage *other)
{
    for (int i = 0; i < other->count; i++)
        if (stages_differ_in(figures->stage, other, other->figures[i].who))
            figures_add_ghost(figures, &other->figures[i]);
}

void stage_pane_draw(const struct view *view, struct pane pane, struct picture picture)
{
    const struct tableau *tableau = picture.tableau;
    const struct plan plan = plan_for(pane, view->is_flipped);
    struct figures figures = figures_arrange(view, &plan, &tableau->after, picture.other);
    struct walkers walkers = {0};

    find_walkers(&walkers, tableau, &figures);
    if (picture.has_ghosts)
        add_ghosts(&figures, picture.other);
    struct labels labels = view->walk < WALK_DONE
                               ? in_mid_walk(&figures.labels, &walkers, view->walk)
                               : figures.labels;

    plan_draw(&plan);
    add_captions(&figures, &labels, picture.title, walkers.has_guessed_way);
    if (view->filter.followed != NONE)
        draw_route(view, tableau->staging, &labels);
    for (int i = 0; i < walkers.count; i++)
        path_draw_trail(&walkers.items[i].path, &labels, view->walk,
                        PEN(view->colours[walkers.items[i].who], STYLE_BOLD),
                        walkers.count <= MOST_FAINT_TRAILS ? TRAIL_WHOLE : TRAIL_WITHOUT_GUESSES);
    if (view->recording.is_on && tableau == &view->shown)
        draw_marker(view, &labels);
    if (wants_area_codes(&figures, picture))
        draw_area_codes(&labels);
    labels_draw(&labels);
}

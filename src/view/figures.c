#include "view/figures.h"

#include <string.h>

#include "staging/cue.h"

enum { SHORTEST_NAME = 6, USUAL_NAME = 14 };

/* The digits that a name ends in, up to so many. */
static const char *final_digits(const char *name, int most)
{
    const char *digits = name + strlen(name);

    for (; most > 0 && digits > name && digits[-1] >= '0' && digits[-1] <= '9'; most--)
        digits--;
    return digits;
}

/* A number at the end is kept, since it is all that tells Guard 11 from Guard 12. */
static const char *short_name(const struct figures *figures, int who)
{
    const char *name = figures->view->play->cast.items[who].name;

    if (text_width(name) <= figures->name_width)
        return name;

    const char *number = final_digits(name, figures->name_width / 2);
    int length = (int)start_that_fits(name, figures->name_width - text_width(number) - 1).length;
    while (length && name[length - 1] == ' ')
        length--;
    return arena_printf(SCRATCH(figures->labels.plan->pane), "%.*s…%s", length, name, number);
}

/* A name may stray half an area to either side before it has to look further afield. */
static bool stand(struct figures *figures, struct label label, struct place place, int spot)
{
    const struct plan *plan = figures->labels.plan;
    const struct box floor = plan->floor;
    const struct point point = figures->crowding && !place_is_given(place)
                                   ? (struct point){floor.x, floor.y + spot % floor.height}
                                   : plan_place(plan, figures->view->play, place, spot);
    struct box zone = plan_area(plan, place.area);

    zone.width = min_int(floor.width, max_int(2 * zone.width, text_width(label.text)));
    zone.x = clamp_int(point.x - zone.width / 2, floor.x, floor.x + floor.width - zone.width);
    return labels_place(&figures->labels, label, zone, point) ||
           labels_place(&figures->labels, label, floor, point);
}

/* In a shallow area it takes the row of the code; else it stands just below the figures. */
static void add_set_piece(struct figures *figures, const struct landmark *landmark)
{
    const struct plan *plan = figures->labels.plan;
    const struct place place = {landmark->area, landmark};
    const struct box box = plan_area(plan, landmark->area);
    struct point point = plan_place(plan, figures->view->play, place, 0);
    const char *text =
        arena_printf(SCRATCH(plan->pane), "[%s%s]", landmark->label, landmark->area ? "" : "~");

    if (box.height > 1)
        point.y += box.height > 3 ? 1 : -1;
    labels_place(&figures->labels, (struct label){NONE, text, PEN_FAINT, {0}},
                 area_on_floor(landmark->area) ? plan->floor : box, point);
}

static bool is_visited_in_scene(const struct view *view, const struct landmark *landmark)
{
    const struct scene *scene = view_scene(view);
    const int last = scene->first_beat + scene->beat_count - 1;

    FOR_MOVEMENTS (movement, view->shown.staging, scene->first_beat, last)
        for (int i = 0; i < movement->route.count; i++)
            if (movement->route.places[i].landmark == landmark)
                return true;
    return false;
}

/* A named place without an area is drawn only in the scenes that use it. */
static void add_set_pieces(struct figures *figures)
{
    const struct landmarks *landmarks = &figures->view->play->landmarks;
    const struct box floor = figures->labels.plan->floor;
    const int most = floor.width * floor.height / (2 * USUAL_NAME);

    for (int i = 0; i < landmarks->all.count && figures->labels.all.count < most; i++) {
        const struct landmark *landmark = landmarks->all.items[i];
        if (landmark->area ? landmark->origin == LANDMARK_SET_PIECE
                           : landmark->is_used && is_visited_in_scene(figures->view, landmark))
            add_set_piece(figures, landmark);
    }
}

/* The speaker stands out; while recording, the figure in hand does. */
static bool stands_out(const struct view *view, int who)
{
    if (view->recording.is_on)
        return who == view->recording.who;
    return view_beat(view)->kind == BEAT_SPEECH &&
           indexes_have(play_speakers(view->play, view_beat(view)), who);
}

static const char *place_suffix(const struct figures *figures, struct place place)
{
    if (place.area == AREA_ABOVE)
        return " (above)";
    if (place.area == AREA_BELOW)
        return " (below)";
    return place_is_given(place) || !figures->placed ? "" : "~";
}

static void add_figure(struct figures *figures, const struct figure *figure)
{
    const struct view *view = figures->view;
    const int who = figure->who;
    const bool differs = figures->other && stages_differ_in(figures->stage, figures->other, who);
    const unsigned style = STYLE_BOLD | (stands_out(view, who) ? STYLE_REVERSE : 0) |
                           (who == view->filter.followed ? STYLE_UNDERLINE : 0);
    const char *text = arena_printf(SCRATCH(figures->labels.plan->pane), "%s%s%s%s",
                                    basis_mark(figure->basis), short_name(figures, who),
                                    place_suffix(figures, figure->place), differs ? "≠" : "");
    const struct label label = {who, text, pen_styled(view_pen(view, who), style), {0}};
    const struct box floor = figures->labels.plan->floor;
    const bool is_hopeless = figures->folded > floor.height;

    if (is_hopeless || !stand(figures, label, figure->place, figure->spot))
        figures->folded++;
}

enum turn { TURN_PROMINENT, TURN_PLACED, TURN_UNPLACED, TURN_COUNT };

static enum turn turn_of(const struct figures *figures, const struct figure *figure)
{
    const struct view *view = figures->view;

    if (figures->crowding == CROWDING_FOLDED &&
        (stands_out(view, figure->who) || figure->who == view->filter.followed))
        return TURN_PROMINENT;
    return place_is_given(figure->place) ? TURN_PLACED : TURN_UNPLACED;
}

static void arrange(struct figures *figures, const struct plan *plan)
{
    const struct stage *stage = figures->stage;

    figures->labels = labels_for(plan);
    figures->folded = 0;
    if (plan->floor.height > AREA_ROWS)
        add_set_pieces(figures);
    for (enum turn turn = 0; turn < TURN_COUNT; turn++)
        for (int i = 0; i < stage->count; i++)
            if (turn_of(figures, &stage->figures[i]) == turn)
                add_figure(figures, &stage->figures[i]);
}

/* A name's share of the floor, less a fifth for what packing wastes, a mark and a gap. */
static int crowded_name_width(const struct figures *figures, struct box floor)
{
    const int share = floor.width * floor.height / max_int(1, figures->stage->count);

    return clamp_int(share * 4 / 5 - 2, SHORTEST_NAME, figures->name_width);
}

struct figures figures_arrange(const struct view *view, const struct plan *plan,
                               const struct stage *stage, const struct stage *other)
{
    struct figures figures = {.view = view, .stage = stage, .other = other};

    figures.name_width = max_int(USUAL_NAME, plan->floor.width / 4);
    for (int i = 0; i < stage->count; i++)
        figures.placed += place_is_given(stage->figures[i].place);
    figures.vague = figures.placed ? stage->count - figures.placed : 0;
    arrange(&figures, plan);
    while (figures.folded && figures.crowding < CROWDING_FOLDED) {
        figures.crowding++;
        if (figures.crowding == CROWDING_SHORTENED)
            figures.name_width = crowded_name_width(&figures, plan->floor);
        arrange(&figures, plan);
    }
    return figures;
}

void figures_add_ghost(struct figures *figures, const struct figure *figure)
{
    const char *text =
        arena_printf(SCRATCH(figures->labels.plan->pane), "(%s%s)",
                     short_name(figures, figure->who), place_is_given(figure->place) ? "" : "~");
    const struct pen pen = pen_styled(view_pen(figures->view, figure->who), STYLE_ITALIC);

    figures->vague += !place_is_given(figure->place);
    if (!figures->folded)
        stand(figures, (struct label){NONE, text, pen, {0}}, figure->place, figure->spot);
}

void figures_add_departed(struct figures *figures, int who, struct point point)
{
    const struct pen pen = pen_styled(view_pen(figures->view, who), STYLE_ITALIC);

    labels_place(&figures->labels, (struct label){who, short_name(figures, who), pen, {0}},
                 plan_offstage(figures->labels.plan, point), point);
}

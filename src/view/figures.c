#include "view/figures.h"

#include "plan/furniture.h"
#include "plan/names.h"
#include "plan/spots.h"
#include "staging/scenery.h"
#include "view/trail.h"

enum { MOST_VOICES = 3 };

struct indexes figures_prominent(const struct view *view)
{
    if (view->recording.is_on)
        return (struct indexes){&view->recording.who, 1};
    if (view->settling.is_on)
        return (struct indexes){&view->settling.who, 1};
    return view_beat(view)->kind == BEAT_SPEECH ? play_speakers(view->play, view_beat(view))
                                                : (struct indexes){0};
}

static void add_name(const struct view *view, struct labels *labels, const struct name *name,
                     bool is_walking)
{
    const int who = name->figure->who;
    const unsigned style = (name->is_old || name->figure->pose == POSE_DEAD ? 0 : STYLE_BOLD) |
                           (indexes_have(figures_prominent(view), who) ? STYLE_REVERSE : 0) |
                           (who == view->filter.followed ? STYLE_UNDERLINE : 0);
    const char *text = arena_printf(SCRATCH(labels->pane), "%s%s%s",
                                    basis_mark(name->figure->basis), name->text, name->signs);

    labels_add(labels,
               (struct label){who, text, pen_styled(view_pen(view, who), style), name->box});
    /* Nobody sits until they have arrived. */
    if (is_walking)
        return;

    struct label note = {NONE, name->note, view_pen(view, who), name->note_box};
    if (name_note_follows(name)) {
        note.text = arena_printf(SCRATCH(labels->pane), " %s", name->note);
        note.box = (struct box){note.box.x - 1, note.box.y, note.box.width + 1, 1};
    }
    labels_add(labels, note);
}

static struct pen quiet_pen(const struct view *view, int who)
{
    return pen_styled(view_pen(view, who), STYLE_ITALIC);
}

void figures_add(const struct view *view, struct labels *labels, const struct walks *walks)
{
    const struct plan *plan = labels->plan;

    for (int i = 0; i < plan->sight.stage->count; i++) {
        bool has_walk = false;
        for (int k = 0; k < walks->all.count; k++)
            has_walk |= walks->all.items[k].who == plan->sight.stage->figures[i].who;
        if (plan->names[i].box.width)
            add_name(view, labels, &plan->names[i], has_walk && view->walk < WALK_DONE);
    }
    for (int i = 0; i < walks->all.count; i++) {
        const struct walk *walk = &walks->all.items[i];
        if (walk->departed.width)
            labels_add(labels, (struct label){walk->who, plan_short_name(plan, walk->who),
                                              quiet_pen(view, walk->who), .box = walk->departed});
    }
}

static void add_ghost(struct labels *labels, const char *name, enum area area, struct pen pen)
{
    const struct plan *plan = labels->plan;
    const char *text = arena_printf(plan->arena, "(%s%s)", name, area ? "" : "~");
    const struct box box = floor_area(&plan->floor, area);

    labels_place(labels, (struct label){NONE, text, .pen = pen},
                 area_on_floor(area) ? plan->floor.boards : box,
                 area ? box_centre(box) : spot_in_the_open(plan, text_width(text)));
}

void figures_add_ghosts(const struct view *view, struct labels *labels, const struct stage *other,
                        const struct set *set)
{
    const struct plan *plan = labels->plan;

    for (int i = 0; !plan->folded && i < other->count; i++) {
        const struct figure *figure = &other->figures[i];
        const struct figure *own = stage_figure(plan->sight.stage, figure->who);
        if (!own || !place_equal(own->place, figure->place))
            add_ghost(labels, plan_short_name(plan, figure->who), figure->place.area,
                      quiet_pen(view, figure->who));
    }
    for (int i = 0; set && i < set->count; i++)
        if (set->pieces[i]->area && sets_differ_in(plan->set, set->pieces[i]))
            add_ghost(labels, set->pieces[i]->name, set->pieces[i]->area,
                      PEN(COLOUR_FAINT, STYLE_ITALIC));
}

/* A direction within a speech shows what it does to the words after it. */
static int spoken_beat(const struct view *view)
{
    const struct beat *beats = view->play->beats.items;
    int beat = view->beat;

    while (beats[beat].kind != BEAT_SPEECH && beats[beat].speech != NONE &&
           beat + 1 < view->play->beats.count && beats[beat + 1].speech == beats[beat].speech)
        beat++;
    return beat;
}

static bool add_tag(struct labels *labels, const struct name *name, const char *text,
                    struct pen pen)
{
    const struct plan *plan = labels->plan;
    struct box box = name->box;

    if (name_note_follows(name))
        box.width += 1 + name->note_box.width;

    const struct label label = {
        NONE, text, pen,
        space_find_beside(&plan->space, box, text_width(text), plan->floor.boards)};
    labels_add(labels, label);
    return label.box.width ||
           labels_place(labels, label,
                        box_within(box_grown(box, text_width(text) + 1, 2), plan->floor.boards),
                        box_centre(box));
}

static const char *words_of(const struct plan *plan, struct address address)
{
    const struct indexes whom = address.to_whom;

    if (!whom.count)
        return "‹aside›";
    return arena_printf(plan->arena, "‹%sto %s%s›", address.is_aside ? "aside " : "",
                        plan_short_name(plan, whom.items[0]),
                        whom.count > 1 ? arena_printf(plan->arena, " +%d", whom.count - 1) : "");
}

/* Where the words say; else by the way that they last left, if that was in this scene. */
static struct point where_off(const struct plan *plan, int who, int beat)
{
    const struct staging *staging = plan->sight.staging;
    const struct play *play = staging->play;
    const struct address address = staging_address(staging, beat);
    const struct fitting *door = furniture_find(plan, address.door);
    const bool is_told = door || address.from;
    enum area area = address.from;

    FOR_MOVEMENTS (each, staging, play->scenes.items[play->beats.items[beat].scene].first_beat,
                   beat) {
        if (each->who == who && !is_told) {
            area = each->route.count ? movement_destination(each).area : AREA_NONE;
            door = furniture_find(plan, each->door);
        }
    }
    if (door && fitting_is_in_wall(door))
        return box_centre(door->box);
    return plan_wing(plan, area, (struct point){0, box_centre(plan->floor.boards).y});
}

static void add_voice(const struct view *view, struct labels *labels, int who, int beat)
{
    const struct plan *plan = labels->plan;
    const struct point at = where_off(plan, who, beat);
    const struct box zone = floor_offstage(&plan->floor, at);
    const struct pen pen = quiet_pen(view, who);
    const char *name = plan_short_name(plan, who);
    const bool is_one_line = zone.width >= text_width(name) + text_width(" ‹off›");
    struct label label = {NONE, is_one_line ? arena_printf(plan->arena, "%s ‹off›", name) : name,
                          .pen = pen_styled(pen, STYLE_REVERSE)};
    const int width = min_int(zone.width, max_int(text_width(label.text), text_width("‹off›")));

    /* Behind a door in the back wall, it takes the place of that door's label. */
    const bool is_in_wall = zone.height == 1;
    label.box =
        space_find(&plan->space, (struct wish){width, is_one_line || is_in_wall ? 1 : 2, zone, at,
                                               is_in_wall ? USE_WORDS : USE_DRAWN});
    label.box.height = 1;
    labels_add(labels, label);
    label.box.y++;
    if (!is_one_line && !is_in_wall)
        labels_add(labels, (struct label){NONE, "‹off›", pen, .box = label.box});
}

void figures_add_speech(const struct view *view, struct labels *labels)
{
    const struct plan *plan = labels->plan;
    const int beat = spoken_beat(view);
    const struct address address = staging_address(plan->sight.staging, beat);
    const struct indexes speakers = play_speakers(view->play, &view->play->beats.items[beat]);
    bool wants_tag = address.to_whom.count || address.is_aside;

    for (int i = 0; i < min_int(speakers.count, MOST_VOICES); i++) {
        const int who = speakers.items[i];
        const struct name *name = plan_name(plan, who);
        if (address.is_off && !stage_figure(plan->sight.stage, who))
            add_voice(view, labels, who, beat);
        else if (name && wants_tag)
            wants_tag = !add_tag(labels, name, words_of(plan, address), quiet_pen(view, who));
    }
}

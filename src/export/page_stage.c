/* Ground plans in SVG, as the audience sees the stage: the set, who is where, and who has moved. */
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "export/page_plan.h"
#include "plan/furniture.h"
#include "plan/names.h"
#include "plan/walks.h"
#include "staging/scenery.h"

/* In cells: beside the script, and at the head of a scene. */
enum { WIDTH = 66, HEIGHT = 17, HEAD_WIDTH = 104, HEAD_HEIGHT = 23 };
enum { DOT = 4, CLEARANCE = 3 };

static void open_svg(const struct page *page, const char *kind, const struct floor *floor,
                     const char *label)
{
    const struct box sheet = box_grown(page_box(floor->sheet), -PLAN_COLUMN, PLAN_ROW);

    page_print(page, "<svg class='%s' viewBox='%d %d %d %d' role='img' aria-label='%s'>", kind,
               sheet.x, sheet.y + PLAN_ROW / 4, sheet.width, sheet.height - PLAN_ROW / 4, label);
}

/* A set is written out once, and referred to for as long as it stays. */
static void print_set(struct page *page, const struct plan *plan)
{
    if (!plan->fittings.count)
        return;
    if (page->drawn.set == plan->set && page->drawn.crowding == (int)plan->crowding) {
        page_print(page, "<use href='#set-%d'/>", page->drawn.count);
        return;
    }
    page->drawn.set = plan->set;
    page->drawn.crowding = (int)plan->crowding;
    page_print(page, "<g id='set-%d'>", ++page->drawn.count);
    page_print_scenery(page, plan);
    page_print(page, "</g>");
}

/* Where a line that runs from a point to the middle of a name meets the edge of that name. */
static struct point short_of(struct box name, struct point from)
{
    const struct box box = box_grown(page_box(name), CLEARANCE, CLEARANCE / 2);
    const struct point to = box_centre(box);
    const int across = abs(from.x - to.x);
    const int down = abs(from.y - to.y);

    if (box_holds(box, from))
        return from;
    if (across * box.height > down * box.width)
        return (struct point){to.x + (from.x - to.x) * box.width / (2 * across),
                              to.y + (from.y - to.y) * box.width / (2 * across)};
    return (struct point){to.x + (from.x - to.x) * box.height / (2 * down),
                          to.y + (from.y - to.y) * box.height / (2 * down)};
}

/* Each leg is a line of its own, since some may be guesses. */
static void print_walk(const struct page *page, const struct plan *plan, const struct walk *walk)
{
    const struct waypoint *waypoints = walk->path.waypoints.items;
    const struct name *name = plan_name(plan, walk->who);
    const struct box goal = name ? name->box : walk->departed;
    const int colour = page->tokens[walk->who].colour;
    /* One who leaves stops at the wall, and one who enters starts there. */
    const int first = !box_holds(box_grown(plan->floor.boards, 1, 1), waypoints[0].point);
    int last = walk->path.waypoints.count - 1;

    while (!name && last > first + 1 && !box_holds(plan->floor.boards, waypoints[last - 1].point))
        last--;
    if (last <= first)
        return;

    struct point from = page_point(waypoints[first].point);
    page_print(page, "<circle class='start c%d' cx='%d' cy='%d' r='2'/>", colour, from.x, from.y);
    for (int i = first + 1; i <= last; i++) {
        const struct point next = page_point(waypoints[i].point);
        const struct point to =
            i == last && box_holds(goal, waypoints[i].point) ? short_of(goal, from) : next;
        page_print(page, "<path class='walk c%d %s' d='M%d %dL%d %d'", colour,
                   waypoints[i].is_guess ? "guessed"
                   : walk->is_encoded    ? "encoded"
                                         : "inferred",
                   from.x, from.y, to.x, to.y);
        if (i == last && (to.x != from.x || to.y != from.y))
            page_print(page, " marker-end='url(#head%d)'", colour);
        page_print(page, "/>");
        from = to;
    }
}

static const char *class_of(enum basis basis)
{
    if (basis_is_encoded(basis))
        return "";
    return basis == BASIS_TEXT ? " read" : " assumed";
}

static void print_name(const struct page *page, const struct name *name)
{
    const int who = name->figure->who;
    const struct box box = page_box(name->box);
    const struct box note = page_box(name->note_box);

    page_print(page, "<g class='piece c%d%s%s%s%s' transform='translate(%d %d)'>",
               page->tokens[who].colour, class_of(name->figure->basis),
               name->figure->place.area ? "" : " unplaced", name->is_old ? " old" : "",
               line_up_names(&page->handout->line_up, who) ? " me" : "", box.x + DOT - 1,
               box_centre(box).y);
    page_print(page, "<title>%s</title><circle r='%d'/><text x='%d'>%s%s",
               page->play->cast.items[who].name, DOT, DOT + 2, name->text, name->signs);
    /* The areas are always drawn here, so no spot must pass for one. */
    if (!name->figure->place.area && !strchr(name->signs, '~'))
        page_print(page, "~");
    if (name_note_follows(name))
        page_print(page, "<tspan> %s</tspan>", name->note);
    else if (name->note_box.width)
        page_print(page, "<tspan x='%d' y='%d'>%s</tspan>", note.x - box.x, note.y - box.y,
                   name->note);
    page_print(page, "</text></g>");
}

static void print_departed(const struct page *page, const struct plan *plan,
                           const struct walk *walk)
{
    struct point at = box_centre(page_box(walk->departed));
    const struct point inwards = floor_inwards(&plan->floor, box_centre(walk->departed));

    at.y -= inwards.y * PLAN_ROW / 2;
    page_print(page, "<text class='left c%d' x='%d' y='%d'>%s</text>",
               page->tokens[walk->who].colour, at.x, at.y,
               plan_shortened(plan->arena, plan_short_name(plan, walk->who), walk->departed.width));
}

void page_print_stage(struct page *page, const struct stage *after, int first, int last)
{
    struct arena arena = {0};
    const struct sight sight = {page->handout->staging,
                                first,
                                last,
                                after,
                                .prominent = page->handout->line_up.roles,
                                NONE};
    struct plan plan = plan_of(&arena, floor_for(WIDTH, HEIGHT, false), sight);
    const struct walks walks = walks_of(&plan);

    open_svg(page, "stage", &plan.floor, "Stage chart");
    page_print(page, "<use href='#floor'/>");
    print_set(page, &plan);
    for (int i = 0; i < walks.all.count; i++) {
        print_walk(page, &plan, &walks.all.items[i]);
        if (walks.all.items[i].departed.width)
            print_departed(page, &plan, &walks.all.items[i]);
    }
    for (int i = 0; i < after->count; i++)
        if (plan.names[i].box.width)
            print_name(page, &plan.names[i]);
    page_print(page, "</svg>");
    if (plan.folded)
        page_print(page, "<figcaption>and %d more</figcaption>", plan.folded);
    arena_free(&arena);
}

static void print_pieces(const struct page *page, const struct set *set, bool has_area,
                         const char *lead)
{
    int count = 0;

    for (int i = 0; i < set->count; i++) {
        const struct set_piece *piece = set->pieces[i];
        if ((piece->area != AREA_NONE) != has_area)
            continue;
        if (count++)
            page_print(page, ", ");
        else
            page_print(page, "<b>%s</b> ", lead);
        page_print(page, "<bdi>%s</bdi>", piece->name);
        if (piece->leads_to)
            page_print(page, " (<bdi>%s</bdi>)", piece->leads_to);
        if (has_area)
            page_print(page, " <abbr>%s %s</abbr>", area_code(piece->area),
                       piece->is_encoded ? "●" : "○");
    }
    page_print(page, "%s", count ? ". " : "");
}

/* A scene that goes on in the same set has only its list. */
void page_print_set(struct page *page, int scene)
{
    const struct set *set = staging_scene_set(page->handout->staging, scene);
    struct arena arena = {0};
    const struct plan plan = plan_of_set(&arena, floor_for(HEAD_WIDTH, HEAD_HEIGHT, false), set);
    const bool is_new = set != page->drawn.at_head || page->play->scenes.items[scene].opens_act;

    if (set->count) {
        page_print(page, "<div class='setting'>");
        if (plan.fittings.count && is_new) {
            open_svg(page, "ground", &plan.floor, "Ground plan");
            page_print_floor(page, &plan.floor);
            page_print_scenery(page, &plan);
            page_print(page, "</svg>");
        }
        page_print(page, "<p>");
        print_pieces(page, set, true, is_new ? "Set:" : "Set, as before:");
        print_pieces(page, set, false, "No place given:");
        page_print(page, "</p></div>\n");
    }
    page->drawn.at_head = set;
    arena_free(&arena);
}

void page_print_stage_parts(const struct page *page)
{
    const struct floor floor = floor_for(WIDTH, HEIGHT, false);

    page_print(page, "<svg class='parts' aria-hidden='true'><defs><g id='floor'>");
    page_print_floor(page, &floor);
    page_print(page, "</g>");
    for (int i = 0; i < PAGE_COLOURS; i++)
        page_print(page,
                   "<marker id='head%d' class='c%d' markerUnits='userSpaceOnUse' orient='auto' "
                   "overflow='visible'><path d='M1 0L-6 3V-3Z' fill='currentColor'/></marker>",
                   i, i);
    page_print(page, "</defs></svg>\n");
}

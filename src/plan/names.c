#include "plan/names.h"

#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "plan/furniture.h"
#include "staging/differences.h"

enum { SPEECHES_UNTIL_OLD = 20, LONGEST_NOTE = 10 };

/* The digits that a name ends in, up to so many. */
static const char *final_digits(const char *name, int most)
{
    const char *digits = name + strlen(name);

    for (; most > 0 && digits > name && digits[-1] >= '0' && digits[-1] <= '9'; most--)
        digits--;
    return digits;
}

static bool has_words_of(const char *name, const char *other, struct arena *arena)
{
    struct slice word;
    int count = 0;

    for (const char *cursor = text_key(arena, other); text_next_token(&cursor, " ", &word); count++)
        if (!text_has_word(text_key(arena, name), arena_substring(arena, word.start, word.length)))
            return false;
    return count > 0;
}

/* The longest of the script's other names for them that fits, and is part of this one; or NULL. */
static const char *shorter_form(const struct plan *plan, const struct character *character)
{
    const char *best = NULL;

    for (int i = 0; i < character->names.count; i++) {
        char *form = text_uncapitalised(plan->arena, character->names.items[i]);
        form[strcspn(form, ".,:")] = '\0';
        if (text_width(form) <= plan->name_width && (!best || strlen(form) > strlen(best)) &&
            has_words_of(character->name, form, plan->arena))
            best = form;
    }
    return best;
}

/* A number at the end is kept, since it is all that tells Guard 11 from Guard 12. */
static const char *shortened(const struct plan *plan, int who)
{
    const struct character *character = &plan->sight.staging->play->cast.items[who];
    const char *number = final_digits(character->name, plan->name_width / 2);
    const char *form = *number ? NULL : shorter_form(plan, character);

    if (form)
        return form;
    return arena_printf(
        plan->arena, "%s%s",
        plan_shortened(plan->arena, character->name, plan->name_width - text_width(number)),
        number);
}

const char *plan_short_name(const struct plan *plan, int who)
{
    const char *name = plan->sight.staging->play->cast.items[who].name;

    if (!plan->short_names[who])
        plan->short_names[who] = text_width(name) <= plan->name_width ? name : shortened(plan, who);
    return plan->short_names[who];
}

/* What the spot cannot show: a level, or a place that is nowhere on the plan. */
static const char *whereabouts_of(const struct plan *plan, const struct figure *figure)
{
    if (figure->place.area == AREA_ABOVE || figure->place.area == AREA_BELOW)
        return area_code(figure->place.area);
    if (figure->place.area || plan->crowding >= CROWDING_RANKS)
        return NULL;
    if (figure->piece)
        return plan_shortened(plan->arena, figure->piece->name, LONGEST_NOTE);
    return figure->place.landmark
               ? plan_shortened(plan->arena, figure->place.landmark->label, LONGEST_NOTE)
               : NULL;
}

const char *name_pose_word(enum pose pose)
{
    static const char *const words[POSE_COUNT] = {
        [POSE_SITTING] = "sits",  [POSE_KNEELING] = "kneels", [POSE_LYING] = "lies",
        [POSE_HIDDEN] = "hidden", [POSE_DEAD] = "dead",
    };

    return words[pose];
}

static const char *note_of(const struct plan *plan, const struct figure *figure, bool is_on_seat)
{
    const bool is_spared = plan->crowding >= CROWDING_SHORTENED
                               ? figure->pose < POSE_HIDDEN
                               : is_on_seat && figure->pose == POSE_SITTING;
    const char *pose = is_spared ? NULL : name_pose_word(figure->pose);
    const char *where = whereabouts_of(plan, figure);

    if (pose && where)
        return arena_printf(plan->arena, "(%s, %s)", pose, where);
    return pose || where ? arena_printf(plan->arena, "(%s)", pose ? pose : where) : "";
}

struct name name_for(const struct plan *plan, const struct figure *figure, bool is_on_seat)
{
    return (struct name){figure, plan_short_name(plan, figure->who), "",
                         .note = note_of(plan, figure, is_on_seat)};
}

static const char *facing_sign(const struct plan *plan, const struct name *name)
{
    const struct facing facing = name->figure->facing;
    const struct name *other =
        facing.is_given && facing.who != NONE ? plan_name(plan, facing.who) : NULL;
    const struct fitting *fitting =
        furniture_find(plan, set_find_landmark(plan->set, facing.place.landmark));
    struct point goal = box_centre(floor_area(&plan->floor, facing.place.area));

    if (other || fitting)
        goal = box_centre(other ? other->box : fitting->box);
    else if (!facing.place.area)
        return "";
    else if (facing.place.area == name->figure->place.area || area_is_way_off(facing.place.area))
        goal = floor_way_in(&plan->floor, facing.place.area, goal);

    const int across = goal.x - box_centre(name->box).x;
    const int down = goal.y - name->box.y;
    if (abs(across) >= 3 * abs(down))
        return across < 0 ? "◂" : "▸";
    return down < 0 ? "▴" : "▾";
}

static const char *place_sign(const struct plan *plan, const struct name *name)
{
    if (name->is_old)
        return "≈";
    return name->figure->place.area || !plan_has_places(plan) ? "" : "~";
}

void name_add_signs(const struct plan *plan, struct name *name)
{
    const struct sight *sight = &plan->sight;
    const int who = name->figure->who;

    name->is_old = figure_place_is_old(sight->staging->play, name->figure, sight->last);
    name->signs = arena_printf(
        plan->arena, "%s%s%s%s", staging_doubt(sight->staging, sight->last, who) ? "?" : "",
        place_sign(plan, name),
        sight->other && stages_differ_in(sight->stage, sight->other, who) ? "≠" : "",
        name->box.width ? facing_sign(plan, name) : "");
}

int name_width(const struct name *name)
{
    return 1 + text_width(name->text) + text_width(name->signs);
}

bool name_note_follows(const struct name *name)
{
    return name->note_box.width && name->note_box.y == name->box.y;
}

/* Blocking holds until it is changed; but a printed text tells of few of the moves in a scene. */
bool figure_place_is_old(const struct play *play, const struct figure *figure, int beat)
{
    int speeches = 0;

    if (!area_on_floor(figure->place.area) || basis_is_encoded(figure->place_basis) ||
        figure->pose >= POSE_HIDDEN)
        return false;
    for (int i = figure->place_beat + 1; i <= beat && speeches <= SPEECHES_UNTIL_OLD; i++) {
        const struct beat *each = &play->beats.items[i];
        speeches += each->speech != NONE && play->speeches.items[each->speech].first_beat == i;
    }
    return speeches > SPEECHES_UNTIL_OLD;
}

const struct name *plan_name(const struct plan *plan, int who)
{
    const int position = plan->sight.stage->positions[who];

    return position && plan->names[position - 1].box.width ? &plan->names[position - 1] : NULL;
}

bool plan_has_places(const struct plan *plan)
{
    return plan->placed || (plan->fittings.count && plan->crowding < CROWDING_RANKS);
}

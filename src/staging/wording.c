/* A movement in the words of a prompt book: "enters from hall, crosses to DL, sits". */
#include "base/text.h"
#include "staging/cue.h"

struct wording {
    struct buffer *out;
    const struct play *play;
    const struct movement *movement;
    bool is_plural;
};

static void add_verb(const struct wording *wording, const char *singular, const char *plural)
{
    buffer_add_string(wording->out, wording->is_plural ? plural : singular);
}

/* "UL" or "above" can follow a verb as it is; a sofa needs a preposition. */
static void add_place(struct buffer *out, const char *preposition, struct place place)
{
    const char *label = place_label(place);

    if (!text_equal(label, area_code(place.area)))
        buffer_printf(out, " %s", preposition);
    buffer_printf(out, " %s", label);
}

static void add_position(struct buffer *out, struct place place)
{
    if (area_on_floor(place.area))
        buffer_printf(out, " at %s", place_label(place));
    else
        add_place(out, "at", place);
}

/* A door goes by where it leads; one that leads nowhere we know, by its side too. */
static void add_way(const struct wording *wording, const char *toward, struct place place)
{
    const struct set_piece *door = wording->movement->door;

    if (door && door->leads_to)
        buffer_printf(wording->out, " %s %s", toward, door->leads_to);
    else if (door && !place.landmark)
        buffer_printf(wording->out, " by %s%s%s", door->name, place.area ? " " : "",
                      area_code(place.area));
    else if (place_is_given(place))
        add_place(wording->out, "by", place);
}

static void add_crossing(const struct wording *wording, const struct place *places, int count)
{
    for (int i = 0; i < count; i++) {
        const bool is_level = places[i].area == AREA_ABOVE || places[i].area == AREA_BELOW;
        if (i)
            buffer_add_string(wording->out, ", then");
        else if (is_level)
            add_verb(wording, "goes", "go");
        else
            add_verb(wording, "crosses", "cross");
        if (is_level)
            add_place(wording->out, "to", places[i]);
        else
            buffer_printf(wording->out, " to %s", place_label(places[i]));
    }
}

static bool ends_on_seat(const struct movement *movement)
{
    return movement->has_pose && movement->piece && piece_is_sat_on(movement->piece) &&
           (movement->pose == POSE_SITTING || movement->pose == POSE_LYING);
}

static void add_pose(const struct wording *wording)
{
    static const char *const verbs[POSE_COUNT][2] = {
        [POSE_STANDING] = {"stands", "stand"}, [POSE_SITTING] = {"sits", "sit"},
        [POSE_KNEELING] = {"kneels", "kneel"}, [POSE_LYING] = {"lies", "lie"},
        [POSE_HIDDEN] = {"hides", "hide"},     [POSE_DEAD] = {"dies", "die"},
    };
    const struct movement *movement = wording->movement;

    add_verb(wording, verbs[movement->pose][0], verbs[movement->pose][1]);
    if (ends_on_seat(movement))
        buffer_printf(wording->out, " on %s", movement->piece->name);
}

/* All that follows the first so many places of the route: the rest, the goal and the pose. */
static void add_onward(const struct wording *wording, int skipped)
{
    const struct movement *movement = wording->movement;
    const struct route route = movement->route;
    const size_t start = wording->out->length;
    const char *goal = movement->toward != NONE ? wording->play->cast.items[movement->toward].name
                       : movement->piece        ? movement->piece->name
                                                : NULL;
    const int count = movement->toward != NONE ? 0 : route.count - skipped - (goal != NULL);
    const char *comma = movement->was_on && movement->type != MOVE_ENTRANCE ? "" : ", ";

    if (count > 0) {
        buffer_add_string(wording->out, comma);
        add_crossing(wording, route.places + skipped, count);
    }
    if (goal && count > 0 && !ends_on_seat(movement)) {
        buffer_printf(wording->out, ", then to %s", goal);
    } else if (goal && !ends_on_seat(movement)) {
        buffer_add_string(wording->out, comma);
        add_verb(wording, "crosses to ", "cross to ");
        buffer_add_string(wording->out, goal);
    }
    if (movement->has_pose) {
        buffer_add_string(wording->out, wording->out->length > start ? ", " : comma);
        add_pose(wording);
    }
}

static void describe_exit(const struct wording *wording)
{
    const struct route route = wording->movement->route;

    if (route.count > 1) {
        add_crossing(wording, route.places, route.count - 1);
        buffer_add_string(wording->out, ", ");
    }
    add_verb(wording, "exits", "exit");
    add_way(wording, "to", route.count ? route.places[route.count - 1] : (struct place){0});
}

static void describe_discovery(const struct wording *wording)
{
    static const char *const states[POSE_COUNT] = {
        [POSE_STANDING] = "",    [POSE_SITTING] = " seated", [POSE_KNEELING] = " kneeling",
        [POSE_LYING] = " lying", [POSE_HIDDEN] = " hidden",  [POSE_DEAD] = " dead",
    };
    const struct movement *movement = wording->movement;
    const enum pose pose = movement->has_pose ? movement->pose : POSE_STANDING;
    const struct set_piece *piece = movement->piece ? movement->piece : movement->door;

    if (pose == POSE_STANDING)
        add_verb(wording, "is on", "are on");
    else
        add_verb(wording, "is discovered", "are discovered");
    buffer_add_string(wording->out, states[pose]);
    if (movement->toward != NONE)
        buffer_printf(wording->out, ", by %s", wording->play->cast.items[movement->toward].name);
    else if (piece)
        buffer_printf(wording->out, " %s %s", ends_on_seat(movement) ? "on" : "at", piece->name);
    else if (movement->route.count)
        add_position(wording->out, movement->route.places[0]);
}

static void describe_arrival(const struct wording *wording)
{
    const struct movement *movement = wording->movement;
    const struct route route = movement->route;
    const bool enters = movement->type == MOVE_ENTRANCE && movement->basis < BASIS_SPEECH &&
                        !movement_is_discovery(wording->play, movement);
    /* With only the place of its goal, a route names no way in. */
    const bool has_way = route.count > (movement->toward != NONE || movement->piece);

    if (!enters && route.count < 2) {
        describe_discovery(wording);
        return;
    }
    if (enters) {
        add_verb(wording, "enters", "enter");
        add_way(wording, "from", has_way ? route.places[0] : (struct place){0});
    } else {
        add_verb(wording, "is on", "are on");
        add_position(wording->out, route.places[0]);
    }
    add_onward(wording, has_way);
}

static void describe_on_stage(const struct wording *wording)
{
    const struct movement *movement = wording->movement;
    const struct facing *facing = &movement->facing;
    const struct route route = movement->route;
    const bool stays_put = route.count == 1 && !movement->piece && movement->toward == NONE &&
                           place_equal(route.places[0], movement->from);

    if (movement->is_found && movement->piece && movement->piece->beat == movement->beat) {
        add_verb(wording, "is", "are");
        buffer_printf(wording->out, " at %s", movement->piece->name);
    } else if (movement->has_pose || (movement_goes_somewhere(movement) && !stays_put)) {
        add_onward(wording, stays_put);
    } else if (stays_put) {
        add_verb(wording, "is", "are");
        add_position(wording->out, movement->from);
    } else if (facing->is_given) {
        add_verb(wording, "faces ", "face ");
        buffer_add_string(wording->out, facing->who == NONE
                                            ? place_label(facing->place)
                                            : wording->play->cast.items[facing->who].name);
    } else {
        add_verb(wording, "moves", "move");
    }
}

static void describe(const struct wording *wording)
{
    const struct movement *movement = wording->movement;
    const bool is_corrected =
        movement_is_correction(wording->play, movement) && !movement->route.count;

    if (movement_is_cut(wording->play, movement)) {
        add_verb(wording, "stays", "stay");
        buffer_add_string(wording->out, movement->was_on ? "" : " off");
    } else if (movement_is_swept_off(movement) || (is_corrected && movement->type == MOVE_EXIT)) {
        add_verb(wording, "is off", "are off");
    } else if (is_corrected) {
        add_verb(wording, "is on", "are on");
    } else if (movement->type == MOVE_EXIT && movement->basis == BASIS_SPEECH &&
               wording->play->beats.items[movement->beat].kind == BEAT_SPEECH) {
        add_verb(wording, "has gone", "have gone");
    } else if (movement->type == MOVE_EXIT) {
        describe_exit(wording);
    } else if (movement->type == MOVE_ENTRANCE || !movement->was_on) {
        describe_arrival(wording);
    } else {
        describe_on_stage(wording);
    }
}

void movement_describe(struct buffer *out, const struct play *play, const struct movement *movement)
{
    describe(&(struct wording){out, play, movement, false});
}

void movement_describe_plural(struct buffer *out, const struct play *play,
                              const struct movement *movement)
{
    describe(&(struct wording){out, play, movement, true});
}

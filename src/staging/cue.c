#include "staging/cue.h"

#include <string.h>

#include "base/text.h"

enum { CUE_COLUMNS = 44, MOST_SPEAKERS_NAMED = 3 };

const struct movement *movements_from(const struct staging *staging, int beat)
{
    if (!staging->movements.count)
        return NULL;
    return staging->movements.items + (beat < staging->play->beats.count
                                           ? staging->beats[beat].first_movement
                                           : staging->movements.count);
}

int cue_beat(const struct play *play, int beat)
{
    const int first = play->scenes.items[play->beats.items[beat].scene].first_beat;

    while (--beat >= first)
        if (play->beats.items[beat].kind == BEAT_SPEECH && *play->beats.items[beat].text)
            return beat;
    return NONE;
}

/* The last verse line or the last few words; in a script without spaces, the last characters. */
static const char *cue_start(const char *text, const char *end)
{
    const char *start = end;

    for (int width = 0; start > text && start[-1] != '\n' && width < CUE_COLUMNS;) {
        const char *previous = text_previous(text, start);
        width += text_width_n(previous, (size_t)(start - previous));
        start = previous;
    }
    if (start == text || start[-1] == '\n' || start[-1] == ' ')
        return start;
    const char *space = memchr(start, ' ', (size_t)(end - start) / 2);
    return space ? space + 1 : start;
}

void speech_describe_speakers(struct buffer *out, const struct play *play,
                              const struct speech *speech)
{
    const struct indexes who = speech->who;

    if (!who.count || (who.count > MOST_SPEAKERS_NAMED && *speech->label)) {
        buffer_add_string(out, speech->label);
        return;
    }
    for (int i = 0; i < who.count; i++) {
        if (i)
            buffer_add_string(out, i == who.count - 1 ? " and " : ", ");
        buffer_add_string(out, play->cast.items[who.items[i]].name);
    }
}

void cue_describe(struct buffer *out, const struct play *play, int beat)
{
    const int cue = cue_beat(play, beat);

    if (cue == NONE) {
        buffer_add_string(out, "start of scene");
        return;
    }
    const char *text = play->beats.items[cue].text;
    const char *end = text + strlen(text);
    while (end > text && strchr("\n ", end[-1]))
        end--;
    const char *start = cue_start(text, end);
    const size_t length = out->length;

    speech_describe_speakers(out, play, &play->speeches.items[play->beats.items[cue].speech]);
    buffer_printf(out, "%s%s%.*s", out->length > length ? ": " : "", start > text ? "…" : "",
                  (int)(end - start), start);
}

const struct movement *cue_next_entrance(const struct staging *staging, int who, int beat)
{
    FOR_MOVEMENTS (each, staging, beat + 1, staging->play->beats.count - 1)
        if (each->who == who && each->type != MOVE_EXIT && !each->was_on)
            return each;
    return NULL;
}

bool movement_is_cut(const struct play *play, const struct movement *movement)
{
    return movement->move != NONE && !movement->route.count &&
           text_equal(element_attribute(&play->moves.items[movement->move].element, "subtype"),
                      SUBTYPE_CUT);
}

/* "UL" or "above" can follow a verb as it is; a sofa needs a preposition. */
static void add_place(struct buffer *out, const char *preposition, struct place place)
{
    const char *label = place_label(place);

    if (!text_equal(label, area_code(place.area)))
        buffer_printf(out, " %s", preposition);
    buffer_printf(out, " %s", label);
}

static void add_crossing(struct buffer *out, const struct place *places, int count)
{
    for (int i = 0; i < count; i++) {
        const bool is_level = places[i].area == AREA_ABOVE || places[i].area == AREA_BELOW;
        if (i)
            buffer_add_string(out, ", then");
        else
            buffer_add_string(out, is_level ? "goes" : "crosses");
        if (is_level)
            add_place(out, "to", places[i]);
        else
            buffer_printf(out, " to %s", place_label(places[i]));
    }
}

static void describe_exit(struct buffer *out, struct route route)
{
    if (route.count > 1) {
        add_crossing(out, route.places, route.count - 1);
        buffer_add_string(out, ", ");
    }
    buffer_add_string(out, "exits");
    if (route.count)
        add_place(out, "by", route.places[route.count - 1]);
}

static void describe_arrival(struct buffer *out, const struct movement *movement)
{
    const struct route route = movement->route;
    const bool enters = movement->type == MOVE_ENTRANCE;

    buffer_add_string(out, enters ? "enters" : "is on");
    if (route.count && movement->toward == NONE) {
        if (!enters && area_on_floor(route.places[0].area))
            buffer_printf(out, " at %s", place_label(route.places[0]));
        else
            add_place(out, enters ? "by" : "at", route.places[0]);
    }
    if (route.count > 1) {
        buffer_add_string(out, ", ");
        add_crossing(out, route.places + 1, route.count - 1);
    }
}

void movement_describe(struct buffer *out, const struct play *play, const struct movement *movement)
{
    const char *goal = movement->toward == NONE ? NULL : play->cast.items[movement->toward].name;

    if (movement_is_cut(play, movement) && movement->was_on == (movement->type != MOVE_EXIT)) {
        buffer_add_string(out, movement->was_on ? "stays" : "stays off");
    } else if (movement->basis == BASIS_SCENE && movement->type == MOVE_EXIT) {
        buffer_add_string(out, "is off");
    } else if (movement->basis >= BASIS_SPEECH && !movement->route.count &&
               movement->type != MOVE_EXIT) {
        buffer_add_string(out, "is on");
    } else if (movement->type == MOVE_EXIT) {
        describe_exit(out, movement->route);
    } else if (movement->type == MOVE_ENTRANCE || !movement->was_on) {
        describe_arrival(out, movement);
        if (goal)
            buffer_printf(out, ", crosses to %s", goal);
    } else if (goal) {
        buffer_printf(out, "crosses to %s", goal);
    } else if (movement->route.count) {
        add_crossing(out, movement->route.places, movement->route.count);
    } else {
        buffer_add_string(out, "moves");
    }
}

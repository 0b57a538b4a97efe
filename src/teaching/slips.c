#include "teaching/slips.h"

#include <string.h>

#include "base/text.h"

struct findings slips_of(const struct book *book)
{
    static const struct rule_switches allowed = {
        .is_off[RULE_UNUSUAL_TYPE] = true,
        .is_off[RULE_OTHER_WING] = true,
        .is_off[RULE_UNUSED_PERFORMANCE] = true,
        .is_off[RULE_UNKNOWN_ENTITY] = true,
        .is_off[RULE_ENCODING] = true,
    };

    return findings_in_full(book, allowed);
}

/* Either side may have a '#' too many or too few, which is just the slip to be named. */
static bool element_names(const struct element *element, const char *id)
{
    static const char *const pointers[] = {"who", "toWhom", "perf", "where", "n", "corresp"};
    struct slice name;

    id += strspn(id, "#");
    for (int i = 0; i < LENGTH(pointers); i++) {
        const char *names = element_attribute(element, pointers[i]);
        while (text_next_token(&names, " #", &name))
            if (name.length == strlen(id) && text_starts_with(name.start, id))
                return true;
    }
    return false;
}

static bool beat_names(const struct play *play, const struct beat *beat, const char *id)
{
    for (int i = 0; i < beat->direction_count; i++)
        if (element_names(&play->directions.items[beat->first_direction + i].element, id))
            return true;
    for (int i = 0; i < beat->move_count; i++)
        if (element_names(&play->moves.items[beat->first_move + i].element, id))
            return true;
    return beat->speech != NONE && element_names(&play->speeches.items[beat->speech].element, id);
}

static bool span_holds(struct span outer, struct span inner)
{
    return outer.source == inner.source && outer.start <= inner.start && inner.start < outer.end;
}

static bool beat_holds(const struct play *play, const struct beat *beat, struct span span)
{
    return span_holds(beat->span, span) ||
           (beat->speech != NONE &&
            span_holds(play->speeches.items[beat->speech].element.span, span));
}

/* The id of the element that starts there, or NULL. */
static const char *id_at(const struct play *play, struct span span)
{
    for (int i = 0; i < play->anchors.count; i++) {
        const struct anchor *anchor = &play->anchors.items[i];
        if (anchor->span.source == span.source && anchor->span.start == span.start)
            return anchor->id;
    }
    return NULL;
}

const struct finding *slips_in_scene(const struct findings *slips, const struct play *play,
                                     int scene)
{
    const struct beat *beats = &play->beats.items[play->scenes.items[scene].first_beat];

    for (int i = 0; i < slips->all.count; i++) {
        const struct finding *slip = &slips->all.items[i];
        const char *id = id_at(play, slip->span);
        for (int b = 0; b < play->scenes.items[scene].beat_count; b++)
            if (beat_holds(play, &beats[b], slip->span) || (id && beat_names(play, &beats[b], id)))
                return slip;
    }
    return NULL;
}

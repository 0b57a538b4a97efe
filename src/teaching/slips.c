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

/* Markup that is misspelt makes no beat, so what lies between the scene's beats counts too. */
static bool scene_holds(const struct play *play, const struct scene *scene, struct span span)
{
    const struct beat *beats = &play->beats.items[scene->first_beat];

    for (int i = 0; i < scene->beat_count; i++) {
        struct span stretch = beats[i].span;
        if (i + 1 < scene->beat_count && beats[i + 1].span.source == stretch.source &&
            beats[i + 1].span.start > stretch.end)
            stretch.end = beats[i + 1].span.start;
        if (span_holds(stretch, span) ||
            (beats[i].speech != NONE &&
             span_holds(play->speeches.items[beats[i].speech].element.span, span)))
            return true;
    }
    return false;
}

static bool scene_names_its_holder(const struct play *play, const struct scene *scene,
                                   struct span span)
{
    for (int i = 0; i < play->anchors.count; i++) {
        const struct anchor *anchor = &play->anchors.items[i];
        if (!span_holds(anchor->span, span) ||
            (anchor->span.start != span.start && text_starts_with(anchor->element, "div")))
            continue;
        for (int beat = 0; beat < scene->beat_count; beat++)
            if (beat_names(play, &play->beats.items[scene->first_beat + beat], anchor->id))
                return true;
    }
    return false;
}

const struct finding *slips_in_scene(const struct findings *slips, const struct play *play,
                                     int scene)
{
    for (int i = 0; i < slips->all.count; i++) {
        const struct finding *slip = &slips->all.items[i];
        if (scene_holds(play, &play->scenes.items[scene], slip->span) ||
            scene_names_its_holder(play, &play->scenes.items[scene], slip->span))
            return slip;
    }
    return NULL;
}

#include "play/set_change.h"

#include <string.h>

#include "base/text.h"

bool direction_changes_set(const struct direction *direction)
{
    return text_equal(direction->types, "tech prop") &&
           text_has_word(SUBTYPE_SET " " SUBTYPE_STRIKE,
                         element_attribute(&direction->element, "subtype"));
}

struct set_change direction_set_change(const struct play *play, const struct direction *direction)
{
    const struct element *element = &direction->element;

    if (!direction_changes_set(direction))
        return (struct set_change){0};

    const char *pointer = element_attribute(element, "corresp");
    const char *code = element_attribute(element, "n");
    const struct landmark *landmark = pointer ? landmarks_find(&play->landmarks, pointer) : NULL;
    if (!landmark || landmark->origin != LANDMARK_SET_PIECE)
        return (struct set_change){0};
    if (text_has_word(SUBTYPE_STRIKE, element_attribute(element, "subtype")))
        return (struct set_change){landmark, AREA_NONE};

    const enum area area = code ? area_parse(code, strlen(code), CODES_MODERN) : AREA_NONE;
    return (struct set_change){area ? landmark : NULL, area_resolve(area, AREA_NONE)};
}

struct set_change beat_set_change(const struct play *play, int beat, int performance)
{
    const struct beat *written = &play->beats.items[beat];

    if (written->kind != BEAT_DIRECTION || !play_beat_holds(play, written, performance))
        return (struct set_change){0};
    return direction_set_change(play, &play->directions.items[written->first_direction]);
}

const char *set_change_words(struct arena *arena, struct set_change change)
{
    return change.area ? arena_printf(arena, "is set %s", area_code(change.area)) : "is struck";
}

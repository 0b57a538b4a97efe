#include "play/tech.h"

#include <string.h>

static const char other_department[] = "cue";

const char *cut_mark_name(enum cut_mark mark)
{
    return mark == CUT_START ? "start" : "end";
}

enum cut_mark beat_cut_mark(const struct play *play, int beat)
{
    const struct beat *written = &play->beats.items[beat];

    if (written->kind != BEAT_DIRECTION)
        return NO_CUT_MARK;
    const struct direction *direction = &play->directions.items[written->first_direction];
    if (!direction->has_perf || !text_equal(direction->types, "tech " TYPE_CUT))
        return NO_CUT_MARK;
    for (enum cut_mark mark = CUT_START; mark <= CUT_END; mark++)
        if (text_equal(element_attribute(&direction->element, "subtype"), cut_mark_name(mark)))
            return mark;
    return NO_CUT_MARK;
}

bool direction_is_cue(const struct direction *direction)
{
    const struct element *element = &direction->element;

    return text_has_word("tech sound", element->name) &&
           !text_has_word("block " TYPE_CUT, element_attribute(element, "type")) &&
           !text_has_word("set strike", element_attribute(element, "subtype"));
}

bool beat_is_cue(const struct play *play, int beat)
{
    const struct beat *written = &play->beats.items[beat];

    return written->kind == BEAT_DIRECTION &&
           direction_is_cue(&play->directions.items[written->first_direction]);
}

struct cue_label cue_label_of(const struct direction *cue)
{
    const char *n = element_attribute(&cue->element, "n");
    const char *space = n ? strchr(n, ' ') : NULL;
    const char *type = element_attribute(&cue->element, "type");

    if (space)
        return (struct cue_label){{n, (size_t)(space - n)}, space + 1};
    if (!type || text_equal(cue->element.name, "sound"))
        type = cue->element.name;
    return (struct cue_label){{type, strlen(type)}, n ? n : ""};
}

struct cue_label cue_label_at(const struct play *play, int beat)
{
    return cue_label_of(&play->directions.items[play->beats.items[beat].first_direction]);
}

void cue_label_describe(struct buffer *out, struct cue_label label)
{
    buffer_printf(out, "%.*s%s%s", (int)label.department.length, label.department.start,
                  *label.number ? " " : "", label.number);
}

const char *cue_type_of(const char *department)
{
    static const struct {
        const char *type;
        const char *codes;
    } departments[] = {
        {"light", "light lights LX LQ"},
        {"sound", "sound SQ SD SFX"},
        {"prop", "prop props"},
    };

    for (int i = 0; i < LENGTH(departments); i++)
        if (text_has_word(departments[i].codes, department))
            return departments[i].type;
    return other_department;
}

#include "check/anchors.h"

#include "base/text.h"

const struct anchor *anchor_named(const struct play *play, const char *id)
{
    const int index = map_get(&play->anchors_by_id, id);

    return index == NONE ? NULL : &play->anchors.items[index];
}

static bool start_tag_has(const struct play *play, struct span span, const char *part)
{
    const char *text = play->sources.items[span.source].text;

    for (uint32_t i = span.start; i < span.end && text[i] != '>'; i++)
        if (text_starts_with(text + i, part))
            return true;
    return false;
}

bool anchor_has_xml_id(const struct play *play, const struct anchor *anchor)
{
    return start_tag_has(play, anchor->span, "xml:id");
}

bool anchors_are_p5(const struct play *play)
{
    for (int i = 0; i < play->anchors.count; i++)
        if (anchor_has_xml_id(play, &play->anchors.items[i]))
            return true;
    return start_tag_has(play, play->root, "tei-c.org/ns/1.0");
}

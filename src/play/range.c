#include "play/range.h"

#include <string.h>

#include "base/text.h"
#include "play/reference.h"

enum { MOST_SCENES_SHOWN = 60 };

bool range_refuse(const struct play *play, const char *where, struct error *error)
{
    error_set(error, play->sources.items[0].path, 0, "there is no \"%s\" to start at; ", where);
    if (reference_explain(&error->message, play, where))
        return false;
    buffer_add_string(&error->message,
                      "give a line, a page, an #xml-id, end, or one of the scenes:");
    for (int i = 0; i < play->scenes.count; i++)
        if (i < MOST_SCENES_SHOWN || i == play->scenes.count - 1)
            buffer_printf(&error->message, " %s%s", i > MOST_SCENES_SHOWN ? "... " : "",
                          play->scenes.items[i].ref);
    return false;
}

/* After a page, "p34-40" needs no second "p". */
static const char *far_end(struct arena *arena, const char *first, const char *rest)
{
    const char *last = text_trimmed(arena, rest, strlen(rest));
    const bool is_page = *first == 'p' && first[1] >= '0' && first[1] <= '9';

    return is_page && *last >= '0' && *last <= '9' ? arena_printf(arena, "p%s", last) : last;
}

/* An id or a reference may have a hyphen of its own, so each is tried in turn. */
static bool find_stretch(struct arena *arena, const struct play *play, const char *item,
                         struct destination *stretch, struct error *error)
{
    const char *unknown = item;

    *stretch = reference_find(play, item);
    for (const char *dash = item; !stretch->kind && (dash = strchr(dash, '-')); dash++) {
        const char *first = text_trimmed(arena, item, (size_t)(dash - item));
        const char *last = far_end(arena, first, dash + 1);
        const struct destination from = reference_find(play, first);
        const struct destination to = reference_find(play, last);
        if (from.kind && to.kind && to.last_beat < from.at.beat)
            return error_set(error, play->sources.items[0].path, 0,
                             "\"%s\" runs backwards; give %s-%s", item, last, first);
        if (from.kind && to.kind)
            *stretch = (struct destination){DESTINATION_SCENES, from.at, to.last_beat};
        else if (*first && *last && (from.kind || to.kind))
            unknown = from.kind ? last : first;
    }
    return stretch->kind || range_refuse(play, unknown, error);
}

const bool *range_parse(struct arena *arena, const struct play *play, const char *list,
                        struct error *error)
{
    bool *has_scene = ARENA_NEW(arena, bool, play->scenes.count);
    const char *rest = list;
    struct destination stretch = {0};
    struct slice item;

    if (!list)
        return memset(has_scene, true, sizeof(bool) * (size_t)play->scenes.count);
    while (text_next_token(&rest, ",", &item)) {
        if (!find_stretch(arena, play, text_trimmed(arena, item.start, item.length), &stretch,
                          error))
            return NULL;
        for (int beat = stretch.at.beat; beat <= stretch.last_beat; beat++)
            has_scene[play->beats.items[beat].scene] = true;
    }
    return stretch.kind || range_refuse(play, list, error) ? has_scene : NULL;
}

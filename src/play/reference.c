#include "play/reference.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/text.h"
#include "play/moment.h"

static int scene_of(const struct play *play, const struct numbered_line *line)
{
    return play->beats.items[line->at.beat].scene;
}

/* The line with this index, if there is one and it is in the scene. */
static const struct numbered_line *line_in(const struct play *play, int scene, int index)
{
    const bool exists = index >= 0 && index < play->numbered_lines.count;

    return exists && scene_of(play, &play->numbered_lines.items[index]) == scene
               ? &play->numbered_lines.items[index]
               : NULL;
}

/* The words that a moment leads up to; else the moment itself. */
static struct moment cited_moment(const struct play *play, struct moment moment)
{
    const struct beat *beats = play->beats.items;
    const struct moment slot = moment_slot(play, moment).moment;
    const int speech = beats[slot.beat].speech;

    for (int i = slot.beat; speech != NONE && i < play->beats.count && beats[i].speech == speech;
         i++)
        if (beats[i].line_count)
            return i == slot.beat ? slot : (struct moment){i, 0};
    return slot;
}

const struct numbered_line *reference_line(const struct play *play, struct moment moment)
{
    const int scene = play->beats.items[moment.beat].scene;
    const int index = PRINTED_AT(play->numbered_lines, cited_moment(play, moment));
    const struct numbered_line *line = line_in(play, scene, index);

    return line ? line : line_in(play, scene, index + 1);
}

const char *reference_text(struct arena *arena, const struct play *play, struct moment moment)
{
    const struct numbered_line *line = reference_line(play, moment);
    const char *scene = play->scenes.items[play->beats.items[moment.beat].scene].ref;

    if (!line)
        return scene;
    return arena_printf(arena, "%s.%d%s", line->prefix ? line->prefix : scene, line->number,
                        line->suffix);
}

const char *reference_page(const struct play *play, struct moment moment)
{
    const bool is_loose = beat_is_loose(play, moment.beat);
    const int page = PRINTED_AT(play->pages, is_loose ? moment_slot(play, moment).moment : moment);

    return page == NONE ? NULL : play->pages.items[page].label;
}

const char *reference_with_page(struct arena *arena, const struct play *play, struct moment moment)
{
    const char *line = reference_text(arena, play, moment);
    const char *page = reference_page(play, moment);

    return page ? arena_printf(arena, "%s, page %s", line, page) : line;
}

/* Where the edition skips a fifth number, the next stands in for it. */
bool reference_is_shown(const struct play *play, int line)
{
    enum { EVERY = 5 };
    const struct numbered_line *own = &play->numbered_lines.items[line];
    const struct numbered_line *last = line_in(play, scene_of(play, own), line - 1);

    return last ? own->number / EVERY != last->number / EVERY : own->number >= EVERY;
}

static struct destination point(struct moment at)
{
    return (struct destination){DESTINATION_POINT, at, at.beat};
}

static const struct numbered_line *first_line_of(const struct play *play, int scene)
{
    const struct moment start = {play->scenes.items[scene].first_beat, -1};

    return line_in(play, scene, PRINTED_AT(play->numbered_lines, start) + 1);
}

static const struct numbered_line *last_line_of(const struct play *play, int scene)
{
    const struct scene *written = &play->scenes.items[scene];
    const struct moment end = {written->first_beat + written->beat_count, -1};

    return line_in(play, scene, PRINTED_AT(play->numbered_lines, end));
}

/* A number that the edition skips is in the line before the gap. */
static struct destination find_in_scene(const struct play *play, int scene, const char *wanted)
{
    const struct numbered_line *last = last_line_of(play, scene);
    const struct numbered_line *near = NULL;
    char *suffix = NULL;
    const long number = strtol(wanted, &suffix, 10);

    for (const struct numbered_line *line = first_line_of(play, scene);
         suffix > wanted && line && line <= last; line++) {
        if (line->number == number && (!*suffix || strcasecmp(line->suffix, suffix) == 0))
            return point(line->at);
        if (!near && !*suffix && line < last && line->number < number && line[1].number > number)
            near = line;
    }
    return near ? point(near->at) : (struct destination){0};
}

static bool runs_on(const struct play *play, int scene)
{
    const struct numbered_line *first = first_line_of(play, scene);

    return !first || (first > play->numbered_lines.items && first->number >= first[-1].number);
}

struct destination reference_find_line(const struct play *play, int scene, const char *number)
{
    struct destination found = find_in_scene(play, scene, number);
    int first = scene;

    while (first > 0 && runs_on(play, first))
        first--;
    for (int i = first; !found.kind && i < play->scenes.count && (i == first || runs_on(play, i));
         i++)
        found = find_in_scene(play, i, number);
    return found;
}

struct destination reference_find_page(const struct play *play, const char *label)
{
    struct arena arena = {0};
    const char *key = text_key(&arena, label);
    const struct printed_page *pages = play->pages.items;
    struct destination found = {0};

    for (int i = 0; *key && !found.kind && i < play->pages.count; i++) {
        if (!pages[i].label || !text_equal(text_key(&arena, pages[i].label), key))
            continue;
        const struct moment end =
            i + 1 < play->pages.count ? pages[i + 1].at : (struct moment){play->beats.count, 0};
        found = point(pages[i].at);
        found.last_beat = max_int(found.at.beat, end.beat - !end.offset);
    }
    arena_free(&arena);
    return found;
}

static bool is_named(const char *name, const char *start, size_t length)
{
    return name && strncasecmp(name, start, length) == 0 && !name[length];
}

/* The scene of "2.3.120", by our reference or the edition's; or NONE. */
static int scene_of_reference(const struct play *play, const char *where)
{
    const char *dot = strrchr(where, '.');

    for (int i = 0; dot && i < play->scenes.count; i++) {
        const struct numbered_line *first = first_line_of(play, i);
        if (first && is_named(first->prefix, where, (size_t)(dot - where)))
            return i;
    }
    for (int i = 0; dot && i < play->scenes.count; i++)
        if (is_named(play->scenes.items[i].ref, where, (size_t)(dot - where)))
            return i;
    return NONE;
}

static struct destination find_scenes(const struct play *play, const char *where)
{
    const size_t length = strlen(where);
    struct destination found = {0};

    for (int i = 0; i < play->scenes.count; i++) {
        const struct scene *scene = &play->scenes.items[i];
        const bool fits = strncasecmp(scene->ref, where, length) == 0 &&
                          (scene->ref[length] == '.' || (!scene->ref[length] && !found.kind));
        if (fits && !found.kind)
            found = (struct destination){DESTINATION_SCENES, {scene->first_beat, 0}, 0};
        if (fits)
            found.last_beat = scene->first_beat + scene->beat_count - 1;
        else if (found.kind)
            break;
    }
    return found;
}

/* "p34" may also be an id, but that of a person or a performance is no place in the play. */
static bool is_id_in_text(const struct play *play, const char *id)
{
    const int anchor = map_get(&play->anchors_by_id, id);

    return anchor != NONE &&
           !text_has_word("performance event person personGrp role castItem place",
                          play->anchors.items[anchor].element);
}

struct destination reference_find(const struct play *play, const char *where)
{
    struct destination found = find_scenes(play, where);

    if (!found.kind && *where == 'p' && !is_id_in_text(play, where))
        found = reference_find_page(play, where + 1);
    if (found.kind)
        return found;

    const int beat = play_find_beat(play, where);
    if (beat != NONE)
        return point((struct moment){beat, 0});
    const int scene = scene_of_reference(play, where);
    return scene == NONE ? found : find_in_scene(play, scene, strrchr(where, '.') + 1);
}

static void explain_pages(struct buffer *out, const struct play *play)
{
    const char *first = NULL;
    const char *last = NULL;

    for (int i = 0; i < play->pages.count; i++) {
        last = play->pages.items[i].label ? play->pages.items[i].label : last;
        first = first ? first : last;
    }
    if (first)
        buffer_printf(out, "the pages run from %s to %s", first, last);
    else
        buffer_add_string(out, "this file marks no pages");
}

bool reference_explain(struct buffer *out, const struct play *play, const char *where)
{
    const int scene = scene_of_reference(play, where);

    if (*where == 'p' && where[1] >= '0' && where[1] <= '9')
        explain_pages(out, play);
    else if (scene == NONE)
        return false;
    else if (first_line_of(play, scene))
        buffer_printf(out, "the lines of %s run from %d to %d", play->scenes.items[scene].ref,
                      first_line_of(play, scene)->number, last_line_of(play, scene)->number);
    else
        buffer_printf(out, "%s has no lines", play->scenes.items[scene].ref);
    return true;
}

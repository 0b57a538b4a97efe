#include "play/stretch.h"

#include <string.h>

#include "base/text.h"
#include "play/cut.h"
#include "play/moment.h"
#include "play/range.h"
#include "play/reference.h"
#include "play/word.h"

struct stretch stretch_of_beats(int first, int last)
{
    return (struct stretch){{first, 0}, {last + 1, 0}};
}

int stretch_last_beat(struct stretch stretch)
{
    return stretch.end.beat - !stretch.end.offset;
}

struct stretch stretch_between(const struct play *play, struct moment a, struct moment b)
{
    const bool is_forward = moments_compare(a, b) <= 0;
    const struct moment last = word_at(play, is_forward ? b : a);
    const int next = word_next(play, last, 1);

    return (struct stretch){word_at(play, is_forward ? a : b),
                            next == NONE ? (struct moment){last.beat + 1, 0}
                                         : (struct moment){last.beat, next}};
}

struct stretch stretch_of_speech(const struct play *play, struct moment moment)
{
    const int beat = moment_slot(play, moment).moment.beat;
    const int speech = play->beats.items[beat].speech;
    int last = beat;

    if (speech == NONE)
        return stretch_of_beats(beat, beat);
    while (last + 1 < play->beats.count && play->beats.items[last + 1].speech == speech)
        last++;
    return stretch_of_beats(play->speeches.items[speech].first_beat, last);
}

struct stretch stretch_of_scene(const struct play *play, int scene)
{
    const struct scene *written = &play->scenes.items[scene];

    return stretch_of_beats(written->first_beat, written->first_beat + written->beat_count - 1);
}

static bool are_one_line(const struct play *play, const struct numbered_line *a,
                         const struct numbered_line *b)
{
    return a->number == b->number && text_equal(a->suffix, b->suffix) &&
           play->beats.items[a->at.beat].scene == play->beats.items[b->at.beat].scene;
}

struct stretch stretch_of_line(const struct play *play, struct moment moment)
{
    const struct numbered_line *end = play->numbered_lines.items + play->numbered_lines.count;
    const struct moment at = moment_slot(play, moment).moment;
    const struct numbered_line *line = reference_line(play, at);

    if (!line || !play->beats.items[at.beat].line_count)
        return stretch_of_beats(at.beat, at.beat);

    const struct numbered_line *next = line + 1;
    while (next < end && are_one_line(play, line, next))
        next++;
    if (next < end && next->at.offset)
        return (struct stretch){line->at, next->at};
    int last = next[-1].at.beat;
    for (int i = last + 1; i < (next < end ? next->at.beat : play->beats.count) &&
                           play->beats.items[i].speech == play->beats.items[last].speech &&
                           play->beats.items[i].scene == play->beats.items[last].scene;
         i++)
        last = play->beats.items[i].line_count ? i : last;
    return (struct stretch){line->at, {last + 1, 0}};
}

/* A bare number is a line: nobody cuts a whole act by accident. */
static bool parse_place(const struct play *play, const char *where, int scene,
                        struct stretch *stretch, struct error *error)
{
    const bool is_number = *where && !where[strspn(where, "0123456789")];
    const struct destination found =
        is_number ? reference_find_line(play, scene, where) : reference_find(play, where);

    if (!found.kind && is_number)
        return error_set(error, NULL, 0, "%s has no line %s", play->scenes.items[scene].ref, where);
    if (!found.kind)
        return range_refuse(play, where, error);
    *stretch = stretch_of_line(play, found.at);
    if (found.kind == DESTINATION_SCENES)
        *stretch = stretch_of_beats(found.at.beat, found.last_beat);
    for (int i = 0; *where == 'p' && i < play->pages.count; i++)
        if (found.kind == DESTINATION_POINT && !moments_compare(play->pages.items[i].at, found.at))
            *stretch = (struct stretch){found.at, i + 1 < play->pages.count
                                                      ? play->pages.items[i + 1].at
                                                      : (struct moment){play->beats.count, 0}};
    return true;
}

bool stretch_parse(const struct play *play, const char *text, int scene, struct stretch *stretch,
                   struct error *error)
{
    struct arena arena = {0};
    const char *whole = text_trimmed(&arena, text, strlen(text));
    const char *dash = strstr(whole, "–") ? strstr(whole, "–") : strchr(whole, '-');
    const bool is_range = dash && !reference_find(play, whole).kind;
    bool ok =
        parse_place(play, is_range ? text_trimmed(&arena, whole, (size_t)(dash - whole)) : whole,
                    scene, stretch, error);

    if (ok && is_range) {
        struct stretch last = *stretch;
        text_next(&dash);
        ok = parse_place(play, dash + strspn(dash, " "),
                         play->beats.items[stretch->start.beat].scene, &last, error) &&
             (moments_compare(stretch->start, last.end) < 0 ||
              error_set(error, NULL, 0, "\"%s\" ends before it starts", whole));
        stretch->end = last.end;
    }
    arena_free(&arena);
    return ok;
}

/* The first and last numbered lines that it has words of; false if there are none. */
static bool find_lines(const struct play *play, struct stretch stretch, int *first, int *last)
{
    struct moment start = stretch.start;
    int beat = stretch_last_beat(stretch);

    while (start.beat <= beat && !play->beats.items[start.beat].line_count)
        start = (struct moment){start.beat + 1, 0};
    if (start.beat > beat)
        return false;
    const struct moment end = {stretch.end.beat, stretch.end.offset - 1};
    *first = max_int(0, PRINTED_AT(play->numbered_lines, start));
    *last = PRINTED_AT(play->numbered_lines, end);
    if (*first <= *last && play->beats.items[play->numbered_lines.items[*first].at.beat].scene !=
                               play->beats.items[start.beat].scene)
        ++*first;
    return *first <= *last;
}

/* The numbered lines that it has words of. */
static int stretch_count_lines(const struct play *play, struct stretch stretch)
{
    const struct numbered_line *lines = play->numbered_lines.items;
    int first = 0;
    int last = 0;
    int count = find_lines(play, stretch, &first, &last);

    for (int i = first + 1; count && i <= last; i++)
        count += !are_one_line(play, &lines[i - 1], &lines[i]);
    return count;
}

static bool is_whole_scene(const struct play *play, struct stretch stretch, int scene)
{
    const struct stretch whole = stretch_of_scene(play, scene);

    for (int beat = whole.start.beat; beat < whole.end.beat; beat++)
        if (beat_is_playable(play, beat) &&
            (moments_compare((struct moment){beat, 0}, stretch.start) < 0 ||
             beat >= stretch.end.beat))
            return false;
    return play->beats.items[stretch_last_beat(stretch)].scene == scene;
}

const char *stretch_reference(struct arena *arena, const struct play *play, struct stretch stretch)
{
    const int scene = play->beats.items[stretch.start.beat].scene;
    int first = 0;
    int last = 0;

    if (is_whole_scene(play, stretch, scene))
        return play->scenes.items[scene].ref;
    if (!find_lines(play, stretch, &first, &last))
        return reference_text(arena, play, stretch.start);

    const struct numbered_line *from = &play->numbered_lines.items[first];
    const struct numbered_line *to = &play->numbered_lines.items[last];
    const char *start = reference_text(arena, play, from->at);
    if (are_one_line(play, from, to))
        return start;
    if (play->beats.items[to->at.beat].scene == play->beats.items[from->at.beat].scene)
        return arena_printf(arena, "%s–%d%s", start, to->number, to->suffix);
    return arena_printf(arena, "%s–%s", start, reference_text(arena, play, to->at));
}

/* Whether a stretch within one line leaves any of that line's words out. */
static bool leaves_words(const struct play *play, struct stretch stretch)
{
    struct moment first = stretch.start;

    while (!play->beats.items[first.beat].line_count)
        first = (struct moment){first.beat + 1, 0};
    const struct stretch line = stretch_of_line(play, first);
    return moments_compare(line.start, first) < 0 || moments_compare(stretch.end, line.end) < 0;
}

void stretch_describe(struct buffer *out, const struct play *play, struct stretch stretch)
{
    struct arena arena = {0};
    const int lines = stretch_count_lines(play, stretch);

    if (!is_whole_scene(play, stretch, play->beats.items[stretch.start.beat].scene))
        buffer_add_string(out, !lines                                      ? "the direction at "
                               : lines == 1 && leaves_words(play, stretch) ? "part of "
                                                                           : "");
    buffer_add_string(out, stretch_reference(&arena, play, stretch));
    if (lines > 1)
        buffer_printf(out, " (%d lines)", lines);
    arena_free(&arena);
}

#include "staging/cue.h"

#include <string.h>

#include "base/text.h"
#include "play/credit.h"

enum { CUE_COLUMNS = 44, MOST_SPEAKERS_NAMED = 3 };

int cue_beat(const struct staging *staging, int beat)
{
    const struct play *play = staging->play;
    const int first = play->scenes.items[play->beats.items[beat].scene].first_beat;

    while (--beat >= first)
        if (play->beats.items[beat].kind == BEAT_SPEECH && *play->beats.items[beat].text &&
            !staging->beats[beat].is_cut)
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

/*
 * The words of a speech that run on from a beat, or back, across whatever is recorded or cut.
 * Words in a cut run only to its edge.
 */
static int words_beside(const struct staging *staging, int beat, int step)
{
    const struct play *play = staging->play;
    const int speech = play->beats.items[beat].speech;
    const bool is_in_cut = staging->beats[beat].is_cut;

    for (beat += step; speech != NONE && beat >= 0 && beat < play->beats.count &&
                       play->beats.items[beat].speech == speech;
         beat += step)
        if (beat_is_playable(play, beat) && (is_in_cut || !staging->beats[beat].is_cut))
            return play->beats.items[beat].kind == BEAT_SPEECH &&
                           staging->beats[beat].is_cut == is_in_cut
                       ? beat
                       : NONE;
    return NONE;
}

/* Enough of them for a cue, in the arena. Sets `has_more` if that is not all. */
static const char *words_from(struct arena *arena, const struct staging *staging, int beat,
                              int step, bool *has_more)
{
    const struct beat *beats = staging->play->beats.items;
    const char *text = beats[beat].text;

    while ((beat = words_beside(staging, beat, step)) != NONE && text_width(text) < CUE_COLUMNS) {
        const char *first = step < 0 ? beats[beat].text : text;
        if (text_ends_with(first, "\n"))
            break;
        text = arena_printf(arena, "%s %s", first, step < 0 ? text : beats[beat].text);
    }
    *has_more = beat != NONE;
    return text;
}

void cue_add_last_words(struct buffer *out, const struct staging *staging, int cue)
{
    struct arena arena = {0};
    bool has_more = false;
    const char *text = words_from(&arena, staging, cue, -1, &has_more);
    const char *end = text + strlen(text);

    while (end > text && strchr("\n ", end[-1]))
        end--;
    const char *start = cue_start(text, end);
    buffer_printf(out, "%s%.*s", start > text || has_more ? "…" : "", (int)(end - start), start);
    arena_free(&arena);
}

static void add_speakers(struct buffer *out, const struct play *play, int beat)
{
    const size_t length = out->length;

    speech_describe_speakers(out, play, &play->speeches.items[play->beats.items[beat].speech]);
    buffer_add_string(out, out->length > length ? ": " : "");
}

void cue_describe(struct buffer *out, const struct staging *staging, int beat)
{
    const int cue = cue_beat(staging, beat);

    if (cue == NONE) {
        buffer_add_string(out, "start of scene");
        return;
    }
    add_speakers(out, staging->play, cue);
    cue_add_last_words(out, staging, cue);
}

/* The first verse line or the first few words. */
static const char *opening_end(const char *text)
{
    const char *end = text;
    const char *space = NULL;

    for (int width = 0; *end && *end != '\n' && width < CUE_COLUMNS;) {
        space = *end == ' ' ? end : space;
        width += text_char_width(text_next(&end));
    }
    return *end && *end != '\n' && *end != ' ' && space ? space : end;
}

void cue_describe_opening(struct buffer *out, const struct staging *staging, int beat)
{
    const struct beat *written = &staging->play->beats.items[beat];
    struct arena arena = {0};
    bool has_more = false;
    const char *text = written->kind == BEAT_SPEECH
                           ? words_from(&arena, staging, beat, 1, &has_more)
                           : written->text + strspn(written->text, ", ([");
    const char *end = opening_end(text);

    has_more |= end[strspn(end, "\n ")] != '\0';
    while (written->kind == BEAT_DIRECTION && end > text && strchr(")]", end[-1]))
        end--;
    if (written->kind == BEAT_SPEECH && words_beside(staging, beat, -1) == NONE)
        add_speakers(out, staging->play, beat);
    buffer_printf(out, written->kind == BEAT_DIRECTION ? "(%.*s%s)" : "%.*s%s", (int)(end - text),
                  text, has_more ? "…" : "");
    arena_free(&arena);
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
           movement->was_on != (movement->type == MOVE_EXIT) &&
           text_equal(element_attribute(&play->moves.items[movement->move].element, "subtype"),
                      SUBTYPE_CUT);
}

bool movement_is_correction(const struct play *play, const struct movement *movement)
{
    return movement->move != NONE && move_is_correction(&play->moves.items[movement->move]);
}

/* Nobody is said to enter who is only found to be there. */
bool movement_is_discovery(const struct play *play, const struct movement *movement)
{
    const struct beat *beat = &play->beats.items[movement->beat];
    const bool is_posed = movement->basis == BASIS_MOVE && movement->pose != POSE_STANDING;
    bool finds = beat->kind == BEAT_HEADING || movement->is_found;

    for (int i = 0; i < beat->direction_count; i++) {
        const char *types = play->directions.items[beat->first_direction + i].types;
        if (text_has_word(types, "entrance"))
            return false;
        finds |= text_has_word(types, "setting") || text_has_word(types, "presence");
    }
    return (finds || is_posed) && movement->type != MOVE_EXIT && !movement->was_on &&
           movement->route.count < 2;
}

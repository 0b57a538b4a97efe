#include "play/moment.h"

#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "play/word.h"

bool beat_is_loose(const struct play *play, int beat)
{
    const struct beat *written = &play->beats.items[beat];

    return written->kind == BEAT_MOVE ||
           (written->kind == BEAT_DIRECTION &&
            play->directions.items[written->first_direction].has_perf);
}

bool beat_ends_moment(const struct play *play, int beat)
{
    const struct beat *written = &play->beats.items[beat];

    if (beat + 1 == play->beats.count || written[1].scene != written->scene)
        return true;
    return !beat_is_loose(play, beat) &&
           !(written->kind == BEAT_DIRECTION && beat_is_loose(play, beat + 1));
}

bool beat_is_note(const struct play *play, int beat)
{
    const struct beat *written = &play->beats.items[beat];

    return written->kind == BEAT_DIRECTION &&
           text_equal(play->directions.items[written->first_direction].types, "tech block");
}

/* The speech in which markup stands that leads up to this beat. An empty one takes none. */
static int host_speech(const struct beat *beat)
{
    return beat->kind == BEAT_SPEECH && !beat->line_count ? NONE : beat->speech;
}

bool beats_adjoin(const struct play *play, int first, int second)
{
    const struct beat *beats = play->beats.items;

    return first >= 0 && second < play->beats.count && beats[first].scene == beats[second].scene &&
           beats[first].speech == host_speech(&beats[second]);
}

static bool is_direction_or_loose(const struct play *play, int beat)
{
    return play->beats.items[beat].kind == BEAT_DIRECTION || beat_is_loose(play, beat);
}

bool beats_are_linked(const struct play *play, int first, int second)
{
    return beats_adjoin(play, first, second) &&
           (beat_is_loose(play, first) || beat_is_loose(play, second)) &&
           is_direction_or_loose(play, first) && is_direction_or_loose(play, second);
}

/* The last loose beat that follows on from this one; or the first that leads up to it. */
static int end_of_run(const struct play *play, int beat)
{
    while (beats_adjoin(play, beat, beat + 1) && beat_is_loose(play, beat + 1))
        beat++;
    return beat;
}

static int start_of_run(const struct play *play, int beat)
{
    while (beats_adjoin(play, beat - 1, beat) && beat_is_loose(play, beat - 1))
        beat--;
    return beat;
}

/* Loose beats go with the words that follow, else with a direction beside them; or NONE. */
static int owner_of(const struct play *play, int loose)
{
    const struct beat *beats = play->beats.items;
    const int before = start_of_run(play, loose) - 1;
    const int after = end_of_run(play, loose) + 1;
    const bool leads_on = beats_adjoin(play, after - 1, after);

    if (leads_on && (beats[after].kind == BEAT_SPEECH || beats[after].kind == BEAT_TEXT))
        return after;
    if (beats_adjoin(play, before, before + 1) && beats[before].kind == BEAT_DIRECTION)
        return before;
    return leads_on && beats[after].kind == BEAT_DIRECTION ? after : NONE;
}

struct slot moment_slot(const struct play *play, struct moment moment)
{
    const struct beat *beats = play->beats.items;
    int beat = clamp_int(moment.beat, 0, play->beats.count - 1);

    while (beats[beat].kind == BEAT_HEADING && beat + 1 < play->beats.count &&
           beats[beat + 1].scene == beats[beat].scene)
        beat++;
    if (beat_is_loose(play, beat) && owner_of(play, beat) == NONE)
        return (struct slot){
            {beat, 0}, NONE, start_of_run(play, beat), end_of_run(play, beat), false};
    if (beat_is_loose(play, beat))
        beat = owner_of(play, beat);

    const int offset = beat == moment.beat ? word_at(play, moment).offset : 0;
    struct slot slot = {{beat, offset}, NONE, beat, beat - 1, false};
    if (!offset && start_of_run(play, beat) < beat && owner_of(play, beat - 1) == beat)
        slot.first = start_of_run(play, beat);
    if (beats[beat].kind == BEAT_DIRECTION) {
        const int end = end_of_run(play, beat);
        slot.direction = beat;
        slot.last = end > beat && owner_of(play, end) == beat ? end : beat;
    }
    return slot;
}

struct slot moment_slot_after(const struct play *play, int beat)
{
    const struct beat *beats = play->beats.items;

    if (beat + 1 < play->beats.count && beats[beat + 1].scene == beats[beat].scene)
        return moment_slot(play, (struct moment){beat + 1, 0});
    return (struct slot){{beat, 0}, NONE, beat + 1, beat, true};
}

static bool is_mark(char c)
{
    return c != ' ' && c != '\n';
}

static int marks_before(const char *text, size_t length)
{
    int marks = 0;

    for (size_t i = 0; i < length; i++)
        marks += is_mark(text[i]);
    return marks;
}

/* Loose beats come and go, and cut speeches between words; all but white space can be counted. */
static int marks_in(const struct play *play, int beat)
{
    const char *text = play->beats.items[beat].text;

    return beat_is_loose(play, beat) ? 0 : max_int(marks_before(text, strlen(text)), 1);
}

int moment_count(const struct play *play, int first_beat, struct moment moment)
{
    int marks =
        marks_before(play->beats.items[moment.beat].text, (size_t)word_at(play, moment).offset);

    for (int i = first_beat; i < moment.beat; i++)
        marks += marks_in(play, i);
    return marks;
}

struct moment moment_counted(const struct play *play, int first_beat, int marks)
{
    struct moment found = {first_beat, 0};

    for (; found.beat < play->beats.count && marks >= marks_in(play, found.beat); found.beat++)
        marks -= marks_in(play, found.beat);
    if (found.beat == play->beats.count)
        return found;
    for (const char *text = play->beats.items[found.beat].text;
         marks || !is_mark(text[found.offset]); found.offset++)
        marks -= is_mark(text[found.offset]);
    return word_at(play, found);
}

struct moment moment_after_edit(const struct play *from, struct moment moment,
                                const struct play *to)
{
    const struct moment found = moment_counted(to, 0, moment_count(from, 0, moment));

    if (found.beat == to->beats.count || beat_is_loose(from, moment.beat))
        return (struct moment){max_int(found.beat - 1, 0), 0};
    return found;
}

int beat_resumed_by(const struct play *play, int beat)
{
    const struct beat *beats = play->beats.items;
    int before = beat - 1;

    if (!beats[beat].line_count || !play->lines.items[beats[beat].first_line].resumes)
        return NONE;
    while (before >= 0 && beat_is_loose(play, before))
        before--;
    const bool goes_on = before >= 0 && before < beat - 1 && beats[before].line_count &&
                         beats[before].kind == beats[beat].kind &&
                         beats[before].speech == beats[beat].speech &&
                         !text_ends_with(beats[before].text, "\n");
    return goes_on ? before : NONE;
}

static int same_place_in_scene(const struct play *from, int beat, const struct play *to)
{
    const struct scene *old = &from->scenes.items[from->beats.items[beat].scene];

    for (int i = 0; i < to->scenes.count; i++) {
        const struct scene *scene = &to->scenes.items[i];
        if (text_equal(scene->ref, old->ref))
            return scene->first_beat + min_int(beat - old->first_beat, scene->beat_count - 1);
    }
    return min_int(beat, to->beats.count - 1);
}

static bool look_alike(const struct play *from, int a, const struct play *to, int b)
{
    return a >= 0 && b >= 0 && a < from->beats.count && b < to->beats.count &&
           from->beats.items[a].kind == to->beats.items[b].kind &&
           text_equal(from->beats.items[a].text, to->beats.items[b].text);
}

/* "Exit." stands in many places, so the neighbours have a say, and so has an id. */
static int likeness(const struct play *from, int a, const struct play *to, int b)
{
    enum { NEIGHBOUR = 2, ITSELF = 3, ID = 4 };

    return NEIGHBOUR * (look_alike(from, a - 1, to, b - 1) + look_alike(from, a + 1, to, b + 1)) +
           ITSELF * look_alike(from, a, to, b) +
           ID * text_equal(from->beats.items[a].id, to->beats.items[b].id);
}

struct moment moment_after_reload(const struct play *from, struct moment moment,
                                  const struct play *to)
{
    /* A match elsewhere in the play must be better than the same words alone. */
    enum { NEARBY = 200, LEAST_LIKENESS_FAR_AWAY = 4 };
    const int old = clamp_int(moment.beat, 0, from->beats.count - 1);
    const int guess = same_place_in_scene(from, old, to);
    int best = guess;
    int most = likeness(from, old, to, guess);

    for (int beat = 0; beat < to->beats.count; beat++) {
        const int score = likeness(from, old, to, beat);
        if (abs(beat - guess) > NEARBY && score < LEAST_LIKENESS_FAR_AWAY)
            continue;
        if (score > most || (score == most && abs(beat - guess) < abs(best - guess))) {
            best = beat;
            most = score;
        }
    }
    return word_at(to, (struct moment){best, moment.offset});
}

#include "reports/length.h"

#include <unictype.h>

#include "base/text.h"

/* A script without spaces takes about this many characters to say what a word does. */
enum { WIDE_CHARACTERS_IN_A_WORD = 2 };

static int count_words(const char *text)
{
    int words = 0;
    int wide = 0;
    bool is_in_word = false;

    while (*text) {
        const uint32_t c = text_next(&text);
        if (c == ' ' || c == '\n') {
            is_in_word = false;
        } else if (text_char_width(c) > 1) {
            wide += uc_is_alpha(c);
        } else if (!is_in_word && uc_is_alnum(c)) {
            is_in_word = true;
            words++;
        }
    }
    return words + wide / WIDE_CHARACTERS_IN_A_WORD;
}

static bool is_spoken(const struct staging *staging, int beat)
{
    return staging->play->beats.items[beat].kind == BEAT_SPEECH && !staging->beats[beat].is_cut;
}

struct yardstick yardstick_of(struct arena *arena, const struct staging *staging)
{
    const struct play *play = staging->play;
    const struct numbered_line *lines = play->numbered_lines.items;
    const struct yardstick yardstick = {ARENA_NEW(arena, struct length, play->beats.count + 1),
                                        ARENA_NEW(arena, int, play->beats.count)};
    struct length sum = {0};
    int counted = NONE; /* the last line to be */
    int next = 0;

    for (int beat = 0; beat < play->beats.count; beat++) {
        const bool has_words = is_spoken(staging, beat) && *play->beats.items[beat].text;
        const bool starts_line = next < play->numbered_lines.count && lines[next].at.beat == beat &&
                                 !lines[next].at.offset;
        int line = max_int(starts_line ? next : next - 1, counted + 1);

        while (next < play->numbered_lines.count && lines[next].at.beat == beat)
            next++;
        for (; has_words && line < next; counted = line++) {
            yardstick.own_lines[beat]++;
            sum.lines +=
                counted == NONE || lines[counted].number != lines[line].number ||
                play->beats.items[lines[counted].at.beat].scene != play->beats.items[beat].scene;
        }
        sum.words += has_words ? count_words(play->beats.items[beat].text) : 0;
        yardstick.before[beat + 1] = sum;
    }
    return yardstick;
}

struct length yardstick_measure(const struct yardstick *yardstick, int first, int end)
{
    return (struct length){yardstick->before[end].lines - yardstick->before[first].lines,
                           yardstick->before[end].words - yardstick->before[first].words};
}

int length_in_verse(struct length length)
{
    enum { WORDS_IN_A_LONG_VERSE = 10 };

    return length.words ? max_int(length.lines, length.words / WORDS_IN_A_LONG_VERSE)
                        : length.lines;
}

static int seconds_of(struct length length)
{
    return (int)((int64_t)length.words * 60 / WORDS_PER_MINUTE);
}

const char *length_as_time(struct arena *arena, struct length length)
{
    const int seconds = seconds_of(length);
    const int minutes = (seconds + 30) / 60;

    if (seconds <= 80)
        return arena_printf(arena, "%d s", seconds < 10 ? seconds : (seconds + 5) / 10 * 10);
    if (minutes < 60)
        return arena_printf(arena, "%d min", minutes);
    return arena_printf(arena, "%d h %02d", minutes / 60, minutes % 60);
}

const char *length_in_minutes(struct arena *arena, struct length length)
{
    const int tenths = (seconds_of(length) + 3) / 6;

    return arena_printf(arena, "%d.%d", tenths / 10, tenths % 10);
}

#include "play/word.h"

#include <string.h>
#include <unictype.h>

#include "base/text.h"

static bool has_words(const struct beat *beat)
{
    return beat->line_count && beat->kind != BEAT_HEADING;
}

int moment_line(const struct play *play, struct moment moment)
{
    const struct beat *beat = &play->beats.items[moment.beat];
    int line = 0;

    while (line + 1 < beat->line_count &&
           play->lines.items[beat->first_line + line + 1].text_start <= moment.offset)
        line++;
    return line;
}

struct moment moment_at_line(const struct play *play, int beat, int line)
{
    const struct beat *written = &play->beats.items[beat];

    if (line <= 0 || line >= written->line_count)
        return (struct moment){beat, 0};
    return (struct moment){beat, play->lines.items[written->first_line + line].text_start};
}

static bool opens(uint32_t c)
{
    return uc_is_general_category(c, UC_CATEGORY_Ps) || uc_is_general_category(c, UC_CATEGORY_Pi);
}

static bool is_wide(uint32_t c)
{
    return text_char_width(c) > 1;
}

static bool may_part(uint32_t before, uint32_t after)
{
    if (before == ' ' || before == '\n' || before == U'—')
        return uc_is_alnum(after) || !uc_is_general_category(after, UC_CATEGORY_Pd);
    return (is_wide(before) || is_wide(after)) && !opens(before) &&
           (uc_is_alnum(after) || opens(after));
}

/* Punctuation that stands alone, as in "Quoi !", belongs to the word before it. */
static bool has_letter(const char *text)
{
    while (*text && *text != ' ' && *text != '\n')
        if (uc_is_alnum(text_next(&text)))
            return true;
    return false;
}

/* The word after the one at `offset`; `end` if the line has no other. */
static int next_in_line(const char *text, int offset, int end)
{
    const char *cursor = text + offset;
    bool has_begun = false;

    for (uint32_t before = 0; cursor < text + end;) {
        const char *start = cursor;
        const uint32_t c = text_next(&cursor);
        if (has_begun && may_part(before, c) && has_letter(start))
            return (int)(start - text);
        has_begun |= uc_is_alnum(c);
        before = c;
    }
    return end;
}

static int end_of_line(const struct play *play, struct moment moment)
{
    const int next = moment_at_line(play, moment.beat, moment_line(play, moment) + 1).offset;

    return next ? next : (int)strlen(play->beats.items[moment.beat].text);
}

struct moment word_at(const struct play *play, struct moment moment)
{
    const int index = clamp_int(moment.beat, 0, play->beats.count - 1);
    const struct beat *beat = &play->beats.items[index];

    if (index != moment.beat || !has_words(beat) || moment.offset <= 0)
        return (struct moment){index, 0};

    const int end = end_of_line(play, moment);
    struct moment word = moment_at_line(play, index, moment_line(play, moment));
    for (int next;
         (next = next_in_line(beat->text, word.offset, end)) < end && next <= moment.offset;)
        word.offset = next;
    return word;
}

int word_next(const struct play *play, struct moment word, int step)
{
    const struct beat *beat = &play->beats.items[word.beat];

    if (!has_words(beat) || (step < 0 && !word.offset))
        return NONE;
    if (step < 0)
        return word_at(play, (struct moment){word.beat, word.offset - 1}).offset;

    const int next = next_in_line(beat->text, word.offset, end_of_line(play, word));
    return beat->text[next] ? next : NONE;
}

int word_end(const struct play *play, struct moment word)
{
    const char *text = play->beats.items[word.beat].text;
    const int next = word_next(play, word, 1);
    int end = next == NONE ? (int)strlen(text) : next;

    while (end > word.offset && (text[end - 1] == ' ' || text[end - 1] == '\n'))
        end--;
    return end;
}

/* Finds the places in a direction: codes such as "L. 2 E.", and words such as "down left". */
#include <string.h>

#include "base/text.h"
#include "reading/reader.h"

enum { LONGEST_CODE_WORDS = 5, LONGEST_CODE_WORD = 4, LONGEST_BRIDGE = 2 };

/* Small letters are a code only with their dot, or at the very end: print had small capitals. */
static bool may_be_in_code(const struct reader *reader, int index)
{
    const struct word *word = &reader->words.items[index];
    const int length = word->end - word->start;

    if (reader->text[word->end] == '\'' || text_starts_with(reader->text + word->end, "’"))
        return false;
    if (word->start && reader->text[word->start - 1] == '&')
        return false;
    if (word->term->is_number || word->term->is_upper)
        return length <= LONGEST_CODE_WORD && (length == 1 || !word->meanings);
    return length == 1 && word->gap != GAP_NONE &&
           (word->has_dot || !word_is_joined(reader, index + 1));
}

/* In "R., 3 E." the comma is the printer's; in "R., C." it parts two places. */
static bool continues_code(const struct reader *reader, int index)
{
    const struct word *word = &reader->words.items[index];

    return word->gap != GAP_STOP &&
           (word->gap != GAP_COMMA || word->term->is_number || strchr("ue", *word->term->key));
}

static int take_code(struct reader *reader, int first, struct word *place)
{
    const int limit = min_int(reader->words.count, first + LONGEST_CODE_WORDS);
    int end = first + 1;

    buffer_clear(&reader->key);
    for (int i = first;
         i < limit && may_be_in_code(reader, i) && (i == first || continues_code(reader, i)); i++) {
        buffer_printf(&reader->key, i == first ? "%s" : ". %s", reader->words.items[i].term->key);
        const enum area area = area_parse(reader->key.data, reader->key.length, reader->habit);
        if (area_on_floor(area)) {
            *place = (struct word){.start = place->start,
                                   .gap = place->gap,
                                   .term = place->term,
                                   .area = area,
                                   .is_code = true};
            end = i + 1;
        }
    }
    return end;
}

static enum area area_of(const struct reader *reader, uint64_t signs, enum area code)
{
    const bool mirrors = reader->lexicon->sides_are_audiences;
    const bool is_left = signs & (MEANS(STAGE_LEFT) | (mirrors ? MEANS(RIGHT) : MEANS(LEFT)));
    const bool is_right = signs & (MEANS(STAGE_RIGHT) | (mirrors ? MEANS(LEFT) : MEANS(RIGHT)));
    const int inset = signs & MEANS(CENTRE) ? 1 : 0;
    int row = code ? area_row(code) : 1;

    if (signs & (MEANS(ABOVE) | MEANS(BELOW)))
        return signs & MEANS(ABOVE) ? AREA_ABOVE : AREA_BELOW;
    if (signs & (MEANS(UP) | MEANS(BACK)))
        row = 0;
    else if (signs & (MEANS(DOWN) | MEANS(FRONT)))
        row = AREA_ROWS - 1;
    if (code)
        return area_at(row, area_column(code));
    if (is_left != is_right)
        return area_at(row, is_right ? inset : AREA_COLUMNS - 1 - inset);
    if (signs & (MEANS(CENTRE) | MEANS(BACK)))
        return area_at(row, AREA_COLUMNS / 2);
    return row ? AREA_DOWN : AREA_UP;
}

static bool is_place_word(const struct reader *reader, int index)
{
    return word_means(reader, index, MEANS_A_PLACE) || reader->words.items[index].area;
}

/* The next part of the same place, as in "at the back on the left"; or NONE. */
static int next_part(const struct reader *reader, int index, uint64_t signs, bool has_code)
{
    const uint64_t sides = MEANS(LEFT) | MEANS(RIGHT) | MEANS(STAGE_LEFT) | MEANS(STAGE_RIGHT);
    const uint64_t depths = MEANS(UP) | MEANS(DOWN) | MEANS(BACK) | MEANS(FRONT);
    const uint64_t bridges = MEANS(ARTICLE) | MEANS(PREPOSITION) | MEANS(TO) | MEANS(DOORWAY);

    for (int i = index; i <= index + LONGEST_BRIDGE && i < reader->words.count; i++) {
        const struct word *word = &reader->words.items[i];
        const bool completes_depth = word->area && !has_code && !(signs & ~depths);
        if (word->gap > (completes_depth ? GAP_COMMA : GAP_SPACE))
            return NONE;
        if (word->area)
            return completes_depth ? i : NONE;
        if (is_place_word(reader, i)) {
            const bool repeats = ((word->meanings & sides) && ((signs & sides) || has_code)) ||
                                 ((word->meanings & depths) && (signs & depths));
            return repeats ? NONE : i;
        }
        if (!(word->meanings & bridges))
            return NONE;
    }
    return NONE;
}

/* "Goes up" is a place, and "picks up" is not; nor is "above the door". */
static bool stands_alone(const struct reader *reader, int first, int end, uint64_t signs)
{
    const uint64_t motion = MEANS(WALK) | MEANS(GO) | MEANS(COME);

    if (signs & (MEANS(ABOVE) | MEANS(BELOW)))
        return !word_is_joined(reader, end) || !word_means(reader, end, MEANS(ARTICLE));
    if ((signs & ~(MEANS(UP) | MEANS(DOWN))) || word_means(reader, first, motion))
        return true;
    return word_is_joined(reader, first) && word_means(reader, first - 1, motion);
}

/* "His L. knee" is no place; "to the L. corner" and "by the left door" are. */
static bool is_adjective(const struct reader *reader, int first, int end)
{
    return word_is_joined(reader, first) && word_means(reader, first - 1, MEANS(ARTICLE)) &&
           !word_means(reader, first - 2, MEANS(TO) | MEANS(TOWARD) | MEANS(FROM)) &&
           word_is_joined(reader, end) && word_is_unknown(&reader->words.items[end]);
}

static int take_place(struct reader *reader, int first, struct word *place)
{
    uint64_t signs = 0;
    enum area code = AREA_NONE;
    int end = first + 1;

    if (!is_place_word(reader, first))
        return end;
    for (int i = first; i != NONE; i = next_part(reader, end, signs, code != AREA_NONE)) {
        const struct word *word = &reader->words.items[i];
        signs |= word->meanings & MEANS_A_PLACE;
        code = word->area ? word->area : code;
        end = i + 1;
    }
    if (is_adjective(reader, first, end)) {
        place->area = AREA_NONE;
        place->meanings = 0;
    } else if (code || stands_alone(reader, first, end, signs)) {
        place->area = area_of(reader, signs, code);
        place->is_code = code != AREA_NONE;
        place->meanings |= signs;
    } else if (!(place->meanings & ~MEANS_A_PLACE)) {
        place->meanings = MEANS(PREPOSITION);
    }
    return end;
}

/* The dot of a code ends a sentence only if a capital follows. */
static void mend_dots(struct reader *reader)
{
    for (int i = 1; i < reader->words.count; i++) {
        struct word *word = &reader->words.items[i];
        if (word->gap == GAP_DOT && word[-1].is_code && !word->term->is_capitalised)
            word->gap = GAP_SPACE;
        /* "Exit Ada. R." */
        if (word->gap >= GAP_DOT && word->is_code && !word[-1].is_code)
            word->gap = GAP_COMMA;
    }
}

void places_read_codes(struct reader *reader)
{
    if (reader->lexicon->has_place_codes) {
        words_merge(reader, take_code);
        mend_dots(reader);
    }
}

void places_read(struct reader *reader)
{
    places_read_codes(reader);
    words_merge(reader, take_place);
}

static int occurrences(const char *text, const char *const *patterns, int count)
{
    int found = 0;

    for (int i = 0; i < count; i++)
        found += strstr(text, patterns[i]) != NULL;
    return found;
}

/* Wings and flats belong to acting editions, and a letter for upstage to modern scripts. */
enum code_habit places_habit(const struct play *play)
{
    static const char *const old[] = {"1 E",  "2 E", "3 E",  "U. E", "U.E",  "D. F", "D.F",
                                      ". H.", ".H.", "C. D", "C.D",  "L. D", "R. D"};
    static const char *const modern[] = {"U. L", "U. R", "U. C", "U.L", "U.R", "U.C",
                                         "UL",   "UR",   "US",   "DS",  "DL",  "DR"};
    int balance = 0;

    for (int i = 0; i < play->beats.count; i++) {
        const struct beat *beat = &play->beats.items[i];
        if (beat->kind != BEAT_DIRECTION || !play_beat_holds(play, beat, AS_WRITTEN))
            continue;
        balance += occurrences(beat->text, old, LENGTH(old));
        for (int m = 0; m < LENGTH(modern); m++) {
            const char *at = strstr(beat->text, modern[m]);
            balance -= at && (at == beat->text || strchr(" ([", at[-1])) &&
                       strchr(" .,)]LRC", at[strlen(modern[m])]);
        }
    }
    return balance > 0 ? CODES_ACTING_EDITION : CODES_MODERN;
}

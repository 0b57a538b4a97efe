/* Cuts a direction into words, and finds what each means. */
#include <string.h>
#include <unictype.h>

#include "base/text.h"
#include "reading/reader.h"

enum { LONGEST_WIDE_WORD = 12, FIRST_WIDE_LETTER = 0x2E80, LONGEST_TITLE_ABBREVIATION = 4 };

static bool is_small_ascii(uint32_t c)
{
    return c >= 'a' && c <= 'z';
}

static inline bool is_letter(uint32_t c)
{
    if (c < 0x80)
        return is_small_ascii(c | 0x20) || (c >= '0' && c <= '9');
    return uc_is_alnum(c) || uc_combining_class(c);
}

static inline uint32_t next_char(const char **cursor)
{
    return **cursor & 0x80 ? text_next(cursor) : (uint32_t)(*(*cursor)++);
}

/* Of a script that puts no spaces between words. */
static bool is_wide(uint32_t c)
{
    return c >= FIRST_WIDE_LETTER && text_char_width(c) == 2;
}

static enum gap gap_of(uint32_t c)
{
    switch (c) {
    case '\'':
    case U'’':
        return GAP_NONE;
    case '-':
    case U'‐':
    case U'‑':
        return GAP_HYPHEN;
    case ',':
    case '(':
    case ')':
    case '[':
    case ']':
    case '&':
    case U'、':
    case U'，':
    case U'・':
    case U'（':
    case U'）':
        return GAP_COMMA;
    case '.':
        return GAP_DOT;
    case ';':
    case ':':
    case '!':
    case '?':
    case U'–':
    case U'—':
    case U'…':
    case U'。':
        return GAP_STOP;
    default:
        return GAP_SPACE;
    }
}

static const char *key_of(struct reader *reader, const char *start, size_t length)
{
    buffer_clear(&reader->key);
    text_fold(&reader->key, start, length);
    return buffer_string(&reader->key);
}

struct term *words_term(struct reader *reader, const char *start, size_t length)
{
    const int known = map_get_n(&reader->terms_by_spelling, start, length);

    if (known != NONE)
        return reader->terms.items[known];

    struct term *term = ARENA_NEW(&reader->scratch, struct term, 1);
    const char *spelling = arena_substring(&reader->scratch, start, length);
    const char *cursor = spelling;
    const char *key = key_of(reader, start, length);
    term->key = strcmp(key, spelling) ? arena_string(&reader->scratch, key) : spelling;
    term->meanings = lexicon_phrase(reader->lexicon, term->key);
    term->hints = vocabulary_phrase(&reader->lexicon->parts[PART_DIALOGUE], term->key);
    term->is_number = *start >= '0' && *start <= '9';
    term->is_upper = term->is_capitalised = uc_is_upper(text_next(&cursor));
    while (term->is_upper && *cursor)
        term->is_upper = !uc_is_lower(text_next(&cursor));
    *map_at(&reader->scratch, &reader->terms_by_spelling, spelling) = reader->terms.count;
    ARRAY_ADD(&reader->scratch, &reader->terms, term);
    return term;
}

/* The end of the longest word here that the lexicon or the cast knows; `start` if none. */
static const char *end_of_known(struct reader *reader, const char *start)
{
    const char *end = start;
    const char *cursor = start;

    for (int i = 0; i < LONGEST_WIDE_WORD; i++) {
        const uint32_t c = text_next(&cursor);
        if (!is_wide(c) || !is_letter(c))
            break;
        const char *key = key_of(reader, start, (size_t)(cursor - start));
        if (lexicon_phrase(reader->lexicon, key) ||
            (reader->knows_set_words &&
             vocabulary_phrase(&reader->lexicon->parts[PART_SET], key)) ||
            map_get(&reader->roster.by_spelling, key) != NONE)
            end = cursor;
    }
    return end;
}

static const char *end_of_wide_word(struct reader *reader, const char *start)
{
    const char *end = end_of_known(reader, start);

    if (end > start)
        return end;
    for (const char *next = end;; end = next) {
        const uint32_t c = text_next(&next);
        if (!is_letter(c) || !is_wide(c) || (end > start && end_of_known(reader, end) > end))
            return end;
    }
}

static const char *end_of_small_ascii(const char *text)
{
    while (is_small_ascii((unsigned char)*text))
        text++;
    return text;
}

static const char *end_of_word(const char *end)
{
    for (const char *next = end;; end = next = end_of_small_ascii(next)) {
        const uint32_t c = next_char(&next);
        if (!is_letter(c) || is_wide(c))
            return end;
    }
}

/* "R., and" goes on, and a hyphen after a space is a dash. */
static enum gap widened(enum gap gap, uint32_t c)
{
    const enum gap sign = c == ' ' ? GAP_SPACE : gap_of(c);

    if ((c == ',' || c == '&') && gap == GAP_DOT)
        return GAP_COMMA;
    if (sign == GAP_HYPHEN && gap != GAP_NONE)
        return GAP_STOP;
    return sign > gap ? sign : gap;
}

bool words_cut(struct reader *reader, struct cut *cut)
{
    enum gap gap = cut->end ? GAP_NONE : GAP_STOP;

    for (const char *cursor = reader->text + cut->end; *cursor;) {
        const char *start = cursor;
        const uint32_t c = next_char(&cursor);
        if (!is_letter(c)) {
            gap = widened(gap, c);
            continue;
        }
        cursor = end_of_small_ascii(cursor);
        const char *end = is_wide(c) ? end_of_wide_word(reader, start) : end_of_word(cursor);
        *cut = (struct cut){(int)(start - reader->text), (int)(end - reader->text), gap,
                            is_small_ascii(c) && end == cursor};
        return true;
    }
    return false;
}

void words_split(struct reader *reader)
{
    reader->words.count = 0;
    for (struct cut cut = {0}; words_cut(reader, &cut);) {
        struct term *term =
            words_term(reader, reader->text + cut.start, (size_t)(cut.end - cut.start));
        ARRAY_ADD(&reader->scratch, &reader->words,
                  (struct word){.start = cut.start,
                                .end = cut.end,
                                .gap = cut.gap,
                                .has_dot = reader->text[cut.end] == '.',
                                .term = term,
                                .meanings = term->meanings});
    }
}

/* The dot of "Mrs. Grey" or "2. Lord" ends no sentence. */
static void mend_abbreviations(struct reader *reader)
{
    for (int i = 1; i < reader->words.count; i++) {
        struct word *word = &reader->words.items[i];
        const struct word *before = word - 1;
        const bool is_title = (before->meanings & MEANS(TITLE)) &&
                              !(before->meanings & MEANS(PERSON)) &&
                              before->end - before->start <= LONGEST_TITLE_ABBREVIATION;
        if (word->gap == GAP_DOT && is_title)
            word->gap = GAP_SPACE;
    }
}

/* The dots of "O.S." part nothing. */
static bool goes_with_phrase(const struct reader *reader, int index)
{
    if (index == reader->words.count || word_is_joined(reader, index))
        return index < reader->words.count;

    const struct word *word = &reader->words.items[index];
    return word->gap == GAP_DOT && word->end - word[-1].start == (int)strlen("O.S");
}

static int take_phrase(struct reader *reader, int first, struct word *phrase)
{
    uint64_t meanings = phrase->meanings;
    int end = first + 1;

    /* What a hyphen joins to a number is its ending. */
    if (phrase->term->is_number && end < reader->words.count &&
        reader->words.items[end].gap == GAP_HYPHEN)
        return end + 1;
    if (meanings & PHRASE_GOES_ON) {
        buffer_clear(&reader->key);
        buffer_add_string(&reader->key, phrase->term->key);
    }
    for (int i = end; (meanings & PHRASE_GOES_ON) && goes_with_phrase(reader, i); i++) {
        const struct word *word = &reader->words.items[i];
        buffer_separate(&reader->key, " ");
        buffer_add_string(&reader->key, word->term->key);
        meanings = lexicon_phrase(reader->lexicon, reader->key.data);
        if (meanings & ~PHRASE_GOES_ON) {
            end = i + 1;
            phrase->meanings = meanings;
        }
    }
    if (end > first + 1)
        phrase->term = words_term(reader, reader->text + phrase->start,
                                  (size_t)(reader->words.items[end - 1].end - phrase->start));
    phrase->meanings &= ~PHRASE_GOES_ON;
    /* Only the "s" of "Ada's" marks an owner. */
    if (phrase->gap != GAP_NONE)
        phrase->meanings &= ~MEANS(OWNER_MARK);
    return end;
}

/* A word that is both a preposition and a verb of leading is the verb only if a particle follows.
 */
static void settle_leading_verbs(struct reader *reader)
{
    bool has_particle = false;

    for (int i = reader->words.count - 1; i >= 0; i--) {
        struct word *word = &reader->words.items[i];
        if ((word->meanings & MEANS(LEAD)) && (word->meanings & MEANS(PREPOSITION)))
            word->meanings &= has_particle ? ~MEANS(PREPOSITION) : ~MEANS(LEAD);
        has_particle = word->gap <= GAP_SPACE &&
                       !(word->meanings & (MEANS_A_VERB | MEANS_A_CONJUNCTION)) &&
                       (has_particle || (word->meanings & MEANS_A_PARTICLE));
    }
}

/* "Steps" is a verb in "steps down", and not in "down the steps". */
static void settle_walking_verbs(struct reader *reader)
{
    const uint64_t before_nouns =
        MEANS(ARTICLE) | MEANS(FROM) | MEANS(OF) | MEANS(UP) | MEANS(DOWN);

    for (int i = 1; i < reader->words.count; i++)
        if (reader->words.items[i].meanings == MEANS(WALK) && word_is_joined(reader, i) &&
            word_means(reader, i - 1, before_nouns) && !word_means(reader, i - 1, MEANS(PRONOUN)))
            reader->words.items[i].meanings = MEANS(NOTHING);
}

void words_read(struct reader *reader)
{
    words_split(reader);
    mend_abbreviations(reader);
    words_merge(reader, take_phrase);
    settle_leading_verbs(reader);
    settle_walking_verbs(reader);
}

void words_merge(struct reader *reader, int (*take)(struct reader *, int first, struct word *))
{
    struct word *words = reader->words.items;
    int kept = 0;

    for (int first = 0, end = 0; first < reader->words.count; first = end) {
        struct word merged = words[first];
        end = take(reader, first, &merged);
        merged.end = words[end - 1].end;
        merged.has_dot = words[end - 1].has_dot;
        /* So that the word before the next is always the last one taken. */
        words[kept++] = words[end - 1] = merged;
    }
    reader->words.count = kept;
}

bool word_means(const struct reader *reader, int index, uint64_t meanings)
{
    return index >= 0 && index < reader->words.count &&
           (reader->words.items[index].meanings & meanings);
}

bool word_is_joined(const struct reader *reader, int index)
{
    return index < reader->words.count && reader->words.items[index].gap <= GAP_SPACE;
}

bool word_is_unknown(const struct word *word)
{
    return !(word->meanings & ~MEANS(NOTHING)) && !word->area && !word->is_mention &&
           !word->term->is_number;
}

bool word_is_forename(const struct reader *reader, int index)
{
    const struct word *word = &reader->words.items[index];

    return word_is_unknown(word) && word->term->is_capitalised && word->gap < GAP_DOT &&
           !reader->lexicon->capitalises_nouns && word_is_joined(reader, index + 1) &&
           word[1].is_mention && word[1].term->is_capitalised;
}

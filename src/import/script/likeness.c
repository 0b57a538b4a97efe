#include "import/script/likeness.h"

#include <string.h>

#include "import/script/heading.h"

enum { SHORTEST_WITH_SLIP = 4 };

static bool is_article(const struct copy *copy, struct spelling spelling, int token)
{
    const uint64_t meanings = copy_word(copy, token)->meanings;

    return token == spelling.first && token + 1 < spelling.last && (meanings & MEANS(ARTICLE)) &&
           !(meanings & MEANS(SEVERAL));
}

/* "2", "II" and "Second" are one number. A lone "L." is an initial. */
static int number_of(const struct copy *copy, int token)
{
    const struct word *word = copy_word(copy, token);
    const enum shape shape = copy->tokens.items[token].shape;

    if (shape == SHAPE_NUMBER || (shape >= SHAPE_CAPITALS && !word->key[strspn(word->key, "iv")]))
        return heading_numeral(copy, token);
    return word->meanings & MEANS(TITLE) ? heading_value_of_terms(word->terms) : 0;
}

/* "Witch" is not short for "Witches", nor "Hector." for "Hectorem"; but "Achill." is for
 * "Achilles". */
static bool is_inflection(const struct lexicon *lexicon, const char *rest, bool is_cut)
{
    for (int i = 0; i < lexicon->endings.count; i++) {
        const struct ending *ending = &lexicon->endings.items[i];
        if (text_equal(ending->letters, rest) &&
            (ending->kind == ENDING_OBLIQUE || (ending->kind == ENDING_PLURAL && !is_cut)))
            return true;
    }
    return false;
}

/* A whole name is met outside the labels too, where someone is called or directed. */
static bool abbreviates(const struct copy *copy, int token, int other)
{
    const struct word *word = copy_word(copy, token);
    const char *full = copy_word(copy, other)->key;
    const bool has_stop = copy->text[copy->tokens.items[token].end] == '.';
    const int elsewhere = word->count - word->small_count - word->label_count;

    if (*word->key != *full || !text_starts_with(full, word->key) ||
        (word->meanings & MEANS_A_NOUN) ||
        is_inflection(&copy->lexicon, full + strlen(word->key), word_is_abbreviation(word)))
        return false;
    if (copy->tokens.items[token].shape == SHAPE_INITIAL)
        return has_stop;
    return word_is_abbreviation(word) || elsewhere <= word->label_count / (has_stop ? 2 : 8) ||
           ((has_stop || word->small_count) && strlen(full) > strlen(word->key) + 1);
}

static int find_match(const struct copy *copy, int token, struct spelling longer, unsigned taken)
{
    const int number = number_of(copy, token);
    int found = NONE;

    for (int i = longer.first; i < longer.last; i++) {
        if (taken & (1U << (i - longer.first)))
            continue;
        if (copy->tokens.items[i].word == copy->tokens.items[token].word ||
            (number && number == number_of(copy, i)))
            return i;
        if (!number && abbreviates(copy, token, i))
            found = i;
    }
    return found;
}

struct likeness likeness_of(const struct copy *copy, struct spelling shorter,
                            struct spelling longer)
{
    struct likeness likeness = {0};
    unsigned taken = 0;

    if (shorter.last - shorter.first > LIKENESS_MOST_WORDS ||
        longer.last - longer.first > LIKENESS_MOST_WORDS)
        return likeness;
    for (int i = shorter.first; i < shorter.last; i++) {
        const int match = is_article(copy, shorter, i) ? NONE : find_match(copy, i, longer, taken);
        likeness.matches[i - shorter.first] = match;
        if (is_article(copy, shorter, i))
            continue;
        if (match == NONE)
            return likeness;
        taken |= 1U << (match - longer.first);
        likeness.abbreviated += copy->tokens.items[i].word != copy->tokens.items[match].word;
        likeness.is_proper |=
            !(copy_word(copy, match)->meanings & MEANS_A_NOUN) && !number_of(copy, i);
    }
    for (int i = longer.first; i < longer.last; i++) {
        if ((taken & (1U << (i - longer.first))) || is_article(copy, longer, i))
            continue;
        likeness.extra++;
        likeness.extra_meanings |= copy_word(copy, i)->meanings;
        likeness.has_extra_number |= number_of(copy, i) > 0;
    }
    likeness.is_proper &= !is_article(copy, shorter, shorter.first);
    likeness.fits = true;
    return likeness;
}

/* Steps to the next letter that is not the same as this one. */
static const char *next_sound(const char *key)
{
    const char *next = key + 1;

    while (*next == ' ' || (*next == *key && *key >= 'a' && !strchr("iv", *key)))
        next++;
    return next;
}

bool likeness_is_respelling(const char *key, const char *other)
{
    const bool is_long = strlen(key) >= SHORTEST_WITH_SLIP;

    for (; *key && (*key == *other || (strchr("uv", *key) && *other && strchr("uv", *other)));
         key = next_sound(key), other = next_sound(other))
        continue;
    return is_long && !*key && !*other;
}

/* The end of a name tells a man from a woman and one from several, so it must agree, but for a
 * silent h. */
bool likeness_is_slip(const char *key, const char *other)
{
    size_t length = strlen(key);
    size_t other_length = strlen(other);
    size_t start = 0;
    size_t end = 0;

    if (length < SHORTEST_WITH_SLIP || strpbrk(key, " 0123456789") || strpbrk(other, " 0123456789"))
        return false;
    while (start < length && key[start] == other[start])
        start++;
    while (end < length - start && end < other_length - start &&
           key[length - end - 1] == other[other_length - end - 1])
        end++;
    length -= start + end;
    other_length -= start + end;
    if (length == 2 && other_length == 2)
        return key[start] == other[start + 1] && key[start + 1] == other[start];
    if (!end)
        return length + other_length == 1 && (length ? key : other)[start] == 'h';
    return start && length <= 1 && other_length <= 1;
}

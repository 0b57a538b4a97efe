#include "import/script/heading.h"

#include <string.h>

#include "import/script/terms.h"

enum { HIGHEST = 999, MOST_ACTS = 9, LONGEST_NUMBER = 3 };

static int roman_value(const char *key)
{
    static const char letters[] = "ijvxl";
    static const int values[] = {1, 1, 5, 10, 50};
    int total = 0;
    int before = 0;

    for (; *key && total < HIGHEST; key++) {
        const char *letter = strchr(letters, *key);
        if (!letter)
            return 0;
        const int value = values[letter - letters];
        total += value > before ? value - 2 * before : value;
        before = value;
    }
    return max_int(total, 0);
}

int heading_numeral(const struct copy *copy, int token)
{
    const char *key = copy_word(copy, token)->key;
    int value = 0;

    if (copy->tokens.items[token].shape != SHAPE_NUMBER)
        return roman_value(key);
    for (; *key >= '0' && *key <= '9' && value <= HIGHEST; key++)
        value = 10 * value + *key - '0';
    return value <= HIGHEST ? value : 0;
}

int heading_value_of_terms(uint64_t terms)
{
    for (int value = 1; value <= TERM_10 - TERM_1 + 1; value++)
        if (terms & (TERM(1) << (value - 1)))
            return value;
    return 0;
}

static bool is_joined(const struct copy *copy, int token)
{
    const int gap = copy->tokens.items[token - 1].end;

    return copy->tokens.items[token].start - gap <= 1 && !strchr(".,:", copy->text[gap]);
}

/* "IV", "4th", "the fourth"; of "twenty-first", only that it is a number. */
static bool read_number(const struct copy *copy, int last, struct heading *heading)
{
    int token = heading->last;

    if (token + 1 < last && (copy_word(copy, token)->terms & TERM(THE)) &&
        !heading_numeral(copy, token))
        token++;
    if (token >= last)
        return false;
    heading->ordinal = heading_numeral(copy, token);
    if (heading->ordinal) {
        heading->last = token + 1;
        return true;
    }

    int count = 0;
    while (token < last && count < LONGEST_NUMBER && (!count || is_joined(copy, token))) {
        const struct word *word = copy_word(copy, token);
        const uint64_t terms = word->terms | vocabulary_suffix(&copy->terms, word->key);
        if (!(terms & TERM_A_NUMBER) || (word->terms & (TERM(ACT) | TERM(SCENE))))
            break;
        heading->ordinal = count++ ? 0 : heading_value_of_terms(terms);
        heading->last = ++token;
    }
    return count > 0;
}

static bool read_role(const struct copy *copy, int last, struct heading *heading)
{
    int token = heading->last;
    const uint64_t terms = terms_read(copy, &token, last);

    if (!(terms & (TERM(ACT) | TERM(SCENE))))
        return false;
    heading->role = terms & TERM(ACT) ? ROW_ACT : ROW_SCENE;
    heading->last = token;
    return true;
}

/* "Scene two was the worst" is no heading. */
static bool ends_there(const struct copy *copy, const struct row *row, int token)
{
    if (token == row->last)
        return !copy_has_any(copy, copy->tokens.items[token - 1].end, row->end,
                             row->gap > 1 ? "?!" : "?!,;");

    const int start = copy->tokens.items[token - 1].end;
    const int end = copy->tokens.items[token].start;
    if (copy_has_any(copy, start, end, ".:-–—([\t/|　") || end - start > 2)
        return !copy_has_any(copy, start, end, "?!");
    return copy->tokens.items[token].shape != SHAPE_SMALL ||
           (copy_word(copy, token)->terms & TERM(SCENE));
}

static bool is_two_numerals(const struct copy *copy, const struct row *row)
{
    const int act = row->last - row->first == 2 ? heading_numeral(copy, row->first) : 0;

    return act && act <= MOST_ACTS && heading_numeral(copy, row->first + 1) && row->opens &&
           copy->text[copy->tokens.items[row->first].end] == '.' &&
           !copy_has_any(copy, row->start, row->end, "!?…") &&
           !strstr(copy_string(copy, row->start, row->end), "..");
}

struct heading heading_at(const struct copy *copy, const struct row *row, int token)
{
    struct heading heading = {.last = token, .is_numbered = true};

    if (token == row->first && is_two_numerals(copy, row))
        return (struct heading){ROW_SCENE, heading_numeral(copy, token + 1),
                                heading_numeral(copy, token), row->last, true};
    if (read_role(copy, row->last, &heading)) {
        const struct heading bare = {heading.role, .last = heading.last};
        if (read_number(copy, row->last, &heading) && ends_there(copy, row, heading.last) &&
            !copy_has_any(copy, copy->tokens.items[bare.last - 1].end,
                          copy->tokens.items[bare.last].start, "-–—"))
            return heading;
        /* Without a number, "Sc." is more likely a speaker. */
        return bare.role == ROW_SCENE && strlen(copy_word(copy, token)->key) > 2 &&
                       ends_there(copy, row, bare.last)
                   ? bare
                   : (struct heading){0};
    }
    /* "Last scene of all" and "One act, and" are speech, so here more words need a stop. */
    if (read_number(copy, row->last, &heading) && read_role(copy, row->last, &heading) &&
        ends_there(copy, row, heading.last) &&
        (heading.last == row->last || !is_joined(copy, heading.last)))
        return heading;
    return (struct heading){0};
}

void heading_give(const struct copy *copy, struct row *row, struct heading heading)
{
    const bool is_act = heading.role == ROW_ACT;
    const struct heading second = is_act && heading.last < row->last
                                      ? heading_at(copy, row, heading.last)
                                      : (struct heading){0};

    row->role = heading.role;
    row->act = is_act ? heading.ordinal : heading.act;
    row->scene = is_act ? (second.role == ROW_SCENE ? second.ordinal : 0) : heading.ordinal;
}

#include "import/script/margins.h"

#include <string.h>

enum {
    MOST_DIGITS = 5,
    LONGEST_FURNITURE = 32,
    FEWEST_NUMBERS = 3,
    FEWEST_COUNTED_LINES = 12, /* where each is numbered; a few witches are numbered too */
    MOST_LINES_ON_A_PAGE = 60,
};

enum margin { MARGIN_LEFT, MARGIN_TAGGED, MARGIN_RIGHT, MARGIN_ALONE, MARGIN_COUNT };

struct numeral {
    struct trimmed_line *line;
    int value;
    int start; /* of what is left of the line without it */
    int end;
    bool is_set_off; /* by more than one space */
};

struct numerals {
    ARRAY(struct numeral) all;
};

static const char digits[] = "0123456789";

static int value_of(const char *text, size_t length)
{
    int value = 0;

    for (size_t i = 0; i < length; i++)
        value = 10 * value + text[i] - '0';
    return value;
}

static uint64_t terms_of(const struct copy *copy, const char *text, size_t length)
{
    return vocabulary_phrase(&copy->terms,
                             text_key(copy->arena, arena_substring(copy->arena, text, length)));
}

/* "12", "- 12 -", "[12]" */
static bool stands_alone(struct trimmed_line *line, struct numeral *numeral)
{
    const char *text = line->printed->text;
    const char *start = text + strspn(text, "-[( ");
    const size_t length = strspn(start, digits);

    if (!length || length > MOST_DIGITS || start[length + strspn(start + length, "-]) ")])
        return false;
    *numeral = (struct numeral){line, value_of(start, length), .is_set_off = true};
    return true;
}

/* After `tag` letters, as in "TLN 12". But "2. Scene" is a heading. */
static bool stands_left(const struct copy *copy, struct trimmed_line *line, size_t tag,
                        struct numeral *numeral)
{
    const bool is_bracketed = line->printed->text[tag] == '(';
    const char *text = line->printed->text + tag + is_bracketed;
    const size_t length = strspn(text, digits);
    const char *after = text + length + (text[length] == (is_bracketed ? ')' : '.'));
    const char *rest = after + strspn(after, " \t");

    if (!length || length > MOST_DIGITS || rest == after || (is_bracketed && text[length] != ')') ||
        (terms_of(copy, rest, strcspn(rest, " \t")) & (TERM(ACT) | TERM(SCENE))))
        return false;
    *numeral = (struct numeral){line, value_of(text, length), (int)(rest - line->printed->text),
                                line->end, is_bracketed || rest - after > 1 || *after == '\t'};
    return true;
}

static size_t tag_length(const struct copy *copy, const char *text)
{
    const size_t length = strspn(text, "ABCDEFGHIJKLMNOPQRSTUVWXYZ");

    return length > 1 && length <= MOST_DIGITS && text[length] == ' ' &&
                   strspn(text + length + 1, digits) && !terms_of(copy, text, length)
               ? length + 1
               : 0;
}

static bool stands_right(struct trimmed_line *line, struct numeral *numeral)
{
    const char *text = line->printed->text;
    int start = line->end;

    while (start && strchr(digits, text[start - 1]))
        start--;
    int end = start;
    while (end && strchr(" \t", text[end - 1]))
        end--;
    if (start == line->end || line->end - start > MOST_DIGITS || end == start)
        return false;
    *numeral = (struct numeral){line, value_of(text + start, (size_t)(line->end - start)), 0, end,
                                start - end > 1 || text[end] == '\t'};
    return true;
}

/* What most of them go up by, or 0. */
static int step_of(const struct numerals *numerals)
{
    static const int steps[] = {1, 4, 5, 10};
    const struct numeral *all = numerals->all.items;

    for (int s = 0; numerals->all.count >= FEWEST_NUMBERS && s < LENGTH(steps); s++) {
        int count = 0;
        for (int i = 1; i < numerals->all.count; i++)
            count += all[i].value - all[i - 1].value == steps[s];
        if (2 * count >= numerals->all.count)
            return steps[s];
    }
    return 0;
}

static bool is_in_step(const struct numerals *numerals, int i, int step)
{
    const struct numeral *all = numerals->all.items;

    return (i && all[i].value - all[i - 1].value == step) ||
           (i + 1 < numerals->all.count && all[i + 1].value - all[i].value == step);
}

static const char *take(const struct copy *copy, const struct numeral *numeral)
{
    struct trimmed_line *line = numeral->line;

    line->start = max_int(line->start, numeral->start);
    line->end = min_int(line->end, numeral->end);
    return arena_printf(copy->arena, "%d", numeral->value);
}

static void take_line_numbers(const struct copy *copy, const struct numerals *numerals,
                              enum margin margin)
{
    const int step = step_of(numerals);
    int highest = 0;
    int bracketed = 0;

    for (int i = 0; i < numerals->all.count; i++) {
        highest = max_int(highest, numerals->all.items[i].value);
        bracketed += *numerals->all.items[i].line->printed->text == '(';
    }
    /* "(1)", "(2)" start footnotes. */
    if (!step || (step == 1 && (margin == MARGIN_ALONE ||
                                (margin == MARGIN_LEFT && 2 * bracketed > numerals->all.count) ||
                                highest < FEWEST_COUNTED_LINES)))
        return;
    for (int i = 0; i < numerals->all.count; i++) {
        const struct numeral *numeral = &numerals->all.items[i];
        struct trimmed_line *line = numeral->line;
        const bool may_be_text = step == 1 && margin == MARGIN_RIGHT; /* "Scene 2" */
        if (!numeral->is_set_off && (may_be_text || !is_in_step(numerals, i, step)))
            continue;
        /* Of two countings, the right margin's starts anew with each scene, and so is the one to
         * cite. */
        line->furniture = line->number;
        line->number = take(copy, numeral);
    }
}

/* Scenes too may be headed 1, 2, 3; but they are longer than pages. */
static void take_pages(const struct copy *copy, const struct numerals *numerals, int line_count)
{
    if (step_of(numerals) != 1 || (numerals->all.items[0].value == 1 &&
                                   (numerals->all.count < FEWEST_COUNTED_LINES ||
                                    line_count / numerals->all.count > MOST_LINES_ON_A_PAGE)))
        return;
    for (int i = 0; i < numerals->all.count; i++)
        numerals->all.items[i].line->page = take(copy, &numerals->all.items[i]);
}

/* "(MORE)", "[Page 12]", a rule, or an editor's "/act=2/". */
static bool take_furniture(const struct copy *copy, struct trimmed_line *line)
{
    const char *text = line->printed->text;
    const size_t length = (size_t)line->end;
    const char *word = text + strspn(text, "[(");
    const size_t word_length = strcspn(word, ". ");
    const char *page = word + word_length + strspn(word + word_length, ". ");
    const size_t page_length = strcspn(page, " ]).,!?");

    if (length >= 3 && strspn(text, "*-=_~# \t") == length && !line->paragraph->kind) {
        line->end = 0;
    } else if (length > LONGEST_FURNITURE) {
        return false;
    } else if ((*text == '/' && (text[length - 1] == '/' || !strchr(text, ' ')) && length > 2) ||
               (*text == '(' && (terms_of(copy, text, length) & TERM(CONTINUED)))) {
        line->furniture = text;
        line->end = 0;
    } else if (page_length && !page[page_length + strspn(page + page_length, "])")] &&
               (*word == 'p' || strpbrk(page, digits)) &&
               (terms_of(copy, word, word_length) & TERM(PAGE))) {
        line->page = arena_substring(copy->arena, page, page_length);
        line->end = 0;
    }
    return !line->end;
}

/* An edition that is typed with its own page numbers is cited by those, not by the file's. */
static void keep_one_paging(struct trimmed_line *lines, int count)
{
    int typed = 0;

    for (int i = 0; i < count; i++)
        typed += lines[i].page != lines[i].printed->page;
    for (int i = 0; typed >= FEWEST_NUMBERS && i < count; i++)
        if (lines[i].page == lines[i].printed->page)
            lines[i].page = NULL;
}

void margins_trim(const struct copy *copy, struct trimmed_line *lines, int count)
{
    struct numerals numerals[MARGIN_COUNT] = {0};
    struct numeral numeral;
    bool has_pages = false;

    for (int i = 0; i < count; i++) {
        struct trimmed_line *line = &lines[i];
        has_pages |= line->page != NULL;
        if (line->start || take_furniture(copy, line) || line->paragraph->kind ||
            line->paragraph->level)
            continue;
        if (stands_alone(line, &numeral)) {
            ARRAY_ADD(copy->arena, &numerals[MARGIN_ALONE].all, numeral);
            continue;
        }
        const size_t tag = tag_length(copy, line->printed->text);
        if (stands_left(copy, line, tag, &numeral))
            ARRAY_ADD(copy->arena, &numerals[tag ? MARGIN_TAGGED : MARGIN_LEFT].all, numeral);
        if (stands_right(line, &numeral))
            ARRAY_ADD(copy->arena, &numerals[MARGIN_RIGHT].all, numeral);
    }
    for (enum margin margin = 0; margin < MARGIN_COUNT; margin++)
        take_line_numbers(copy, &numerals[margin], margin);
    if (!has_pages || !copy->manuscript->is_wrapped)
        take_pages(copy, &numerals[MARGIN_ALONE], count);
    keep_one_paging(lines, count);
}

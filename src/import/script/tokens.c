/* Finds the words, the brackets and the marks of footnotes in the text. */
#include <string.h>
#include <unictype.h>

#include "import/script/steps.h"

enum { LONGEST_MARK = 4, LONGEST_BRACKET = 4000, DEEPEST_BRACKET = 3, BYTES_PER_TOKEN = 5 };

/* "[12]", "(3)", "[*]", or "[B]" just after a word. */
static int mark_length(const struct copy *copy, int at)
{
    const char *text = copy->text + at;
    size_t length = strspn(text + 1, "0123456789*");

    if (!length && *text == '[' && text[1] >= 'A' && text[1] <= 'Z' && at && text[-1] != ' ')
        length = 1;
    return length && length <= LONGEST_MARK && text[length + 1] && strchr("])}", text[length + 1])
               ? (int)length + 2
               : 0;
}

static void find_marks(struct copy *copy)
{
    for (int at = 0; at < copy->length; at++) {
        const char c = copy->text[at];
        if ((copy->face[at] & EMPHASIS_RAISED) && ((c >= '0' && c <= '9') || c == '*'))
            copy->face[at] |= FACE_MARK;
        else if (c == '[' || c == '(' || c == '{')
            for (int i = mark_length(copy, at); i > 0; i--)
                copy->face[at + i - 1] |= FACE_MARK;
    }
}

/* 1 if a bracket opens here, -1 if one closes. */
static int bracket_sign(const struct copy *copy, int at)
{
    const char *text = copy->text + at;

    if (copy->face[at] & FACE_MARK)
        return 0;
    if (*text == '\xEF')
        return text_starts_with(text, "（") - text_starts_with(text, "）");
    return (*text == '(' || *text == '[' || *text == '{') -
           (*text == ')' || *text == ']' || *text == '}');
}

/* Where it is closed, or 0. Beyond its paragraph, only the end of another may close it. */
static int bracket_end(const struct copy *copy, int row, int start)
{
    const struct row *rows = copy->rows.items;
    const bool may_go_on = start == rows[row].start || !copy->manuscript->is_wrapped;
    const int first = row;
    bool has_gone_on = false;
    int depth = 0;

    for (int at = start; at < min_int(copy->length, start + LONGEST_BRACKET); at++) {
        if (at > rows[row].end && rows[++row].opens) {
            has_gone_on = true;
            if (!may_go_on || rows[row].paragraph->kind)
                return 0;
        }
        const int sign = bracket_sign(copy, at);
        depth += sign;
        if (depth > DEEPEST_BRACKET || (sign > 0 && has_gone_on && at == rows[row].start))
            return 0;
        if (!depth) {
            const int end = at + (copy->text[at] == '\xEF' ? (int)strlen("）") : 1);
            /* Typists mix up the kinds, but a far one of another kind is another bracket's. */
            const bool is_stray =
                (copy->text[start] == '(') != (copy->text[at] == ')') && row > first + 1;
            return !is_stray && (!has_gone_on || end + 1 >= rows[row].end) ? end : 0;
        }
    }
    return 0;
}

static void find_brackets(struct copy *copy)
{
    int at = 0;

    for (int i = 0; i < copy->rows.count; i++) {
        struct row *row = &copy->rows.items[i];
        row->in_bracket = at > row->start;
        for (at = max_int(at, row->start); at < row->end;) {
            if (bracket_sign(copy, at) <= 0) {
                at++;
                continue;
            }
            const int end = bracket_end(copy, i, at);
            ARRAY_ADD(copy->arena, &copy->brackets,
                      (struct bracket){at, end ? end : row->end, end != 0});
            at = end ? end : row->end;
        }
    }
}

static int word_of(struct copy *copy, const struct buffer *key)
{
    int word = map_get_n(&copy->words_by_key, buffer_string(key), key->length);

    if (word == NONE) {
        word = copy->words.count;
        ARRAY_ADD(copy->arena, &copy->words,
                  (struct word){.key = arena_string(copy->arena, buffer_string(key))});
        *map_at(copy->arena, &copy->words_by_key, copy->words.items[word].key) = word;
    }
    return word;
}

enum letter { LETTER_NONE, LETTER_SMALL, LETTER_CAPITAL, LETTER_DIGIT, LETTER_OTHER, LETTER_WIDE };

static enum letter next_letter(const char **cursor)
{
    if (!(**cursor & 0x80)) {
        const char c = *(*cursor)++;
        if (c >= 'a' && c <= 'z')
            return LETTER_SMALL;
        if (c >= 'A' && c <= 'Z')
            return LETTER_CAPITAL;
        return c >= '0' && c <= '9' ? LETTER_DIGIT : LETTER_NONE;
    }

    const uint32_t c = text_next(cursor);
    if (uc_is_lower(c))
        return LETTER_SMALL;
    if (uc_is_upper(c))
        return LETTER_CAPITAL;
    if (uc_is_alnum(c))
        return text_char_width(c) > 1 ? LETTER_WIDE : LETTER_OTHER;
    return uc_combining_class(c) ? LETTER_OTHER : LETTER_NONE;
}

static enum shape shape_of(enum letter first, const int *counts, unsigned face)
{
    const int capitals = counts[LETTER_CAPITAL];

    if (first == LETTER_DIGIT)
        return SHAPE_NUMBER;
    if (capitals == 1 && !counts[LETTER_SMALL])
        return SHAPE_INITIAL;
    if (capitals > counts[LETTER_SMALL] || (face & EMPHASIS_CAPITALS))
        return SHAPE_CAPITALS;
    return first == LETTER_SMALL ? SHAPE_SMALL : SHAPE_CAPITALISED;
}

/* Adds the token that starts here, if one does. Returns where to go on. */
static int add_token(struct copy *copy, int start, struct buffer *key)
{
    const char *cursor = copy->text + start;
    const enum letter first = next_letter(&cursor);
    int counts[LETTER_WIDE + 1] = {0};
    int end = (int)(cursor - copy->text);

    if (!first || (copy->face[start] & FACE_MARK))
        return end;
    counts[first]++;
    while (first != LETTER_WIDE && !(copy->face[end] & FACE_MARK)) {
        const enum letter letter = next_letter(&cursor);
        /* In a PDF, a long name in bold may touch its speech. */
        const bool leaves_bold = copy->face[start] & ~copy->face[end] & EMPHASIS_BOLD;
        if (!letter || letter == LETTER_WIDE ||
            (leaves_bold && letter == LETTER_CAPITAL && counts[LETTER_SMALL]))
            break;
        counts[letter]++;
        end = (int)(cursor - copy->text);
    }
    buffer_clear(key);
    text_fold(key, copy->text + start, (size_t)(end - start));

    const struct token token = {start, end, word_of(copy, key),
                                shape_of(first, counts, copy->face[start])};
    copy->words.items[token.word].count++;
    copy->words.items[token.word].small_count += token.shape == SHAPE_SMALL;
    copy->words.items[token.word].stop_count += copy->text[end] == '.';
    ARRAY_ADD(copy->arena, &copy->tokens, token);
    return end;
}

static void index_tokens(struct copy *copy)
{
    const int count = copy->length / TOKEN_INDEX_STEP + 1;

    copy->token_index = ARENA_NEW(copy->arena, int, count);
    for (int i = 0, token = 0; i < count; i++) {
        while (copy->tokens.items[token].start < i * TOKEN_INDEX_STEP)
            token++;
        copy->token_index[i] = token;
    }
}

void tokens_cut(struct copy *copy)
{
    struct buffer key = {0};

    find_marks(copy);
    find_brackets(copy);
    copy->tokens.capacity = copy->length / BYTES_PER_TOKEN + 1;
    copy->tokens.items = ARENA_NEW(copy->arena, struct token, copy->tokens.capacity);
    for (int i = 0; i < copy->rows.count; i++) {
        struct row *row = &copy->rows.items[i];
        row->first = copy->tokens.count;
        for (int at = row->start; at < row->end;)
            at = add_token(copy, at, &key);
        row->last = copy->tokens.count;
    }
    buffer_clear(&key);
    ARRAY_ADD(copy->arena, &copy->tokens,
              (struct token){copy->length, copy->length, word_of(copy, &key), SHAPE_SMALL});
    copy->tokens.count--;
    buffer_free(&key);
    index_tokens(copy);
}

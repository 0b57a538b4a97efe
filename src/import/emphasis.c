#include "import/emphasis.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* For each byte of a passage: the emphasis that it turns on or off, and whether it is a mark. */
enum { IS_MARK = 128, MOST_OPEN = 16, SHORT_PASSAGE = 2000 };

static const char *const signs[] = {
    [DIALECT_PLAIN] = "_*=~+#",
    [DIALECT_MARKDOWN] = "_*`\\",
    [DIALECT_FOUNTAIN] = "_*\\",
};

struct pairing {
    struct slice passage;
    enum dialect dialect;
    bool alternates; /* underscores open and close by turns, wherever the spaces fall */
    unsigned char *effects;
    struct {
        size_t at;
        size_t length;
    } open[MOST_OPEN];
    int depth;
};

static unsigned char emphasis_of(char sign, size_t length, enum dialect dialect)
{
    if (sign == '`')
        return 0;
    if (sign == '_' && dialect == DIALECT_FOUNTAIN)
        return EMPHASIS_UNDERLINE;
    return length == 1 && (sign == '_' || sign == '*') ? EMPHASIS_ITALIC : EMPHASIS_BOLD;
}

static void mark(struct pairing *pairing, size_t at, size_t length)
{
    memset(pairing->effects + at, IS_MARK, length);
    pairing->effects[at] |= emphasis_of(pairing->passage.start[at], length, pairing->dialect);
}

/* Returns how many signs of the run have closed nothing. */
static size_t close_marks(struct pairing *pairing, size_t at, size_t length)
{
    const char *text = pairing->passage.start;

    for (int i = pairing->depth - 1; i >= 0 && length; i--) {
        size_t *left = &pairing->open[i].length;
        while (text[pairing->open[i].at] == text[at] && *left && length) {
            const size_t used = *left > 1 && length > 1 ? 2 : 1;
            *left -= used;
            mark(pairing, pairing->open[i].at + *left, used);
            mark(pairing, at, used);
            at += length > used ? used : 0;
            length -= used;
            pairing->depth = i + (*left > 0);
        }
    }
    return length;
}

static void open_marks(struct pairing *pairing, size_t at, size_t length)
{
    if (pairing->depth == MOST_OPEN)
        pairing->depth = 0;
    pairing->open[pairing->depth].at = at;
    pairing->open[pairing->depth++].length = length;
}

static void pair_run(struct pairing *pairing, size_t at, size_t length)
{
    const char *text = pairing->passage.start;
    const unsigned char before = at ? text[at - 1] : ' ';
    const unsigned char after = at + length < pairing->passage.length ? text[at + length] : ' ';
    const bool is_plain = pairing->dialect == DIALECT_PLAIN;
    const bool is_free = text[at] == '_' && pairing->alternates && length == 1;
    /* Only Gutenberg's underscore, and Markdown's star, stress a part of a word. */
    const bool splits_words = text[at] == (is_plain ? '_' : '*');

    if (length > (text[at] == '*' ? 3U : is_plain && text[at] != '_' ? 1U : 2U))
        return;
    size_t left = length;
    if (is_free || (!isspace(before) && (splits_words || !isalnum(after))))
        left = close_marks(pairing, at, length);
    if (left && (is_free || (!isspace(after) && (splits_words || !isalnum(before)))))
        open_marks(pairing, at + length - left, left);
}

static void pair_marks(struct pairing *pairing)
{
    const char *text = pairing->passage.start;
    const size_t length = pairing->passage.length;

    for (size_t at = 0, run; at < length; at += run) {
        run = 1;
        if (isalnum((unsigned char)text[at]) || !strchr(signs[pairing->dialect], text[at]))
            continue;
        if (text[at] == '\\') {
            const unsigned char next = at + 1 < length ? text[at + 1] : '\n';
            pairing->effects[at] = ispunct(next) || isspace(next) ? IS_MARK : 0;
            run = 2;
            continue;
        }
        while (at + run < length && text[at + run] == text[at])
            run++;
        pair_run(pairing, at, run);
    }
}

static bool has_even_underscores(struct slice passage)
{
    bool is_even = true;

    for (size_t i = 0; i < passage.length; i++)
        is_even ^= passage.start[i] == '_';
    return is_even;
}

void emphasis_type(struct typist *typist, struct slice passage, enum dialect dialect)
{
    struct pairing pairing = {
        .passage = passage,
        .dialect = dialect,
        .alternates = dialect == DIALECT_PLAIN && passage.length < SHORT_PASSAGE &&
                      has_even_underscores(passage),
        .effects = memory_zeroed(passage.length + 1, 1),
    };
    const unsigned outside = typist->emphasis;

    pair_marks(&pairing);
    for (size_t at = 0, end; at < passage.length; at = end + 1) {
        for (end = at; end < passage.length && !pairing.effects[end] && passage.start[end] != '\n';)
            end++;
        typist_add(typist, passage.start + at, end - at);
        typist->emphasis ^= pairing.effects[end] & ~IS_MARK;
        if (end < passage.length && !pairing.effects[end]) {
            typist_end_line(typist);
            typist->number += typist->number > 0;
        }
    }
    typist->emphasis = outside;
    free(pairing.effects);
}

/* Points in a play's words, and what the printed edition has at them. The play owns all of it. */
#ifndef EXEUNT_PLAY_PRINT_H
#define EXEUNT_PLAY_PRINT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

struct moment {
    int beat;
    int offset; /* into the beat's text, at the start of a word; a move falls just before it */
};

/* Where a numbered line starts. Each part of a shared verse line is one. */
struct numbered_line {
    struct moment at;
    int number;
    const char *prefix; /* "EPI" of the edition's "EPI.12"; NULL where the scene's ref serves */
    const char *suffix; /* "a" of "12a"; mostly "" */
};

struct printed_page {
    struct moment at;
    const char *label; /* NULL for a page without one */
};

enum remark_kind {
    REMARK_NOTE,
    REMARK_VARIANT,
    REMARK_DELETION, /* its words are not in the beat's text */
    REMARK_DELETED_FROM,
    REMARK_DELETED_TO,
};

/* What an editor says of the words before it. */
struct editors_remark {
    struct moment at; /* which may be anywhere in the text, or at its end */
    enum remark_kind kind;
    const char *text;
};

/* Words that stand together in the file, with no tag among them. */
struct word_run {
    struct moment at; /* which may be at the space before them */
    uint32_t offset;  /* in the source; with `opens_element`, that of the start tag before them */
    bool opens_element;
    bool is_own; /* it is in the play's own file, and not an entity's */
};

/* Below, at or above 0, as the first is before, at or after the second. */
int moments_compare(struct moment a, struct moment b);

/* In one of the arrays above, the last item that starts at or before a moment; or NONE. */
#define PRINTED_AT(array, moment) \
    printed_at((array).items, (array).count, sizeof(*(array).items), moment)
int printed_at(const void *items, int count, size_t size, struct moment moment);

#endif

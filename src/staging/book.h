/*
 * The book, as a stage manager calls it: a play with all that is worked out from it.
 * It owns the play and the stagings, which it makes when they are first asked for.
 */
#ifndef EXEUNT_STAGING_BOOK_H
#define EXEUNT_STAGING_BOOK_H

#include "base/error.h"
#include "staging/staging.h"

/* Whose left and right the words of directions mean. */
enum sides { SIDES_OF_LEXICON, SIDES_ACTOR, SIDES_AUDIENCE };

/* The strings are borrowed, and any may be NULL. */
struct book_options {
    int play_number; /* in a corpus, from 1; else 0 */
    const char *language;
    const char *lexicon;           /* a user's own file */
    const char *lexicon_directory; /* of those that come with the program */
    enum sides sides;
};

struct book {
    struct play *play;
    const struct reading *reading;
    const struct inference *inference;
    const char *const *headings; /* see synopsis.h */
    struct book_options options;
    const char *notice; /* something to tell the user once, or NULL */
    struct staging **stagings;
};

/* Takes the bytes, leaving the buffer empty. */
struct book *book_open(const char *path, struct buffer *bytes, const struct book_options *options,
                       struct error *error);
/* The same from a file, or from standard input for "-". */
struct book *book_read(const char *path, const struct book_options *options, struct error *error);
void book_free(struct book *book);
const struct staging *book_staging(const struct book *book, struct staging_options options);

#endif

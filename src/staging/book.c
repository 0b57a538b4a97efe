#include "staging/book.h"

#include <stdlib.h>

#include "tei/tei.h"

/* Two for each performance and for "as written": with and without inference. */
static int staging_count(const struct play *play)
{
    return 2 * (play->performances.count + 1);
}

struct book *book_open(const char *path, struct buffer *bytes, const struct book_options *options,
                       struct error *error)
{
    struct play *play = tei_load(path, bytes, options->play_number, error);
    if (!play)
        return NULL;

    struct book *book = memory_zeroed(1, sizeof(*book));
    book->play = play;
    book->options = *options;
    book->stagings = ARENA_NEW(&play->arena, struct staging *, staging_count(play));
    return book;
}

void book_free(struct book *book)
{
    if (!book)
        return;
    for (int i = 0; i < staging_count(book->play); i++)
        staging_free(book->stagings[i]);
    play_free(book->play);
    free(book);
}

const struct staging *book_staging(const struct book *book, struct staging_options options)
{
    struct staging **staging = &book->stagings[2 * (options.performance + 1) + options.markup_only];

    if (!*staging)
        *staging = staging_new(book->play, options);
    return *staging;
}

#include "staging/book.h"

#include <stdlib.h>

#include "base/file.h"
#include "lexicon/language.h"
#include "staging/synopsis.h"
#include "tei/tei.h"

/* Two for each performance and for "as written": with and without inference. */
static int staging_count(const struct play *play)
{
    return 2 * (play->performances.count + 1);
}

static bool read_directions(struct book *book, struct error *error)
{
    const struct book_options *options = &book->options;
    struct arena scratch = {0};
    struct language_choice choice = {.path = options->lexicon};
    struct lexicon lexicon = {0};
    const bool ok =
        (choice.path || language_choose(&scratch, book->play, options->lexicon_directory,
                                        options->language, &choice, error)) &&
        (!choice.path || lexicon_load(&scratch, &lexicon, choice.path, error));

    if (options->sides != SIDES_OF_LEXICON)
        lexicon.sides_are_audiences = options->sides == SIDES_AUDIENCE;
    else
        scenery_settle_sides(book->play, &lexicon);
    if (ok) {
        book->reading = reading_new(book->play, &lexicon);
        book->headings = synopsis_read_headings(book->play, &lexicon);
        book->inference = inference_new(&book->play->arena, book->reading);
    }
    book->notice = arena_string(&book->play->arena, choice.notice);
    arena_free(&scratch);
    return ok;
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
    if (read_directions(book, error))
        return book;
    book_free(book);
    return NULL;
}

struct book *book_read(const char *path, const struct book_options *options, struct error *error)
{
    struct buffer bytes = {0};

    return file_read(path, &bytes, error) ? book_open(path, &bytes, options, error) : NULL;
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
        *staging = staging_new(book->inference, options);
    return *staging;
}

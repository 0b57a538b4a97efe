#include "editing/opening.h"

#include "base/file.h"
#include "import/formats.h"
#include "tei/catalogue.h"

struct script_options opening_script_options(const struct book_options *options)
{
    return (struct script_options){.lexicons = options->lexicon_directory,
                                   .lexicon = options->lexicon,
                                   .language = options->language};
}

const struct imported_play *opening_choose(const struct import *import, const char *path,
                                           int number, struct error *error)
{
    const int count = import->found.plays.count;
    struct catalogue catalogue = {0};

    if (number ? number <= count : count == 1)
        return &import->found.plays.items[max_int(number - 1, 0)];
    catalogue_add_import(&catalogue, path, import);
    catalogue_refuse(&catalogue, path, number, error);
    catalogue_free(&catalogue);
    return NULL;
}

static struct book *open_imported(const struct import *import, const char *path,
                                  struct book_options options, struct error *error)
{
    const int number = options.play_number;
    const struct imported_play *play = opening_choose(import, path, number, error);
    struct buffer tei = {0};

    if (!play)
        return NULL;
    buffer_add(&tei, play->tei, play->tei_length);
    options.play_number = 0;
    struct book *book = book_open(path, &tei, &options, error);
    if (!book)
        return NULL;
    book->play->script.format = import->format;
    book->play->script.number = import->found.plays.count > 1 ? number : 0;
    book->play->script.doubt_count = play->doubts.count;
    if (import->notice)
        book->notice = arena_printf(&book->play->arena, "%s%s%s", import->notice,
                                    book->notice ? "\n" : "", book->notice ? book->notice : "");
    return book;
}

struct book *opening_take(const char *path, struct buffer *bytes,
                          const struct book_options *options, struct error *error)
{
    if (!format_is_script(path, slice_of_buffer(bytes)))
        return book_open(path, bytes, options, error);

    const struct script_options script_options = opening_script_options(options);
    struct import import = {0};
    struct book *book = import_read(&import, path, slice_of_buffer(bytes), &script_options, error)
                            ? open_imported(&import, path, *options, error)
                            : NULL;
    if (book)
        book->play->script.digest = slice_digest(slice_of_buffer(bytes));
    import_free(&import);
    buffer_free(bytes);
    return book;
}

struct book *opening_read(const char *path, const struct book_options *options, struct error *error)
{
    struct buffer bytes = {0};

    return file_read(path, &bytes, error) ? opening_take(path, &bytes, options, error) : NULL;
}

const char *opening_companion(struct arena *arena, const struct play *play)
{
    const char *path = play->sources.items[0].path;

    return play->script.format && !file_is_stream(path)
               ? import_companion(arena, path, play->script.number)
               : NULL;
}

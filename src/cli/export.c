/* exeunt export: a staging in another format. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "base/replace.h"
#include "cli/commands.h"
#include "export/annotated.h"
#include "export/csv.h"
#include "export/html.h"
#include "export/json.h"

enum { MOST_CHARACTERS_SHOWN = 60 };

static const struct format {
    const char *name;
    bool (*write)(FILE *out, const struct handout *handout, struct error *error);
} formats[] = {
    {"json", json_export},
    {"csv", csv_export},
    {"html", html_export},
    {"tei", annotated_export},
};

static const struct format *choose_format(const char *name, struct error *error)
{
    for (int i = 0; i < LENGTH(formats); i++)
        if (text_equal(name, formats[i].name))
            return &formats[i];
    if (name)
        error_set(error, NULL, 0, "there is no format \"%s\"; choose from: ", name);
    else
        error_set(error, NULL, 0, "export needs --format; choose from: ");
    for (int i = 0; i < LENGTH(formats); i++)
        buffer_printf(&error->message, "%s%s", i ? ", " : "", formats[i].name);
    return NULL;
}

static bool choose_character(const struct play *play, const char *name, int *who,
                             struct error *error)
{
    *who = name ? play_find_character(play, name) : NONE;
    if (*who != NONE || !name)
        return true;

    error_set(error, play->sources.items[0].path, 0, "there is no character \"%s\"%s", name,
              play->cast.count ? "; choose from: " : "");
    for (int i = 0; i < min_int(play->cast.count, MOST_CHARACTERS_SHOWN); i++)
        buffer_printf(&error->message, "%s%s", i ? ", " : "", play->cast.items[i].id);
    if (play->cast.count > MOST_CHARACTERS_SHOWN)
        buffer_add_string(&error->message, ", ... (--format json lists all)");
    return false;
}

static bool is_input(const struct book *book, const char *path)
{
    for (int i = 0; i < book->play->sources.count; i++) {
        const char *source = book->play->sources.items[i].path;
        if (file_is_same(path, text_equal(source, "-") ? "/dev/stdin" : source))
            return true;
    }
    return book->options.lexicon && file_is_same(path, book->options.lexicon);
}

/* The whole is made in memory first, so that a failure leaves no half of a file. */
static bool write_to_file(const struct format *format, const struct handout *handout,
                          const char *path, struct error *error)
{
    char *bytes = NULL;
    size_t length = 0;

    if (is_input(handout->book, path))
        return error_set(error, path, 0, "the output would replace the input; give another name");
    FILE *memory = open_memstream(&bytes, &length);
    bool ok = memory && format->write(memory, handout, error) && !ferror(memory);
    ok = memory && fclose(memory) == 0 && ok;
    if (!ok && !error_is_set(error))
        error_set(error, path, 0, "cannot make the output: %s", strerror(errno));
    ok = ok && file_replace(&real_disk, path, (struct slice){bytes, length}, error);
    free(bytes);
    return ok;
}

enum status command_export(const struct options *options, struct error *error)
{
    const struct format *format = choose_format(options->format, error);
    struct book *book = format ? open_book(options, options->operands[0], error) : NULL;
    struct staging_options staging;
    int who = NONE;
    bool ok = book && choose_staging(options, book->play, &staging, error) &&
              choose_character(book->play, options->character, &who, error);

    if (ok) {
        struct handout handout = handout_new(book, staging, who);
        print_warnings(book);
        ok = options->output && !text_equal(options->output, "-")
                 ? write_to_file(format, &handout, options->output, error)
                 : format->write(stdout, &handout, error);
        handout_free(&handout);
    }
    book_free(book);
    return ok ? STATUS_FINE : STATUS_FAILED;
}

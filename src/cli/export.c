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
#include "play/range.h"
#include "play/reference.h"

enum { MOST_CHARACTERS_SHOWN = 12 };

static const struct format {
    const char *name;
    bool (*write)(FILE *out, const struct handout *handout, struct error *error);
    bool takes_place; /* it keeps to the scene or act of --at */
    bool takes_range;
} formats[] = {
    {"json", json_export, false, true},
    {"csv", csv_export, true, true},
    {"html", html_export, true, true},
    {"tei", annotated_export, false, false},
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

static bool is_namesake(struct arena *arena, const struct character *character, const char *key)
{
    return text_equal(text_key(arena, character->name), key);
}

static bool is_near(struct arena *arena, const struct character *character, const char *key)
{
    enum { LETTERS_IN_COMMON = 3 };
    const char *name = text_key(arena, character->name);

    return strstr(name, key) || strstr(text_key(arena, character->id), key) ||
           strncmp(name, key, LETTERS_IN_COMMON) == 0;
}

/* Adds "id (Name)" for each who fits the key, and returns their number. */
static int list_characters(struct buffer *out, const struct play *play, const char *name,
                           bool (*fits)(struct arena *, const struct character *, const char *))
{
    struct arena arena = {0};
    const char *key = text_key(&arena, name);
    int count = 0;

    buffer_clear(out);
    for (const struct character *each = play->cast.items;
         each < play->cast.items + play->cast.count; each++)
        if (fits(&arena, each, key) && count++ < MOST_CHARACTERS_SHOWN)
            buffer_printf(out, "%s%s (%s)", count > 1 ? ", " : "", each->id, each->name);
    if (count > MOST_CHARACTERS_SHOWN)
        buffer_printf(out, " and %d more, whom --format json lists", count - MOST_CHARACTERS_SHOWN);
    arena_free(&arena);
    return count;
}

static bool choose_character(const struct play *play, const char *name, int *who,
                             struct error *error)
{
    const char *path = play->sources.items[0].path;
    struct buffer list = {0};

    *who = name ? play_find_character(play, name) : NONE;
    if (!name || map_get(&play->cast_by_id, text_without_hash(name)) != NONE)
        return true;
    if (*who != NONE && list_characters(&list, play, name, is_namesake) > 1)
        error_set(error, path, 0, "several are called \"%s\"; give one's id: %s", name, list.data);
    else if (*who == NONE && (list_characters(&list, play, name, is_near) ||
                              list_characters(&list, play, "", is_near)))
        error_set(error, path, 0, "there is no character \"%s\"; choose from: %s", name, list.data);
    else if (*who == NONE)
        error_set(error, path, 0, "this play has no characters");
    buffer_free(&list);
    return !error_is_set(error);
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
    struct arena arena = {0};
    const bool *scenes = NULL;
    bool ok = book && choose_staging(options, book->play, &staging, error) &&
              choose_character(book->play, options->character, &who, error) &&
              (scenes = range_parse(&arena, book->play, options->at, error));

    if (ok) {
        struct handout handout = handout_new(book, staging, who);
        struct error warning = {0};
        handout.warning = &warning;
        if (options->at && (reference_find(book->play, options->at).kind ? format->takes_place
                                                                         : format->takes_range))
            handout_keep_to(&handout, scenes);
        print_warnings(book);
        ok = options->output && !text_equal(options->output, "-")
                 ? write_to_file(format, &handout, options->output, error)
                 : format->write(stdout, &handout, error);
        if (error_is_set(&warning))
            error_print(&warning, "warning");
        error_free(&warning);
        handout_free(&handout);
    }
    arena_free(&arena);
    book_free(book);
    return ok ? STATUS_FINE : STATUS_FAILED;
}

#include "cli/output.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "base/replace.h"
#include "play/naming.h"

static bool choose_character(const struct play *play, const char *name, int *who,
                             struct error *error)
{
    struct error refusal = {0};

    *who = naming_choose(play, name, &refusal);
    if (*who == NONE)
        error_set(error, play->sources.items[0].path, 0, "%s", buffer_string(&refusal.message));
    error_free(&refusal);
    return *who != NONE;
}

static void add_actors(struct error *error, const char *lead, const struct troupe *troupe,
                       struct indexes actors)
{
    for (int i = 0; i < actors.count; i++)
        buffer_printf(&error->message, "%s%s", i ? ", " : lead,
                      troupe->actors.items[actors.items[i]].name);
}

/* A whole name comes before a part of one; where both are alike, the character before the actor. */
bool choose_line_up(struct arena *arena, const struct options *options,
                    const struct staging *staging, struct line_up *line_up, struct error *error)
{
    const struct play *play = staging->play;
    const char *name = options->character;

    *line_up = (struct line_up){0};
    if (!name)
        return true;

    const struct troupe troupe = troupe_of(arena, play, staging->options.performance);
    const struct indexes actors = troupe_find(arena, &troupe, name);
    const struct actor *actor = actors.count == 1 ? &troupe.actors.items[actors.items[0]] : NULL;
    const bool is_whole = actor && text_equal(text_key(arena, actor->name), text_key(arena, name));
    const bool is_actors_name =
        actor && naming_of(arena, play, name).fit < (is_whole ? FIT_OTHER_NAME : FIT_OTHER_WORDS);
    int *who = ARENA_NEW(arena, int, 1);

    if (!is_actors_name && choose_character(play, name, who, error)) {
        *line_up = (struct line_up){{who, 1}, play->cast.items[*who].name, false};
    } else if (actor) {
        error_free(error);
        *line_up = (struct line_up){actor_roles(actor), actor->name, true};
    } else {
        add_actors(error, "; or from the actors: ", &troupe, actors);
    }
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

bool output_is_file(const struct options *options)
{
    return options->output && !text_equal(options->output, "-");
}

/* The whole is made in memory first, so that a failure leaves no half of a file. */
bool print_output(const struct options *options, const struct book *book, printer *print,
                  const void *data, struct error *error)
{
    const char *path = options->output;
    char *bytes = NULL;
    size_t length = 0;

    if (!output_is_file(options))
        return print(stdout, data, error);
    if (is_input(book, path))
        return error_set(error, path, 0, "the output would replace the input; give another name");
    FILE *memory = open_memstream(&bytes, &length);
    bool ok = memory && print(memory, data, error) && !ferror(memory);
    ok = memory && fclose(memory) == 0 && ok;
    if (!ok && !error_is_set(error))
        error_set(error, path, 0, "cannot make the output: %s", strerror(errno));
    ok = ok && file_replace(&real_disk, path, (struct slice){bytes, length}, error);
    free(bytes);
    return ok;
}

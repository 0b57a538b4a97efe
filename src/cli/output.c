#include "cli/output.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "base/replace.h"

enum { MOST_CHARACTERS_SHOWN = 12 };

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
    const bool is_actors_name = actor && play_find_character(play, name) == NONE &&
                                text_equal(text_key(arena, actor->name), text_key(arena, name));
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

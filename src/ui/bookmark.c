/*
 * A file is the line below, then a name and a value on each line: "scene REF", "beat N" (within
 * the scene), "line N", "count N" (see moment_count), "performance ID" and "path PATH". A name that
 * is not known is passed over.
 */
#include "ui/bookmark.h"

#include <inttypes.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "base/folders.h"
#include "base/replace.h"
#include "play/word.h"

static const char signature[] = "exeunt bookmark 1\n";

/* The file's real path, and the play's number if it is one of a corpus; or NULL. */
static const char *name_of(struct arena *arena, const struct book *book)
{
    const char *path = book->play->sources.items[0].path;
    const int number = book->options.play_number;
    char *real = file_is_regular(path) ? realpath(path, NULL) : NULL;
    const char *name = real ? arena_string(arena, real) : NULL;

    free(real);
    return name && number > 1 ? arena_printf(arena, "%s#%d", name, number) : name;
}

static char *file_for(struct arena *arena, const char *name)
{
    const char *folder = folder_of_user(arena, "XDG_STATE_HOME", ".local/state");

    return folder && name ? arena_printf(arena, "%s/bookmarks/%016" PRIx64, folder,
                                         slice_digest((struct slice){name, strlen(name)}))
                          : NULL;
}

static void add_field(struct buffer *content, const char *name, const char *value)
{
    buffer_printf(content, "%s %.*s\n", name, (int)strcspn(value, "\n"), value);
}

void bookmark_write(const struct view *view)
{
    const int performance = view->options.performance;
    struct arena arena = {0};
    struct buffer content = {0};
    struct error error = {0};
    const char *name = name_of(&arena, view->book);
    char *file = file_for(&arena, name);

    if (file) {
        buffer_add_string(&content, signature);
        add_field(&content, "scene", view_scene(view)->ref);
        buffer_printf(&content, "beat %d\nline %d\n", view->beat - view_scene(view)->first_beat,
                      moment_line(view->play, view_moment(view)));
        buffer_printf(&content, "count %d\n",
                      moment_count(view->play, view_scene(view)->first_beat, view_moment(view)));
        if (performance != AS_WRITTEN)
            add_field(&content, "performance", view->play->performances.items[performance].id);
        add_field(&content, "path", name);
        folders_make_for(file);
        file_replace(&real_disk, file, slice_of_buffer(&content), &error);
    }
    error_free(&error);
    buffer_free(&content);
    arena_free(&arena);
}

/* Empty if there is none. */
static const char *field(struct arena *arena, const char *content, const char *name)
{
    const char *opening = arena_printf(arena, "\n%s ", name);
    const char *found = strstr(content, opening);
    const char *value = found ? found + strlen(opening) : "";

    return arena_substring(arena, value, strcspn(value, "\n"));
}

static int number_below(const char *text, int count)
{
    const long number = strtol(text, NULL, 10);

    return number <= 0 || count <= 0 ? 0 : (int)(number < count ? number : count - 1);
}

/* Moves that were dropped or added since have renumbered the beats, but not changed the count. */
static struct moment place_in(struct arena *arena, const char *content, const struct play *play,
                              const struct scene *scene)
{
    const int beat =
        scene->first_beat + number_below(field(arena, content, "beat"), scene->beat_count);
    const struct moment line = moment_at_line(
        play, beat,
        number_below(field(arena, content, "line"), play->beats.items[beat].line_count));
    const char *counted = field(arena, content, "count");
    const int count = number_below(counted, INT_MAX);
    const struct moment word = moment_counted(play, scene->first_beat, count);

    if (!*counted || count == moment_count(play, scene->first_beat, line) ||
        word.beat >= scene->first_beat + scene->beat_count)
        return line;
    return word;
}

static bool parse(struct arena *arena, const char *content, const struct play *play,
                  struct bookmark *bookmark)
{
    const char *ref = field(arena, content, "scene");
    const char *performance = field(arena, content, "performance");

    for (int i = 0; text_starts_with(content, signature) && i < play->scenes.count; i++) {
        if (!text_equal(play->scenes.items[i].ref, ref))
            continue;
        bookmark->at = place_in(arena, content, play, &play->scenes.items[i]);
        bookmark->performance =
            *performance ? play_find_performance(play, performance) : AS_WRITTEN;
        if (*performance && bookmark->performance == NONE)
            bookmark->performance = play_default_performance(play);
        return true;
    }
    return false;
}

bool bookmark_read(const struct book *book, struct bookmark *bookmark)
{
    struct arena arena = {0};
    struct buffer content = {0};
    struct error error = {0};
    const char *file = file_for(&arena, name_of(&arena, book));
    const bool is_found = file && file_read(file, &content, &error) &&
                          parse(&arena, buffer_string(&content), book->play, bookmark);

    error_free(&error);
    buffer_free(&content);
    arena_free(&arena);
    return is_found;
}

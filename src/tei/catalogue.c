#include "tei/catalogue.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "base/file.h"
#include "import/formats.h"
#include "tei/loader.h"
#include "xml/include.h"

enum {
    DEEPEST_FOLDER = 8,
    MOST_SCRIPTS_READ = 100, /* more are listed by name, as reading them all would take long */
    MOST_CHOICES_SHOWN = 20,
};

struct plays {
    struct arena arena;
    ARRAY(const struct node *) nodes;
};

static void find_plays(struct plays *plays, const struct node *node)
{
    FOR_CHILDREN (child, node)
        if (child->tag == TAG_TEI)
            ARRAY_ADD(&plays->arena, &plays->nodes, child);
        else if (child->tag == TAG_CORPUS || node_is(child, "include"))
            find_plays(plays, child);
}

/* A fragment is one play. */
static struct plays plays_of(const struct node *top)
{
    struct plays plays = {0};

    find_plays(&plays, top);
    if (!plays.nodes.count)
        ARRAY_ADD(&plays.arena, &plays.nodes, top);
    return plays;
}

static void add_plays(struct catalogue *catalogue, const char *path, const struct node *top)
{
    struct plays plays = plays_of(top);

    path = arena_string(&catalogue->arena, path);
    for (int i = 0; i < plays.nodes.count; i++) {
        struct catalogue_entry entry = {path, plays.nodes.count > 1 ? i + 1 : 0, NULL, NULL};
        header_read_titles(&catalogue->arena, plays.nodes.items[i], path, &entry.title,
                           &entry.author);
        entry.author = entry.author ? entry.author : "";
        ARRAY_ADD(&catalogue->arena, &catalogue->entries, entry);
    }
    arena_free(&plays.arena);
}

/* Takes the bytes. Returns NULL when they are not TEI. */
static struct node *outline_of(struct parse_job *job, const char *path, struct buffer *bytes)
{
    const int source = parse_add_source(job, path, bytes);
    struct node *top = source == NONE ? NULL : parse_source(job, source);

    if (!top || !top->children || !include_resolve(job, top))
        return NULL;
    return top->children->tag == TAG_TEI || top->children->tag == TAG_CORPUS ||
                   node_contains(top, TAG_SPEECH) || node_contains(top, TAG_DIRECTION)
               ? top
               : NULL;
}

/* Without `given` bytes, reads as little of the file as will do. */
static bool add_file(struct catalogue *catalogue, const char *path, const struct buffer *given)
{
    struct arena scratch = {0};
    struct error ignored = {0};
    struct buffer bytes = {0};
    struct parse_job job = {
        .play = play_new(), .arena = &scratch, .error = &ignored, .stops_at_title = true};
    const struct node *top = given ? NULL : parse_glance(&job, path);

    if (given)
        buffer_add(&bytes, given->data, given->length);
    if (!top && (given || file_read(path, &bytes, &ignored)))
        top = outline_of(&job, path, &bytes);
    if (top)
        add_plays(catalogue, path, top);
    play_free(job.play);
    error_free(&ignored);
    arena_free(&scratch);
    return top != NULL;
}

void catalogue_add_import(struct catalogue *catalogue, const char *path,
                          const struct import *import)
{
    struct arena *arena = &catalogue->arena;
    const int count = import->found.plays.count;

    path = arena_string(arena, path);
    for (int i = 0; i < count; i++) {
        const struct imported_play *play = &import->found.plays.items[i];
        ARRAY_ADD(arena, &catalogue->entries,
                  (struct catalogue_entry){path, count > 1 ? i + 1 : 0,
                                           arena_string(arena, play->title),
                                           arena_string(arena, play->author ? play->author : "")});
    }
}

static bool add_script(struct catalogue *catalogue, const char *path, struct slice bytes)
{
    struct import import = {0};
    struct error ignored = {0};
    const bool ok = import_read(&import, path, bytes, &catalogue->scripts, &ignored);

    if (ok)
        catalogue_add_import(catalogue, path, &import);
    import_free(&import);
    error_free(&ignored);
    return ok;
}

bool catalogue_add_bytes(struct catalogue *catalogue, const char *path, const struct buffer *bytes)
{
    return format_is_script(path, slice_of_buffer(bytes))
               ? add_script(catalogue, path, slice_of_buffer(bytes))
               : add_file(catalogue, path, bytes);
}

/* The files of a directory that may be scripts. */
struct candidates {
    ARRAY(const char *) paths;
};

/* These go with a collection, and may well have lines such as "Author: Ada". */
static bool is_paperwork(struct arena *arena, const char *name)
{
    return text_has_word("readme license licence copying changelog contributing sources index",
                         arena_substring(arena, name, strcspn(name, ".")));
}

static void add_candidates(struct catalogue *catalogue, const struct candidates *candidates)
{
    struct arena *arena = &catalogue->arena;
    struct map listed = {0};

    for (int i = 0; i < catalogue->entries.count; i++)
        *map_at(arena, &listed, catalogue->entries.items[i].path) = i;
    for (int i = 0; i < candidates->paths.count; i++) {
        const char *path = candidates->paths.items[i];
        struct buffer bytes = {0};
        struct error ignored = {0};
        /* The TEI that was saved from a script stands for it. */
        if (map_get(&listed, import_companion(arena, path, 0)) != NONE ||
            is_paperwork(arena, file_base_name(path)))
            continue;
        if (candidates->paths.count > MOST_SCRIPTS_READ && format_has_script_name(path))
            ARRAY_ADD(arena, &catalogue->entries,
                      (struct catalogue_entry){path, 0, file_base_name(path), ""});
        else if (file_read(path, &bytes, &ignored) &&
                 format_is_script(path, slice_of_buffer(&bytes)))
            add_script(catalogue, path, slice_of_buffer(&bytes));
        buffer_free(&bytes);
        error_free(&ignored);
    }
}

/* Not the locale's order: --play N must mean the same play everywhere. */
static int by_name(const struct dirent **a, const struct dirent **b)
{
    return strcmp((*a)->d_name, (*b)->d_name);
}

static bool add_directory(struct catalogue *catalogue, struct candidates *candidates,
                          const char *path, int depth)
{
    struct dirent **names = NULL;
    struct buffer entry = {0};
    const int count = scandir(path, &names, NULL, by_name);

    for (int i = 0; i < count; i++) {
        const char *name = names[i]->d_name;
        struct stat status;
        buffer_clear(&entry);
        buffer_printf(&entry, "%s%s%s", path, text_ends_with(path, "/") ? "" : "/", name);
        const bool is_xml = text_has_word(".xml .tei", strrchr(name, '.'));
        if (*name != '.' && (is_xml || format_has_script_name(name)) &&
            file_is_regular(entry.data)) {
            if (!is_xml || !add_file(catalogue, entry.data, NULL))
                ARRAY_ADD(&catalogue->arena, &candidates->paths,
                          arena_string(&catalogue->arena, entry.data));
        } else if (*name != '.' && depth < DEEPEST_FOLDER && lstat(entry.data, &status) == 0 &&
                   S_ISDIR(status.st_mode)) {
            add_directory(catalogue, candidates, entry.data, depth + 1);
        }
        free(names[i]);
    }
    free(names);
    buffer_free(&entry);
    return count >= 0;
}

bool catalogue_add_directory(struct catalogue *catalogue, const char *path, struct error *error)
{
    struct candidates candidates = {0};

    if (!add_directory(catalogue, &candidates, path, 0))
        return error_set(error, path, 0, "cannot read the directory: %s", strerror(errno));
    add_candidates(catalogue, &candidates);
    return catalogue->entries.count ||
           error_set(error, path, 0,
                     "this directory holds no TEI files (*.xml, *.tei), and no script of a play");
}

bool catalogue_refuse(const struct catalogue *catalogue, const char *path, int number,
                      struct error *error)
{
    const int count = catalogue->entries.count;

    error_set(error, path, 0, "this holds %d play%s", count, count == 1 ? "" : "s");
    if (number)
        buffer_printf(&error->message, ", so there is no play %d", number);
    buffer_printf(&error->message, "; choose with --play N:");
    for (int i = 0; i < min_int(count, MOST_CHOICES_SHOWN); i++)
        buffer_printf(&error->message, "\n  %d  %s", i + 1, catalogue->entries.items[i].title);
    if (count > MOST_CHOICES_SHOWN)
        buffer_printf(&error->message, "\n  and so on; the viewer lists them all");
    return false;
}

const struct node *catalogue_pick(const struct node *top, const char *path, int number,
                                  struct error *error)
{
    struct plays plays = plays_of(top);
    const struct node *chosen = NULL;

    if (number ? number <= plays.nodes.count : plays.nodes.count == 1) {
        chosen = plays.nodes.items[max_int(number - 1, 0)];
    } else {
        struct catalogue catalogue = {0};
        add_plays(&catalogue, path, top);
        catalogue_refuse(&catalogue, path, number, error);
        catalogue_free(&catalogue);
    }
    arena_free(&plays.arena);
    return chosen;
}

void catalogue_free(struct catalogue *catalogue)
{
    arena_free(&catalogue->arena);
    *catalogue = (struct catalogue){0};
}

#include "tei/catalogue.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "base/file.h"
#include "tei/include.h"
#include "tei/loader.h"

enum {
    FIRST_LOOK = 4096, /* nearly always holds the title */
    DEEPEST_FOLDER = 8,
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

static void add_plays(struct catalogue *catalogue, const char *path, const struct plays *plays)
{
    path = arena_string(&catalogue->arena, path);
    for (int i = 0; i < plays->nodes.count; i++) {
        struct catalogue_entry entry = {path, plays->nodes.count > 1 ? i + 1 : 0, NULL, NULL};
        header_read_titles(&catalogue->arena, plays->nodes.items[i], &entry.title, &entry.author);
        entry.title = entry.title ? entry.title : file_base_name(path);
        entry.author = entry.author ? entry.author : "";
        ARRAY_ADD(&catalogue->arena, &catalogue->entries, entry);
    }
}

bool catalogue_add_bytes(struct catalogue *catalogue, const char *path, const struct buffer *bytes)
{
    struct arena scratch = {0};
    struct error ignored = {0};
    struct buffer copy = {0};
    struct parse_job job = {
        .play = play_new(), .arena = &scratch, .error = &ignored, .stops_at_title = true};

    buffer_add(&copy, bytes->data, bytes->length);
    const int source = parse_add_source(&job, path, &copy);
    struct node *top = source == NONE ? NULL : parse_source(&job, source);
    const bool ok = top && top->children && include_resolve(&job, top) &&
                    (top->children->tag == TAG_TEI || top->children->tag == TAG_CORPUS ||
                     node_contains(top, TAG_SPEECH) || node_contains(top, TAG_DIRECTION));
    if (ok) {
        struct plays plays = plays_of(top);
        add_plays(catalogue, path, &plays);
        arena_free(&plays.arena);
    }
    play_free(job.play);
    error_free(&ignored);
    arena_free(&scratch);
    return ok;
}

static void add_file(struct catalogue *catalogue, const char *path)
{
    struct buffer bytes = {0};
    struct error ignored = {0};

    if (file_read_start(path, FIRST_LOOK, &bytes, &ignored)) {
        const bool is_whole = bytes.length < FIRST_LOOK;
        /* Cutting after a tag keeps from cutting a character in two. */
        const char *last_tag = strrchr(buffer_string(&bytes), '>');
        if (last_tag && !is_whole)
            buffer_set_length(&bytes, (size_t)(last_tag + 1 - bytes.data));
        if (!catalogue_add_bytes(catalogue, path, &bytes) && !is_whole) {
            buffer_clear(&bytes);
            if (file_read(path, &bytes, &ignored))
                catalogue_add_bytes(catalogue, path, &bytes);
        }
    }
    buffer_free(&bytes);
    error_free(&ignored);
}

/* Not the locale's order: --play N must mean the same play everywhere. */
static int by_name(const struct dirent **a, const struct dirent **b)
{
    return strcmp((*a)->d_name, (*b)->d_name);
}

static bool add_directory(struct catalogue *catalogue, const char *path, int depth)
{
    struct dirent **names = NULL;
    struct buffer entry = {0};
    const int count = scandir(path, &names, NULL, by_name);

    for (int i = 0; i < count; i++) {
        const char *name = names[i]->d_name;
        struct stat status;
        buffer_clear(&entry);
        buffer_printf(&entry, "%s%s%s", path, text_ends_with(path, "/") ? "" : "/", name);
        if (*name != '.' && text_has_word(".xml .tei", strrchr(name, '.'))) {
            if (stat(entry.data, &status) == 0 && S_ISREG(status.st_mode))
                add_file(catalogue, entry.data);
        } else if (*name != '.' && depth < DEEPEST_FOLDER && lstat(entry.data, &status) == 0 &&
                   S_ISDIR(status.st_mode)) {
            add_directory(catalogue, entry.data, depth + 1);
        }
        free(names[i]);
    }
    free(names);
    buffer_free(&entry);
    return count >= 0;
}

bool catalogue_add_directory(struct catalogue *catalogue, const char *path, struct error *error)
{
    if (!add_directory(catalogue, path, 0))
        return error_set(error, path, 0, "cannot read the directory: %s", strerror(errno));
    return catalogue->entries.count ||
           error_set(error, path, 0, "this directory holds no TEI files (*.xml, *.tei)");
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
        add_plays(&catalogue, path, &plays);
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

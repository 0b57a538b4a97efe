#include "import/script/script.h"

#include <stdlib.h>
#include <string.h>

#include "import/script/edition.h"
#include "import/script/naming.h"
#include "import/script/steps.h"
#include "import/script/terms.h"

static bool mark_up(struct copy *copy, const struct script_options *options, struct error *error)
{
    struct tongues tongues = {0};

    if (!terms_load(copy, options, &tongues, error))
        return false;
    rows_set(copy);
    tokens_cut(copy);
    if (!terms_apply(copy, options, &tongues, error))
        return false;
    roles_give(copy);
    speakers_find(copy);
    turns_check(copy);
    rubrics_find(copy);
    dialogue_find(copy);
    extents_find(copy);
    titles_find(copy);
    verse_find_lined(copy);
    pieces_cut(copy);
    weighing_decide(copy);
    openers_find(copy);
    verse_find(copy);
    return true;
}

static const char *title_of_path(struct arena *arena, const char *path)
{
    const char *name = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
    const char *ending = strrchr(name, '.');
    struct buffer title = {0};

    text_add_safe(
        &title, arena_substring(arena, name,
                                ending && ending > name ? (size_t)(ending - name) : strlen(name)));
    return buffer_into_arena(&title, arena);
}

static void add_play(struct imported_plays *plays, struct copy *copy, const struct extent *extent,
                     const char *path)
{
    const struct manuscript *manuscript = copy->manuscript;
    const bool is_alone = copy->extents.count == 1;
    const char *title =
        is_alone && manuscript->title ? manuscript->title : naming_title(copy, extent);
    const char *author = is_alone && manuscript->author ? NULL : naming_author(copy, extent);
    struct imported_play play = {
        .title = title ? arena_string(&plays->arena, title) : title_of_path(&plays->arena, path),
        .author = arena_string(&plays->arena, author ? author : manuscript->author),
        .language = arena_string(&plays->arena, copy->language),
        .first_line = copy->rows.items[extent->front].line};

    edition_write(copy, extent, &plays->arena, &play);
    ARRAY_ADD(&plays->arena, &plays->plays, play);
}

static int compare_queries(const void *a, const void *b)
{
    const struct query *first = a;
    const struct query *second = b;

    return first->row != second->row ? first->row - second->row
                                     : strcmp(first->message, second->message);
}

static void hand_out_doubts(struct imported_plays *plays, const struct copy *copy)
{
    const char *page = NULL;
    int play = 0;
    int row = 0;

    if (copy->queries.count)
        qsort(copy->queries.items, (size_t)copy->queries.count, sizeof(struct query),
              compare_queries);
    for (int i = 0; i < copy->queries.count; i++) {
        const struct query *query = &copy->queries.items[i];
        for (; row <= query->row; row++)
            page = copy->rows.items[row].page ? copy->rows.items[row].page : page;
        while (query->row >= copy->extents.items[play].end)
            play++;
        ARRAY_ADD(&plays->arena, &plays->plays.items[play].doubts,
                  (struct doubt){copy->rows.items[query->row].line,
                                 arena_string(&plays->arena, page),
                                 arena_string(&plays->arena, query->message)});
    }
}

bool script_import(struct imported_plays *plays, const struct manuscript *manuscript,
                   const char *path, const struct script_options *options, struct error *error)
{
    struct arena arena = {0};
    struct copy copy = {.arena = &arena, .manuscript = manuscript};
    const bool ok =
        mark_up(&copy, options, error) &&
        (copy.extents.count ||
         error_set(error, path, 0,
                   "no speaker was found, so this does not read as a play; put a name before each "
                   "speech, as in \"ADA: Who is there?\""));

    for (int i = 0; ok && i < copy.extents.count; i++)
        add_play(plays, &copy, &copy.extents.items[i], path);
    if (ok)
        hand_out_doubts(plays, &copy);
    arena_free(&arena);
    return ok;
}

void imported_plays_free(struct imported_plays *plays)
{
    arena_free(&plays->arena);
    *plays = (struct imported_plays){0};
}

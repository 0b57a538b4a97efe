#include "editing/edit.h"

#include <stdlib.h>

#include "editing/declare.h"
#include "editing/markup.h"

struct edit edit_new(const struct play *play, struct error *error)
{
    struct edit edit = {.play = play, .error = error};

    error_free(error);
    edit.character_ids = ARENA_NEW(&edit.arena, const char *, play->cast.count);
    edit.performance_ids = ARENA_NEW(&edit.arena, const char *, play->performances.count);
    return edit;
}

/* Splices at one point stay in the order in which they were asked for. */
static int by_place(const void *a, const void *b)
{
    const struct splice *first = *(const struct splice *const *)a;
    const struct splice *second = *(const struct splice *const *)b;

    if (first->start != second->start)
        return first->start < second->start ? -1 : 1;
    if (first->end != second->end)
        return first->end < second->end ? -1 : 1;
    return (first > second) - (first < second);
}

static const struct splice *sorted_splices(struct edit *edit)
{
    const int count = edit->splices.count;
    const struct splice **order = ARENA_NEW(&edit->arena, const struct splice *, count + 1);
    struct splice *sorted = ARENA_NEW(&edit->arena, struct splice, count + 1);

    for (int i = 0; i < count; i++)
        order[i] = &edit->splices.items[i];
    qsort(order, (size_t)count, sizeof(const struct splice *), by_place);
    for (int i = 0; i < count; i++)
        sorted[i] = *order[i];
    return sorted;
}

bool edit_finish(struct edit *edit, struct arena *arena, struct patch *patch)
{
    declare_finish(edit);
    markup_finish(edit);
    const bool ok = !error_is_set(edit->error) &&
                    splices_encode(arena, &edit->play->sources.items[0], sorted_splices(edit),
                                   edit->splices.count, patch, edit->error);

    play_free(edit->outline_owner);
    arena_free(&edit->arena);
    return ok;
}

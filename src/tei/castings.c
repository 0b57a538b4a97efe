/*
 * The cast items that the program writes. They are read last, and only point to a character, so
 * that casting a performance cannot change how the play is read.
 */
#include "tei/loader.h"
#include "tei/prose.h"

static int character_of(struct loader *loader, const struct node *role)
{
    const char *pointers = role ? node_attribute(role, "sameAs") : NULL;
    struct slice id;

    return loader_next_pointer(loader, &pointers, &id)
               ? map_get_n(&loader->play->cast_by_id, id.start, id.length)
               : NONE;
}

/* A recorded casting replaces what a list that several performances share says of the role. */
static void drop_others(struct performance *performance, int character)
{
    int kept = 0;

    for (int i = 0; i < performance->cast.count; i++)
        if (performance->cast.items[i].character != character ||
            performance->cast.items[i].is_recorded)
            performance->cast.items[kept++] = performance->cast.items[i];
    performance->cast.count = kept;
}

static void read_item(struct loader *loader, const struct declaration *item)
{
    struct play *play = loader->play;
    struct performance *performance = &play->performances.items[performances_around(loader, item)];
    const struct node *role = node_child(item->node, "role");
    struct casting casting = {.character = character_of(loader, role),
                              .role = prose_of(&play->arena, role, NULL),
                              .is_recorded = true,
                              .is_own = true};

    performance->is_rehearsed = true;
    if (casting.character != NONE)
        drop_others(performance, casting.character);
    FOR_CHILDREN (actor, item->node) {
        if (actor->tag != TAG_ACTOR)
            continue;
        casting.actor = prose_of(&play->arena, actor, NULL);
        casting.span = actor->element.span;
        if (*casting.actor)
            ARRAY_ADD(&play->arena, &performance->cast, casting);
    }
}

void castings_read(struct loader *loader)
{
    for (int i = 0; i < loader->castings.count; i++)
        read_item(loader, &loader->castings.items[i]);
}

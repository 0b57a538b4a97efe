/* <relation>: who is whose parent, spouse or servant. */
#include "tei/loader.h"

/* A relation declares nobody, and may well point outside the play. */
static struct indexes known_characters(struct loader *loader, const struct node *relation,
                                       const char *attribute)
{
    const char *pointers = node_attribute(relation, attribute);
    ARRAY(int) found = {0};
    struct slice id;

    while (loader_next_pointer(loader, &pointers, &id)) {
        const int who = map_get_n(&loader->play->cast_by_id, id.start, id.length);
        if (who != NONE && !indexes_have((struct indexes){found.items, found.count}, who))
            ARRAY_ADD(&loader->play->arena, &found, who);
    }
    return (struct indexes){found.items, found.count};
}

void relations_read(struct loader *loader)
{
    struct play *play = loader->play;

    for (int i = 0; i < loader->relations.count; i++) {
        const struct node *node = loader->relations.items[i];
        const char *name = node_attribute(node, "name");
        const struct relation relation = {
            .name = arena_string(&play->arena, name ? name : ""),
            .active = known_characters(loader, node, "active"),
            .passive = known_characters(loader, node, "passive"),
            .mutual = known_characters(loader, node, "mutual"),
        };
        if (relation.mutual.count > 1 || (relation.active.count && relation.passive.count))
            ARRAY_ADD(&play->arena, &play->relations, relation);
    }
}

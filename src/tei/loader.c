#include "tei/loader.h"

bool loader_next_pointer(struct loader *loader, const char **cursor, struct slice *id)
{
    struct pointer pointer;

    while (pointer_next(loader->play, &loader->scratch, cursor, &pointer)) {
        *id = pointer.id;
        if (id->length)
            return true;
    }
    return false;
}

bool loader_is_nobody(const struct loader *loader, const char *id)
{
    static const char *const endings[] = {"_mult", "-mult", "_multiple", "-multiple"};

    if (!id || map_get(&loader->acting_ids, id) != NONE)
        return false; /* once the markup moves it, it is a figure like any other */
    for (int i = 0; i < LENGTH(endings); i++)
        if (text_ends_with(id, endings[i]))
            return true;
    return map_get(&loader->ids_of_several, id) != NONE;
}

struct element loader_keep(struct loader *loader, const struct node *node)
{
    struct arena *arena = &loader->play->arena;
    const struct attribute *attributes = node->element.attributes;
    int count = 0;

    while (attributes && attributes[count].name)
        count++;
    struct attribute *copies = count ? ARENA_NEW(arena, struct attribute, count + 1) : NULL;
    for (int i = 0; i < count; i++)
        copies[i] =
            (struct attribute){attributes[i].name, arena_string(arena, attributes[i].value)};
    return (struct element){node->element.name, copies, node->element.span};
}

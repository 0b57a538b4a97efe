#include "tei/loader.h"

#include <string.h>

bool loader_next_pointer(const char **cursor, struct slice *id)
{
    while (text_next_token(cursor, " ", id)) {
        const char *hash = memchr(id->start, '#', id->length);
        if (hash)
            *id = (struct slice){hash + 1, (size_t)(*cursor - hash - 1)};
        if (id->length)
            return true;
    }
    return false;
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

#include "tei/characters.h"

#include <string.h>

enum { LONGEST_DESCRIPTION = 120 };

bool id_speaks(const struct loader *loader, const char *id)
{
    return id && map_get(&loader->speaking_ids, id) != NONE;
}

const char *id_pointed_to(struct loader *loader, const struct node *node, const char *attribute)
{
    const char *value = node ? node_attribute(node, attribute) : NULL;
    struct slice id;

    if (!value || strpbrk(value, ":/") || !loader_next_pointer(loader, &value, &id) || *value)
        return NULL;
    return arena_substring(&loader->scratch, id.start, id.length);
}

int id_character(const struct loader *loader, const char *id)
{
    return id ? map_get(&loader->play->cast_by_id, id) : NONE;
}

const struct anchor *id_anchor(const struct play *play, const char *id)
{
    const int index = id ? map_get(&play->anchors_by_id, id) : NONE;

    return index == NONE ? NULL : &play->anchors.items[index];
}

int character_declare(struct loader *loader, const struct node *node, const char *id,
                      const char *name)
{
    ARRAY_ADD(&loader->scratch, &loader->listed_in, NULL);
    return play_add_character(loader->play,
                              (struct character){.id = arena_string(&loader->play->arena, id),
                                                 .name = name,
                                                 .has_id = id != NULL,
                                                 .group = NONE,
                                                 .declaration = node->element.span});
}

void character_add_id(struct loader *loader, int index, const char *id)
{
    struct play *play = loader->play;
    struct character *character = &play->cast.items[index];

    if (!id || id_character(loader, id) != NONE)
        return;
    id = arena_string(&play->arena, id);
    *map_at(&play->arena, &play->cast_by_id, id) = index;
    if (!character->has_id || (id_speaks(loader, id) && !id_speaks(loader, character->id))) {
        character->id = id;
        character->has_id = true;
    }
}

void character_add_name_ids(struct loader *loader, int index, const struct node *node)
{
    FOR_CHILDREN (child, node)
        if (node_is(child, "persName name") && id_speaks(loader, element_id(&child->element)))
            character_add_id(loader, index, element_id(&child->element));
}

void character_add_traits(struct loader *loader, int index, const struct node *node)
{
    struct character *character = &loader->play->cast.items[index];
    const char *sex = node_attribute(node, "sex");

    if (!sex)
        sex = node_attribute(node, "gender");
    if (!character->sex && text_has_word("m male man 1", sex))
        character->sex = SEX_MALE;
    if (!character->sex && text_has_word("f w female woman 2", sex))
        character->sex = SEX_FEMALE;
}

void character_add_description(struct loader *loader, int index, const char *description)
{
    struct character *character = &loader->play->cast.items[index];

    description += strspn(description, ".,;: ");
    if (!*description)
        return;
    if (!character->description)
        character->description = arena_string(&loader->play->arena, description);
    else if (strlen(character->description) < LONGEST_DESCRIPTION &&
             !strstr(character->description, description))
        character->description =
            arena_printf(&loader->play->arena, "%s; %s", character->description, description);
}

int character_namesake(struct loader *loader, const char *name, const struct node *list)
{
    const int found = name_find(loader, name);

    return found >= 0 && loader->listed_in.items[found] != list ? found : NONE;
}

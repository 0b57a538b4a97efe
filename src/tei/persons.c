/* Makes characters of <person> and <personGrp>. */
#include <string.h>

#include "tei/characters.h"
#include "tei/prose.h"

enum { LONGEST_ID_PREFIX = 3 };

/* "Jean" is the "spJean" of another list, even where a speech points to the one for the other. */
static int twin_by_id(const struct loader *loader, const struct declaration *person,
                      const struct map *by_stem)
{
    const char *id = element_id(&person->node->element);
    const int twin = id ? map_get(by_stem, id) : NONE;

    return twin != NONE && loader->listed_in.items[twin] != person->list ? twin : NONE;
}

/* A silent person who is declared again elsewhere, for speeches. */
static int speaking_twin(struct loader *loader, const struct declaration *person,
                         const struct map *by_stem)
{
    int twin = twin_by_id(loader, person, by_stem);

    FOR_CHILDREN (name, person->node)
        if (twin == NONE && node_is(name, "persName name"))
            twin = character_namesake(
                loader, name_trimmed(&loader->scratch, prose_of(&loader->scratch, name, NULL)),
                person->list);
    return twin != NONE && id_speaks(loader, loader->play->cast.items[twin].id) &&
                   loader->listed_in.items[twin] != person->list
               ? twin
               : NONE;
}

/* Some files repeat the id, or a heading of the cast list, where they have no name. */
static bool is_placeholder(const struct loader *loader, const struct node *person, const char *name)
{
    return (text_equal(name, element_id(&person->element)) && strpbrk(name, "_.")) ||
           map_get(&loader->cast_headings, name) != NONE;
}

/* Someone whom the program declared, to record a move, reads as they did before that. */
static enum character_origin origin_of(const struct node *person)
{
    const char *role = node_attribute(person, "role");

    if (text_equal(role, "walk-on"))
        return CHARACTER_WALK_ON;
    return text_equal(role, "speaker") ? CHARACTER_SPEAKER : CHARACTER_DECLARED;
}

/* A header lists those who made the play beside those who are in it. */
static bool is_outsider(const struct loader *loader, const struct node *person)
{
    static const char makers[] = "author playwright librettist composer editor translator "
                                 "publisher printer dedicatee encoder transcriber";
    const char *id = element_id(&person->element);

    return loader_is_nobody(loader, id) ||
           (text_has_word(makers, node_attribute(person, "role")) && !id_speaks(loader, id) &&
            (!id || map_get(&loader->acting_ids, id) == NONE));
}

static void declare_person(struct loader *loader, const struct declaration *person, int twin)
{
    const struct node *node = person->node;
    const char *id = element_id(&node->element);
    const char *same = id_pointed_to(loader, node, "sameAs");
    const char *corresp = id_pointed_to(loader, node, "corresp");
    const struct anchor *counterpart = id_anchor(loader->play, corresp);
    const char *first_name =
        prose_of(&loader->play->arena, node_child(node, "persName name"), NULL);
    int index =
        id_character(loader, same) != NONE ? id_character(loader, same) : id_character(loader, id);

    if (index == NONE && origin_of(node) == CHARACTER_DECLARED)
        index = twin;
    if (id && text_equal(text_key(&loader->scratch, first_name), "multiple speakers"))
        *map_at(&loader->scratch, &loader->ids_of_several, id) = 1;
    if (is_outsider(loader, node) || (index == NONE && !id && !*first_name))
        return;
    if (index == NONE) {
        const bool is_nameless = is_placeholder(loader, node, first_name);
        index = character_declare(loader, node, id, is_nameless ? "" : first_name);
        loader->play->cast.items[index].is_group = node_is(node, "personGrp") && !is_nameless;
        loader->play->cast.items[index].origin = origin_of(node);
    }
    loader->listed_in.items[index] = person->list;
    character_add_id(loader, index, id);
    character_add_id(loader, index, same);
    character_add_name_ids(loader, index, node);
    if (counterpart && text_has_word("role castItem", counterpart->element))
        character_add_id(loader, index, corresp);
    character_add_traits(loader, index, node);
    FOR_CHILDREN (child, node) {
        const bool is_name = node_is(child, "persName name");
        const char *words =
            is_name || node_is(child, "occupation") ? prose_of(&loader->scratch, child, NULL) : "";
        if (is_name && !is_placeholder(loader, node, words))
            name_add(loader, index, name_trimmed(&loader->scratch, words));
        else if (!is_name)
            character_add_description(loader, index, words);
    }
}

void persons_declare(struct loader *loader)
{
    struct map by_stem = {0};

    for (int i = 0; i < loader->persons.count; i++) {
        const struct declaration *person = &loader->persons.items[i];
        const char *id = element_id(&person->node->element);
        if (!id_speaks(loader, id))
            continue;
        declare_person(loader, person, twin_by_id(loader, person, &by_stem));
        const size_t prefix = strspn(id, "abcdefghijklmnopqrstuvwxyz");
        if (prefix && prefix <= LONGEST_ID_PREFIX && id[prefix])
            *map_at(&loader->scratch, &by_stem, id + prefix) = id_character(loader, id);
    }
    for (int i = 0; i < loader->persons.count; i++) {
        const struct declaration *person = &loader->persons.items[i];
        if (!id_speaks(loader, element_id(&person->node->element)))
            declare_person(loader, person, speaking_twin(loader, person, &by_stem));
    }
}

/* Makes characters of <castItem> and <role>, or joins them to the persons whom they repeat. */
#include <string.h>

#include "tei/characters.h"
#include "tei/prose.h"

/* A <role>, or a <castItem> that has none. */
struct part {
    const struct declaration *item;
    const struct node *node;
    bool is_alone; /* in its item, whose attributes are then its own */
    const char *name;
    const char *heading; /* of the group that it stands in, or NULL */
    int character;
};

static const char *part_id(const struct part *part)
{
    const char *id = element_id(&part->node->element);

    return id || !part->is_alone ? id : element_id(&part->item->node->element);
}

static const char *part_target(struct loader *loader, const struct part *part,
                               const char *attribute)
{
    const char *id = id_pointed_to(loader, part->node, attribute);

    return id || !part->is_alone ? id : id_pointed_to(loader, part->item->node, attribute);
}

/* @corresp names a group when the part is already someone, and points to a neighbour or a crowd. */
static const char *group_of(struct loader *loader, const struct part *part)
{
    const char *corresp = part_target(loader, part, "corresp");
    const struct anchor *anchor = id_anchor(loader->play, corresp);
    const struct span *list = part->item->list ? &part->item->list->element.span : NULL;

    if (part_target(loader, part, "sameAs"))
        return corresp;
    if (!anchor || !part_id(part))
        return NULL;
    const bool is_neighbour = list && text_equal(anchor->element, "castItem") &&
                              anchor->span.start >= list->start && anchor->span.end <= list->end;
    return is_neighbour || text_equal(anchor->element, "personGrp") ? corresp : NULL;
}

static const char *link_of(struct loader *loader, const struct part *part)
{
    const char *link = part_target(loader, part, "sameAs");

    if (!link && !group_of(loader, part))
        link = part_target(loader, part, "corresp");
    return link ? link : id_pointed_to(loader, node_child(part->node, "persName name"), "ref");
}

static void attach_part(struct loader *loader, struct part *part, int index)
{
    const struct node *item = part->item->node;

    part->character = index;
    loader->listed_in.items[index] = part->item->list;
    character_add_id(loader, index, part_id(part));
    character_add_id(loader, index, link_of(loader, part));
    character_add_name_ids(loader, index, part->node);
    if (part->is_alone)
        character_add_id(loader, index, element_id(&item->element));
    name_add(loader, index, part->name);
    character_add_traits(loader, index, part->node);

    if (!*loader->play->cast.items[index].name)
        loader->play->cast.items[index].name = part->name;

    const char *rest = prose_of(&loader->scratch, item, part->is_alone ? "actor" : "role actor");
    if (text_starts_with(rest, part->name))
        rest += strlen(part->name);
    character_add_description(loader, index, rest);
    /* A heading with commas is a list of several kinds, and describes nobody. */
    if (part->heading && !strchr(part->heading, ','))
        character_add_description(loader, index, part->heading);
}

/* Joins a part to a character by pointer or by its exact name; a part with an id is someone. */
static void declare_part(struct loader *loader, struct part *part)
{
    const char *id = part_id(part);
    const char *link = link_of(loader, part);
    int index =
        id_character(loader, id) != NONE ? id_character(loader, id) : id_character(loader, link);

    if (index == NONE) {
        index = character_namesake(loader, part->name, part->item->list);
        if (index != NONE && (id_speaks(loader, id) || id_speaks(loader, link)) &&
            id_speaks(loader, loader->play->cast.items[index].id))
            index = NONE;
    }
    /* A pointer that leads nowhere is no reason to make a second character. */
    if (index == NONE && !id && link && !id_speaks(loader, link))
        index = doubles_find_person(loader, part->item, part->name);
    if (index == NONE && (id || link))
        index = character_declare(loader, part->node, id ? id : link, part->name);
    if (index != NONE)
        attach_part(loader, part, index);
}

static void declare_loose_part(struct loader *loader, struct part *part)
{
    int index = name_find(loader, part->name);

    if (index == NAME_IS_AMBIGUOUS || !*text_key(&loader->scratch, part->name))
        return;
    if (index == NONE)
        index = doubles_find_person(loader, part->item, part->name);
    if (index == NONE || (index >= loader->declared_count && name_find(loader, part->name) == NONE))
        index = character_declare(loader, part->node, NULL, part->name);
    attach_part(loader, part, index);
}

static void join_group(struct loader *loader, const struct part *part)
{
    struct character *cast = loader->play->cast.items;
    const int group = id_character(loader, group_of(loader, part));

    if (group == NONE || part->character == NONE)
        return;
    for (int above = group; above != NONE; above = cast[above].group)
        if (above == part->character)
            return;
    cast[part->character].group = group;
    cast[group].is_group = true;
}

/* A character belongs to some performances alone if each cast item for it has a @perf. */
static void confine(struct loader *loader, const struct part *parts, int count)
{
    struct play *play = loader->play;
    struct billing {
        ARRAY(int) performances;
        bool is_general;
    } *billings = ARENA_NEW(&loader->scratch, struct billing, play->cast.count);

    for (const struct part *part = parts; count--; part++) {
        if (part->character == NONE)
            continue;
        struct billing *billing = &billings[part->character];
        const struct indexes in = performances_of_part(loader, part->item, part->node);
        billing->is_general |= !in.count;
        for (int i = 0; i < in.count; i++)
            ARRAY_ADD(&play->arena, &billing->performances, in.items[i]);
        play->cast.items[part->character].performances = (struct indexes){
            billing->performances.items, billing->is_general ? 0 : billing->performances.count};
    }
}

static struct part part_of(struct loader *loader, const struct declaration *item,
                           const struct node *node, bool is_alone, const char *heading)
{
    const char *printed = prose_of(&loader->scratch, node, "roleDesc actor");

    return (struct part){item,    node, is_alone, name_trimmed(&loader->play->arena, printed),
                         heading, NONE};
}

void cast_declare(struct loader *loader)
{
    const char **headings = doubles_read_headings(loader);
    ARRAY(struct part) parts = {0};

    persons_declare(loader);
    doubles_index(loader);
    for (int i = 0; i < loader->cast_items.count; i++) {
        const struct declaration *item = &loader->cast_items.items[i];
        int roles = 0;
        FOR_CHILDREN (child, item->node)
            roles += child->tag == TAG_ROLE;
        FOR_CHILDREN (child, item->node)
            if (child->tag == TAG_ROLE)
                ARRAY_ADD(&loader->scratch, &parts,
                          part_of(loader, item, child, roles == 1, headings[i]));
        if (!roles)
            ARRAY_ADD(&loader->scratch, &parts,
                      part_of(loader, item, item->node, true, headings[i]));
    }
    for (int i = 0; i < parts.count; i++)
        declare_part(loader, &parts.items[i]);
    loader->declared_count = loader->play->cast.count;
    for (int i = 0; i < parts.count; i++) {
        struct part *part = &parts.items[i];
        if (part->character == NONE)
            declare_loose_part(loader, part);
        join_group(loader, part);
        performances_add_actors(loader, part->item, part->node, part->character, part->name);
    }
    if (loader->performed.count)
        confine(loader, parts.items, parts.count);
    loader->declared_count = loader->play->cast.count;
}

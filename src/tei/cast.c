/*
 * Makes characters of <person>, <personGrp>, <castItem> and <role>. One character is often
 * declared several times, so each declaration first looks for the character that it repeats.
 */
#include <string.h>

#include "tei/loader.h"
#include "tei/prose.h"

enum { LONGEST_ID_PREFIX = 3, LONGEST_DESCRIPTION = 120 };

/* A <role>, or a <castItem> that has none. */
struct part {
    const struct declaration *item;
    const struct node *node;
    bool is_alone; /* in its item, whose attributes are then its own */
    const char *name;
    const char *heading; /* of the group that it stands in, or NULL */
    int character;
};

static bool speaks(const struct loader *loader, const char *id)
{
    return id && map_get(&loader->speaking_ids, id) != NONE;
}

/* The id that an attribute points to, if it holds exactly one pointer into this file. */
static const char *target_of(struct loader *loader, const struct node *node, const char *attribute)
{
    const char *value = node ? node_attribute(node, attribute) : NULL;
    struct slice id;

    if (!value || strpbrk(value, ":/") || !loader_next_pointer(loader, &value, &id) || *value)
        return NULL;
    return arena_substring(&loader->scratch, id.start, id.length);
}

static int character_of(const struct loader *loader, const char *id)
{
    return id ? map_get(&loader->play->cast_by_id, id) : NONE;
}

static const struct anchor *anchor_of(const struct play *play, const char *id)
{
    const int index = id ? map_get(&play->anchors_by_id, id) : NONE;

    return index == NONE ? NULL : &play->anchors.items[index];
}

static int add_character(struct loader *loader, const struct node *node, const char *id,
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

/* Lets one more id stand for a character. The id that its speeches use becomes its own. */
static void add_id(struct loader *loader, int index, const char *id)
{
    struct play *play = loader->play;
    struct character *character = &play->cast.items[index];

    if (!id || character_of(loader, id) != NONE)
        return;
    id = arena_string(&play->arena, id);
    *map_at(&play->arena, &play->cast_by_id, id) = index;
    if (!character->has_id || (speaks(loader, id) && !speaks(loader, character->id))) {
        character->id = id;
        character->has_id = true;
    }
}

/* A pointer to one of someone's names is a pointer to them. */
static void add_name_ids(struct loader *loader, int index, const struct node *node)
{
    FOR_CHILDREN (child, node)
        if (node_is(child, "persName name") && speaks(loader, element_id(&child->element)))
            add_id(loader, index, element_id(&child->element));
}

static void add_traits(struct loader *loader, int index, const struct node *node)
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

static void add_description(struct loader *loader, int index, const char *description)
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

/* Two entries of one list are two characters, however alike their names. */
static int namesake(struct loader *loader, const char *name, const struct node *list)
{
    const int found = name_find(loader, name);

    return found >= 0 && loader->listed_in.items[found] != list ? found : NONE;
}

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
            twin = namesake(loader,
                            name_trimmed(&loader->scratch, prose_of(&loader->scratch, name, NULL)),
                            person->list);
    return twin != NONE && speaks(loader, loader->play->cast.items[twin].id) &&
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
           (text_has_word(makers, node_attribute(person, "role")) && !speaks(loader, id) &&
            (!id || map_get(&loader->acting_ids, id) == NONE));
}

static void declare_person(struct loader *loader, const struct declaration *person, int twin)
{
    const struct node *node = person->node;
    const char *id = element_id(&node->element);
    const char *same = target_of(loader, node, "sameAs");
    const char *corresp = target_of(loader, node, "corresp");
    const struct anchor *counterpart = anchor_of(loader->play, corresp);
    const char *first_name =
        prose_of(&loader->play->arena, node_child(node, "persName name"), NULL);
    int index =
        character_of(loader, same) != NONE ? character_of(loader, same) : character_of(loader, id);

    if (index == NONE && origin_of(node) == CHARACTER_DECLARED)
        index = twin;
    if (is_outsider(loader, node) || (index == NONE && !id && !*first_name))
        return;
    if (index == NONE) {
        const bool is_nameless = is_placeholder(loader, node, first_name);
        index = add_character(loader, node, id, is_nameless ? "" : first_name);
        loader->play->cast.items[index].is_group = node_is(node, "personGrp") && !is_nameless;
        loader->play->cast.items[index].origin = origin_of(node);
    }
    loader->listed_in.items[index] = person->list;
    add_id(loader, index, id);
    add_id(loader, index, same);
    add_name_ids(loader, index, node);
    if (counterpart && text_has_word("role castItem", counterpart->element))
        add_id(loader, index, corresp);
    add_traits(loader, index, node);
    FOR_CHILDREN (child, node) {
        const bool is_name = node_is(child, "persName name");
        const char *words =
            is_name || node_is(child, "occupation") ? prose_of(&loader->scratch, child, NULL) : "";
        if (is_name && !is_placeholder(loader, node, words))
            name_add(loader, index, name_trimmed(&loader->scratch, words));
        else if (!is_name)
            add_description(loader, index, words);
    }
}

static void declare_persons(struct loader *loader)
{
    struct map by_stem = {0};

    for (int i = 0; i < loader->persons.count; i++) {
        const struct declaration *person = &loader->persons.items[i];
        const char *id = element_id(&person->node->element);
        if (!speaks(loader, id))
            continue;
        declare_person(loader, person, twin_by_id(loader, person, &by_stem));
        const size_t prefix = strspn(id, "abcdefghijklmnopqrstuvwxyz");
        if (prefix && prefix <= LONGEST_ID_PREFIX && id[prefix])
            *map_at(&loader->scratch, &by_stem, id + prefix) = character_of(loader, id);
    }
    for (int i = 0; i < loader->persons.count; i++) {
        const struct declaration *person = &loader->persons.items[i];
        if (!speaks(loader, element_id(&person->node->element)))
            declare_person(loader, person, speaking_twin(loader, person, &by_stem));
    }
}

static const char *part_id(const struct part *part)
{
    const char *id = element_id(&part->node->element);

    return id || !part->is_alone ? id : element_id(&part->item->node->element);
}

static const char *part_target(struct loader *loader, const struct part *part,
                               const char *attribute)
{
    const char *id = target_of(loader, part->node, attribute);

    return id || !part->is_alone ? id : target_of(loader, part->item->node, attribute);
}

/* @corresp names a group when the part is already someone, and points to a neighbour or a crowd. */
static const char *group_of(struct loader *loader, const struct part *part)
{
    const char *corresp = part_target(loader, part, "corresp");
    const struct anchor *anchor = anchor_of(loader->play, corresp);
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
    return link ? link : target_of(loader, node_child(part->node, "persName name"), "ref");
}

static void attach_part(struct loader *loader, struct part *part, int index)
{
    const struct node *item = part->item->node;

    part->character = index;
    loader->listed_in.items[index] = part->item->list;
    add_id(loader, index, part_id(part));
    add_id(loader, index, link_of(loader, part));
    add_name_ids(loader, index, part->node);
    if (part->is_alone)
        add_id(loader, index, element_id(&item->element));
    name_add(loader, index, part->name);
    add_traits(loader, index, part->node);

    if (!*loader->play->cast.items[index].name)
        loader->play->cast.items[index].name = part->name;

    const char *rest = prose_of(&loader->scratch, item, part->is_alone ? "actor" : "role actor");
    if (text_starts_with(rest, part->name))
        rest += strlen(part->name);
    add_description(loader, index, rest);
    /* A heading with commas is a list of several kinds, and describes nobody. */
    if (part->heading && !strchr(part->heading, ','))
        add_description(loader, index, part->heading);
}

/* Joins a part to a character by pointer or by its exact name; a part with an id is someone. */
static void declare_part(struct loader *loader, struct part *part)
{
    const char *id = part_id(part);
    const char *link = link_of(loader, part);
    int index =
        character_of(loader, id) != NONE ? character_of(loader, id) : character_of(loader, link);

    if (index == NONE) {
        index = namesake(loader, part->name, part->item->list);
        if (index != NONE && (speaks(loader, id) || speaks(loader, link)) &&
            speaks(loader, loader->play->cast.items[index].id))
            index = NONE;
    }
    /* A pointer that leads nowhere is no reason to make a second character. */
    if (index == NONE && !id && link && !speaks(loader, link))
        index = doubles_find_person(loader, part->item, part->name);
    if (index == NONE && (id || link))
        index = add_character(loader, part->node, id ? id : link, part->name);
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
        index = add_character(loader, part->node, NULL, part->name);
    attach_part(loader, part, index);
}

static void join_group(struct loader *loader, const struct part *part)
{
    struct character *cast = loader->play->cast.items;
    const int group = character_of(loader, group_of(loader, part));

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

    declare_persons(loader);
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

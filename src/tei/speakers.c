/* Finds the characters behind @who, @toWhom and <speaker>, making those that nobody declared. */
#include <string.h>

#include "tei/loader.h"
#include "tei/prose.h"
#include "tei/tei.h"

/* In a larger cast an abbreviation could be anyone's. */
enum { LARGEST_CAST_FOR_ABBREVIATIONS = 500, SHORTEST_ABBREVIATION = 2 };

static int add_undeclared(struct loader *loader, const struct node *node, const char *id,
                          const char *name)
{
    return play_add_character(
        loader->play, (struct character){.id = id,
                                         .name = name,
                                         .origin = id ? CHARACTER_POINTER : CHARACTER_SPEAKER,
                                         .has_id = id != NULL,
                                         .group = NONE,
                                         .declaration = node->element.span});
}

/* Some lists have only an id for a name: "A06207-first_lord" is the First Lord. */
static const char *name_in_entry(struct loader *loader, const struct node *entry, const char *id)
{
    struct arena *arena = &loader->scratch;
    const struct node *inner = node_child(entry, "persName name");
    const char *name = name_trimmed(arena, prose_of(arena, inner ? inner : entry, NULL));
    const char *dash = strchr(id, '-');

    if (!dash || !dash[1] || !text_starts_with(name, id))
        return name;

    char *words = text_key(arena, dash + 1);
    for (char *c = words; *c; c++)
        if (*c >= 'a' && *c <= 'z' && (c == words || c[-1] == ' '))
            *c = (char)(*c - 'a' + 'A');
    return words;
}

/* The character of an <item> or a name that stands outside any declaration. */
static int declare_entry(struct loader *loader, const struct node *entry, const char *id)
{
    struct play *play = loader->play;
    const char *name = name_in_entry(loader, entry, id);
    int index = name_find(loader, name);

    if (index < 0 || play->cast.items[index].speech_count) {
        index = add_undeclared(loader, entry, id, id);
        play->cast.items[index].origin = CHARACTER_DECLARED;
        name_add(loader, index, name);
    } else if (map_get(&loader->speaking_ids, play->cast.items[index].id) == NONE) {
        play->cast.items[index].id = id;
        play->cast.items[index].has_id = true;
    }
    *map_at(&play->arena, &play->cast_by_id, id) = index;
    return index;
}

/* A speech of "#Bon" is a slip for the declared "bon". */
static int find_miscased(struct loader *loader, const char *id)
{
    const struct play *play = loader->play;
    const int who = map_get(&play->cast_by_id, text_key(&loader->scratch, id));

    return who != NONE && play->cast.items[who].origin == CHARACTER_DECLARED &&
                   map_get(&play->anchors_by_id, id) == NONE
               ? who
               : NONE;
}

/* A pointer to no declaration may still be the name of someone who has no id. */
static int resolve_undeclared(struct loader *loader, const struct node *node, struct slice pointer)
{
    struct play *play = loader->play;
    const char *id = arena_substring(&play->arena, pointer.start, pointer.length);
    const int entry = map_get(&loader->entries_by_id, id);
    const int named = name_find(loader, id);

    if (loader_is_nobody(loader, id))
        return NONE;
    if (entry != NONE)
        return declare_entry(loader, loader->entries.items[entry], id);
    if (named < 0 || play->cast.items[named].has_id) {
        const int meant = node->tag == TAG_SPEECH ? find_miscased(loader, id) : NONE;
        return meant == NONE ? add_undeclared(loader, node, id, id) : meant;
    }
    play->cast.items[named].id = id;
    play->cast.items[named].has_id = true;
    *map_at(&play->arena, &play->cast_by_id, id) = named;
    return named;
}

struct indexes speakers_resolve(struct loader *loader, const struct node *node,
                                const char *attribute)
{
    struct play *play = loader->play;
    const char *pointers = node_attribute(node, attribute);
    ARRAY(int) found = {0};
    struct slice id;

    while (play->cast.count <= TEI_CAST_LIMIT && loader_next_pointer(loader, &pointers, &id)) {
        int index = map_get_n(&play->cast_by_id, id.start, id.length);
        if (index == NONE)
            index = resolve_undeclared(loader, node, id);
        if (index != NONE && !indexes_have((struct indexes){found.items, found.count}, index))
            ARRAY_ADD(&play->arena, &found, index);
    }
    return (struct indexes){found.items, found.count};
}

/* The key of a declared character's first name, with a space before each word; else "". */
static const char *spaced_key(struct loader *loader, int who)
{
    const struct character *character = &loader->play->cast.items[who];

    if (character->origin != CHARACTER_DECLARED || !character->names.count)
        return "";
    while (loader->spaced_keys.count <= who)
        ARRAY_ADD(&loader->scratch, &loader->spaced_keys, NULL);
    if (!loader->spaced_keys.items[who])
        loader->spaced_keys.items[who] = arena_printf(
            &loader->scratch, " %s", text_key(&loader->scratch, character->names.items[0]));
    return loader->spaced_keys.items[who];
}

/* "Bened." or "Cyrus", where one declared name alone has a word that starts so. */
static int find_by_abbreviation(struct loader *loader, const char *label)
{
    const char *key = arena_printf(&loader->scratch, " %s", text_key(&loader->scratch, label));
    int found = NONE;

    if (loader->declared_count > LARGEST_CAST_FOR_ABBREVIATIONS ||
        strlen(key) <= SHORTEST_ABBREVIATION ||
        loader->play->cast.count > 2 * LARGEST_CAST_FOR_ABBREVIATIONS)
        return NONE;
    for (int i = 0; i < loader->declared_count; i++) {
        const bool matches = strstr(spaced_key(loader, i), key);
        if (matches && found != NONE)
            return NONE;
        if (matches)
            found = i;
    }
    return found;
}

static int find_by_label(struct loader *loader, const struct node *sp, const char *name)
{
    const char *key = text_key(&loader->scratch, name);
    int index = map_get(&loader->cast_by_name, key);

    if (!*key)
        return NONE;
    if (index == NONE)
        index = find_by_abbreviation(loader, name);
    if (index == NONE && labels_in_full(loader, key))
        index = find_by_label(loader, sp, labels_in_full(loader, key));
    if (index < 0)
        index = add_undeclared(loader, sp, NULL, name);
    name_add(loader, index, name);
    /* Even if several have this name, every speech under it is now one figure's. */
    *map_at(&loader->scratch, &loader->cast_by_name, key) = index;
    return index;
}

/* Another character's name becomes one's own only when it is used twice running: once is a slip. */
static void learn_label(struct loader *loader, int who, const char *label)
{
    while (loader->last_labels.count <= who)
        ARRAY_ADD(&loader->scratch, &loader->last_labels, NULL);

    const char *name = name_trimmed(&loader->scratch, label);
    const char *last = loader->last_labels.items[who];
    loader->last_labels.items[who] = name;
    if (!last || text_equal(last, name) || name_find(loader, name) == NONE)
        name_add(loader, who, name);
}

/* Each <speaker> of a speech is someone. */
static struct indexes find_by_labels(struct loader *loader, const struct node *sp)
{
    ARRAY(int) found = {0};

    FOR_CHILDREN (child, sp) {
        if (child->tag != TAG_SPEAKER || loader->play->cast.count > TEI_CAST_LIMIT)
            continue;
        const char *label = prose_of(&loader->scratch, child, DIRECTION_NAMES);
        const int who = find_by_label(loader, sp, name_trimmed(&loader->scratch, label));
        if (who != NONE && !indexes_have((struct indexes){found.items, found.count}, who))
            ARRAY_ADD(&loader->play->arena, &found, who);
    }
    return (struct indexes){found.items, found.count};
}

struct indexes speakers_of(struct loader *loader, const struct node *sp, const char *label)
{
    struct play *play = loader->play;
    struct indexes who = speakers_resolve(loader, sp, "who");
    const char *pointers = node_attribute(sp, "who");
    struct slice first;

    if (who.count == 1)
        learn_label(loader, who.items[0], label);
    else if (!loader_next_pointer(loader, &pointers, &first))
        who = find_by_labels(loader, sp);
    for (int i = 0; i < who.count; i++)
        play->cast.items[who.items[i]].speech_count++;
    return who;
}

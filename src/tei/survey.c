/* Finds all that can be pointed to, wherever it stands, and what is pointed to. */
#include <string.h>

#include "play/troupe.h"
#include "tei/loader.h"
#include "tei/prose.h"
#include "tei/tei.h"

bool survey_is_too_large(const struct loader *loader)
{
    return loader->persons.count > TEI_CAST_LIMIT || loader->cast_items.count > TEI_CAST_LIMIT ||
           loader->role_count > TEI_CAST_LIMIT || loader->speaking_ids.count > TEI_CAST_LIMIT;
}

static void add_anchor(struct loader *loader, const struct node *node)
{
    struct play *play = loader->play;
    const char *id = arena_string(&play->arena, element_id(&node->element));

    if (!id)
        return;
    ARRAY_ADD(&play->arena, &play->anchors,
              (struct anchor){id, node->element.name, node->element.span});
    if (node->tag != TAG_WORD && node_is(node, POINTED_NAMES)) {
        *map_at(&loader->scratch, &loader->entries_by_id, id) = loader->entries.count;
        ARRAY_ADD(&loader->scratch, &loader->entries, node);
    }
}

static void note_node(struct loader *loader, struct declaration *here)
{
    struct arena *scratch = &loader->scratch;
    const struct node *node = here->node;

    switch (node->tag) {
    case TAG_PERSON_LIST:
    case TAG_CAST_LIST:
        if (!here->list || here->list->tag != node->tag || node_is(here->list, "particDesc"))
            here->list = node;
        break;
    case TAG_PERSON:
        ARRAY_ADD(scratch, &loader->persons, *here);
        break;
    case TAG_CAST_ITEM:
        if (here->performance != NONE &&
            text_equal(node_attribute(node, "subtype"), SUBTYPE_CASTING))
            ARRAY_ADD(scratch, &loader->castings, *here);
        else
            ARRAY_ADD(scratch, &loader->cast_items, *here);
        break;
    case TAG_ROLE:
        loader->role_count++;
        break;
    case TAG_PERFORMANCE:
        here->performance = loader->performances.count;
        ARRAY_ADD(scratch, &loader->performances, node);
        break;
    case TAG_EVENT:
        ARRAY_ADD(scratch, &loader->events, node);
        break;
    case TAG_RELATION:
        ARRAY_ADD(scratch, &loader->relations, node);
        break;
    case TAG_PLACE:
        header_add_place(loader, node);
        break;
    case TAG_TAG_USAGE:
        header_add_glosses(loader, node);
        break;
    case TAG_PREFIX_DEFINITION:
        header_add_scheme(loader, node);
        break;
    case TAG_SET:
        if (!loader->play->setting)
            loader->play->setting = prose_of(&loader->play->arena, node, "head");
        break;
    case TAG_UNSPOKEN:
        if (text_equal(node->element.name, "note"))
            ARRAY_ADD(scratch, &loader->notes, node);
        break;
    case TAG_BREAK:
        if (text_equal(node->element.name, "pb"))
            ARRAY_ADD(scratch, &loader->page_breaks, node);
        break;
    case TAG_SPEECH:
        ARRAY_ADD(scratch, &loader->speeches, node);
        break;
    case TAG_DIRECTION:
    case TAG_MOVE:
        ARRAY_ADD(scratch, &loader->directions, node);
        break;
    default:
        break;
    }
}

static void walk(struct loader *loader, struct declaration here)
{
    const struct node *node = here.node;

    if (survey_is_too_large(loader) || (node->tag == TAG_UNSPOKEN && node_is(node, "egXML")))
        return;
    if (node->element.attributes) {
        const char *perf = node_attribute(node, "perf");
        add_anchor(loader, node);
        if (perf && *perf) {
            here.perf = perf;
            ARRAY_ADD(&loader->scratch, &loader->performed, node);
        }
    }
    note_node(loader, &here);
    FOR_CHILDREN (child, node)
        walk(loader, (struct declaration){child, here.list, here.performance, here.perf});
}

static void index_anchors(struct play *play)
{
    map_reserve(&play->arena, &play->anchors_by_id, play->anchors.count);
    for (int i = 0; i < play->anchors.count; i++) {
        const struct anchor *anchor = &play->anchors.items[i];
        int *first = map_at(&play->arena, &play->anchors_by_id, anchor->id);
        if (*first == NONE)
            *first = i;
        else
            ARRAY_ADD(&play->arena, &play->flaws,
                      (struct flaw){FLAW_REPEATED_ID, anchor->id, anchor->span});
        if (strchr(anchor->id, ' '))
            *map_at(&play->arena, &play->spaced_ids, anchor->id) = true;
    }
}

/* In <sp who="OLD MAN"><speaker>Old Man, where nothing has either id, @who is one name. */
static void note_spaced_name(struct loader *loader, const struct node *sp)
{
    struct play *play = loader->play;
    const char *who = node_attribute(sp, "who");
    struct slice word;

    if (!who || !strchr(who, ' ') || strpbrk(who, "#,") || map_get(&play->spaced_ids, who) != NONE)
        return;
    for (const char *rest = who; !play->spaced_ids.count && text_next_token(&rest, " ", &word);)
        if (map_get_n(&play->anchors_by_id, word.start, word.length) != NONE)
            return;

    const char *label = prose_of(&loader->scratch, node_child(sp, "speaker"), NULL);
    if (text_equal(text_key(&loader->scratch, name_trimmed(&loader->scratch, label)),
                   text_key(&loader->scratch, who)))
        *map_at(&play->arena, &play->spaced_ids, arena_string(&play->arena, who)) = true;
}

static void note_pointers(struct loader *loader, const struct nodes *nodes, const char *attribute,
                          struct map *ids)
{
    struct slice id;

    for (int i = 0; i < nodes->count; i++) {
        const char *pointers = node_attribute(nodes->items[i], attribute);
        while (ids->count <= TEI_CAST_LIMIT && loader_next_pointer(loader, &pointers, &id))
            if (map_get_n(ids, id.start, id.length) == NONE)
                *map_at(&loader->scratch, ids,
                        arena_substring(&loader->scratch, id.start, id.length)) = true;
    }
}

void survey_take(struct loader *loader, const struct node *shared_header, const struct node *tei)
{
    if (shared_header)
        walk(loader, (struct declaration){.node = shared_header, .performance = NONE});
    walk(loader, (struct declaration){.node = tei, .performance = NONE});
    index_anchors(loader->play);
    for (int i = 0; i < loader->speeches.count; i++)
        note_spaced_name(loader, loader->speeches.items[i]);
    note_pointers(loader, &loader->speeches, "who", &loader->speaking_ids);
    note_pointers(loader, &loader->directions, "who", &loader->acting_ids);
    note_pointers(loader, &loader->performed, "perf", &loader->performed_ids);
}

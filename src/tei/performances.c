/* <performance> and <event>: its label, date and venue, and who played whom. */
#include <string.h>

#include "tei/loader.h"
#include "tei/prose.h"

enum { LABEL_WORDS = 12 };

static const char *first_words(struct arena *arena, const char *text)
{
    const char *cursor = text;
    struct slice word;

    for (int i = 0; i < LABEL_WORDS; i++)
        text_next_token(&cursor, " ", &word);
    return *cursor ? arena_printf(arena, "%.*s…", (int)(cursor - text), text) : text;
}

/* Its heading, else its first words. A playbill starts with the title, which tells nothing. */
static const char *label_of(struct loader *loader, const struct node *performance)
{
    struct arena *arena = &loader->play->arena;
    const char *head = prose_of(arena, node_child(performance, "head label eventName"), NULL);

    if (*head && !header_is_title(loader, head))
        return head;
    FOR_CHILDREN (child, performance) {
        const char *words = node_is(child, "p ab desc") ? prose_of(arena, child, NULL) : "";
        if (*words && !header_is_title(loader, words))
            return first_words(arena, words);
    }
    return first_words(arena, prose_of(arena, performance, "castList"));
}

static const struct node *venue_in(const struct node *node)
{
    FOR_CHILDREN (child, node) {
        if (node_is(child, "placeName orgName settlement") ||
            (node_is(child, "name rs") &&
             text_has_word("place theatre theater venue", node_attribute(child, "type"))))
            return child;
        const struct node *inner = child->tag == TAG_CAST_LIST ? NULL : venue_in(child);
        if (inner)
            return inner;
    }
    return NULL;
}

static void add_performance(struct loader *loader, const struct node *node)
{
    struct play *play = loader->play;
    const bool is_described = node->tag == TAG_PERFORMANCE && node_child(node, "p ab");
    struct performance performance = {.element = loader_keep(loader, node)};
    const struct node *date = node_attribute(node, "when") ? node : node_find(node, "date");
    const struct node *venue = venue_in(node);

    performance.id = element_id(&performance.element);
    performance.has_id = performance.id != NULL;
    if (!performance.id)
        performance.id = arena_printf(&play->arena, "perf-%d", play->performances.count + 1);
    performance.label = label_of(loader, node);
    if (!*performance.label)
        performance.label = performance.id;
    if (date && node_attribute(date, "when"))
        performance.date = arena_string(&play->arena, node_attribute(date, "when"));
    else if (date)
        performance.date = prose_of(&play->arena, date, NULL);
    if (venue)
        performance.venue = prose_of(&play->arena, venue, NULL);

    int *index = map_at(&loader->scratch, &loader->performances_by_id, performance.id);
    if (*index == NONE || (performance.has_id && !play->performances.items[*index].has_id))
        *index = play->performances.count;
    if (is_described)
        ARRAY_ADD(&loader->scratch, &loader->productions, play->performances.count);
    ARRAY_ADD(&play->arena, &play->performances, performance);
}

static void note_dangling(struct loader *loader, const struct node *node)
{
    struct play *play = loader->play;
    const char *pointers = node_attribute(node, "perf");
    struct pointer pointer;

    while (pointer_next(play, &loader->scratch, &pointers, &pointer)) {
        const struct slice id = pointer.id;
        if (id.length && map_get_n(&loader->performances_by_id, id.start, id.length) == NONE)
            ARRAY_ADD(&play->arena, &play->flaws,
                      (struct flaw){FLAW_DANGLING_PERF,
                                    arena_substring(&play->arena, pointer.written.start,
                                                    pointer.written.length),
                                    node->element.span});
    }
}

/* Events come first, so that a <performance> added to the file is always the last. */
void performances_declare(struct loader *loader)
{
    for (int i = 0; i < loader->events.count; i++) {
        const char *id = element_id(&loader->events.items[i]->element);
        if (id && map_get(&loader->performed_ids, id) != NONE)
            add_performance(loader, loader->events.items[i]);
    }
    for (int i = 0; i < loader->performances.count; i++)
        add_performance(loader, loader->performances.items[i]);
    for (int i = 0; i < loader->performed.count; i++)
        if (node_is(loader->performed.items[i], "castList castGroup castItem role actor"))
            note_dangling(loader, loader->performed.items[i]);
}

struct indexes performances_resolve(struct loader *loader, const char *pointers)
{
    ARRAY(int) found = {0};
    struct slice id;

    while (loader_next_pointer(loader, &pointers, &id)) {
        const int index = map_get_n(&loader->performances_by_id, id.start, id.length);
        if (index != NONE && !indexes_have((struct indexes){found.items, found.count}, index))
            ARRAY_ADD(&loader->play->arena, &found, index);
    }
    return (struct indexes){found.items, found.count};
}

/* Cast lists close each name with a stop or a comma. */
static const char *actor_name(struct arena *arena, const struct node *actor)
{
    const char *name = prose_of(arena, actor, NULL);
    size_t length = strlen(name);

    while (length && strchr(".,; ", name[length - 1]))
        length--;
    return arena_substring(arena, name, length);
}

int performances_around(const struct loader *loader, const struct declaration *item)
{
    return item->performance == NONE
               ? NONE
               : loader->play->performances.count - loader->performances.count + item->performance;
}

/* A cast list outside any performance is that of the only production, or of the only one above it.
 */
static int implied_performance(const struct loader *loader, const struct declaration *item)
{
    const int *productions = loader->productions.items;
    const struct performance *performances = loader->play->performances.items;
    const uint32_t here = item->node->element.span.start;

    if (item->performance != NONE)
        return performances_around(loader, item);
    if (!loader->productions.count)
        return NONE;
    const bool is_sole =
        loader->productions.count == 1 || (performances[productions[0]].element.span.start < here &&
                                           performances[productions[1]].element.span.start > here);
    return is_sole ? productions[0] : NONE;
}

static const char *perf_of(const struct node *node, const char *inherited)
{
    const char *own = node_attribute(node, "perf");

    return own ? own : inherited;
}

struct indexes performances_of_part(struct loader *loader, const struct declaration *item,
                                    const struct node *node)
{
    return performances_resolve(loader, perf_of(node, item->perf));
}

static bool is_bare(const struct node *node)
{
    return !node->children && (!node->element.attributes || !node->element.attributes->name);
}

void performances_add_actors(struct loader *loader, const struct declaration *item,
                             const struct node *node, int character, const char *role)
{
    struct play *play = loader->play;
    const int implied = implied_performance(loader, item);
    int roles = 0;

    FOR_CHILDREN (child, item->node)
        roles += child->tag == TAG_ROLE;
    FOR_CHILDREN (actor, item->node) {
        if (actor->tag != TAG_ACTOR)
            continue;
        const char *perf = perf_of(actor, perf_of(node, item->perf));
        const struct casting casting = {
            .character = character,
            .role = role,
            .actor = actor_name(&play->arena, actor),
            .span = actor->element.span,
            .is_own = item->performance != NONE && !perf && roles <= 1 && is_bare(actor),
        };
        struct indexes in = performances_resolve(loader, perf);
        if (!in.count && (!perf || item->performance != NONE))
            in = (struct indexes){&implied, implied != NONE};
        for (int i = 0; *casting.actor && i < in.count; i++)
            ARRAY_ADD(&play->arena, &play->performances.items[in.items[i]].cast, casting);
    }
}

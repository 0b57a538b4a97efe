/* Gathers what an editor has added to the text or taken from it: notes, variants and deletions. */
#include <string.h>

#include "play/moment.h"
#include "tei/loader.h"

static void add(struct loader *loader, struct moment at, enum remark_kind kind, const char *text)
{
    if (*text)
        ARRAY_ADD(&loader->play->arena, &loader->play->remarks,
                  (struct editors_remark){at, kind, text});
}

static const char *words_of(struct loader *loader, const struct node *node)
{
    return prose_of(&loader->play->arena, node, NULL);
}

void remarks_index(struct loader *loader)
{
    for (int i = 0; i < loader->notes.count; i++) {
        const char *id = element_id(&loader->notes.items[i]->element);
        const char *targets = node_attribute(loader->notes.items[i], "target");
        struct slice target;
        if (id)
            *map_at(&loader->scratch, &loader->notes_by_id, id) = i;
        if (loader_next_pointer(loader, &targets, &target))
            *map_at(&loader->scratch, &loader->notes_by_target,
                    arena_substring(&loader->scratch, target.start, target.length)) = i;
    }
}

/* A note is shown once, at the first place that calls for it. */
static void add_far_note(struct loader *loader, struct moment at, int index)
{
    if (index == NONE || !loader->notes.items[index])
        return;
    add(loader, at, REMARK_NOTE, words_of(loader, loader->notes.items[index]));
    loader->notes.items[index] = NULL;
}

/* Whether it has been shown at what it points to, or will be. */
static bool is_for_elsewhere(struct loader *loader, const struct node *note)
{
    const char *targets = node_attribute(note, "target");
    struct slice target;

    if (!loader_next_pointer(loader, &targets, &target) ||
        map_get_n(&loader->play->anchors_by_id, target.start, target.length) == NONE)
        return false;

    const int index = map_get_n(&loader->notes_by_target, target.start, target.length);
    return index != NONE && (!loader->notes.items[index] || loader->notes.items[index] == note);
}

static void add_note(struct loader *loader, struct moment at, const struct node *note)
{
    const char *id = element_id(&note->element);

    if (is_for_elsewhere(loader, note))
        return;
    if (id)
        add_far_note(loader, at, map_get(&loader->notes_by_id, id));
    else
        add(loader, at, REMARK_NOTE, words_of(loader, note));
}

static void add_witnesses(struct buffer *out, const struct node *reading)
{
    const char *pointers = node_attribute(reading, "wit");
    const char *opening = " (";
    struct slice pointer;

    pointers = pointers ? pointers : node_attribute(reading, "source");
    for (; text_next_token(&pointers, " #", &pointer); opening = ", ")
        buffer_printf(out, "%s%.*s", opening, (int)pointer.length, pointer.start);
    buffer_add_string(out, *opening == ',' ? ")" : "");
}

/* "“tide” (Q1) | “time” (Q2, F) | nothing (Q3)" */
static void add_readings(struct loader *loader, struct buffer *out, const struct node *node)
{
    FOR_CHILDREN (child, node) {
        if (node_is(child, "rdgGrp")) {
            add_readings(loader, out, child);
            continue;
        }
        const char *words = prose_of(&loader->scratch, child, NULL);
        buffer_separate(out, " | ");
        if (child->tag == TAG_UNSPOKEN)
            buffer_add_string(out, words);
        else if (*words)
            buffer_printf(out, "“%s”", words);
        else
            buffer_add_string(out, "nothing");
        add_witnesses(out, child);
        buffer_add_string(out, node_is(child, "sic") ? " in the source" : "");
    }
}

static void add_variant(struct loader *loader, struct moment at, const struct node *node)
{
    struct buffer readings = {0};

    if (!text_equal(node->element.name, "app") && !node_child(node, "sic"))
        return;
    add_readings(loader, &readings, node);
    add(loader, at, REMARK_VARIANT, buffer_into_arena(&readings, &loader->play->arena));
}

static void add_unspoken(struct loader *loader, struct moment at, const struct node *node)
{
    if (text_equal(node->element.name, "note")) {
        add_note(loader, at, node);
    } else if (text_equal(node->element.name, "del")) {
        const char *words = words_of(loader, node);
        add(loader, at, REMARK_DELETION, *words ? words : "[…]");
    }
}

static void add_pointed(struct loader *loader, struct moment at, const struct node *node)
{
    const bool is_awaited = loader->notes_by_target.count || loader->deleted_to;
    const char *id = is_awaited ? element_id(&node->element) : NULL;

    if (id)
        add_far_note(loader, at, map_get(&loader->notes_by_target, id));
    if (text_equal(id, loader->deleted_to)) {
        add(loader, at, REMARK_DELETED_TO, "the passage that ends here");
        loader->deleted_to = NULL;
    }
    if (node->tag != TAG_OTHER)
        return;

    const char *target = node_attribute(node, "target");
    const char *end = node_attribute(node, "spanTo");
    if (target && node_is(node, "ref ptr"))
        add_far_note(loader, at, map_get(&loader->notes_by_id, text_without_hash(target)));
    if (end && node_is(node, "delSpan")) {
        add(loader, at, REMARK_DELETED_FROM, "the passage that starts here");
        loader->deleted_to = text_without_hash(end);
    }
}

void remarks_note(struct loader *loader, const struct node *node, struct moment at)
{
    if (node->element.attributes)
        add_pointed(loader, at, node);
    if (node->tag == TAG_CHOICE)
        add_variant(loader, at, node);
    else if (node->tag == TAG_UNSPOKEN)
        add_unspoken(loader, at, node);
    /* What is in these is not gathered as words. */
    if (node->tag == TAG_SPEAKER || (node->tag == TAG_UNSPOKEN && node_is(node, "noteGrp")))
        FOR_CHILDREN (child, node)
            remarks_note(loader, child, at);
}

/* One that has no words around it goes with the next that every performance shows. */
void remarks_place(struct loader *loader)
{
    struct play *play = loader->play;
    const int last = play->beats.count - 1;
    struct moment reached = {0};

    play->remarks.count = last < 0 ? 0 : play->remarks.count;
    for (int i = 0; i < play->remarks.count; i++) {
        struct moment *at = &play->remarks.items[i].at;
        if (moments_compare(*at, reached) < 0)
            *at = reached;
        while (!at->offset && at->beat <= last && beat_is_loose(play, at->beat))
            at->beat++;
        if (at->beat > last)
            *at = (struct moment){last, (int)strlen(play->beats.items[last].text)};
        reached = *at;
    }
}

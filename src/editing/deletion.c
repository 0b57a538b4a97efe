#include "editing/deletion.h"

#include <string.h>

#include "editing/declare.h"
#include "editing/markup.h"
#include "editing/moves.h"
#include "editing/outline.h"
#include "play/pointer.h"
#include "xml/node.h"

struct deletion {
    struct edit *edit;
    int performance;
    const struct performance *declared;
};

/* How many of the pointers in an element's @perf are to this performance, and to others. */
struct share {
    int own;
    int others;
};

static struct share share_of(const struct deletion *deletion, const struct node *node)
{
    struct edit *edit = deletion->edit;
    const char *pointers = node_attribute(node, "perf");
    const struct slice id = {deletion->declared->id, strlen(deletion->declared->id)};
    struct share share = {0};
    struct pointer pointer;

    while (pointer_next(edit->play, &edit->arena, &pointers, &pointer))
        ++*(slices_equal(pointer.id, id) ? &share.own : &share.others);
    return share;
}

/* TEI has no empty cast list, so one goes with the last of its items. */
static bool goes(const struct deletion *deletion, const struct node *node)
{
    const struct share share = share_of(deletion, node);
    const bool is_list = node->tag == TAG_CAST_LIST || node_is(node, "castGroup");
    int items = 0;

    if (node->tag == TAG_PERFORMANCE)
        return node->element.span.start == deletion->declared->element.span.start;
    if (share.own || !is_list)
        return share.own && !share.others;
    FOR_CHILDREN (child, node) {
        if (!node_is(child, "castItem castGroup"))
            continue;
        if (!goes(deletion, child))
            return false;
        items++;
    }
    return items > 0;
}

static void prune(const struct deletion *deletion, const struct node *parent)
{
    FOR_CHILDREN (node, parent) {
        if (goes(deletion, node)) {
            markup_remove(deletion->edit, node->element.span);
            continue;
        }
        if (share_of(deletion, node).own)
            perf_remove(deletion->edit, &node->element, deletion->performance);
        prune(deletion, node);
    }
}

void deletion_record(struct edit *edit, int performance)
{
    const struct play *play = edit->play;
    const struct deletion deletion = {edit, performance, &play->performances.items[performance]};

    markup_may_change(edit, deletion.declared->element.span);
    for (int i = 0; i < play->moves.count; i++)
        if (indexes_have(play->moves.items[i].performances, performance))
            markup_may_change(edit, play->moves.items[i].element.span);
    for (int i = 0; i < play->directions.count; i++)
        if (indexes_have(play->directions.items[i].performances, performance))
            markup_may_change(edit, play->directions.items[i].element.span);
    /* One without an id is pointed to by its number, which is about to change. */
    for (int i = performance + 1; i < play->performances.count; i++)
        if (performance_has_markup(&play->performances.items[i]))
            declare_performance(edit, i);
    if (!error_is_set(edit->error) && outline_of_file(edit))
        prune(&deletion, outline_of_file(edit));
}

static bool is_pointed_to(const char *text, const char *id)
{
    for (const char *hash = text; (hash = strchr(hash, '#')); hash++)
        if (text_starts_with(hash + 1, id) && strchr(" \t\r\n\"'", hash[1 + strlen(id)]))
            return true;
    return false;
}

bool deletion_is_clean(const struct play *old, const struct play *new, struct error *error)
{
    if (new->performances.count != old->performances.count - 1 ||
        new->speeches.count != old->speeches.count)
        return error_set(
            error, NULL, 0,
            "more than this performance depends on its markup here; delete it in an editor");
    for (int i = 0; i < old->anchors.count; i++) {
        const char *id = old->anchors.items[i].id;
        if (map_get(&new->anchors_by_id, id) == NONE &&
            is_pointed_to(new->sources.items[0].text, id))
            return error_set(
                error, NULL, 0,
                "the play still points to #%s, which is declared here and would go too; "
                "move that in an editor first",
                id);
    }
    return true;
}

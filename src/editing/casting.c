#include "editing/casting.h"

#include "editing/declare.h"
#include "editing/markup.h"
#include "editing/outline.h"
#include "play/troupe.h"
#include "xml/node.h"

static const char *actor_markup(struct edit *edit, const char *prefix, const char *name)
{
    return markup_element(edit, prefix, "actor", NULL, markup_escaped(edit, name));
}

/* `actors` is markup. `who` is NONE for a role that is no character of the play. */
static const char *item_markup(struct edit *edit, const char *prefix, int who, const char *role,
                               const char *actors)
{
    const struct attribute kind[] = {{"type", "role"}, {"subtype", SUBTYPE_CASTING}, {0}};
    const struct attribute link[] = {{"sameAs", who == NONE ? NULL : declare_character(edit, who)},
                                     {0}};
    const char *name = markup_element(edit, prefix, "role", link, markup_escaped(edit, role));

    return markup_element(edit, prefix, "castItem", kind,
                          arena_printf(&edit->arena, "%s %s", name, actors));
}

const char *casting_copy(struct edit *edit, int performance)
{
    if (performance == AS_WRITTEN || !edit->play->performances.items[performance].cast.count)
        return NULL;

    const struct performance *model = &edit->play->performances.items[performance];
    const char *prefix = declare_performance_prefix(edit);
    struct buffer items = {0};
    for (int i = 0; i < model->cast.count; i++) {
        const struct casting *casting = &model->cast.items[i];
        buffer_separate(&items, "\n");
        buffer_add_string(&items, item_markup(edit, prefix, casting->character, casting->role,
                                              actor_markup(edit, prefix, casting->actor)));
    }
    return markup_block(edit, prefix, "castList", NULL, buffer_into_arena(&items, &edit->arena));
}

/* The innermost element of this name around a point of the file, or NULL. */
static const struct node *node_around(const struct node *node, uint32_t offset, const char *name)
{
    FOR_CHILDREN (child, node) {
        if (child->element.span.start <= offset && offset < child->element.span.end) {
            const struct node *inner = node_around(child, offset, name);
            return inner || !node_is(child, name) ? inner : child;
        }
    }
    return NULL;
}

static const struct node *find(struct edit *edit, struct span span, const char *name)
{
    const struct node *top = markup_may_change(edit, span) ? outline_of_file(edit) : NULL;

    return top ? node_around(top, span.start, name) : NULL;
}

static const struct node *last_child(const struct node *parent, const char *names)
{
    const struct node *last = NULL;

    FOR_CHILDREN (child, parent)
        if (node_is(child, names))
            last = child;
    return last;
}

/* Into the performance's list, unless that serves others too; else into a new one. */
static void add_item(struct edit *edit, const struct node *performance, const char *item)
{
    const struct node *list = last_child(performance, "castList");
    const struct node *neighbour =
        list && !node_attribute(list, "perf") ? last_child(list, "castItem castGroup") : NULL;
    const struct node *last = last_child(performance, "head p ab l lg list table castList");
    const char *new_list =
        markup_block(edit, markup_prefix(edit, performance->element.span), "castList", NULL, item);

    if (neighbour)
        markup_insert_after(edit, neighbour->element.span, item);
    else if (last)
        markup_insert_after(edit, last->element.span, new_list);
    else
        markup_insert_within(edit, performance->element.span, "", new_list);
}

static void add_casting(struct edit *edit, const struct performance *performance, int who,
                        const char *actors)
{
    const char *prefix = markup_prefix(edit, performance->element.span);
    const struct node *node = find(edit, performance->element.span, "performance");

    if (node)
        add_item(edit, node,
                 item_markup(edit, prefix, who, edit->play->cast.items[who].name, actors));
    else if (!error_is_set(edit->error))
        error_set(edit->error, NULL, 0,
                  "\"%s\" is an <event>, which can have no cast list; choose another performance, "
                  "or make one with :perf copy",
                  performance->label);
}

/* Those who have one role in one performance. */
struct holders {
    ARRAY(const struct casting *) all;
    bool are_own;
};

static struct holders holders_of(struct edit *edit, const struct performance *performance, int who)
{
    struct holders holders = {.are_own = true};

    for (int i = 0; i < performance->cast.count; i++) {
        const struct casting *casting = &performance->cast.items[i];
        if (casting->character == who) {
            ARRAY_ADD(&edit->arena, &holders.all, casting);
            holders.are_own &= casting->is_own;
        }
    }
    return holders;
}

static bool is_within(struct span inner, const struct node *outer)
{
    return outer && inner.start >= outer->element.span.start &&
           inner.end <= outer->element.span.end;
}

static int count_children(const struct node *parent)
{
    int count = 0;

    FOR_CHILDREN (child, parent)
        count++;
    return count;
}

/* Removes all but the first `kept`. What the program wrote around them goes once it is empty. */
static void dismiss(struct edit *edit, const struct holders *holders, int kept)
{
    const struct casting *const *all = holders->all.items;
    ARRAY(const struct node *) items = {0};

    for (int i = kept; i < holders->all.count; i++) {
        const struct node *item = all[i]->is_recorded ? find(edit, all[i]->span, "castItem") : NULL;
        if (!item || (kept && is_within(all[0]->span, item)))
            markup_remove(edit, all[i]->span);
        else if (!items.count || items.items[items.count - 1] != item)
            ARRAY_ADD(&edit->arena, &items, item);
    }
    const struct node *list = items.count ? find(edit, all[kept]->span, "castList") : NULL;
    if (list && count_children(list) == items.count &&
        is_within(all[holders->all.count - 1]->span, list))
        markup_remove(edit, list->element.span);
    else
        for (int i = 0; i < items.count; i++)
            markup_remove(edit, items.items[i]->element.span);
}

static void change_own(struct edit *edit, const struct holders *holders, struct recasting recasting)
{
    const struct span last = holders->all.items[holders->all.count - 1]->span;

    if (!recasting.actor) {
        dismiss(edit, holders, 0);
    } else if (!recasting.is_added) {
        markup_set_words(edit, holders->all.items[0]->span, markup_escaped(edit, recasting.actor));
        dismiss(edit, holders, 1);
    } else if (markup_may_change(edit, last)) {
        markup_insert_at(
            edit, last.end,
            arena_printf(&edit->arena, " %s",
                         actor_markup(edit, markup_prefix(edit, last), recasting.actor)));
    }
}

void casting_record(struct edit *edit, struct recasting recasting)
{
    const struct performance *performance = &edit->play->performances.items[recasting.performance];
    const struct holders holders = holders_of(edit, performance, recasting.who);
    const char *role = edit->play->cast.items[recasting.who].name;
    const char *prefix = markup_prefix(edit, performance->element.span);

    if (recasting.actor && text_is_blank(recasting.actor)) {
        error_set(edit->error, NULL, 0, "give the actor's name, as in :cast %s = Jo Marsh", role);
    } else if (holders.all.count && holders.are_own) {
        change_own(edit, &holders, recasting);
    } else if (!recasting.actor) {
        error_set(edit->error, NULL, 0,
                  holders.all.count ? "the edition itself casts %s here; give another actor instead"
                                    : "nobody plays %s here",
                  role);
    } else {
        const char *actors = actor_markup(edit, prefix, recasting.actor);
        for (int i = holders.all.count - 1; recasting.is_added && i >= 0; i--)
            actors = arena_printf(&edit->arena, "%s %s",
                                  actor_markup(edit, prefix, holders.all.items[i]->actor), actors);
        add_casting(edit, performance, recasting.who, actors);
    }
}

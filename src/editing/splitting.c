#include "editing/splitting.h"

#include <string.h>

#include "base/text.h"
#include "editing/markup.h"
#include "xml/tags.h"

/* These go wherever their neighbours go, and TEI wants more than them in an element. */
static bool is_slight(const struct node *node)
{
    return node->tag == TAG_SPEAKER || node->tag == TAG_BREAK || node->tag == TAG_MILESTONE;
}

bool splitting_has_before(const struct lineage *lineage, int level)
{
    for (; level + 1 < lineage->count; level++) {
        const struct node *node = lineage->nodes[level]->children;
        while (node != lineage->nodes[level + 1] && is_slight(node) && text_is_blank(node->tail))
            node = node->next;
        if (node != lineage->nodes[level + 1] || !text_is_blank(lineage->nodes[level]->text))
            return true;
    }
    return false;
}

bool splitting_has_after(const struct lineage *lineage, int level)
{
    for (level++; level < lineage->count; level++)
        for (const struct node *node = lineage->nodes[level]; node; node = node->next)
            if (!text_is_blank(node->tail) || (node != lineage->nodes[level] && !is_slight(node)))
                return true;
    return false;
}

static uint32_t content_start(struct edit *edit, const struct node *node)
{
    return start_tag_at(markup_text(edit), node->element.span.start).end;
}

static uint32_t content_end(struct edit *edit, const struct node *node)
{
    uint32_t end = node->element.span.end;

    if (content_start(edit, node) < end)
        while (markup_text(edit)[--end] != '<')
            continue;
    return end;
}

static const char *text_between(struct edit *edit, uint32_t start, uint32_t end)
{
    return arena_substring(&edit->arena, markup_text(edit) + start, end - start);
}

const char *splitting_content(struct edit *edit, const struct node *node)
{
    return text_between(edit, content_start(edit, node), content_end(edit, node));
}

const char *splitting_end_tag(struct edit *edit, const struct node *node)
{
    return text_between(edit, content_end(edit, node), node->element.span.end);
}

/* For a second half. An id or a number stays with the first. */
static const char *repeated_tag(struct edit *edit, const struct node *node)
{
    const struct slice name = start_tag_at(markup_text(edit), node->element.span.start).name;
    struct buffer tag = {0};

    buffer_printf(&tag, "<%.*s", (int)name.length, name.start);
    for (const struct attribute *each = node->element.attributes; each && each->name; each++)
        if (text_has_word("type who toWhom rend xml:lang", each->name))
            buffer_printf(&tag, " %s=\"%s\"", each->name, markup_escaped(edit, each->value));
    buffer_add_string(&tag, ">");
    return buffer_into_arena(&tag, &edit->arena);
}

static void add_trimmed(struct edit *edit, struct buffer *out, uint32_t start, uint32_t end)
{
    while (end > start && strchr(XML_SPACE, markup_text(edit)[end - 1]))
        end--;
    buffer_add(out, markup_text(edit) + start, end - start);
}

/* Adds what an element holds before the next node: page breaks and comments, and maybe a label. */
static void add_lead(struct edit *edit, struct buffer *out, const struct node *const *node,
                     bool keeps_label)
{
    uint32_t start = content_start(edit, node[0]);

    for (const struct node *child = node[0]->children; child != node[1]; child = child->next) {
        if (child->tag == TAG_SPEAKER && !keeps_label) {
            add_trimmed(edit, out, start, child->element.span.start);
            start = child->element.span.end;
        }
    }
    add_trimmed(edit, out, start, node[1]->element.span.start);
}

/* Opens the second halves, down to the second of the bounds. From the first on, they are whole. */
static void reopen(struct edit *edit, struct buffer *out, const struct lineage *lineage,
                   struct split split, const int bounds[2])
{
    const struct node *const *nodes = lineage->nodes;

    for (int i = split.level; i < bounds[1]; i++) {
        const bool is_whole = i >= bounds[0];
        const struct span span = nodes[i]->element.span;
        buffer_add_string(out, markup_margin(edit, span));
        buffer_add_string(out, i == split.level && split.start_tag ? split.start_tag
                               : is_whole
                                   ? text_between(edit, span.start, content_start(edit, nodes[i]))
                                   : repeated_tag(edit, nodes[i]));
        if (i == split.level && split.is_within)
            buffer_printf(out, "%s%s", markup_margin(edit, nodes[i + 1]->element.span),
                          split.markup);
        if (is_whole)
            add_lead(edit, out, nodes + i, true);
    }
}

void splitting_apply(struct edit *edit, const struct lineage *lineage, struct split split)
{
    const struct node *const *nodes = lineage->nodes;
    const int last = lineage->count - 1;
    const bool keeps_place = split.start_tag && !split.is_within;
    int before = split.level; /* the nodes above these have something before, or after */
    int after = keeps_place ? last : split.level + split.is_within;
    struct buffer out = {0};

    while (before < last && splitting_has_before(lineage, before))
        before++;
    while (after < last && splitting_has_after(lineage, after))
        after++;
    for (int i = before - 1; i >= split.level; i--) {
        const bool is_spread = *markup_margin(edit, nodes[i + 1]->element.span);
        buffer_printf(&out, "%s%s", is_spread ? markup_margin(edit, nodes[i]->element.span) : "",
                      splitting_end_tag(edit, nodes[i]));
    }
    for (int i = max_int(before, after); i < last; i++)
        add_lead(edit, &out, nodes + i, false);
    if (!keeps_place && !split.is_within)
        buffer_printf(&out, "%s%s", markup_margin(edit, nodes[split.level]->element.span),
                      split.markup);
    reopen(edit, &out, lineage, split, (const int[]){before, after});
    if (keeps_place)
        buffer_printf(&out, "%s%s", markup_margin(edit, nodes[last]->element.span), split.markup);
    for (int i = last - 1; i >= after; i--)
        add_trimmed(edit, &out, nodes[i + 1]->element.span.end, content_end(edit, nodes[i]));

    const struct span first = nodes[before]->element.span;
    markup_replace(edit, first.start - (uint32_t)strlen(markup_margin(edit, first)),
                   nodes[after]->element.span.end, buffer_into_arena(&out, &edit->arena));
}

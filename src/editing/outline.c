#include "editing/outline.h"

#include "editing/content.h"
#include "editing/markup.h"
#include "xml/parse.h"

static const struct node *node_at(const struct node *node, struct span span)
{
    FOR_CHILDREN (child, node) {
        if (child->element.span.start == span.start && child->tag == TAG_TEI)
            return child;
        const struct node *inner = child->tag == TAG_CORPUS ? node_at(child, span) : NULL;
        if (inner)
            return inner;
    }
    return NULL;
}

const struct node *outline_of_file(struct edit *edit)
{
    if (edit->outline_owner)
        return edit->outline;

    const struct source *source = &edit->play->sources.items[0];
    struct error error = {0};
    struct parse_job job = {.play = play_new(), .arena = &edit->arena, .error = &error};

    edit->outline_owner = job.play;
    edit->outline = parse_again(&job, source);
    if (!edit->outline)
        error_set(edit->error, source->path, error.line, "%s", buffer_string(&error.message));
    error_free(&error);
    return edit->outline;
}

/* The play's <TEI>, or the nameless node around a fragment. The model keeps no header. */
static const struct node *outline(struct edit *edit)
{
    const struct node *top =
        markup_may_change(edit, edit->play->root) ? outline_of_file(edit) : NULL;
    const struct node *tei = top ? node_at(top, edit->play->root) : NULL;

    return tei ? tei : top;
}

static const struct node *last_child(const struct node *parent)
{
    const struct node *last = NULL;

    FOR_CHILDREN (child, parent)
        last = child;
    return last;
}

/* Adds children after all the others, or before the first that TEI wants after them. */
static void add_children(struct edit *edit, const struct node *parent, const char *markup,
                         const char *followers)
{
    const struct node *follower = node_child(parent, followers);

    if (follower)
        markup_insert_before(edit, follower->element.span, markup);
    else if (parent->children)
        markup_insert_after(edit, last_child(parent)->element.span, markup);
    else
        markup_insert_within(edit, parent->element.span, "", markup);
}

/* A fragment has no proper place, so this only keeps one root element if there is one. */
static void add_to_fragment(struct edit *edit, const struct node *top, const char *markup)
{
    const struct node *first = top->children;
    const bool is_root = !first->next && first->tag != TAG_DIRECTION && first->tag != TAG_MOVE;

    if (is_root)
        markup_insert_within(edit, first->element.span, "", markup);
    else
        markup_insert_after(edit, last_child(top)->element.span, markup);
}

const char *outline_prefix(struct edit *edit)
{
    const struct node *top = outline(edit);

    return top ? markup_prefix(edit, (*top->element.name ? top : top->children)->element.span) : "";
}

static void add_to_header(struct edit *edit, const struct node *top, const char *description_name,
                          const char *list_name, const char *markup)
{
    const char *prefix = outline_prefix(edit);
    const struct node *header = node_child(top, "teiHeader");
    const struct node *profile = node_child(header, "profileDesc");
    const struct node *description = node_child(profile, description_name);
    const struct node *list = node_child(description, list_name);

    if (list) {
        add_children(edit, list, markup, "relation listRelation");
        return;
    }
    if (!markup_is_p4(edit))
        markup = markup_block(edit, prefix, list_name, NULL, markup);
    /* A description holds either paragraphs or lists. */
    if (description && !node_child(description, "p ab")) {
        add_children(edit, description, markup, "particLinks");
        return;
    }
    const char *described = markup_block(edit, prefix, description_name, NULL, markup);
    if (profile)
        add_children(edit, profile, described, "settingDesc textClass");
    else if (header)
        add_children(edit, header, markup_block(edit, prefix, "profileDesc", NULL, described),
                     "revisionDesc");
    else if (top->tag == TAG_TEI)
        add_children(edit, top, markup_block(edit, prefix, "standOff", NULL, markup), "text");
    else
        add_to_fragment(edit, top, markup);
}

void outline_add_persons(struct edit *edit, const char *markup)
{
    if (outline(edit))
        add_to_header(edit, outline(edit), "particDesc", "listPerson", markup);
}

void outline_add_place(struct edit *edit, const char *markup)
{
    if (outline(edit))
        add_to_header(edit, outline(edit), "settingDesc", "listPlace", markup);
}

/* Whether an included file brings such an element, of which a <text> may have only one. */
static bool is_included(const struct play *play, const char *name)
{
    bool is_found = false;

    for (int i = 1; !is_found && i < play->sources.count; i++) {
        struct arena nodes = {0};
        struct error ignored = {0}; /* a file may be included as plain text */
        struct parse_job job = {.play = play_new(), .arena = &nodes, .error = &ignored};

        is_found = node_find(parse_again(&job, &play->sources.items[i]), name) != NULL;
        error_free(&ignored);
        play_free(job.play);
        arena_free(&nodes);
    }
    return is_found;
}

static void add_to_matter(struct edit *edit, const struct node *matter, const char *markup)
{
    const struct node *foot = content_foot_of_matter(matter);

    if (foot)
        markup_insert_before(edit, foot->element.span, markup);
    else
        add_children(edit, matter, markup, "");
}

void outline_add_performance(struct edit *edit, const char *markup)
{
    const struct node *top = outline(edit);

    if (!top)
        return;
    const struct node *text = top->tag == TAG_TEXT ? top : node_child(top, "text");
    const bool is_in_front = node_child(text, "front") || !is_included(edit->play, "front");
    const char *name = is_in_front ? "front" : "back";

    if (node_child(text, name))
        add_to_matter(edit, node_child(text, name), markup);
    else if (!is_in_front && is_included(edit->play, name))
        error_set(edit->error, edit->play->sources.items[0].path, 0,
                  "the front and back matter come from included files, which are never changed; "
                  "add a <performance> there by hand");
    else if (text)
        add_children(edit, text, markup_block(edit, outline_prefix(edit), name, NULL, markup),
                     is_in_front ? "body group include back" : "");
    else
        add_to_fragment(edit, top, markup);
}

void outline_add_credit(struct edit *edit, const char *markup)
{
    const struct node *titles = node_find(node_child(outline(edit), "teiHeader"), "titleStmt");

    if (titles)
        add_children(edit, titles, markup, "");
}

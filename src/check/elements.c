/* The rule for the names of elements. The model keeps few of them, so each file is parsed again. */
#include "check/checker.h"
#include "check/vocabulary.h"
#include "xml/parse.h"
#include "xml/tags.h"

/* An element, with those around it. */
struct scope {
    const struct node *node;
    const struct scope *outer;
};

struct walk {
    struct checker *checker;
    const char *text;
    int source;
    bool is_p4;
    struct map matches_by_name;
    ARRAY(const char *) matches; /* the nearest of TEI's names, or NULL */
};

/* Pasted markup has lost its namespace, so an element with none is TEI's unless it has a prefix. */
static bool is_in_tei_namespace(const struct walk *walk, const struct scope *scope)
{
    struct arena *arena = &walk->checker->scratch;
    const struct start_tag tag = start_tag_at(walk->text, scope->node->element.span.start);
    const char *attribute =
        tag.prefix_length
            ? arena_printf(arena, "xmlns:%.*s", (int)tag.prefix_length - 1, tag.name.start)
            : "xmlns";
    struct attribute_text uri;

    for (; scope; scope = scope->outer)
        if (start_tag_find(walk->text, scope->node->element.span.start, attribute, &uri))
            return text_starts_with(walk->text + uri.value_start, "http://www.tei-c.org/ns/1.0");
    return !tag.prefix_length;
}

/* TEI P4 had other elements, and each project added its own: only a slip is reported there. */
static const char *nearest_to(struct walk *walk, const char *name)
{
    enum { MOST_SEARCHES = 200 };
    struct arena *arena = &walk->checker->scratch;
    const int index = map_get(&walk->matches_by_name, name);

    if (index >= 0 && index < walk->matches.count)
        return walk->matches.items[index];
    if (walk->matches.count == MOST_SEARCHES)
        return NULL;
    const char *nearest =
        walk->is_p4 ? vocabulary_nearest_in_drama(name) : vocabulary_nearest(name);
    *map_at(arena, &walk->matches_by_name, arena_string(arena, name)) = walk->matches.count;
    ARRAY_ADD(arena, &walk->matches, nearest);
    return nearest;
}

static void check_name(struct walk *walk, const struct scope *scope)
{
    const struct element *element = &scope->node->element;
    struct span span = element->span;

    if (vocabulary_has(element->name) || !is_in_tei_namespace(walk, scope))
        return;
    const char *nearest = nearest_to(walk, element->name);
    span.source = (uint16_t)walk->source;
    if (nearest)
        checker_report(walk->checker, RULE_MISSPELT_ELEMENT, span,
                       arena_printf(&walk->checker->scratch, "did you mean <%s>?", nearest),
                       "TEI has no element <%s>", element->name);
    else if (!walk->is_p4)
        checker_report(walk->checker, RULE_UNKNOWN_ELEMENT, span,
                       "use one of TEI's, or give it a namespace of your own",
                       "TEI has no element <%s>", element->name);
}

/* In a corpus, the other plays are checked when they are opened. */
static bool is_another_play(const struct walk *walk, const struct node *node)
{
    const struct span root = walk->checker->play->root;

    return node->tag == TAG_TEI && walk->source == root.source &&
           (node->element.span.end <= root.start || node->element.span.start >= root.end);
}

static void check_children(struct walk *walk, const struct node *parent, const struct scope *outer)
{
    FOR_CHILDREN (child, parent) {
        const struct scope scope = {child, outer};
        if (child->element.span.in_entity || is_another_play(walk, child))
            continue;
        if (child->tag == TAG_TEI || child->tag == TAG_CORPUS)
            walk->is_p4 |= text_ends_with(child->element.name, ".2");
        check_name(walk, &scope);
        if (child->children && !node_is(child, "egXML xenoData"))
            check_children(walk, child, &scope);
    }
}

/* A file that was included as plain text does not parse, and has no elements. */
static void check_source(struct walk *walk)
{
    const struct source *source = &walk->checker->play->sources.items[walk->source];
    struct arena nodes = {0};
    struct error error = {0};
    struct parse_job job = {.play = play_new(), .arena = &nodes, .error = &error};

    const struct node *top = parse_again(&job, source);
    if (top) {
        walk->text = job.play->sources.items[0].text;
        check_children(walk, top, NULL);
    }
    error_free(&error);
    play_free(job.play);
    arena_free(&nodes);
}

void elements_check(struct checker *checker)
{
    struct walk walk = {.checker = checker};

    for (; walk.source < checker->play->sources.count; walk.source++)
        check_source(&walk);
}

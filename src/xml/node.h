/*
 * An outline of a document, a fraction of the size of libxml2's own tree. It lives in a scratch
 * arena while the play is made from it.
 */
#ifndef EXEUNT_XML_NODE_H
#define EXEUNT_XML_NODE_H

#include <stdbool.h>

#include "play/source.h"

/* What an element is to us. Several names may share a tag. */
enum tag {
    TAG_OTHER,
    /* the frame */
    TAG_CORPUS,
    TAG_TEI,
    TAG_HEADER,
    TAG_TITLE_STATEMENT,
    TAG_TEXT,
    TAG_INSET,  /* a floating text, or a group of speeches */
    TAG_MATTER, /* front and back */
    TAG_DIVISION,
    TAG_MILESTONE,
    TAG_FIGURE,
    TAG_INCLUDE,
    /* declarations */
    TAG_PERSON_LIST,
    TAG_PERSON,
    TAG_CAST_LIST,
    TAG_CAST_ITEM,
    TAG_ROLE,
    TAG_ACTOR,
    TAG_PERFORMANCE,
    TAG_EVENT,
    TAG_RELATION,
    TAG_PLACE,
    TAG_SET,
    TAG_TAG_USAGE,
    TAG_PREFIX_DEFINITION,
    /* the drama */
    TAG_HEAD,
    TAG_SPEECH,
    TAG_SPEAKER,
    TAG_DIRECTION,
    TAG_MOVE,
    TAG_VERSE,
    TAG_BLOCK,
    /* running text */
    TAG_BREAK,
    TAG_CHOICE,
    TAG_PREFERRED, /* the reading of a choice that we take */
    TAG_GAP,
    TAG_WORD,
    TAG_CHARACTER,
    TAG_PUNCTUATION,
    TAG_NAME_PART,
    TAG_SEGMENT,
    TAG_UNSPOKEN,
};

#define DIRECTION_NAMES "stage tech sound view camera caption"

struct node {
    struct element element;
    enum tag tag;
    struct node *children;
    struct node *next;
    const char *text; /* before its first child, or NULL */
    const char *tail; /* between its end tag and the next tag, or NULL */
};

/* NOLINTBEGIN(bugprone-macro-parentheses): `child` is a name being declared. */
#define FOR_CHILDREN(child, parent) \
    for (const struct node *child = (parent)->children; (child); (child) = (child)->next)
/* NOLINTEND(bugprone-macro-parentheses) */

enum tag tag_named(const char *name);

const char *node_attribute(const struct node *node, const char *name);
/* Whether its name is in a list with spaces between. */
bool node_is(const struct node *node, const char *names);
/* The first child, or the first descendant, with one of these names; `node` may be NULL. */
const struct node *node_child(const struct node *node, const char *names);
const struct node *node_find(const struct node *node, const char *names);
/* Whether it holds such an element, outside notes and the like. */
bool node_contains(const struct node *node, enum tag tag);

#endif

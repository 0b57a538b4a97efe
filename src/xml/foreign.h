/*
 * Reads XML that is not TEI, and HTML, into nodes. They have no tags and no spans, and names have
 * no prefixes. No DTD is read, and no entity that a file declares is expanded.
 */
#ifndef EXEUNT_XML_FOREIGN_H
#define EXEUNT_XML_FOREIGN_H

#include "base/error.h"
#include "base/text.h"
#include "xml/node.h"

enum foreign_syntax {
    FOREIGN_XML,      /* in the encoding that it declares */
    FOREIGN_XML_UTF8, /* decoded already, whatever it declares */
    FOREIGN_HTML,     /* decoded already; any fault is forgiven */
};

/* Returns a nameless node in the arena that holds the top-level elements, or NULL. */
const struct node *foreign_parse(struct arena *arena, const char *path, struct slice text,
                                 enum foreign_syntax syntax, struct error *error);
/* All the text within a node, with single spaces; NULL if the node is NULL or has none. */
const char *foreign_text(struct arena *arena, const struct node *node);

#endif

/* XInclude, of files in or below the play's own folder. */
#ifndef EXEUNT_XML_INCLUDE_H
#define EXEUNT_XML_INCLUDE_H

#include <stdbool.h>

#include "xml/parse.h"

/*
 * Puts what each <xi:include> under the node names in its place. Of the plays that a corpus
 * includes, it reads only the titles.
 */
bool include_resolve(struct parse_job *job, struct node *node);
/* Reads the rest of the chosen play, if it is one of those. Returns its node, or NULL. */
const struct node *include_complete(struct parse_job *job, struct node *top,
                                    const struct node *tei);

#endif

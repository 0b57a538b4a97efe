/* XInclude, of files in or below the play's own folder. */
#ifndef EXEUNT_TEI_INCLUDE_H
#define EXEUNT_TEI_INCLUDE_H

#include <stdbool.h>

#include "tei/parse.h"

/* Puts what each <xi:include> under the node names in its place. */
bool include_resolve(struct parse_job *job, struct node *node);

#endif

/* What TEI's content models say of where new markup may go. The lists are those of P5 4.12. */
#ifndef EXEUNT_EDITING_CONTENT_H
#define EXEUNT_EDITING_CONTENT_H

#include "xml/node.h"

#define CONTENT_DIVISIONS "div div0 div1 div2 div3 div4 div5 div6 div7"

/* Whether a direction or a <move> may stand at an offset. One in a start tag means "first in". */
bool content_takes_direction(const struct node *top, uint32_t offset);
/* The child that an offset falls within, or NULL. */
const struct node *content_child_around(const struct node *parent, uint32_t offset);
/* The first child of a <front> or <back> that nothing of substance may follow; or NULL. */
const struct node *content_foot_of_matter(const struct node *matter);

#endif

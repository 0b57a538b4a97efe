/* The @xpointer of an <xi:include>: a bare id, or parts in the element() scheme. */
#ifndef EXEUNT_XML_XPOINTER_H
#define EXEUNT_XML_XPOINTER_H

#include "base/arena.h"
#include "xml/node.h"

/* The element under `top` that the first part to succeed picks, or NULL. */
const struct node *xpointer_find(struct arena *arena, const struct node *top, const char *pointer);

#endif

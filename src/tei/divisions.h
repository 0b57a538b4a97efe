/* Tells the divisions that are acts and scenes from the many other uses of <div>. */
#ifndef EXEUNT_TEI_DIVISIONS_H
#define EXEUNT_TEI_DIVISIONS_H

#include <stdbool.h>

#include "xml/node.h"

/* Its @type, or what stands for that; never NULL. */
const char *division_type(const struct node *node);
/* Whether it holds a speech, a direction or a move. */
bool division_has_action(const struct node *node);
/* In the body: whether it is a unit of the action, such as an act or a scene. */
bool division_is_played(const struct node *node);
/* In the front or back matter: whether it is, or holds, something that is performed. */
bool division_is_played_in_matter(const struct node *node);
/* A list of the characters, perhaps with a line each on where and when the play is set. */
bool division_is_cast_page(const struct node *node);

#endif

/* Tells the divisions that are acts and scenes from the many other uses of <div>. */
#ifndef EXEUNT_TEI_DIVISIONS_H
#define EXEUNT_TEI_DIVISIONS_H

#include <stdbool.h>

#include "xml/node.h"

/* Its @type, or what stands for that; never NULL. */
const char *division_type(const struct node *node);
/* Both take a type. */
bool division_is_act(const char *type);
bool division_is_scene(const char *type);
/* Whether it holds a speech, a direction or a move. */
bool division_has_action(const struct node *node);
/* In the body: whether it is a unit of the action, such as an act or a scene. */
bool division_is_played(const struct node *node);
/* The one division in it that is played, if it has no other and no speech of its own; or NULL. */
const struct node *division_sole_part(const struct node *node);
/* Whether it only wraps or divides the unit around it, whose type is NULL if there is none. */
bool division_is_part_of(const struct node *node, const char *outer_type, bool is_sole);
/* In the front or back matter: whether it is, or holds, something that is performed. */
bool division_is_played_in_matter(const struct node *node);
/* A list of the characters, perhaps with a line each on where and when the play is set. */
bool division_is_cast_page(const struct node *node);

#endif

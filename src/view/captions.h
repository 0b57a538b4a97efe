/* The words in the walls and wings of a ground plan: which way it faces, and what it cannot show.
 */
#ifndef EXEUNT_VIEW_CAPTIONS_H
#define EXEUNT_VIEW_CAPTIONS_H

#include "view/labels.h"
#include "view/view.h"

/* The most needed come first, and the rest as far as there is room. `title` may be NULL. */
void captions_add(const struct view *view, struct labels *labels, const char *title,
                  bool has_guessed_way);

#endif

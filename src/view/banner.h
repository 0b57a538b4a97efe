/* The rows under the stage: trouble with the file, an exercise's goal, or who is in hand. */
#ifndef EXEUNT_VIEW_BANNER_H
#define EXEUNT_VIEW_BANNER_H

#include "view/view.h"

int banner_height(const struct view *view, int width);
void banner_draw(const struct view *view, struct pane pane);

#endif

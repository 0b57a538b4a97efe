/* The file's own XML for the current beat, and under it what each attribute means and did. */
#ifndef EXEUNT_VIEW_MARKUP_PANE_H
#define EXEUNT_VIEW_MARKUP_PANE_H

#include "view/view.h"

void markup_pane_draw(const struct view *view, struct pane pane);
/* The furthest that it can scroll. */
int markup_pane_last_top(const struct view *view, struct pane pane);

#endif

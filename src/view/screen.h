/* A whole frame of the viewer. */
#ifndef EXEUNT_VIEW_SCREEN_H
#define EXEUNT_VIEW_SCREEN_H

#include "view/view.h"

/* Gives the grid the view's size, and draws everything. */
void screen_draw(const struct view *view, struct grid *grid);
/* The largest `row` that makes sense on the view's page. */
int screen_last_row(const struct view *view);
/* The largest `markup_scroll` that does. */
int screen_last_markup_row(const struct view *view);

#endif

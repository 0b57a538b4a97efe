/* The side panel: its sections share the rows, and the one with the focus gets what it needs. */
#ifndef EXEUNT_VIEW_PANEL_H
#define EXEUNT_VIEW_PANEL_H

#include "view/view.h"

void panel_draw(const struct view *view, struct pane pane);

#endif

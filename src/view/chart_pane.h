/* The presence chart: characters against the length of the play or of one scene. */
#ifndef EXEUNT_VIEW_CHART_PANE_H
#define EXEUNT_VIEW_CHART_PANE_H

#include "staging/presence.h"
#include "view/view.h"

/* As a page it has a cursor of its own; under the stage it shows the scene, and where we are. */
void chart_pane_draw(const struct view *view, struct pane pane);
/* The furthest that the page can scroll. */
int chart_pane_last_top(const struct view *view, struct pane pane);
/* The beats that the chart spans, and its columns in a pane of this width. */
struct scale chart_scale(const struct view *view, int width);

#endif

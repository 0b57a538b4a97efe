/* The script, scrolled so that the current beat is in sight. */
#ifndef EXEUNT_VIEW_SCRIPT_PANE_H
#define EXEUNT_VIEW_SCRIPT_PANE_H

#include "view/view.h"

void script_pane_draw(const struct view *view, struct pane pane);
/* How many rows a beat takes. */
int script_rows(const struct view *view, struct pane pane, int beat);
/* The offset that shows more of the current beat, on (`step` 1) or back (-1); else NONE. */
int script_hidden_offset(const struct view *view, struct pane pane, int step);

#endif

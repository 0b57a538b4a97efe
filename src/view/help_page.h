/* The help: the table of actions, in as many columns as fit. */
#ifndef EXEUNT_VIEW_HELP_PAGE_H
#define EXEUNT_VIEW_HELP_PAGE_H

#include "view/view.h"

/* These give the row to have at the top: the next heading, on or back; or the one for a mode. */
int help_page_next_topic(const struct view *view, struct pane pane, int step);
int help_page_topic_of(const struct view *view, struct pane pane, enum mode mode);
void help_page_draw(const struct view *view, struct pane pane);
/* The furthest that it can scroll. */
int help_page_last_top(const struct view *view, struct pane pane);

#endif

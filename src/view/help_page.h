/* The help: the table of actions, in as many columns as fit. */
#ifndef EXEUNT_VIEW_HELP_PAGE_H
#define EXEUNT_VIEW_HELP_PAGE_H

#include "view/view.h"

void help_page_draw(const struct view *view, struct pane pane);
/* The furthest that it can scroll. */
int help_page_last_top(const struct view *view, struct pane pane);

#endif

/* The findings of `exeunt check`, as a list to choose from. */
#ifndef EXEUNT_VIEW_FINDINGS_PAGE_H
#define EXEUNT_VIEW_FINDINGS_PAGE_H

#include "view/view.h"

void findings_page_draw(const struct view *view, struct pane pane);

#endif

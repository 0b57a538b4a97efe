/* What the two halves of a ground plan in SVG share. */
#ifndef EXEUNT_EXPORT_PAGE_PLAN_H
#define EXEUNT_EXPORT_PAGE_PLAN_H

#include "export/page.h"
#include "plan/plan.h"

/* The size of a cell, in the units of the drawing. */
enum { PLAN_COLUMN = 6, PLAN_ROW = 14 };

/* The middle of a cell, and the whole of some. */
struct point page_point(struct point cell);
struct box page_box(struct box cells);

/* The boards, with their areas. */
void page_print_floor(const struct page *page, const struct floor *floor);
/* The walls and the furniture. */
void page_print_scenery(const struct page *page, const struct plan *plan);

#endif

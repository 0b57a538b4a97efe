/* What the script shows of the printed edition: line numbers, pages and the editor's marks. */
#ifndef EXEUNT_VIEW_MARGIN_H
#define EXEUNT_VIEW_MARGIN_H

#include "view/sheet.h"
#include "view/view.h"

/* The columns that a script pane of this width keeps free for line numbers. */
int margin_width(int pane_width);
/* Marks the turns of the page and the remarks in the open passage, whose words end before `end`. */
void margin_insert_marks(const struct view *view, struct sheet *sheet, int end);
/* Numbers every fifth line of a sheet that has been drawn at `top`, wherever there is room. */
void margin_draw_numbers(const struct view *view, const struct sheet *sheet, struct pane pane,
                         int top);
bool margin_has_remark(const struct play *play, int beat);

#endif

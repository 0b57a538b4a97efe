/* One beat set as it stands in the script: its words, then what it did and on what evidence. */
#ifndef EXEUNT_VIEW_SCRIPT_H
#define EXEUNT_VIEW_SCRIPT_H

#include "view/sheet.h"
#include "view/view.h"

/* The beat's own words are the paragraphs whose `origin` is not NONE. */
struct sheet script_set_beat(const struct view *view, struct pane pane, int beat);

#endif

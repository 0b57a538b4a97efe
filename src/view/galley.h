/* One beat of the script while it is being set, as a printer sets type. */
#ifndef EXEUNT_VIEW_GALLEY_H
#define EXEUNT_VIEW_GALLEY_H

#include "view/sheet.h"
#include "view/view.h"

enum { GALLEY_INDENT = 2 };

struct galley {
    const struct view *view;
    struct sheet sheet;
    int index;
    const struct beat *beat;
    const struct movement *movements;
    int movement_count;
    int margin;        /* of the speeches */
    int column;        /* where the line that it goes on with has got to; or 0 */
    bool owes_speaker; /* the next paragraph is the first of a speech */
};

/* A speaker who is owed goes in the margin, or on a row above where the margin is too narrow. */
struct passage *galley_open_paragraph(struct galley *galley, int indent, int hang);

#endif

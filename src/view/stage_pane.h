/* The stage: the ground plan, the figures on it, their walks and their trails. */
#ifndef EXEUNT_VIEW_STAGE_PANE_H
#define EXEUNT_VIEW_STAGE_PANE_H

#include "view/view.h"

struct picture {
    const struct tableau *tableau;
    const char *title;           /* or NULL */
    const struct stage *other;   /* another stage to mark the differences from, or NULL */
    bool has_ghosts;             /* of those who stand elsewhere on the other stage */
    const struct set *other_set; /* the set of that stage, or NULL */
};

void stage_pane_draw(const struct view *view, struct pane pane, struct picture picture);

#endif

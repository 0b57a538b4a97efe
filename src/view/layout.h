/* Divides a screen of any size among the panes. One that has no room is left empty. */
#ifndef EXEUNT_VIEW_LAYOUT_H
#define EXEUNT_VIEW_LAYOUT_H

#include "view/view.h"

struct layout {
    struct pane title;
    struct pane page; /* all between the title and the timeline, which the next seven divide */
    struct pane stage;
    struct pane rival_stage;
    struct pane banner;
    struct pane script; /* with its heading */
    struct pane markup;
    struct pane chart; /* of the scene, where there is room to spare */
    struct pane panel;
    struct pane timeline;
    struct pane key_bar;
};

struct layout layout_of(const struct view *view, struct pane screen);
/* The same in a zeroed grid, which lends only its scratch arena: nothing can be drawn there. */
struct layout layout_to_measure(const struct view *view, struct grid *grid);

#endif

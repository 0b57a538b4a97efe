/* The ground plan: where the walls, areas and wings of the stage fall in a pane. */
#ifndef EXEUNT_VIEW_PLAN_H
#define EXEUNT_VIEW_PLAN_H

#include "play/play.h"
#include "view/grid.h"

struct point {
    int x, y;
};

struct box {
    int x, y;
    int width, height;
};

struct plan {
    struct pane pane;
    struct box floor; /* inside the walls */
    bool flipped;     /* as the actors see it */
};

struct plan plan_for(struct pane pane, bool flipped);
/* "Above" lies along the back wall and "below" along the front. */
struct box plan_area(const struct plan *plan, enum area area);
/* Where a figure is drawn. `spot` decides it when no place is given. */
struct point plan_place(const struct plan *plan, const struct play *play, struct place place,
                        int spot);
/* The point off stage that an area is reached from; for AREA_NONE, the wing nearest to `near`. */
struct point plan_wing(const struct plan *plan, enum area area, struct point near);
/* The wing, or the stretch of wall, that a point off stage lies in. */
struct box plan_offstage(const struct plan *plan, struct point point);
/* Whether an area of the floor lies next to a wing. */
bool plan_is_at_side(enum area area);
/* Whether an area is itself a way on and off, so that a walk through it is no guess. */
bool plan_is_way_off(enum area area);

/* Draws the walls, and aims each cell at its area or wing. */
void plan_draw(const struct plan *plan);

struct point box_centre(struct box box);

#endif

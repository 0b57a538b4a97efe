/*
 * Where the walls, areas and wings of a stage fall on a sheet of cells. A cell is as large as a
 * letter: twice as tall as it is wide.
 */
#ifndef EXEUNT_PLAN_FLOOR_H
#define EXEUNT_PLAN_FLOOR_H

#include "play/area.h"

struct point {
    int x, y;
};

struct box {
    int x, y;
    int width, height;
};

struct floor {
    struct box sheet;  /* all of it, with the wings */
    struct box boards; /* inside the walls */
    bool is_flipped;   /* as the actors see it */
};

struct floor floor_for(int width, int height, bool is_flipped);
/* "Above" lies along the back wall and "below" along the front. AREA_NONE is all the boards. */
struct box floor_area(const struct floor *floor, enum area area);
/* A point given in thousandths of the boards, from their top left corner. */
struct point floor_point(const struct floor *floor, struct point share);
/* The cell of the wall that an area is reached by; for AREA_NONE, the nearest at a side. */
struct point floor_way_in(const struct floor *floor, enum area area, struct point near);
/* The wing, or the whole back or front wall, that a cell of a wall belongs to. */
struct box floor_offstage(const struct floor *floor, struct point wall);
/* One step from a cell of a wall towards the middle. */
struct point floor_inwards(const struct floor *floor, struct point wall);

/* Whether an area of the floor lies next to a wing. */
bool area_is_at_side(enum area area);
/* Whether an area is itself a way on and off, so that a walk through it is no guess. */
bool area_is_way_off(enum area area);

struct point box_centre(struct box box);
bool box_holds(struct box box, struct point point);
/* The part of one that lies within the other; it may be empty. */
struct box box_within(struct box box, struct box bounds);
/* Where it is when the sheet is upside down. */
struct box box_turned(struct box box, struct box sheet);
struct box box_grown(struct box box, int columns, int rows);

#endif

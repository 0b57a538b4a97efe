/* The marker that is walked about the stage to record a move, and the route that it has taken. */
#ifndef EXEUNT_VIEW_MARKER_H
#define EXEUNT_VIEW_MARKER_H

#include "staging/stage.h"

enum { MARKER_WAYPOINTS = 8 };

struct marker {
    enum area area;
    bool in_wing; /* just off stage, next to `area` */
    bool has_moved;
    bool starts_off;
    enum area waypoints[MARKER_WAYPOINTS];
    int waypoint_count;
};

/* Where the figure stands; in a wing for NULL. */
struct marker marker_for(const struct figure *figure);
/* By one area, downstage and towards stage left for positive steps. It walks out at the edges. */
void marker_step(struct marker *marker, int rows, int columns);
/* Makes the route pass through here. False in a wing, or when the route is full. */
bool marker_add_waypoint(struct marker *marker);
/* The move that it stands for; adds the value of its @where. */
enum move_type marker_move(const struct marker *marker, struct buffer *where);

#endif

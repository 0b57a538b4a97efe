#include "view/marker.h"

#include "plan/floor.h"

struct marker marker_for(const struct figure *figure)
{
    if (!figure)
        return (struct marker){.area = AREA_R, .in_wing = true, .starts_off = true};
    return (struct marker){.area = area_on_floor(figure->place.area) ? figure->place.area : AREA_C};
}

/* The wings are at both sides. Behind and before the three middle columns there are doors. */
static bool leads_out(enum area area, int rows, int columns)
{
    return area_at(area_row(area) + rows, area_column(area) + columns) == area &&
           (columns != 0) == area_is_at_side(area);
}

void marker_step(struct marker *marker, int rows, int columns)
{
    const enum area here = marker->area;
    const enum area next = area_at(area_row(here) + rows, area_column(here) + columns);

    marker->has_moved = true;
    if (leads_out(here, rows, columns)) {
        marker->in_wing = true;
        if (marker->starts_off)
            marker->waypoint_count = 0;
    } else if (marker->in_wing && leads_out(here, -rows, -columns)) {
        marker->in_wing = false;
        if (marker->starts_off)
            marker_add_waypoint(marker);
    } else {
        marker->area = next;
    }
}

static bool is_at_waypoint(const struct marker *marker)
{
    return marker->waypoint_count && marker->waypoints[marker->waypoint_count - 1] == marker->area;
}

bool marker_add_waypoint(struct marker *marker)
{
    if (marker->in_wing || marker->waypoint_count == MARKER_WAYPOINTS)
        return false;
    if (!is_at_waypoint(marker))
        marker->waypoints[marker->waypoint_count++] = marker->area;
    return true;
}

enum move_type marker_move(const struct marker *marker, struct buffer *where)
{
    for (int i = 0; i < marker->waypoint_count - is_at_waypoint(marker); i++)
        buffer_printf(where, "%s ", area_code(marker->waypoints[i]));
    buffer_add_string(where, area_code(marker->area));
    if (marker->starts_off)
        return MOVE_ENTRANCE;
    return marker->in_wing ? MOVE_EXIT : MOVE_ON_STAGE;
}

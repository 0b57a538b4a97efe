#include "view/trail.h"

#include <stdlib.h>

/* In steps of one row or two columns, which look equally long. */
static int leg_length(const struct path *path, int leg)
{
    const struct point from = path->waypoints.items[leg - 1].point;
    const struct point to = path->waypoints.items[leg].point;

    return max_int((abs(to.x - from.x) + 1) / 2, abs(to.y - from.y));
}

static int steps_at(const struct path *path, int progress)
{
    int64_t length = 0;

    for (int leg = 1; leg < path->waypoints.count; leg++)
        length += leg_length(path, leg);
    return (int)(length * progress / WALK_DONE);
}

/* Rounded to the nearest. */
static int between(int from, int to, int step, int steps)
{
    return (2 * (from * (steps - step) + to * step) + steps) / (2 * steps);
}

static struct point point_on_leg(const struct path *path, int leg, int step)
{
    const struct point from = path->waypoints.items[leg - 1].point;
    const struct point to = path->waypoints.items[leg].point;
    const int steps = max_int(1, leg_length(path, leg));
    const bool is_shallow = abs(to.x - from.x) > 2 * abs(to.y - from.y);
    const int stride = to.x > from.x ? 2 : -2;

    return (struct point){is_shallow ? from.x + stride * step : between(from.x, to.x, step, steps),
                          between(from.y, to.y, step, steps)};
}

struct point trail_point(const struct path *path, int progress)
{
    int steps = steps_at(path, progress);

    for (int leg = 1; leg < path->waypoints.count; leg++) {
        if (steps < leg_length(path, leg))
            return point_on_leg(path, leg, steps);
        steps -= leg_length(path, leg);
    }
    return path->waypoints.items[path->waypoints.count - 1].point;
}

/* A cell is twice as tall as wide, so a leg counts as level up to a slope of one in six. */
static uint32_t arrow_for(const struct path *path, int leg)
{
    static const uint32_t arrows[3][3] = {
        {U'↖', U'↑', U'↗'}, {U'←', U'·', U'→'}, {U'↙', U'↓', U'↘'}};
    const int dx = path->waypoints.items[leg].point.x - path->waypoints.items[leg - 1].point.x;
    const int dy = path->waypoints.items[leg].point.y - path->waypoints.items[leg - 1].point.y;
    const int across = abs(dx) < abs(dy) ? 0 : (dx > 0) - (dx < 0);
    const int down = 6 * abs(dy) < abs(dx) ? 0 : (dy > 0) - (dy < 0);

    return arrows[down + 1][across + 1];
}

/* A trail passes behind a wall, and shows in its gaps. */
static bool is_open(const struct labels *labels, struct point point)
{
    const struct pane pane = labels->pane;

    if (!space_is_free(&labels->plan->space, (struct box){point.x, point.y, 1, 1}, USE_DRAWN))
        return false;
    const uint32_t c = grid_cell(pane.grid, pane.x + point.x, pane.y + point.y)->chars[0];
    return c < U'─' || c > U'╿';
}

/* Keeps what a click on the cell is aimed at. */
static void tread(struct pane pane, struct point point, uint32_t c, struct pen pen)
{
    const struct pen under = grid_pen(pane.grid, pane.x + point.x, pane.y + point.y);

    pane_put(pane, point.x, point.y, c, pen_aimed_like(pen, under));
}

void trail_draw(const struct path *path, const struct labels *labels, int progress, struct pen pen,
                enum trail trail)
{
    const struct pane pane = labels->pane;
    int steps = steps_at(path, progress);
    struct point last = {0};
    int last_leg = 0;

    for (int leg = 1; leg < path->waypoints.count; leg++) {
        for (int step = 0; step < leg_length(path, leg) && steps-- > 0; step++) {
            const struct point point = point_on_leg(path, leg, step);
            const bool is_guess = path->waypoints.items[leg].is_guess;
            if (is_open(labels, point) && (trail == TRAIL_WHOLE || !is_guess)) {
                tread(pane, point, U'·', is_guess ? PEN_FAINT : pen);
                last = point;
                last_leg = leg;
            }
        }
    }
    if (last_leg) {
        space_take(&labels->plan->space, (struct box){last.x, last.y, 1, 1}, USE_ARROW);
        tread(pane, last, arrow_for(path, last_leg),
              path->waypoints.items[last_leg].is_guess ? PEN_FAINT : pen);
    }
}

/* The line that a figure walks over a ground plan, and the trail it leaves. It lives in a frame. */
#ifndef EXEUNT_VIEW_PATH_H
#define EXEUNT_VIEW_PATH_H

#include "staging/stage.h"
#include "view/labels.h"

/* How far a walk has got, from 0. */
enum { WALK_DONE = 1000 };

struct waypoint {
    struct point point;
    bool is_guess; /* nothing says that the figure takes this way here; its trail is faint */
};

struct path {
    ARRAY(struct waypoint) waypoints;
};

enum trail { TRAIL_WHOLE, TRAIL_WITHOUT_GUESSES };

void path_add(struct path *path, const struct plan *plan, struct point point);
/* Adds a movement: from the wing or from where the figure stood, to its place or the wing. */
void path_add_movement(struct path *path, const struct plan *plan, const struct play *play,
                       const struct movement *movement);
/* The path must not be empty. */
struct point path_point(const struct path *path, int progress);
/* Dots the part that has been walked, around the labels, and ends it in an arrow. */
void path_draw_trail(const struct path *path, const struct labels *labels, int progress,
                     struct pen pen, enum trail trail);

#endif

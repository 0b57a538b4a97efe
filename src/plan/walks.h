/* The lines that figures walk over a plan. They live in its arena. */
#ifndef EXEUNT_PLAN_WALKS_H
#define EXEUNT_PLAN_WALKS_H

#include "plan/plan.h"

struct waypoint {
    struct point point;
    bool is_guess; /* nothing says that the figure takes this way here */
};

struct path {
    ARRAY(struct waypoint) waypoints;
};

struct walk {
    int who;
    struct path path;
    bool is_encoded;     /* as far as it is no guess */
    struct box departed; /* where the name of one who has left is, off stage; else of no width */
};

struct walks {
    ARRAY(struct walk) all;
    bool has_guessed_way; /* someone comes or goes by no given side */
};

/* The walks at the plan's beats. It takes room for the names of those who leave. */
struct walks walks_of(struct plan *plan);
/* Those who are assumed, or are found there as a scene opens, were not seen to walk. */
bool movement_is_walked(const struct play *play, const struct movement *movement);

void path_add(struct path *path, const struct plan *plan, struct point point);
/* Adds a movement, from off stage or from where it began. `near` stands in for a missing place. */
void path_add_movement(struct path *path, const struct plan *plan, const struct movement *movement,
                       struct point near);
/* The point off stage that an area is reached from; for AREA_NONE, in the wing nearest `near`. */
struct point plan_wing(const struct plan *plan, enum area area, struct point near);

#endif

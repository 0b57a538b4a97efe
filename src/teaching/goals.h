/*
 * Lessons: a play whose scenes may hold goals.
 * A goal is the stage picture that the markup before it in its scene must produce:
 *
 *     <stage type="goal"><stage who="#ada" n="DL"/><stage who="#ben"/></stage>
 *
 * Only encoded moves count toward it, and only while the scene's markup has no mistake.
 * A list of goals borrows the play, and owns the rest.
 */
#ifndef EXEUNT_TEACHING_GOALS_H
#define EXEUNT_TEACHING_GOALS_H

#include "play/goal.h"
#include "staging/book.h"

struct goal {
    int beat;
    int scene;
    int performance;              /* that its @corresp names, else AS_WRITTEN */
    const struct figure *figures; /* as stage_set takes them; a place not given means anywhere */
    int figure_count;
    const char *picture; /* "Ada at DL, Ben off in Tour", or the goal's own words */
    const char *hint;    /* the first thing that is still wrong; NULL once it is reached */
};

struct goals {
    struct arena arena;
    ARRAY(struct goal) all; /* in the order of the play */
    int reached;            /* how many of them */
};

struct goals goals_of(const struct book *book);
void goals_free(struct goals *goals);
/* The goal to show in a scene: its first that is not reached, else its last; or NULL. */
const struct goal *goals_in_scene(const struct goals *goals, int scene);

#endif

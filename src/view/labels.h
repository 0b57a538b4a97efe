/* Finds room on a ground plan for names, so that none overwrites another. It lives in a frame. */
#ifndef EXEUNT_VIEW_LABELS_H
#define EXEUNT_VIEW_LABELS_H

#include "view/plan.h"

struct label {
    int who; /* or NONE */
    const char *text;
    struct pen pen;
    struct box box;
};

struct labels {
    const struct plan *plan;
    bool *taken; /* for each cell of the pane */
    ARRAY(struct label) all;
};

struct labels labels_for(const struct plan *plan);
/* A new set, which keeps clear of the others as they stand now. */
struct labels labels_around(const struct labels *others);
/* Puts a label in a zone, centred as near to a point as there is room. False when there is none. */
bool labels_place(struct labels *labels, struct label label, struct box zone, struct point near);
/* The same, anywhere in the pane. */
void labels_place_near(struct labels *labels, struct label label, struct point near);
/* For a word that must stand exactly there, or not at all. */
void labels_caption(struct labels *labels, const char *text, struct point centre, struct pen pen);
/* NULL for someone who has none. */
const struct label *labels_find(const struct labels *labels, int who);
/* False outside the pane. */
bool labels_leave_free(const struct labels *labels, struct point point);
void labels_draw(const struct labels *labels);

#endif

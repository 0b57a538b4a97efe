/* The words on a ground plan in the terminal, of which none overwrites another. It lives in a
 * frame. */
#ifndef EXEUNT_VIEW_LABELS_H
#define EXEUNT_VIEW_LABELS_H

#include "plan/plan.h"
#include "view/grid.h"

struct label {
    int who; /* whose walk it follows, or NONE */
    const char *text;
    struct pen pen;
    struct box box;
};

struct labels {
    struct plan *plan; /* whose space they take */
    struct pane pane;
    ARRAY(struct label) all;
};

/* For a label that has its box already. */
void labels_add(struct labels *labels, struct label label);
/* Puts a label in a zone, centred as near to a point as there is room. False when there is none. */
bool labels_place(struct labels *labels, struct label label, struct box zone, struct point near);
/* The same, anywhere in the pane. */
void labels_place_near(struct labels *labels, struct label label, struct point near);
/* For a word that must stand exactly there, or not at all. */
void labels_caption(struct labels *labels, const char *text, struct point centre, struct pen pen);
/* Lifts a character's label, to be put down by labels_carry. */
void labels_lift(struct labels *labels, int who);
/* As near to a point as other words allow; it may pass over the furniture. */
void labels_carry(struct labels *labels, int who, struct point near);
void labels_draw(const struct labels *labels);

#endif

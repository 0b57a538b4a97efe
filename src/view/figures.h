/* The names on a stage: what each says, and where it stands when nobody is walking. */
#ifndef EXEUNT_VIEW_FIGURES_H
#define EXEUNT_VIEW_FIGURES_H

#include "view/labels.h"
#include "view/view.h"

/* Each is tried in turn, until everyone has room. */
enum crowding {
    CROWDING_NONE,
    CROWDING_RANKS,     /* those whose place is not given close up in rows */
    CROWDING_SHORTENED, /* and names are cut */
    CROWDING_FOLDED,    /* and the speaker chooses first, since some will be left out */
};

struct figures {
    const struct view *view;
    const struct stage *stage;
    const struct stage *other; /* whose differences are marked, or NULL */
    struct labels labels;
    enum crowding crowding;
    int name_width;
    int placed; /* how many stand where the play says */
    int vague;  /* how many names end in "~", for a place that is not given */
    int folded; /* how many found no room */
};

/* Lays out the set pieces and then everyone on stage. */
struct figures figures_arrange(const struct view *view, const struct plan *plan,
                               const struct stage *stage, const struct stage *other);
/* Adds a name in brackets where a figure stands on some other stage. */
void figures_add_ghost(struct figures *figures, const struct figure *figure);
/* Adds the name of someone who has just left, at a point off stage. */
void figures_add_departed(struct figures *figures, int who, struct point point);

#endif

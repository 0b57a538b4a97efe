/* An explanation in the making, shared by the files that word its entries. */
#ifndef EXEUNT_TEACHING_EXPLAINER_H
#define EXEUNT_TEACHING_EXPLAINER_H

#include "teaching/explanation.h"

struct explainer {
    struct explanation *explanation;
    const struct staging *staging;
    const struct play *play;
    const struct beat *beat;
    const struct movement *movements; /* of the beat */
    int movement_count;
    bool is_flipped;
    struct buffer text; /* of the entry to come */
    struct map said;
};

/* Makes an entry of the text so far, unless there is an equal one. The term must be kept. */
void explainer_say(struct explainer *explainer, enum entry_kind kind, const char *term);
/* Adds "Ada, Ben and 3 more" to the text. */
void explainer_add_names(struct explainer *explainer, struct indexes who);

/* routes.c: adds what a move's @where means to the text. */
void routes_explain(struct explainer *explainer, const struct move *move);
/* evidence.c */
void evidence_explain(struct explainer *explainer);
/* Those that begin at the beat, or else those that it inherits. */
void evidence_explain_doubts(struct explainer *explainer, bool are_new);

#endif

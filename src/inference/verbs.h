/* What the verb of a clause may do to those whom a mention picks out. */
#ifndef EXEUNT_INFERENCE_VERBS_H
#define EXEUNT_INFERENCE_VERBS_H

#include "inference/evidence.h"

struct verb {
    enum clue clue;
    unsigned outcomes; /* that it allows */
    unsigned printed;  /* and those that it says in so many words */
    enum clue prospects;
};

const struct verb *verb_for(const struct clause *clause, const struct mention *mention,
                            bool is_roll);
const struct verb *verb_of_entering(void);
/* The second half of passing over the stage. */
const struct verb *verb_of_vanishing(void);
/* Whether it comes or goes. */
bool verb_is_motion(const struct verb *verb);

#endif

/* The doubts that a reader may settle: those under which something is said. */
#ifndef EXEUNT_VIEW_AGENDA_H
#define EXEUNT_VIEW_AGENDA_H

#include "staging/staging.h"

/* Where a doubt stands among the others, in terms that a correction does not renumber. */
struct rank {
    int speech_count; /* 0 comes before all */
    int first_speech;
    int who;
};

struct rank agenda_rank(const struct staging *staging, const struct stage_doubt *doubt);
int agenda_count(const struct staging *staging);
/* These go round to the first again, and return NULL only when the agenda is empty. */
const struct stage_doubt *agenda_next_by_length(const struct staging *staging, struct rank after);
/* One that holds at the beat, or comes later; but only after `current`, unless that is NULL. */
const struct stage_doubt *agenda_next_in_play(const struct staging *staging, int beat,
                                              const struct stage_doubt *current);

#endif

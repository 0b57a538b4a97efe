/* The beats at which stepping stops, and the types of direction among them. It owns its memory. */
#ifndef EXEUNT_VIEW_CENSUS_H
#define EXEUNT_VIEW_CENSUS_H

#include "staging/staging.h"

/* Narrows the stops. Its holder frees `types`. */
struct filter {
    int followed;        /* a character, or NONE */
    struct buffer types; /* with spaces between; empty for all */
};

bool filter_is_on(const struct filter *filter);
void filter_toggle_type(struct filter *filter, const char *type);

struct type_count {
    const char *type;
    int count;
};

struct census {
    struct arena arena;
    ARRAY(int) stops;
    ARRAY(struct type_count) types; /* whatever the filter; the commonest first */
};

/* With a `rival`, a run of lone moves is one stop, so that both performances make theirs. */
struct census census_take(const struct staging *staging, const struct staging *rival,
                          const struct filter *filter);
/* How many stops lie at or before a beat. */
int census_passed(const struct census *census, int beat);
/* The nearest stop after a beat (`step` 1) or before it (-1), or NONE. */
int census_next(const struct census *census, int beat, int step);

/* Whether this beat and the one after it are lone moves with nothing between them. */
bool moves_run_on(const struct play *play, int beat);

#endif

/*
 * What every format is given: a staging, whole or as one actor's track. A handout borrows the
 * book. Each format leaves write errors in its stream, and sets the error only if it cannot begin.
 */
#ifndef EXEUNT_EXPORT_HANDOUT_H
#define EXEUNT_EXPORT_HANDOUT_H

#include <stdio.h>

#include "play/troupe.h"
#include "staging/book.h"

struct handout {
    const struct book *book;
    const struct staging *staging;
    struct line_up line_up;
    const bool *scenes; /* for each, whether it is covered; NULL for all */
    int first_beat;     /* from the first of those scenes to the last */
    int beat_count;
    /* For each beat. An actor wants those that they are in, and the cues for their entrances. */
    bool *is_wanted;
    struct error *warning; /* where a format may say what it left out; or NULL */
};

struct handout handout_new(const struct book *book, struct staging_options options,
                           struct line_up line_up);
/* Borrows the scenes, of which one at least is chosen. */
void handout_keep_to(struct handout *handout, const bool *scenes);
bool handout_covers(const struct handout *handout, int beat);
void handout_free(struct handout *handout);

#endif

/*
 * What every format is given: a staging, whole or as one actor's track. A handout borrows the
 * book. Each format leaves write errors in its stream, and sets the error only if it cannot begin.
 */
#ifndef EXEUNT_EXPORT_HANDOUT_H
#define EXEUNT_EXPORT_HANDOUT_H

#include <stdio.h>

#include "staging/book.h"

struct handout {
    const struct book *book;
    const struct staging *staging;
    int who;        /* or NONE for everyone */
    int first_beat; /* of the scenes that it covers */
    int beat_count;
    /* For each beat. An actor wants those that they are in, and the cues for their entrances. */
    bool *is_wanted;
    struct error *warning; /* where a format may say what it left out; or NULL */
};

struct handout handout_new(const struct book *book, struct staging_options options, int who);
/* Keeps to the scene of a beat, and those after it whose reference starts with `act`. */
void handout_keep_to(struct handout *handout, int beat, const char *act);
void handout_free(struct handout *handout);

#endif

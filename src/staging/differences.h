/*
 * Where two stagings of one play differ. A direction and the <move> elements around it count as
 * one moment, and only what is done counts, not the evidence for it. It owns its memory.
 */
#ifndef EXEUNT_STAGING_DIFFERENCES_H
#define EXEUNT_STAGING_DIFFERENCES_H

#include "staging/staging.h"

struct difference {
    int beat;             /* after which both stagings have done what they do here */
    int who;              /* or NONE, for a piece of the set or a stretch of text */
    const char *name;     /* of any of those */
    const char *sides[2]; /* what the character does in each: "enters UL", "stays at C" */
};

struct differences {
    struct arena arena;
    ARRAY(struct difference) all; /* by beat */
};

/* Takes time in proportion to the beats and movements. */
struct differences differences_between(const struct staging *first, const struct staging *second);
void differences_free(struct differences *differences);
/* The index of the first difference at or after a beat; `all.count` when there is none. */
int differences_from(const struct differences *differences, int beat);

/* Whether a character is on only one of two stages, or in another place on each. */
bool stages_differ_in(const struct stage *first, const struct stage *second, int who);
/* Whether a piece of another set is missing from this one, or stands elsewhere in it. */
bool sets_differ_in(const struct set *set, const struct set_piece *piece);

#endif

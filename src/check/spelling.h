/* The search for what a misspelt word was meant to be. Case and accents count for nothing. */
#ifndef EXEUNT_CHECK_SPELLING_H
#define EXEUNT_CHECK_SPELLING_H

#include "base/buffer.h"

struct search {
    struct buffer wanted;
    struct buffer candidate;
    const char *best;
    int distance; /* in edits; a candidate must be nearer than this */
};

/* A match may differ in up to half of its letters. */
struct search search_for(const char *word);
void search_consider(struct search *search, const char *spelling, const char *answer);
/* Frees the search, and returns the answer of its nearest candidate, or NULL. */
const char *search_end(struct search *search);

/* The word of a list, ended by NULL, that this one is but for a slip of the finger; or NULL. */
const char *search_list(const char *const *list, const char *word);

#endif

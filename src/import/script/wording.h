/*
 * Tells a direction from a speech by its words. It learns them from the script itself, whose sure
 * directions and speeches are counted first, and the lexicon gives it a start.
 */
#ifndef EXEUNT_IMPORT_SCRIPT_WORDING_H
#define EXEUNT_IMPORT_SCRIPT_WORDING_H

#include "import/script/copy.h"

struct usage {
    int spoken;
    int directed;
    double weight;
};

/* It lives in the copy's arena. */
struct wording {
    const struct copy *copy;
    struct usage *usages; /* for each word */
    struct usage all;
};

/* Whether a stretch asks, exclaims, or has a word such as "you". This needs no learning. */
bool wording_is_speech(const struct copy *copy, int start, int end);
/* The same, and longer than a direction of that kind would be. */
bool wording_is_passage(const struct copy *copy, int start, int end);

struct wording wording_start(const struct copy *copy);
void wording_count(struct wording *wording, int start, int end, bool is_direction);
/* Turns the counts so far into weights. */
void wording_settle(struct wording *wording);
/* The log of the odds that a stretch is a direction. */
double wording_weigh(const struct wording *wording, int start, int end);

#endif

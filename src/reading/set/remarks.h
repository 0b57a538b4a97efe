/*
 * A setting cut into remarks: the stretches between commas, each of which may name some pieces,
 * give a place, refer to another piece, or do all three, as "on the left, by the stove, a sofa"
 * does between them.
 */
#ifndef EXEUNT_READING_SET_REMARKS_H
#define EXEUNT_READING_SET_REMARKS_H

#include "reading/set/nouns.h"

enum { MOST_PLACES = 6, MOST_NOUNS = 4, MOST_REFERRED = 2 };

/* Where things are, in so far as one remark says. */
struct whereabouts {
    uint64_t places[MOST_PLACES]; /* bearings: "R. and L." is two */
    int place_count;
    struct noun referred[MOST_REFERRED]; /* "by the stove" */
    int referred_count;
    bool is_depth_first; /* "at the back, on the left", and not "on the left, at the back" */
    bool is_between;
    bool is_by_last;  /* "beside it" */
    bool is_relative; /* "R. of the table" */
};

struct remark {
    enum pause pause;
    bool is_joined; /* to the one before, by "and" or "with" */
    struct noun nouns[MOST_NOUNS];
    int noun_count;
    struct whereabouts where;
    bool leads_with_place;
    bool has_code;
    bool has_person;
    bool has_other;   /* words that may name a thing that we do not know */
    bool has_thing;   /* such words that surely do */
    bool is_relative; /* "which stands", "leading to": it goes on about the one before */
    bool is_each;
    bool is_headed; /* it has no place but what came before it */
    bool is_second; /* and other pieces have had that already */
    int origin;     /* for "another": one more than the remark that has the noun; else 0 */
};

struct remarks {
    struct remark *items;
    int count, capacity;
};

void remarks_read(const struct wording *wording, struct remarks *remarks);
/* binding.c: moves each place to the remark whose pieces it is said of. */
void remarks_bind(const struct wording *wording, struct remarks *remarks);
/* furnishing.c: puts their pieces in the set. */
void remarks_furnish(struct wording *wording, const struct remarks *remarks,
                     struct inventory *inventory);
bool whereabouts_are_given(const struct whereabouts *where);

#endif

/* A word for a piece, with what the words around it say: how many, and whether it is known. */
#ifndef EXEUNT_READING_SET_NOUNS_H
#define EXEUNT_READING_SET_NOUNS_H

#include "reading/set/rooms.h"

enum { LONGEST_NOUN_PHRASE = 5 };

struct noun {
    int word;
    int count;       /* 0 for a plural with no number */
    int taken;       /* of a plural, by "one ..., the other ..." */
    bool is_pair;    /* it is referred to as two */
    bool is_faced;   /* "opposite the door" */
    bool is_placed;  /* a place stands right by it: "at the table, R." */
    bool may_be_new; /* being referred to puts it there: not so "the top of a table" */
    bool is_known;   /* "the table" */
    bool is_new;     /* "another table" */
    struct stretch goal;
};

/* Whether the phrase from `index` on names a piece, and does not just refer to one. */
bool noun_is_ahead(const struct wording *wording, int index);
/* What a numeral counts; 1 for any other word. */
int noun_number(uint64_t means);
struct noun noun_at(const struct wording *wording, int index);
/* Of two nouns in a row, one only qualifies the other: "sofa table", "крыльцо дома". */
bool noun_is_qualifier(const struct wording *wording, int index);
/* "Opposite" governs only a piece that is known, and may follow it: "der Tür gegenüber". */
int noun_governor(const struct wording *wording, int index, const struct noun *noun);

#endif

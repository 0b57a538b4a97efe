/*
 * The page numbers of a word processor's file. It holds none, but notes where its pages turned
 * when it was last saved. A wrong number misleads more than none, so they are kept only if they
 * add up to the count of pages that the file states.
 */
#ifndef EXEUNT_IMPORT_PAGINATION_H
#define EXEUNT_IMPORT_PAGINATION_H

#include "import/typist.h"

/* Start with {.typist = ...}, and pagination_turn(TURN_FORCED) for the first page. */
struct pagination {
    struct typist *typist;
    int count;
    int number;         /* of the page in hand */
    bool is_unnumbered; /* as pages in roman numerals are, here */
    bool is_blank;      /* it was turned to on purpose, and has nothing on it yet */
};

enum turn {
    TURN_FORCED,     /* a page break */
    TURN_TO_THE_TOP, /* what follows starts a page, which may be the one in hand */
    TURN_NOTED,      /* the page was full; Word also notes a turn that it was forced to */
};

void pagination_turn(struct pagination *pagination, enum turn turn);
void pagination_renumber(struct pagination *pagination, int number);
/* `stated` is the file's count of pages, or NULL. */
void pagination_finish(const struct pagination *pagination, const char *stated);

#endif

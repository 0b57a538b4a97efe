/*
 * The pages of a PDF as rows of text, in the order that they are read. All lives in one arena.
 * Positions are as poppler gives them.
 */
#ifndef EXEUNT_IMPORT_PAGES_H
#define EXEUNT_IMPORT_PAGES_H

#include "base/arena.h"
#include "xml/node.h"

struct row {
    char *text; /* a tab stands for a wide space */
    char *emphasis;
    int left;
    int right;
    int top;
    int height;
    int column_shift;  /* how far its column stands from the first */
    bool is_furniture; /* a running head or a page number */
};

struct page {
    ARRAY(struct row) rows;
    int width;
    int height;
    const char *number; /* as printed, or NULL */
};

struct pages {
    struct arena *arena;
    ARRAY(struct page) all;
    bool is_tangled; /* scraps of some row lie across each other */
};

/* From poppler's listings, parsed. That of the words, which may be NULL, is for tangled rows. */
void pages_assemble(struct pages *pages, const struct node *listing, const struct node *words);
/* Finds the furniture, and numbers the pages. */
void pages_find_furniture(struct pages *pages);

#endif

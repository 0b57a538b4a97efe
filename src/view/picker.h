/* A searchable list of the plays in a directory or a corpus. It borrows the catalogue. */
#ifndef EXEUNT_VIEW_PICKER_H
#define EXEUNT_VIEW_PICKER_H

#include "tei/catalogue.h"
#include "view/grid.h"

struct picker {
    const struct catalogue *catalogue;
    size_t folder_length; /* of the start that all their paths share */
    struct arena arena;
    const char **keys; /* for each entry: its title, author and file name, folded */
    int *matches;      /* entries */
    int match_count;
    int row; /* among the matches */
    struct buffer query;
    struct buffer trouble; /* why the last choice did not open */
};

/* The catalogue must not be empty. */
void picker_init(struct picker *picker, const struct catalogue *catalogue);
void picker_free(struct picker *picker);
/* Keeps the entries that have every word of the query, after a change to it. */
void picker_search(struct picker *picker);
void picker_draw(const struct picker *picker, struct grid *grid, int width, int height);

#endif

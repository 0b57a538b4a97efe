/* Finds a cast list, with or without a heading, and reads its entries. */
#ifndef EXEUNT_IMPORT_SCRIPT_CAST_LIST_H
#define EXEUNT_IMPORT_SCRIPT_CAST_LIST_H

#include "import/script/copy.h"

/* "ADA GREY, a keeper" */
struct entry {
    int row;
    int start;
    int end;
    int first; /* the tokens of the name; none if it names no one person */
    int last;
};

struct entries {
    ARRAY(struct entry) all;
};

/* These give rows the role ROW_CAST. Labels in them are for the caller to drop. */
void cast_list_find_headed(struct copy *copy);
/* Does nothing if the front matter has a list already. */
void cast_list_find_bare(struct copy *copy, const struct extent *extent);
/* Those of the play's front matter, in order. */
struct entries cast_list_read(const struct copy *copy, const struct extent *extent);

#endif

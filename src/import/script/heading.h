/* Reads the heading of an act or a scene: "ACT II.", "Zweiter Auftritt", "2.3". */
#ifndef EXEUNT_IMPORT_SCRIPT_HEADING_H
#define EXEUNT_IMPORT_SCRIPT_HEADING_H

#include "import/script/copy.h"

struct heading {
    enum row_role role; /* ROW_TEXT if there is none */
    int ordinal;        /* 0 if it cannot be told */
    int act;            /* of a scene that is headed "2.3", else 0 */
    int last;           /* one past its tokens */
    bool is_numbered;
};

/* The heading that starts at a token of a row. */
struct heading heading_at(const struct copy *copy, const struct row *row, int token);
/* Gives a row the role and the numbers of a heading that starts it. */
void heading_give(const struct copy *copy, struct row *row, struct heading heading);
/* The value of a token in figures or Roman numerals, or 0. */
int heading_numeral(const struct copy *copy, int token);
/* The value of a word with these terms, or 0. */
int heading_value_of_terms(uint64_t terms);

#endif

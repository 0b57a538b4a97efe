/* Lists the stretches that may be directions, and says how likely each is by its looks alone. */
#ifndef EXEUNT_IMPORT_SCRIPT_ITEMS_H
#define EXEUNT_IMPORT_SCRIPT_ITEMS_H

#include "import/script/wording.h"

enum position { POSITION_LATER, POSITION_FIRST, POSITION_ONLY, POSITION_UNCLAIMED };

/* A block, or an inset within one. Its figures are logs of the odds for a direction. */
struct item {
    int first; /* piece */
    int last;
    int look;    /* a number that those share which look alike */
    int follows; /* the item of the block before it in its paragraph, if it is set alike; or NONE */
    bool is_block;
    bool is_settled;        /* as speech, whatever its words */
    enum position position; /* of a block, in its speech */
    double prior;
    double words; /* these three are for the caller */
    double odds;
    bool is_counted;
};

/* Each block is followed by its insets. They live in the copy's arena. */
struct items {
    ARRAY(struct item) all;
    int look_count;
};

/* Also counts the words of what is surely speech or surely a direction. */
struct items items_list(const struct copy *copy, struct wording *wording);
/* Whether any words of these pieces stand outside brackets. */
bool items_have_own_words(const struct copy *copy, int first, int last);

#endif

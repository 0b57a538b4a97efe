/*
 * Learns how a script prints its speakers. Whatever the layout, speakers take turns: so the form in
 * which a few names keep alternating is the script's own, and those names are its speakers.
 */
#ifndef EXEUNT_IMPORT_SCRIPT_HABITS_H
#define EXEUNT_IMPORT_SCRIPT_HABITS_H

#include "import/script/label.h"

enum { HABIT_INDENTS = 100, HABIT_MEMORY = 8 };

struct habit {
    struct form form;
    bool is_held;
    int count;
    int known; /* of those, how many have a known name */
    int turns;
    int recent[HABIT_MEMORY]; /* names */
};

/* They live in the copy's arena. */
struct habits {
    struct habit *by_form;       /* at form_index */
    ARRAY(struct form) held;     /* the commonest first */
    struct proposal **likeliest; /* for each row, or NULL */
    int indents[HABIT_INDENTS];  /* how many labels stand at each */
    int centres[HABIT_INDENTS];  /* and how many have the middle of their row there */
    int total;
    const struct paragraph *model; /* whose style nearly all labels share, or NULL */
};

/* Also marks the known names, and their words. */
void habits_learn(struct copy *copy, struct habits *habits);
/* Whether a row stands where this script's labels do. */
bool habits_fit(const struct copy *copy, const struct habits *habits, const struct row *row);
/* Whether the script prints its labels so. They may also open a paragraph, or crowd out a tab. */
bool habits_hold(const struct habits *habits, struct form form);
/* Brackets hold directions, unless the usual label has them. */
bool habits_allow(const struct habits *habits, struct form form);
/* Whether nearly all that is printed in this form is a known speaker. */
bool habit_is_reliable(const struct habit *habit);

#endif

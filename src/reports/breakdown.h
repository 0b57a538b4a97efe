/*
 * Who takes part in each scene that is ordered, and in each of its French scenes: the stretches of
 * talk between one entrance or exit and the next. A breakdown lives in an arena.
 */
#ifndef EXEUNT_REPORTS_BREAKDOWN_H
#define EXEUNT_REPORTS_BREAKDOWN_H

#include "reports/length.h"
#include "reports/paper.h"

/* One character in one unit. */
struct share {
    int who;
    int first_beat;
    int lines;
    bool speaks;
    bool is_on;       /* for some of it; else only heard, or doubtful */
    bool is_sure;     /* for some of it there is no doubt */
    enum basis basis; /* the best for being on */
};

/* A scene or a French scene. */
struct unit {
    const char *ref; /* "1.2", "1.2c" */
    int scene;
    int first_beat;
    int last_beat;
    struct length length;
    ARRAY(struct share) shares; /* in order of appearance */
};

struct units {
    struct unit *items;
    int count;
    int capacity;
};

struct breakdown {
    struct units scenes; /* without those that are cut, or that the order's roles are not in */
    struct units french_scenes;
    struct indexes company; /* in order of appearance */
    int *lines;             /* for each character */
    struct length length;
};

struct breakdown breakdown_of(struct arena *arena, const struct order *order);

/* The lines of a speaker, "(3)" if from off stage; else "●", "○" or "◌" by the evidence, or "?". */
const char *share_sign(struct arena *arena, const struct share *share);
/* The same for a spreadsheet: the lines, "silent", "silent, assumed" and so on. */
const char *share_in_words(struct arena *arena, const struct share *share);

#endif

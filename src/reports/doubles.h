/* Which roles keep out of each other's way, and a casting for few actors. It lives in an arena. */
#ifndef EXEUNT_REPORTS_DOUBLES_H
#define EXEUNT_REPORTS_DOUBLES_H

#include "reports/breakdown.h"
#include "reports/colouring.h"
#include "staging/appearances.h"

/* A change is quick with fewer lines than this, about two minutes; a long line counts for several.
 */
enum { QUICK_CHANGE_LINES = 30, MOST_ROLES_TO_DOUBLE = 5000 };

/* How many actors would leave so many lines for every change. */
struct leeway {
    int lines;
    int actors;
};

struct doubles {
    struct yardstick yardstick;
    struct appearances appearances; /* those in the scenes that are ordered */
    struct indexes roles;           /* the vertices of the graphs, in order of appearance */
    int *vertices;                  /* for each character, or NONE */
    struct indexes crowds;          /* groups, whose numbers are the director's to choose */

    struct graph meetings;  /* on together, or with less than the order's lines between */
    struct graph doubts;    /* on together, if one who is doubtful is on after all */
    struct indexes fullest; /* the most vertices to be on at once */
    int fullest_beat;
    struct colouring casting;     /* of those with so few actors, one with few quick changes */
    ARRAY(struct leeway) leeways; /* those that need more actors */
};

/* With more than MOST_ROLES_TO_DOUBLE, it stops at `roles`. `lines` is for each character. */
struct doubles doubles_of(struct arena *arena, const struct order *order, const int *lines);

/* An actor goes from one role to another. */
struct role_change {
    const struct appearance *from;
    const struct appearance *to;
    struct length gap; /* its lines are NONE if both are on at once */
};

struct role_changes {
    struct role_change *items;
    int count;
    int capacity;
};

struct role_changes doubles_changes(struct arena *arena, const struct doubles *doubles,
                                    const struct play *play, struct indexes roles);

#endif

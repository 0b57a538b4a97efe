/* What each section of the side panel lists. A list lives in an arena. */
#ifndef EXEUNT_VIEW_LISTS_H
#define EXEUNT_VIEW_LISTS_H

#include "view/view.h"

struct item {
    const char *lead; /* a key, a mark, a number */
    const char *text;
    struct pen pen;     /* whose target is what choosing the item does */
    const char *detail; /* stands at the right; or NULL */
    const char *note;   /* has a row of its own, where there is room; or NULL */
};

struct list {
    const char *title;
    const char *status; /* stands in the heading; or NULL */
    ARRAY(struct item) items;
    int current; /* the item to keep in sight */
};

struct list list_of(struct arena *arena, const struct view *view, enum section section);

#endif

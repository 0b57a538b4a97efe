/* Where a play was last left: a small file for each, in $XDG_STATE_HOME/exeunt/bookmarks. */
#ifndef EXEUNT_UI_BOOKMARK_H
#define EXEUNT_UI_BOOKMARK_H

#include "view/view.h"

struct bookmark {
    struct moment at;
    int performance; /* the play's default when it is gone */
};

/* Nothing is lost without one, so a failure is silent. A play from a pipe has none. */
void bookmark_write(const struct view *view);
/* False if there is none, if it is of a later version, or if its scene is gone. */
bool bookmark_read(const struct book *book, struct bookmark *bookmark);

#endif

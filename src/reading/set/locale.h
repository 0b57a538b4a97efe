/* What the first words of a setting say: where the scene is, and whether we have been there. */
#ifndef EXEUNT_READING_SET_LOCALE_H
#define EXEUNT_READING_SET_LOCALE_H

#include "reading/set/wording.h"

struct locale {
    const char *name;        /* "A parlour", in the play's arena; or NULL */
    const char *likely_name; /* its first words, for want of that; or NULL */
    bool is_announced;       /* by words such as "the scene changes to" */
    bool is_same;            /* "the same room" */
    int act;                 /* "as in Act I", from 1; else 0 */
};

struct locale locale_read(const struct wording *wording);

#endif

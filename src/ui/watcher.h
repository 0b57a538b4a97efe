/*
 * Tells when a play's files may have been written, replaced or removed. It follows their names,
 * whatever becomes of the folders and links on the way; if the working directory is replaced, the
 * program moves into the new one. A zeroed watcher is closed.
 */
#ifndef EXEUNT_UI_WATCHER_H
#define EXEUNT_UI_WATCHER_H

#include "play/play.h"

struct watcher {
    struct arena arena;
    const char *folder;               /* the working directory, or NULL */
    ARRAY(struct watched_file) files; /* one for each of the play's sources */
    int fd;                           /* to wait on, or NONE */
    bool must_poll;      /* the system cannot notify, or something on the way is missing */
    struct buffer names; /* of the files and their links' targets, each between slashes */
};

/* Watches the play's file and those that it includes, unless it does so already. */
void watcher_watch(struct watcher *watcher, const struct play *play);
void watcher_close(struct watcher *watcher);
/* How many milliseconds the caller may sleep; NONE for ever. */
int watcher_delay(const struct watcher *watcher);
/* Whether anything has happened to the files since the last call. It does not wait. */
bool watcher_has_news(struct watcher *watcher);

#endif

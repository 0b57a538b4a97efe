/* Tells when a play's files may have been written. A zeroed watcher is closed. */
#ifndef EXEUNT_UI_WATCHER_H
#define EXEUNT_UI_WATCHER_H

#include "play/play.h"

struct watcher {
    struct arena arena;
    ARRAY(const char *) names;        /* as the play has them */
    ARRAY(struct watched_file) files; /* those of them that can be watched */
    int fd; /* to wait on; NONE where the system cannot notify, and the files must be polled */
};

/* Watches the play's file and those that it includes, unless it does so already. */
void watcher_watch(struct watcher *watcher, const struct play *play);
void watcher_close(struct watcher *watcher);
/* How many milliseconds the caller may sleep; NONE for ever. */
int watcher_delay(const struct watcher *watcher);
/* Whether anything has happened to the files since the last call. It does not wait. */
bool watcher_has_news(struct watcher *watcher);

#endif

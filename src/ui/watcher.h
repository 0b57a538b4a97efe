/* Tells when a play's files may have been written. A zeroed watcher is closed. */
#ifndef EXEUNT_UI_WATCHER_H
#define EXEUNT_UI_WATCHER_H

#include "play/play.h"

struct watcher {
    struct arena arena;
    const char *path;
    int source_count;
    ARRAY(struct watched_file) files;
    int fd; /* to wait on; NONE where the system cannot notify, and the files must be polled */
};

/* Watches `path`, and what the play includes. Does nothing when it is watching them already. */
void watcher_watch(struct watcher *watcher, const char *path, const struct play *play);
void watcher_close(struct watcher *watcher);
/* How many milliseconds the caller may sleep; NONE for ever. */
int watcher_delay(const struct watcher *watcher);
/* Whether anything has happened to the files since the last call. It does not wait. */
bool watcher_has_news(struct watcher *watcher);

#endif

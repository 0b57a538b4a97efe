#include "config.h"

#include "ui/watcher.h"

#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef HAVE_SYS_INOTIFY_H
#include <sys/inotify.h>
#endif

#include "base/file.h"
#include "base/text.h"

enum { POLL_MILLISECONDS = 1000 };

struct watched_file {
    const char *path;
    struct stat status;
};

#ifdef HAVE_SYS_INOTIFY_H

/* Editors replace a file as often as they rewrite it, so it is its directory that is watched. */
static int open_notifier(struct watcher *watcher)
{
    const int fd = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);

    for (int i = 0; fd >= 0 && i < watcher->files.count; i++) {
        const char *directory = file_directory(&watcher->arena, watcher->files.items[i].path);
        if (inotify_add_watch(fd, directory, IN_CLOSE_WRITE | IN_MOVED_TO) < 0) {
            close(fd);
            return NONE;
        }
    }
    return fd < 0 ? NONE : fd;
}

static bool was_notified(const struct watcher *watcher)
{
    _Alignas(struct inotify_event) char events[4096];
    bool has_news = false;

    for (ssize_t length; (length = read(watcher->fd, events, sizeof(events))) > 0;) {
        for (const char *next = events; next < events + length;) {
            const struct inotify_event *event = (const void *)next;
            has_news |= !event->len; /* the queue overflowed */
            for (int i = 0; event->len && i < watcher->files.count; i++)
                has_news |= text_equal(event->name, file_base_name(watcher->files.items[i].path));
            next += sizeof(*event) + event->len;
        }
    }
    return has_news;
}

#else

static int open_notifier(struct watcher *watcher)
{
    (void)watcher;
    return NONE;
}

static bool was_notified(const struct watcher *watcher)
{
    (void)watcher;
    return false;
}

#endif

static bool has_other_status(struct watched_file *file)
{
    const struct stat old = file->status;

    return stat(file->path, &file->status) == 0 &&
           (old.st_mtime != file->status.st_mtime || old.st_size != file->status.st_size ||
            old.st_ino != file->status.st_ino);
}

/* Standard input and pipes are not watched. */
static void add_file(struct watcher *watcher, const char *path)
{
    char *real = text_equal(path, "-") ? NULL : realpath(path, NULL);
    struct watched_file file = {.path = arena_string(&watcher->arena, real)};

    if (real && stat(real, &file.status) == 0 && S_ISREG(file.status.st_mode))
        ARRAY_ADD(&watcher->arena, &watcher->files, file);
    free(real);
}

static bool is_watching(const struct watcher *watcher, const struct play *play)
{
    if (watcher->names.count != play->sources.count)
        return false;
    for (int i = 0; i < play->sources.count; i++)
        if (!text_equal(watcher->names.items[i], play->sources.items[i].path))
            return false;
    return true;
}

void watcher_watch(struct watcher *watcher, const struct play *play)
{
    if (is_watching(watcher, play))
        return;
    watcher_close(watcher);
    for (int i = 0; i < play->sources.count; i++) {
        const char *name = arena_string(&watcher->arena, play->sources.items[i].path);
        ARRAY_ADD(&watcher->arena, &watcher->names, name);
        add_file(watcher, name);
    }
    watcher->fd = open_notifier(watcher);
}

void watcher_close(struct watcher *watcher)
{
    if (watcher->names.count && watcher->fd != NONE)
        close(watcher->fd);
    arena_free(&watcher->arena);
    *watcher = (struct watcher){0};
}

int watcher_delay(const struct watcher *watcher)
{
    return watcher->fd == NONE && watcher->files.count ? POLL_MILLISECONDS : NONE;
}

bool watcher_has_news(struct watcher *watcher)
{
    bool has_news = false;

    if (watcher->fd != NONE)
        return was_notified(watcher);
    for (int i = 0; i < watcher->files.count; i++)
        has_news |= has_other_status(&watcher->files.items[i]);
    return has_news;
}

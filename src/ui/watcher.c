#include "config.h"

#include "ui/watcher.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef HAVE_SYS_INOTIFY_H
#include <sys/inotify.h>
#endif

#include "base/file.h"
#include "base/replace.h"
#include "base/text.h"

enum { POLL_MILLISECONDS = 1000, MOST_LINKS = 40 };

struct watched_file {
    const char *path; /* as the play has it */
    bool is_stream;   /* standard input and pipes are not watched */
    struct stat status;
    int misses; /* how many times in a row it was not found, up to MISSES_WHEN_GONE */
};

/* Some editors remove a file before they write it, so one miss is no news. */
enum { MISSES_WHEN_GONE = 2 };

enum tidings { NOTHING, MOVED, WRITTEN };

#ifdef HAVE_SYS_INOTIFY_H

/* Editors replace a file as often as they rewrite it, so it is its folder that is watched. */
static void watch_in_folder(struct watcher *watcher, struct arena *arena, const char *path)
{
    const uint32_t events = IN_CLOSE_WRITE | IN_MOVE | IN_DELETE | IN_MASK_ADD;

    buffer_printf(&watcher->names, "/%s/", file_base_name(path));
    if (inotify_add_watch(watcher->fd, file_directory(arena, path), events) < 0)
        watcher->must_poll = true;
}

/*
 * Watches each folder and link on the way, for its own going alone. At a link the way starts
 * again, with the link's target in its place.
 */
static void watch_way(struct watcher *watcher, struct arena *arena, const char *path)
{
    const uint32_t events = IN_MOVE_SELF | IN_DELETE_SELF | IN_DONT_FOLLOW | IN_MASK_ADD;
    const char *rest = path;
    struct slice part;

    for (int links = 0; links < MOST_LINKS && text_next_token(&rest, "/", &part);) {
        const char *end = part.start + part.length;
        const char *step = arena_substring(arena, path, (size_t)(end - path));
        char target[PATH_MAX];
        const ssize_t length = readlink(step, target, sizeof(target));
        if (!*end)
            watch_in_folder(watcher, arena, step);
        else
            inotify_add_watch(watcher->fd, step, events);
        watcher->must_poll |= access(step, F_OK) != 0;
        if (length > 0) {
            const int kept = *target == '/' ? 0 : (int)(part.start - path);
            rest = path = arena_printf(arena, "%.*s%.*s%s", kept, path, (int)length, target, end);
            links++;
        }
    }
}

/* Watching a thing again changes nothing; a watch on what has gone only wakes us in vain. */
static void set_watches(struct watcher *watcher)
{
    struct arena arena = {0};

    if (watcher->fd == NONE)
        watcher->fd = max_int(NONE, inotify_init1(IN_NONBLOCK | IN_CLOEXEC));
    watcher->must_poll = watcher->fd == NONE;
    buffer_clear(&watcher->names);
    for (int i = 0; watcher->fd != NONE && i < watcher->files.count; i++) {
        const char *path = watcher->files.items[i].path;
        if (watcher->files.items[i].is_stream)
            continue;
        if (*path != '/' && watcher->folder)
            path = arena_printf(&arena, "%s/%s", watcher->folder, path);
        watch_way(watcher, &arena, path);
    }
    arena_free(&arena);
}

static enum tidings tidings_of(const struct watcher *watcher, const struct inotify_event *event)
{
    char name[NAME_MAX + sizeof("//")];

    if (!event->len)
        return event->mask & IN_Q_OVERFLOW ? WRITTEN : MOVED;
    snprintf(name, sizeof(name), "/%s/", event->name);
    if (!strstr(buffer_string(&watcher->names), name))
        return NOTHING;
    return event->mask & (IN_CLOSE_WRITE | IN_MOVED_TO) ? WRITTEN : MOVED;
}

static enum tidings read_tidings(const struct watcher *watcher)
{
    _Alignas(struct inotify_event) char events[4096];
    int most = NOTHING;

    for (ssize_t length;
         watcher->fd != NONE && (length = read(watcher->fd, events, sizeof(events))) > 0;) {
        for (const char *next = events; next < events + length;) {
            const struct inotify_event *event = (const void *)next;
            most = max_int(most, tidings_of(watcher, event));
            next += sizeof(*event) + event->len;
        }
    }
    return (enum tidings)most;
}

#else

static void set_watches(struct watcher *watcher)
{
    watcher->must_poll = true;
}

static enum tidings read_tidings(const struct watcher *watcher)
{
    (void)watcher;
    return NOTHING;
}

#endif

static bool has_other_status(struct watched_file *file)
{
    const struct stat old = file->status;
    const bool was_gone = file->misses == MISSES_WHEN_GONE;

    if (file->is_stream)
        return false;
    if (stat(file->path, &file->status) != 0)
        return !was_gone && ++file->misses == MISSES_WHEN_GONE;
    file->misses = 0;
    return was_gone || old.st_mtime != file->status.st_mtime ||
           old.st_size != file->status.st_size || old.st_ino != file->status.st_ino;
}

static bool is_watching(const struct watcher *watcher, const struct play *play)
{
    if (watcher->files.count != play->sources.count)
        return false;
    for (int i = 0; i < play->sources.count; i++)
        if (!text_equal(watcher->files.items[i].path, play->sources.items[i].path))
            return false;
    return true;
}

void watcher_watch(struct watcher *watcher, const struct play *play)
{
    if (is_watching(watcher, play))
        return;
    watcher_close(watcher);

    char *folder = realpath(".", NULL);
    watcher->folder = folder ? arena_string(&watcher->arena, folder) : NULL;
    free(folder);
    for (int i = 0; i < play->sources.count; i++) {
        const char *path = arena_string(&watcher->arena, play->sources.items[i].path);
        struct watched_file file = {.path = path, .is_stream = file_is_stream(path)};
        has_other_status(&file);
        ARRAY_ADD(&watcher->arena, &watcher->files, file);
    }
    watcher->fd = NONE;
    set_watches(watcher);
}

void watcher_close(struct watcher *watcher)
{
    if (watcher->files.count && watcher->fd != NONE)
        close(watcher->fd);
    buffer_free(&watcher->names);
    arena_free(&watcher->arena);
    *watcher = (struct watcher){0};
}

int watcher_delay(const struct watcher *watcher)
{
    return watcher->must_poll && !watcher->files.items[0].is_stream ? POLL_MILLISECONDS : NONE;
}

bool watcher_has_news(struct watcher *watcher)
{
    const enum tidings tidings = read_tidings(watcher);
    bool has_news = tidings == WRITTEN;

    if (tidings == NOTHING && !watcher->must_poll)
        return false;
    set_watches(watcher);
    if (watcher->folder && !file_is_same(watcher->folder, "."))
        has_news |= chdir(watcher->folder) == 0;
    for (int i = 0; i < watcher->files.count; i++)
        has_news |= has_other_status(&watcher->files.items[i]);
    return has_news;
}

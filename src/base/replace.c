#include "base/replace.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/file.h"

enum { MOST_LINKS = 40, PERMISSION_BITS = 07777, NEW_FILE_MODE = 0666 };

const struct disk real_disk = {write, fchmod, fsync, close, rename};

/* Unlike realpath, this also follows a link whose target is yet to be made. */
static const char *link_target(struct arena *arena, const char *path)
{
    struct stat status;

    for (int i = 0; i < MOST_LINKS && lstat(path, &status) == 0 && S_ISLNK(status.st_mode); i++) {
        const size_t room = (size_t)status.st_size + BUFSIZ;
        char *target = arena_alloc(arena, room + 1);
        if (readlink(path, target, room) < 0)
            break;
        path = *target == '/' ? target
                              : arena_printf(arena, "%s/%s", file_directory(arena, path), target);
    }
    return path;
}

/* From here on, a function returns 0 or an errno value. */
static int write_all(const struct disk *disk, int descriptor, struct slice bytes)
{
    while (bytes.length) {
        const ssize_t count = disk->write(descriptor, bytes.start, bytes.length);
        if (count > 0)
            bytes = (struct slice){bytes.start + count, bytes.length - (size_t)count};
        else if (count == 0 || errno != EINTR)
            return count ? errno : ENOSPC;
    }
    return 0;
}

static int close_after(const struct disk *disk, int descriptor, int failure)
{
    return disk->close(descriptor) != 0 && !failure ? errno : failure;
}

static int write_to_device(const struct disk *disk, const char *path, struct slice bytes)
{
    const int descriptor = open(path, O_WRONLY | O_CLOEXEC);

    return descriptor < 0 ? errno
                          : close_after(disk, descriptor, write_all(disk, descriptor, bytes));
}

static int set_permissions(const struct disk *disk, int descriptor, const struct stat *old)
{
    const mode_t mask = umask(0);
    mode_t mode = old ? old->st_mode & PERMISSION_BITS : NEW_FILE_MODE & ~mask;

    umask(mask);
    /* What the old group could do is not handed to another group. */
    if (old && fchown(descriptor, old->st_uid, old->st_gid) != 0 &&
        fchown(descriptor, (uid_t)-1, old->st_gid) != 0)
        mode &= ~(mode_t)S_IRWXG | (mode_t)((mode & S_IRWXO) << 3);
    /* A file system without modes, such as FAT, refuses; it has none to lose. */
    return disk->fchmod(descriptor, mode) == 0 || errno == EPERM || errno == ENOTSUP ? 0 : errno;
}

/* The file is whole by now, so a folder that cannot be synced is no failure. */
static void sync_directory(const char *path)
{
    const int descriptor = open(path, O_RDONLY | O_CLOEXEC);

    if (descriptor >= 0) {
        fsync(descriptor);
        close(descriptor);
    }
}

static int write_and_rename(const struct disk *disk, struct arena *arena, const char *path,
                            const struct stat *old, struct slice bytes)
{
    const char *directory = file_directory(arena, path);
    char *temporary = arena_printf(arena, "%s/.exeunt-XXXXXX", directory);
    const int descriptor = mkstemp(temporary);

    if (descriptor < 0)
        return errno;
    int failure = write_all(disk, descriptor, bytes);
    if (!failure)
        failure = set_permissions(disk, descriptor, old);
    if (!failure && disk->fsync(descriptor) != 0 && errno != EINVAL)
        failure = errno;
    failure = close_after(disk, descriptor, failure);
    if (!failure && disk->rename(temporary, path) != 0)
        failure = errno;
    if (failure)
        unlink(temporary);
    else
        sync_directory(directory);
    return failure;
}

bool file_replace(const struct disk *disk, const char *path, struct slice bytes,
                  struct error *error)
{
    struct arena arena = {0};
    struct stat old;
    const bool exists = stat(path, &old) == 0;
    int failure = exists || errno == ENOENT ? 0 : errno;

    /* Renaming needs no right to the file itself, and root has every right. */
    if (exists && (!(old.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) || access(path, W_OK) != 0))
        return error_set(error, path, 0,
                         "the file is read-only; make it writable, or choose another name");
    if (exists && !S_ISREG(old.st_mode))
        failure = write_to_device(disk, path, bytes);
    else if (!failure)
        failure =
            write_and_rename(disk, &arena, link_target(&arena, path), exists ? &old : NULL, bytes);
    arena_free(&arena);
    return !failure || error_set(error, path, 0, "cannot write it: %s; choose another place",
                                 strerror(failure));
}

bool file_is_same(const char *first, const char *second)
{
    struct stat a;
    struct stat b;

    return stat(first, &a) == 0 && stat(second, &b) == 0 && a.st_dev == b.st_dev &&
           a.st_ino == b.st_ino;
}

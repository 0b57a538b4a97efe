/* Writing a file so that a reader, or a crash, finds either all of the old or all of the new. */
#ifndef EXEUNT_BASE_REPLACE_H
#define EXEUNT_BASE_REPLACE_H

#include <sys/types.h>

#include "base/error.h"
#include "base/text.h"

/* The system calls that can fail halfway, so that a test can make each of them fail. */
struct disk {
    ssize_t (*write)(int descriptor, const void *bytes, size_t length);
    int (*fchmod)(int descriptor, mode_t mode);
    int (*fsync)(int descriptor);
    int (*close)(int descriptor);
    int (*rename)(const char *from, const char *to);
};

extern const struct disk real_disk;

/*
 * Writes a synced file beside the one that `path` leads to, through any symbolic links, and
 * renames it over that. It keeps the mode and, where it may, the owner. A read-only file is
 * refused. A device or a pipe cannot be replaced, and is written to.
 */
bool file_replace(const struct disk *disk, const char *path, struct slice bytes,
                  struct error *error);
/* Whether both paths lead to one existing file. */
bool file_is_same(const char *first, const char *second);

#endif

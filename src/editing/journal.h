/*
 * Recovery files: unsaved edits, kept in $XDG_STATE_HOME/exeunt against a hang-up or a kill.
 * Each run writes a file of its own and holds a lock on it, so an unlocked one has lost its owner.
 */
#ifndef EXEUNT_EDITING_JOURNAL_H
#define EXEUNT_EDITING_JOURNAL_H

#include <time.h>

#include "base/error.h"
#include "base/replace.h"
#include "play/moment.h"

/* A zeroed one has written nothing. */
struct journal {
    struct buffer file;
    int lock; /* a descriptor, while `file` is not empty */
};

struct journal_entry {
    const char *path;   /* of the play, or "-" */
    int number;         /* of the play in a script of several; else 0 */
    uint64_t base;      /* the digest of the bytes on which the edits were made */
    struct slice bytes; /* the whole edited file */
    int beat;
    int line; /* among the beat's own */ /* and `performance`: where the last edit was */
    int performance;
    time_t time; /* set by reading */
};

bool journal_write(struct journal *journal, const struct disk *disk, struct journal_entry entry,
                   struct error *error);
void journal_remove(struct journal *journal);
/* Lets go of the file, and leaves it to be found. */
void journal_close(struct journal *journal);

/*
 * Finds the newest ownerless file for the `path` in `entry`; standard input is known by its
 * `base`. Fills in the rest, in the arena, and returns the file's name; or NULL.
 */
const char *journal_find(struct arena *arena, struct journal_entry *entry);

#endif

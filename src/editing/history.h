/* What draft.c, which edits, shares with saving.c, which reads and writes. */
#ifndef EXEUNT_EDITING_HISTORY_H
#define EXEUNT_EDITING_HISTORY_H

#include "base/patch.h"
#include "editing/draft.h"
#include "editing/journal.h"

/* One entry of the history, with where to look before and after it. */
struct change {
    struct patch patch;
    struct moment moments[2];
    int performances[2];
    uint64_t other_bases[2]; /* for a wholesale change */
    bool is_wholesale; /* a reload or a recovery: the viewer keeps its place and performance */
};

struct draft {
    struct arena arena;
    struct book *book;
    const struct disk *disk;

    ARRAY(struct change) history;
    int done; /* how many of those are in force */

    struct buffer saved; /* the file as it was last read or written, once the book differs */
    bool has_saved;
    /* Of another version of the file, when the text descends from that one; else 0. */
    uint64_t other_base;
    struct moment last_moment; /* of the last edit */
    int last_performance;

    struct journal journal;
    struct error journal_trouble;
    const char *found_file;
    struct journal_entry found;
};

struct slice draft_bytes(const struct draft *draft);
struct slice draft_saved_bytes(const struct draft *draft);
/* Opens other bytes as the draft's play would be opened. */
struct book *draft_open(const struct draft *draft, const char *path, struct slice bytes,
                        struct error *error);
/* Makes the book the current one, as a change that can be undone. */
void draft_take_wholesale(struct draft *draft, struct book *book, const uint64_t other_bases[2],
                          struct moment *at);
/* Writes the recovery file if there are unsaved edits, else removes it. */
void draft_keep_journal(struct draft *draft);

#endif

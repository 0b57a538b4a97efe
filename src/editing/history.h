/* A draft's state and its undo history: what draft.c, which edits, and saving.c stand on. */
#ifndef EXEUNT_EDITING_HISTORY_H
#define EXEUNT_EDITING_HISTORY_H

#include "base/patch.h"
#include "editing/draft.h"
#include "editing/journal.h"

enum { BEFORE, AFTER };

/* One entry of the history, with where to look before and after it. */
struct change {
    struct patch patch;
    const char *what; /* in words: "the note" */
    bool follows_on;  /* it comes of the same command as the one before */
    struct moment moments[2];
    int performances[2];
    uint64_t other_bases[2]; /* for a wholesale change */
    bool is_wholesale; /* a reload or a recovery: the viewer keeps its place and performance */
};

struct draft {
    struct arena arena;
    struct book *book;
    const struct disk *disk;
    const char *script_path; /* of the script that the play came from, even once it is saved */

    ARRAY(struct change) history;
    int done; /* how many of those are in force */
    enum { NO_COMMAND, COMMAND_BEGUN, COMMAND_HAS_EDITED } command;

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
/* The digest of the version of the file on which the edits were made. */
uint64_t draft_base(const struct draft *draft);
/* Opens other bytes as the draft's play would be opened. */
struct book *draft_open(const struct draft *draft, const char *path, struct slice bytes,
                        struct error *error);
struct book *draft_open_patched(const struct draft *draft, struct patch patch, struct error *error);
/* These two make the book the current one, as a change that can be undone. */
void draft_take_edit(struct draft *draft, struct book *book, struct change change);
void draft_take_wholesale(struct draft *draft, struct book *book, const char *what,
                          const uint64_t other_bases[2], struct moment *at);
struct journal_entry draft_journal_entry(const struct draft *draft);
/* Writes the recovery file if there are unsaved edits, else removes it. */
void draft_keep_journal(struct draft *draft);

#endif

/*
 * The play being edited: its current book, its history, and its file.
 *
 * Any call that takes a draft which is not const may replace `book`. Pointers into the old one are
 * then dead, and characters and beats may be renumbered: find a character again by its id.
 * Performances keep their numbers, except when one is deleted or brought back, and on a reload.
 * `at` is where the viewer stands, and is set to where it should stand afterwards.
 * A call that fails sets the error and changes nothing.
 */
#ifndef EXEUNT_EDITING_DRAFT_H
#define EXEUNT_EDITING_DRAFT_H

#include <time.h>

#include "base/replace.h"
#include "editing/blocking.h"
#include "editing/casting.h"
#include "editing/correction.h"
#include "editing/cueing.h"
#include "editing/cutting.h"
#include "editing/pieces.h"
#include "play/moment.h"
#include "staging/book.h"

struct draft;

/* Takes the book. */
struct draft *draft_new(struct book *book);
/* Leaves the recovery file of unsaved edits in place: call draft_abandon first to drop them. */
void draft_free(struct draft *draft);
const struct book *draft_book(const struct draft *draft);
/* "-" for standard input. */
const char *draft_path(const struct draft *draft);
bool draft_is_modified(const struct draft *draft);
/* The one that was last edited, also by recovered edits; else AS_WRITTEN. */
int draft_last_performance(const struct draft *draft);
/* Has the draft write through other calls than those of real_disk. */
void draft_use_disk(struct draft *draft, const struct disk *disk);

/*
 * Blocking a character again at one moment changes the recorded move; but a cross extends an
 * entrance, an exit follows an entrance or cross, and an exit that the script gives is kept.
 * A speaker's exit falls after their words.
 */
bool draft_block(struct draft *draft, struct blocking blocking, struct moment *at,
                 struct error *error);
/* Deletes a character's recorded moves here. With none, it cuts what the script gives them. */
bool draft_unblock(struct draft *draft, int performance, int who, struct moment *at,
                   struct error *error);
/*
 * Says who is on stage from here in the play itself, and so in all performances; `performance` is
 * only the one in view. It replaces the character's earlier correction at the same moment.
 */
bool draft_correct(struct draft *draft, struct correction correction, int performance,
                   struct moment *at, struct error *error);
bool draft_note(struct draft *draft, int performance, const char *text, struct moment *at,
                struct error *error);
/* Deletes the performance's last note at this moment. */
bool draft_unnote(struct draft *draft, int performance, struct moment *at, struct error *error);
bool draft_cast(struct draft *draft, struct recasting recasting, struct moment *at,
                struct error *error);
bool draft_cut(struct draft *draft, struct cutting cutting, struct moment *at, struct error *error);
bool draft_cue(struct draft *draft, struct cueing cueing, struct moment *at, struct error *error);
bool draft_uncue(struct draft *draft, struct cueing cueing, struct moment *at, struct error *error);
/* Adds a performance with all that is recorded for `model`, or with nothing for AS_WRITTEN. */
bool draft_add_performance(struct draft *draft, const char *label, int model, int *added,
                           struct moment *at, struct error *error);
/* Deletes it with all that is only its own. `in_view` is renumbered, or becomes AS_WRITTEN. */
bool draft_delete_performance(struct draft *draft, int performance, int *in_view, struct moment *at,
                              struct error *error);
bool draft_rename_performance(struct draft *draft, int performance, const char *label,
                              struct moment *at, struct error *error);
/* Adds, moves or strikes a piece of the set, from here on in one performance. */
bool draft_furnish(struct draft *draft, struct furnishing furnishing, struct moment *at,
                   struct error *error);
/* Declares a set piece, for all performances; `performance` is only the one in view. */
bool draft_add_place(struct draft *draft, int performance, const char *name, const char *area,
                     struct moment *at, struct error *error);

/* The edits from here to the next call are undone as one. Before the first, each stands alone. */
void draft_begin_command(struct draft *draft);
/* Adds what an undo (`step` -1) or a redo (1) would deal with: "Ada's cross to DC". */
void draft_describe_step(const struct draft *draft, int step, struct buffer *out);
/* These also set the performance in which the change shows. */
bool draft_undo(struct draft *draft, int *performance, struct moment *at, struct error *error);
bool draft_redo(struct draft *draft, int *performance, struct moment *at, struct error *error);

/* For the last two the error says why; for the second, a call with `force` goes ahead. */
enum draft_outcome { DRAFT_DONE, DRAFT_NEEDS_CONFIRMATION, DRAFT_FAILED };

/* Saves to `path`, which becomes the draft's file; NULL is the file that it has, or for a script
 * the TEI file beside it. A script is never written to. */
enum draft_outcome draft_save(struct draft *draft, const char *path, bool force,
                              struct error *error);
/* Whether the file now holds other bytes than were last read from it or saved to it. */
bool draft_changed_on_disk(const struct draft *draft);
/*
 * Reads the file again, which ends the history. But edits dropped by `force` can be had back with
 * draft_undo; saving them will then ask.
 */
enum draft_outcome draft_reload(struct draft *draft, bool force, struct moment *at,
                                struct error *error);

/* Leaves an unedited script for the TEI file beside it. */
bool draft_open_companion(struct draft *draft, struct moment *at, struct error *error);

/* Unsaved edits to this play, left by a run that has ended. */
struct recovery {
    time_t time;
    bool file_has_changed; /* since then: restoring hides that change, and saving will ask */
};

bool draft_find_recovery(struct draft *draft, struct recovery *found);
/* These act on what was last found. Restoring is an edit, and can be undone. */
bool draft_restore_recovery(struct draft *draft, struct moment *at, struct error *error);
void draft_discard_recovery(struct draft *draft);
/* Removes this run's own recovery file, when the user quits without saving. */
void draft_abandon(struct draft *draft);
/* Why the last edit could not be written to the recovery file, or NULL. The edit itself holds. */
const char *draft_recovery_trouble(const struct draft *draft);

#endif

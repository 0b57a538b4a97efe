/* A draft and the disk: saving, reloading and recovery. */
#include <unistd.h>

#include "base/file.h"
#include "editing/history.h"
#include "editing/opening.h"
#include "play/word.h"

static bool is_from_input(const struct draft *draft)
{
    return text_equal(draft_path(draft), "-");
}

/* Notes that the file holds just what the book does. */
static void mark_saved(struct draft *draft)
{
    buffer_free(&draft->saved);
    draft->has_saved = false;
    draft->other_base = 0;
    draft_keep_journal(draft);
}

static bool has_digest(const char *path, uint64_t digest)
{
    struct buffer bytes = {0};
    struct error ignored = {0};
    const bool has =
        file_read(path, &bytes, &ignored) && slice_digest(slice_of_buffer(&bytes)) == digest;

    buffer_free(&bytes);
    error_free(&ignored);
    return has;
}

bool draft_changed_on_disk(const struct draft *draft)
{
    const struct origin *script = &draft->book->play->script;

    if (script->format)
        return file_is_regular(draft_path(draft)) && !has_digest(draft_path(draft), script->digest);
    return file_is_regular(draft_path(draft)) &&
           !file_has_bytes(draft_path(draft), draft_saved_bytes(draft));
}

static bool may_overwrite(const struct draft *draft, const char *path, struct error *error)
{
    if (is_from_input(draft) || !file_is_same(path, draft_path(draft)))
        return !file_is_regular(path) ||
               error_set(error, path, 0, "%s exists already", file_base_name(path));
    if (draft_changed_on_disk(draft))
        return error_set(error, path, 0, "%s has changed on disk since it was read",
                         file_base_name(path));
    return !draft->other_base ||
           error_set(error, path, 0, "%s has changed on disk since these edits were made",
                     file_base_name(path));
}

static bool is_included(const struct play *play, const char *path)
{
    for (int i = 1; i < play->sources.count; i++)
        if (file_is_same(path, play->sources.items[i].path))
            return true;
    return false;
}

static bool can_save_to(const struct draft *draft, const char *path, struct error *error)
{
    if (file_is_stream(path))
        return error_set(error, NULL, 0, "%s is not a file to save to; give a file name",
                         text_equal(path, "-") ? "standard input" : path);
    if (draft->script_path &&
        (text_equal(path, draft->script_path) || file_is_same(path, draft->script_path)))
        return error_set(error, NULL, 0,
                         "the script itself is never written to; choose another name");
    return !is_included(draft->book->play, path) ||
           error_set(error, path, 0, "the play includes this file; choose another name");
}

enum draft_outcome draft_save(struct draft *draft, const char *path, bool force,
                              struct error *error)
{
    if (!path)
        path = opening_companion(&draft->arena, draft->book->play);
    if (!path)
        path = draft_path(draft);
    if (!can_save_to(draft, path, error))
        return DRAFT_FAILED;

    struct book *parsed = draft_open(draft, path, draft_bytes(draft), error);
    enum draft_outcome outcome = DRAFT_FAILED;
    if (parsed && !force && !may_overwrite(draft, path, error))
        outcome = DRAFT_NEEDS_CONFIRMATION;
    else if (parsed && file_replace(draft->disk, path, draft_bytes(draft), error))
        outcome = DRAFT_DONE;

    if (outcome == DRAFT_DONE && !text_equal(path, draft_path(draft))) {
        book_free(draft->book);
        draft->book = parsed;
    } else {
        book_free(parsed);
    }
    if (outcome == DRAFT_DONE)
        mark_saved(draft);
    return outcome;
}

static void take_from_disk(struct draft *draft, struct book *book, bool forgets, struct moment *at)
{
    draft->book->play->script = book->play->script;
    draft_take_wholesale(draft, book, "the reload", (const uint64_t[]){draft_base(draft), 0}, at);
    if (forgets)
        draft->history.count = draft->done = 0;
    mark_saved(draft);
}

enum draft_outcome draft_reload(struct draft *draft, bool force, struct moment *at,
                                struct error *error)
{
    const char *path = draft_path(draft);

    if (file_is_stream(path)) {
        error_set(error, NULL, 0, "the play came from a pipe, and cannot be read again");
        return DRAFT_FAILED;
    }
    struct book_options options = draft->book->options;
    options.play_number += draft->book->play->script.number;
    struct book *book = opening_read(path, &options, error);
    if (!book)
        return DRAFT_FAILED;
    if (!force && draft_is_modified(draft)) {
        book_free(book);
        error_set(error, path, 0, "reading the file again would drop the unsaved edits");
        return DRAFT_NEEDS_CONFIRMATION;
    }
    /* Only edits that would be lost are a reason to go back behind someone else's change. */
    const bool forgets =
        !draft_is_modified(draft) &&
        !slices_equal(draft_bytes(draft), slice_of_buffer(&book->play->sources.items[0].bytes));
    take_from_disk(draft, book, forgets, at);
    return DRAFT_DONE;
}

bool draft_open_companion(struct draft *draft, struct moment *at, struct error *error)
{
    const char *path = opening_companion(&draft->arena, draft->book->play);
    struct book *book = path ? book_read(path, &draft->book->options, error) : NULL;

    if (book)
        take_from_disk(draft, book, true, at);
    return book != NULL;
}

const char *draft_recovery_trouble(const struct draft *draft)
{
    return error_is_set(&draft->journal_trouble) ? buffer_string(&draft->journal_trouble.message)
                                                 : NULL;
}

bool draft_find_recovery(struct draft *draft, struct recovery *found)
{
    const struct journal_entry own = draft_journal_entry(draft);

    for (;;) {
        draft->found = own;
        draft->found_file = journal_find(&draft->arena, &draft->found);
        /* Edits that reached the file after all are nothing to offer. */
        if (!draft->found_file || !slices_equal(draft->found.bytes, draft_saved_bytes(draft)) ||
            unlink(draft->found_file) != 0)
            break;
    }
    *found = (struct recovery){draft->found.time, draft->found.base != own.base};
    return draft->found_file != NULL;
}

bool draft_restore_recovery(struct draft *draft, struct moment *at, struct error *error)
{
    if (!draft->found_file)
        return error_set(error, NULL, 0, "there are no edits to recover");

    struct book *book = draft_open(draft, draft_path(draft), draft->found.bytes, error);
    if (!book)
        return false;
    const bool has_changed = draft->found.base != slice_digest(draft_saved_bytes(draft));
    draft_take_wholesale(draft, book, "the recovery of unsaved blocking",
                         (const uint64_t[]){draft->other_base, has_changed ? draft->found.base : 0},
                         at);
    draft->last_moment = *at =
        moment_at_line(book->play, clamp_int(draft->found.beat, 0, book->play->beats.count - 1),
                       draft->found.line);
    draft->last_performance = max_int(draft->found.performance, AS_WRITTEN);
    draft_keep_journal(draft);
    if (!draft_recovery_trouble(draft))
        draft_discard_recovery(draft);
    return true;
}

void draft_discard_recovery(struct draft *draft)
{
    if (draft->found_file)
        unlink(draft->found_file);
    draft->found_file = NULL;
}

void draft_abandon(struct draft *draft)
{
    journal_remove(&draft->journal);
}

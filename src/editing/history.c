#include "editing/history.h"

#include "base/file.h"
#include "play/word.h"

enum { MOST_EDITS_NAMED = 3 };

const char *draft_path(const struct draft *draft)
{
    return draft->book->play->sources.items[0].path;
}

struct slice draft_bytes(const struct draft *draft)
{
    return slice_of_buffer(&draft->book->play->sources.items[0].bytes);
}

struct slice draft_saved_bytes(const struct draft *draft)
{
    return draft->has_saved ? slice_of_buffer(&draft->saved) : draft_bytes(draft);
}

bool draft_is_modified(const struct draft *draft)
{
    return draft->has_saved && !slices_equal(draft_bytes(draft), draft_saved_bytes(draft));
}

uint64_t draft_base(const struct draft *draft)
{
    return draft->other_base ? draft->other_base : slice_digest(draft_saved_bytes(draft));
}

struct journal_entry draft_journal_entry(const struct draft *draft)
{
    return (struct journal_entry){
        .path = file_is_stream(draft_path(draft)) ? "-" : draft_path(draft),
        .number = draft->book->play->script.number,
        .base = draft_base(draft),
        .bytes = draft_bytes(draft),
        .beat = draft->last_moment.beat,
        .line = moment_line(draft->book->play, word_at(draft->book->play, draft->last_moment)),
        .performance = draft->last_performance};
}

void draft_keep_journal(struct draft *draft)
{
    error_free(&draft->journal_trouble);
    if (draft_is_modified(draft))
        journal_write(&draft->journal, draft->disk, draft_journal_entry(draft),
                      &draft->journal_trouble);
    else
        journal_remove(&draft->journal);
}

struct book *draft_open(const struct draft *draft, const char *path, struct slice bytes,
                        struct error *error)
{
    struct buffer copy = {0};

    buffer_add(&copy, bytes.start, bytes.length);
    return book_open(path, &copy, &draft->book->options, error);
}

struct book *draft_open_patched(const struct draft *draft, struct patch patch, struct error *error)
{
    struct buffer bytes = {0};

    patch_apply(patch, draft_bytes(draft), &bytes);
    return book_open(draft_path(draft), &bytes, &draft->book->options, error);
}

static void set_book(struct draft *draft, struct book *book)
{
    book->play->script = draft->book->play->script;
    if (!draft->has_saved)
        buffer_add(&draft->saved, draft_bytes(draft).start, draft_bytes(draft).length);
    draft->has_saved = true;
    book_free(draft->book);
    draft->book = book;
}

static void remember(struct draft *draft, struct change change)
{
    draft->history.count = draft->done++;
    ARRAY_ADD(&draft->arena, &draft->history, change);
}

void draft_take_wholesale(struct draft *draft, struct book *book, const char *what,
                          const uint64_t other_bases[2], struct moment *at)
{
    const struct slice bytes = slice_of_buffer(&book->play->sources.items[0].bytes);

    if (!slices_equal(draft_bytes(draft), bytes))
        remember(draft,
                 (struct change){.patch = patch_between(&draft->arena, draft_bytes(draft), bytes),
                                 .other_bases = {other_bases[BEFORE], other_bases[AFTER]},
                                 .what = what,
                                 .is_wholesale = true});
    draft->other_base = other_bases[AFTER];
    *at = moment_after_reload(draft->book->play, *at, book->play);
    set_book(draft, book);
}

void draft_take_edit(struct draft *draft, struct book *book, struct change change)
{
    change.follows_on = draft->command == COMMAND_HAS_EDITED;
    if (draft->command == COMMAND_BEGUN)
        draft->command = COMMAND_HAS_EDITED;
    remember(draft, change);
    draft->last_moment = change.moments[AFTER];
    draft->last_performance = change.performances[AFTER];
    set_book(draft, book);
    draft_keep_journal(draft);
}

void draft_begin_command(struct draft *draft)
{
    draft->command = COMMAND_BEGUN;
}

/* How many changes are in force after one command is undone (BEFORE) or redone (AFTER). */
static int done_after_travel(const struct draft *draft, int side)
{
    const int step = side == AFTER ? 1 : -1;
    int done = clamp_int(draft->done + step, 0, draft->history.count);

    while (done < draft->history.count && draft->history.items[done].follows_on)
        done += step;
    return done;
}

void draft_describe_step(const struct draft *draft, int step, struct buffer *out)
{
    const int other = done_after_travel(draft, step > 0 ? AFTER : BEFORE);
    const int first = min_int(draft->done, other);
    const int count = max_int(draft->done, other) - first;

    if (count > 1)
        buffer_printf(out, "%d edits: ", count);
    for (int i = 0; i < min_int(count, MOST_EDITS_NAMED); i++)
        buffer_printf(out, "%s%s", i ? ", " : "", draft->history.items[first + i].what);
    if (count > MOST_EDITS_NAMED)
        buffer_printf(out, " and %d more", count - MOST_EDITS_NAMED);
}

/* The play as it is with this many changes in force. */
static struct book *open_when(const struct draft *draft, int done, struct error *error)
{
    struct buffer bytes = {0};

    buffer_add(&bytes, draft_bytes(draft).start, draft_bytes(draft).length);
    for (int now = draft->done; now != done;) {
        struct buffer next = {0};
        if (now < done)
            patch_apply(draft->history.items[now++].patch, slice_of_buffer(&bytes), &next);
        else
            patch_revert(draft->history.items[--now].patch, slice_of_buffer(&bytes), &next);
        buffer_free(&bytes);
        bytes = next;
    }
    return book_open(draft_path(draft), &bytes, &draft->book->options, error);
}

static bool travel(struct draft *draft, int side, int *performance, struct moment *at,
                   struct error *error)
{
    const int done = done_after_travel(draft, side);
    const struct change *change = &draft->history.items[done - (side == AFTER)];
    struct book *book = open_when(draft, done, error);

    if (!book)
        return false;
    /* Included files may have changed in the meantime, so nothing remembered is trusted. */
    const struct play *play = book->play;
    *at = change->is_wholesale ? moment_after_reload(draft->book->play, *at, play)
                               : change->moments[side];
    *at = word_at(play, *at);
    if (change->is_wholesale)
        draft->other_base = change->other_bases[side];
    else
        *performance = change->performances[side];
    if (*performance >= play->performances.count)
        *performance = AS_WRITTEN;
    draft->last_moment = *at;
    draft->last_performance = *performance;
    draft->done = done;
    if (draft->command == COMMAND_HAS_EDITED)
        draft->command = COMMAND_BEGUN;
    set_book(draft, book);
    draft_keep_journal(draft);
    return true;
}

bool draft_undo(struct draft *draft, int *performance, struct moment *at, struct error *error)
{
    return draft->done ? travel(draft, BEFORE, performance, at, error)
                       : error_set(error, NULL, 0, "there is nothing to undo");
}

bool draft_redo(struct draft *draft, int *performance, struct moment *at, struct error *error)
{
    return draft->done < draft->history.count
               ? travel(draft, AFTER, performance, at, error)
               : error_set(error, NULL, 0, "there is nothing to redo");
}

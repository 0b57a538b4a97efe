/* Edits and their history. Each edit changes the file's bytes, from which a new book is opened. */
#include "editing/draft.h"

#include <stdlib.h>

#include "editing/history.h"
#include "editing/production.h"

enum { BEFORE, AFTER };

struct draft *draft_new(struct book *book)
{
    struct draft *draft = memory_zeroed(1, sizeof(*draft));

    draft->book = book;
    draft->disk = &real_disk;
    draft->last_performance = AS_WRITTEN;
    return draft;
}

void draft_free(struct draft *draft)
{
    if (!draft)
        return;
    journal_close(&draft->journal);
    error_free(&draft->journal_trouble);
    buffer_free(&draft->saved);
    book_free(draft->book);
    arena_free(&draft->arena);
    free(draft);
}

const struct book *draft_book(const struct draft *draft)
{
    return draft->book;
}

const char *draft_path(const struct draft *draft)
{
    return draft->book->play->sources.items[0].path;
}

int draft_last_performance(const struct draft *draft)
{
    return draft->last_performance < draft->book->play->performances.count ? draft->last_performance
                                                                           : AS_WRITTEN;
}

void draft_use_disk(struct draft *draft, const struct disk *disk)
{
    draft->disk = disk;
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

struct book *draft_open(const struct draft *draft, const char *path, struct slice bytes,
                        struct error *error)
{
    struct buffer copy = {0};

    buffer_add(&copy, bytes.start, bytes.length);
    return book_open(path, &copy, &draft->book->options, error);
}

static struct book *open_patched(const struct draft *draft, struct patch patch, int side,
                                 struct error *error)
{
    struct buffer bytes = {0};

    (side == AFTER ? patch_apply : patch_revert)(patch, draft_bytes(draft), &bytes);
    return book_open(draft_path(draft), &bytes, &draft->book->options, error);
}

static void set_book(struct draft *draft, struct book *book)
{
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

void draft_take_wholesale(struct draft *draft, struct book *book, const uint64_t other_bases[2],
                          struct moment *at)
{
    const struct slice bytes = slice_of_buffer(&book->play->sources.items[0].bytes);

    if (!slices_equal(draft_bytes(draft), bytes))
        remember(draft,
                 (struct change){.patch = patch_between(&draft->arena, draft_bytes(draft), bytes),
                                 .other_bases = {other_bases[BEFORE], other_bases[AFTER]},
                                 .is_wholesale = true});
    draft->other_base = other_bases[AFTER];
    *at = moment_after_reload(draft->book->play, *at, book->play);
    set_book(draft, book);
}

static bool places_agree(struct place a, struct place b)
{
    return place_is_given(a) ? text_equal(place_code(a), place_code(b)) : !place_is_given(b);
}

/* Two books number their characters and beats apart, so this goes by name and by order. */
static bool stagings_agree(const struct staging *old, const struct staging *new)
{
    if (old->movements.count != new->movements.count)
        return false;
    for (int i = 0; i < old->movements.count; i++) {
        const struct movement *a = &old->movements.items[i];
        const struct movement *b = &new->movements.items[i];
        const struct character *was = &old->play->cast.items[a->who];
        const struct character *is = &new->play->cast.items[b->who];
        if (a->type != b->type || !places_agree(movement_destination(a), movement_destination(b)) ||
            !(text_equal(was->id, is->id) || text_equal(was->name, is->name)))
            return false;
    }
    return true;
}

/* The last guard: whatever the file is like, no edit reaches into another performance. */
static bool leaves_others_alone(const struct book *old, const struct book *new, int edited,
                                struct error *error)
{
    for (int i = AS_WRITTEN; i < old->play->performances.count; i++) {
        const struct staging_options options = {.performance = i};
        if (i == edited || (i != AS_WRITTEN && !old->play->performances.items[i].move_count))
            continue;
        if (old->play->scenes.count != new->play->scenes.count ||
            new->play->performances.count < old->play->performances.count ||
            !stagings_agree(book_staging(old, options), book_staging(new, options)))
            return error_set(error, NULL, 0,
                             "markup here would change \"%s\" as well; try another line, or "
                             "declare the character in the cast list",
                             play_performance_label(old->play, i));
    }
    return true;
}

/* Where all that now happens at the moment has happened. */
static struct moment landing(const struct play *old, struct slot slot, const struct play *new,
                             int performance)
{
    struct moment at = moment_after_edit(old, slot.moment, new);
    const struct slot now =
        slot.closes_scene ? moment_slot_after(new, at.beat) : moment_slot(new, at);

    for (int beat = at.beat + 1; beat <= now.last; beat++)
        if (new->beats.items[beat].kind == BEAT_MOVE &&
            play_beat_holds(new, &new->beats.items[beat], performance))
            at = (struct moment){beat, 0};
    return at;
}

static struct slot slot_at(const struct draft *draft, const struct moment *at)
{
    return moment_slot(draft->book->play, *at);
}

/* `performances` are those in view before and after. */
static bool commit(struct draft *draft, struct edit *edit, const int performances[2],
                   struct slot slot, struct moment *at)
{
    const struct play *play = draft->book->play;
    const bool adds_performance = performances[BEFORE] != performances[AFTER];
    struct error *error = edit->error;
    struct change change = {.moments = {*at, *at},
                            .performances = {performances[BEFORE], performances[AFTER]}};

    if (!edit_finish(edit, &draft->arena, &change.patch))
        return false;
    if (!change.patch.count)
        return true;
    struct book *book = open_patched(draft, change.patch, AFTER, error);
    if (book && adds_performance && book->play->performances.count != performances[AFTER] + 1)
        error_set(error, NULL, 0, "this file has no place for a <performance>; add one by hand");
    if (!book || error_is_set(error) ||
        !leaves_others_alone(draft->book, book, performances[AFTER], error)) {
        book_free(book);
        return false;
    }
    if (!adds_performance)
        *at = change.moments[AFTER] = landing(play, slot, book->play, performances[AFTER]);
    remember(draft, change);
    draft->last_moment = *at;
    draft->last_performance = performances[AFTER];
    set_book(draft, book);
    draft_keep_journal(draft);
    return true;
}

static bool commit_in(struct draft *draft, struct edit *edit, int performance, struct moment *at)
{
    return commit(draft, edit, (const int[]){performance, performance}, slot_at(draft, at), at);
}

static bool is_editable(int performance, struct error *error)
{
    return performance != AS_WRITTEN ||
           error_set(error, NULL, 0,
                     "\"As written\" is the script itself; choose a performance, or make one");
}

bool draft_block(struct draft *draft, struct blocking blocking, struct moment *at,
                 struct error *error)
{
    const struct play *play = draft->book->play;
    struct edit edit = edit_new(play, error);
    struct slot slot = slot_at(draft, at);
    const struct beat *beat = &play->beats.items[slot.moment.beat];

    /* Before their words, those words would only bring a speaker back on. */
    if (blocking.type == MOVE_EXIT && beat->kind == BEAT_SPEECH &&
        indexes_have(play_speakers(play, beat), blocking.who))
        slot = moment_slot_after(play, slot.moment.beat);
    if (is_editable(blocking.performance, error))
        blocking_record(&edit, draft->book, slot, blocking);
    return commit(draft, &edit, (const int[]){blocking.performance, blocking.performance}, slot,
                  at);
}

bool draft_unblock(struct draft *draft, int performance, int who, struct moment *at,
                   struct error *error)
{
    struct edit edit = edit_new(draft->book->play, error);

    if (is_editable(performance, error))
        blocking_delete(&edit, draft->book, slot_at(draft, at), performance, who);
    return commit_in(draft, &edit, performance, at);
}

bool draft_note(struct draft *draft, int performance, const char *text, struct moment *at,
                struct error *error)
{
    struct edit edit = edit_new(draft->book->play, error);

    if (is_editable(performance, error))
        production_add_note(&edit, slot_at(draft, at), performance, text);
    return commit_in(draft, &edit, performance, at);
}

bool draft_unnote(struct draft *draft, int performance, struct moment *at, struct error *error)
{
    struct edit edit = edit_new(draft->book->play, error);

    if (is_editable(performance, error))
        production_delete_note(&edit, slot_at(draft, at), performance);
    return commit_in(draft, &edit, performance, at);
}

bool draft_add_performance(struct draft *draft, const char *label, int model, int *added,
                           struct moment *at, struct error *error)
{
    struct edit edit = edit_new(draft->book->play, error);
    const int performances[] = {model, draft->book->play->performances.count};

    production_add_performance(&edit, label, model);
    if (!commit(draft, &edit, performances, slot_at(draft, at), at))
        return false;
    *added = performances[AFTER];
    return true;
}

bool draft_rename_performance(struct draft *draft, int performance, const char *label,
                              struct moment *at, struct error *error)
{
    struct edit edit = edit_new(draft->book->play, error);

    if (is_editable(performance, error))
        production_rename_performance(&edit, performance, label);
    return commit_in(draft, &edit, performance, at);
}

bool draft_add_place(struct draft *draft, int performance, const char *name, const char *area,
                     struct moment *at, struct error *error)
{
    struct edit edit = edit_new(draft->book->play, error);

    production_add_place(&edit, name, area);
    return commit_in(draft, &edit, performance, at);
}

static bool travel(struct draft *draft, int side, int *performance, struct moment *at,
                   struct error *error)
{
    const struct change *change = &draft->history.items[draft->done - (side == BEFORE)];
    struct book *book = open_patched(draft, change->patch, side, error);

    if (!book)
        return false;
    /* Included files may have changed in the meantime, so nothing remembered is trusted. */
    const struct play *play = book->play;
    *at = change->is_wholesale ? moment_after_reload(draft->book->play, *at, play)
                               : change->moments[side];
    at->beat = min_int(at->beat, play->beats.count - 1);
    if (change->is_wholesale)
        draft->other_base = change->other_bases[side];
    else
        *performance = change->performances[side];
    if (*performance >= play->performances.count)
        *performance = AS_WRITTEN;
    draft->last_moment = *at;
    draft->last_performance = *performance;
    draft->done += side == AFTER ? 1 : -1;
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

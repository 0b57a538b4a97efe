/* A draft's edits. Each changes the file's bytes, from which a new book is opened. */
#include "editing/draft.h"

#include <stdlib.h>

#include "editing/deletion.h"
#include "editing/history.h"
#include "editing/production.h"

struct draft *draft_new(struct book *book)
{
    struct draft *draft = memory_zeroed(1, sizeof(*draft));

    draft->book = book;
    draft->disk = &real_disk;
    if (book->play->script.format)
        draft->script_path = arena_string(&draft->arena, draft_path(draft));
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

int draft_last_performance(const struct draft *draft)
{
    return draft->last_performance < draft->book->play->performances.count ? draft->last_performance
                                                                           : AS_WRITTEN;
}

void draft_use_disk(struct draft *draft, const struct disk *disk)
{
    draft->disk = disk;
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
    /* An <event> is a performance only while something points to it. */
    if (new->play->performances.count < old->play->performances.count)
        return error_set(error, NULL, 0,
                         "without this, \"%s\" would be no performance; record another move first",
                         play_performance_label(old->play, edited));
    for (int i = AS_WRITTEN; i < old->play->performances.count; i++) {
        const struct staging_options options = {.performance = i};
        if (i == edited ||
            (i != AS_WRITTEN && !performance_has_markup(&old->play->performances.items[i])))
            continue;
        if (old->play->scenes.count != new->play->scenes.count ||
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

    /* Loose beats on the other side of a speech's edge are another moment. */
    while (beat_is_loose(old, slot.moment.beat) && at.beat && beat_is_loose(new, at.beat - 1) &&
           new->beats.items[at.beat].speech != old->beats.items[slot.moment.beat].speech)
        at.beat--;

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

/* `what` must last as long as the draft. `performances` are those in view before and after. */
static bool commit(struct draft *draft, struct edit *edit, const char *what,
                   const int performances[2], struct slot slot, struct moment *at)
{
    const struct play *play = draft->book->play;
    const bool adds_performance = performances[BEFORE] != performances[AFTER];
    struct error *error = edit->error;
    struct change change = {.what = what,
                            .moments = {*at, *at},
                            .performances = {performances[BEFORE], performances[AFTER]}};

    if (!edit_finish(edit, &draft->arena, &change.patch))
        return false;
    if (!change.patch.count)
        return true;
    struct book *book = draft_open_patched(draft, change.patch, error);
    if (book && adds_performance && book->play->performances.count != performances[AFTER] + 1)
        error_set(error, NULL, 0, "this file has no place for a <performance>; add one by hand");
    if (!book || error_is_set(error) ||
        (!edit->is_for_all &&
         !leaves_others_alone(draft->book, book, performances[AFTER], error))) {
        book_free(book);
        return false;
    }
    if (!adds_performance)
        *at = change.moments[AFTER] = landing(play, slot, book->play, performances[AFTER]);
    draft_take_edit(draft, book, change);
    return true;
}

static bool commit_in(struct draft *draft, struct edit *edit, const char *what, int performance,
                      struct moment *at)
{
    return commit(draft, edit, what, (const int[]){performance, performance}, slot_at(draft, at),
                  at);
}

static bool is_editable(int performance, struct error *error)
{
    return performance != AS_WRITTEN ||
           error_set(error, NULL, 0,
                     "\"As written\" is the script itself; choose a performance, or make one");
}

static const char *describe_blocking(struct draft *draft, struct blocking blocking)
{
    const char *name = draft->book->play->cast.items[blocking.who].name;
    const char *where = blocking.where ? blocking.where : "";
    const char *move = *where ? "cross to" : "staying";

    if (blocking.subtype)
        move = text_equal(blocking.subtype, SUBTYPE_FACE) ? "turn to" : *where ? "pose at" : "pose";
    else if (blocking.type != MOVE_ON_STAGE)
        move = blocking.type == MOVE_ENTRANCE ? "entrance" : "exit";
    return arena_printf(&draft->arena, "%s's %s%s%s", name, move, *where ? " " : "", where);
}

/* Moves, notes and cues cut a speech into beats; the last of those that follow on from this one. */
static int last_words(const struct play *play, int beat)
{
    const struct beat *beats = play->beats.items;

    for (int next = beat + 1; next < play->beats.count && beats[next].speech == beats[beat].speech;
         next++) {
        if (beats[next].kind == BEAT_SPEECH)
            beat = next;
        else if (!beat_is_loose(play, next))
            break;
    }
    return beat;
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
        slot = moment_slot_after(play, last_words(play, slot.moment.beat));
    if (is_editable(blocking.performance, error))
        blocking_record(&edit, draft->book, slot, blocking);
    return commit(draft, &edit, describe_blocking(draft, blocking),
                  (const int[]){blocking.performance, blocking.performance}, slot, at);
}

bool draft_unblock(struct draft *draft, int performance, int who, struct moment *at,
                   struct error *error)
{
    struct edit edit = edit_new(draft->book->play, error);

    if (is_editable(performance, error))
        blocking_delete(&edit, draft->book, slot_at(draft, at), performance, who);
    return commit_in(draft, &edit,
                     arena_printf(&draft->arena, "the deletion of %s's move",
                                  draft->book->play->cast.items[who].name),
                     performance, at);
}

bool draft_correct(struct draft *draft, struct correction correction, int performance,
                   struct moment *at, struct error *error)
{
    static const char *const descriptions[] = {
        [CORRECTION_HERE] = "the correction that puts on",
        [CORRECTION_GONE] = "the correction that takes off",
        [CORRECTION_WITHDRAWN] = "the deletion of the correction for",
    };
    struct edit edit = edit_new(draft->book->play, error);

    correction_record(&edit, draft->book, slot_at(draft, at), correction);
    return commit_in(draft, &edit,
                     arena_printf(&draft->arena, "%s %s", descriptions[correction.kind],
                                  draft->book->play->cast.items[correction.who].name),
                     performance, at);
}

bool draft_note(struct draft *draft, int performance, const char *text, struct moment *at,
                struct error *error)
{
    struct edit edit = edit_new(draft->book->play, error);

    if (is_editable(performance, error))
        production_add_note(&edit, slot_at(draft, at), performance, text);
    return commit_in(draft, &edit, "the note", performance, at);
}

bool draft_unnote(struct draft *draft, int performance, struct moment *at, struct error *error)
{
    struct edit edit = edit_new(draft->book->play, error);

    if (is_editable(performance, error))
        production_delete_note(&edit, slot_at(draft, at), performance);
    return commit_in(draft, &edit, "the deletion of the note", performance, at);
}

bool draft_cast(struct draft *draft, struct recasting recasting, struct moment *at,
                struct error *error)
{
    struct edit edit = edit_new(draft->book->play, error);

    if (is_editable(recasting.performance, error))
        casting_record(&edit, recasting);
    return commit_in(
        draft, &edit,
        arena_printf(&draft->arena, "the casting of %s", edit.play->cast.items[recasting.who].name),
        recasting.performance, at);
}

bool draft_cut(struct draft *draft, struct cutting cutting, struct moment *at, struct error *error)
{
    struct edit edit = edit_new(draft->book->play, error);

    if (is_editable(cutting.performance, error))
        cutting_record(&edit, cutting);
    return commit_in(draft, &edit,
                     arena_printf(&draft->arena, "the %s of %s",
                                  cutting.restores ? "restoring" : "cutting",
                                  stretch_reference(&edit.arena, edit.play, cutting.stretch)),
                     cutting.performance, at);
}

bool draft_cue(struct draft *draft, struct cueing cueing, struct moment *at, struct error *error)
{
    struct edit edit = edit_new(draft->book->play, error);

    if (is_editable(cueing.performance, error))
        cueing_record(&edit, slot_at(draft, at), cueing);
    return commit_in(draft, &edit, arena_printf(&draft->arena, "the cue %s", cueing.label),
                     cueing.performance, at);
}

bool draft_uncue(struct draft *draft, struct cueing cueing, struct moment *at, struct error *error)
{
    struct edit edit = edit_new(draft->book->play, error);

    if (is_editable(cueing.performance, error))
        cueing_delete(&edit, slot_at(draft, at), cueing);
    return commit_in(draft, &edit, "the deletion of the cue", cueing.performance, at);
}

bool draft_add_performance(struct draft *draft, const char *label, int model, int *added,
                           struct moment *at, struct error *error)
{
    struct edit edit = edit_new(draft->book->play, error);
    const int performances[] = {model, draft->book->play->performances.count};

    production_add_performance(&edit, label, model);
    if (!commit(draft, &edit, arena_printf(&draft->arena, "the new performance \"%s\"", label),
                performances, slot_at(draft, at), at))
        return false;
    *added = performances[AFTER];
    return true;
}

static int renumbered(int performance, int gone)
{
    return performance == gone ? AS_WRITTEN : performance - (performance > gone);
}

static bool others_survive(const struct book *old, const struct book *new, int gone,
                           struct error *error)
{
    for (int i = AS_WRITTEN; i < old->play->performances.count; i++)
        if (i != gone &&
            !stagings_agree(
                book_staging(old, (struct staging_options){.performance = i}),
                book_staging(new, (struct staging_options){.performance = renumbered(i, gone)})))
            return error_set(error, NULL, 0,
                             "deleting it would change \"%s\" as well; use an editor",
                             play_performance_label(old->play, i));
    return true;
}

bool draft_delete_performance(struct draft *draft, int performance, int *in_view, struct moment *at,
                              struct error *error)
{
    const struct play *play = draft->book->play;
    struct edit edit = edit_new(play, error);
    struct change change = {.what = arena_printf(&draft->arena, "the deletion of \"%s\"",
                                                 play_performance_label(play, performance)),
                            .moments = {*at, *at},
                            .performances = {performance, renumbered(*in_view, performance)}};

    if (is_editable(performance, error))
        deletion_record(&edit, performance);
    if (!edit_finish(&edit, &draft->arena, &change.patch))
        return false;
    struct book *book = draft_open_patched(draft, change.patch, error);
    if (!book || !deletion_is_clean(play, book->play, error) ||
        !others_survive(draft->book, book, performance, error)) {
        book_free(book);
        return false;
    }
    *at = change.moments[AFTER] = moment_after_edit(play, slot_at(draft, at).moment, book->play);
    *in_view = change.performances[AFTER];
    draft_take_edit(draft, book, change);
    return true;
}

bool draft_rename_performance(struct draft *draft, int performance, const char *label,
                              struct moment *at, struct error *error)
{
    struct edit edit = edit_new(draft->book->play, error);

    if (is_editable(performance, error))
        production_rename_performance(&edit, performance, label);
    return commit_in(draft, &edit, arena_printf(&draft->arena, "the new label \"%s\"", label),
                     performance, at);
}

bool draft_add_place(struct draft *draft, int performance, const char *name, const char *area,
                     struct moment *at, struct error *error)
{
    struct edit edit = edit_new(draft->book->play, error);

    pieces_add_place(&edit, name, area);
    return commit_in(draft, &edit, arena_printf(&draft->arena, "the set piece \"%s\"", name),
                     performance, at);
}

bool draft_furnish(struct draft *draft, struct furnishing furnishing, struct moment *at,
                   struct error *error)
{
    struct edit edit = edit_new(draft->book->play, error);

    if (is_editable(furnishing.performance, error))
        pieces_change(&edit, draft->book, slot_at(draft, at), furnishing);
    return commit_in(draft, &edit,
                     arena_printf(&draft->arena, "the %s of %s",
                                  furnishing.area ? "setting" : "striking", furnishing.name),
                     furnishing.performance, at);
}

/*
 * What is inferred for the play as written goes in without @perf. A performance with moves of its
 * own then gets further moves wherever it would otherwise come out wrong.
 *
 * A <move> overrides what stands beside it, so the unit of work is one character within a chain:
 * a run of beats in which a move at one could reach the next.
 */
#include "export/annotated.h"

#include "staging/cue.h"
#include "staging/moment.h"
#include "staging/steps.h"
#include "tei/declare.h"

struct chain {
    int first;
    int last;
    int direction_count;
};

/* What one staging has for one character in a chain. */
struct summary {
    bool has_inferred;
    bool has_own;
};

enum need { NEED_UNKNOWN, NEEDS_NOTHING, NEEDS_MOVES, NEEDS_MOVES_AND_CUTS };

/* The markup for a beat: what is true of the scene's start comes before all that the beat has. */
struct addition {
    struct buffer early;
    struct buffer late;
};

struct annotator {
    const struct handout *handout;
    struct edit edit;
    const struct staging *written;
    struct addition *additions;
    const char *resp;
    enum need *needs; /* for each character, in the chain at hand */
};

static struct chain chain_from(const struct play *play, int first)
{
    struct chain chain = {first, first, 0};

    for (;; chain.last++) {
        const int beat = chain.last;
        const bool is_direction = play->beats.items[beat].kind == BEAT_DIRECTION;
        chain.direction_count += is_direction;
        if (!(is_direction || beat_is_loose(play, beat)) || !beats_adjoin(play, beat, beat + 1) ||
            (play->beats.items[beat + 1].kind == BEAT_DIRECTION && !beat_is_loose(play, beat) &&
             !beat_is_loose(play, beat + 1)))
            return chain;
    }
}

static bool has_inferred_route(const struct movement *movement)
{
    return movement->route.count && !basis_is_encoded(movement->route_basis);
}

/* The side by which a <move> exits could be added only by changing the editor's element. */
static bool is_inferred(const struct movement *movement)
{
    return !basis_is_encoded(movement->basis) ||
           (has_inferred_route(movement) &&
            (movement->basis != BASIS_MOVE || movement->type != MOVE_EXIT));
}

static struct summary summarise(const struct staging *staging, struct chain chain, int who)
{
    struct summary summary = {0};

    FOR_MOVEMENTS (each, staging, chain.first, chain.last) {
        if (each->who == who) {
            summary.has_inferred |= is_inferred(each);
            summary.has_own |= movement_is_own(staging->play, each);
        }
    }
    return summary;
}

static const char *certainty_of(const struct movement *movement)
{
    if (!is_inferred(movement))
        return "high";
    return movement->basis <= BASIS_TEXT ? "medium" : "low";
}

static void add_step(struct annotator *annotator, const struct movement *at, struct step step,
                     int performance)
{
    struct addition *addition = &annotator->additions[at->beat];
    struct buffer *markup = at->basis == BASIS_SCENE ? &addition->early : &addition->late;

    if (!annotator->resp)
        annotator->resp = declare_program(
            &annotator->edit, annotator->handout->who == NONE ? EXTENT_WHOLE : EXTENT_TRACK);
    buffer_separate(markup, "\n");
    buffer_add_string(markup,
                      moves_markup(&annotator->edit, at->beat, step,
                                   (struct attribution){at->who, performance, annotator->resp,
                                                        certainty_of(at)}));
}

/* Writes a movement unless the file makes sure of it; a <move> may lack only its place. */
static void add_movement(struct annotator *annotator, const struct movement *movement,
                         int performance)
{
    const bool is_in_file =
        movement->basis == BASIS_MOVE &&
        (performance == AS_WRITTEN || movement_is_own(annotator->written->play, movement));
    const struct step step = {is_in_file ? MOVE_ON_STAGE : movement->type, movement->route,
                              movement->type == MOVE_EXIT ? NONE : movement->toward, NULL};

    if (!is_in_file || is_inferred(movement))
        add_step(annotator, movement, step, performance);
}

static const struct movement *next_of(const struct movement *from, const struct movement *end,
                                      int who)
{
    while (from < end && from->who != who)
        from++;
    return from < end ? from : NULL;
}

static const struct movement *first_of(const struct staging *staging, int first, int last, int who)
{
    return next_of(movements_from(staging, first), movements_from(staging, last + 1), who);
}

static bool move_alike(const struct staging *first, const struct staging *second,
                       struct chain chain, int who)
{
    const struct movement *a = first_of(first, chain.first, chain.last, who);
    const struct movement *b = first_of(second, chain.first, chain.last, who);

    while (a && b && a->beat == b->beat && a->type == b->type && a->toward == b->toward &&
           routes_equal(a->route, b->route)) {
        a = next_of(a + 1, movements_from(first, chain.last + 1), who);
        b = next_of(b + 1, movements_from(second, chain.last + 1), who);
    }
    return !a && !b;
}

/* Cancels, for a performance, the moves written at beats where it has none. */
static void add_cuts(struct annotator *annotator, const struct staging *staging, struct chain chain,
                     int who)
{
    struct stage stage = stage_new(staging->play);

    for (int beat = chain.first; beat <= chain.last; beat++) {
        const struct movement *unwanted = first_of(annotator->written, beat, beat, who);
        if (!unwanted || first_of(staging, beat, beat, who))
            continue;
        staging_replay(staging, beat, &stage);
        add_step(annotator, unwanted, step_that_cuts(stage_figure(&stage, who) != NULL),
                 staging->options.performance);
    }
    stage_free(&stage);
}

static enum need need_of(const struct annotator *annotator, const struct staging *staging,
                         struct chain chain, int who)
{
    const struct summary written = summarise(annotator->written, chain, who);
    const struct summary played = summarise(staging, chain, who);

    if (staging == annotator->written)
        return written.has_inferred ? NEEDS_MOVES : NEEDS_NOTHING;
    /* With a single direction, the performance's own move overrides all that was written. */
    if (played.has_own && chain.direction_count <= 1)
        return played.has_inferred ? NEEDS_MOVES : NEEDS_NOTHING;
    if ((!played.has_inferred && !written.has_inferred) ||
        (!played.has_own && move_alike(annotator->written, staging, chain, who)))
        return NEEDS_NOTHING;
    return NEEDS_MOVES_AND_CUTS;
}

static void annotate_chain(struct annotator *annotator, const struct staging *staging,
                           struct chain chain)
{
    const struct staging *const both[] = {staging, annotator->written};
    enum need *needs = annotator->needs;

    for (int i = 0; i < LENGTH(both); i++)
        FOR_MOVEMENTS (each, both[i], chain.first, chain.last)
            needs[each->who] = NEED_UNKNOWN;
    for (int i = 0; i < LENGTH(both); i++)
        FOR_MOVEMENTS (each, both[i], chain.first, chain.last)
            if (needs[each->who] == NEED_UNKNOWN)
                needs[each->who] = need_of(annotator, staging, chain, each->who);

    FOR_MOVEMENTS (each, staging, chain.first, chain.last)
        if (needs[each->who] != NEEDS_NOTHING)
            add_movement(annotator, each, staging->options.performance);
    FOR_MOVEMENTS (each, annotator->written, chain.first, chain.last) {
        if (needs[each->who] == NEEDS_MOVES_AND_CUTS)
            add_cuts(annotator, staging, chain, each->who);
        needs[each->who] = NEEDS_NOTHING;
    }
}

/* What was written in before is the editor's now: a guess that they deleted stays deleted. */
static bool is_annotated(const struct play *play, struct chain chain, enum extent least)
{
    for (const struct beat *beat = &play->beats.items[chain.first];
         beat <= &play->beats.items[chain.last]; beat++)
        for (int i = 0; i < beat->move_count; i++)
            if (program_extent(&play->moves.items[beat->first_move + i].element) >= least)
                return true;
    return false;
}

/* A <move> is the full account of a direction, so one actor's brings the others' with it. */
static bool is_wanted(const struct annotator *annotator, struct chain chain)
{
    const struct handout *handout = annotator->handout;

    return handout->who == NONE || summarise(handout->staging, chain, handout->who).has_inferred ||
           summarise(annotator->written, chain, handout->who).has_inferred;
}

static void annotate(struct annotator *annotator, int performance)
{
    const struct book *book = annotator->handout->book;
    const struct staging *staging = book_staging(
        book, (struct staging_options){performance, annotator->written->options.markup_only});

    for (int beat = 0; beat < book->play->beats.count;) {
        const struct chain chain = chain_from(book->play, beat);
        if (is_wanted(annotator, chain) && !is_annotated(book->play, chain, EXTENT_TRACK))
            annotate_chain(annotator, staging, chain);
        beat = chain.last + 1;
    }
}

static void place_addition(struct edit *edit, int beat, struct addition *addition)
{
    const struct beat *written = &edit->play->beats.items[beat];
    const char *early = buffer_string(&addition->early);
    const char *late = buffer_string(&addition->late);

    if (written->kind == BEAT_DIRECTION && (*early || *late)) {
        edit_insert_within(edit, written->span, early, late);
    } else if (written->kind == BEAT_MOVE) {
        if (*early)
            edit_insert_before(edit, written->span, early);
        if (*late)
            edit_insert_after(edit, written->span, late);
    } else if (*early || *late) {
        edit_insert_before_line(
            edit, beat, 0,
            arena_printf(&edit->arena, "%s%s%s", early, *early && *late ? "\n" : "", late));
    }
    buffer_free(&addition->early);
    buffer_free(&addition->late);
}

bool annotated_export(FILE *out, const struct handout *handout, struct error *error)
{
    const struct play *play = handout->book->play;
    struct arena arena = {0};
    struct annotator annotator = {
        .handout = handout,
        .edit = edit_new(play, error),
        .written = book_staging(
            handout->book,
            (struct staging_options){AS_WRITTEN, handout->staging->options.markup_only}),
        .additions = ARENA_NEW(&arena, struct addition, play->beats.count),
        .needs = ARENA_NEW(&arena, enum need, play->cast.count),
    };
    struct buffer bytes = {0};
    struct patch patch;

    const bool is_done =
        is_annotated(play, (struct chain){0, play->beats.count - 1, 0}, EXTENT_WHOLE);
    for (int i = AS_WRITTEN; !is_done && i < play->performances.count; i++)
        if (i == AS_WRITTEN || play->performances.items[i].move_count)
            annotate(&annotator, i);
    for (int beat = 0; beat < play->beats.count; beat++)
        place_addition(&annotator.edit, beat, &annotator.additions[beat]);

    const bool ok = edit_finish(&annotator.edit, &arena, &patch);
    if (ok) {
        patch_apply(patch, slice_of_buffer(&play->sources.items[0].bytes), &bytes);
        fwrite(bytes.data, 1, bytes.length, out);
    }
    buffer_free(&bytes);
    arena_free(&arena);
    return ok;
}

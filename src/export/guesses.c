/*
 * What is inferred for the play as written goes in without @perf. A performance with moves of its
 * own then gets further moves wherever it would otherwise come out wrong.
 *
 * A <move> overrides what stands beside it, so the unit of work is one character within a chain:
 * a run of beats in which a move at one could reach the next.
 */
#include "export/guesses.h"

#include "editing/declare.h"
#include "editing/steps.h"
#include "play/moment.h"
#include "staging/cue.h"

struct chain {
    int first;
    int last;
    int direction_count;
};

/* What one staging has for one character in a chain. */
struct summary {
    bool has_guess;
    bool has_own;
};

enum need { NEED_UNKNOWN, NEEDS_NOTHING, NEEDS_MOVES, NEEDS_MOVES_AND_CUTS };

struct survey {
    struct arena *arena;
    const struct handout *handout;
    const struct staging *written;
    struct guesses guesses;
    enum need *needs;     /* for each character, in the chain at hand */
    bool was_exported;    /* the whole play */
    bool is_holding_back; /* in the chain at hand */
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

static struct summary summarise(const struct staging *staging, struct chain chain, int who)
{
    struct summary summary = {0};

    FOR_MOVEMENTS (each, staging, chain.first, chain.last) {
        if (each->who == who) {
            summary.has_guess |= movement_is_guessed(each);
            summary.has_own |= movement_is_own(staging->play, each);
        }
    }
    return summary;
}

static bool has_exported_move(const struct staging *staging, int beat, int who)
{
    FOR_MOVEMENTS (each, staging, beat, beat)
        if (each->who == who && each->move != NONE &&
            program_extent(&staging->play->moves.items[each->move].element) != EXTENT_NONE)
            return true;
    return false;
}

static void add_guess(struct survey *survey, struct guess guess)
{
    const struct movement *movement = guess.movement;

    if (!survey->is_holding_back)
        ARRAY_ADD(survey->arena, &survey->guesses.wanted, guess);
    else if (movement_is_guessed(movement) &&
             !has_exported_move(survey->written, movement->beat, movement->who))
        ARRAY_ADD(survey->arena, &survey->guesses.held_back, movement);
}

/*
 * The editor's element is never changed, so a place that it lacks is written as a cross. Someone
 * who exits while off gets another exit, as a cross would bring them on.
 */
static void add_movement(struct survey *survey, const struct movement *movement, int performance)
{
    const bool leaves = movement->type == MOVE_EXIT;
    const bool is_in_file =
        movement->basis == BASIS_MOVE &&
        (performance == AS_WRITTEN || movement_is_own(survey->written->play, movement));
    const bool crosses = is_in_file && (movement->was_on || !leaves);
    struct step step = step_of_deed(movement);

    step.type = crosses ? MOVE_ON_STAGE : movement->type;
    step.toward = leaves ? NONE : step.toward;
    if (!is_in_file || movement_is_guessed(movement))
        add_guess(survey, (struct guess){movement, step, performance, is_in_file});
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
           a->pose == b->pose && !a->piece == !b->piece && routes_equal(a->route, b->route)) {
        a = next_of(a + 1, movements_from(first, chain.last + 1), who);
        b = next_of(b + 1, movements_from(second, chain.last + 1), who);
    }
    return !a && !b;
}

/* Cancels, for a performance, the moves written at beats where it has none. */
static void add_cuts(struct survey *survey, const struct staging *staging, struct chain chain,
                     int who)
{
    struct stage stage = stage_new(staging->play);

    for (int beat = chain.first; beat <= chain.last; beat++) {
        const struct movement *unwanted = first_of(survey->written, beat, beat, who);
        if (!unwanted || first_of(staging, beat, beat, who))
            continue;
        staging_replay(staging, beat, &stage);
        add_guess(survey, (struct guess){.movement = unwanted,
                                         .step = step_that_cuts(stage_figure(&stage, who) != NULL),
                                         .performance = staging->options.performance});
    }
    stage_free(&stage);
}

static enum need need_of(const struct survey *survey, const struct staging *staging,
                         struct chain chain, int who)
{
    const struct summary written = summarise(survey->written, chain, who);
    const struct summary played = summarise(staging, chain, who);

    if (staging == survey->written)
        return written.has_guess ? NEEDS_MOVES : NEEDS_NOTHING;
    /* With a single direction, the performance's own move overrides all that was written. */
    if (played.has_own && chain.direction_count <= 1)
        return played.has_guess ? NEEDS_MOVES : NEEDS_NOTHING;
    if ((!played.has_guess && !written.has_guess) ||
        (!played.has_own && move_alike(survey->written, staging, chain, who)))
        return NEEDS_NOTHING;
    return NEEDS_MOVES_AND_CUTS;
}

static void survey_chain(struct survey *survey, const struct staging *staging, struct chain chain)
{
    const struct staging *const both[] = {staging, survey->written};
    enum need *needs = survey->needs;

    for (int i = 0; i < LENGTH(both); i++)
        FOR_MOVEMENTS (each, both[i], chain.first, chain.last)
            needs[each->who] = NEED_UNKNOWN;
    for (int i = 0; i < LENGTH(both); i++)
        FOR_MOVEMENTS (each, both[i], chain.first, chain.last)
            if (needs[each->who] == NEED_UNKNOWN)
                needs[each->who] = need_of(survey, staging, chain, each->who);

    FOR_MOVEMENTS (each, staging, chain.first, chain.last)
        if (needs[each->who] != NEEDS_NOTHING)
            add_movement(survey, each, staging->options.performance);
    FOR_MOVEMENTS (each, survey->written, chain.first, chain.last) {
        if (needs[each->who] == NEEDS_MOVES_AND_CUTS)
            add_cuts(survey, staging, chain, each->who);
        needs[each->who] = NEEDS_NOTHING;
    }
}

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
static bool is_wanted(const struct survey *survey, struct chain chain)
{
    const struct indexes roles = survey->handout->line_up.roles;

    for (int i = 0; i < roles.count; i++)
        if (summarise(survey->handout->staging, chain, roles.items[i]).has_guess ||
            summarise(survey->written, chain, roles.items[i]).has_guess)
            return true;
    return !roles.count;
}

static void survey_performance(struct survey *survey, int performance)
{
    const struct book *book = survey->handout->book;
    const struct staging *staging =
        book_staging(book,
                     (struct staging_options){performance, survey->written->options.markup_only})
            ->uncut;

    for (int beat = 0; beat < book->play->beats.count;) {
        const struct chain chain = chain_from(book->play, beat);
        survey->is_holding_back =
            survey->was_exported || is_annotated(book->play, chain, EXTENT_TRACK);
        if (is_wanted(survey, chain))
            survey_chain(survey, staging, chain);
        beat = chain.last + 1;
    }
}

struct guesses guesses_for(struct arena *arena, const struct handout *handout)
{
    const struct play *play = handout->book->play;
    const struct staging_options as_written = {AS_WRITTEN, handout->staging->options.markup_only};
    const struct chain whole = {.last = play->beats.count - 1};
    struct survey survey = {.arena = arena,
                            .handout = handout,
                            .written = book_staging(handout->book, as_written),
                            .needs = ARENA_NEW(arena, enum need, play->cast.count),
                            .was_exported = is_annotated(play, whole, EXTENT_WHOLE)};

    for (int i = AS_WRITTEN; i < play->performances.count; i++)
        if (i == AS_WRITTEN || performance_has_markup(&play->performances.items[i]))
            survey_performance(&survey, i);
    return survey.guesses;
}

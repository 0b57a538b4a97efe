#include "editing/correction.h"

#include "editing/declare.h"
#include "editing/lines.h"
#include "editing/markup.h"
#include "editing/moves.h"
#include "staging/cue.h"

/* What the markup of one moment says of one character, for the play itself. */
struct standing {
    const struct move *correction; /* or NULL */
    const struct move *guess;      /* that an export wrote, and that the correction contradicts */
    int last_lone_move;            /* the beat of the last of any others, or NONE */
};

static struct standing standing_in(const struct play *play, struct slot slot,
                                   struct correction correction)
{
    const enum move_type opposite = correction.kind == CORRECTION_HERE ? MOVE_EXIT : MOVE_ENTRANCE;
    struct standing standing = {.last_lone_move = NONE};

    for (int i = slot.first; i <= slot.last; i++) {
        const struct beat *beat = &play->beats.items[i];
        for (int m = beat->first_move; m < beat->first_move + beat->move_count; m++) {
            const struct move *move = &play->moves.items[m];
            if (move->has_perf || !indexes_have(move->who, correction.who))
                continue;
            standing.guess = NULL;
            if (move_is_correction(move))
                standing.correction = move;
            else if (move->type == opposite && !move_is_shared(move) &&
                     program_extent(&move->element) != EXTENT_NONE)
                standing.guess = move;
            else if (beat->kind == BEAT_MOVE)
                standing.last_lone_move = i;
        }
    }
    return standing;
}

/* Before the moment, or by its direction's own account. */
static bool is_on_anyway(const struct book *book, struct slot slot, int who)
{
    const struct staging *staging = book_staging(book, (struct staging_options){AS_WRITTEN, false});
    struct stage stage = stage_new(book->play);

    staging_replay(staging, slot.moment.offset ? slot.moment.beat : slot.first - 1, &stage);
    bool is_on = stage_figure(&stage, who) != NULL;
    FOR_MOVEMENTS (each, staging, slot.first, slot.last)
        if (each->who == who && !movement_is_correction(book->play, each))
            is_on = each->type == MOVE_EXIT ? is_on && !movement_is_swept_off(each) : true;
    stage_free(&stage);
    return is_on;
}

/* It comes after all else that the moment says of the character, so as to have the last word. */
static void add(struct edit *edit, struct slot slot, int last_lone_move, struct step step, int who)
{
    const struct beat *beats = edit->play->beats.items;
    const int host = max_int(slot.direction, last_lone_move);
    const int beat = host == NONE ? slot.moment.beat : host;
    const char *markup =
        moves_markup(edit, beat, step,
                     (struct attribution){
                         .who = who, .performance = AS_WRITTEN, .resp = declare_corrector(edit)});

    if (beat == slot.direction)
        markup_insert_within(edit, beats[beat].span, "", markup);
    else if (beat_is_loose(edit->play, beat))
        markup_insert_after(edit, beats[host == NONE ? slot.last : host].span, markup);
    else
        lines_insert_before(edit, beat, slot.moment.offset, markup);
}

static enum move_type type_for(const struct book *book, struct slot slot,
                               struct correction correction)
{
    if (correction.kind == CORRECTION_GONE)
        return MOVE_EXIT;
    return is_on_anyway(book, slot, correction.who) ? MOVE_ON_STAGE : MOVE_ENTRANCE;
}

void correction_record(struct edit *edit, const struct book *book, struct slot slot,
                       struct correction correction)
{
    const struct standing standing = standing_in(book->play, slot, correction);
    const struct move *old = standing.correction;
    const struct step step = {
        .type = type_for(book, slot, correction), .toward = NONE, .subtype = SUBTYPE_CORRECTION};

    edit->is_for_all = true;
    if (correction.kind == CORRECTION_WITHDRAWN) {
        if (old)
            moves_withdraw(edit, old, correction.who, AS_WRITTEN);
        else
            error_set(edit->error, NULL, 0, "%s has no correction here to take back",
                      book->play->cast.items[correction.who].name);
        return;
    }
    if (old && (old->type == MOVE_EXIT) == (step.type == MOVE_EXIT))
        return;
    if (standing.guess)
        markup_remove(edit, standing.guess->element.span);
    if (old && !move_is_shared(old)) {
        moves_rewrite(edit, old, step);
        return;
    }
    if (old)
        moves_withdraw(edit, old, correction.who, AS_WRITTEN);
    add(edit, slot, standing.last_lone_move, step, correction.who);
}

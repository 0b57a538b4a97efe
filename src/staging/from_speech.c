/* Someone speaks, so is there. */
#include <limits.h>

#include "staging/fold.h"

enum {
    SPEECHES_BEFORE_ENTERING = 3,
    SPEECHES_AFTER_A_CROWD = 12,
    LONGEST_TALK_WITHIN = 8,
    LONG_SILENCE = 15,
    SPEECHES_PER_MINOR_ONE = 30, /* a minor character has a smaller share than this */
};

/* Whoever is about to enter speaks from the wings, and so does a voice that has not come in yet. */
static bool is_still_off(const struct fold *fold, int who)
{
    struct sign sign = {SIGN_SPEAKS, {fold->beat, INT_MAX}};

    for (int i = 0; i < LONGEST_TALK_WITHIN && sign.kind == SIGN_SPEAKS; i++)
        sign = outlook_next(fold->reading, who, sign.juncture);
    if (fold->pasts[who].is_within)
        return sign.kind >= SIGN_MAY_ENTER;
    return sign.kind == SIGN_ENTERS &&
           fold_speeches_until(fold, sign.juncture.beat) <= SPEECHES_BEFORE_ENTERING;
}

/* A group is there if one of its members is. */
static bool has_member_on(const struct fold *fold, int who)
{
    for (int i = 0; fold->play->cast.items[who].is_group && i < fold->stage.count; i++)
        if (fold->play->cast.items[fold->stage.figures[i].who].group == who)
            return true;
    return false;
}

static void hear(struct fold *fold, int who, int speech)
{
    struct past *past = &fold->pasts[who];
    const bool is_within = fold->reading->beats[fold->beat].is_within;
    const bool is_of_others = fold->reading->beats[fold->beat].is_in_unison && fold->stage.count;
    const bool is_parting = past->left_in == speech + 1;

    if (!fold_is_on(fold, who) && !is_within && !is_parting && !is_of_others &&
        !has_member_on(fold, who) && !is_still_off(fold, who))
        fold_add(fold, fold_movement(fold, who, MOVE_ENTRANCE, BASIS_SPEECH));
    past->is_within |= is_within;
    past->is_dead = false;
    past->has_spoken = true;

    past->active = ++fold->clock;
    ARRAY_ADD(&fold->scratch, &fold->stirred, who);
}

/* Named in the list that opens the scene, or among "the same" there. */
static bool is_listed(const struct fold *fold, const struct figure *figure)
{
    return figure->since <= fold->reading->scenes[fold->scene].company_beat;
}

/*
 * Print leaves out many exits. Someone who enters again has left before that, and so has a minor
 * character who says a few words and is never heard of again in a long scene; unless an "Exeunt"
 * will see to it.
 */
static bool has_slipped_out(const struct fold *fold, const struct figure *figure)
{
    const struct play *play = fold->play;
    const struct sign next = fold_next_sign(fold, figure->who);
    const int general_exit = fold->reading->beats[fold->beat].next_general_exit;
    const int speech_count = play->cast.items[figure->who].speech_count;

    if (basis_is_encoded(figure->basis) || fold->pasts[figure->who].is_dead)
        return false;
    if (next.kind == SIGN_ENTERS)
        return general_exit == NONE || general_exit > next.juncture.beat;
    return next.kind == SIGN_NONE && general_exit == NONE && fold->pasts[figure->who].has_spoken &&
           !is_listed(fold, figure) && fold_speeches_left(fold) > LONG_SILENCE &&
           speech_count * SPEECHES_PER_MINOR_ONE < play->speeches.count;
}

static void assume_exits(struct fold *fold)
{
    const int count = fold->stirred.count;

    for (int i = 0; i < count; i++) {
        const struct figure *figure = stage_figure(&fold->stage, fold->stirred.items[i]);
        if (figure && has_slipped_out(fold, figure))
            fold_add(fold, fold_movement(fold, figure->who, MOVE_EXIT, BASIS_SPEECH));
    }
    fold->stirred.count = 0;
}

/* One who was only heard to speak out of a group goes when the markup sends the group off. */
static void follow_groups_off(struct fold *fold)
{
    const struct character *cast = fold->play->cast.items;
    const struct staged_beat *staged = &fold->staging->beats[fold->beat];

    for (int i = fold->stage.count - 1; fold->is_encoded && staged->movement_count && i >= 0; i--) {
        const struct figure figure = fold->stage.figures[i];
        const int group = cast[figure.who].group;
        if (figure.basis == BASIS_SPEECH && group != NONE &&
            fold->pasts[group].left_at == fold->beat + 1 && !fold_is_needed(fold, figure.who))
            fold_add(fold, fold_movement(fold, figure.who, MOVE_EXIT, BASIS_SPEECH));
    }
}

void from_speech(struct fold *fold)
{
    const struct beat *beat = &fold->play->beats.items[fold->beat];
    const struct indexes speakers = play_speakers(fold->play, beat);

    follow_groups_off(fold);
    if (beat->kind != BEAT_SPEECH || fold->reading->beats[fold->beat].is_resumed)
        return;
    if (fold->last_speech != beat->speech)
        assume_exits(fold);
    fold->last_speech = beat->speech;
    for (int i = 0; i < speakers.count; i++)
        hear(fold, speakers.items[i], beat->speech);
}

void from_speech_fill_crowd(struct fold *fold)
{
    const struct play *play = fold->play;
    const int first = fold->reading->beats[fold->beat].speeches_before;

    for (int i = first; i < min_int(first + SPEECHES_AFTER_A_CROWD, play->speeches.count); i++) {
        const struct speech *speech = &play->speeches.items[i];
        if (play->beats.items[speech->first_beat].scene != fold->scene)
            return;
        for (int n = 0; n < speech->who.count; n++) {
            const int who = speech->who.items[n];
            if (!fold_is_on(fold, who) && !fold_is_overridden(fold, who) &&
                fold_next_sign(fold, who).kind == SIGN_SPEAKS && !has_member_on(fold, who))
                fold_add(fold, fold_movement(fold, who, MOVE_ENTRANCE, BASIS_SPEECH));
        }
    }
}

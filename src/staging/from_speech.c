/* Someone speaks, so is there. */
#include <limits.h>

#include "staging/fold.h"

enum { SPEECHES_BEFORE_ENTERING = 3, SPEECHES_AFTER_A_CROWD = 80 };

/* Whoever is about to enter speaks from the wings, and so does a voice that has not come in yet. */
static bool is_still_off(const struct fold *fold, int who)
{
    const struct read_beat *beats = fold->reading->beats;
    struct sign sign = {SIGN_SPEAKS, {fold->beat, INT_MAX}};

    for (int i = 0; i < SPEECHES_BEFORE_ENTERING && sign.kind == SIGN_SPEAKS; i++)
        sign = outlook_next(fold->reading, who, sign.moment);
    if (fold->pasts[who].is_within)
        return sign.kind >= SIGN_MAY_ENTER;
    return sign.kind == SIGN_ENTERS &&
           beats[sign.moment.beat].speeches_before - beats[fold->beat].speeches_before <=
               SPEECHES_BEFORE_ENTERING;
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
    const bool is_parting = past->left_in == speech + 1;

    if (!stage_figure(&fold->stage, who) && !is_within && !is_parting &&
        !has_member_on(fold, who) && !is_still_off(fold, who))
        fold_add(fold, fold_movement(fold, who, MOVE_ENTRANCE, BASIS_SPEECH));
    past->is_within |= is_within;
    past->is_dead = false;
    past->active = ++fold->clock;
}

void from_speech(struct fold *fold)
{
    const struct beat *beat = &fold->play->beats.items[fold->beat];
    const struct indexes speakers = play_speakers(fold->play, beat);

    if (beat->kind != BEAT_SPEECH || fold->reading->beats[fold->beat].is_resumed)
        return;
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
            if (!stage_figure(&fold->stage, who) && !fold_is_overridden(fold, who) &&
                fold_next_sign(fold, who).kind == SIGN_SPEAKS && !has_member_on(fold, who))
                fold_add(fold, fold_movement(fold, who, MOVE_ENTRANCE, BASIS_SPEECH));
        }
    }
}

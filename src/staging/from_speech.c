/* Someone speaks, so is there, in any performance; unless the play has them speak from off stage.
 */
#include "staging/fold.h"

static bool is_voice(const struct fold *fold, int who)
{
    FOR_RULINGS (each, fold->inference, fold->beat)
        if (each->who == who && each->is_voice)
            return true;
    return false;
}

/* A group is there if one of its members is. */
static bool has_member_on(const struct fold *fold, int who)
{
    for (int i = 0; fold->play->cast.items[who].is_group && i < fold->stage.count; i++)
        if (fold->play->cast.items[fold->stage.figures[i].who].group == who)
            return true;
    return false;
}

/* Words after an exit within one's own speech are said in the doorway. */
static bool is_parting(const struct fold *fold, int who)
{
    const struct staging *staging = fold->staging;
    const int first_beat =
        fold->play->speeches.items[fold->play->beats.items[fold->beat].speech].first_beat;

    for (int i = staging->movements.count - 1;
         i >= 0 && staging->movements.items[i].beat >= first_beat; i--)
        if (staging->movements.items[i].who == who)
            return staging->movements.items[i].type == MOVE_EXIT &&
                   staging->movements.items[i].basis != BASIS_SCENE;
    return false;
}

/* "All" and "The crowd" are off only if the text says so: they may be those whom we see. */
static bool is_from_the_wings(const struct fold *fold, struct indexes speakers)
{
    const struct read_beat *read = &fold->reading->beats[fold->beat];

    if (!read->is_within &&
        (read->is_in_unison ||
         (speakers.count && fold->play->cast.items[speakers.items[0]].is_group)))
        return false;
    for (int i = 0; i < speakers.count; i++)
        if (fold_is_on(fold, speakers.items[i]) || has_member_on(fold, speakers.items[i]))
            return false;
    return speakers.count > 0;
}

void from_speech(struct fold *fold)
{
    const struct beat *beat = &fold->play->beats.items[fold->beat];
    const struct indexes speakers = play_speakers(fold->play, beat);
    struct staged_beat *staged = &fold->staging->beats[fold->beat];

    if (beat->kind != BEAT_SPEECH)
        return;
    if (fold->reading->beats[fold->beat].is_resumed) {
        staged->is_off = is_from_the_wings(fold, speakers);
        return;
    }
    for (int i = 0; i < speakers.count; i++) {
        const int who = speakers.items[i];
        if (!fold_is_on(fold, who) && !is_voice(fold, who) && !is_parting(fold, who) &&
            !has_member_on(fold, who))
            fold_add(fold, fold_movement(fold, who, MOVE_ENTRANCE, BASIS_SPEECH));
    }
    staged->is_off = is_from_the_wings(fold, speakers);
    FOR_RULINGS (each, fold->inference, fold->beat) {
        struct movement movement = fold_movement(fold, each->who, MOVE_ENTRANCE, BASIS_SPEECH);
        movement.grounds = &each->grounds;
        if (each->outcome == OUTCOME_ENTERS && !indexes_have(speakers, each->who) &&
            !fold_is_on(fold, each->who) && fold->written_on_in[each->who])
            fold_add(fold, movement);
    }
}

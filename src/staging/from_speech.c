/* Someone speaks, so is there. */
#include "staging/fold.h"

void from_speech(struct fold *fold)
{
    const struct beat *beat = &fold->play->beats.items[fold->beat];
    const struct indexes speakers = play_speakers(fold->play, beat);

    for (int i = 0; beat->kind == BEAT_SPEECH && i < speakers.count; i++)
        if (!stage_figure(&fold->stage, speakers.items[i]))
            fold_add(fold, fold_movement(fold, speakers.items[i], MOVE_ENTRANCE, BASIS_SPEECH));
}

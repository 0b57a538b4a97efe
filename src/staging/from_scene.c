/* A new scene clears the stage. */
#include "staging/fold.h"

void from_scene(struct fold *fold)
{
    const struct play *play = fold->play;

    if (play->scenes.items[play->beats.items[fold->beat].scene].first_beat != fold->beat)
        return;
    while (fold->stage.count)
        fold_add(fold, fold_movement(fold, fold->stage.figures[fold->stage.count - 1].who,
                                     MOVE_EXIT, BASIS_SCENE));
}

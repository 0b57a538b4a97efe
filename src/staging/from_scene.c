/* A new scene clears the stage; or, where scenes run on, sends off those who are not in it. */
#include "staging/fold.h"

static void send_off(struct fold *fold, bool keeps_company)
{
    for (int i = fold->stage.count - 1; i >= 0; i--) {
        const int who = fold->stage.figures[i].who;
        if (!keeps_company || !(fold_is_needed(fold, who) || fold->pasts[who].is_dead ||
                                fold_is_overridden(fold, who)))
            fold_add(fold, fold_movement(fold, who, MOVE_EXIT, BASIS_SCENE));
    }
}

void from_scene(struct fold *fold)
{
    const int index = fold->play->beats.items[fold->beat].scene;
    const struct read_scene *scene = &fold->reading->scenes[index];

    if (index != fold->scene) {
        fold->scene = index;
        fold->last_speech = NONE;
        if (!scene->continues)
            send_off(fold, false);
        fold->gone.count = 0;
    }
    if (scene->continues && !scene->has_same && scene->company_beat == fold->beat)
        send_off(fold, true);
}

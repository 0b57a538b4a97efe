/* A new scene clears the stage; or, where scenes run on, sends off those who are not in it. */
#include "staging/fold.h"

static void send_off(struct fold *fold, bool keeps_company)
{
    for (int i = fold->stage.count - 1; i >= 0; i--) {
        const int who = fold->stage.figures[i].who;
        const bool is_overridden = fold_is_overridden(fold, who);
        const bool has_own_exit = fold->claims[who].exit == fold->point && !is_overridden;
        const bool stays = keeps_company &&
                           (fold_is_needed(fold, who) || fold->pasts[who].is_dead || is_overridden);
        if (!stays && !has_own_exit)
            fold_add(fold, fold_movement(fold, who, MOVE_EXIT, BASIS_SCENE));
    }
}

void from_scene(struct fold *fold)
{
    const int index = fold->play->beats.items[fold->beat].scene;
    const struct read_scene *scene = &fold->reading->scenes[index];

    if (index != fold->scene) {
        fold->scene = index;
        if (!scene->continues) {
            fold->last_speech = NONE;
            /* With no directions at all, a chorus that sings in each scene has stayed. */
            send_off(fold, !fold->reading->has_directions);
            fold->gone.count = 0;
        } else if (scene->is_of_speakers) {
            send_off(fold, true);
        }
    }
    if (scene->continues && !scene->has_same && scene->company_beat == fold->beat)
        send_off(fold, true);
}

/* A new scene clears the stage; or, where scenes run on, sends off those who are not in it. */
#include "staging/fold.h"

static void send_off(struct fold *fold, int who, const struct grounds *grounds)
{
    const bool has_own_exit =
        fold->claims[who].exit == fold->point && !fold_is_overridden(fold, who);
    struct movement movement = fold_movement(fold, who, MOVE_EXIT, BASIS_SCENE);

    movement.grounds = grounds;
    if (fold_is_on(fold, who) && !has_own_exit)
        fold_add(fold, movement);
}

static bool has_ruling(const struct fold *fold, int who)
{
    FOR_RULINGS (each, fold->inference, fold->beat)
        if (each->who == who)
            return true;
    return false;
}

void from_scene(struct fold *fold)
{
    const int index = fold->play->beats.items[fold->beat].scene;
    const struct read_scene *scene = &fold->reading->scenes[index];
    const bool is_listed =
        scene->continues && !scene->has_same && scene->company_beat == fold->beat;

    for (int i = fold->stage.count - 1; (scene->run != fold->run || is_listed) && i >= 0; i--) {
        const int who = fold->stage.figures[i].who;
        if (scene->run != fold->run || (fold_is_surplus(fold, who) &&
                                        !fold_is_overridden(fold, who) && !has_ruling(fold, who)))
            send_off(fold, who, NULL);
    }
    fold->run = scene->run;
    FOR_RULINGS (each, fold->inference, fold->beat)
        if (each->is_of_scene && each->outcome == OUTCOME_LEAVES &&
            !fold_is_overridden(fold, each->who) && !fold_is_overruled(fold, each))
            send_off(fold, each->who, &each->grounds);
}

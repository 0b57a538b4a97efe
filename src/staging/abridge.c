/*
 * Takes a performance's cuts out of its staging. Of the movements in a cut, those are kept that
 * leave the stage as the text after it expects: whoever both comes and goes in it never appears.
 */
#include "staging/abridge.h"

#include "play/set_change.h"
#include "staging/fold.h"

/* One character's movements that nobody has seen yet, since all after them has been cut. */
struct unseen {
    int last; /* a chain, by `earlier`; or NONE */
    int stretch;
    bool is_assumed; /* it starts with an entrance for which cut words are the only evidence */
};

struct abridger {
    const struct staging *whole;
    struct movement *movements; /* a copy of the whole's */
    bool *is_dropped;
    int *earlier;
    struct unseen *unseen; /* for each character */
    int stretch;           /* counts the beats that are played */
};

static bool brings_on(const struct movement *movement)
{
    return movement->type != MOVE_EXIT && !movement->was_on;
}

static const struct movement *last_unseen(const struct abridger *abridger, int who)
{
    const int last = abridger->unseen[who].last;

    return last == NONE ? NULL : &abridger->movements[last];
}

static void drop_last(struct abridger *abridger, int who)
{
    struct unseen *unseen = &abridger->unseen[who];

    abridger->is_dropped[unseen->last] = true;
    unseen->last = abridger->earlier[unseen->last];
}

static bool supersedes(const struct movement *later, const struct movement *earlier)
{
    if (brings_on(earlier) || earlier->type == MOVE_EXIT)
        return false;
    if (later->type == MOVE_EXIT)
        return true;
    if (earlier->has_pose && earlier->pose == POSE_DEAD)
        return false;
    return movement_goes_somewhere(later) ||
           (later->has_pose && !movement_goes_somewhere(earlier) && !earlier->facing.is_given);
}

/* Going off and coming back is at most a cross. Returns whether anything is left of it. */
static bool make_cross(struct movement *entrance)
{
    if (entrance->route.count > 1)
        entrance->route = (struct route){entrance->route.places + entrance->route.count - 1, 1};
    entrance->type = MOVE_ON_STAGE;
    entrance->was_on = true;
    entrance->door = NULL;
    return movement_goes_somewhere(entrance) || entrance->has_pose;
}

/* Returns whether the movement is still needed. */
static bool offset_against_unseen(struct abridger *abridger, struct movement *movement)
{
    const int who = movement->who;

    while (last_unseen(abridger, who) && supersedes(movement, last_unseen(abridger, who)))
        drop_last(abridger, who);

    const struct movement *last = last_unseen(abridger, who);
    if (last && movement->type == MOVE_EXIT && brings_on(last)) {
        drop_last(abridger, who);
        return false;
    }
    if (last && brings_on(movement) && last->type == MOVE_EXIT && !movement_is_swept_off(last)) {
        drop_last(abridger, who);
        return make_cross(movement);
    }
    return true;
}

static void follow(struct abridger *abridger, int index, bool is_cut)
{
    struct movement *movement = &abridger->movements[index];
    struct unseen *unseen = &abridger->unseen[movement->who];
    const bool is_silent_exit = movement->type == MOVE_EXIT && movement->basis >= BASIS_SPEECH;

    if ((unseen->stretch != abridger->stretch && !unseen->is_assumed) ||
        !(is_cut || is_silent_exit))
        *unseen = (struct unseen){.last = NONE};
    if ((is_cut && movement->type == MOVE_EXIT && !movement->was_on) ||
        !offset_against_unseen(abridger, movement)) {
        abridger->is_dropped[index] = true;
    } else if (is_cut) {
        abridger->earlier[index] = unseen->last;
        unseen->last = index;
        unseen->stretch = abridger->stretch;
    }
    if (movement->type == MOVE_EXIT || brings_on(movement) || movement->basis != BASIS_SPEECH)
        unseen->is_assumed = is_cut && brings_on(movement) && movement->basis == BASIS_SPEECH;
}

static void choose_movements(struct abridger *abridger, const struct staging *staging)
{
    const struct play *play = staging->play;

    for (int beat = 0; beat < play->beats.count; beat++) {
        const struct staged_beat *staged = &staging->beats[beat];
        const struct indexes speakers = play_speakers(play, &play->beats.items[beat]);
        for (int i = 0; i < staged->movement_count; i++)
            follow(abridger, staged->first_movement + i, staged->is_cut);
        if (staged->is_cut || !beat_is_playable(play, beat))
            continue;
        abridger->stretch++;
        for (int i = 0; i < speakers.count; i++)
            abridger->unseen[speakers.items[i]].is_assumed = false;
    }
    /* The end of the play clears the stage too. */
    for (int who = 0; who < play->cast.count; who++) {
        const struct unseen *unseen = &abridger->unseen[who];
        if ((unseen->stretch == abridger->stretch || unseen->is_assumed) &&
            last_unseen(abridger, who))
            offset_against_unseen(abridger, &(struct movement){.who = who, .type = MOVE_EXIT});
    }
}

static void record_kept(struct fold *fold, const struct abridger *abridger)
{
    struct staging *staging = fold->staging;

    for (fold->beat = 0; fold->beat < fold->play->beats.count; fold->beat++) {
        const struct staged_beat *whole = &abridger->whole->beats[fold->beat];
        staging->beats[fold->beat].first_movement = staging->movements.count;
        staging->beats[fold->beat].movement_count = 0;
        for (int i = whole->first_movement; i < whole->first_movement + whole->movement_count; i++)
            if (!abridger->is_dropped[i])
                fold_record(fold, abridger->movements[i]);
    }
}

/* Sets the whole aside, and leaves the staging with its beats marked and no movements. */
static void start_afresh(struct staging *staging)
{
    struct arena *arena = &staging->arena;
    struct staging *whole = arena_copy(arena, staging, sizeof(*staging));

    whole->arena = (struct arena){0};
    whole->cuts = (struct cuts){0};
    staging->uncut = whole->uncut = whole;
    staging->beats =
        arena_copy(arena, whole->beats, sizeof(*whole->beats) * (size_t)staging->play->beats.count);
    for (int i = 0; i < staging->cuts.count; i++)
        for (int beat = staging->cuts.items[i].first; beat <= staging->cuts.items[i].last; beat++)
            staging->beats[beat].is_cut = true;
    staging->movements.items = NULL;
    staging->movements.count = staging->movements.capacity = 0;
    staging->checkpoints.items = NULL;
    staging->checkpoints.count = staging->checkpoints.capacity = 0;
    ARRAY_ADD(arena, &staging->checkpoints, (struct checkpoint){0});
}

void abridge(struct staging *staging)
{
    const struct play *play = staging->play;

    staging->uncut = staging;
    staging->cuts = cuts_of(&staging->arena, play, staging->options.performance);
    if (!staging->cuts.count)
        return;
    start_afresh(staging);

    const int count = staging->uncut->movements.count;
    struct fold fold = {.play = play, .staging = staging, .stage = stage_new(play)};
    struct abridger abridger = {
        .whole = staging->uncut,
        .movements = ARENA_NEW(&fold.scratch, struct movement, count),
        .is_dropped = ARENA_NEW(&fold.scratch, bool, count),
        .earlier = ARENA_NEW(&fold.scratch, int, count),
        .unseen = ARENA_NEW(&fold.scratch, struct unseen, play->cast.count),
    };
    for (int i = 0; i < count; i++)
        abridger.movements[i] = staging->uncut->movements.items[i];
    for (int who = 0; who < play->cast.count; who++)
        abridger.unseen[who].last = NONE;

    choose_movements(&abridger, staging);
    record_kept(&fold, &abridger);
    stage_free(&fold.stage);
    arena_free(&fold.scratch);
}

bool staging_skips(const struct staging *staging, int beat)
{
    return staging->beats[beat].is_cut && !staging->beats[beat].movement_count &&
           staging->play->beats.items[beat].kind != BEAT_HEADING &&
           !beat_set_change(staging->play, beat, staging->options.performance).landmark &&
           cuts_find(staging->cuts, beat)->mark != beat;
}

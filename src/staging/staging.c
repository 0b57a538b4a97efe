#include "staging/staging.h"

#include <stdlib.h>

#include "base/text.h"
#include "staging/abridge.h"
#include "staging/fold.h"

static void stage_beat(struct fold *fold)
{
    const bool may_infer = !fold->staging->options.markup_only;
    const struct scene *scene =
        &fold->play->scenes.items[fold->play->beats.items[fold->beat].scene];

    if (fold->beat == scene->first_beat)
        fold->is_written_out = scene_is_written_out(fold->play, scene);
    fold->staging->beats[fold->beat].first_movement = fold->staging->movements.count;
    fold->staging->beats[fold->beat].is_within = fold->reading->beats[fold->beat].is_within;
    if (may_infer)
        from_set(fold);
    if (!play_beat_holds(fold->play, &fold->play->beats.items[fold->beat],
                         fold->staging->options.performance))
        return;
    from_markup_survey(fold);
    if (may_infer)
        from_scene(fold);
    from_crew(fold);
    from_markup(fold);
    if (may_infer) {
        from_text(fold);
        from_speech(fold);
        from_business(fold);
        from_asides(fold);
    }
    from_markup_corrections(fold);
    from_delivery(fold);
}

struct staging *staging_new(const struct inference *inference, struct staging_options options)
{
    const struct reading *reading = inference->reading;
    const struct play *play = reading->play;
    struct staging *staging = memory_zeroed(1, sizeof(*staging));
    struct fold fold = {.play = play,
                        .reading = reading,
                        .staging = staging,
                        .stage = stage_new(play),
                        .inference = inference};

    staging->play = play;
    staging->options = options;
    staging->beats = ARENA_NEW(&staging->arena, struct staged_beat, play->beats.count);
    ARRAY_ADD(&staging->arena, &staging->checkpoints, (struct checkpoint){0});
    fold.claims = ARENA_NEW(&fold.scratch, struct claims, play->cast.count);
    fold.written_on_in = ARENA_NEW(&fold.scratch, int, play->cast.count);
    fold.latest_doubt = ARENA_NEW(&fold.scratch, int, play->cast.count);
    fold.is_blocked = ARENA_NEW(&fold.scratch, bool, play->cast.count);

    from_set_header(&fold);
    for (fold.beat = 0; fold.beat < play->beats.count; fold.beat++) {
        stage_beat(&fold);
        staging->beats[fold.beat].set = fold.set;
        if (!options.markup_only)
            doubts_follow(&fold);
    }

    stage_free(&fold.stage);
    arena_free(&fold.scratch);
    abridge(staging);
    return staging;
}

void staging_free(struct staging *staging)
{
    if (staging)
        arena_free(&staging->arena);
    free(staging);
}

static const struct checkpoint *checkpoint_before(const struct staging *staging, int movement)
{
    int low = 0;

    for (int high = staging->checkpoints.count - 1; low < high;) {
        const int middle = (low + high + 1) / 2;
        if (staging->checkpoints.items[middle].movement <= movement)
            low = middle;
        else
            high = middle - 1;
    }
    return &staging->checkpoints.items[low];
}

const struct movement *movements_from(const struct staging *staging, int beat)
{
    if (!staging->movements.count)
        return NULL;
    return staging->movements.items + (beat < staging->play->beats.count
                                           ? staging->beats[beat].first_movement
                                           : staging->movements.count);
}

void staging_replay(const struct staging *staging, int beat, struct stage *stage)
{
    const int end = beat == NONE
                        ? 0
                        : staging->beats[beat].first_movement + staging->beats[beat].movement_count;
    const struct checkpoint *checkpoint = checkpoint_before(staging, end);

    stage_set(stage, checkpoint->figures, checkpoint->count);
    for (int i = checkpoint->movement; i < end; i++)
        stage_apply(stage, &staging->movements.items[i]);
}

void staging_step(const struct staging *staging, int beat, struct stage *stage)
{
    const struct staged_beat *staged = &staging->beats[beat];

    for (int i = 0; i < staged->movement_count; i++)
        stage_apply(stage, &staging->movements.items[staged->first_movement + i]);
}

const struct stage_doubt *staging_doubt(const struct staging *staging, int beat, int who)
{
    for (int i = 0; beat != NONE && i < staging->beats[beat].doubts.count; i++) {
        const struct stage_doubt *doubt =
            &staging->doubts.items[staging->beats[beat].doubts.items[i]];
        if (doubt->who == who)
            return doubt;
    }
    return NULL;
}

static void add_new_types(struct buffer *types, const char *list)
{
    struct buffer word = {0};
    struct slice type;

    while (text_next_token(&list, " ", &type)) {
        buffer_clear(&word);
        buffer_add(&word, type.start, type.length);
        if (!text_has_word(buffer_string(types), word.data)) {
            buffer_separate(types, " ");
            buffer_add_string(types, word.data);
        }
    }
    buffer_free(&word);
}

void staging_add_types(const struct staging *staging, int beat, struct buffer *types)
{
    const struct play *play = staging->play;
    const struct beat *written = &play->beats.items[beat];

    for (int i = 0; i < written->direction_count; i++)
        add_new_types(types, play->directions.items[written->first_direction + i].types);
    if (staging->beats[beat].says_entrance)
        add_new_types(types, "entrance");
    if (staging->beats[beat].says_exit)
        add_new_types(types, "exit");
}

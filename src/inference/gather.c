#include "inference/gather.h"

struct survey survey_new(struct arena *arena, const struct reading *reading)
{
    const struct outlook *outlook = outlook_new(arena, reading);

    return (struct survey){.arena = arena,
                           .play = reading->play,
                           .reading = reading,
                           .outlook = outlook,
                           .customs = customs_of(reading, outlook),
                           .trails = ARENA_NEW(arena, struct trail, reading->play->cast.count)};
}

static void clear_stage(struct survey *survey)
{
    for (int i = 0; i < survey->company.count; i++) {
        struct trail *trail = &survey->trails[survey->company.items[i]];
        *trail = (struct trail){.sign = trail->sign};
    }
    survey->company.count = survey->evidence.occasions.count = 0;
    survey->circle.count = survey->lingerers.count = 0;
    survey->last_words = survey->words_before = survey->leave_taking.speech = NONE;
    survey->entrance_at = survey->voices_at = survey->crowd_at = NONE;
}

/* Whoever will be heard of in a scene may be there before that. */
static void enrol_stretch(struct survey *survey)
{
    const struct read_scene *scenes = survey->reading->scenes;
    const int end = scenes[survey->scene].stretch_end;

    if (survey->scene && scenes[survey->scene - 1].stretch_end == end)
        return;
    for (int i = survey->outlook->firsts[survey->beat]; i < survey->outlook->firsts[end]; i++) {
        survey_enrol(survey, survey->outlook->people.items[i]);
        survey->trails[survey->outlook->people.items[i]].quiet_until = 0;
    }
}

/* A reader who finds someone on stage speaks for that scene, and not for all that it runs on into.
 */
static void let_corrections_lapse(struct survey *survey)
{
    for (int i = 0; i < survey->corrected.count; i++) {
        struct trail *trail = &survey->trails[survey->corrected.items[i]];
        if (trail->is_corrected && trail->is_vouched_for)
            trail->is_corrected = trail->is_vouched_for = false;
    }
    survey->corrected.count = 0;
}

static void gather_beat(struct survey *survey)
{
    const struct beat *beat = &survey->play->beats.items[survey->beat];
    const struct read_beat *read = &survey->reading->beats[survey->beat];
    const bool is_spoken = beat->kind == BEAT_SPEECH && !read->is_resumed;
    const int first_occasion = survey->evidence.occasions.count;

    circle_follow(survey);
    survey->clause = BEFORE_CLAUSES;
    if (!read->is_aside)
        in_leave_taking(survey);
    in_markup(survey);
    if (!read->is_aside)
        in_directions(survey);
    survey->clause = AFTER_CLAUSES - 1;
    in_scenes(survey);
    if (is_spoken) {
        in_silences(survey);
        in_speeches(survey);
    }
    survey->clause = AFTER_CLAUSES;
    in_corrections(survey, first_occasion);
}

bool survey_gather(struct survey *survey)
{
    const struct play *play = survey->play;

    if (survey->scene == play->scenes.count)
        return false;
    clear_stage(survey);

    int last = survey->scene;
    while (last + 1 < play->scenes.count && survey->reading->scenes[last + 1].continues)
        last++;
    survey->last_speech =
        survey->reading->beats[survey->reading->scenes[last].stretch_end - 1].speeches_before;
    for (; survey->scene <= last; survey->scene++) {
        const struct scene *scene = &play->scenes.items[survey->scene];
        survey->beat = scene->first_beat;
        let_corrections_lapse(survey);
        enrol_stretch(survey);
        for (; survey->beat < scene->first_beat + scene->beat_count; survey->beat++)
            gather_beat(survey);
    }
    survey->evidence.end_beat = survey->beat;
    return true;
}

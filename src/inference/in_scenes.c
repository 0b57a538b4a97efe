/* A new scene on a stage that is not cleared: what becomes of those whom it does not name. */
#include "inference/survey.h"

static bool list_has_others(const struct read_beat *read)
{
    for (int i = 0; i < read->clause_count; i++)
        if (clause_has_crowd(&read->clauses[i]) || read->clauses[i].has_stranger)
            return true;
    return false;
}

static enum clue kind_of_scene(const struct survey *survey)
{
    const struct read_scene *scene = &survey->reading->scenes[survey->scene];

    if (scene->has_same)
        return CLUE_AMONG_THE_SAME;
    if (scene->has_new_place)
        return CLUE_NEW_PLACE;
    if (scene->has_roll)
        return CLUE_UNLISTED;
    if (!survey->reading->has_directions)
        return CLUE_NEW_PART;
    if (scene->is_of_speakers)
        return CLUE_SCENE_OF_SPEAKERS;
    if (scene->has_move)
        return CLUE_SCENE_OPENS_WITH_MOVE;
    return scene->company_beat == NONE ? CLUE_SCENE_RUNS_ON : CLUE_UNNAMED_AT_OPENING;
}

static bool excludes(enum clue kind)
{
    return kind == CLUE_UNLISTED || kind == CLUE_SCENE_OF_SPEAKERS || kind == CLUE_NEW_PLACE;
}

static void go_unnamed(struct survey *survey, int who, enum clue kind, bool is_new_company)
{
    const struct read_scene *scene = &survey->reading->scenes[survey->scene];
    const struct trail *trail = &survey->trails[who];
    const struct sign next = survey_next_sign(survey, who);
    const bool is_in_scene =
        next.kind && survey->play->beats.items[next.juncture.beat].scene == survey->scene;

    if (is_in_scene && survey->reading->beats[next.juncture.beat].is_opening &&
        sign_shows_presence(next))
        return;
    survey_open(survey, who, kind,
                survey_unprinted_outcomes(survey, who) |
                    (excludes(kind) && trail->is_vouched_for ? MAY_LEAVE : 0));
    survey_note_if(survey,
                   kind == CLUE_UNLISTED && list_has_others(&survey->reading->beats[survey->beat]),
                   CLUE_LIST_IS_OPEN);
    survey_note_prospect(survey, CLUE_UNSAID_THEN_NEEDED);
    survey_note_if(survey, is_in_scene && sign_shows_presence(next), CLUE_SPEAKS_IN_SCENE);
    survey_note_if(survey, scene->has_setting && kind != CLUE_NEW_PLACE, CLUE_SCENE_HAS_SETTING);
    survey_note_if(survey, is_new_company, CLUE_SCENE_HAS_NEW_SPEAKERS);
    survey_note_if(survey, trail->spoke && trail->spoke == survey->speeches,
                   CLUE_SPOKE_LAST_IN_SCENE);
    survey_note_if(survey, survey_is_extra(survey, who), CLUE_EXTRA_AT_NEW_SCENE);
    if (excludes(kind) && !sign_shows_presence(next))
        survey_see_off(survey, who);
}

/* Some editions list the company afresh at each entrance or exit, and start no new scene. */
static bool is_roll_midway(const struct survey *survey, const struct read_beat *read)
{
    const struct clause *last = read->clause_count ? &read->clauses[read->clause_count - 1] : NULL;
    bool has_old_hand = false;

    if (!last || read->is_opening || read->leads_speech || !last->is_list || last->action ||
        last->is_later || last->unknown_count || last->mention_count < 2)
        return false;
    for (int i = 0; i < last->mention_count; i++) {
        const struct mention *mention = &last->mentions[i];
        if (mention->referent != REFERENT_NAME || mention->role != ROLE_SUBJECT ||
            mention->route.count)
            return false;
        has_old_hand |=
            mention->candidate_count && survey->trails[mention->candidates[0].who].lines;
    }
    return has_old_hand || survey->customs.entrances == PRINTS_NONE ||
           survey->customs.exits == PRINTS_NONE;
}

void in_scenes(struct survey *survey)
{
    const struct read_scene *scene = &survey->reading->scenes[survey->scene];
    const struct read_beat *read = &survey->reading->beats[survey->beat];
    const int first_beat =
        reading_scene_edge(survey->reading, &survey->play->scenes.items[survey->scene], 1);
    const bool is_new_place = read->is_new_place && !read->is_opening && !read->is_aside;
    const bool is_midway = is_new_place || is_roll_midway(survey, read);

    if (!is_midway &&
        (!scene->continues ||
         survey->beat != (scene->company_beat == NONE ? first_beat : scene->company_beat)))
        return;
    const enum clue kind = is_new_place ? CLUE_NEW_PLACE
                           : is_midway  ? CLUE_UNLISTED_MIDWAY
                                        : kind_of_scene(survey);
    const bool is_new_company = survey_company_changes(survey);
    if (excludes(kind))
        circle_widen(survey);
    for (int i = survey->circle.count - 1; i >= 0; i--) {
        const int who = survey->circle.items[i];
        const struct trail *trail = &survey->trails[who];
        if (trail->named_at <= (is_midway ? survey->beat : first_beat) &&
            (trail->was_seen || survey_needs(survey, who)))
            go_unnamed(survey, who, kind, is_new_company);
    }
}

/* What the markup says is so. */
#include "inference/survey.h"
#include "play/credit.h"
#include "reading/point.h"

static struct occasion *obey(struct survey *survey, int who, bool is_on)
{
    struct occasion *occasion = survey_open(survey, who, CLUE_ACTS, 0);
    struct trail *trail = &survey->trails[who];

    occasion->clue_count = 0;
    occasion->outcomes = is_on ? MUST_BE_ON : MUST_BE_OFF;
    occasion->is_encoded = true;
    if (is_on)
        survey_see_on(survey, who);
    else
        survey_see_off(survey, who);
    trail->is_vouched_for = is_on;
    trail->is_barred = !is_on;
    trail->is_corrected = false;
    return occasion;
}

static void obey_moves(struct survey *survey, bool corrections)
{
    const struct beat *beat = &survey->play->beats.items[survey->beat];

    for (int m = beat->first_move; m < beat->first_move + beat->move_count; m++) {
        const struct move *move = &survey->play->moves.items[m];
        if (!move_has_effect(move, AS_WRITTEN) || move_is_correction(move) != corrections)
            continue;
        for (int i = 0; i < move->who.count; i++) {
            const int who = move->who.items[i];
            obey(survey, who, move->type != MOVE_EXIT)->is_correction = corrections;
            survey->trails[who].is_corrected = corrections;
            survey_see(survey, who);
            if (corrections)
                ARRAY_ADD(survey->arena, &survey->corrected, who);
        }
    }
}

/* Those who spoke as members of a group go with it. */
static void offer_members(struct survey *survey, int group)
{
    for (int i = 0; i < survey->company.count; i++) {
        const int who = survey->company.items[i];
        const struct trail *trail = &survey->trails[who];
        if (survey->play->cast.items[who].group == group && trail->seems_on &&
            !trail->is_vouched_for) {
            survey_open(survey, who, CLUE_EXITS, MAY_LEAVE);
            survey_note_prospect(survey, CLUE_GOING_THEN_NEEDED);
        }
    }
}

void in_markup(struct survey *survey)
{
    const struct beat *beat = &survey->play->beats.items[survey->beat];

    if (!play_beat_holds(survey->play, beat, AS_WRITTEN))
        return;
    obey_moves(survey, false);
    for (int d = beat->first_direction; d < beat->first_direction + beat->direction_count; d++) {
        const struct direction *direction = &survey->play->directions.items[d];
        const enum move_type type = direction_move_type(direction);
        for (int i = 0; type != MOVE_OTHER && !direction->has_perf && i < direction->who.count; i++)
            obey(survey, direction->who.items[i], type != MOVE_EXIT);
        for (int i = 0; type == MOVE_EXIT && !direction->has_perf && i < direction->who.count; i++)
            offer_members(survey, direction->who.items[i]);
    }
}

static bool was_just_corrected(const struct survey *survey, int who)
{
    const struct play *play = survey->play;

    for (int i = survey->beat - 1; i >= 0 && survey->reading->beats[i].is_aside; i--) {
        const struct beat *beat = &play->beats.items[i];
        if (beat->kind == BEAT_MOVE && beat->scene == survey->scene &&
            move_is_correction(&play->moves.items[beat->first_move]) &&
            indexes_have(play->moves.items[beat->first_move].who, who))
            return true;
    }
    return false;
}

/* One that stands before spoken words is about the stage during them, so they cannot undo it. */
static void uphold_corrections(struct survey *survey, int first_occasion)
{
    for (int i = first_occasion; i < survey->evidence.occasions.count; i++) {
        struct occasion *occasion = &survey->evidence.occasions.items[i];
        if (was_just_corrected(survey, occasion->who))
            occasion->outcomes = MAY_STAY;
    }
}

void in_corrections(struct survey *survey, int first_occasion)
{
    if (survey->play->beats.items[survey->beat].kind == BEAT_SPEECH)
        uphold_corrections(survey, first_occasion);
    if (play_beat_holds(survey->play, &survey->play->beats.items[survey->beat], AS_WRITTEN))
        obey_moves(survey, true);
}

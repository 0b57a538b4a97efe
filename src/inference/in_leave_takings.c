/* An exit that is printed before or within a speech takes place when the speech is over. */
#include "inference/survey.h"
#include "reading/point.h"

/* "ADA (going out). Goodbye.", where the scene goes on. */
bool leaves_after_speaking(struct survey *survey, const struct clause *clause, int who)
{
    const struct play *play = survey->play;
    const struct beat *beat = &play->beats.items[survey->beat];
    const struct sign next = survey_next_sign(survey, who);

    return clause_is_leaving(clause) &&
           (clause->action == ACTION_EXIT || survey->trails[who].seems_on) &&
           survey->reading->beats[survey->beat].leads_speech && next.kind == SIGN_SPEAKS &&
           play->beats.items[next.juncture.beat].speech == beat->speech &&
           survey_next_speakers(survey, survey->speeches <= beat->speech).count &&
           !point_around(survey->reading, AS_WRITTEN, survey->beat).is_encoded;
}

void in_leave_taking(struct survey *survey)
{
    const struct leave_taking leaving = survey->leave_taking;

    if (leaving.speech == NONE || leaving.speech == survey->play->beats.items[survey->beat].speech)
        return;
    survey->leave_taking.speech = NONE;
    if (!survey->trails[leaving.who].seems_on)
        return;

    const bool is_sure = leaving.clause && leaving.clause->action == ACTION_EXIT &&
                         leaving.clause->confidence == CONFIDENCE_SURE;
    struct occasion *occasion = survey_open(survey, leaving.who,
                                            !leaving.clause ? CLUE_EXITS_IN_BRACKETS
                                            : is_sure       ? CLUE_EXITS_SPEAKING
                                                            : CLUE_GOES_SPEAKING,
                                            MAY_LEAVE);
    occasion->printed = MAY_LEAVE;
    occasion->mention = leaving.mention;
    survey_note_prospect(survey, CLUE_GOING_THEN_NEEDED);
    if (is_sure && !survey_needs_soon(survey, leaving.who))
        survey_see_off(survey, leaving.who);
}

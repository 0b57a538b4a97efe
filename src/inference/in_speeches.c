/* Whoever speaks is nearly always there. */
#include "inference/survey.h"

enum { LONGEST_CALL = 200 }; /* in bytes */
/* In speeches. */
enum { JUST_BEFORE = 3, SOON_AFTER = 3, LONGEST_TALK_WITHIN = 8 };

/* Looks past a few more speeches of theirs, for an entrance that nobody could make who was on. */
static void note_coming_entrance(struct survey *survey, int who)
{
    struct sign sign = {SIGN_SPEAKS, {survey->beat, AFTER_CLAUSES}};
    int passed = survey->trails[who].sign;

    for (int i = 0;
         i < LONGEST_TALK_WITHIN && (sign.kind == SIGN_SPEAKS || sign.kind == SIGN_WITHIN); i++)
        sign = outlook_next(survey->outlook, who, sign.juncture, &passed);
    if (sign.kind != SIGN_ENTERS && sign.kind != SIGN_MAY_ENTER)
        return;
    if (survey->trails[who].is_within)
        survey_note(survey, CLUE_SPEAKS_UNTIL_ENTERING);
    else
        survey_note(survey,
                    sign.kind == SIGN_ENTERS && survey_speeches_until(survey, sign) <= JUST_BEFORE
                        ? CLUE_SPEAKS_BEFORE_ENTERING
                        : CLUE_SPEAKS_THEN_ENTERS);
}

static void note_unannounced(struct survey *survey, int who)
{
    const struct read_beat *read = &survey->reading->beats[survey->beat];
    const struct trail *trail = &survey->trails[who];
    const uint64_t before =
        survey->last_words == NONE ? 0 : survey->reading->beats[survey->last_words].talk.closing;

    survey_note_if(survey, trail->is_within, CLUE_SPEAKS_STILL_WITHIN);
    survey_note_if(
        survey,
        (survey->voices_at != NONE && survey->speeches - survey->voices_at <= SOON_AFTER) ||
            read->may_be_within,
        CLUE_SPEAKS_AMID_VOICES);
    survey_note_if(survey, trail->left_at && survey->speeches - trail->seen <= SOON_AFTER,
                   CLUE_SPEAKS_AFTER_LEAVING);
    survey_note_if(survey, !read->speeches_in_run, CLUE_SPEAKS_FIRST);
    survey_note_if(survey, read->talk.length > LONGEST_CALL, CLUE_SPEAKS_AT_LENGTH);
    survey_note_if(survey, before & (HINT(ARRIVAL) | HINT(SUMMONS) | HINT(GREETING)),
                   CLUE_SPEAKS_AS_EXPECTED);
    survey_note_if(survey, read->talk.opening & HINT(GREETING), CLUE_SPEAKS_A_GREETING);
    survey_note_if(survey, survey->entrance_at == survey->speeches - 1,
                   CLUE_SPEAKS_AFTER_OTHERS_ENTER);
    note_coming_entrance(survey, who);
    survey_note_customs(survey);
}

/* Without some hint to the contrary, a speaker is simply there. */
static bool may_be_a_voice(const struct occasion *occasion)
{
    for (int i = 0; i < occasion->clue_count; i++)
        if (occasion->clues[i] > CLUE_SPEAKS && occasion->clues[i] <= CLUE_SPEAKS_IN_CHORUS)
            return true;
    return false;
}

static bool left_in_this_speech(const struct survey *survey, int who)
{
    const struct beat *beats = survey->play->beats.items;
    const struct trail *trail = &survey->trails[who];

    return trail->going_in == beats[survey->beat].speech + 1 ||
           (!trail->seems_on && trail->left_at &&
            beats[trail->left_at - 1].speech == beats[survey->beat].speech);
}

static void hear(struct survey *survey, int who, int speaker_count)
{
    const struct read_beat *read = &survey->reading->beats[survey->beat];
    struct trail *trail = &survey->trails[who];
    /* A reader who says that someone has gone, just as they speak, means a voice from off. */
    const bool is_ruled_off =
        trail->is_barred && trail->is_corrected && trail->seen >= survey->speeches - 1;
    const bool is_within = (read->is_within || is_ruled_off) && !trail->is_vouched_for;

    if (is_within) {
        struct occasion *occasion = survey_open(survey, who, CLUE_SPEAKS_WITHIN, MAY_LEAVE);
        if (!trail->seems_on)
            occasion->outcomes = MUST_BE_OFF;
        survey_see_off(survey, who);
    } else if (left_in_this_speech(survey, who)) {
        survey_open(survey, who, CLUE_SPEAKS_GOING_OUT, 0);
    } else {
        struct occasion *occasion = survey_open(
            survey, who, read->is_in_unison ? CLUE_SPEAKS_IN_UNISON : CLUE_SPEAKS, MAY_ENTER);
        survey_note_if(survey, speaker_count > 1, CLUE_SPEAKS_IN_CHORUS);
        survey_note_if(survey, read->is_from_a_room, CLUE_SPEAKS_FROM_A_ROOM);
        if (!trail->seems_on) {
            const bool stays_within =
                trail->is_within && !sign_shows_presence(survey_next_sign(survey, who));
            note_unannounced(survey, who);
            if (!stays_within && !read->is_in_unison)
                survey_see_on(survey, who);
        }
        if (!may_be_a_voice(occasion))
            occasion->outcomes = MUST_BE_ON;
    }
    survey_see(survey, who);
    trail->is_within |= is_within;
    trail->is_dead = false;
    if (trail->is_corrected)
        trail->is_vouched_for = trail->is_barred = trail->is_corrected = false;
    trail->lines += trail->spoke != survey->speeches;
    trail->spoke = survey->speeches;
    trail->active = ++survey->clock;
}

void in_speeches(struct survey *survey)
{
    const struct beat *beat = &survey->play->beats.items[survey->beat];
    const struct indexes speakers = play_speakers(survey->play, beat);

    survey->clause = AFTER_CLAUSES;
    if (survey->last_words != NONE &&
        survey->play->beats.items[survey->last_words].speech != beat->speech) {
        survey->words_before = survey->last_words;
    }
    survey->speeches = survey->reading->beats[survey->beat].speeches_before;
    for (int i = 0; i < speakers.count; i++)
        hear(survey, speakers.items[i], speakers.count);
    if (speakers.count && survey->reading->beats[survey->beat].talk.ends_with_exit)
        survey->leave_taking =
            (struct leave_taking){.speech = beat->speech, .who = speakers.items[0]};
    survey->last_words = survey->beat;
}

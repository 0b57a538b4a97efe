#include "inference/survey.h"

/* In speeches. */
enum { SOON = 5, LATE = 20, NEW_COMPANY = 3 };
/* Of a play's speeches, in thousandths. */
enum { MINOR_SHARE = 25, MAJOR_SHARE = 120 };

void survey_enrol(struct survey *survey, int who)
{
    if (!survey->trails[who].is_in_company)
        ARRAY_ADD(survey->arena, &survey->company, who);
    survey->trails[who].is_in_company = true;
    circle_admit(survey, who);
}

static struct occasion *at_hand(struct survey *survey)
{
    return &survey->evidence.occasions.items[survey->evidence.occasions.count - 1];
}

struct occasion *survey_open(struct survey *survey, int who, enum clue clue, unsigned outcomes)
{
    survey_enrol(survey, who);
    ARRAY_ADD(survey->arena, &survey->evidence.occasions,
              (struct occasion){.who = who,
                                .beat = survey->beat,
                                .clause = (int16_t)survey->clause,
                                .outcomes = (uint8_t)(outcomes | MAY_STAY),
                                .clue_count = 1,
                                .clues = {(uint16_t)clue}});
    return at_hand(survey);
}

void survey_note(struct survey *survey, enum clue clue)
{
    occasion_note(at_hand(survey), clue);
}

void survey_note_if(struct survey *survey, bool holds, enum clue clue)
{
    if (holds)
        survey_note(survey, clue);
}

void survey_note_prospect(struct survey *survey, enum clue family)
{
    const struct sign next = survey_next_sign(survey, at_hand(survey)->who);

    if (sign_shows_presence(next) && survey_speeches_until(survey, next) > LATE)
        survey_note(survey, family + PROSPECT_NEEDED_LATE);
    else if (sign_shows_presence(next))
        survey_note_if(survey, survey_speeches_until(survey, next) <= SOON,
                       family + PROSPECT_NEEDED);
    else if (next.kind != SIGN_NONE)
        survey_note(survey, family + PROSPECT_ENTERS);
    else
        survey_note_if(survey, survey_speeches_left(survey) > SOON, family + PROSPECT_SILENT);
}

void survey_note_part(struct survey *survey)
{
    const int who = at_hand(survey)->who;
    const int share = 1000 * survey->play->cast.items[who].speech_count /
                      max_int(1, survey->play->speeches.count);

    survey_note_if(survey, survey->reading->characters[who].is_nameless, CLUE_NAMELESS);
    survey_note_if(survey, share < MINOR_SHARE, CLUE_MINOR);
    survey_note_if(survey, share > MAJOR_SHARE, CLUE_MAJOR);
}

void survey_note_customs(struct survey *survey)
{
    const struct customs customs = survey->customs;

    survey_note_part(survey);
    survey_note_if(survey, survey->reading->scenes[survey->scene].has_roll, CLUE_SCENE_IS_LISTED);
    if (customs.exits != PRINTS_MOST)
        survey_note(survey, customs.exits == PRINTS_ALL ? CLUE_ALL_EXITS_PRINTED
                            : customs.exits             ? CLUE_FEW_EXITS_PRINTED
                                                        : CLUE_NO_EXITS_PRINTED);
    if (customs.entrances != PRINTS_MOST)
        survey_note(survey, customs.entrances == PRINTS_ALL ? CLUE_ALL_ENTRANCES_PRINTED
                            : customs.entrances             ? CLUE_FEW_ENTRANCES_PRINTED
                                                            : CLUE_NO_ENTRANCES_PRINTED);
}

unsigned survey_unprinted_outcomes(const struct survey *survey, int who)
{
    const struct trail *trail = &survey->trails[who];

    if (trail->is_dead || trail->is_vouched_for || trail->is_barred)
        return 0;
    /* With no more to be said before the stage is cleared, it makes no difference. */
    if (survey->speeches == survey->last_speech &&
        survey->play->beats.items[survey->beat].kind != BEAT_SPEECH)
        return 0;
    return MAY_ENTER | (trail->was_seen ? MAY_LEAVE : 0);
}

void survey_see(struct survey *survey, int who)
{
    survey->trails[who].was_seen = survey->trails[who].may_linger = true;
    survey->trails[who].seen = survey->speeches;
    survey->trails[who].quiet_until = 0;
}

void survey_see_on(struct survey *survey, int who)
{
    struct trail *trail = &survey->trails[who];

    survey_see(survey, who);
    if (trail->seems_on)
        return;
    trail->seems_on = true;
    trail->is_dead = trail->is_within = trail->is_barred = false;
    trail->came_late = !survey->reading->beats[survey->beat].is_opening;
    trail->came_at = survey->beat + 1;
    trail->lines = 0;
    trail->active = ++survey->clock;
}

void survey_see_off(struct survey *survey, int who)
{
    struct trail *trail = &survey->trails[who];

    if (trail->seems_on)
        trail->left_at = survey->beat + 1;
    trail->seems_on = trail->is_vouched_for = false;
}

struct sign survey_next_sign(struct survey *survey, int who)
{
    return outlook_next(survey->outlook, who, (struct juncture){survey->beat, survey->clause},
                        &survey->trails[who].sign);
}

bool survey_needs(struct survey *survey, int who)
{
    return sign_shows_presence(survey_next_sign(survey, who));
}

bool survey_needs_soon(struct survey *survey, int who)
{
    const struct sign next = survey_next_sign(survey, who);

    return sign_shows_presence(next) && survey_speeches_until(survey, next) <= LONG_ABSENCE;
}

int survey_speeches_until(const struct survey *survey, struct sign sign)
{
    return survey->reading->beats[sign.juncture.beat].speeches_before - survey->speeches;
}

int survey_speeches_left(const struct survey *survey)
{
    const struct reading *reading = survey->reading;

    return reading->beats[reading->scenes[survey->scene].stretch_end - 1].speeches_before -
           survey->speeches;
}

struct indexes survey_next_speakers(const struct survey *survey, int skipped)
{
    const struct play *play = survey->play;
    const int next = survey->speeches + skipped;
    const bool is_in_scene =
        next < play->speeches.count &&
        play->beats.items[play->speeches.items[next].first_beat].scene == survey->scene;

    return play_speakers_of(play, is_in_scene ? next : NONE);
}

bool survey_company_changes(const struct survey *survey)
{
    for (int skipped = 0; skipped < NEW_COMPANY; skipped++) {
        const struct indexes speakers = survey_next_speakers(survey, skipped);
        for (int i = 0; i < speakers.count; i++) {
            const struct trail *trail = &survey->trails[speakers.items[i]];
            if (trail->seems_on && (trail->lines || trail->came_at <= survey->last_words))
                return false;
        }
    }
    return true;
}

bool survey_is_extra(const struct survey *survey, int who)
{
    const struct character *character = &survey->play->cast.items[who];

    return character->is_group || character->group != NONE ||
           character->origin == CHARACTER_WALK_ON || survey->reading->characters[who].is_nameless;
}

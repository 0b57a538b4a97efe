#include "inference/circumstances.h"

#include "base/text.h"

enum { MANY_WORDS = 4, LONG_DESCRIPTION = 150 };

static void note_pointer(struct survey *survey, const struct verb *verb,
                         const struct mention *mention, enum pointer pointer)
{
    const int shift = verb_is_motion(verb) ? 0 : CLUE_STILL_BY_NAME - CLUE_BY_NAME;

    survey_note(survey, (enum clue)(CLUE_BY_NAME + shift + (int)pointer));
    survey_note_if(survey, mention->role == ROLE_COMPANION, (enum clue)(CLUE_AS_COMPANION + shift));
    survey_note_if(survey, mention->role == ROLE_LOOSE, (enum clue)(CLUE_LOOSELY + shift));
}

/* The more of a clause is understood, the likelier that it is understood rightly. */
static void note_plainness(struct survey *survey, const struct clause *clause,
                           const struct verb *verb)
{
    if (!clause->unknown_count)
        survey_note(survey,
                    verb_is_motion(verb) ? CLUE_MOVES_IN_PLAIN_WORDS : CLUE_NAMED_IN_PLAIN_WORDS);
    else if (clause->unknown_count >= MANY_WORDS)
        survey_note(survey,
                    verb_is_motion(verb) ? CLUE_MOVES_AMID_MANY_WORDS : CLUE_NAMED_AMID_MANY_WORDS);
}

static void note_position(struct survey *survey, const struct verb *verb, int who)
{
    const struct beat *beat = &survey->play->beats.items[survey->beat];
    const struct read_beat *read = &survey->reading->beats[survey->beat];
    const struct sign next = survey_next_sign(survey, who);
    const bool goes_on = next.kind == SIGN_SPEAKS && beat->speech != NONE &&
                         survey->play->beats.items[next.juncture.beat].speech == beat->speech;

    if (read->is_opening) {
        const bool is_described = text_width(beat->text) > LONG_DESCRIPTION;
        survey_note(survey,
                    is_described && !verb_is_motion(verb) ? CLUE_IN_SETTING : CLUE_OPENS_SCENE);
        survey_note_if(survey, survey->reading->scenes[survey->scene].lists_latecomers,
                       CLUE_IN_ACT_LIST);
        survey_note_if(survey,
                       read->is_roll && survey_speeches_left(survey) > LONG_SCENE &&
                           survey_speeches_until(survey, next) > LONG_ABSENCE,
                       CLUE_IN_LONG_SCENE);
    } else if (goes_on) {
        survey_note(survey, read->leads_speech ? CLUE_BEFORE_OWN_WORDS : CLUE_AMID_OWN_WORDS);
    } else if (survey->trails[who].spoke == survey->speeches) {
        survey_note(survey, CLUE_AFTER_OWN_WORDS);
    }
}

static void note_way(struct survey *survey, const struct clause *clause,
                     const struct mention *mention)
{
    const uint64_t leave_taking = HINT(PARTING) | HINT(FAREWELL) | HINT(DISMISSAL) | HINT(ONWARD);

    survey_note_if(survey, clause->meanings & MEANS(DOORWAY), CLUE_BY_A_DOOR);
    survey_note_if(survey, clause->meanings & MEANS(ROOM),
                   clause->meanings & MEANS(FROM) ? CLUE_FROM_A_ROOM : CLUE_TO_A_ROOM);
    survey_note_if(survey, mention->route.count, CLUE_BY_A_SIDE);
    survey_note_if(survey,
                   clause->meanings &
                       (MEANS(TO) | MEANS(TOWARD) | MEANS(UP) | MEANS(DOWN) | MEANS(FRONT)),
                   CLUE_TO_A_GOAL);
    survey_note_if(survey, clause->is_going, CLUE_BY_GOING);
    survey_note_if(survey,
                   survey->last_words != NONE &&
                       (survey->reading->beats[survey->last_words].talk.closing & leave_taking),
                   CLUE_WITH_PARTING_WORDS);
}

void circumstances_of_person(struct survey *survey, const struct clause *clause,
                             const struct mention *mention, const struct verb *verb,
                             struct person person)
{
    note_pointer(survey, verb, mention, person.pointer);
    survey_note_prospect(survey, verb->prospects);
    note_position(survey, verb, person.who);
    if (mention_takes_part(mention))
        note_plainness(survey, clause, verb);
    survey_note_if(survey,
                   person.pointer == BY_RIVAL_NAME &&
                       survey_needs(survey, survey->people.items[survey->people.count - 1].who),
                   CLUE_RIVAL_IS_NEEDED);
    if (mention_takes_part(mention) && (verb->outcomes & MAY_LEAVE))
        note_way(survey, clause, mention);
    if (!verb_is_motion(verb) && !survey->reading->beats[survey->beat].is_opening)
        survey_note_customs(survey);
}

static bool may_go_along(const struct occasion *occasion)
{
    return occasion->is_subject && (occasion->outcomes & MAY_LEAVE);
}

static bool enters_later(struct survey *survey, int who)
{
    const enum sign_kind next = survey_next_sign(survey, who).kind;

    return next == SIGN_ENTERS || next == SIGN_MAY_ENTER;
}

/* "Ada and Ben go down": what becomes of one of them tells of the other. */
static void note_fellows(struct survey *survey, int first, bool (*holds)(struct survey *, int who),
                         enum clue clue)
{
    struct occasion *occasions = survey->evidence.occasions.items;
    int count = 0;

    for (int i = first; i < survey->evidence.occasions.count; i++)
        count += may_go_along(&occasions[i]) && holds(survey, occasions[i].who);
    for (int i = first; i < survey->evidence.occasions.count; i++)
        if (may_go_along(&occasions[i]) && count > holds(survey, occasions[i].who))
            occasion_note(&occasions[i], clue);
}

void circumstances_of_clause(struct survey *survey, int first)
{
    note_fellows(survey, first, survey_needs_soon, CLUE_FELLOW_IS_NEEDED);
    note_fellows(survey, first, enters_later, CLUE_FELLOW_RETURNS);
}

/* Whether one of the next to speak has not been seen to come. */
static bool stranger_speaks(const struct survey *survey)
{
    for (int skipped = 0; skipped < 2; skipped++) {
        const struct indexes speakers = survey_next_speakers(survey, skipped);
        if (speakers.count == 1 && !survey->trails[speakers.items[0]].seems_on)
            return true;
    }
    return false;
}

/* A cast may have one person twice, by title and by name: the one enters, and the other speaks. */
void circumstances_of_direction(struct survey *survey, int first)
{
    if (!stranger_speaks(survey))
        return;
    for (int i = first; i < survey->evidence.occasions.count; i++) {
        struct occasion *occasion = &survey->evidence.occasions.items[i];
        if (occasion->mention && (occasion->printed & MAY_ENTER) &&
            survey->trails[occasion->who].came_at == survey->beat + 1 &&
            !survey_needs(survey, occasion->who))
            occasion_note(occasion, CLUE_ANOTHER_SPEAKS_INSTEAD);
    }
}

/* The words of directions, as evidence about those whom they pick out. */
#include "base/text.h"
#include "inference/circumstances.h"
#include "reading/point.h"

/* An editor who brought someone on or names them here, and calls this business or a dumb show,
 * meant no exit. */
static bool contradicts_editor(const struct survey *survey, int who)
{
    const struct beat *beat = &survey->play->beats.items[survey->beat];

    if (!beat->direction_count)
        return false;
    const struct direction *direction = &survey->play->directions.items[beat->first_direction];
    const char *types = direction->types;
    return (survey->trails[who].is_vouched_for || indexes_have(direction->who, who)) && *types &&
           !text_has_word(types, "entrance") && !text_has_word(types, "exit") &&
           !text_has_word(types, "mixed");
}

/* Takes the words at their face value, unless what follows plainly disagrees. */
static void form_impression(struct survey *survey, const struct clause *clause,
                            const struct mention *mention, const struct verb *verb,
                            struct person person)
{
    struct trail *trail = &survey->trails[person.who];
    const bool is_plain = mention_takes_part(mention) && person.pointer != BY_RIVAL_NAME;
    const bool is_sure =
        is_plain && clause->confidence == CONFIDENCE_SURE && mention->role == ROLE_SUBJECT;

    if (is_plain && (verb->printed & MAY_LEAVE) && verb_is_motion(verb) &&
        trail->spoke == survey->speeches)
        trail->going_in = survey->play->beats.items[survey->beat].speech + 1;
    if (verb->clue == CLUE_REFERRED_TO && survey->reading->beats[survey->beat].is_roll)
        trail->named_at = survey->beat + 1;
    if (verb->clue == CLUE_SPOKEN_TO)
        trail->faced_in = survey->play->beats.items[survey->beat].speech + 1;
    if (!verb->printed && verb->clue != CLUE_HEARD_WITHIN && verb->clue != CLUE_LISTED_FOR_LATER)
        return;
    survey_see(survey, person.who);
    trail->named_at = survey->beat + 1;
    trail->is_awaited = verb->clue == CLUE_LISTED_FOR_LATER;
    trail->is_within |= verb->clue == CLUE_HEARD_WITHIN && person.pointer != BY_RIVAL_NAME;
    if (trail->seems_on && verb_is_motion(verb) && (verb->printed & MAY_LEAVE)) {
        if (is_sure || (is_plain && !survey_needs_soon(survey, person.who)) ||
            verb->clue == CLUE_EXCEPTED_FROM_THE_SAME)
            survey_see_off(survey, person.who);
    } else if (verb->printed & MAY_ENTER) {
        const enum sign_kind next = survey_next_sign(survey, person.who).kind;
        if (survey_needs(survey, person.who) ||
            (is_plain &&
             (verb_is_motion(verb) || survey->reading->beats[survey->beat].is_opening) &&
             (clause->action == ACTION_ENTER || next == SIGN_NONE ||
              (verb->clue == CLUE_ENROLLED && next != SIGN_ENTERS))))
            survey_see_on(survey, person.who);
    }
    if (trail->came_at == survey->beat + 1)
        trail->is_at_door = (clause->meanings & MEANS(DOORWAY)) && !is_sure;
    if ((clause->action == ACTION_DIE && is_sure) ||
        (clause->action == ACTION_ENTER && mention->is_body))
        trail->is_dead = true;
}

/* "Enter Ada" and "Exit Ada" need no weighing, unless the name may be another's. */
static bool is_beyond_doubt(const struct clause *clause, const struct verb *verb,
                            const struct mention *mention, struct person person)
{
    const bool is_plain = (verb->clue == CLUE_ENTERS || verb->clue == CLUE_EXITS) &&
                          (mention->role == ROLE_SUBJECT ||
                           (mention->role == ROLE_COMPANION && !clause->unknown_count));

    return is_plain && person.pointer == BY_NAME && mention->candidate_count == 1;
}

/* Nor does a name in the list of a short scene, unless an entrance for it follows. */
static bool is_surely_enrolled(struct survey *survey, const struct mention *mention,
                               struct person person)
{
    const enum sign_kind next = survey_next_sign(survey, person.who).kind;

    return person.pointer == BY_NAME && mention->candidate_count == 1 &&
           mention->role == ROLE_SUBJECT && next <= SIGN_LEAVES &&
           survey_speeches_left(survey) <= LONG_SCENE &&
           !survey->reading->scenes[survey->scene].lists_latecomers;
}

static void apply(struct survey *survey, const struct clause *clause, const struct mention *mention,
                  const struct verb *verb, struct person person)
{
    const unsigned if_not_leaving = survey->trails[person.who].is_vouched_for ? 0 : MAY_ENTER;
    const unsigned allowed = contradicts_editor(survey, person.who) ? if_not_leaving : ~0U;
    const unsigned printed = verb->printed & allowed;
    const unsigned unprinted = survey_unprinted_outcomes(survey, person.who) & allowed;
    const unsigned outcomes =
        verb_is_motion(verb) ? printed | unprinted : unprinted | (printed & MAY_ENTER);
    struct occasion *occasion =
        survey_open(survey, person.who, verb->clue, verb->outcomes & outcomes);

    occasion->printed = (uint8_t)printed;
    occasion->mention = mention;
    occasion->is_subject = mention_takes_part(mention) && person.pointer != BY_RIVAL_NAME;
    if (is_beyond_doubt(clause, verb, mention, person) && printed)
        occasion->outcomes = printed == MAY_ENTER ? MUST_BE_ON : MUST_BE_OFF;
    if (verb->clue == CLUE_ENROLLED && is_surely_enrolled(survey, mention, person) &&
        (occasion->outcomes & MAY_ENTER))
        occasion->outcomes = MUST_BE_ON;
    circumstances_of_person(survey, clause, mention, verb, person);
    form_impression(survey, clause, mention, verb, person);
}

/* "Ada kommt.", and no more, of someone who is not there; or "Exit, and returns". */
static bool plainly_comes_in(const struct survey *survey, const struct clause *clause,
                             const struct mention *mention, struct person person)
{
    const struct trail *trail = &survey->trails[person.who];

    return clause->action == ACTION_ENTER && mention->role == ROLE_SUBJECT && !trail->seems_on &&
           (trail->left_at == survey->beat + 1 ||
            (person.pointer == BY_NAME && !clause->unknown_count));
}

static void follow_mention(struct survey *survey, const struct clause *clause,
                           const struct mention *mention)
{
    const struct verb *verb =
        verb_for(clause, mention, survey->reading->beats[survey->beat].is_roll);

    /* "Thunder." is not about whoever spoke last; "(sadly)" is, and only a place adds to that. */
    if (verb->clue == CLUE_ACTS && mention->referent == REFERENT_IMPLIED && !mention->route.count &&
        !clause->is_alone && !(clause->meanings & (MEANS(ROOM) | MEANS(DOORWAY))))
        return;
    if (mention->referent == REFERENT_IMPLIED &&
        (verb->clue == CLUE_HEARD_WITHIN ||
         (survey->reading->beats[survey->beat].is_opening && clause->action != ACTION_ENTER &&
          !clause_is_leaving(clause))))
        return;
    referents_find(survey, clause, mention);
    for (int i = 0; i < survey->people.count; i++) {
        const struct person person = survey->people.items[i];
        const struct trail *trail = &survey->trails[person.who];
        if (plainly_comes_in(survey, clause, mention, person))
            apply(survey, clause, mention, verb_of_entering(), person);
        else if (leaves_after_speaking(survey, clause, person.who))
            survey->leave_taking = (struct leave_taking){
                survey->play->beats.items[survey->beat].speech, person.who, clause, mention};
        else
            apply(survey, clause, mention, verb, person);
        /* "Soldiers pass over the stage"; but whoever was there already only crosses it. */
        if (verb->clue == CLUE_APPEARS_IN_PASSING && trail->came_at == survey->beat + 1)
            apply(survey, clause, mention, verb_of_vanishing(), person);
    }
}

/* Those excepted come first, so that no other word takes them; then the subjects. */
static int precedence(const struct mention *mention)
{
    return mention->role == ROLE_EXCEPTED  ? 0
           : mention->role == ROLE_SUBJECT ? 1
           : mention->role <= ROLE_LOOSE   ? 2
                                           : 3;
}

static void follow_clause(struct survey *survey, const struct clause *clause)
{
    const int first_occasion = survey->evidence.occasions.count;

    survey->clause_began = ++survey->clock;
    for (int rank = 0; rank <= 3; rank++)
        for (int m = 0; m < clause->mention_count; m++)
            if (precedence(&clause->mentions[m]) == rank)
                follow_mention(survey, clause, &clause->mentions[m]);
    circumstances_of_clause(survey, first_occasion);
    in_crowds(survey, clause, first_occasion);
    if (clause->action == ACTION_ENTER)
        survey->entrance_at = survey->speeches;
    if (clause->action == ACTION_WITHIN && !survey->reading->beats[survey->beat].leads_speech)
        survey->voices_at = survey->speeches;
    if (clause_has_crowd(clause))
        survey->crowd_at = survey->speeches;
}

void in_directions(struct survey *survey)
{
    const struct read_beat *read = &survey->reading->beats[survey->beat];
    const int first = survey->evidence.occasions.count;

    if (!read->clause_count || read->is_within)
        return;
    survey->direction_began = survey->clock;
    for (survey->clause = 0; survey->clause < read->clause_count; survey->clause++)
        follow_clause(survey, &read->clauses[survey->clause]);
    circumstances_of_direction(survey, first);

    /* Beside an editor's account of who moves, the words can only say where. */
    if (point_around(survey->reading, AS_WRITTEN, survey->beat).is_encoded) {
        for (int i = first; i < survey->evidence.occasions.count; i++) {
            survey->evidence.occasions.items[i].outcomes = MAY_STAY;
            survey->evidence.occasions.items[i].clue_count = 0;
        }
    }
}

/* The words of directions, as evidence about those whom they pick out. */
#include "base/text.h"
#include "inference/survey.h"
#include "reading/point.h"

enum { MANY_WORDS = 4, LONG_SCENE = 90, LONG_DESCRIPTION = 150, LONG_ABSENCE = 15 };

/* What a verb may do, and what it says in so many words. */
struct verb {
    enum clue clue;
    unsigned outcomes;
    unsigned printed;
    enum clue prospects;
};

#define EITHER (MAY_ENTER | MAY_LEAVE)

/* clang-format off */
static const struct verb verbs[][CONFIDENCE_SURE + 1] = {
    [ACTION_ENTER] = {
        [CONFIDENCE_LOW]  = {CLUE_COMES,      EITHER,    MAY_ENTER, CLUE_COMING_THEN_NEEDED},
        [CONFIDENCE_FAIR] = {CLUE_COMES,      EITHER,    MAY_ENTER, CLUE_COMING_THEN_NEEDED},
        [CONFIDENCE_SURE] = {CLUE_ENTERS,     MAY_ENTER, MAY_ENTER, CLUE_COMING_THEN_NEEDED}},
    [ACTION_EXIT] = {
        [CONFIDENCE_LOW]  = {CLUE_MAY_GO,     MAY_LEAVE, MAY_LEAVE, CLUE_GOING_THEN_NEEDED},
        [CONFIDENCE_FAIR] = {CLUE_GOES,       MAY_LEAVE, MAY_LEAVE, CLUE_GOING_THEN_NEEDED},
        [CONFIDENCE_SURE] = {CLUE_EXITS,      MAY_LEAVE, MAY_LEAVE, CLUE_GOING_THEN_NEEDED}},
    [ACTION_PASS] = {
        [CONFIDENCE_LOW]  = {CLUE_MAY_PASS,   EITHER,    EITHER,    CLUE_GOING_THEN_NEEDED},
        [CONFIDENCE_FAIR] = {CLUE_PASSES,     EITHER,    EITHER,    CLUE_GOING_THEN_NEEDED},
        [CONFIDENCE_SURE] = {CLUE_PASSES_OUT, EITHER,    EITHER,    CLUE_GOING_THEN_NEEDED}},
};
static const struct verb
    appearing = {CLUE_APPEARS_IN_PASSING,     MAY_ENTER, MAY_ENTER, CLUE_COMING_THEN_NEEDED},
    vanishing = {CLUE_LEAVES_IN_PASSING,      MAY_LEAVE, MAY_LEAVE, CLUE_GOING_THEN_NEEDED},
    walking   = {CLUE_WALKS,                  EITHER,    EITHER,    CLUE_BEING_THEN_NEEDED},
    settling  = {CLUE_SETTLES,                MAY_ENTER, MAY_ENTER, CLUE_BEING_THEN_NEEDED},
    staying   = {CLUE_STAYS,                  MAY_ENTER, MAY_ENTER, CLUE_BEING_THEN_NEEDED},
    acting    = {CLUE_ACTS,                   EITHER,    MAY_ENTER, CLUE_BEING_THEN_NEEDED},
    listed    = {CLUE_LISTED,                 EITHER,    MAY_ENTER, CLUE_BEING_THEN_NEEDED},
    enrolled  = {CLUE_ENROLLED,               MAY_ENTER, MAY_ENTER, CLUE_BEING_THEN_NEEDED},
    awaited   = {CLUE_LISTED_FOR_LATER,       EITHER,    0,         CLUE_BEING_THEN_NEEDED},
    heard     = {CLUE_HEARD_WITHIN,           EITHER,    0,         CLUE_BEING_THEN_NEEDED},
    excepted  = {CLUE_EXCEPTED,               0,         0,         CLUE_BEING_THEN_NEEDED},
    absent    = {CLUE_EXCEPTED_FROM_THE_SAME, MAY_LEAVE, MAY_LEAVE, CLUE_GOING_THEN_NEEDED},
    faced     = {CLUE_SPOKEN_TO,              MAY_ENTER, 0,         CLUE_BEING_THEN_NEEDED},
    meant     = {CLUE_REFERRED_TO,            MAY_ENTER, 0,         CLUE_BEING_THEN_NEEDED},
    owning    = {CLUE_OWNS,                   0,         0,         CLUE_BEING_THEN_NEEDED};
/* clang-format on */

static const struct verb *verb_for(const struct clause *clause, const struct mention *mention,
                                   bool is_roll)
{
    if (mention->role == ROLE_EXCEPTED)
        return clause_find(clause, REFERENT_SAME) ? &absent : &excepted;
    if (clause->action == ACTION_WITHIN && (clause->meanings & MEANS(VOICE)) &&
        mention->role != ROLE_GOAL)
        return &heard;
    if (mention->is_owner)
        return &owning;
    if (mention->role == ROLE_GOAL)
        return &faced;
    if (mention->role == ROLE_BYSTANDER)
        return &meant;
    switch (clause->action) {
    case ACTION_ENTER:
    case ACTION_EXIT:
    case ACTION_PASS:
        return &verbs[clause->action][clause->confidence];
    case ACTION_TRAVERSE:
        return &appearing;
    case ACTION_CROSS:
        return clause->confidence == CONFIDENCE_SURE ? &walking : &settling;
    case ACTION_STAY:
    case ACTION_DIE:
        return &staying;
    case ACTION_WITHIN:
        return &heard;
    case ACTION_NONE:
        break;
    }
    if (clause->is_later)
        return &awaited;
    return is_roll && mention->referent == REFERENT_NAME ? &enrolled
           : clause->is_list                             ? &listed
                                                         : &acting;
}

static bool is_motion(const struct verb *verb)
{
    return verb->prospects != CLUE_BEING_THEN_NEEDED;
}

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

static void note_pointer(struct survey *survey, const struct verb *verb,
                         const struct mention *mention, enum pointer pointer)
{
    const int shift = is_motion(verb) ? 0 : CLUE_STILL_BY_NAME - CLUE_BY_NAME;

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
                    is_motion(verb) ? CLUE_MOVES_IN_PLAIN_WORDS : CLUE_NAMED_IN_PLAIN_WORDS);
    else if (clause->unknown_count >= MANY_WORDS)
        survey_note(survey,
                    is_motion(verb) ? CLUE_MOVES_AMID_MANY_WORDS : CLUE_NAMED_AMID_MANY_WORDS);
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
        survey_note(survey, is_described && !is_motion(verb) ? CLUE_IN_SETTING : CLUE_OPENS_SCENE);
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

static bool is_needed_soon(struct survey *survey, int who)
{
    const struct sign next = survey_next_sign(survey, who);

    return sign_shows_presence(next) && survey_speeches_until(survey, next) <= LONG_ABSENCE;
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

    if (is_plain && (verb->printed & MAY_LEAVE) && is_motion(verb) &&
        trail->spoke == survey->speeches)
        trail->going_in = survey->play->beats.items[survey->beat].speech + 1;
    if (verb == &meant && survey->reading->beats[survey->beat].is_roll)
        trail->named_at = survey->beat + 1;
    if (verb == &faced)
        trail->faced_in = survey->play->beats.items[survey->beat].speech + 1;
    if (!verb->printed && verb != &heard && verb != &awaited)
        return;
    survey_see(survey, person.who);
    trail->named_at = survey->beat + 1;
    trail->is_awaited = verb == &awaited;
    trail->is_within |= verb == &heard && person.pointer != BY_RIVAL_NAME;
    if (trail->seems_on && is_motion(verb) && (verb->printed & MAY_LEAVE)) {
        if (is_sure || (is_plain && !is_needed_soon(survey, person.who)) || verb == &absent)
            survey_see_off(survey, person.who);
    } else if (verb->printed & MAY_ENTER) {
        const enum sign_kind next = survey_next_sign(survey, person.who).kind;
        if (survey_needs(survey, person.who) ||
            (is_plain && (is_motion(verb) || survey->reading->beats[survey->beat].is_opening) &&
             (clause->action == ACTION_ENTER || next == SIGN_NONE ||
              (verb == &enrolled && next != SIGN_ENTERS))))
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
        is_motion(verb) ? printed | unprinted : unprinted | (printed & MAY_ENTER);
    struct occasion *occasion =
        survey_open(survey, person.who, verb->clue, verb->outcomes & outcomes);

    occasion->printed = (uint8_t)printed;
    occasion->mention = mention;
    occasion->is_subject = mention_takes_part(mention) && person.pointer != BY_RIVAL_NAME;
    if (is_beyond_doubt(clause, verb, mention, person) && printed)
        occasion->outcomes = printed == MAY_ENTER ? MUST_BE_ON : MUST_BE_OFF;
    if (verb == &enrolled && is_surely_enrolled(survey, mention, person) &&
        (occasion->outcomes & MAY_ENTER))
        occasion->outcomes = MUST_BE_ON;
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
    if (!is_motion(verb) && !survey->reading->beats[survey->beat].is_opening)
        survey_note_customs(survey);
    form_impression(survey, clause, mention, verb, person);
}

/* "ADA (going out). Goodbye.", where the scene goes on. */
static bool leaves_after_speaking(struct survey *survey, const struct clause *clause, int who)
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
    if (is_sure && !is_needed_soon(survey, leaving.who))
        survey_see_off(survey, leaving.who);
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
    if (verb == &acting && mention->referent == REFERENT_IMPLIED && !mention->route.count &&
        !clause->is_alone && !(clause->meanings & (MEANS(ROOM) | MEANS(DOORWAY))))
        return;
    if (mention->referent == REFERENT_IMPLIED &&
        (verb == &heard || (survey->reading->beats[survey->beat].is_opening &&
                            clause->action != ACTION_ENTER && !clause_is_leaving(clause))))
        return;
    referents_find(survey, clause, mention);
    for (int i = 0; i < survey->people.count; i++) {
        const struct person person = survey->people.items[i];
        const struct trail *trail = &survey->trails[person.who];
        if (plainly_comes_in(survey, clause, mention, person))
            apply(survey, clause, mention, &verbs[ACTION_ENTER][CONFIDENCE_SURE], person);
        else if (leaves_after_speaking(survey, clause, person.who))
            survey->leave_taking = (struct leave_taking){
                survey->play->beats.items[survey->beat].speech, person.who, clause, mention};
        else
            apply(survey, clause, mention, verb, person);
        /* "Soldiers pass over the stage"; but whoever was there already only crosses it. */
        if (verb == &appearing && trail->came_at == survey->beat + 1)
            apply(survey, clause, mention, &vanishing, person);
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

/* "Ada and Ben go down": what becomes of one of them tells of the other. */
static void note_fellows(struct survey *survey, int first)
{
    struct occasion *occasions = survey->evidence.occasions.items;
    const int end = survey->evidence.occasions.count;
    int needed = 0;
    int returning = 0;

    for (int pass = 0; pass < 2; pass++) {
        for (struct occasion *each = occasions + first; each < occasions + end; each++) {
            if (!each->is_subject || !(each->outcomes & MAY_LEAVE))
                continue;
            const enum sign_kind next = survey_next_sign(survey, each->who).kind;
            const bool is_needed = is_needed_soon(survey, each->who);
            const bool returns = next == SIGN_ENTERS || next == SIGN_MAY_ENTER;
            if (!pass) {
                needed += is_needed;
                returning += returns;
                continue;
            }
            if (needed > is_needed)
                occasion_note(each, CLUE_FELLOW_IS_NEEDED);
            if (returning > returns)
                occasion_note(each, CLUE_FELLOW_RETURNS);
        }
    }
}

static void follow_clause(struct survey *survey, const struct clause *clause)
{
    const int first_occasion = survey->evidence.occasions.count;

    survey->clause_began = ++survey->clock;
    for (int rank = 0; rank <= 3; rank++)
        for (int m = 0; m < clause->mention_count; m++)
            if (precedence(&clause->mentions[m]) == rank)
                follow_mention(survey, clause, &clause->mentions[m]);
    note_fellows(survey, first_occasion);
    in_crowds(survey, clause, first_occasion);
    if (clause->action == ACTION_ENTER)
        survey->entrance_at = survey->speeches;
    if (clause->action == ACTION_WITHIN && !survey->reading->beats[survey->beat].leads_speech)
        survey->voices_at = survey->speeches;
    if (clause_has_crowd(clause))
        survey->crowd_at = survey->speeches;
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
static void note_stand_ins(struct survey *survey, int first)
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

void in_directions(struct survey *survey)
{
    const struct read_beat *read = &survey->reading->beats[survey->beat];
    const int first = survey->evidence.occasions.count;

    if (!read->clause_count || read->is_within)
        return;
    survey->direction_began = survey->clock;
    for (survey->clause = 0; survey->clause < read->clause_count; survey->clause++)
        follow_clause(survey, &read->clauses[survey->clause]);
    note_stand_ins(survey, first);

    /* Beside an editor's account of who moves, the words can only say where. */
    if (point_around(survey->reading, AS_WRITTEN, survey->beat).is_encoded) {
        for (int i = first; i < survey->evidence.occasions.count; i++) {
            survey->evidence.occasions.items[i].outcomes = MAY_STAY;
            survey->evidence.occasions.items[i].clue_count = 0;
        }
    }
}

/* What a direction means for all those whom it does not pick out: "Exeunt", "Enter his train". */
#include "inference/survey.h"

/* In speeches. */
enum { JUST_BEFORE = 2, NEARBY = 12 };

/* Those whom the clause did pick out. */
struct principals {
    int count;
    int came_at; /* of the first of them, as in struct trail */
    int left_at;
};

static struct principals principals_of(const struct survey *survey, int first_occasion)
{
    struct principals principals = {0};

    for (int i = first_occasion; i < survey->evidence.occasions.count; i++) {
        const struct occasion *occasion = &survey->evidence.occasions.items[i];
        const struct trail *trail = &survey->trails[occasion->who];
        const bool has_moved =
            trail->came_at == survey->beat + 1 || trail->left_at == survey->beat + 1;
        if (!mention_takes_part(occasion->mention) || !(has_moved || trail->seems_on))
            continue;
        if (!principals.count++) {
            principals.came_at = trail->came_at;
            principals.left_at = trail->left_at;
        }
    }
    return principals;
}

/* The widest of the words for several people, or NULL. */
static const struct mention *crowd_in(const struct clause *clause)
{
    const struct mention *crowd = NULL;

    for (int i = 0; i < clause->mention_count; i++) {
        const struct mention *mention = &clause->mentions[i];
        if (mention_is_crowd(mention) && (!crowd || crowd->referent == REFERENT_NAME))
            crowd = mention;
    }
    return crowd;
}

/* "All but the Senators" says little of any one person. */
static bool spares_a_crowd(const struct clause *clause)
{
    for (int i = 0; i < clause->mention_count; i++)
        if (clause->mentions[i].role == ROLE_EXCEPTED && !clause->mentions[i].is_plural)
            return false;
    return clause->meanings & MEANS(EXCEPT);
}

static enum clue kind_of_exit(const struct clause *clause, const struct mention *crowd,
                              struct principals principals)
{
    if (clause->is_alone && !clause_is_leaving(clause))
        return CLUE_OTHER_IS_ALONE;
    if (!crowd && clause->is_plural && principals.count < 2)
        return CLUE_SEVERAL_LEAVE;
    if (!crowd)
        return !principals.count || clause->has_stranger ? CLUE_SOMEONE_LEAVES : CLUE_OTHERS_LEAVE;
    if (crowd->referent == REFERENT_NAME || crowd->referent == REFERENT_THING)
        return crowd->is_retinue ? CLUE_TRAIN_LEAVES : CLUE_CROWD_LEAVES;
    if (spares_a_crowd(clause))
        return CLUE_CROWD_LEAVES;
    if (crowd->referent == REFERENT_PRONOUN && principals.count)
        return CLUE_SEVERAL_LEAVE;
    if (crowd->referent == REFERENT_BOTH)
        return CLUE_BOTH_LEAVE;
    return crowd->referent == REFERENT_ALL ? CLUE_ALL_LEAVE : CLUE_THEY_LEAVE;
}

static void note_sex(struct survey *survey, const struct mention *crowd, int who, enum clue same)
{
    const enum sex sex = survey->reading->characters[who].sex;

    if (crowd && crowd->sex && sex)
        survey_note(survey, crowd->sex == sex ? same : CLUE_OF_OTHER_SEX);
}

/* Whether a word for several has been matched with some who were on. */
static bool is_found(const struct survey *survey, const struct mention *crowd)
{
    for (int i = 0; i < crowd->candidate_count; i++)
        if (survey->trails[crowd->candidates[i].who].left_at == survey->beat + 1)
            return true;
    return false;
}

static bool takes_everyone(enum clue kind)
{
    return kind == CLUE_ALL_LEAVE || kind == CLUE_THEY_LEAVE || kind == CLUE_OTHER_IS_ALONE;
}

static void offer_exit(struct survey *survey, const struct clause *clause, enum clue kind,
                       struct principals principals, int who)
{
    const struct trail *trail = &survey->trails[who];
    const struct mention *crowd = crowd_in(clause);
    const bool is_printed = kind != CLUE_OTHERS_LEAVE && kind != CLUE_SOMEONE_LEAVES &&
                            !(crowd && crowd->referent == REFERENT_THING) &&
                            !(kind == CLUE_BOTH_LEAVE && principals.count > 1);
    const bool is_carried = trail->is_dead && clause->has_body;
    const unsigned outcomes =
        is_carried || (is_printed && (!trail->is_dead || takes_everyone(kind)))
            ? MAY_LEAVE
            : survey_unprinted_outcomes(survey, who) & MAY_LEAVE;
    const bool is_remote = survey->speeches - trail->seen > NEARBY &&
                           !survey_is_extra(survey, who) && trail->came_at != principals.came_at;

    const struct sign next = survey_next_sign(survey, who);
    /* "Exeunt. Manet Ada." */
    const bool is_kept = next.kind == SIGN_ACTS && next.juncture.beat == survey->beat;

    if (!outcomes || is_kept || (kind == CLUE_OTHERS_LEAVE && is_remote))
        return;

    struct occasion *occasion = survey_open(survey, who, is_carried ? CLUE_EXITS : kind, outcomes);
    occasion->printed = (is_printed && !trail->is_dead) || is_carried ? MAY_LEAVE : 0;
    occasion->mention = is_carried ? NULL : crowd;
    survey_note_if(survey, trail->is_dead && !is_carried, CLUE_LIES_DEAD);
    survey_note_prospect(survey, CLUE_GOING_THEN_NEEDED);
    if (clause_is_leaving(clause) && clause->confidence != CONFIDENCE_SURE)
        survey_note(survey, clause->confidence ? CLUE_THEY_MAY_LEAVE : CLUE_THEY_HARDLY_LEAVE);
    survey_note_if(survey, is_printed && !clause->unknown_count, CLUE_PLAINLY_LEAVE);
    if (trail->spoke && survey->speeches - trail->spoke < 2)
        survey_note(survey, trail->spoke == survey->speeches ? CLUE_SPOKE_LAST : CLUE_SPOKE_BEFORE);
    survey_note_if(survey, principals.count && trail->came_at == principals.came_at,
                   CLUE_CAME_WITH_THEM);
    survey_note_if(survey, survey_is_extra(survey, who), CLUE_EXTRA_MAY_LEAVE);
    survey_note_if(survey, crowd && crowd->referent == REFERENT_NAME && is_found(survey, crowd),
                   CLUE_CROWD_IS_OTHERS);
    (is_printed ? survey_note_part : survey_note_customs)(survey);
    note_sex(survey, crowd, who, CLUE_OF_THAT_SEX);
}

static void offer_exits(struct survey *survey, const struct clause *clause,
                        struct principals principals)
{
    const enum clue kind = kind_of_exit(clause, crowd_in(clause), principals);
    const bool is_new_company = survey_company_changes(survey);
    const bool is_firm = clause->confidence || clause->is_alone;

    if (takes_everyone(kind) && is_firm)
        circle_widen(survey);
    for (int i = 0; i < survey->circle.count; i++) {
        const int who = survey->circle.items[i];
        const struct trail *trail = &survey->trails[who];
        const int count = survey->evidence.occasions.count;
        /* Whoever this very direction has brought on is not swept off again by a word of it. */
        if (!trail->was_seen ||
            trail->chosen >
                (kind == CLUE_OTHERS_LEAVE ? survey->direction_began : survey->clause_began) ||
            (trail->came_at == survey->beat + 1 && !takes_everyone(kind)))
            continue;
        offer_exit(survey, clause, kind, principals, who);
        if (count == survey->evidence.occasions.count)
            continue;
        survey_note_if(survey, is_new_company, CLUE_STAGE_EMPTIES);
        const bool is_in_train = kind == CLUE_TRAIN_LEAVES && trail->came_at == principals.came_at;
        if ((takes_everyone(kind) || is_in_train) && !survey_needs(survey, who) && is_firm)
            survey_see_off(survey, who);
    }
}

static enum clue kind_of_entrance(const struct clause *clause, const struct mention *crowd,
                                  struct principals principals)
{
    if (crowd)
        return crowd->referent == REFERENT_NAME ? CLUE_CROWD_ENTERS : CLUE_ALL_ENTER;
    return !principals.count || clause->has_stranger || (clause->is_plural && principals.count < 2)
               ? CLUE_SOMEONE_ENTERS
               : CLUE_OTHERS_ENTER;
}

/* The very next speaker gains nothing by coming on with others: their speech brings them on. */
static bool may_come_too(const struct survey *survey, struct sign next)
{
    const int speeches = survey_speeches_until(survey, next);

    return sign_shows_presence(next) && speeches <= NEARBY &&
           (speeches > 1 || next.kind != SIGN_SPEAKS);
}

static void offer_entrances(struct survey *survey, const struct clause *clause,
                            struct principals principals)
{
    const struct mention *crowd = crowd_in(clause);
    const enum clue kind = kind_of_entrance(clause, crowd, principals);

    for (int i = 0; i < survey->circle.count; i++) {
        const int who = survey->circle.items[i];
        const struct trail *trail = &survey->trails[who];
        const bool left_with_them = principals.left_at && trail->left_at == principals.left_at;
        unsigned outcomes = survey_unprinted_outcomes(survey, who);
        const struct sign next = survey_next_sign(survey, who);
        if (survey->speeches - trail->seen > JUST_BEFORE || !trail->spoke)
            outcomes &= ~MAY_LEAVE;
        if (kind == CLUE_OTHERS_ENTER && !left_with_them && !may_come_too(survey, next))
            outcomes &= ~MAY_ENTER;
        if (kind != CLUE_OTHERS_ENTER && !trail->is_corrected &&
            (trail->is_barred || (left_with_them && crowd)))
            outcomes |= MAY_ENTER;
        if (trail->chosen > survey->clause_began ||
            (trail->named_at == survey->beat + 1 && kind == CLUE_OTHERS_ENTER) || !outcomes)
            continue;
        const bool is_in_train = crowd && crowd->is_retinue && left_with_them;
        struct occasion *occasion =
            survey_open(survey, who, is_in_train ? CLUE_TRAIN_RETURNS : kind, outcomes);
        if (kind == CLUE_ALL_ENTER || is_in_train) {
            occasion->printed = MAY_ENTER;
            occasion->mention = crowd;
        }
        survey_note_prospect(survey, CLUE_BEING_THEN_NEEDED);
        survey_note_if(survey,
                       trail->seems_on && trail->came_late && trail->lines &&
                           trail->lines <= JUST_BEFORE,
                       CLUE_SHOWS_IN);
        survey_note_if(survey, left_with_them && !trail->seems_on, CLUE_LEFT_WITH_THEM);
        survey_note_if(survey, survey_is_extra(survey, who), CLUE_EXTRA_MAY_ENTER);
        (crowd ? survey_note_part : survey_note_customs)(survey);
        note_sex(survey, crowd, who, CLUE_FITS_THE_SEX);
        if (kind != CLUE_OTHERS_ENTER && survey_needs(survey, who))
            survey_see(survey, who);
    }
}

void in_crowds(struct survey *survey, const struct clause *clause, int first_occasion)
{
    const struct principals principals = principals_of(survey, first_occasion);
    const bool has_arrived = principals.count && principals.came_at == survey->beat + 1;
    const bool is_alone =
        clause->is_alone && principals.count && (!clause->action || clause->action == ACTION_STAY);

    /* "A door leads out." */
    if (survey->reading->beats[survey->beat].is_opening && clause->action == ACTION_PASS &&
        clause_find(clause, REFERENT_THING))
        return;
    if (clause->action == ACTION_ENTER || (clause->action == ACTION_PASS && has_arrived))
        offer_entrances(survey, clause, principals);
    else if (clause_is_leaving(clause) || is_alone)
        offer_exits(survey, clause, principals);
    if (clause->action == ACTION_PASS && !principals.count)
        offer_entrances(survey, clause, principals);
}

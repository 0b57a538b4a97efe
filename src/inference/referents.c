/* Whom a name, a pronoun or a bare verb picks out, given who seems to be on and what follows. */
#include <limits.h>

#include "inference/survey.h"

/* What the state of the stage adds to the score of a candidate for a name. */
enum {
    SCORE_FOR_RIGHT_SIDE = 10, /* off for an entrance, on for anything else */
    SCORE_FOR_OUTLOOK = 6,
    SCORE_FOR_REPEATING = 8,
    COST_OF_GROUP = 3,
    RIVAL_MARGIN = 6,
};

static bool seems_on(const struct survey *survey, int who)
{
    return survey->trails[who].seems_on;
}

static bool was_chosen(const struct survey *survey, int who)
{
    return survey->trails[who].chosen > survey->clause_began;
}

/* Nobody is chosen twice in a clause. */
static void choose(struct survey *survey, int who, enum pointer pointer)
{
    if (who == NONE || was_chosen(survey, who))
        return;
    ARRAY_ADD(survey->arena, &survey->people, (struct person){who, pointer});
    if (pointer != BY_RIVAL_NAME)
        survey->trails[who].chosen = ++survey->clock;
}

static bool is_arriving(const struct clause *clause)
{
    return clause->action == ACTION_ENTER || clause->is_list;
}

/* Where exits are printed, whoever is on and has been talking cannot be the one who comes in. */
static bool is_settled_in(const struct survey *survey, int who)
{
    const struct trail *trail = &survey->trails[who];

    return trail->seems_on && trail->lines && survey->customs.exits >= PRINTS_MOST;
}

static int score_of(struct survey *survey, const struct clause *clause,
                    const struct mention *mention, const struct candidate *candidate)
{
    const int who = candidate->who;
    const bool is_needed = survey_needs(survey, who);
    int score = candidate->score - (survey->play->cast.items[who].is_group ? COST_OF_GROUP : 0);

    /* A second servant is another, and a second Ada the same. */
    if (was_chosen(survey, who))
        score += mention->is_common || (is_arriving(clause) && !mention->is_apposition)
                     ? -SCORE_FOR_REPEATING
                     : SCORE_FOR_REPEATING;

    if (clause->action == ACTION_ENTER && is_settled_in(survey, who))
        score -= SCORE_FOR_RIGHT_SIDE;
    if (is_arriving(clause))
        return score + (!seems_on(survey, who) || clause->is_list ? SCORE_FOR_RIGHT_SIDE / 2 : 0) +
               (is_needed ? SCORE_FOR_OUTLOOK : 0);
    if (seems_on(survey, who))
        score += SCORE_FOR_RIGHT_SIDE +
                 (clause_is_leaving(clause) && is_needed == (mention->role == ROLE_EXCEPTED)
                      ? SCORE_FOR_OUTLOOK
                      : 0);
    else if (is_needed)
        score += SCORE_FOR_OUTLOOK + (clause->action == ACTION_PASS ? SCORE_FOR_RIGHT_SIDE : 0);
    return score;
}

/* Of two who fit alike: the sooner to speak, if they are off; the later to have spoken, if on. */
static bool is_nearer(struct survey *survey, int a, int b)
{
    if (seems_on(survey, a))
        return survey->trails[a].active > survey->trails[b].active;

    const struct sign first = survey_next_sign(survey, a);
    const struct sign second = survey_next_sign(survey, b);
    return first.kind && (!second.kind || first.juncture.beat < second.juncture.beat);
}

static void find_named(struct survey *survey, const struct clause *clause,
                       const struct mention *mention)
{
    const struct candidate *best = NULL;
    int best_score = INT_MIN;

    for (int i = 0; i < mention->candidate_count; i++) {
        const struct candidate *candidate = &mention->candidates[i];
        const int score = score_of(survey, clause, mention, candidate);
        /* "Ada, Queen of Thule" is one person. */
        if (mention->is_apposition &&
            survey->trails[candidate->who].chosen == survey->last_chosen &&
            (mention->is_common || candidate->score >= mention->candidates[0].score - RIVAL_MARGIN))
            return;
        if (!best || score > best_score ||
            (score == best_score && is_nearer(survey, candidate->who, best->who))) {
            best = candidate;
            best_score = score;
        }
    }
    for (int i = 0; mention_takes_part(mention) && i < mention->candidate_count; i++)
        if (&mention->candidates[i] != best &&
            survey->trails[mention->candidates[i].who].is_in_company &&
            score_of(survey, clause, mention, &mention->candidates[i]) >= best_score - RIVAL_MARGIN)
            choose(survey, mention->candidates[i].who, BY_RIVAL_NAME);
    if (best)
        choose(survey, best->who, best->is_vague ? BY_VAGUE_NAME : BY_NAME);
}

/* "Servants": all of that name who have a part here; failing any who is needed, the group itself.
 */
static void find_several(struct survey *survey, const struct clause *clause,
                         const struct mention *mention)
{
    const struct character *cast = survey->play->cast.items;
    bool is_anyone_due = false;
    int group = NONE;

    for (int i = 0; i < mention->candidate_count; i++) {
        const int who = mention->candidates[i].who;
        is_anyone_due |= survey_needs(survey, who) && !seems_on(survey, who);
        if (group == NONE && (cast[who].is_group || !cast[who].speech_count))
            group = who;
    }
    if (group != NONE &&
        (!is_anyone_due || survey_needs(survey, group) || clause->action == ACTION_EXIT))
        choose(survey, group, BY_NAME);
    for (int i = 0; i < mention->candidate_count; i++)
        if (survey->trails[mention->candidates[i].who].is_in_company)
            choose(survey, mention->candidates[i].who, BY_PLURAL_NAME);
    for (int i = 0; i < survey->circle.count; i++)
        if (mention_may_mean(mention, cast[survey->circle.items[i]].group))
            choose(survey, survey->circle.items[i], BY_PLURAL_NAME);
}

static bool fits(const struct survey *survey, const struct mention *mention, int who)
{
    const enum sex sex = survey->reading->characters[who].sex;

    return (!mention->sex || !sex || sex == mention->sex) && !was_chosen(survey, who);
}

/* Of those who seem on and fit, whoever last spoke or came on. */
static int latest(struct survey *survey, const struct mention *mention, bool must_be_free)
{
    int best = NONE;

    for (int i = 0; i < survey->circle.count; i++) {
        const int who = survey->circle.items[i];
        const struct trail *trail = &survey->trails[who];
        if (trail->seems_on && (best == NONE || trail->active > survey->trails[best].active) &&
            fits(survey, mention, who) && !trail->is_dead &&
            !survey->play->cast.items[who].is_group && !(must_be_free && survey_needs(survey, who)))
            best = who;
    }
    return best;
}

/* Those in whose speech the direction stands, else those who spoke last; but "Enter" looks ahead.
 */
static struct indexes speakers_at_hand(const struct survey *survey, const struct clause *clause)
{
    const struct beat *beats = survey->play->beats.items;

    if (beats[survey->beat].speech != NONE)
        return play_speakers(survey->play, &beats[survey->beat]);
    if (clause->action == ACTION_ENTER && clause == survey->reading->beats[survey->beat].clauses)
        return survey_next_speakers(survey, 0);
    return play_speakers_of(survey->play,
                            survey->last_words == NONE ? NONE : beats[survey->last_words].speech);
}

static bool goes_on_talking(struct survey *survey, int who)
{
    enum { SOON = 6 };
    const struct sign next = survey_next_sign(survey, who);

    return sign_shows_presence(next) && survey_speeches_until(survey, next) <= SOON;
}

/* "Exit", "She exits": the speaker, unless the speaker goes on talking and another does not. */
static void find_one(struct survey *survey, const struct clause *clause,
                     const struct mention *mention)
{
    const struct indexes speakers = speakers_at_hand(survey, clause);
    const bool must_go = clause->action == ACTION_EXIT && clause->confidence == CONFIDENCE_SURE &&
                         !survey->reading->beats[survey->beat].leads_speech;

    for (int i = 0; mention->role == ROLE_SUBJECT && i < speakers.count; i++) {
        const int who = speakers.items[i];
        if (fits(survey, mention, who) &&
            !(must_go && (goes_on_talking(survey, who) || !seems_on(survey, who))))
            choose(survey, who, AS_SPEAKER);
    }
    if (survey->people.count || clause->action == ACTION_ENTER ||
        (mention->referent == REFERENT_IMPLIED && !must_go))
        return;
    const int who = latest(survey, mention, clause_is_leaving(clause));
    /* In a direction that names its people, a doubtful "she" is none of the onlookers. */
    if (who == NONE || must_go || survey->last_chosen <= survey->direction_began ||
        survey->trails[who].chosen > survey->direction_began)
        choose(survey, who, AS_LATEST);
    if (!survey->people.count && must_go && mention->role == ROLE_SUBJECT)
        choose(survey, latest(survey, mention, false), AS_LATEST);
}

void referents_find(struct survey *survey, const struct clause *clause,
                    const struct mention *mention)
{
    survey->people.count = 0;
    if (mention->referent == REFERENT_NAME) {
        (mention->is_plural ? find_several : find_named)(survey, clause, mention);
    } else if (!mention_takes_part(mention)) {
        return;
    } else if (mention->referent == REFERENT_BOTH) {
        for (int i = 0; i < 2 && clause->action != ACTION_ENTER; i++)
            choose(survey, latest(survey, mention, clause_is_leaving(clause)), AS_LATEST);
    } else if (mention->referent <= REFERENT_PRONOUN && !mention->is_plural) {
        find_one(survey, clause, mention);
    }
    if (survey->people.count)
        survey->last_chosen = survey->clock;
}

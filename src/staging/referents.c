/* Whom a name, a pronoun or a bare verb means, given who is on stage and what follows. */
#include <limits.h>

#include "staging/fold.h"

/* What the state of the stage adds to the score of a candidate for a name. */
enum {
    SCORE_FOR_RIGHT_SIDE = 10, /* off for an entrance, on for anything else */
    SCORE_FOR_OUTLOOK = 6,
    SCORE_FOR_REPEATING = 8,
    COST_OF_GROUP = 3,
};

enum { LARGEST_RETINUE = 64 };

static void choose(struct fold *fold, int who)
{
    if (who != NONE)
        ARRAY_ADD(&fold->scratch, &fold->people, who);
}

static bool was_chosen(const struct fold *fold, int who)
{
    return fold->pasts[who].chosen > fold->clause_began;
}

static bool is_leaving(const struct clause *clause)
{
    return clause->action == ACTION_EXIT || clause->action == ACTION_PASS;
}

static bool is_arriving(const struct clause *clause)
{
    return clause->action == ACTION_ENTER || clause->is_list;
}

static int score_of(const struct fold *fold, const struct clause *clause,
                    const struct mention *mention, const struct candidate *candidate)
{
    const int who = candidate->who;
    const bool is_needed = fold_is_needed(fold, who);
    int score = candidate->score - (fold->play->cast.items[who].is_group ? COST_OF_GROUP : 0);

    /* A second servant is another, and a second Ada the same. */
    if (was_chosen(fold, who))
        score += mention->is_common ? -SCORE_FOR_REPEATING : SCORE_FOR_REPEATING;

    if (is_arriving(clause))
        return score + (!fold_is_on(fold, who) || clause->is_list ? SCORE_FOR_RIGHT_SIDE / 2 : 0) +
               (is_needed ? SCORE_FOR_OUTLOOK : 0);
    if (fold_is_on(fold, who))
        score += SCORE_FOR_RIGHT_SIDE + (is_leaving(clause) && !is_needed ? SCORE_FOR_OUTLOOK : 0);
    else if (clause->action == ACTION_PASS && is_needed)
        score += SCORE_FOR_RIGHT_SIDE + SCORE_FOR_OUTLOOK;
    return score;
}

/* Of two who fit alike: the sooner to speak, if they are off; the later to have spoken, if on. */
static bool is_nearer(const struct fold *fold, int a, int b)
{
    if (fold_is_on(fold, a))
        return fold->pasts[a].active > fold->pasts[b].active;

    const struct sign first = fold_next_sign(fold, a);
    const struct sign second = fold_next_sign(fold, b);
    return first.kind && (!second.kind || first.juncture.beat < second.juncture.beat);
}

static int best_candidate(const struct fold *fold, const struct clause *clause,
                          const struct mention *mention)
{
    int best = NONE;
    int best_score = INT_MIN;

    for (int i = 0; i < mention->candidate_count; i++) {
        const int who = mention->candidates[i].who;
        const int score = score_of(fold, clause, mention, &mention->candidates[i]);
        if (score > best_score || (score == best_score && is_nearer(fold, who, best))) {
            best = who;
            best_score = score;
        }
    }
    return best;
}

/* "Enter Servants": those of that name who are about to speak, else the group itself. */
static void find_several_off(struct fold *fold, const struct mention *mention)
{
    const struct character *cast = fold->play->cast.items;
    int group = NONE;

    for (int i = 0; i < mention->candidate_count; i++) {
        const int who = mention->candidates[i].who;
        if (fold_is_needed(fold, who) && !fold_is_on(fold, who))
            choose(fold, who);
        if (group == NONE && (cast[who].is_group || !cast[who].speech_count))
            group = who;
    }
    if (!fold->people.count)
        choose(fold, group);
}

/* "Enter Ada and her train": those who went off with her come back with her. */
static void find_retinue_off(struct fold *fold)
{
    for (int i = fold->gone.count - 1; i >= max_int(0, fold->gone.count - LARGEST_RETINUE); i--) {
        const int who = fold->gone.items[i];
        if (fold->pasts[who].left_at == fold->leader_left_at && !fold_is_on(fold, who) &&
            fold_next_sign(fold, who).kind < SIGN_MAY_ENTER)
            choose(fold, who);
    }
}

/* Someone who is needed later may still go, if a crowd comes in before that to bring them back. */
static bool may_go_with_all(const struct fold *fold, int who)
{
    const struct sign next = fold_next_sign(fold, who);
    const int crowd = fold->reading->beats[fold->beat].next_crowd;

    return !sign_shows_presence(next) || (crowd != NONE && crowd < next.juncture.beat);
}

static bool is_extra(const struct character *character)
{
    return character->is_group || character->group != NONE ||
           character->origin == CHARACTER_WALK_ON;
}

/* Whom a plural takes off when nobody has its name: a leader's followers, or any of its sex. */
static bool is_in_crowd(const struct fold *fold, const struct mention *mention,
                        const struct figure *figure)
{
    const struct character *character = &fold->play->cast.items[figure->who];

    if (fold->pasts[figure->who].is_dead || !may_go_with_all(fold, figure->who))
        return false;
    if (mention->is_retinue)
        return is_extra(character) || fold_next_sign(fold, figure->who).kind == SIGN_ENTERS ||
               (fold->leader != NONE &&
                fold->pasts[figure->who].entered_at == fold->pasts[fold->leader].entered_at);
    return !fold_is_needed(fold, figure->who) &&
           (mention->sex ? fold->reading->sexes[figure->who] == mention->sex : character->is_group);
}

/* "Exeunt Servants": those of that name and their members; failing them, any crowd. */
static void find_several_on(struct fold *fold, const struct clause *clause,
                            const struct mention *mention)
{
    const struct character *cast = fold->play->cast.items;

    for (int i = 0; i < fold->stage.count; i++) {
        const int who = fold->stage.figures[i].who;
        if ((mention_may_mean(mention, who) || mention_may_mean(mention, cast[who].group)) &&
            !(is_leaving(clause) && fold_is_needed(fold, who)))
            choose(fold, who);
    }
    if ((fold->people.count && !mention->is_retinue) || !is_leaving(clause))
        return;
    for (int i = 0; i < fold->stage.count; i++)
        if (is_in_crowd(fold, mention, &fold->stage.figures[i]))
            choose(fold, fold->stage.figures[i].who);
}

static bool fits(const struct fold *fold, const struct mention *mention, int who)
{
    const enum sex sex = fold->reading->sexes[who];

    return (!mention->sex || !sex || sex == mention->sex) && !was_chosen(fold, who);
}

/* Of those on stage who fit, whoever last spoke or came on. */
static int latest(const struct fold *fold, const struct mention *mention, bool must_be_free)
{
    int best = NONE;

    for (int i = 0; i < fold->stage.count; i++) {
        const int who = fold->stage.figures[i].who;
        if ((best == NONE || fold->pasts[who].active > fold->pasts[best].active) &&
            fits(fold, mention, who) && !fold->pasts[who].is_dead &&
            !fold->play->cast.items[who].is_group && !(must_be_free && fold_is_needed(fold, who)))
            best = who;
    }
    return best;
}

/* Those in whose speech the direction stands, else those who spoke last. */
static struct indexes speakers_at_hand(const struct fold *fold)
{
    const int own = fold->play->beats.items[fold->beat].speech;
    const int speech = own == NONE ? fold->last_speech : own;

    return play_speakers_of(fold->play, speech);
}

/* A bare "Enter" between speeches is of whoever speaks next. */
static struct indexes next_speakers(const struct fold *fold)
{
    const struct play *play = fold->play;
    const int next = fold->reading->beats[fold->beat].speeches_before;
    const bool is_in_scene =
        next < play->speeches.count &&
        play->beats.items[play->speeches.items[next].first_beat].scene == fold->scene;

    return play_speakers_of(play, is_in_scene ? next : NONE);
}

/* "Exit", "She exits": the speaker, unless the speaker goes on talking and another does not. */
static void find_one(struct fold *fold, const struct clause *clause, const struct mention *mention)
{
    const bool is_between = fold->play->beats.items[fold->beat].speech == NONE;
    const bool leads = fold->reading->beats[fold->beat].leads_speech;
    const struct indexes speakers =
        is_between && clause->action == ACTION_ENTER ? next_speakers(fold) : speakers_at_hand(fold);
    const bool must_go =
        clause->action == ACTION_EXIT && clause->confidence == CONFIDENCE_SURE && !leads;

    for (int i = 0; mention->role == ROLE_SUBJECT && i < speakers.count; i++) {
        const int who = speakers.items[i];
        if (fits(fold, mention, who) &&
            !(must_go && (fold_is_needed(fold, who) || !fold_is_on(fold, who))))
            choose(fold, who);
    }
    if (fold->people.count || clause->action == ACTION_ENTER)
        return;
    if (mention->referent == REFERENT_IMPLIED && !must_go)
        return;
    choose(fold, latest(fold, mention, is_leaving(clause)));
    if (!fold->people.count && must_go && mention->role == ROLE_SUBJECT)
        choose(fold, latest(fold, mention, false));
}

/* "Exeunt": all who are not needed afterwards. The dead stay, unless they are carried. */
static void find_all(struct fold *fold, const struct clause *clause)
{
    for (int i = 0; is_leaving(clause) && i < fold->stage.count; i++) {
        const int who = fold->stage.figures[i].who;

        if (was_chosen(fold, who) || (fold->pasts[who].is_dead && !clause->has_body))
            continue;
        if (!fold_is_needed(fold, who) ||
            (clause->confidence == CONFIDENCE_SURE && may_go_with_all(fold, who)))
            choose(fold, who);
    }
}

static void find_both(struct fold *fold, const struct clause *clause, const struct mention *mention)
{
    for (int i = 0; i < 2 && clause->action != ACTION_ENTER; i++) {
        const int who = latest(fold, mention, is_leaving(clause));
        choose(fold, who);
        if (who != NONE)
            fold->pasts[who].chosen = ++fold->clock;
    }
}

/* "Exit a Soldier", when no soldier is on: it is one of the nameless who are. */
static int find_extra(const struct fold *fold, const struct mention *mention)
{
    for (int i = fold->stage.count - 1; i >= 0; i--) {
        const int who = fold->stage.figures[i].who;
        const struct character *character = &fold->play->cast.items[who];
        if (is_extra(character) && !character->is_group && fits(fold, mention, who) &&
            !fold_is_needed(fold, who))
            return who;
    }
    return NONE;
}

static void find_several(struct fold *fold, const struct clause *clause,
                         const struct mention *mention)
{
    const bool is_led_on = fold->leader != NONE && fold_is_on(fold, fold->leader) &&
                           stage_figure(&fold->stage, fold->leader)->since == fold->beat;

    if (is_arriving(clause) || (clause->action == ACTION_PASS && is_led_on)) {
        find_several_off(fold, mention);
        if (mention->is_retinue && fold->leader != NONE && fold->leader_left_at)
            find_retinue_off(fold);
        return;
    }
    find_several_on(fold, clause, mention);
    if (clause->action == ACTION_PASS && !fold->people.count)
        find_several_off(fold, mention);
}

static void find_named(struct fold *fold, const struct clause *clause,
                       const struct mention *mention)
{
    /* "Ada, Queen of Thule" is one person. */
    for (int i = 0; mention->is_apposition && i < mention->candidate_count; i++)
        if (fold->pasts[mention->candidates[i].who].chosen == fold->last_chosen)
            return;

    const int who = best_candidate(fold, clause, mention);
    const bool is_lost = (who == NONE || !fold_is_on(fold, who)) && mention->is_common &&
                         mention->role == ROLE_SUBJECT && clause->action == ACTION_EXIT &&
                         clause->confidence == CONFIDENCE_SURE && !mention->is_apposition;
    choose(fold, is_lost ? find_extra(fold, mention) : who);
}

void referents_find(struct fold *fold, const struct clause *clause, const struct mention *mention)
{
    fold->people.count = 0;
    switch (mention->referent) {
    case REFERENT_NAME:
        if (mention->is_plural)
            find_several(fold, clause, mention);
        else
            find_named(fold, clause, mention);
        break;
    case REFERENT_IMPLIED:
    case REFERENT_PRONOUN:
        if (mention->is_plural)
            find_all(fold, clause);
        else
            find_one(fold, clause, mention);
        break;
    case REFERENT_BOTH:
        find_both(fold, clause, mention);
        break;
    case REFERENT_ALL:
        find_all(fold, clause);
        break;
    case REFERENT_SAME:
    case REFERENT_THING:
        break;
    }
    if (fold->people.count && fold->leader == NONE && !mention->is_plural &&
        mention->role == ROLE_SUBJECT) {
        fold->leader = fold->people.items[0];
        fold->leader_left_at = fold->pasts[fold->leader].left_at;
    }
    if (fold->people.count)
        fold->last_chosen = ++fold->clock;
    for (int i = 0; i < fold->people.count; i++)
        fold->pasts[fold->people.items[i]].chosen = fold->last_chosen;
}

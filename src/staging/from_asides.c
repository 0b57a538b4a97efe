/*
 * The words of a direction that only some performances have. Inference is of the play as written,
 * and never sees them; they are a production's own, and are taken at their word.
 */
#include "reading/point.h"
#include "staging/fold.h"

static enum move_type type_of(const struct clause *clause, bool is_on)
{
    switch (clause->action) {
    case ACTION_ENTER:
        return is_on ? MOVE_ON_STAGE : MOVE_ENTRANCE;
    case ACTION_PASS:
        return is_on ? MOVE_EXIT : MOVE_ENTRANCE;
    case ACTION_EXIT:
        return !is_on                                 ? MOVE_OTHER
               : clause->confidence == CONFIDENCE_LOW ? MOVE_ON_STAGE
                                                      : MOVE_EXIT;
    case ACTION_WITHIN:
    case ACTION_DIE:
        return MOVE_OTHER;
    default:
        return is_on ? MOVE_ON_STAGE : MOVE_OTHER;
    }
}

/* The first whom a mention in this role may mean, and who is on stage; or NONE. */
static int named_as(const struct fold *fold, const struct clause *clause, enum role role, int other)
{
    for (const struct mention *each = clause->mentions;
         each < clause->mentions + clause->mention_count; each++)
        for (int i = 0; each->role == role && i < each->candidate_count; i++)
            if (each->candidates[i].who != other && fold_is_on(fold, each->candidates[i].who))
                return each->candidates[i].who;
    return NONE;
}

static bool is_excepted(const struct clause *clause, int who)
{
    for (int m = 0; m < clause->mention_count; m++)
        if (clause->mentions[m].role == ROLE_EXCEPTED &&
            mention_may_mean(&clause->mentions[m], who))
            return true;
    return false;
}

static void move(struct fold *fold, const struct clause *clause, const struct mention *mention,
                 int who)
{
    const enum move_type type = type_of(clause, fold_is_on(fold, who));
    struct movement movement = fold_movement(fold, who, type, BASIS_TEXT);

    movement.route = mention->route;
    movement.is_mirrored = movement.route.count && mention->is_mirrored;
    movement.words_start = clause->start;
    movement.words_end = clause->end;
    if (type == MOVE_ON_STAGE && !movement.route.count && clause->action != ACTION_NONE)
        movement.toward = named_as(fold, clause, ROLE_GOAL, who);
    if (type != MOVE_OTHER && (type != MOVE_ON_STAGE || movement_goes_somewhere(&movement)) &&
        !fold_is_overridden(fold, who) && !is_excepted(clause, who))
        fold_add(fold, movement);
}

/* Whom "Exit" or "she" means: the speaker; between speeches the last, or for an entrance the next.
 */
static struct indexes speakers_near(const struct fold *fold, const struct clause *clause)
{
    const struct beat *beats = fold->play->beats.items;
    const int step = clause->action == ACTION_ENTER ? 1 : -1;

    for (int i = fold->beat;
         i >= 0 && i < fold->play->beats.count && beats[i].scene == beats[fold->beat].scene;
         i += step)
        if (beats[i].speech != NONE)
            return play_speakers(fold->play, &beats[i]);
    return (struct indexes){0};
}

/* Returns whom it has named, if that is one character; else NONE. */
static int follow_mention(struct fold *fold, const struct clause *clause,
                          const struct mention *mention, int subject)
{
    if (mention->referent == REFERENT_NAME) {
        const int count =
            mention->is_plural ? mention->candidate_count : min_int(1, mention->candidate_count);
        for (int i = 0; i < count; i++)
            move(fold, clause, mention, mention->candidates[i].who);
        return count == 1 ? mention->candidates->who : NONE;
    }
    if (mention_is_crowd(mention)) {
        for (int i = fold->stage.count - 1; i >= 0 && clause->action == ACTION_EXIT; i--)
            move(fold, clause, mention, fold->stage.figures[i].who);
    } else if (mention->referent == REFERENT_IMPLIED || mention->referent == REFERENT_PRONOUN) {
        const struct indexes who =
            subject == NONE ? speakers_near(fold, clause) : (struct indexes){&subject, 1};
        for (int i = 0; i < who.count; i++)
            move(fold, clause, mention, who.items[i]);
    }
    return NONE;
}

/* By the words around it: "Enter Ada. <stage perf>She crosses to R.</stage>" */
static int last_to_move(const struct fold *fold)
{
    const struct staging *staging = fold->staging;
    const struct movement *last = staging->beats[fold->beat].movement_count
                                      ? &staging->movements.items[staging->movements.count - 1]
                                      : NULL;

    return last && last->basis <= BASIS_TEXT ? last->who : NONE;
}

static void follow_aside(struct fold *fold, const struct aside *aside)
{
    const struct direction *direction = &fold->play->directions.items[aside->direction];
    int subject = direction->who.count ? direction->who.items[0] : last_to_move(fold);

    if (!indexes_have(direction->performances, fold->staging->options.performance) ||
        (direction->who.count && direction_move_type(direction) <= MOVE_EXIT))
        return;
    for (const struct clause *clause = aside->clauses;
         clause < aside->clauses + aside->clause_count; clause++) {
        for (int m = 0; m < clause->mention_count; m++) {
            const struct mention *mention = &clause->mentions[m];
            const int named =
                mention_takes_part(mention) ? follow_mention(fold, clause, mention, subject) : NONE;
            if (named != NONE && mention->role == ROLE_SUBJECT)
                subject = named;
        }
    }
}

void from_asides(struct fold *fold)
{
    const struct read_beat *read = &fold->reading->beats[fold->beat];
    const int first = fold->staging->movements.count;

    for (int i = 0; i < read->aside_count; i++)
        follow_aside(fold, &read->asides[i]);
    for (int i = first; i < fold->staging->movements.count; i++)
        fold->claims[fold->staging->movements.items[i].who].own = fold->last_own_claim =
            fold->point;
}

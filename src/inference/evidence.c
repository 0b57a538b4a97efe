/*
 * Each character is a chain of two states, off and on, and the forward-backward algorithm weighs
 * it. A belief is the share that "on" has of the two.
 */
#include "inference/evidence.h"

/* Keeps a belief from 0 and 1, so that markup can overrule whatever the clues have said. */
static const double least_doubt = 1e-12;

void occasion_note(struct occasion *occasion, enum clue clue)
{
    if (occasion->clue_count < MOST_CLUES)
        occasion->clues[occasion->clue_count++] = (uint16_t)clue;
}

void evidence_score(struct evidence *evidence, const struct weights *weights)
{
    for (int i = 0; i < evidence->occasions.count; i++) {
        struct occasion *occasion = &evidence->occasions.items[i];
        double chances[OUTCOME_COUNT] = {1, 1, 1, 1};
        for (int c = 0; c < occasion->clue_count; c++)
            for (int outcome = 0; outcome < OUTCOME_COUNT; outcome++)
                chances[outcome] *= weights->factors[occasion->clues[c]][outcome];
        for (int outcome = 0; outcome < OUTCOME_COUNT; outcome++)
            occasion->chances[outcome] = chances[outcome] * (occasion->outcomes >> outcome & 1);
    }
}

static double belief_of(double off, double on)
{
    const double belief = on / (off + on);

    return belief < least_doubt ? least_doubt : belief > 1 - least_doubt ? 1 - least_doubt : belief;
}

static void reset(const struct evidence *evidence, double *beliefs, double belief)
{
    for (int i = 0; i < evidence->occasions.count; i++)
        beliefs[evidence->occasions.items[i].who] = belief;
}

/* Scales each outcome by how well the state that it leads to explains all that follows. */
static void weigh_backward(struct evidence *evidence, double *beliefs)
{
    reset(evidence, beliefs, 0.5);
    for (int i = evidence->occasions.count - 1; i >= 0; i--) {
        struct occasion *occasion = &evidence->occasions.items[i];
        double *chances = occasion->chances;
        const double on = beliefs[occasion->who];
        if (occasion->is_correction)
            continue;
        chances[OUTCOME_STAYS_OFF] *= 1 - on;
        chances[OUTCOME_LEAVES] *= 1 - on;
        chances[OUTCOME_ENTERS] *= on;
        chances[OUTCOME_STAYS_ON] *= on;
        beliefs[occasion->who] = belief_of(chances[OUTCOME_STAYS_OFF] + chances[OUTCOME_ENTERS],
                                           chances[OUTCOME_LEAVES] + chances[OUTCOME_STAYS_ON]);
    }
}

/* Shares out the probability of a state between the two outcomes that start from it. */
static void share(double probability, double *to_off, double *to_on)
{
    const double scale = probability / (*to_off + *to_on);

    *to_off *= scale;
    *to_on *= scale;
}

void evidence_weigh(struct evidence *evidence, double *beliefs)
{
    weigh_backward(evidence, beliefs);
    reset(evidence, beliefs, 0);
    for (int i = 0; i < evidence->occasions.count; i++) {
        struct occasion *occasion = &evidence->occasions.items[i];
        double *chances = occasion->chances;
        share(1 - beliefs[occasion->who], &chances[OUTCOME_STAYS_OFF], &chances[OUTCOME_ENTERS]);
        share(beliefs[occasion->who], &chances[OUTCOME_LEAVES], &chances[OUTCOME_STAYS_ON]);
        beliefs[occasion->who] = occasion_chance_of_being_on(occasion);
    }
}

double occasion_chance_of_being_on(const struct occasion *occasion)
{
    return occasion->chances[OUTCOME_ENTERS] + occasion->chances[OUTCOME_STAYS_ON];
}

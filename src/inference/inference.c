#include "inference/inference.h"

#include "inference/gather.h"

/* At this, about a third of a play's speeches have someone in doubt: see tests/README. */
static const double least_doubt = 0.1;

/* What has been decided of a character so far. */
struct standing {
    bool is_on;
    bool is_corrected;
    int doubt; /* one more than the index of the one that is open; 0 for none */
    int signs_passed;
};

struct court {
    struct arena *arena;
    struct inference *inference;
    const struct outlook *outlook;
    struct weights weights;
    struct standing *standings;
};

bool chance_is_doubtful(double chance)
{
    return chance > least_doubt && chance < 1 - least_doubt;
}

/* Of the clues that have words, the one that does most for this outcome against staying put. */
static struct grounds grounds_for(struct court *court, const struct occasion *occasion,
                                  enum outcome outcome)
{
    const enum outcome rest = outcome == OUTCOME_LEAVES ? OUTCOME_STAYS_ON : OUTCOME_STAYS_OFF;
    struct grounds grounds = {occasion->clues[0],
                              outlook_next(court->outlook, occasion->who,
                                           (struct juncture){occasion->beat, occasion->clause},
                                           &court->standings[occasion->who].signs_passed)};
    double most = 1;

    for (int i = 1; i < occasion->clue_count; i++) {
        const enum clue clue = occasion->clues[i];
        const double gain =
            court->weights.factors[clue][outcome] / court->weights.factors[clue][rest];
        if (gain > most && clue >= CLUE_SAYS_PARTING && clue <= CLUE_SOLILOQUY_FOLLOWS) {
            grounds.clue = clue;
            most = gain;
        }
    }
    return grounds;
}

static bool is_speech(const struct occasion *occasion)
{
    return occasion->clue_count && occasion->clues[0] <= CLUE_SPEAKS_AFTER_OTHERS_ENTER;
}

static void decide(struct court *court, const struct occasion *occasion)
{
    struct standing *standing = &court->standings[occasion->who];
    const bool is_on = occasion_chance_of_being_on(occasion) > 0.5;
    const enum outcome outcome = (enum outcome)(2 * standing->is_on + is_on);
    const bool is_voice = is_speech(occasion) && !is_on;

    if (is_on != standing->is_on || occasion->mention || is_voice)
        ARRAY_ADD(court->arena, &court->inference->rulings,
                  (struct ruling){.who = occasion->who,
                                  .beat = occasion->beat,
                                  .clause = occasion->clause,
                                  .outcome = outcome,
                                  .is_encoded = occasion->is_encoded,
                                  .is_printed = occasion->printed & (is_on ? MAY_ENTER : MAY_LEAVE),
                                  .is_of_scene = occasion->clues[0] >= CLUE_UNLISTED,
                                  .is_subject = occasion->is_subject,
                                  .follows_correction = standing->is_corrected,
                                  .is_voice = is_voice,
                                  .mention = occasion->mention,
                                  .grounds = grounds_for(court, occasion, outcome)});
    standing->is_on = is_on;
    if (occasion->is_encoded)
        standing->is_corrected = occasion->is_correction;
}

static void settle_doubt(struct court *court, int who, int beat)
{
    struct standing *standing = &court->standings[who];

    if (standing->doubt)
        court->inference->doubts.items[standing->doubt - 1].end_beat = beat;
    standing->doubt = 0;
}

static void follow_doubt(struct court *court, const struct occasion *occasion)
{
    struct standing *standing = &court->standings[occasion->who];
    const enum outcome outcome =
        occasion->chances[OUTCOME_ENTERS] > occasion->chances[OUTCOME_LEAVES] ? OUTCOME_ENTERS
                                                                              : OUTCOME_LEAVES;

    if (!chance_is_doubtful(occasion_chance_of_being_on(occasion))) {
        settle_doubt(court, occasion->who, occasion->beat);
    } else if (!standing->doubt) {
        ARRAY_ADD(court->arena, &court->inference->doubts,
                  (struct stage_doubt){occasion->who, occasion->beat, NONE,
                                       grounds_for(court, occasion, outcome)});
        standing->doubt = court->inference->doubts.count;
    }
}

static void judge(struct court *court, const struct survey *survey)
{
    const struct evidence *evidence = &survey->evidence;

    for (int i = 0; i < evidence->occasions.count; i++) {
        decide(court, &evidence->occasions.items[i]);
        follow_doubt(court, &evidence->occasions.items[i]);
    }
    for (int i = 0; i < survey->company.count; i++) {
        settle_doubt(court, survey->company.items[i], evidence->end_beat);
        court->standings[survey->company.items[i]].is_on = false;
    }
}

static void index_rulings(struct arena *arena, struct inference *inference)
{
    const int beat_count = inference->reading->play->beats.count;

    inference->firsts = ARENA_NEW(arena, int, beat_count + 1);
    for (int i = 0; i < inference->rulings.count; i++)
        inference->firsts[inference->rulings.items[i].beat + 1]++;
    for (int beat = 0; beat < beat_count; beat++)
        inference->firsts[beat + 1] += inference->firsts[beat];
}

const struct ruling *rulings_from(const struct inference *inference, int beat)
{
    return inference->rulings.items ? &inference->rulings.items[inference->firsts[beat]] : NULL;
}

const struct inference *inference_new(struct arena *arena, const struct reading *reading)
{
    const int cast_count = reading->play->cast.count;
    struct arena scratch = {0};
    struct survey survey = survey_new(&scratch, reading);
    struct court court = {.arena = arena,
                          .inference = ARENA_NEW(arena, struct inference, 1),
                          .outlook = survey.outlook,
                          .standings = ARENA_NEW(&scratch, struct standing, cast_count)};
    double *beliefs = ARENA_NEW(&scratch, double, cast_count);

    court.inference->reading = reading;
    weights_init(&court.weights);
    while (survey_gather(&survey)) {
        evidence_score(&survey.evidence, &court.weights);
        evidence_weigh(&survey.evidence, beliefs);
        judge(&court, &survey);
    }
    index_rulings(arena, court.inference);
    arena_free(&scratch);
    return court.inference;
}

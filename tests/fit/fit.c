/*
 * Fits the weights of the clues to labelled plays, and prints them a row to a line.
 * usage: fit SAMPLES [--folds]
 *
 * It makes the labels as likely as it can, by Adam. The slope for a clue is how much more often
 * each outcome goes with it as the weights have things, than once the labels have had their say.
 */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "samples.h"

enum { EPOCHS = 32, BATCH = 8, FOLDS = 3 };

static const double first_rate = 0.15;
static const double editors_share = 0.5; /* two corpora must not outweigh all the others */
static const double examples_share = 8;  /* and each example speaks for a great many plays */
static const double label_pull = 2;      /* labels can be wrong, so they pull and do not force */
static const double strongest_pull = 12;
/* How hard a weight is drawn to its hunch. A clue that only qualifies an occasion is held closer.
 */
static const double kind_shrinkage = 0.2;
static const double move_shrinkage = 6;
static const double stay_shrinkage = 30;

static const short hunches[CLUE_COUNT][OUTCOME_COUNT] = {
#define HUNCH(name, enters, leaves, stays) [CLUE_##name] = {0, enters, leaves, stays},
#include "hunches.def"
#undef HUNCH
};

struct parameter {
    double logarithm;
    double slope;
    double mean;
    double square;
};

struct fitting {
    struct parameter parameters[CLUE_COUNT][OUTCOME_COUNT];
    bool is_kind[CLUE_COUNT];
    int steps;
    struct weights weights;
};

static void weigh(const struct fitting *fitting, struct run *run, double pull, double *beliefs)
{
    struct occasion *occasions = run->evidence.occasions.items;
    double *pulls = memory_zeroed((size_t)run->evidence.occasions.count, sizeof(double));

    evidence_score(&run->evidence, &fitting->weights);
    for (int i = 0; pull > 0 && i < run->labels.count; i++) {
        const struct label *label = &run->labels.items[i];
        if (label->occasion != NONE && !label->is_open)
            pulls[label->occasion] += label->is_on ? pull : -pull;
    }
    for (int i = 0; pull > 0 && i < run->evidence.occasions.count; i++) {
        const double factor = exp(fmax(-strongest_pull, fmin(pulls[i], strongest_pull)));
        occasions[i].chances[OUTCOME_ENTERS] *= factor;
        occasions[i].chances[OUTCOME_STAYS_ON] *= factor;
    }
    evidence_weigh(&run->evidence, beliefs);
    free(pulls);
}

static void count_outcomes(struct fitting *fitting, const struct run *run, double scale)
{
    for (int i = 0; i < run->evidence.occasions.count; i++) {
        const struct occasion *occasion = &run->evidence.occasions.items[i];
        fitting->is_kind[occasion->clues[0]] = true;
        for (int c = 0; c < occasion->clue_count; c++)
            for (int outcome = OUTCOME_ENTERS; outcome < OUTCOME_COUNT; outcome++)
                fitting->parameters[occasion->clues[c]][outcome].slope +=
                    scale * occasion->chances[outcome];
    }
}

static void add_slopes(struct fitting *fitting, const struct sample *sample)
{
    const bool is_example = text_equal(sample->kind, "example");
    const double share = text_equal(sample->kind, "passage") ? 1
                         : is_example                        ? examples_share
                                                             : editors_share;
    double *beliefs = memory_zeroed((size_t)sample->cast_count, sizeof(double));

    for (struct run *run = sample->runs.items; run < sample->runs.items + sample->runs.count;
         run++) {
        weigh(fitting, run, 0, beliefs);
        count_outcomes(fitting, run, share);
        weigh(fitting, run, is_example ? strongest_pull : label_pull, beliefs);
        count_outcomes(fitting, run, -share);
    }
    free(beliefs);
}

static void step(struct fitting *fitting, double rate, double share_of_epoch)
{
    const double memory = 0.9;
    const double long_memory = 0.995;

    fitting->steps++;
    rate *= sqrt(1 - pow(long_memory, fitting->steps)) / (1 - pow(memory, fitting->steps));
    for (int clue = 0; clue < CLUE_COUNT; clue++) {
        for (int outcome = 0; outcome < OUTCOME_COUNT; outcome++) {
            struct parameter *weight = &fitting->parameters[clue][outcome];
            const double shrinkage = fitting->is_kind[clue]        ? kind_shrinkage
                                     : outcome == OUTCOME_STAYS_ON ? stay_shrinkage
                                                                   : move_shrinkage;
            const double slope =
                weight->slope +
                share_of_epoch * shrinkage * (weight->logarithm - hunches[clue][outcome] / 100.0);
            weight->mean += (1 - memory) * (slope - weight->mean);
            weight->square += (1 - long_memory) * (slope * slope - weight->square);
            weight->logarithm -= rate * weight->mean / (sqrt(weight->square) + 0.1);
            weight->slope = 0;
            fitting->weights.factors[clue][outcome] = exp(weight->logarithm);
        }
    }
}

/* Passages of one play share their fold. */
static int fold_of(const struct sample *sample)
{
    return (int)(slice_digest((struct slice){sample->name, strcspn(sample->name, "+")}) % FOLDS);
}

static void fit(struct fitting *fitting, const struct samples *samples, int left_out)
{
    const int batches = (samples->all.count + BATCH - 1) / BATCH;

    memset(fitting, 0, sizeof(*fitting));
    step(fitting, 0, 0);
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
        for (int batch = 0; batch < batches; batch++) {
            for (int i = batch; i < samples->all.count; i += batches)
                if (fold_of(&samples->all.items[i]) != left_out)
                    add_slopes(fitting, &samples->all.items[i]);
            step(fitting, first_rate * pow(1 - (double)epoch / EPOCHS, 2), 1.0 / batches);
        }
    }
}

struct tally {
    int speeches;
    int wrong;
};

static void score_run(const struct run *run, struct tally *tally)
{
    int last = NONE;
    int last_wrong = NONE;

    for (int i = 0; i < run->labels.count; i++) {
        const struct label *label = &run->labels.items[i];
        const bool is_on =
            label->occasion != NONE &&
            occasion_chance_of_being_on(&run->evidence.occasions.items[label->occasion]) > 0.5;
        tally->speeches += label->moment != last;
        last = label->moment;
        if (is_on != label->is_on && !label->is_open && label->moment != last_wrong) {
            tally->wrong++;
            last_wrong = label->moment;
        }
    }
}

static void cross_validate(struct fitting *fitting, const struct samples *samples)
{
    struct tally tally = {0};

    for (int fold = 0; fold < FOLDS; fold++) {
        fit(fitting, samples, fold);
        for (int i = 0; i < samples->all.count; i++) {
            const struct sample *sample = &samples->all.items[i];
            double *beliefs = memory_zeroed((size_t)sample->cast_count, sizeof(double));
            for (int r = 0; fold_of(sample) == fold && text_equal(sample->kind, "passage") &&
                            r < sample->runs.count;
                 r++) {
                weigh(fitting, &sample->runs.items[r], 0, beliefs);
                score_run(&sample->runs.items[r], &tally);
            }
            free(beliefs);
        }
    }
    fprintf(stderr, "passages, each left out of the fitting: exact=%.3f\n",
            1 - (double)tally.wrong / max_int(1, tally.speeches));
}

int main(int argc, char **argv)
{
    static struct fitting fitting;

    if (argc < 2)
        return 2;
    struct samples samples = samples_read(argv[1]);
    if (argc > 2)
        cross_validate(&fitting, &samples);
    fit(&fitting, &samples, NONE);
    for (int clue = 0; clue < CLUE_COUNT; clue++)
        for (int outcome = OUTCOME_ENTERS; outcome < OUTCOME_COUNT; outcome++)
            printf("%ld%c", lround(100 * fitting.parameters[clue][outcome].logarithm),
                   outcome == OUTCOME_STAYS_ON ? '\n' : ' ');
    arena_free(&samples.arena);
    return 0;
}

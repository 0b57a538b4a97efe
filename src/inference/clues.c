#include "inference/clues.h"

#include <math.h>

static const struct {
    short hundredths[OUTCOME_COUNT];
    const char *wording;
} table[CLUE_COUNT] = {
#define CLUE(name, enters, leaves, stays, wording) {{0, enters, leaves, stays}, wording},
#include "inference/clues.def"
#undef CLUE
};

void weights_init(struct weights *weights)
{
    for (int clue = 0; clue < CLUE_COUNT; clue++)
        for (int outcome = 0; outcome < OUTCOME_COUNT; outcome++)
            weights->factors[clue][outcome] = exp(table[clue].hundredths[outcome] / 100.0);
}

const char *clue_wording(enum clue clue)
{
    return table[clue].wording;
}

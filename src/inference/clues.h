/* The clues to who is on stage, and what each weighs. clues.def is the table. */
#ifndef EXEUNT_INFERENCE_CLUES_H
#define EXEUNT_INFERENCE_CLUES_H

enum clue {
#define CLUE(name, enters, leaves, stays, wording) CLUE_##name,
#include "inference/clues.def"
#undef CLUE
    CLUE_COUNT
};

/* From off or on, to off or on. */
enum outcome { OUTCOME_STAYS_OFF, OUTCOME_ENTERS, OUTCOME_LEAVES, OUTCOME_STAYS_ON, OUTCOME_COUNT };

/* By how much each clue multiplies the chance of each outcome. */
struct weights {
    double factors[CLUE_COUNT][OUTCOME_COUNT];
};

/* Those of the table. */
void weights_init(struct weights *weights);
/* What it says of someone: "is told to go". */
const char *clue_wording(enum clue clue);

#endif

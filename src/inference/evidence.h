/*
 * The evidence of one run of scenes, from an empty stage until the stage is cleared: for each
 * character, the occasions on which they might come or go. Weighing takes all of it together.
 */
#ifndef EXEUNT_INFERENCE_EVIDENCE_H
#define EXEUNT_INFERENCE_EVIDENCE_H

#include "inference/clues.h"
#include "reading/reading.h"

/* Outcomes go about in sets, as bits. */
enum {
    MAY_ENTER = 1 << OUTCOME_ENTERS,
    MAY_LEAVE = 1 << OUTCOME_LEAVES,
    MAY_STAY = 1 << OUTCOME_STAYS_OFF | 1 << OUTCOME_STAYS_ON,
    MUST_BE_ON = MAY_ENTER | 1 << OUTCOME_STAYS_ON,
    MUST_BE_OFF = MAY_LEAVE | 1 << OUTCOME_STAYS_OFF,
};

/* Where an occasion falls in its beat, if not at one of the clauses. */
enum { BEFORE_CLAUSES = -1, AFTER_CLAUSES = INT16_MAX };

enum { MOST_CLUES = 16 };

struct occasion {
    int who;
    int beat;
    int16_t clause;
    uint8_t outcomes;   /* that are possible */
    uint8_t printed;    /* the outcomes that the clause's words would account for */
    bool is_encoded;    /* the markup decides it, and there are no clues */
    bool is_correction; /* and it bears only on what follows */
    bool is_subject;    /* the clause is plainly about what they do */
    uint8_t clue_count;
    uint16_t clues[MOST_CLUES];    /* the first says what kind of occasion it is */
    const struct mention *mention; /* of the character, or NULL */
    double chances[OUTCOME_COUNT];
};

struct evidence {
    ARRAY(struct occasion) occasions; /* in the order of the play */
    int end_beat;                     /* at which the stage is cleared */
};

void occasion_note(struct occasion *occasion, enum clue clue);

/* Sets each occasion's chances from its own clues alone. */
void evidence_score(struct evidence *evidence, const struct weights *weights);
/*
 * Turns those into the probabilities of its outcomes, given all that comes before and after.
 * `beliefs` is room for one number for each character.
 */
void evidence_weigh(struct evidence *evidence, double *beliefs);
/* Once weighed: the probability of being on after it. */
double occasion_chance_of_being_on(const struct occasion *occasion);

#endif

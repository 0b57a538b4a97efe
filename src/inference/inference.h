/*
 * Who is on stage in the play as written, by the likeliest account of all its evidence, and where
 * that is in doubt. It is made once, whatever the performance, and lives in the play's arena.
 */
#ifndef EXEUNT_INFERENCE_INFERENCE_H
#define EXEUNT_INFERENCE_INFERENCE_H

#include "inference/evidence.h"
#include "inference/outlook.h"

/* Why the evidence points one way. */
struct grounds {
    enum clue clue;   /* at the occasion itself */
    struct sign next; /* what is heard of the character after it */
};

/* What became of a character on one occasion. Those of no consequence are left out. */
struct ruling {
    int who;
    int beat;
    int clause; /* as in struct occasion */
    enum outcome outcome;
    bool is_encoded;
    bool is_printed;               /* the words of the clause say so */
    bool is_of_scene;              /* it comes of a change of scene */
    bool is_subject;               /* the clause is plainly about what they do */
    bool follows_correction;       /* so it may undo what the markup last said of them */
    bool is_voice;                 /* they speak here, from off stage */
    const struct mention *mention; /* that points to them, or NULL */
    struct grounds grounds;
};

/* A stretch in which someone may just as well be on as off. */
struct stage_doubt {
    int who;
    int first_beat; /* it holds after this beat, and after each before `end_beat` */
    int end_beat;
    struct grounds grounds;
};

struct inference {
    const struct reading *reading;
    ARRAY(struct ruling) rulings;     /* in the order of the play */
    int *firsts;                      /* for each beat and for the end, an index into those */
    ARRAY(struct stage_doubt) doubts; /* by their first beat */
};

/* NOLINTBEGIN(bugprone-macro-parentheses): `each` is a name to declare */
#define FOR_RULINGS(each, inference, beat)                          \
    for (const struct ruling *each = rulings_from(inference, beat); \
         (each) < rulings_from(inference, (beat) + 1); (each)++)
/* NOLINTEND(bugprone-macro-parentheses) */
const struct ruling *rulings_from(const struct inference *inference, int beat);

const struct inference *inference_new(struct arena *arena, const struct reading *reading);
/* Whether a probability of being on is too near the middle to rely on. */
bool chance_is_doubtful(double chance);

#endif

/*
 * A staging: every movement of a play in one performance. It is a pure function of the play and
 * the options. It borrows the play, and owns the rest.
 */
#ifndef EXEUNT_STAGING_STAGING_H
#define EXEUNT_STAGING_STAGING_H

#include <stdbool.h>

#include "inference/inference.h"
#include "play/cut.h"
#include "reading/set/scenery.h"
#include "staging/stage.h"

struct staging_options {
    int performance; /* or AS_WRITTEN */
    bool markup_only;
};

struct address;

struct staged_beat {
    int first_movement;
    int movement_count;
    bool says_entrance; /* its words do, whoever they turn out to mean */
    bool says_exit;
    bool is_cut; /* it may still have movements, which the text after the cut depends on */
    bool is_off; /* a speech from the wings, whether marked so or assumed */
    const struct set *set;         /* after it */
    const struct address *address; /* or NULL */
    bool is_within;                /* a speech that the text marks as heard from off stage */
    struct indexes doubts;         /* those of the staging that hold after it */
};

/* The stage before a movement, kept every so often so that no query replays from the start. */
struct checkpoint {
    int movement;
    const struct figure *figures;
    int count;
};

struct staging {
    struct arena arena;
    const struct play *play;
    struct staging_options options;
    struct staged_beat *beats; /* one for each of the play's */
    ARRAY(struct movement) movements;
    ARRAY(struct checkpoint) checkpoints;
    struct cuts cuts;
    const struct staging *uncut; /* with every movement in the cuts too; itself, if it has none */
    ARRAY(struct stage_doubt) doubts; /* by their first beat */
};

struct staging *staging_new(const struct inference *inference, struct staging_options options);
void staging_free(struct staging *staging);

/* Goes through the movements of the beats from `first` to `last`; none if `last` is one less. */
/* NOLINTBEGIN(bugprone-macro-parentheses): `each` is a name to declare */
#define FOR_MOVEMENTS(each, staging, first, last)                      \
    for (const struct movement *each = movements_from(staging, first); \
         (each) < movements_from(staging, (last) + 1); (each)++)
/* NOLINTEND(bugprone-macro-parentheses) */
const struct movement *movements_from(const struct staging *staging, int beat);

/* Sets the stage as it is after a beat. After beat NONE it is empty. */
void staging_replay(const struct staging *staging, int beat, struct stage *stage);
/* Takes a stage from just before a beat to just after it. */
void staging_step(const struct staging *staging, int beat, struct stage *stage);
/* The doubt about a character after a beat, which may be NONE; or NULL. */
const struct stage_doubt *staging_doubt(const struct staging *staging, int beat, int who);
/* How many speeches are heard, in whole or in part, while it holds. */
int doubt_speech_count(const struct play *play, const struct stage_doubt *doubt);
/* Adds a beat's types, with spaces between: as encoded, then those that its words imply. */
void staging_add_types(const struct staging *staging, int beat, struct buffer *types);

#endif

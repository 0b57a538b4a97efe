/* The clues that qualify what a direction's verb says: how it is worded, and where it stands. */
#ifndef EXEUNT_INFERENCE_CIRCUMSTANCES_H
#define EXEUNT_INFERENCE_CIRCUMSTANCES_H

#include "inference/survey.h"
#include "inference/verbs.h"

/* Adds to the occasion at hand. */
void circumstances_of_person(struct survey *survey, const struct clause *clause,
                             const struct mention *mention, const struct verb *verb,
                             struct person person);
/* These add to the occasions from the first of a clause, or of a direction. */
void circumstances_of_clause(struct survey *survey, int first);
void circumstances_of_direction(struct survey *survey, int first);

#endif

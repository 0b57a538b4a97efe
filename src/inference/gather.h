/* Gathers the evidence of the play as written, one run of scenes at a time. */
#ifndef EXEUNT_INFERENCE_GATHER_H
#define EXEUNT_INFERENCE_GATHER_H

#include "inference/survey.h"

/* All that it makes lives in the arena. */
struct survey survey_new(struct arena *arena, const struct reading *reading);
/* Replaces the survey's evidence with that of the next run. False at the end of the play. */
bool survey_gather(struct survey *survey);

#endif

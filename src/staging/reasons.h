/* Why someone is assumed to be on or off, and how far that can be trusted, in plain words. */
#ifndef EXEUNT_STAGING_REASONS_H
#define EXEUNT_STAGING_REASONS_H

#include "base/buffer.h"
#include "staging/staging.h"

/* Adds what follows a name: "is silent from here, and enters again at line 812". */
void grounds_describe(struct buffer *out, const struct play *play, const struct grounds *grounds);
/* The other answer, to follow a name: "may stay". */
const char *doubt_alternative(const struct staging *staging, const struct stage_doubt *doubt);

#endif

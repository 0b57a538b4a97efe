/* Takes a performance's cuts out of its staging. */
#ifndef EXEUNT_STAGING_ABRIDGE_H
#define EXEUNT_STAGING_ABRIDGE_H

#include "staging/staging.h"

/* The last step in making a staging. */
void abridge(struct staging *staging);
/* Whether a beat is cut and leaves no trace: it moves nothing, and heads no scene or cut. */
bool staging_skips(const struct staging *staging, int beat);

#endif

/* Edits at random, from a seed. Each kind of edit is a row in edits.c. */
#ifndef EXEUNT_S_UNIT_EDITS_H
#define EXEUNT_S_UNIT_EDITS_H

#include "drafts.h"

enum { EDITED_ALL = AS_WRITTEN - 1 };

/* Returns the performance that it has edited, or EDITED_ALL. A refusal is left in the desk. */
int edit_at_random(struct desk *desk, uint64_t *seed);

#endif

/*
 * Mends what a play's markup has wrong about who speaks and what is spoken. These are edits of a
 * draft, as draft.h describes them, but they change the play itself, for every performance.
 */
#ifndef EXEUNT_EDITING_MENDING_H
#define EXEUNT_EDITING_MENDING_H

#include "editing/draft.h"
#include "editing/retagging.h"

/* `performance` is only the one in view. */
bool draft_join(struct draft *draft, int performance, int who, int into, struct moment *at,
                struct error *error);
bool draft_rename(struct draft *draft, int performance, int who, const char *name,
                  struct moment *at, struct error *error);
/* Says what the paragraph, or the line of verse, at a moment is. */
bool draft_retag(struct draft *draft, int performance, struct retagging retagging,
                 struct moment *at, struct error *error);

#endif

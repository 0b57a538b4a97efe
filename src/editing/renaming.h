/* Joins and renames characters. No printed word changes: only pointers and declarations do. */
#ifndef EXEUNT_EDITING_RENAMING_H
#define EXEUNT_EDITING_RENAMING_H

#include "editing/edit.h"

/* The name of `who` becomes one of those of `into`, so that directions still find them. */
void renaming_join(struct edit *edit, int who, int into);
void renaming_rename(struct edit *edit, int who, const char *name);
/* For an edit that takes a character's speech away: if nothing else points to them, they go. */
void renaming_forget(struct edit *edit, int who);

#endif

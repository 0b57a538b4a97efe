/* Takes a performance out of the file, with all that is its alone. */
#ifndef EXEUNT_EDITING_DELETION_H
#define EXEUNT_EDITING_DELETION_H

#include "editing/edit.h"

/* What it shares with others stays theirs. An <event> stays, but is a performance no more. */
void deletion_record(struct edit *edit, int performance);
/* False, with the error set, if the play has lost something that it still needs. */
bool deletion_is_clean(const struct play *old, const struct play *new, struct error *error);

#endif

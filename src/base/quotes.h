/* Names that a user has typed in quotes: "garden door", 'garden door' or “garden door”. */
#ifndef EXEUNT_BASE_QUOTES_H
#define EXEUNT_BASE_QUOTES_H

#include "base/arena.h"

/* What stands in the quotes that start at the cursor, which goes past them; NULL if none do. */
const char *quotes_take(struct arena *arena, const char **cursor);
/* The text without its quotes, if all of it stands in one pair. */
const char *quotes_removed(struct arena *arena, const char *text);

#endif

/* Mends the names that wrap in a column of their own, as in a table that was printed to PDF. */
#ifndef EXEUNT_IMPORT_SCRIPT_COLUMNS_H
#define EXEUNT_IMPORT_SCRIPT_COLUMNS_H

#include "import/script/margins.h"

/* Moves the rest of each such name up to its first line. Call it before the margins are trimmed. */
void columns_mend(struct arena *arena, struct trimmed_line *lines, int count);

#endif

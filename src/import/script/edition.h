/* Writes one play of a copy as a whole TEI file. */
#ifndef EXEUNT_IMPORT_SCRIPT_EDITION_H
#define EXEUNT_IMPORT_SCRIPT_EDITION_H

#include "import/script/copy.h"
#include "import/script/script.h"

/* The play has its title, author and language, and is given its TEI, in `arena`, and its counts. */
void edition_write(struct copy *copy, const struct extent *extent, struct arena *arena,
                   struct imported_play *play);

#endif

/* Opens a book from a file of any format. A script that is not TEI becomes TEI on the way in. */
#ifndef EXEUNT_EDITING_OPENING_H
#define EXEUNT_EDITING_OPENING_H

#include "import/import.h"
#include "staging/book.h"

/* As book_open and book_read. The play of a script has its `script` set, and the script's path. */
struct book *opening_take(const char *path, struct buffer *bytes,
                          const struct book_options *options, struct error *error);
struct book *opening_read(const char *path, const struct book_options *options,
                          struct error *error);

struct script_options opening_script_options(const struct book_options *options);
/* The play that `number` picks, from 1; 0 will do when there is only one. Or NULL. */
const struct imported_play *opening_choose(const struct import *import, const char *path,
                                           int number, struct error *error);
/* Where the TEI of a script's play is saved; NULL for a TEI file, or a script from a pipe. */
const char *opening_companion(struct arena *arena, const struct play *play);

#endif

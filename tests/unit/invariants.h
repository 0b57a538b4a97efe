/* What must be true of every play that opens, and of every staging of it. */
#ifndef EXEUNT_TESTS_INVARIANTS_H
#define EXEUNT_TESTS_INVARIANTS_H

#include "staging/book.h"

/* The first rule that the book breaks, or "". */
const char *invariant_broken(const struct book *book);

#endif

/* Writes the body of a play as TEI: its divisions, speeches and directions. */
#ifndef EXEUNT_IMPORT_SCRIPT_BODY_H
#define EXEUNT_IMPORT_SCRIPT_BODY_H

#include "import/script/company.h"
#include "import/script/pen.h"
#include "import/script/script.h"

/* Adds what it writes to the counts. */
void body_write(struct pen *pen, const struct company *company, const struct extent *extent,
                struct script_counts *counts);

#endif

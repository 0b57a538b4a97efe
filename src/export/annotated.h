/* The play's own file, with every inferred movement written in as a <move>. */
#ifndef EXEUNT_EXPORT_ANNOTATED_H
#define EXEUNT_EXPORT_ANNOTATED_H

#include "export/handout.h"

/* Sets the handout's warning if it leaves out guesses because of an earlier export. */
bool annotated_export(FILE *out, const struct handout *handout, struct error *error);

#endif

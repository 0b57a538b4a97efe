/* The play's own file, with every inferred movement written in as a <move>. */
#ifndef EXEUNT_EXPORT_ANNOTATED_H
#define EXEUNT_EXPORT_ANNOTATED_H

#include "export/handout.h"

bool annotated_export(FILE *out, const struct handout *handout, struct error *error);
/* Sets the warning if the export leaves out guesses because of an earlier one. */
void annotated_warn(const struct handout *handout, struct error *warning);

#endif

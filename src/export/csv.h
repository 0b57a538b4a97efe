/* The blocking sheet: a row for each movement and note, for a spreadsheet. */
#ifndef EXEUNT_EXPORT_CSV_H
#define EXEUNT_EXPORT_CSV_H

#include "export/handout.h"

bool csv_export(FILE *out, const struct handout *handout, struct error *error);

#endif

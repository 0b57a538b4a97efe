/* A staging as JSON. Fields may be added to the format, never changed. */
#ifndef EXEUNT_EXPORT_JSON_H
#define EXEUNT_EXPORT_JSON_H

#include "export/handout.h"

bool json_export(FILE *out, const struct handout *handout, struct error *error);

#endif

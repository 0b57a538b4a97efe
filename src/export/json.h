/* A staging as JSON. Fields may be added to the format, never changed. */
#ifndef EXEUNT_EXPORT_JSON_H
#define EXEUNT_EXPORT_JSON_H

#include <stdio.h>

#include "staging/staging.h"

/* Write errors are left in the stream. */
void json_export(FILE *out, const struct staging *staging);

#endif

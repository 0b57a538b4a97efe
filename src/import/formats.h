/* Knows a script's format by its content, and has it read. */
#ifndef EXEUNT_IMPORT_FORMATS_H
#define EXEUNT_IMPORT_FORMATS_H

#include "base/error.h"
#include "base/text.h"
#include "import/paragraphs.h"

/*
 * Fills a zeroed manuscript, which the caller frees even after a failure. `path` is for messages,
 * and its ending decides only where the content could be either of two formats.
 */
bool manuscript_read(struct manuscript *manuscript, const char *path, struct slice bytes,
                     struct error *error);

#endif

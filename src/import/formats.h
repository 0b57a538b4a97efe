/* Knows a script's format by its content, and has it read. */
#ifndef EXEUNT_IMPORT_FORMATS_H
#define EXEUNT_IMPORT_FORMATS_H

#include "base/error.h"
#include "base/text.h"
#include "import/paragraphs.h"

/*
 * Whether the bytes are for manuscript_read, to read or to refuse, and not for the loader of TEI.
 * Their first few thousand will do.
 */
bool format_is_script(const char *path, struct slice bytes);
/* Whether a file's name ends as that of a script does. */
bool format_has_script_name(const char *path);
/*
 * Fills a zeroed manuscript, which the caller frees even after a failure. `path` is for messages,
 * and its ending decides only where the content could be either of two formats.
 */
bool manuscript_read(struct manuscript *manuscript, const char *path, struct slice bytes,
                     struct error *error);

#endif

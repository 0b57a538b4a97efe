/* From the bytes of a script to the TEI of each play in it. An import owns all that it has. */
#ifndef EXEUNT_IMPORT_IMPORT_H
#define EXEUNT_IMPORT_IMPORT_H

#include "base/text.h"
#include "import/script/script.h"

struct import {
    const char *format; /* static: "Word" */
    const char *notice; /* something to tell the user once, or NULL */
    bool has_file_lines;
    struct imported_plays found;
};

/* Fills a zeroed import, which the caller frees even after a failure. */
bool import_read(struct import *import, const char *path, struct slice bytes,
                 const struct script_options *options, struct error *error);
void import_free(struct import *import);

/*
 * Where a script's TEI is saved: "lamp.xml" beside "lamp.docx", or "book-2.xml" for the second of
 * several plays. `number` is 0 for a play that has its script to itself.
 */
char *import_companion(struct arena *arena, const char *path, int number);

#endif

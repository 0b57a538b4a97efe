/* Takes what stands in the margins off a manuscript's lines: their numbers, pages, "(MORE)". */
#ifndef EXEUNT_IMPORT_SCRIPT_MARGINS_H
#define EXEUNT_IMPORT_SCRIPT_MARGINS_H

#include "import/script/copy.h"

/* A printed line, and what is left of it. If nothing is, the next line takes over its margins. */
struct trimmed_line {
    const struct paragraph *paragraph;
    const struct printed_line *printed;
    bool opens; /* the paragraph */
    int start;
    int end;
    const char *page;
    const char *number;
    const char *furniture;
};

void margins_trim(const struct copy *copy, struct trimmed_line *lines, int count);

#endif

/* Has poppler's pdftohtml list the text of a PDF. It is run without a shell. */
#ifndef EXEUNT_IMPORT_POPPLER_H
#define EXEUNT_IMPORT_POPPLER_H

#include "base/error.h"
#include "base/text.h"

enum { POPPLER_INCH = 216 };

/* Fills an empty buffer with its XML, which has POPPLER_INCH units to the inch. */
bool poppler_list(const char *path, struct slice pdf, struct buffer *xml, struct error *error);

#endif

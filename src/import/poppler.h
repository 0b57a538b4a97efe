/* Has poppler's programs list the text of a PDF. They are run without a shell. */
#ifndef EXEUNT_IMPORT_POPPLER_H
#define EXEUNT_IMPORT_POPPLER_H

#include "base/error.h"
#include "base/text.h"

enum poppler_listing {
    POPPLER_SCRAPS, /* stretches of one font, from pdftohtml */
    POPPLER_WORDS,  /* words, without their fonts, from pdftotext; its positions are points */
};

enum { POPPLER_INCH = 216 };

/* Fills an empty buffer with its XML, which has POPPLER_INCH units to the inch. */
bool poppler_list(enum poppler_listing listing, const char *path, struct slice pdf,
                  struct buffer *xml, struct error *error);

#endif

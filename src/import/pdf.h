/* Reads a PDF that has a text layer. */
#ifndef EXEUNT_IMPORT_PDF_H
#define EXEUNT_IMPORT_PDF_H

#include "import/pages.h"
#include "import/typist.h"

bool pdf_read(struct typist *typist, const char *path, struct slice pdf, struct error *error);
/* The part that comes after poppler. */
bool pdf_read_pages(struct typist *typist, const char *path, struct pages *pages,
                    struct error *error);

#endif

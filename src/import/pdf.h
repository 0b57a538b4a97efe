/* PDF with a text layer. */
#ifndef EXEUNT_IMPORT_PDF_H
#define EXEUNT_IMPORT_PDF_H

#include "import/typist.h"

/* Reads what poppler_list gave. */
bool pdf_read(struct typist *typist, const char *path, struct slice listing, struct error *error);

#endif

/* The prompt book: one page that needs no other file, for the screen and for print. */
#ifndef EXEUNT_EXPORT_HTML_H
#define EXEUNT_EXPORT_HTML_H

#include "export/handout.h"

bool html_export(FILE *out, const struct handout *handout, struct error *error);

#endif

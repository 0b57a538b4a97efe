/* Writes HTML in which a play's text stays text. */
#ifndef EXEUNT_EXPORT_HYPERTEXT_H
#define EXEUNT_EXPORT_HYPERTEXT_H

#include <stdarg.h>
#include <stdio.h>

#include "base/memory.h"

/* As printf, with only %d and %s; and every %s is escaped. */
void hypertext_print(FILE *out, const char *format, ...) PRINTF_LIKE(2, 3);
void hypertext_vprint(FILE *out, const char *format, va_list values) PRINTF_LIKE(2, 0);
/* Up to the title, of a page that may run and fetch nothing. `language` may be NULL. */
void hypertext_begin(FILE *out, const char *language, const char *title);
/* Within <style>: a running head for each printed page but the first. `box` is "top-left". */
void hypertext_print_margin(FILE *out, const char *box, const char *text);

#endif

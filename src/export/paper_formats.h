/* A report, laid out. Each leaves write errors in its stream. */
#ifndef EXEUNT_EXPORT_PAPER_FORMATS_H
#define EXEUNT_EXPORT_PAPER_FORMATS_H

#include <stdio.h>

#include "reports/paper.h"
#include "view/charset.h"

/* How many characters of a grid each has room for. */
enum { PAPER_TEXT_WIDTH = 79, PAPER_HTML_WIDTH = 150 };

/* To the order's width. */
void paper_print_text(FILE *out, const struct paper *paper, struct charset charset);
/* The paper must be flat. */
void paper_print_csv(FILE *out, const struct paper *paper);
/* One page that needs no other file, with a style for printing. */
void paper_print_html(FILE *out, const struct paper *paper);

#endif

/* Web pages, alone or as the chapters of an EPUB. */
#ifndef EXEUNT_IMPORT_HTML_H
#define EXEUNT_IMPORT_HTML_H

#include "import/css.h"

/* Start with {.typist = ..., .css.arena = ...}, and end with html_finish. */
struct html {
    struct typist *typist;
    struct css css;
    struct map classes; /* those that the manuscript has a copy of */
    ARRAY(const char *) styles;
    int rows;
    int preformatted; /* lines */
};

/* `top` is what foreign_parse gave. */
void html_read(struct html *html, const struct node *top);
void html_finish(struct html *html);

#endif

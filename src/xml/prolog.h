/* What stands before a file's first element. */
#ifndef EXEUNT_XML_PROLOG_H
#define EXEUNT_XML_PROLOG_H

#include <stdbool.h>
#include <stddef.h>

#include "base/arena.h"
#include "base/error.h"
#include "play/source.h"

struct prolog {
    size_t declaration_end; /* 0 without an XML declaration */
    size_t first_element;
    bool is_fragment; /* it does not start with <TEI> or <teiCorpus> */
};

/* Refuses what is plainly something else: an empty file, plain text, a web page. */
bool prolog_read(const struct source *source, struct prolog *prolog, struct error *error);
/* The encoding that the XML declaration names, or NULL. */
const char *prolog_encoding(struct arena *arena, const char *text);
/* Steps over all that may come before the first element. */
const char *prolog_first_element(const char *text);
/* Steps over a comment, a processing instruction or CDATA, if one starts here. */
const char *prolog_skip_aside(const char *text);

#endif

/* The files that a play was read from, and stretches of them. The play owns all of it. */
#ifndef EXEUNT_PLAY_SOURCE_H
#define EXEUNT_PLAY_SOURCE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "base/buffer.h"

struct source {
    const char *path;
    struct buffer bytes;   /* the file, untouched */
    size_t mark_length;    /* of the byte-order mark that `bytes` starts with */
    const char *encoding;  /* its name for iconv, with the byte order spelt out */
    struct buffer decoded; /* empty when the file is UTF-8 already */
    const char *text;      /* what follows the mark, in UTF-8, line ends as in the file */
    size_t length;
    bool has_lone_cr; /* a line ends with CR alone, as on an old Macintosh */
};

/* Offsets are into a source's `text`. */
struct span {
    uint32_t start;
    uint32_t end;
    int line;        /* of `start`, from 1 */
    uint16_t source; /* 0 is the play's own file; others came by XInclude */
    bool in_entity;  /* the markup is an entity's, and the span is the reference to it */
};

struct attribute {
    const char *name; /* without a prefix, except "xml:id", "xml:lang" and "xml:base" */
    const char *value;
};

/* An element as the file has it. */
struct element {
    const char *name;                   /* without a prefix */
    const struct attribute *attributes; /* ended by a NULL name */
    struct span span;                   /* from the start tag through the end tag */
};

/* The value, or NULL. */
const char *element_attribute(const struct element *element, const char *name);
/* Its xml:id, or the plain id of TEI P4, or NULL. */
const char *element_id(const struct element *element);
/* How many lines end in a stretch of the text, be it with LF, CRLF or a lone CR. */
int source_count_lines(const struct source *source, size_t start, size_t end);
/* Counts characters, from 1. */
int source_column(const struct source *source, uint32_t offset);
void source_free(struct source *source);

#endif

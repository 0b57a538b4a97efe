/* The state that the SAX2 handlers share: those for content, for entities and for errors. */
#ifndef EXEUNT_XML_PARSER_H
#define EXEUNT_XML_PARSER_H

#include "xml/compat.h"
#include "xml/feed.h"
#include "xml/parse.h"

enum { NAME_CACHE_SIZE = 256 };

struct parser {
    struct parse_job *job;
    xmlParserCtxt *context;
    const struct source *source;
    int source_index;
    struct feed feed;
    bool is_done; /* stopped on purpose, or by an error */

    uint32_t counted; /* `line` is that of this offset */
    int line;

    struct node *open[PARSE_NESTING_LIMIT + 2];
    int depth;
    struct node *closed;      /* the last child of the open element, if it has any */
    struct slice plain;       /* the text since the last tag, if it can be taken from the source */
    struct buffer characters; /* else as libxml2 gives it */

    /* libxml2 interns names, so their addresses make a quick key. */
    struct known_name {
        const xmlChar *interned;
        const char *name;
        enum tag tag;
    } names[NAME_CACHE_SIZE];

    bool dtd_is_absent;    /* part of it is in a file that we do not load */
    struct span reference; /* to the entity being expanded */
};

/* From the first argument of a handler. */
struct parser *parser_of(void *context);
bool parser_in_entity(const struct parser *parser, const void *context);
/* How far libxml2 has read in the source. */
uint32_t parser_offset(const struct parser *parser);
/* Counts lines from the last span, so it is quick for one nearby. */
struct span parser_span(struct parser *parser, uint32_t start, uint32_t end);
void parser_stop(struct parser *parser, void *context);
/* Sets the job's error at the place that libxml2 has reached, and returns its empty message. */
struct buffer *parser_start_error(struct parser *parser, const void *context);
/* Stops with this error, unless there is one already. */
void parser_fail(struct parser *parser, void *context, const char *format, ...) PRINTF_LIKE(3, 4);

/* faults.c */
void faults_set_handlers(xmlSAXHandler *handlers);

/* dtd.c: sets the handlers that keep entities small and inside the file. */
void dtd_set_handlers(xmlSAXHandler *handlers);
/* Counts text that the DTD supplies, and fails the parse when there is too much. */
bool dtd_spend(struct parser *parser, void *context, size_t length);

#endif

/* Reads a file's bytes into nodes, with libxml2's SAX2. */
#ifndef EXEUNT_XML_PARSE_H
#define EXEUNT_XML_PARSE_H

#include "base/error.h"
#include "play/play.h"
#include "xml/node.h"

/* Each is far above real use. FILE_LIMIT_MIB bounds a file with all that it includes. */
enum {
    PARSE_NESTING_LIMIT = 200,
    PARSE_ELEMENT_LIMIT = 1000000,
    PARSE_EXPANSION_LIMIT_MIB = 8,
    PARSE_INCLUDE_LIMIT = 5000,
};

/* Shared by a file and those that it includes, so that the limits hold for them together. */
struct parse_job {
    struct play *play;   /* gets the sources and the flaws */
    struct arena *arena; /* gets the nodes */
    struct error *error;
    bool stops_at_title; /* for a catalogue: a lone play is read only through <titleStmt> */
    bool has_title;      /* and it has stopped there */
    bool has_include;
    int elements;
    int includes;
    size_t size;
    size_t expanded;
    const struct node *mirror; /* the last file to include parts of itself, as it was parsed */
};

/* Takes the bytes and decodes them into a new source of the play. Returns its index, or NONE. */
int parse_add_source(struct parse_job *job, const char *path, struct buffer *bytes);
/* The same, in an encoding that is known from elsewhere, or NULL. */
int parse_add_encoded(struct parse_job *job, const char *path, struct buffer *bytes,
                      const char *encoding);
/* Returns a nameless node that holds the top-level elements, or NULL. */
struct node *parse_source(struct parse_job *job, int source);
/* The nodes of a loaded play's source, for what the model does not keep. Give it a spare play. */
struct node *parse_again(struct parse_job *job, const struct source *source);
/*
 * Reads a file only as far as its title, keeps no source and sets no error. Returns NULL unless
 * it is a lone <TEI> with its title near the start.
 */
struct node *parse_glance(struct parse_job *job, const char *path);

#endif

/* The plays in a directory or a corpus, by title and author. A catalogue owns its entries. */
#ifndef EXEUNT_TEI_CATALOGUE_H
#define EXEUNT_TEI_CATALOGUE_H

#include <stdbool.h>

#include "base/arena.h"
#include "base/buffer.h"
#include "base/error.h"
#include "import/import.h"

struct node;

struct catalogue_entry {
    const char *path;
    int number; /* in a corpus or a book, from 1; 0 for a file of one play */
    const char *title;
    const char *author; /* "" when there is none */
};

struct catalogue {
    struct arena arena;
    struct script_options scripts; /* the holder sets these */
    ARRAY(struct catalogue_entry) entries;
};

/* Adds the TEI files in and below a directory, in the order of their names; then the scripts. */
bool catalogue_add_directory(struct catalogue *catalogue, const char *path, struct error *error);
/* Adds the plays in a file's bytes. False when there is none, or they are not all there. */
bool catalogue_add_bytes(struct catalogue *catalogue, const char *path, const struct buffer *bytes);
void catalogue_add_import(struct catalogue *catalogue, const char *path,
                          const struct import *import);
/* The error for a `number` that is 0 or too high, with the valid choices. */
bool catalogue_refuse(const struct catalogue *catalogue, const char *path, int number,
                      struct error *error);
void catalogue_free(struct catalogue *catalogue);

/* For the loader: the node of the chosen play, or NULL. */
const struct node *catalogue_pick(const struct node *top, const char *path, int number,
                                  struct error *error);

#endif

/*
 * The pieces of a set in markup: the <place> that stands for one, and the changes that a
 * performance makes. Each function adds to an edit, or sets its error.
 */
#ifndef EXEUNT_EDITING_PIECES_H
#define EXEUNT_EDITING_PIECES_H

#include "editing/edit.h"
#include "play/moment.h"
#include "staging/book.h"

/* What one piece is to do, from a moment on. */
struct furnishing {
    int performance;
    const char *name;
    enum area area; /* AREA_NONE strikes it */
};

/* The set as a moment leaves it. */
const struct set *pieces_at(const struct staging *staging, struct slot slot);
/* A piece as a place that @where can name. One that was read from the text is declared for it. */
struct place pieces_place_of(struct edit *edit, const struct set *set,
                             const struct set_piece *piece);
/* A declared place by its label, or else by its id; or NULL. */
const struct landmark *pieces_find_declared(struct edit *edit, const char *name);
/* Declares a piece that stands in every scene of every performance. */
void pieces_add_place(struct edit *edit, const char *name, const char *area);
/* It replaces the performance's earlier change to that piece at the same moment. */
void pieces_change(struct edit *edit, const struct book *book, struct slot slot,
                   struct furnishing furnishing);

#endif

/*
 * The pieces that recorded moves name, and that only the words give an area. An exported file
 * says where they stand, so that its markup alone leads to them.
 */
#ifndef EXEUNT_EXPORT_READ_PIECES_H
#define EXEUNT_EXPORT_READ_PIECES_H

#include "editing/edit.h"
#include "export/handout.h"
#include "play/set_change.h"

struct read_piece {
    int beat; /* the direction that describes it */
    struct set_change change;
};

struct read_pieces {
    ARRAY(struct read_piece) all;
};

/* In all performances; but for those that the file sets there already. */
struct read_pieces read_pieces_named(struct arena *arena, const struct handout *handout);
/* An empty <tech>, to go inside that direction. */
const char *read_piece_markup(struct edit *edit, const struct read_piece *piece, const char *resp);

#endif

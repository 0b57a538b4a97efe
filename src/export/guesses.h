/* Which <move> elements a file lacks if its markup alone is to stage it as it is staged now. */
#ifndef EXEUNT_EXPORT_GUESSES_H
#define EXEUNT_EXPORT_GUESSES_H

#include "editing/moves.h"
#include "export/handout.h"

/* A <move> to be written. It borrows from the book's stagings. */
struct guess {
    const struct movement *movement; /* that it writes down, or cuts */
    struct step step;
    int performance;
    bool adds_place; /* the editor's own <move> has all but that */
};

struct guesses {
    ARRAY(struct guess) wanted;
    /*
     * Inferred movements that an earlier export has had its say on. What that wrote is the
     * editor's now, so a guess that they deleted stays deleted.
     */
    ARRAY(const struct movement *) held_back;
};

/* For all performances, in the order in which they are to be written. */
struct guesses guesses_for(struct arena *arena, const struct handout *handout);

#endif

/*
 * What a stage manager's blocking comes to in markup. Each function adds to an edit of the book's
 * play, or sets that edit's error. draft.h says what each does for the user.
 */
#ifndef EXEUNT_EDITING_BLOCKING_H
#define EXEUNT_EDITING_BLOCKING_H

#include "editing/edit.h"
#include "play/moment.h"
#include "staging/book.h"

/* What one character is to do. */
struct blocking {
    int performance;
    int who;
    enum move_type type;
    /*
     * Codes and set pieces as in @where ("UL C", "sofa"), or the name of someone to go to.
     * NULL or "" gives no place; with MOVE_ON_STAGE that means "stays", whatever is written.
     */
    const char *where;
    /* A pose_verb, taken up there or on the spot; or SUBTYPE_FACE, to turn that way; or NULL. */
    const char *subtype;
};

void blocking_record(struct edit *edit, const struct book *book, struct slot slot,
                     struct blocking blocking);
void blocking_delete(struct edit *edit, const struct book *book, struct slot slot, int performance,
                     int who);

#endif

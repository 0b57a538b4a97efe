/*
 * What a stage manager's wish comes to in markup. Each function adds to an edit of the book's
 * play, or sets that edit's error. draft.h says what each does for the user.
 */
#ifndef EXEUNT_STAGING_BLOCKING_H
#define EXEUNT_STAGING_BLOCKING_H

#include "staging/book.h"
#include "staging/moment.h"
#include "tei/edit.h"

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
};

void blocking_record(struct edit *edit, const struct book *book, struct slot slot,
                     struct blocking blocking);
void blocking_delete(struct edit *edit, const struct book *book, struct slot slot, int performance,
                     int who);
void blocking_add_note(struct edit *edit, struct slot slot, int performance, const char *text);
void blocking_delete_note(struct edit *edit, struct slot slot, int performance);
void blocking_add_performance(struct edit *edit, const char *label, int model);
void blocking_rename_performance(struct edit *edit, int performance, const char *label);
void blocking_add_place(struct edit *edit, const char *name, const char *area);

#endif

/*
 * Carries a view across a change to the draft, which replaces the book: between the change and
 * change_end the view must not be used.
 */
#ifndef EXEUNT_UI_CHANGE_H
#define EXEUNT_UI_CHANGE_H

#include "ui/session.h"

struct change {
    struct moment at; /* for the draft to update */
    int performance;  /* likewise */
    struct error error;

    struct arena arena; /* ids outlive a book; numbers do not */
    const char *rival;  /* by id, since a performance may come or go */
    const char *followed;
    const char *in_hand;
    const char *in_question;
};

struct change change_begin(const struct session *session);
/* Rebinds the view to the draft's book. Without `succeeded` it shows the error. Returns that. */
bool change_end(struct session *session, struct change *change, bool succeeded);

#endif

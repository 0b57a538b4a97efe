/*
 * A reader's word on who is on stage, as markup of the play itself. The function adds to an edit
 * of the book's play, or sets that edit's error.
 */
#ifndef EXEUNT_EDITING_CORRECTION_H
#define EXEUNT_EDITING_CORRECTION_H

#include "editing/edit.h"
#include "play/moment.h"
#include "staging/book.h"

enum correction_kind { CORRECTION_HERE, CORRECTION_GONE, CORRECTION_WITHDRAWN };

struct correction {
    int who;
    enum correction_kind kind;
};

void correction_record(struct edit *edit, const struct book *book, struct slot slot,
                       struct correction correction);

#endif

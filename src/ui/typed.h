/* The commands that are typed after ":" to record or choose. They read `session->arguments`. */
#ifndef EXEUNT_UI_TYPED_H
#define EXEUNT_UI_TYPED_H

#include "ui/session.h"

/* False while a performance is asked for; the command then runs again. */
bool typed_may_edit(struct session *session);
/* Characters by id, since each edit may renumber them. */
struct party {
    struct arena arena;
    ARRAY(const char *) ids;
};

/* "Ada", "Ada, Ben", or "all" for everyone on stage. */
bool typed_take_party(struct session *session, struct party *party);

void typed_block(struct session *session);
void typed_unblock(struct session *session);
/* It takes an enum correction_kind. */
void typed_correct(struct session *session, int kind);
void typed_note(struct session *session);
void typed_unnote(struct session *session);
void typed_performance(struct session *session);
void typed_follow(struct session *session);

#endif

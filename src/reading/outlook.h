/*
 * What the play as written says next of each character. Whoever speaks again has not left, and
 * whoever enters again has. It lives in the play's arena.
 */
#ifndef EXEUNT_READING_OUTLOOK_H
#define EXEUNT_READING_OUTLOOK_H

#include "reading/reading.h"

enum sign_kind {
    SIGN_NONE, /* nothing more in the scene */
    SIGN_SPEAKS,
    SIGN_ACTS,
    SIGN_LEAVES,
    SIGN_MAY_ENTER,
    SIGN_ENTERS,
    SIGN_WITHIN,
};

/* A point in the play. A beat's spoken words come after all its clauses. */
struct juncture {
    int beat;
    int clause;
};

struct sign {
    enum sign_kind kind;
    struct juncture juncture;
};

struct outlook *outlook_new(struct arena *arena, const struct reading *reading);
/* The first sign of someone after a juncture, in the same scene or those that it runs on into. */
struct sign outlook_next(const struct reading *reading, int who, struct juncture after);
/* Whether a sign shows someone to be on stage already. */
bool sign_shows_presence(struct sign sign);

#endif

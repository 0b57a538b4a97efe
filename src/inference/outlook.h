/*
 * What the play as written says next of each character, at its face value. It lives in an arena.
 */
#ifndef EXEUNT_INFERENCE_OUTLOOK_H
#define EXEUNT_INFERENCE_OUTLOOK_H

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

struct outlook {
    struct arena *arena;
    const struct reading *reading;
    struct sign_list {
        ARRAY(struct sign) signs;
        bool is_a_caller; /* comes again and again, and says little each time, as servants do */
    } * tracks;           /* for each character */
    ARRAY(int) people;    /* whose each sign is, in the order of the play */
    int *firsts;          /* for each beat and for the end, an index into that */
};

struct outlook *outlook_new(struct arena *arena, const struct reading *reading);
/*
 * The first sign of someone after a juncture, in the same scene or those that it runs on into.
 * `passed` counts their signs up to an earlier juncture, and is brought up to this one.
 */
struct sign outlook_next(const struct outlook *outlook, int who, struct juncture after,
                         int *passed);
/* Whether a sign shows someone to be on stage already. */
bool sign_shows_presence(struct sign sign);

#endif

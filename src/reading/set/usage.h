/* Which piece of the set, or which room behind it, a phrase has someone use. */
#ifndef EXEUNT_READING_SET_USAGE_H
#define EXEUNT_READING_SET_USAGE_H

#include "reading/set/rooms.h"
#include "reading/set/scenery.h"

/* What the verb leaves to be said. */
enum usage_need {
    NEED_WAY,      /* "enters": by which door */
    NEED_GOAL,     /* "goes", "sits": to which piece */
    NEED_POSITION, /* there is no verb: at which piece */
};

struct usage {
    struct stretch phrase;
    int first; /* the preposition, or the noun if it has none; NONE if there is neither */
    int noun;  /* NONE for a room alone */
    enum piece_kind kind; /* PIECE_KIND_COUNT without a noun */
};

struct usage usage_find(const struct wording *wording, struct stretch phrase);
/* Gives the business its door or its piece. With `may_go`, the phrase can take someone there. */
void usage_settle(struct wording *wording, struct inventory *inventory, const struct usage *usage,
                  enum usage_need need, bool may_go, struct business *business);
/* The door that leads where a phrase goes "into", be that a room that we know or not; or NULL. */
const struct set_piece *usage_door_into(struct wording *wording, struct inventory *inventory,
                                        struct stretch phrase);

#endif

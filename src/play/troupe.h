/* The actors of one performance, each with their roles. A troupe lives in an arena. */
#ifndef EXEUNT_PLAY_TROUPE_H
#define EXEUNT_PLAY_TROUPE_H

#include "play/play.h"

/* The @subtype of a <castItem> that only says who plays a character, and declares nobody. */
#define SUBTYPE_CASTING "casting"

struct actor {
    const char *name; /* as it is first spelt; case and spacing do not make another actor */
    ARRAY(int) roles;
};

struct troupe {
    ARRAY(struct actor) actors; /* in the order of the cast list */
    const char **played_by;     /* for each character: "Jo Marsh, Al Reed", or NULL */
};

/* Whom a sheet is for: one character, or one actor in all their roles. Zeroed, it is everyone. */
struct line_up {
    struct indexes roles;
    const char *name;
    bool is_actor;
};

/* Whether it names the character. That of everyone names nobody, and takes in all. */
bool line_up_names(const struct line_up *line_up, int who);
bool line_up_takes_in(const struct line_up *line_up, int who);

/* "As written" has no actors. */
struct troupe troupe_of(struct arena *arena, const struct play *play, int performance);
/* Those with this name; failing that, those whose names have these words in them. */
struct indexes troupe_find(struct arena *arena, const struct troupe *troupe, const char *name);
struct indexes actor_roles(const struct actor *actor);

#endif

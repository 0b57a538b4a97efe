/* Whom a user means by a name: any that the script prints, or any word of one. */
#ifndef EXEUNT_PLAY_NAMING_H
#define EXEUNT_PLAY_NAMING_H

#include "base/error.h"
#include "play/play.h"

/* How well a name fits a character, from the worst to the best. */
enum fit {
    FIT_NONE,
    FIT_WORD_START,  /* "Bel" */
    FIT_NAME_START,  /* "Sir To" */
    FIT_OTHER_WORDS, /* words of a speech prefix or another form */
    FIT_WORDS,       /* "Toby", "Sir Belch": words of the name that is shown, in their order */
    FIT_OTHER_NAME,  /* "Sir To.": a whole speech prefix, or another form */
    FIT_NAME,
    FIT_ID,
};

/* Those whom a name fits best. It lives in an arena. */
struct namesakes {
    enum fit fit;
    struct indexes who;
};

struct namesakes naming_of(struct arena *arena, const struct play *play, const char *name);
/* The one character that a name means; else NONE, and an error that lists the candidates. */
int naming_choose(const struct play *play, const char *name, struct error *error);
/* The same for the longest name at the start of a line. It steps past a name that is found. */
int naming_take(const struct play *play, const char **cursor, struct error *error);

#endif

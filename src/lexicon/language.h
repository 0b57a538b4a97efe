/* Chooses the lexicon for a play. */
#ifndef EXEUNT_LEXICON_LANGUAGE_H
#define EXEUNT_LEXICON_LANGUAGE_H

#include "lexicon/lexicon.h"
#include "play/play.h"

struct language_choice {
    const char *path;   /* of the lexicon, or NULL */
    const char *notice; /* why there is none, if that is worth telling */
};

/* The paths of a folder's lexicons, in order of name, and then NULL. The folder may be NULL. */
const char **language_files(struct arena *arena, const char *folder);
/*
 * Among the lexicons of a folder: the one for `code` if that is given; else the one for the play's
 * xml:lang, unless its directions are plainly in another language. The strings live in `arena`.
 */
bool language_choose(struct arena *arena, const struct play *play, const char *folder,
                     const char *code, struct language_choice *choice, struct error *error);

#endif

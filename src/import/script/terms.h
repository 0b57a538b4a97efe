/* What the lexicons say of a copy's words, and so which language it is in. */
#ifndef EXEUNT_IMPORT_SCRIPT_TERMS_H
#define EXEUNT_IMPORT_SCRIPT_TERMS_H

#include "import/script/copy.h"
#include "import/script/script.h"

struct tongue {
    const char *path;
    const char *codes;
    const char *telltales;
};

/* The lexicons on offer. They live in the copy's arena. */
struct tongues {
    ARRAY(struct tongue) all;
};

/* Loads the terms of every language, since an English play may well have an "Actus Primus". */
bool terms_load(struct copy *copy, const struct script_options *options, struct tongues *tongues,
                struct error *error);
/* Once there are words: chooses the language, and gives them their terms and meanings. */
bool terms_apply(struct copy *copy, const struct script_options *options,
                 const struct tongues *tongues, struct error *error);
/* The terms of the longest phrase that starts at a token, which is moved past it; or 0. */
uint64_t terms_read(const struct copy *copy, int *token, int last);
/* The terms that these tokens are as a whole. */
uint64_t terms_of_all(const struct copy *copy, int first, int last);
/* The same as terms_read, for the meanings in a direction. */
uint64_t terms_read_meanings(const struct copy *copy, int *token, int last);
/* Adds the key of a token to that of those before it. */
void terms_add_key(const struct copy *copy, int token, struct buffer *key);

#endif

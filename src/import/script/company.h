/* The characters of one play: each with all the spellings of its name, and its entry in the cast.
 */
#ifndef EXEUNT_IMPORT_SCRIPT_COMPANY_H
#define EXEUNT_IMPORT_SCRIPT_COMPANY_H

#include "import/script/cast_list.h"
#include "import/script/likeness.h"

/* One way in which labels spell a speaker. */
struct alias {
    struct spelling spelling;
    const char *key;
    int count;
    int leader;     /* the alias that stands for its character; may be itself */
    int entry;      /* of a leader: in the cast list, or NONE */
    int speeches;   /* of a leader, with those of its other spellings */
    const char *id; /* these two are a leader's too */
    const char *name;
    ARRAY(int) parts; /* of "ADA and BEN": their aliases. It is then no character itself */
};

/* It lives in the copy's arena. */
struct company {
    struct copy *copy;
    struct entries entries;
    ARRAY(struct alias) aliases;
    struct map by_key;
    int *answers; /* for each pair of leaders, how often one follows the other. NULL in a huge cast
                   */
};

/* Gathers the aliases of a play, and joins those that are one character's. */
struct company company_gather(struct copy *copy, const struct extent *extent);
struct alias *company_leader(const struct company *company, int alias);
int company_alias_of(const struct company *company, const struct label *label);
bool company_is_character(const struct company *company, int alias);

#endif

/* Compares two spellings of a name, word by word. */
#ifndef EXEUNT_IMPORT_SCRIPT_LIKENESS_H
#define EXEUNT_IMPORT_SCRIPT_LIKENESS_H

#include "import/script/copy.h"

enum { LIKENESS_MOST_WORDS = 12 };

/* Some tokens of the copy. */
struct spelling {
    int first;
    int last;
};

/* How a shorter spelling stands to a longer one. Articles do not count. */
struct likeness {
    bool fits;       /* each of its words is in the longer, whole or abbreviated */
    bool is_proper;  /* one of them is no mere "Servant" or "Mrs" */
    int abbreviated; /* how many are */
    int extra;       /* words that only the longer has */
    uint64_t extra_meanings;
    bool has_extra_number;
    int matches[LIKENESS_MOST_WORDS]; /* the token of the longer for each, or NONE */
};

struct likeness likeness_of(const struct copy *copy, struct spelling shorter,
                            struct spelling longer);
/* Whether two keys differ only in spaces, doubled letters, or u for v. */
bool likeness_is_respelling(const char *key, const char *other);
/* Whether one letter is all that differs, as if by a slip. */
bool likeness_is_slip(const char *key, const char *other);

#endif

/* Old print uses some letters for others. Respelling gives all the forms of a word one spelling. */
#ifndef EXEUNT_LEXICON_RESPELLING_H
#define EXEUNT_LEXICON_RESPELLING_H

#include "base/arena.h"
#include "base/buffer.h"

struct respelling {
    const char *from;
    const char *to;
};

/* Where two could apply, the earlier does. */
struct respellings {
    ARRAY(struct respelling) all;
};

/* Replaces what `out` holds, and returns it. */
const char *respell(struct buffer *out, const struct respellings *respellings, const char *key);

#endif

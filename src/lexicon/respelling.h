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
    uint64_t firsts; /* a sieve for the bytes that they start with */
};

void respellings_add(struct arena *arena, struct respellings *respellings, const char *from,
                     const char *to);
/* The key itself if nothing in it changes; else it replaces what `out` holds, and returns that. */
const char *respell(struct buffer *out, const struct respellings *respellings, const char *key);

#endif

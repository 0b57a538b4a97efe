/*
 * Words and phrases, each with a set of meanings. Every key is a text_key.
 * A vocabulary lives in an arena and borrows its keys. A zeroed one knows no word.
 */
#ifndef EXEUNT_LEXICON_VOCABULARY_H
#define EXEUNT_LEXICON_VOCABULARY_H

#include <stdint.h>

#include "base/map.h"
#include "lexicon/respelling.h"

/* Among the meanings of some words: a longer phrase starts so. */
#define PHRASE_GOES_ON (UINT64_C(1) << 63)

/* The meanings of all words that end so and are not listed themselves. */
struct suffix {
    const char *letters;
    size_t length;
    uint64_t meanings;
};

struct vocabulary {
    struct map phrases; /* to an index into `meanings` */
    ARRAY(uint64_t) meanings;
    ARRAY(struct suffix) suffixes;
    struct respellings variants; /* set before the first phrase is added */
};

void vocabulary_add(struct arena *arena, struct vocabulary *vocabulary, const char *key,
                    uint64_t meanings);
/* The meanings listed for a phrase. */
uint64_t vocabulary_phrase(const struct vocabulary *vocabulary, const char *key);
/* The same, but blind to variants. */
uint64_t vocabulary_as_spelt(const struct vocabulary *vocabulary, const char *key, size_t length);
/* The meanings that a word has by its suffix. */
uint64_t vocabulary_suffix(const struct vocabulary *vocabulary, const char *key);

#endif

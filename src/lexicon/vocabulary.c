#include "lexicon/vocabulary.h"

#include <string.h>

#include "base/text.h"

enum { SHORTEST_STEM = 3 };

static void add_meanings(struct arena *arena, struct vocabulary *vocabulary, const char *key,
                         uint64_t meanings)
{
    int *index = map_at(arena, &vocabulary->phrases, key);

    if (*index == NONE) {
        *index = vocabulary->meanings.count;
        ARRAY_ADD(arena, &vocabulary->meanings, 0);
    }
    vocabulary->meanings.items[*index] |= meanings;
}

void vocabulary_add(struct arena *arena, struct vocabulary *vocabulary, const char *key,
                    uint64_t meanings)
{
    if (vocabulary->variants.all.count) {
        struct buffer spelling = {0};
        key = arena_string(arena, respell(&spelling, &vocabulary->variants, key));
        buffer_free(&spelling);
    }
    add_meanings(arena, vocabulary, key, meanings);
    for (const char *space = key; (space = strchr(space, ' ')); space++)
        add_meanings(arena, vocabulary, arena_substring(arena, key, (size_t)(space - key)),
                     PHRASE_GOES_ON);
}

uint64_t vocabulary_as_spelt(const struct vocabulary *vocabulary, const char *key, size_t length)
{
    const int index = map_get_n(&vocabulary->phrases, key, length);

    return index == NONE ? 0 : vocabulary->meanings.items[index];
}

uint64_t vocabulary_phrase(const struct vocabulary *vocabulary, const char *key)
{
    if (!vocabulary->variants.all.count)
        return vocabulary_as_spelt(vocabulary, key, strlen(key));

    struct buffer spelling = {0};
    key = respell(&spelling, &vocabulary->variants, key);
    const uint64_t meanings = vocabulary_as_spelt(vocabulary, key, strlen(key));
    buffer_free(&spelling);
    return meanings;
}

uint64_t vocabulary_suffix(const struct vocabulary *vocabulary, const char *key)
{
    const size_t length = strlen(key);

    for (int i = 0; i < vocabulary->suffixes.count; i++) {
        const struct suffix *suffix = &vocabulary->suffixes.items[i];
        if (length >= suffix->length + SHORTEST_STEM &&
            key[length - suffix->length] == *suffix->letters &&
            !strcmp(key + length - suffix->length, suffix->letters))
            return suffix->meanings;
    }
    return 0;
}

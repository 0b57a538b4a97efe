/* The cast, indexed by the words that each character may be called. It lives in an arena. */
#ifndef EXEUNT_READING_ROSTER_H
#define EXEUNT_READING_ROSTER_H

#include "reading/reading.h"

/* How well one word stands for a character. */
enum weight {
    WEIGHT_DESCRIPTION = 1,
    WEIGHT_GROUP = 4,
    WEIGHT_QUALIFIER = 5, /* York, in "Mayor of York" */
    WEIGHT_ID = 6,
    WEIGHT_PART = 8,
    WEIGHT_WHOLE = 11,
};

struct namesake {
    int who;
    int weight;
    bool is_qualifier; /* it tells whose or from where they are, and not what */
    bool is_exact;
};

/* Those whom a word may mean. */
struct namesakes {
    const struct namesake *items; /* in the order of the cast */
    int best_weight;
    int count;
    bool is_plural;
    bool is_oblique; /* it has a case ending, so it is not a subject */
};

struct roster {
    struct arena *arena;
    const struct lexicon *lexicon;
    struct map by_spelling;
    ARRAY(struct roster_entry) entries;
    struct map by_start; /* to the last entry with the same first letters */
    enum sex *sexes;
    bool *have_names; /* and not only a noun, such as "Servant" */
    struct buffer spelling;
};

void roster_init(struct roster *roster, struct arena *arena, const struct play *play,
                 const struct lexicon *lexicon);
void roster_free(struct roster *roster);

/* Words are given as their text_key. This finds them as they are, inflected, or in old spelling. */
struct namesakes roster_find(struct roster *roster, const char *key);
/* The names that start with the word. */
struct namesakes roster_find_abbreviated(struct roster *roster, const char *key);
/* The names that are a letter or two away from it. */
struct namesakes roster_find_misspelt(struct roster *roster, const char *key);

/* A character among them, or NULL. */
const struct namesake *namesakes_find(const struct namesakes *namesakes, int who);

#endif

/*
 * The steps from a direction's text to its clauses, and what they share. Each of the first three
 * leaves a shorter row of words; reading.c takes them in order.
 */
#ifndef EXEUNT_READING_READER_H
#define EXEUNT_READING_READER_H

#include "reading/roster.h"

/* What separates a word from the one before, weakest first. */
enum gap { GAP_NONE, GAP_HYPHEN, GAP_SPACE, GAP_COMMA, GAP_DOT, GAP_STOP };

/* What is known of one spelling, worked out once however often it occurs. */
struct term {
    const char *key;
    uint64_t meanings;
    uint64_t hints;        /* what it means in a speech */
    uint64_t set_meanings; /* and in a setting, once `has_set_meanings` */
    bool has_set_meanings;
    struct namesakes namesakes;
    bool is_capitalised;
    bool is_upper; /* it has no small letter */
    bool is_number;
    bool was_looked_up; /* in the roster */
    bool is_heard;      /* it was looked up as a spoken word */
    bool is_guess;      /* its namesakes are only like it */
    bool is_lent;       /* its namesake is whoever was last called so */
};

/* Where a word stands in the text. */
struct cut {
    int start, end;
    enum gap gap;
    bool is_plain; /* small ASCII letters, so it is its own key */
};

/* A word, or a phrase, place or name of several. */
struct word {
    int start, end;
    enum gap gap;
    bool has_dot; /* right after it */
    struct term *term;
    uint64_t meanings;
    enum area area;
    bool is_code;    /* the area is written in letters, as "L. C." */
    bool is_mention; /* and then: */
    bool is_oblique;
    bool is_owner;
    struct mention mention;
};

/* A stretch between commas and conjunctions, with at most one verb. */
struct phrase {
    int first, end;
    int verb; /* or NONE */
    int lead; /* the mention that it starts with, past articles and the like; or NONE */
    enum action action;
    enum confidence confidence;
    bool follows; /* "Ben follows": the action is that of the clause before */
};

struct reader {
    struct arena scratch;
    struct play *play;
    const struct lexicon *lexicon;
    struct reading *reading;
    struct roster roster;
    struct map terms_by_spelling;
    ARRAY(struct term *) terms;
    enum code_habit habit;
    int *spoke_in; /* for each character, one more than the latest scene that they speak in */
    struct prefix {
        const char *label;
        int name_end;
        uint64_t meanings;
    } * prefixes; /* for each character, their last */
    struct buffer key;
    bool knows_set_words; /* when it cuts a script that has no spaces */

    int beat;
    const char *text;
    ARRAY(struct word) words;
    ARRAY(struct mention) mentions;
    ARRAY(struct clause) clauses;
};

/*
 * own_words.c: the words of one of a beat's directions, with blanks for those around it, for what
 * it quotes, and for what is nested in it for performances or the crew.
 */
const char *own_words(struct reader *reader, const struct beat *beat, int own);
/* Whether it is for a performance or the crew. */
bool direction_stands_apart(const struct direction *direction);

/* words.c: cuts reader->text into words, and joins the lexicon's phrases. */
void words_read(struct reader *reader);
/* Only the first half of that. */
void words_split(struct reader *reader);
/* Its two steps: on to the next word, from a zeroed cut; and what is known of a spelling. */
bool words_cut(struct reader *reader, struct cut *cut);
struct term *words_term(struct reader *reader, const char *start, size_t length);
/* Whether it has any of these meanings. There is no word, and so no meaning, past either end. */
bool word_means(const struct reader *reader, int index, uint64_t meanings);
/* Whether it is there, and no punctuation cuts it off from the one before. */
bool word_is_joined(const struct reader *reader, int index);
/* Whether neither the lexicon nor the cast knows it. */
bool word_is_unknown(const struct word *word);
/* "Thomas" in "Enter Thomas Grey", where the cast has only Grey. */
bool word_is_forename(const struct reader *reader, int index);
/* Rebuilds the row: `take` puts one word for those from `first`, and returns the next to take. */
void words_merge(struct reader *reader, int (*take)(struct reader *, int first, struct word *));

/* places.c: gives an area to codes and to words of place. */
void places_read(struct reader *reader);
/* Only to the codes. */
void places_read_codes(struct reader *reader);
enum code_habit places_habit(const struct play *play);

/* lookup.c: gives each word its namesakes. */
void words_look_up(struct reader *reader);

/* mentions.c: finds the words that point to people. */
void mentions_read(struct reader *reader);

/* phrases.c: the phrase that starts at a word, and what its verb says. */
struct phrase phrase_at(const struct reader *reader, int first);
/* Whether nothing before this word of it could be a verb or a noun that we do not know. */
bool phrase_is_bare_before(const struct reader *reader, const struct phrase *phrase, int index);

bool phrase_is_subordinate(const struct reader *reader, const struct phrase *phrase);

/* clauses.c: adds to reader->clauses. */
void clauses_read(struct reader *reader);

/* voices.c: once a beat has its clauses, what they say of the speeches around it. */
void voices_read(struct reader *reader, int beat);

/* The rest work on the whole play, once every beat has its clauses. */
/* habits.c: what the play's own usage shows of its verbs. */
void habits_read(struct reader *reader);
/* company.c: which scenes continue the one before, and where they list their people. */
void company_read(struct reader *reader);
/* dialogue.c: what spoken words hint at, and whom they name. */
void dialogue_read(struct reader *reader);
/* walk_ons.c: gives a character to those who enter and are in no cast list. */
void walk_ons_add(struct reader *reader);

#endif

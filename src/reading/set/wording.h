/* A direction as a row of words and phrases, each with what it means for the set. */
#ifndef EXEUNT_READING_SET_WORDING_H
#define EXEUNT_READING_SET_WORDING_H

#include "base/text.h"
#include "reading/reader.h"
#include "reading/set/bearing.h"

#define SET_FURNITURE (SET(OTHER) - 1) /* with doors and windows */
#define SET_A_NUMBER (SET(ONE) | SET(TWO) | SET(THREE) | SET(FOUR) | SET(ANOTHER))
#define SET_A_PREPOSITION (SET(AT) | SET(BETWEEN) | SET(TO) | SET(OF))

/* What comes before a word, weakest first. */
enum pause { PAUSE_NONE, PAUSE_COMMA, PAUSE_COLON, PAUSE_DASH, PAUSE_SEMICOLON, PAUSE_STOP };

struct set_word {
    int start, end;
    enum pause pause;
    uint64_t means;   /* in the lexicon's [set]; a code is given the bearing that it stands for */
    uint64_t grammar; /* in its [directions] */
    const struct term *term; /* of its first word */
    bool is_phrase;
    bool is_code;
    bool is_bracketed;             /* a bracket opens before it */
    const struct mention *mention; /* of a person, that it is part of; or NULL */
};

struct wording {
    struct reader *reader;
    const char *text;
    ARRAY(struct set_word) words;
    uint64_t means;           /* of them all */
    struct map names_by_form; /* what wording_name has worked out so far */
    ARRAY(const char *) names;
};

/* Reads a text anew. `read` has its clauses, and may be NULL. */
void wording_read(struct wording *wording, const char *text, const struct read_beat *read);
/* Past either end there is a word that means nothing, after a full stop. */
const struct set_word *wording_at(const struct wording *wording, int index);
/* The text of the words from `first` up to `end`, in the play's arena. */
char *wording_text(const struct wording *wording, int first, int end);

/* Whether a pause or a conjunction parts it from the word before. */
bool set_word_opens_phrase(const struct set_word *word);
bool set_word_is_preposition(const struct set_word *word);
bool set_word_is_room(const struct set_word *word);
/* Whether neither part of the lexicon has anything to say of it. */
bool set_word_is_unknown(const struct set_word *word);
/* Of a noun. */
enum piece_kind set_word_kind(const struct set_word *word);

/* The preposition that governs a noun, as "by" does in "by the old stove"; or NONE. */
int wording_governor(const struct wording *wording, int noun);
/* names.c: the name of a piece, in the singular and in no case: "door" for "Doors". */
const char *wording_name(struct wording *wording, int noun);
/* Whether two keys are forms of one word, or one is a compound of the other. */
bool keys_are_akin(struct slice a, struct slice b);

#endif

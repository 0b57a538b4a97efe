/*
 * The words of one language, as a lexicon file gives them: see exeunt-lexicon(5).
 * A lexicon lives in the arena that it was loaded into. A zeroed lexicon knows no word.
 */
#ifndef EXEUNT_LEXICON_LEXICON_H
#define EXEUNT_LEXICON_LEXICON_H

#include <stdbool.h>
#include <stdint.h>

#include "base/error.h"
#include "lexicon/meanings.h"
#include "lexicon/vocabulary.h"
#include "play/play.h"

enum ending_kind { ENDING_PLAIN, ENDING_PLURAL, ENDING_OBLIQUE };

/* An ending that a name may take. */
struct ending {
    const char *letters;
    size_t length;
    enum ending_kind kind;
};

/* A piece of the set in the singular and in no case, with its accents. */
struct piece_name {
    const char *key;
    const char *spelling;
    uint64_t meanings;
};

struct lexicon {
    const char *codes;     /* of its languages, with spaces between */
    const char *telltales; /* words by which to know the language, likewise */
    bool sides_are_audiences;
    bool has_place_codes;
    bool capitalises_nouns;
    struct vocabulary parts[PART_COUNT];
    ARRAY(struct ending) endings;
    ARRAY(struct piece_name) piece_names;
    struct respellings respellings; /* of names */
};

/* Fills a zeroed lexicon from a file's bytes. `path` is for the error. */
bool lexicon_parse(struct arena *arena, struct lexicon *lexicon, const char *path,
                   const char *bytes, size_t length, struct error *error);
bool lexicon_load(struct arena *arena, struct lexicon *lexicon, const char *path,
                  struct error *error);
/* Loads the settings and one part, and passes quickly over the other phrases. */
bool lexicon_load_part(struct arena *arena, struct lexicon *lexicon, const char *path,
                       enum lexicon_part part, struct error *error);
/* Loads only as far as the telltales, which is enough to choose between lexicons. */
bool lexicon_load_heading(struct arena *arena, struct lexicon *lexicon, const char *path,
                          struct error *error);

/* What a phrase, given as its text_key, means in a direction. */
uint64_t lexicon_phrase(const struct lexicon *lexicon, const char *key);
/* Unknown for meanings that have both sexes, or neither. */
enum sex lexicon_sex(uint64_t meanings);

#endif

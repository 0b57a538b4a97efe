/*
 * The words of one language, as a lexicon file gives them: see exeunt-lexicon(5).
 * A lexicon lives in the arena that it was loaded into. A zeroed lexicon knows no word.
 */
#ifndef EXEUNT_LEXICON_LEXICON_H
#define EXEUNT_LEXICON_LEXICON_H

#include <stdbool.h>
#include <stdint.h>

#include "base/error.h"
#include "base/map.h"
#include "play/play.h"

/* What a word or phrase can mean. The manual explains each. */
enum word_meaning {
    /* verbs */
    MEANS_ENTER,
    MEANS_EXIT,
    MEANS_COME,
    MEANS_GO,
    MEANS_PASS,
    MEANS_WALK,
    MEANS_LEAD,
    MEANS_FOLLOW,
    MEANS_SETTLE,
    MEANS_STAY,
    MEANS_DIE,
    MEANS_DISCOVER,
    MEANS_TRAVERSE,
    /* what goes with them */
    MEANS_IN,
    MEANS_OUT,
    MEANS_AWAY,
    MEANS_VERBLESS,
    MEANS_INTEND,
    MEANS_WITHIN,
    MEANS_VOICE,
    MEANS_ALONE,
    MEANS_DOORWAY,
    MEANS_MANNER,
    /* people */
    MEANS_PRONOUN,
    MEANS_OBJECT,
    MEANS_BOTH,
    MEANS_ALL,
    MEANS_SAME,
    MEANS_PERSON,
    MEANS_RETINUE,
    MEANS_TITLE,
    MEANS_THING,
    MEANS_BODY,
    MEANS_MALE,
    MEANS_FEMALE,
    MEANS_SEVERAL,
    /* grammar */
    MEANS_ARTICLE,
    MEANS_AND,
    MEANS_THEN,
    MEANS_WHILE,
    MEANS_WHO,
    MEANS_WITH,
    MEANS_EXCEPT,
    MEANS_TO,
    MEANS_TOWARD,
    MEANS_FROM,
    MEANS_OF,
    MEANS_PREPOSITION,
    MEANS_OWNER_MARK,
    MEANS_OBJECT_MARK,
    MEANS_NOTHING,
    /* places */
    MEANS_LEFT,
    MEANS_RIGHT,
    MEANS_STAGE_LEFT,
    MEANS_STAGE_RIGHT,
    MEANS_CENTRE,
    MEANS_UP,
    MEANS_DOWN,
    MEANS_BACK,
    MEANS_FRONT,
    MEANS_ABOVE,
    MEANS_BELOW,
    MEANS_MORE, /* not a meaning: a longer phrase starts so */
};

/* Meanings go about in sets, as the bits of a uint64_t: MEANS(ENTER) | MEANS(EXIT). */
#define MEANS(name) (UINT64_C(1) << MEANS_##name)
#define MEANS_A_VERB (MEANS(IN) - 1)
#define MEANS_A_NOUN (MEANS(PERSON) | MEANS(RETINUE) | MEANS(TITLE))
#define MEANS_A_PARTICLE (MEANS(IN) | MEANS(OUT) | MEANS(AWAY))
#define MEANS_A_PREPOSITION \
    (MEANS(TO) | MEANS(TOWARD) | MEANS(FROM) | MEANS(OF) | MEANS(PREPOSITION))
#define MEANS_A_CONJUNCTION (MEANS(AND) | MEANS(THEN) | MEANS(WHILE) | MEANS(WHO))
#define MEANS_A_PLACE (MEANS(MORE) - MEANS(LEFT))

enum ending_kind { ENDING_PLAIN, ENDING_PLURAL, ENDING_OBLIQUE };

/* An ending that a name may take. */
struct ending {
    const char *letters;
    size_t length;
    enum ending_kind kind;
};

/* The meanings of all words that end so and are not listed themselves. */
struct suffix {
    const char *letters;
    uint64_t meanings;
};

/* Letters that old spelling uses for others. */
struct respelling {
    const char *from;
    const char *to;
};

struct lexicon {
    const char *name;
    const char *codes;     /* of its languages, with spaces between */
    const char *telltales; /* words by which to know the language, likewise */
    bool sides_are_audiences;
    bool has_place_codes;
    bool capitalises_nouns;
    struct map phrases; /* by text_key, to an index into `meanings` */
    ARRAY(uint64_t) meanings;
    ARRAY(struct suffix) suffixes;
    ARRAY(struct ending) endings;
    ARRAY(struct respelling) respellings;
};

/* Fills a zeroed lexicon from a file's bytes. `path` is for the error. */
bool lexicon_parse(struct arena *arena, struct lexicon *lexicon, const char *path,
                   const char *bytes, size_t length, struct error *error);
bool lexicon_load(struct arena *arena, struct lexicon *lexicon, const char *path,
                  struct error *error);
/* Loads only as far as the telltales, which is enough to choose between lexicons. */
bool lexicon_load_heading(struct arena *arena, struct lexicon *lexicon, const char *path,
                          struct error *error);

/* The meanings listed for a phrase, given as its text_key. */
uint64_t lexicon_phrase(const struct lexicon *lexicon, const char *key);
/* The meanings that a word has by its suffix. */
uint64_t lexicon_suffix(const struct lexicon *lexicon, const char *key);
/* Unknown for meanings that have both sexes, or neither. */
enum sex lexicon_sex(uint64_t meanings);

#endif

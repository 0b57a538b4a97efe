/* The parts of a lexicon, and what a word can mean in each. The manual explains them all. */
#ifndef EXEUNT_LEXICON_MEANINGS_H
#define EXEUNT_LEXICON_MEANINGS_H

#include <stdint.h>

enum lexicon_part { PART_DIRECTIONS, PART_DIALOGUE, PART_SCRIPT, PART_SET, PART_COUNT };

/* In a direction. */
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
    MEANS_ROOM,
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
    MEANS_COUNT
};

/* Meanings go about in sets, as the bits of a uint64_t: MEANS(ENTER) | MEANS(EXIT). */
#define MEANS(name) (UINT64_C(1) << MEANS_##name)
#define MEANS_A_VERB (MEANS(IN) - 1)
#define MEANS_A_NOUN (MEANS(PERSON) | MEANS(RETINUE) | MEANS(TITLE))
#define MEANS_A_PARTICLE (MEANS(IN) | MEANS(OUT) | MEANS(AWAY))
#define MEANS_A_PREPOSITION \
    (MEANS(TO) | MEANS(TOWARD) | MEANS(FROM) | MEANS(OF) | MEANS(PREPOSITION))
#define MEANS_A_CONJUNCTION (MEANS(AND) | MEANS(THEN) | MEANS(WHILE) | MEANS(WHO))
#define MEANS_A_PLACE (MEANS(COUNT) - MEANS(LEFT))

/* In a speech. */
enum hint {
    HINT_PARTING,
    HINT_FAREWELL,
    HINT_DISMISSAL,
    HINT_ERRAND,
    HINT_ONWARD,
    HINT_GONE,
    HINT_ARRIVAL,
    HINT_GREETING,
    HINT_SUMMONS,
    HINT_ADDRESS,
    HINT_COUNT
};

#define HINT(name) (UINT64_C(1) << HINT_##name)

/* In the layout of a script that is not TEI. */
enum script_term {
    TERM_ACT,
    TERM_SCENE,
    TERM_PROLOGUE,
    TERM_EPILOGUE,
    TERM_CAST,
    TERM_MATTER,
    TERM_NOTE,
    TERM_END,
    TERM_CONTINUED,
    TERM_PAGE,
    TERM_BY,
    TERM_THE,
    TERM_DIRECTION,
    TERM_SONG,
    TERM_SPOKEN,
    TERM_1, /* and those between */
    TERM_10 = TERM_1 + 9,
    TERM_NUMBER,
    TERM_COUNT
};

#define TERM(name) (UINT64_C(1) << TERM_##name)
#define TERM_A_NUMBER (TERM(COUNT) - TERM(1))

/* In a setting, and in what people do in it. */
enum set_meaning {
    /* pieces, in the order of their kinds */
    SET_DOOR,
    SET_WINDOW,
    SET_STAIRS,
    SET_FIREPLACE,
    SET_TABLE,
    SET_SEAT,
    SET_CHAIR,
    SET_BED,
    SET_PIANO,
    SET_OTHER,
    SET_DRESSING,
    /* rooms, and how many and which */
    SET_ROOM,
    SET_MAIN,
    SET_ONE,
    SET_TWO,
    SET_THREE,
    SET_FOUR,
    SET_SEVERAL,
    SET_ANOTHER,
    SET_EACH,
    SET_THE,
    SET_OWN,
    /* places */
    SET_LEFT,
    SET_RIGHT,
    SET_CENTRE,
    SET_BACK,
    SET_UP,
    SET_MIDWAY,
    SET_FRONT,
    SET_WALL,
    SET_FLANKS,
    SET_OPPOSITE,
    SET_FURTHER,
    SET_ACTORS,
    SET_AUDIENCES,
    /* what relates one thing to another */
    SET_AT,
    SET_BETWEEN,
    SET_TO,
    SET_OF,
    SET_IT,
    SET_LEADS,
    /* scenes */
    SET_SETTING,
    SET_SAME,
    SET_ACT_ONE,
    SET_ACT_TWO,
    SET_ACT_THREE,
    /* bodies and voices */
    SET_SIT,
    SET_STAND,
    SET_KNEEL,
    SET_LIE,
    SET_HIDE,
    SET_DEAD,
    SET_KILL,
    SET_DROP,
    SET_FALLEN,
    SET_REFLEXIVE,
    SET_SELF,
    SET_WALK,
    SET_INTEND,
    SET_ASIDE,
    SET_ALOUD,
    SET_NOTHING,
    SET_COUNT
};

#define SET(name) (UINT64_C(1) << SET_##name)
#define SET_A_NOUN (SET(ROOM) - 1)

/* As a file spells them. */
struct part_names {
    const char *name;
    const char *const *meanings;
    int meaning_count;
};

extern const struct part_names part_names[PART_COUNT];

#endif

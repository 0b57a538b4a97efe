/* What a body is doing, and the values of a <move>'s @subtype that say so. */
#ifndef EXEUNT_PLAY_POSE_H
#define EXEUNT_PLAY_POSE_H

#include <stdbool.h>

enum pose {
    POSE_STANDING,
    POSE_SITTING,
    POSE_KNEELING,
    POSE_LYING,
    POSE_HIDDEN,
    POSE_DEAD,
    POSE_COUNT
};

/* The @subtype of a <move> that only turns someone, to its @toWhom or its @where. */
#define SUBTYPE_FACE "face"

/* As the JSON spells it: "sitting". */
const char *pose_name(enum pose pose);
/* As @subtype and :block spell it: "sit". */
const char *pose_verb(enum pose pose);
/* From such a verb. False for any other word, and for NULL. */
bool pose_parse(const char *verb, enum pose *pose);

#endif

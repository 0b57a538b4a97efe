#include "play/pose.h"

#include "base/text.h"

static const struct {
    const char *name;
    const char *verb;
} poses[POSE_COUNT] = {
    [POSE_STANDING] = {"standing", "stand"}, [POSE_SITTING] = {"sitting", "sit"},
    [POSE_KNEELING] = {"kneeling", "kneel"}, [POSE_LYING] = {"lying", "lie"},
    [POSE_HIDDEN] = {"hidden", "hide"},      [POSE_DEAD] = {"dead", "die"},
};

const char *pose_name(enum pose pose)
{
    return poses[pose].name;
}

const char *pose_verb(enum pose pose)
{
    return poses[pose].verb;
}

bool pose_parse(const char *verb, enum pose *pose)
{
    for (int i = 0; i < POSE_COUNT; i++)
        if (text_equal(verb, poses[i].verb)) {
            *pose = (enum pose)i;
            return true;
        }
    return false;
}

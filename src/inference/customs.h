/* How fully a play prints its entrances and exits, which says what its silence is worth. */
#ifndef EXEUNT_INFERENCE_CUSTOMS_H
#define EXEUNT_INFERENCE_CUSTOMS_H

#include "inference/outlook.h"

enum thoroughness { PRINTS_NONE, PRINTS_SOME, PRINTS_MOST, PRINTS_ALL };

struct customs {
    enum thoroughness entrances;
    enum thoroughness exits;
};

struct customs customs_of(const struct reading *reading, const struct outlook *outlook);

#endif

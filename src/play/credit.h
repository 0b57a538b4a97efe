/* How the @resp of a <move> tells that this program inferred it. */
#ifndef EXEUNT_PLAY_CREDIT_H
#define EXEUNT_PLAY_CREDIT_H

#include "play/source.h"

#define CREDIT_PROGRAM "exeunt"
#define CREDIT_TRACK "exeunt-track"

/* How much of a play had its inferred moves written in together. */
enum extent { EXTENT_NONE, EXTENT_TRACK, EXTENT_WHOLE };

enum extent program_extent(const struct element *element);

#endif

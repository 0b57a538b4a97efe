/* Whose a <move> is, if not an editor's: this program inferred it, or a reader put that right. */
#ifndef EXEUNT_PLAY_CREDIT_H
#define EXEUNT_PLAY_CREDIT_H

#include "play/play.h"

#define CREDIT_PROGRAM "exeunt"
#define CREDIT_TRACK "exeunt-track"
#define CREDIT_CORRECTOR "stage-reader"
#define SUBTYPE_CORRECTION "correction"

/* How much of a play had its inferred moves written in together. */
enum extent { EXTENT_NONE, EXTENT_TRACK, EXTENT_WHOLE };

enum extent program_extent(const struct element *element);
/* It says where its own characters are from here on, and leaves the reading of all others alone. */
bool move_is_correction(const struct move *move);

#endif

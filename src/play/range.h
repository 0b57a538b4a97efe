/* Some of a play's scenes, as the user lists them: "1.3-1.5,2.1", "2", "p34-p40". */
#ifndef EXEUNT_PLAY_RANGE_H
#define EXEUNT_PLAY_RANGE_H

#include "base/error.h"
#include "play/play.h"

/*
 * For each scene, whether the list takes in any of it; a NULL list takes in all. The result is in
 * the arena, and is NULL after an error.
 */
const bool *range_parse(struct arena *arena, const struct play *play, const char *list,
                        struct error *error);
/* Sets the error for a place that reference_find does not know, with those that there are. */
bool range_refuse(const struct play *play, const char *where, struct error *error);

#endif

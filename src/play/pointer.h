/* The pointers of an attribute such as @who or @perf, in the ways that editions write them. */
#ifndef EXEUNT_PLAY_POINTER_H
#define EXEUNT_PLAY_POINTER_H

#include "base/text.h"
#include "play/play.h"

/* Elements that declare no character, but that a @who may point to for a name. */
#define POINTED_NAMES "item persName name"

struct pointer {
    struct slice written;
    struct slice id; /* empty for a bare '#' */
};

/*
 * Steps to the next pointer; false at the end. Its id is what follows the '#', once a prefix that
 * the header defines is expanded and %-escapes are decoded; it may live in `arena`. One of the
 * play's `spaced_ids` is one pointer, although spaces part all others.
 */
bool pointer_next(const struct play *play, struct arena *arena, const char **cursor,
                  struct pointer *pointer);

#endif

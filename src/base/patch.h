/* A change to a string of bytes that can be made and taken back. It borrows all that it points to.
 */
#ifndef EXEUNT_BASE_PATCH_H
#define EXEUNT_BASE_PATCH_H

#include "base/text.h"

struct hunk {
    size_t offset; /* in the bytes before the change */
    struct slice removed;
    struct slice added;
};

struct patch {
    const struct hunk *hunks; /* in order, and never overlapping */
    int count;
};

/* These add the changed, or the restored, bytes to `out`. */
void patch_apply(struct patch patch, struct slice before, struct buffer *out);
void patch_revert(struct patch patch, struct slice after, struct buffer *out);
/* One hunk, in the arena, from the first byte that differs to the last. */
struct patch patch_between(struct arena *arena, struct slice before, struct slice after);

#endif

#include "base/patch.h"

#include <string.h>

static void rewrite(struct patch patch, bool backwards, struct slice bytes, struct buffer *out)
{
    size_t read = 0;
    size_t previous_end = 0;

    buffer_reserve(out, bytes.length);
    for (int i = 0; i < patch.count; i++) {
        const struct hunk *hunk = &patch.hunks[i];
        const struct slice wanted = backwards ? hunk->removed : hunk->added;
        const size_t kept = hunk->offset - previous_end;

        buffer_add(out, bytes.start + read, kept);
        buffer_add(out, wanted.start, wanted.length);
        read += kept + (backwards ? hunk->added : hunk->removed).length;
        previous_end = hunk->offset + hunk->removed.length;
    }
    buffer_add(out, bytes.start + read, bytes.length - read);
}

void patch_apply(struct patch patch, struct slice before, struct buffer *out)
{
    rewrite(patch, false, before, out);
}

void patch_revert(struct patch patch, struct slice after, struct buffer *out)
{
    rewrite(patch, true, after, out);
}

static struct slice middle(struct arena *arena, struct slice bytes, size_t head, size_t tail)
{
    const size_t length = bytes.length - head - tail;

    return (struct slice){arena_substring(arena, bytes.start + head, length), length};
}

struct patch patch_between(struct arena *arena, struct slice before, struct slice after)
{
    const size_t shorter = before.length < after.length ? before.length : after.length;
    size_t head = 0;
    size_t tail = 0;

    while (head < shorter && before.start[head] == after.start[head])
        head++;
    while (head + tail < shorter &&
           before.start[before.length - tail - 1] == after.start[after.length - tail - 1])
        tail++;

    const struct hunk hunk = {head, middle(arena, before, head, tail),
                              middle(arena, after, head, tail)};
    return (struct patch){arena_copy(arena, &hunk, sizeof(hunk)), 1};
}

#include "play/pointer.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_WORDS = 10 };

static struct slice after_hash(struct slice pointer)
{
    const char *hash = memchr(pointer.start, '#', pointer.length);

    return hash ? (struct slice){hash + 1, pointer.length - (size_t)(hash + 1 - pointer.start)}
                : pointer;
}

/* Takes in as many of the next words as make an id. A comma may follow it. */
static void extend(const struct play *play, const char **cursor, struct pointer *pointer)
{
    const char *ahead = *cursor;
    struct slice word;

    for (int i = 1; i < MOST_WORDS && text_next_token(&ahead, " ", &word); i++) {
        const size_t length = (size_t)(ahead - pointer->id.start) - (ahead[-1] == ',');
        if (map_get_n(&play->spaced_ids, pointer->id.start, length) != NONE) {
            pointer->id.length = length;
            pointer->written.length = (size_t)(ahead - pointer->written.start);
            *cursor = ahead;
        }
    }
}

/* "psn:ada" is "#ada" where the header replaces the prefix psn with "#$1". */
static struct slice expanded(const struct play *play, struct arena *arena, struct slice id)
{
    const char *colon = memchr(id.start, ':', id.length);
    const int index =
        colon ? map_get_n(&play->schemes_by_prefix, id.start, (size_t)(colon - id.start)) : NONE;

    if (index == NONE)
        return id;
    const struct scheme *scheme = &play->schemes.items[index];
    const char *whole =
        arena_printf(arena, "%s%.*s%s", scheme->before, (int)(id.start + id.length - colon - 1),
                     colon + 1, scheme->after);
    return (struct slice){whole, strlen(whole)};
}

/* Escapes are decoded only to reach an id, so they can put no stray bytes in a name. */
static struct slice unescaped(const struct play *play, struct arena *arena, struct slice id)
{
    if (!memchr(id.start, '%', id.length))
        return id;

    char *text = arena_substring(arena, id.start, id.length);
    char *out = text;
    for (const char *in = text; *in; in++) {
        if (*in == '%' && strspn(in + 1, "0123456789ABCDEFabcdef") >= 2) {
            *out++ = (char)strtol((const char[]){in[1], in[2], '\0'}, NULL, 16);
            in += 2;
        } else {
            *out++ = *in;
        }
    }
    *out = '\0';
    return map_get(&play->anchors_by_id, text) == NONE ? id : (struct slice){text, strlen(text)};
}

bool pointer_next(const struct play *play, struct arena *arena, const char **cursor,
                  struct pointer *pointer)
{
    if (!text_next_token(cursor, " ", &pointer->written))
        return false;
    pointer->id = after_hash(pointer->written);
    if (play->spaced_ids.count)
        extend(play, cursor, pointer);
    pointer->id = unescaped(play, arena, expanded(play, arena, pointer->id));
    return true;
}

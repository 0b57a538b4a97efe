/*
 * A hash table from strings to indexes. It lives in an arena and borrows its keys.
 * A zeroed map is empty and ready.
 */
#ifndef EXEUNT_BASE_MAP_H
#define EXEUNT_BASE_MAP_H

#include <stddef.h>
#include <stdint.h>

#include "base/arena.h"

struct map {
    struct map_slot *slots;
    uint32_t capacity;
    uint32_t count;
};

/* The value, or NONE. */
int map_get(const struct map *map, const char *key);
int map_get_n(const struct map *map, const char *key, size_t length);
/* Where the key's value is kept, until the next insertion. A new key starts at NONE. */
int *map_at(struct arena *arena, struct map *map, const char *key);
/* Makes room for this many keys at once, which saves growing step by step. */
void map_reserve(struct arena *arena, struct map *map, int count);

#endif

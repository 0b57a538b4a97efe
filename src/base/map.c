#include "base/map.h"

#include <string.h>

struct map_slot {
    const char *key;
    uint32_t hash;
    int value;
};

/* FNV-1a. */
static uint32_t hash_of(const char *key, size_t length)
{
    uint32_t hash = 2166136261U;

    for (size_t i = 0; i < length; i++)
        hash = (hash ^ (unsigned char)key[i]) * 16777619U;
    return hash ^ (hash >> 15);
}

static struct map_slot *find(const struct map *map, const char *key, size_t length, uint32_t hash)
{
    for (uint32_t i = hash;; i++) {
        struct map_slot *slot = &map->slots[i & (map->capacity - 1)];
        if (!slot->key ||
            (slot->hash == hash && strncmp(slot->key, key, length) == 0 && !slot->key[length]))
            return slot;
    }
}

void map_reserve(struct arena *arena, struct map *map, int count)
{
    const struct map old = *map;
    uint32_t capacity = old.capacity ? old.capacity : 16;

    while (capacity / 4 * 3 < (uint32_t)count)
        capacity *= 2;
    if (capacity == old.capacity)
        return;
    map->capacity = capacity;
    map->slots = ARENA_NEW(arena, struct map_slot, capacity);
    for (uint32_t i = 0; i < old.capacity; i++) {
        const struct map_slot *slot = &old.slots[i];
        if (slot->key)
            *find(map, slot->key, strlen(slot->key), slot->hash) = *slot;
    }
}

int map_get_n(const struct map *map, const char *key, size_t length)
{
    if (!map->count)
        return NONE;
    const struct map_slot *slot = find(map, key, length, hash_of(key, length));
    return slot->key ? slot->value : NONE;
}

int map_get(const struct map *map, const char *key)
{
    return map_get_n(map, key, strlen(key));
}

int *map_at(struct arena *arena, struct map *map, const char *key)
{
    const size_t length = strlen(key);
    const uint32_t hash = hash_of(key, length);

    map_reserve(arena, map, (int)map->count + 1);
    struct map_slot *slot = find(map, key, length, hash);
    if (!slot->key) {
        *slot = (struct map_slot){key, hash, NONE};
        map->count++;
    }
    return &slot->value;
}

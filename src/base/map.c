#include "base/map.h"

#include <string.h>

struct map_slot {
    const char *key;
    uint32_t hash;
    int value;
};

/* Up to eight bytes as one number. Some may count twice, which saves a loop. */
static uint64_t packed(const char *bytes, size_t length)
{
    uint32_t first = 0;
    uint32_t last = 0;

    if (length >= sizeof(first)) {
        memcpy(&first, bytes, sizeof(first));
        memcpy(&last, bytes + length - sizeof(last), sizeof(last));
    } else if (length) {
        first = (uint32_t)((uint8_t)bytes[0] << 8 | (uint8_t)bytes[length / 2]);
        last = (uint8_t)bytes[length - 1];
    }
    return (uint64_t)first << 32 | last;
}

/* The factor is 2^64 over the golden ratio. Each bit bears on the high half of the result. */
static uint64_t mixed(uint64_t bits)
{
    return (bits ^ bits >> 29) * 0x9E3779B97F4A7C15U;
}

static inline uint32_t hash_of(const char *key, size_t length)
{
    uint64_t hash = mixed(length);

    for (; length > sizeof(hash); key += sizeof(hash), length -= sizeof(hash))
        hash = mixed(hash ^ packed(key, sizeof(hash)));
    return (uint32_t)(mixed(mixed(hash ^ packed(key, length))) >> 32);
}

/*
 * Most searches are for a key that is not there. A sieve tells that of nearly all of them, without
 * a look at the slots. It lies after those, a byte for each, and every key sets one bit in it.
 */
static uint8_t *sieve_at(const struct map *map, uint32_t hash)
{
    return (uint8_t *)(map->slots + map->capacity) + (hash & (map->capacity - 1));
}

static uint8_t sieve_bit(uint32_t hash)
{
    return (uint8_t)(1 << (hash >> 29));
}

static inline struct map_slot *find(const struct map *map, const char *key, size_t length,
                                    uint32_t hash)
{
    for (uint32_t i = hash;; i++) {
        struct map_slot *slot = &map->slots[i & (map->capacity - 1)];
        if (!slot->key ||
            (slot->hash == hash && strncmp(slot->key, key, length) == 0 && !slot->key[length]))
            return slot;
    }
}

static uint32_t room_in(uint32_t capacity)
{
    return capacity / 4 * 3;
}

void map_reserve(struct arena *arena, struct map *map, int count)
{
    const struct map old = *map;
    uint32_t capacity = old.capacity ? old.capacity : 16;

    while (room_in(capacity) < (uint32_t)count)
        capacity *= 2;
    if (capacity == old.capacity)
        return;
    map->capacity = capacity;
    map->slots = arena_alloc(arena, (sizeof(struct map_slot) + 1) * capacity);
    for (uint32_t i = 0; i < old.capacity; i++) {
        const struct map_slot slot = old.slots[i];
        if (!slot.key)
            continue;
        uint32_t place = slot.hash;
        while (map->slots[place & (capacity - 1)].key)
            place++;
        map->slots[place & (capacity - 1)] = slot;
        *sieve_at(map, slot.hash) |= sieve_bit(slot.hash);
    }
}

int map_get_n(const struct map *map, const char *key, size_t length)
{
    const uint32_t hash = hash_of(key, length);

    if (!map->count || !(*sieve_at(map, hash) & sieve_bit(hash)))
        return NONE;
    const struct map_slot *slot = find(map, key, length, hash);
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

    if (map->count == room_in(map->capacity))
        map_reserve(arena, map, (int)map->count + 1);
    struct map_slot *slot = find(map, key, length, hash);
    if (!slot->key) {
        *slot = (struct map_slot){key, hash, NONE};
        *sieve_at(map, hash) |= sieve_bit(hash);
        map->count++;
    }
    return &slot->value;
}

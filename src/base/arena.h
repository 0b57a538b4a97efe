/*
 * Memory that is freed all at once, and arrays that grow in it.
 * An arena owns everything allocated from it. A zeroed arena is empty and ready.
 */
#ifndef EXEUNT_BASE_ARENA_H
#define EXEUNT_BASE_ARENA_H

#include <stddef.h>

#include "base/memory.h"

struct arena {
    struct arena_block *blocks;
    char *next;
    size_t left;
};

/* Zeroed memory, aligned for pointers and integers. */
void *arena_alloc(struct arena *arena, size_t size);
void *arena_copy(struct arena *arena, const void *source, size_t size);
char *arena_substring(struct arena *arena, const char *string, size_t length);
/* NULL stays NULL. */
char *arena_string(struct arena *arena, const char *string);
char *arena_printf(struct arena *arena, const char *format, ...) PRINTF_LIKE(2, 3);
void arena_free(struct arena *arena);

#define ARENA_NEW(arena, type, count) ((type *)arena_alloc(arena, sizeof(type) * (size_t)(count)))

#define ARRAY(type)   \
    struct {          \
        type *items;  \
        int count;    \
        int capacity; \
    }

/* Appends a value. The items may move, so pointers into the array do not outlive this. */
#define ARRAY_ADD(arena, array, ...)                                                            \
    do {                                                                                        \
        if ((array)->count == (array)->capacity)                                                \
            (array)->items =                                                                    \
                arena_grow(arena, (array)->items, &(array)->capacity, sizeof(*(array)->items)); \
        (array)->items[(array)->count] = (__VA_ARGS__);                                         \
        (array)->count++;                                                                       \
    } while (0)

/* Doubles an array; for ARRAY_ADD. */
void *arena_grow(struct arena *arena, void *items, int *capacity, size_t item_size);

#endif

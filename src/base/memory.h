/* Heap allocation that never returns NULL, and the few macros that every module uses. */
#ifndef EXEUNT_BASE_MEMORY_H
#define EXEUNT_BASE_MEMORY_H

#include <stddef.h>

#define LENGTH(table) ((int)(sizeof(table) / sizeof((table)[0])))

#ifdef __GNUC__
#define PRINTF_LIKE(format_at, values_at) __attribute__((format(printf, format_at, values_at)))
#else
#define PRINTF_LIKE(format_at, values_at)
#endif

/* The index of nothing: no character, no beat, no performance. */
enum { NONE = -1 };

/* These end the program with status 2 when memory runs out. The caller frees. */
void *memory_zeroed(size_t count, size_t size);
void *memory_resize(void *block, size_t size);

static inline int min_int(int a, int b)
{
    return a < b ? a : b;
}

static inline int max_int(int a, int b)
{
    return a > b ? a : b;
}

/* When the bounds cross, `low` wins. */
static inline int clamp_int(int value, int low, int high)
{
    return max_int(low, min_int(value, high));
}

#endif

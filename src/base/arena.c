#include "base/arena.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Under AddressSanitizer each allocation has a block of its own, so that overruns are caught. */
#if defined(__has_feature)
#if __has_feature(address_sanitizer)
#define ARENA_SANITIZED
#endif
#endif
#if defined(__SANITIZE_ADDRESS__) || defined(ARENA_SANITIZED)
enum { LARGE = 0 };
#else
enum { LARGE = 4096 };
#endif

enum { CHUNK = 32 * 1024, ALIGNMENT = 8 };

/* A chunk of small allocations, or one large one, which can then be resized in place. */
struct arena_block {
    struct arena_block *next;
    struct arena_block **link; /* the pointer that points here */
};

static void *attach(struct arena *arena, struct arena_block *block)
{
    block->next = arena->blocks;
    block->link = NULL;
    if (block->next)
        block->next->link = &block->next;
    arena->blocks = block;
    return block + 1;
}

static void detach(struct arena *arena, const struct arena_block *block)
{
    *(block->link ? block->link : &arena->blocks) = block->next;
    if (block->next)
        block->next->link = block->link;
}

static void *take(struct arena *arena, size_t size)
{
    if (size + 1 > LARGE)
        return attach(arena, memory_resize(NULL, sizeof(struct arena_block) + size));

    size = (size + ALIGNMENT - 1) & ~(size_t)(ALIGNMENT - 1);
    if (size >= arena->left) {
        arena->next = attach(arena, memory_resize(NULL, sizeof(struct arena_block) + CHUNK));
        arena->left = CHUNK;
    }
    arena->next += size;
    arena->left -= size;
    return arena->next - size;
}

void *arena_alloc(struct arena *arena, size_t size)
{
    return memset(take(arena, size), 0, size);
}

void *arena_copy(struct arena *arena, const void *source, size_t size)
{
    return size ? memcpy(take(arena, size), source, size) : NULL;
}

char *arena_substring(struct arena *arena, const char *string, size_t length)
{
    char *copy = take(arena, length + 1);

    if (length)
        memcpy(copy, string, length);
    copy[length] = '\0';
    return copy;
}

char *arena_string(struct arena *arena, const char *string)
{
    return string ? arena_substring(arena, string, strlen(string)) : NULL;
}

char *arena_printf(struct arena *arena, const char *format, ...)
{
    va_list values;

    va_start(values, format);
    const size_t size = (size_t)max_int(0, vsnprintf(NULL, 0, format, values)) + 1;
    va_end(values);

    char *string = arena_alloc(arena, size);
    va_start(values, format);
    vsnprintf(string, size, format, values);
    va_end(values);
    return string;
}

void *arena_grow(struct arena *arena, void *items, int *capacity, size_t item_size)
{
    const size_t old_size = (size_t)*capacity * item_size;

    *capacity = *capacity ? *capacity * 2 : 2;
    const size_t size = (size_t)*capacity * item_size;
    if (items && old_size + 1 > LARGE) {
        struct arena_block *block = (struct arena_block *)items - 1;
        detach(arena, block);
        return attach(arena, memory_resize(block, sizeof(*block) + size));
    }
    void *grown = take(arena, size);
    return items ? memcpy(grown, items, old_size) : grown;
}

void arena_free(struct arena *arena)
{
    for (struct arena_block *block = arena->blocks, *next; block; block = next) {
        next = block->next;
        free(block);
    }
    *arena = (struct arena){0};
}

#include "base/memory.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

static void *checked(void *block)
{
    if (!block) {
        fputs("exeunt: error: out of memory\n", stderr);
        exit(2);
    }
    return block;
}

void *memory_zeroed(size_t count, size_t size)
{
    return checked(calloc(count ? count : 1, size ? size : 1));
}

void *memory_resize(void *block, size_t size)
{
    return checked(realloc(block, size ? size : 1));
}

/* The room is only address space until it is used. */
void memory_prefer_large_pages(void)
{
#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)
    enum { LARGE_PAGE = 2 << 20, ROOM = 14 * LARGE_PAGE };

    if (!mallopt(M_MMAP_THRESHOLD, ROOM + LARGE_PAGE) || !mallopt(M_TRIM_THRESHOLD, 2 * ROOM))
        return;

    char *room = malloc(ROOM);
    if (room) {
        const size_t skipped = LARGE_PAGE - (uintptr_t)room % LARGE_PAGE;
        madvise(room + skipped, ROOM - LARGE_PAGE, MADV_HUGEPAGE);
    }
    free(room);
#endif
}

#include "play/print.h"

int moments_compare(struct moment a, struct moment b)
{
    return a.beat != b.beat ? a.beat - b.beat : a.offset - b.offset;
}

int printed_at(const void *items, int count, size_t size, struct moment moment)
{
    int low = 0;

    while (low < count) {
        const int middle = low + (count - low) / 2;
        const void *item = (const char *)items + (size_t)middle * size;
        if (moments_compare(*(const struct moment *)item, moment) <= 0)
            low = middle + 1;
        else
            count = middle;
    }
    return low - 1;
}

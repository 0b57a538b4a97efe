#include "lexicon/respelling.h"

#include <string.h>

static const struct respelling *respelling_at(const struct respellings *respellings,
                                              const char *letters)
{
    for (int i = 0; i < respellings->all.count; i++) {
        const struct respelling *respelling = &respellings->all.items[i];
        int alike = 0;
        while (respelling->from[alike] && respelling->from[alike] == letters[alike])
            alike++;
        if (!respelling->from[alike])
            return respelling;
    }
    return NULL;
}

/* One bit for a byte, which it shares with few others. */
static uint64_t bit_of(char byte)
{
    return UINT64_C(1) << ((unsigned char)byte % 64);
}

void respellings_add(struct arena *arena, struct respellings *respellings, const char *from,
                     const char *to)
{
    ARRAY_ADD(arena, &respellings->all, (struct respelling){from, to});
    respellings->firsts |= bit_of(*from);
}

const char *respell(struct buffer *out, const struct respellings *respellings, const char *key)
{
    const char *uncopied = key;

    for (const char *letters = key; *letters;) {
        const struct respelling *respelling =
            respellings->firsts & bit_of(*letters) ? respelling_at(respellings, letters) : NULL;
        if (!respelling) {
            letters++;
            continue;
        }
        if (uncopied == key)
            buffer_clear(out);
        buffer_add(out, uncopied, (size_t)(letters - uncopied));
        buffer_add_string(out, respelling->to);
        letters += strlen(respelling->from);
        uncopied = letters;
    }
    if (uncopied == key)
        return key;
    buffer_add_string(out, uncopied);
    return buffer_string(out);
}

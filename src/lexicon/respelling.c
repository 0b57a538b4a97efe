#include "lexicon/respelling.h"

#include <string.h>

#include "base/text.h"

static const struct respelling *respelling_at(const struct respellings *respellings,
                                              const char *letters)
{
    for (int i = 0; i < respellings->all.count; i++) {
        const struct respelling *respelling = &respellings->all.items[i];
        if (*respelling->from == *letters && text_starts_with(letters, respelling->from))
            return respelling;
    }
    return NULL;
}

const char *respell(struct buffer *out, const struct respellings *respellings, const char *key)
{
    const char *uncopied = key;

    buffer_clear(out);
    while (*key) {
        const struct respelling *respelling = respelling_at(respellings, key);
        if (!respelling) {
            key++;
            continue;
        }
        buffer_add(out, uncopied, (size_t)(key - uncopied));
        buffer_add_string(out, respelling->to);
        key += strlen(respelling->from);
        uncopied = key;
    }
    buffer_add(out, uncopied, (size_t)(key - uncopied));
    return buffer_string(out);
}

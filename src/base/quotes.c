#include "base/quotes.h"

#include <string.h>

#include "base/text.h"

const char *quotes_take(struct arena *arena, const char **cursor)
{
    static const char *const pairs[][2] = {{"\"", "\""}, {"'", "'"}, {"“", "”"},
                                           {"‘", "’"},   {"„", "“"}, {"«", "»"}};

    for (int i = 0; i < LENGTH(pairs); i++) {
        if (!text_starts_with(*cursor, pairs[i][0]))
            continue;
        const char *start = *cursor + strlen(pairs[i][0]);
        /* An apostrophe within a word closes nothing. */
        for (const char *end = start; (end = strstr(end, pairs[i][1])); end++) {
            const char *after = end + strlen(pairs[i][1]);
            if (!*after || strchr(" ,", *after)) {
                *cursor = after + strspn(after, " ");
                return arena_substring(arena, start, (size_t)(end - start));
            }
        }
    }
    return NULL;
}

const char *quotes_removed(struct arena *arena, const char *text)
{
    const char *rest = text;
    const char *name = quotes_take(arena, &rest);

    return name && !*rest ? name : text;
}

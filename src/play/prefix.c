#include "play/prefix.h"

#include <string.h>
#include <unictype.h>

#include "base/text.h"

enum { FEWEST_CAPITALS = 3 };

/* Small letters end a name in capitals, unless more capitals follow, as in "ADA de GREY". */
size_t prefix_name_length(const char *prefix)
{
    const char *end = prefix + strcspn(prefix, ",(;");
    const char *cut = NULL;
    int capitals = 0;

    for (const char *cursor = prefix; cursor < end;) {
        const char *start = cursor;
        const uint32_t c = text_next(&cursor);
        if (uc_is_upper(c)) {
            capitals++;
        } else if (uc_is_lower(c)) {
            if (!cut && (capitals < FEWEST_CAPITALS || start[-1] != ' '))
                return (size_t)(end - prefix);
            cut = cut ? cut : start - 1;
            capitals = 0;
        }
        if (capitals >= FEWEST_CAPITALS)
            cut = NULL;
    }
    return (size_t)((cut ? cut : end) - prefix);
}

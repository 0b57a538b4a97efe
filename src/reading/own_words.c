/* Which words of a direction are its own. */
#include <string.h>

#include "base/text.h"
#include "reading/reader.h"

bool direction_stands_apart(const struct direction *direction)
{
    const char *perf = element_attribute(&direction->element, "perf");

    return (perf && *perf) || text_equal(direction->element.name, "tech");
}

const char *own_words(struct reader *reader, const struct beat *beat, int own)
{
    const struct direction *parts = &reader->play->directions.items[beat->first_direction];
    char *copy =
        own ? arena_substring(&reader->scratch, beat->text,
                              (size_t)min_int(parts[own].text_end, (int)strlen(beat->text)))
            : NULL;
    const int length = (int)strlen(copy ? copy : beat->text);

    if (copy)
        memset(copy, ' ', (size_t)min_int(parts[own].text_start, length));
    for (int i = own; i < beat->direction_count; i++) {
        const bool is_foreign = i > own && direction_stands_apart(&parts[i]);
        const int start = is_foreign ? parts[i].text_start : parts[i].quote_start;
        const int end = min_int(is_foreign ? parts[i].text_end : parts[i].quote_end, length);
        if (start >= end)
            continue;
        copy = copy ? copy : arena_string(&reader->scratch, beat->text);
        memset(copy + start, ' ', (size_t)(end - start));
    }
    return copy ? copy : beat->text;
}

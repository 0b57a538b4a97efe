#include "import/lines.h"

#include <string.h>

bool line_next(const char **cursor, struct slice *line)
{
    *line = (struct slice){*cursor, strcspn(*cursor, "\n")};
    if (!**cursor)
        return false;
    *cursor += line->length + (line->start[line->length] == '\n');
    return true;
}

static bool is_space(char c)
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

struct slice line_trimmed(struct slice line)
{
    while (line.length && is_space(line.start[line.length - 1]))
        line.length--;
    while (line.length && is_space(*line.start))
        line = (struct slice){line.start + 1, line.length - 1};
    return line;
}

bool line_is_blank(struct slice line)
{
    static const char no_break_space[] = "\xC2\xA0";

    for (line = line_trimmed(line); line_starts_with(line, no_break_space);)
        line = line_after(line, strlen(no_break_space));
    return !line.length;
}

bool line_starts_with(struct slice line, const char *prefix)
{
    return line.length >= strlen(prefix) && memcmp(line.start, prefix, strlen(prefix)) == 0;
}

bool line_ends_with(struct slice line, char last)
{
    return line.length && line.start[line.length - 1] == last;
}

struct slice line_after(struct slice line, size_t count)
{
    count = count < line.length ? count : line.length;
    return line_trimmed((struct slice){line.start + count, line.length - count});
}

size_t line_run(struct slice line, char c)
{
    size_t count = 0;

    while (count < line.length && line.start[count] == c)
        count++;
    return count;
}

bool line_has_key(struct slice line, const char *keys, struct slice *value)
{
    char key[sizeof("a key of any format")] = "";
    const char *colon = memchr(line.start, ':', line.length);

    if (!colon || colon - line.start >= (ptrdiff_t)sizeof(key))
        return false;
    memcpy(key, line.start, (size_t)(colon - line.start));
    *value = line_after(line, (size_t)(colon + 1 - line.start));
    return text_has_word(keys, key);
}

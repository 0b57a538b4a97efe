#include "play/source.h"

#include <string.h>

const char *element_attribute(const struct element *element, const char *name)
{
    for (const struct attribute *each = element->attributes; each && each->name; each++)
        if (*each->name == *name && strcmp(each->name, name) == 0)
            return each->value;
    return NULL;
}

const char *element_id(const struct element *element)
{
    const char *id = element_attribute(element, "xml:id");

    return id ? id : element_attribute(element, "id");
}

int source_count_lines(const struct source *source, size_t start, size_t end)
{
    const char *last = source->text + end;
    int count = 0;

    for (const char *c = source->text + start; c < last && (c = memchr(c, '\n', last - c)); c++)
        count++;
    for (size_t i = start; source->has_lone_cr && i < end; i++)
        count += source->text[i] == '\r' && source->text[i + 1] != '\n';
    return count;
}

int source_column(const struct source *source, uint32_t offset)
{
    int column = 1;

    for (; offset > 0 && !strchr("\r\n", source->text[offset - 1]); offset--)
        column += (source->text[offset - 1] & 0xC0) != 0x80;
    return column;
}

void source_free(struct source *source)
{
    buffer_free(&source->bytes);
    buffer_free(&source->decoded);
}

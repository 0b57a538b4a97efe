#include "xml/tags.h"

#include <string.h>

static struct slice name_at(const char *start)
{
    return (struct slice){start, strcspn(start, XML_SPACE "=/>")};
}

static bool next_attribute(const char *text, uint32_t offset, struct slice *name,
                           struct attribute_text *attribute)
{
    *name = name_at(text + offset + strspn(text + offset, XML_SPACE));
    const char *quote = name->length ? strpbrk(name->start, "\"'") : NULL;
    const char *end = quote ? strchr(quote + 1, *quote) : NULL;

    if (end)
        *attribute =
            (struct attribute_text){offset, (uint32_t)(quote + 1 - text), (uint32_t)(end - text)};
    return end != NULL;
}

struct start_tag start_tag_at(const char *text, uint32_t offset)
{
    struct start_tag tag = {.name = name_at(text + offset + 1)};
    const char *colon = memchr(tag.name.start, ':', tag.name.length);
    struct attribute_text attribute;
    struct slice name;

    tag.prefix_length = colon ? (size_t)(colon + 1 - tag.name.start) : 0;
    tag.attributes_end = offset + 1 + (uint32_t)tag.name.length;
    while (next_attribute(text, tag.attributes_end, &name, &attribute))
        tag.attributes_end = attribute.value_end + 1;
    tag.end = tag.attributes_end + (uint32_t)strcspn(text + tag.attributes_end, ">") + 1;
    tag.is_empty = text[tag.end - 2] == '/';
    return tag;
}

bool start_tag_find(const char *text, uint32_t offset, const char *name,
                    struct attribute_text *found)
{
    struct slice each;

    for (offset += 1 + (uint32_t)name_at(text + offset + 1).length;
         next_attribute(text, offset, &each, found); offset = found->value_end + 1)
        if (slices_equal(each, (struct slice){name, strlen(name)}))
            return true;
    return false;
}

bool start_tag_is(const char *text, uint32_t offset, const char *names)
{
    if (text[offset] != '<' || strchr("/!?", text[offset + 1]))
        return false;

    const struct start_tag tag = start_tag_at(text, offset);
    struct slice name;
    while (text_next_token(&names, " ", &name))
        if (slices_equal(name, (struct slice){tag.name.start + tag.prefix_length,
                                              tag.name.length - tag.prefix_length}))
            return true;
    return false;
}

uint32_t element_end(const char *text, uint32_t offset)
{
    const struct start_tag tag = start_tag_at(text, offset);

    for (const char *c = text + tag.end; !tag.is_empty && (c = strchr(c, '<')); c++) {
        c = text + skip_blanks(text, (uint32_t)(c - text));
        if (text_starts_with(c, "</") && name_at(c + 2).length == tag.name.length &&
            memcmp(c + 2, tag.name.start, tag.name.length) == 0)
            return (uint32_t)(c - text) + (uint32_t)strcspn(c, ">") + 1;
        if (!*c)
            break;
    }
    return tag.end;
}

uint32_t skip_blanks(const char *text, uint32_t offset)
{
    for (;;) {
        offset += (uint32_t)strspn(text + offset, XML_SPACE);
        const char *end =
            text_starts_with(text + offset, "<!--") ? strstr(text + offset, "-->") : NULL;
        if (!end)
            return offset;
        offset = (uint32_t)(end - text) + (uint32_t)strlen("-->");
    }
}

#include "xml/feed.h"

#include <string.h>

static const char wrapper_start[] = "<" FEED_WRAPPER ">";
static const char wrapper_end[] = "</" FEED_WRAPPER ">";

static bool starts_aside(const char *text)
{
    return text[1] == '!' || text[1] == '?';
}

/* Plain text has no reference, comment or CDATA in it. Nor a '>', which could be the tag's end. */
size_t feed_plain_length(const char *text)
{
    const size_t length = strcspn(text, "<>&");

    return text[length] == '<' && !starts_aside(text + length) ? length : 0;
}

/* At the end of the source, it is empty. */
static struct slice next_plain(const struct source *source, const char *text)
{
    while ((text = strchr(text, '<'))) {
        if (starts_aside(text)) {
            const char *after = prolog_skip_aside(text);
            text = after > text ? after : text + 1;
            continue;
        }
        text = strchr(text, '>');
        if (!text)
            break;
        const size_t length = feed_plain_length(++text);
        if (length)
            return (struct slice){text, length};
    }
    return (struct slice){source->text + source->length, 0};
}

static void mask(char *bytes, size_t length)
{
    for (size_t i = 0; i < length;) {
        i += text_ascii_length(bytes + i, length - i);
        while (i < length && bytes[i] & 0x80)
            bytes[i++] = '?';
    }
}

/* `copy` holds this part of the source. */
static void mask_plain_text(struct feed *feed, struct slice part, char *copy)
{
    const char *end = part.start + part.length;

    while (feed->plain.start < end) {
        const size_t left = (size_t)(end - feed->plain.start);
        const size_t length = feed->plain.length < left ? feed->plain.length : left;
        mask(copy + (feed->plain.start - part.start), length);
        feed->plain.start += length;
        feed->plain.length -= length;
        if (!feed->plain.length)
            feed->plain = next_plain(feed->source, feed->plain.start);
    }
}

int feed_read(void *data, char *out, int room)
{
    enum { PROLOG, WRAPPER_START, ELEMENTS, WRAPPER_END };
    struct feed *feed = data;
    const struct prolog *prolog = &feed->prolog;
    const char *text = feed->source->text;
    const struct slice parts[] = {
        [PROLOG] = {text + prolog->declaration_end,
                    prolog->first_element - prolog->declaration_end},
        [WRAPPER_START] = {wrapper_start, prolog->is_fragment ? strlen(wrapper_start) : 0},
        [ELEMENTS] = {text + prolog->first_element, feed->source->length - prolog->first_element},
        [WRAPPER_END] = {wrapper_end, prolog->is_fragment ? strlen(wrapper_end) : 0},
    };
    size_t skip = feed->fed;
    size_t given = 0;

    if (!feed->plain.start)
        feed->plain = next_plain(feed->source, parts[ELEMENTS].start);
    for (int i = 0; i < LENGTH(parts); i++) {
        const size_t from = skip < parts[i].length ? skip : parts[i].length;
        const struct slice part = {
            parts[i].start + from,
            (size_t)min_int((int)(parts[i].length - from), room - (int)given)};
        memcpy(out + given, part.start, part.length);
        if (i == ELEMENTS)
            mask_plain_text(feed, part, out + given);
        given += part.length;
        skip -= from;
    }
    feed->fed += given;
    return (int)given;
}

uint32_t feed_offset(const struct feed *feed, size_t fed_offset)
{
    size_t offset = fed_offset + feed->prolog.declaration_end;

    if (feed->prolog.is_fragment && offset >= feed->prolog.first_element + strlen(wrapper_start))
        offset -= strlen(wrapper_start);
    return (uint32_t)(offset < feed->source->length ? offset : feed->source->length);
}

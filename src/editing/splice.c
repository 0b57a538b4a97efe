#include "editing/splice.h"

#include <iconv.h>
#include <stdlib.h>
#include <string.h>
#include <uniconv.h>

#include "xml/encoding.h"

/* Goes through a source once, to find where in the bytes each point of the text lies. */
struct locator {
    const struct source *source;
    bool is_converted;
    iconv_t decoder;
    size_t text_offset;
    size_t byte_offset;
};

static size_t locate(struct locator *locator, size_t text_offset)
{
    const struct buffer *bytes = &locator->source->bytes;

    if (!locator->is_converted)
        return locator->source->mark_length + text_offset;
    while (locator->text_offset < text_offset) {
        char discarded[BUFSIZ];
        char *out = discarded;
        const size_t wanted = text_offset - locator->text_offset;
        size_t room = wanted < sizeof(discarded) ? wanted : sizeof(discarded);
        char *in = bytes->data + locator->byte_offset;
        size_t in_left = bytes->length - locator->byte_offset;

        iconv(locator->decoder, &in, &in_left, &out, &room);
        locator->byte_offset = (size_t)(in - bytes->data);
        locator->text_offset += (size_t)(out - discarded);
        if (out == discarded)
            break;
    }
    return locator->byte_offset;
}

/* The start is NULL when the encoding lacks a character. */
static struct slice encoded(struct arena *arena, const char *encoding, struct slice text)
{
    size_t length = 0;
    char *bytes = u8_conv_to_encoding(encoding, iconveh_error, (const uint8_t *)text.start,
                                      text.length, NULL, NULL, &length);
    const struct slice result = {bytes ? arena_substring(arena, bytes, length) : NULL, length};

    free(bytes);
    return result;
}

static bool can_hold(struct arena *arena, const char *encoding, struct slice character)
{
    const struct slice bytes = encoded(arena, encoding, character);

    /* We read Latin-1 as Windows-1252, but what that adds is not safe to write. */
    return bytes.start &&
           (!text_equal(encoding, "WINDOWS-1252") || (unsigned char)*bytes.start >= 0xA0);
}

static struct slice spelt(struct arena *arena, const char *encoding, const char *text,
                          bool ascii_only)
{
    struct buffer out = {0};

    while (*text) {
        const char *start = text;
        const uint32_t c = text_next(&text);
        const struct slice character = {start, (size_t)(text - start)};
        if (c < 0x80 || (!ascii_only && can_hold(arena, encoding, character)))
            buffer_add(&out, character.start, character.length);
        else
            buffer_printf(&out, "&#x%X;", (unsigned)c);
    }
    const size_t length = out.length;
    return (struct slice){buffer_into_arena(&out, arena), length};
}

static bool decodes_as_meant(const struct source *source, struct patch in_bytes,
                             struct patch in_text)
{
    struct arena arena = {0};
    struct source patched = {.path = source->path};
    struct buffer meant = {0};
    struct error error = {0};
    const char *warning = NULL;

    patch_apply(in_bytes, slice_of_buffer(&source->bytes), &patched.bytes);
    patch_apply(in_text, (struct slice){source->text, source->length}, &meant);
    const bool ok =
        encoding_decode(&arena, &patched, &warning, &error) &&
        slices_equal((struct slice){patched.text, patched.length}, slice_of_buffer(&meant));
    error_free(&error);
    buffer_free(&meant);
    source_free(&patched);
    arena_free(&arena);
    return ok;
}

static bool try_encoding(struct arena *arena, struct locator locator, const struct splice *splices,
                         int count, bool ascii_only, struct patch *patch)
{
    const struct source *source = locator.source;
    struct arena scratch = {0};
    struct hunk *in_text = ARENA_NEW(&scratch, struct hunk, count);
    struct hunk *in_bytes = ARENA_NEW(arena, struct hunk, count);
    bool ok = true;

    for (int i = 0; ok && i < count; i++) {
        const struct slice text = spelt(&scratch, source->encoding, splices[i].text, ascii_only);
        const size_t start = locate(&locator, splices[i].start);
        const size_t length = locate(&locator, splices[i].end) - start;

        in_text[i] = (struct hunk){splices[i].start, {"", splices[i].end - splices[i].start}, text};
        in_bytes[i] = (struct hunk){
            start,
            {arena_substring(arena, source->bytes.data + start, length), length},
            text.length ? encoded(arena, source->encoding, text) : (struct slice){"", 0},
        };
        ok = in_bytes[i].added.start && (!i || splices[i - 1].end <= splices[i].start);
    }
    *patch = (struct patch){in_bytes, count};
    ok = ok && decodes_as_meant(source, *patch, (struct patch){in_text, count});
    arena_free(&scratch);
    return ok;
}

bool splices_encode(struct arena *arena, const struct source *source, const struct splice *splices,
                    int count, struct patch *patch, struct error *error)
{
    struct locator locator = {.source = source,
                              .is_converted = !text_equal(source->encoding, "UTF-8"),
                              .decoder = iconv_open("UTF-8", source->encoding),
                              .byte_offset = source->mark_length};
    bool ok = false;

    if ((intptr_t)locator.decoder != -1) {
        /* The second try is for new bytes that would make the file look like another encoding. */
        for (int ascii_only = encoding_is_misdeclared(arena, source); !ok && ascii_only < 2;
             ascii_only++) {
            iconv(locator.decoder, NULL, NULL, NULL, NULL);
            ok = try_encoding(arena, locator, splices, count, ascii_only, patch);
        }
        iconv_close(locator.decoder);
    }
    return ok || error_set(error, source->path, 0,
                           "the change cannot be written in %s without disturbing the text around "
                           "it; convert the file to UTF-8",
                           source->encoding);
}

#include "xml/encoding.h"

#include <errno.h>
#include <iconv.h>
#include <string.h>
#include <strings.h>
#include <unistr.h>

#include "base/text.h"
#include "xml/prolog.h"

/* Byte-order marks, then how a first '<' looks without one. */
static const struct signature {
    const char *bytes;
    size_t length;
    const char *encoding;
    bool is_mark;
} signatures[] = {
    {"\xEF\xBB\xBF", 3, "UTF-8", true},    {"\xFF\xFE\0\0", 4, "UTF-32LE", true},
    {"\0\0\xFE\xFF", 4, "UTF-32BE", true}, {"\xFF\xFE", 2, "UTF-16LE", true},
    {"\xFE\xFF", 2, "UTF-16BE", true},     {"<\0\0\0", 4, "UTF-32LE", false},
    {"\0\0\0<", 4, "UTF-32BE", false},     {"<\0", 2, "UTF-16LE", false},
    {"\0<", 2, "UTF-16BE", false},
};

/* Windows writes these larger sets under the names of the standard ones. */
static const struct {
    const char *declared;
    const char *superset;
} supersets[] = {
    {"Shift_JIS Shift-JIS SJIS x-sjis", "CP932"},
    {"GB2312 GBK", "GB18030"},
    {"EUC-KR ks_c_5601-1987", "CP949"},
};

static const char windows_1252[] = "WINDOWS-1252";

static void set_text(struct source *source, const char *text, size_t length)
{
    source->text = text;
    source->length = length;
    while ((text = strchr(text, '\r')) && text[1] == '\n')
        text++;
    source->has_lone_cr = text != NULL;
}

static int line_at(const struct source *source, size_t offset)
{
    return 1 + source_count_lines(source, 0, offset);
}

struct survey {
    size_t first_invalid; /* the length when all is valid UTF-8 */
    size_t sequences;     /* valid ones of several bytes */
    size_t invalid;
};

static struct survey survey_utf8(const char *text, size_t length)
{
    struct survey survey = {.first_invalid = length};

    for (size_t i = 0; i < length;) {
        if (!(text[i] & 0x80)) {
            i += text_ascii_length(text + i, length - i);
            continue;
        }
        ucs4_t c;
        const int size = u8_mbtoucr(&c, (const uint8_t *)text + i, length - i);
        if (size < 0 && !survey.invalid++)
            survey.first_invalid = i;
        survey.sequences += size > 1;
        i += (size_t)max_int(size, 1);
    }
    return survey;
}

static bool convert(struct source *source, struct error *error)
{
    iconv_t converter = iconv_open("UTF-8", source->encoding);
    if ((intptr_t)converter == -1)
        return error_set(error, source->path, 1,
                         "the encoding \"%s\" is unknown; save the file as UTF-8",
                         source->encoding);

    char *in = source->bytes.data + source->mark_length;
    size_t in_left = source->bytes.length - source->mark_length;
    struct buffer *decoded = &source->decoded;
    bool ok = true;
    while (ok && in_left) {
        size_t room = in_left + 16;
        char *out = buffer_reserve(decoded, room);
        ok = iconv(converter, &in, &in_left, &out, &room) != (size_t)-1 || errno == E2BIG;
        buffer_set_length(decoded, (size_t)(out - decoded->data));
    }
    iconv_close(converter);
    set_text(source, buffer_string(decoded), decoded->length);
    return ok || error_set(error, source->path, line_at(source, source->length),
                           "the byte 0x%02X is not %s; declare the file's true encoding, or save "
                           "it as UTF-8",
                           (unsigned char)*in, source->encoding);
}

static bool convert_leniently(struct source *source, struct error *error)
{
    if (convert(source, error))
        return true;
    for (int i = 0; i < LENGTH(supersets); i++) {
        if (text_has_word(supersets[i].declared, source->encoding)) {
            source->encoding = supersets[i].superset;
            buffer_clear(&source->decoded);
            error_free(error);
            return convert(source, error);
        }
    }
    return false;
}

/* For a file that has no mark, and that is ASCII as far as its declaration goes. */
static const char *choose_encoding(struct arena *arena, const char *text, struct survey survey,
                                   const char **warning)
{
    const char *declared = prolog_encoding(arena, text);
    const bool is_legacy = declared && strncasecmp(declared, "UTF", 3) != 0 &&
                           strncasecmp(declared, "UCS", 3) != 0 &&
                           !text_has_word("US-ASCII ASCII ANSI Unicode", declared);

    if (is_legacy && survey.sequences && !survey.invalid) {
        *warning = arena_printf(arena,
                                "the file declares %s but is UTF-8, and was read so; "
                                "correct its declaration",
                                declared);
        return "UTF-8";
    }
    /* Files that call themselves Latin-1 have quotation marks where it has controls. */
    if (text_has_word("ISO-8859-1 ISO8859-1 latin1 latin-1", declared))
        return strpbrk(text, "\x81\x8D\x8F\x90\x9D") ? "ISO-8859-1" : windows_1252;
    if (is_legacy)
        return declared;
    if (!survey.invalid || survey.sequences * 4 > survey.invalid)
        return "UTF-8";
    *warning = "the file is not UTF-8 and declares no other encoding, so it was read as "
               "Windows-1252; declare its encoding, or save it as UTF-8";
    return windows_1252;
}

bool encoding_decode(struct arena *arena, struct source *source, const char **warning,
                     struct error *error)
{
    const char *bytes = buffer_string(&source->bytes);

    for (int i = 0; i < LENGTH(signatures) && !source->encoding; i++) {
        const struct signature *signature = &signatures[i];
        if (source->bytes.length >= signature->length &&
            memcmp(bytes, signature->bytes, signature->length) == 0) {
            source->encoding = signature->encoding;
            source->mark_length = signature->is_mark ? signature->length : 0;
        }
    }
    if (source->encoding && !text_equal(source->encoding, "UTF-8"))
        return convert(source, error);

    set_text(source, bytes + source->mark_length, source->bytes.length - source->mark_length);
    const char *zero = memchr(source->text, '\0', source->length);
    if (zero)
        return error_set(error, source->path, line_at(source, (size_t)(zero - source->text)),
                         "this is a binary file, not TEI XML; if it is an archive, unpack it");

    const struct survey survey = survey_utf8(source->text, source->length);
    if (!source->encoding)
        source->encoding = choose_encoding(arena, source->text, survey, warning);
    if (!text_equal(source->encoding, "UTF-8"))
        return convert_leniently(source, error);
    return !survey.invalid ||
           error_set(error, source->path, line_at(source, survey.first_invalid),
                     "the byte 0x%02X is not UTF-8, as the rest of the file is; retype that "
                     "character",
                     (unsigned char)source->text[survey.first_invalid]);
}

bool encoding_is_misdeclared(struct arena *arena, const struct source *source)
{
    const char *declared = prolog_encoding(arena, source->text);

    return text_equal(source->encoding, "UTF-8") && declared &&
           strncasecmp(declared, "UTF", 3) != 0;
}

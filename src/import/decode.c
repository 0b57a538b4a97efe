#include "import/decode.h"

#include <errno.h>
#include <iconv.h>
#include <string.h>
#include <strings.h>
#include <uchardet/uchardet.h>
#include <unictype.h>
#include <unistr.h>

enum { SAMPLE = 16 * 1024, HEAD = 1024, ENOUGH_TO_DETECT = 24 };

static const char western[] = "WINDOWS-1252";

static const struct {
    const char *bytes;
    size_t length;
    const char *encoding;
} marks[] = {
    {"\xEF\xBB\xBF", 3, "UTF-8"}, {"\xFF\xFE\0\0", 4, "UTF-32LE"}, {"\0\0\xFE\xFF", 4, "UTF-32BE"},
    {"\xFF\xFE", 2, "UTF-16LE"},  {"\xFE\xFF", 2, "UTF-16BE"},
};

/* What goes by one of these names is most often the larger set that Windows writes. */
static const struct {
    const char *names;
    const char *encoding;
} aliases[] = {
    {"ISO-8859-1 latin1 US-ASCII ASCII", western},
    {"Shift_JIS SJIS x-sjis", "CP932"},
    {"GB2312 GBK", "GB18030"},
    {"EUC-KR ks_c_5601-1987", "CP949"},
    {"MAC-CYRILLIC x-mac-cyrillic", "MACCYRILLIC"},
};

static const char *usual_name(const char *name)
{
    for (int i = 0; i < LENGTH(aliases); i++)
        if (text_has_word(aliases[i].names, name))
            return aliases[i].encoding;
    return name;
}

/* A byte that does not belong becomes the replacement character. False for an unknown name. */
static bool convert(struct slice bytes, const char *encoding, struct buffer *out)
{
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1)
        return false;

    struct buffer copy = {0};
    buffer_add(&copy, bytes.start, bytes.length);
    char *in = copy.data;
    for (size_t left = bytes.length; left;) {
        size_t room = left + 16;
        char *end = buffer_reserve(out, room);
        const bool ok = iconv(converter, &in, &left, &end, &room) != (size_t)-1 || errno == E2BIG;
        buffer_set_length(out, (size_t)(end - out->data));
        if (!ok) {
            buffer_add_char(out, TEXT_REPLACEMENT);
            in += left > 0;
            left -= left > 0;
        }
    }
    iconv_close(converter);
    buffer_free(&copy);
    return true;
}

static struct slice at_most(struct slice bytes, size_t length)
{
    return (struct slice){bytes.start, bytes.length < length ? bytes.length : length};
}

/* Without a mark, UTF-16 shows by its zeros: all in the even places, or all in the odd. */
static const char *unmarked_utf16(struct slice bytes)
{
    const struct slice sample = at_most(bytes, SAMPLE);
    size_t zeros[2] = {0, 0};

    for (size_t i = 0; i < sample.length; i++)
        zeros[i % 2] += !sample.start[i];
    for (int side = 0; side < 2; side++)
        if (zeros[side] > sample.length / 50 && zeros[!side] <= zeros[side] / 8)
            return side ? "UTF-16LE" : "UTF-16BE";
    return NULL;
}

/* Japanese mail is in seven bits, and would pass for UTF-8. */
static bool shifts_to_japanese(struct slice bytes)
{
    const struct slice sample = at_most(bytes, SAMPLE);
    const char *escape = sample.length > 2 ? memchr(sample.start, '\x1B', sample.length - 2) : NULL;

    return escape && escape[1] == '$' && escape[2] == 'B';
}

static bool is_binary(struct slice bytes)
{
    const struct slice sample = at_most(bytes, SAMPLE);
    size_t controls = 0;

    for (size_t i = 0; i < sample.length; i++)
        controls += (unsigned char)sample.start[i] < '\t' ||
                    (sample.start[i] > '\r' && sample.start[i] < '\x1A');
    return controls > 2 + sample.length / 50;
}

/* Text pasted together may be UTF-8 but for a few bytes, which are then taken as Western. */
static bool mend_utf8(struct slice bytes, struct buffer *out)
{
    const uint8_t *start = (const uint8_t *)bytes.start;
    size_t valid = 0;
    size_t invalid = 0;
    ucs4_t c;

    for (size_t i = 0; i < bytes.length;) {
        const int size = u8_mbtoucr(&c, start + i, bytes.length - i);
        valid += size > 1;
        invalid += size < 0;
        i += (size_t)max_int(size, 1);
    }
    if (valid < 2 * invalid)
        return false;
    for (size_t i = 0; i < bytes.length;) {
        const uint8_t *stray = u8_check(start + i, bytes.length - i);
        const size_t length = stray ? (size_t)(stray - start) - i : bytes.length - i;
        buffer_add(out, bytes.start + i, length);
        if (stray)
            convert((struct slice){(const char *)stray, 1}, western, out);
        i += length + 1;
    }
    return true;
}

/* As XML and HTML declare it. */
static const char *declared_encoding(struct arena *arena, struct slice bytes)
{
    const char *head = arena_substring(arena, bytes.start, at_most(bytes, HEAD).length);
    const char *name = strstr(head, "encoding=");

    name = name ? name : strstr(head, "charset=");
    if (!name || head[strspn(head, " \t\r\n")] != '<')
        return NULL;
    name = strchr(name, '=');
    name += strspn(name, "=\"' ");
    name = arena_substring(arena, name, strcspn(name, "\"' ;?/>\r\n"));
    return *name && strncasecmp(name, "UTF", 3) != 0 ? usual_name(name) : NULL;
}

/* What a wrong code page makes: signs inside words, and capitals after small letters. */
static int oddities(struct slice sample, const char *encoding)
{
    struct buffer text = {0};
    int count = convert(sample, encoding, &text) ? 0 : SAMPLE;
    uint32_t before = ' ';
    uint32_t c = ' ';

    for (const char *cursor = buffer_string(&text); *cursor;) {
        const uint32_t after = text_next(&cursor);
        const bool joins = c == 0x2019 || uc_is_property_dash(c) || c == 0x2026 || c == 0xA0;
        if (c == TEXT_REPLACEMENT || (c >= 0x80 && c < 0xA0) || (c >= 0x2500 && c < 0x25A0))
            count++;
        else if (c >= 0x80 && uc_is_alpha(c))
            count += uc_is_upper(c) && uc_is_lower(before);
        else if (c >= 0x80 && !joins && c < 0x3000)
            count += uc_is_alpha(before) && uc_is_alpha(after);
        before = c;
        c = after;
    }
    buffer_free(&text);
    return count;
}

static const char *detected_encoding(struct arena *arena, struct slice sample)
{
    uchardet_t detector = uchardet_new();

    uchardet_handle_data(detector, sample.start, sample.length);
    uchardet_data_end(detector);
    const char *name = arena_string(arena, uchardet_get_charset(detector));
    uchardet_delete(detector);
    return *name && !text_equal(name, "UTF-8") ? usual_name(name) : western;
}

/* uchardet needs a fair sample, and knows neither the Macintosh's letters nor those of DOS. */
static const char *guessed_encoding(struct arena *arena, struct slice bytes)
{
    struct buffer lines = {0};
    size_t high = 0;

    for (size_t i = 0, start = 0, found = 0; i <= bytes.length && lines.length < SAMPLE; i++) {
        if (i < bytes.length && bytes.start[i] != '\n' && i - start < SAMPLE) {
            found += (bytes.start[i] & 0x80) != 0;
            continue;
        }
        if (found)
            buffer_add(&lines, bytes.start + start, i - start);
        high += found;
        found = 0;
        start = i;
    }
    const struct slice sample = slice_of_buffer(&lines);
    const char *detected = detected_encoding(arena, sample);
    const bool is_sure = high >= ENOUGH_TO_DETECT;
    const char *candidates[] = {is_sure ? detected : western, is_sure ? western : detected,
                                "MACINTOSH", "CP850"};
    int best = 0;
    for (int i = 1, least = oddities(sample, candidates[0]); least && i < LENGTH(candidates); i++) {
        const int count = oddities(sample, candidates[i]);
        if (count * 2 < least) {
            best = i;
            least = count;
        }
    }
    buffer_free(&lines);
    return candidates[best];
}

/* Text that was saved from a terminal has "ESC [ 1 m" for bold. Returns its length, or 0. */
static size_t colour_code_length(const char *text)
{
    if (text[0] != '\x1B' || text[1] != '[')
        return 0;
    const size_t end = 2 + strspn(text + 2, "0123456789;");
    return text[end] == 'm' ? end + 1 : 0;
}

/* Each line is ended by a newline alone, and colour codes go. */
static void tidy(struct buffer *text)
{
    char *data = text->data;
    size_t length = 0;

    for (size_t i = 0; i < text->length; i++) {
        const bool is_doubled = data[i] == '\r' && data[i + 1] == '\r' && data[i + 2] == '\n';
        if (colour_code_length(data + i))
            i += colour_code_length(data + i) - 1;
        else if (data[i] == '\r' && data[i + 1] != '\n' && !is_doubled)
            data[length++] = '\n';
        else if (data[i] && data[i] != '\r')
            data[length++] = data[i];
    }
    if (text->length)
        buffer_set_length(text, length);
}

bool decode_text(struct arena *arena, struct slice bytes, struct buffer *text, const char **guess)
{
    const char *encoding = NULL;

    for (int i = 0; i < LENGTH(marks) && !encoding; i++) {
        const size_t length = marks[i].length;
        if (bytes.length >= length && memcmp(bytes.start, marks[i].bytes, length) == 0) {
            encoding = marks[i].encoding;
            bytes = (struct slice){bytes.start + length, bytes.length - length};
        }
    }
    encoding = encoding ? encoding : unmarked_utf16(bytes);
    if (!encoding && shifts_to_japanese(bytes))
        encoding = "ISO-2022-JP";
    if (encoding && !text_equal(encoding, "UTF-8")) {
        convert(bytes, encoding, text);
    } else if (!u8_check((const uint8_t *)bytes.start, bytes.length)) {
        buffer_add(text, bytes.start, bytes.length);
    } else if (is_binary(bytes)) {
        return false;
    } else if (!mend_utf8(bytes, text)) {
        encoding = declared_encoding(arena, bytes);
        if (!encoding || !convert(bytes, encoding, text)) {
            *guess = guessed_encoding(arena, bytes);
            convert(bytes, *guess, text);
        }
    }
    if (is_binary(slice_of_buffer(text)))
        return false;
    tidy(text);
    return true;
}

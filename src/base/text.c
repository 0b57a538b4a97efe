#include "base/text.h"

#include <string.h>
#include <unicase.h>
#include <unictype.h>
#include <uninorm.h>
#include <unistr.h>
#include <uniwidth.h>

#include "base/ncname.h"

struct slice slice_of_buffer(const struct buffer *buffer)
{
    return (struct slice){buffer_string(buffer), buffer->length};
}

bool slices_equal(struct slice a, struct slice b)
{
    return a.length == b.length && memcmp(a.start, b.start, a.length) == 0;
}

/* FNV-1a. It names stored files, so it must never change. */
uint64_t slice_digest(struct slice bytes)
{
    uint64_t digest = 0xCBF29CE484222325U;

    for (size_t i = 0; i < bytes.length; i++)
        digest = (digest ^ (unsigned char)bytes.start[i]) * 0x100000001B3U;
    return digest;
}

static bool is_continuation(char byte)
{
    return (byte & 0xC0) == 0x80;
}

/* Two bytes hold the letters of Latin, Greek and Cyrillic. */
static uint32_t next_beyond_ascii(const char **cursor)
{
    const uint8_t *bytes = (const uint8_t *)*cursor;
    ucs4_t c = 0;

    if (bytes[0] >= 0xC2 && bytes[0] < 0xE0 && is_continuation((char)bytes[1])) {
        *cursor += 2;
        return (uint32_t)(bytes[0] & 0x1F) << 6 | (bytes[1] & 0x3F);
    }

    const int length = u8_strmbtouc(&c, bytes);
    *cursor += max_int(length, 1);
    return length > 0 ? c : TEXT_REPLACEMENT;
}

uint32_t text_next(const char **cursor)
{
    return **cursor & 0x80 ? next_beyond_ascii(cursor) : (uint32_t)(*(*cursor)++);
}

size_t text_span(const char *text, int count)
{
    const char *end = text;

    for (int i = 0; i < count && *end; i++)
        text_next(&end);
    return (size_t)(end - text);
}

const char *text_previous(const char *start, const char *end)
{
    while (end > start && is_continuation(*--end))
        continue;
    return end;
}

size_t text_ascii_length(const char *text, size_t length)
{
    size_t i = 0;

    for (uint64_t eight; i + sizeof(eight) <= length; i += sizeof(eight)) {
        memcpy(&eight, text + i, sizeof(eight));
        if (eight & 0x8080808080808080U)
            break;
    }
    while (i < length && !(text[i] & 0x80))
        i++;
    return i;
}

int text_count_chars(const char *text, size_t length)
{
    const uint64_t ones = 0x0101010101010101U;
    size_t continuations = 0;
    size_t i = 0;

    /* The product sums the flags of eight bytes in its highest. */
    for (uint64_t eight; i + sizeof(eight) <= length; i += sizeof(eight)) {
        memcpy(&eight, text + i, sizeof(eight));
        continuations += (eight >> 7 & ~eight >> 6 & ones) * ones >> 56;
    }
    for (; i < length; i++)
        continuations += is_continuation(text[i]);
    return (int)(length - continuations);
}

bool text_is_control(uint32_t c)
{
    return c < 0x20 || (c >= 0x7F && c < 0xA0) || (c >= 0x2028 && c <= 0x202E) ||
           (c >= 0x2066 && c <= 0x2069);
}

int text_char_width(uint32_t c)
{
    return c < 0x7F || text_is_control(c) ? 1 : max_int(0, uc_width(c, "UTF-8"));
}

int text_width_n(const char *text, size_t length)
{
    const char *end = text + length;
    int width = (int)text_ascii_length(text, length);

    for (text += width; text < end;)
        width += text_char_width(text_next(&text));
    return width;
}

int text_width(const char *text)
{
    return text_width_n(text, strlen(text));
}

/* Latin, Greek and Cyrillic accents and Hebrew points. The marks on kana make other words. */
static bool is_accent(uint32_t c)
{
    return (c >= 0x300 && c <= 0x36F) || (c >= 0x591 && c <= 0x5C7 && uc_combining_class(c));
}

/* Letters that do not decompose, as people type them who lack the key. */
static const struct {
    uint32_t letter;
    const char *plain;
} spellings[] = {
    {U'ß', "ss"}, {U'æ', "ae"}, {U'ø', "o"}, {U'đ', "d"}, {U'ł', "l"}, {U'œ', "oe"}, {U'’', "'"},
};

static void fold_char(struct buffer *out, uint32_t c)
{
    ucs4_t parts[UC_DECOMPOSITION_MAX_LENGTH];

    while (uc_canonical_decomposition(c, parts) == 2 && is_accent(parts[1]))
        c = parts[0];
    c = uc_tolower(uc_toupper(c));
    for (int i = 0; i < LENGTH(spellings); i++) {
        if (spellings[i].letter == c) {
            buffer_add_string(out, spellings[i].plain);
            return;
        }
    }
    if (!is_accent(c))
        buffer_add_char(out, c);
}

static char ascii_lower(char c)
{
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

void text_fold(struct buffer *out, const char *text, size_t length)
{
    for (const char *end = text + length; text < end;) {
        char *write = buffer_reserve(out, (size_t)(end - text));
        for (; text < end && !(*text & 0x80); text++)
            *write++ = ascii_lower(*text);
        buffer_set_length(out, (size_t)(write - out->data));
        if (text < end)
            fold_char(out, text_next(&text));
    }
}

static bool is_small_or_digit(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9');
}

char *text_key(struct arena *arena, const char *text)
{
    const size_t length = strlen(text);
    char *key = NULL;

    if (text_ascii_length(text, length) == length) {
        key = arena_substring(arena, text, length);
    } else {
        struct buffer folded = {0};
        text_fold(&folded, text, length);
        key = buffer_into_arena(&folded, arena);
    }

    char *write = key;
    bool gap = false;
    for (const char *cursor = key; *cursor;) {
        const char *start = cursor;
        if (*cursor & 0x80 ? !uc_is_alnum(text_next(&cursor))
                           : !is_small_or_digit(ascii_lower(*cursor++))) {
            gap = write > key;
            continue;
        }
        if (gap)
            *write++ = ' ';
        gap = false;
        while (start < cursor)
            *write++ = ascii_lower(*start++);
    }
    *write = '\0';
    return key;
}

char *text_id(struct arena *arena, const char *name, const char *kind)
{
    struct buffer id = {0};

    for (const char *key = text_key(arena, name); *key;) {
        const uint32_t c = text_next(&key);
        ncname_add(&id, c == ' ' ? '-' : c);
    }
    const char *stem = buffer_into_arena(&id, arena);
    const char *cursor = stem;
    if (*stem && ncname_may_start(text_next(&cursor)))
        return arena_string(arena, stem);
    return arena_printf(arena, "%s%s%s", kind, *stem ? "-" : "", stem);
}

/* Folds text, one character at a time, until the result is `length` bytes long. */
static const char *fold_until(struct buffer *out, const char *text, size_t length)
{
    while (*text && out->length < length) {
        const char *start = text;
        text_next(&text);
        text_fold(out, start, (size_t)(text - start));
    }
    return text;
}

bool text_find(const char *text, const char *folded, struct slice *match)
{
    struct buffer haystack = {0};

    text_fold(&haystack, text, strlen(text));
    buffer_join_lines(&haystack);
    const char *found = *folded ? strstr(buffer_string(&haystack), folded) : NULL;
    const bool is_found = found != NULL;
    if (is_found && match) {
        const size_t offset = (size_t)(found - haystack.data);
        buffer_clear(&haystack);
        match->start = fold_until(&haystack, text, offset);
        const char *end = fold_until(&haystack, match->start, offset + strlen(folded));
        match->length = (size_t)(end - match->start);
    }
    buffer_free(&haystack);
    return is_found;
}

char *text_uncapitalised(struct arena *arena, const char *text)
{
    for (const char *cursor = text; *cursor;)
        if (uc_is_lower(text_next(&cursor)))
            return arena_string(arena, text);

    struct buffer out = {0};
    struct slice word;
    while (text_next_token(&text, " ", &word)) {
        const bool is_numeral = strspn(word.start, "IVX.") >= word.length;
        bool inside = false;
        buffer_separate(&out, " ");
        for (const char *cursor = word.start; cursor < text;) {
            const uint32_t c = text_next(&cursor);
            buffer_add_char(&out, inside && !is_numeral ? uc_tolower(c) : c);
            inside = uc_is_alpha(c) || is_accent(c) || (inside && (c == '\'' || c == U'’'));
        }
    }
    return buffer_into_arena(&out, arena);
}

bool text_next_token(const char **cursor, const char *separators, struct slice *token)
{
    if (!*cursor)
        return false;
    token->start = *cursor + strspn(*cursor, separators);
    token->length = strcspn(token->start, separators);
    *cursor = token->start + token->length;
    return token->length > 0;
}

bool text_has_word(const char *list, const char *word)
{
    while (list && word && *list) {
        const char *rest = word;
        for (; *list && *list != ' ' && ascii_lower(*list) == ascii_lower(*rest); list++)
            rest++;
        if (rest > word && !*rest && (!*list || *list == ' '))
            return true;
        while (*list && *list++ != ' ')
            continue;
    }
    return false;
}

char *text_trimmed(struct arena *arena, const char *start, size_t length)
{
    for (; length && *start == ' '; start++)
        length--;
    while (length && start[length - 1] == ' ')
        length--;
    return arena_substring(arena, start, length);
}

const char *text_past(const char *text, const char *end)
{
    const char *found = strstr(text, end);

    return found ? found + strlen(end) : text + strlen(text);
}

bool text_is_blank(const char *text)
{
    return !text || !text[strspn(text, " \t\r\n")];
}

bool text_starts_with(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

bool text_ends_with(const char *text, const char *suffix)
{
    const size_t length = strlen(text);
    const size_t tail = strlen(suffix);

    return length >= tail && strcmp(text + length - tail, suffix) == 0;
}

const char *text_without_hash(const char *pointer)
{
    return *pointer == '#' ? pointer + 1 : pointer;
}

bool text_equal(const char *a, const char *b)
{
    return a && b && strcmp(a, b) == 0;
}

void text_add_safe(struct buffer *out, const char *text)
{
    while (*text) {
        const uint32_t c = text_next(&text);
        buffer_add_char(out, c != '\n' && text_is_control(c) ? TEXT_REPLACEMENT : c);
    }
}

void text_print_safe(FILE *stream, const char *text)
{
    struct buffer safe = {0};

    text_add_safe(&safe, text);
    fputs(buffer_string(&safe), stream);
    buffer_free(&safe);
}

void text_print_line(FILE *stream, struct buffer *line)
{
    buffer_join_lines(line);
    text_print_safe(stream, buffer_string(line));
    fputc('\n', stream);
    buffer_clear(line);
}

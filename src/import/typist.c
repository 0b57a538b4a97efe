#include "import/typist.h"

#include <string.h>
#include <unistr.h>

#include "base/file.h"

enum { TAB_STOP = 8, WIDEST_INDENT = 1000 };

static bool is_space(uint32_t c)
{
    return c == ' ' || (c >= '\n' && c <= '\r') || c == 0x85 || c == 0xA0 ||
           (c >= 0x2000 && c <= 0x200A) || c == 0x2028 || c == 0x2029 || c == 0x202F || c == 0x3000;
}

/* Controls, soft hyphens, zero-width spaces, and what XML cannot hold. */
static bool is_invisible(uint32_t c)
{
    return text_is_control(c) || c == 0xAD || c == 0x200B || c == 0xFEFF || c == 0xFFFE ||
           c == 0xFFFF;
}

static void put(struct typist *typist, const char *bytes, size_t length)
{
    if (!typist->text.length) {
        typist->line_page = typist->page;
        typist->page = NULL;
    }
    buffer_add(&typist->text, bytes, length);
    memset(buffer_reserve(&typist->marks, length), (int)typist->emphasis, length);
    buffer_set_length(&typist->marks, typist->text.length);
}

static void put_space(struct typist *typist, bool is_tab)
{
    if (typist->text.length)
        put(typist, is_tab ? "\t" : " ", 1);
    else if (typist->spaces < WIDEST_INDENT)
        typist->spaces += is_tab ? TAB_STOP - typist->spaces % TAB_STOP : 1;
}

static size_t plain_length(const char *text, size_t length)
{
    size_t plain = 0;

    while (plain < length && text[plain] >= ' ' && text[plain] <= '~')
        plain++;
    return plain;
}

static bool is_overfull(const struct typist *typist)
{
    return typist->size > (size_t)FILE_LIMIT_MIB << 20;
}

void typist_add(struct typist *typist, const char *text, size_t length)
{
    typist->size += length;
    if (is_overfull(typist))
        return;
    for (size_t at = 0, size; at < length; at += size) {
        size = text[at] == ' ' && !typist->text.length ? 0 : plain_length(text + at, length - at);
        if (size) {
            put(typist, text + at, size);
            continue;
        }
        ucs4_t c;
        size = (size_t)u8_mbtouc(&c, (const uint8_t *)text + at, length - at);
        if (c == '\t' || is_space(c))
            put_space(typist, c == '\t');
        else if (c == TEXT_REPLACEMENT)
            put(typist, "\xEF\xBF\xBD", 3);
        else if (!is_invisible(c))
            put(typist, text + at, size);
    }
}

void typist_add_string(struct typist *typist, const char *text)
{
    typist_add(typist, text, strlen(text));
}

void typist_add_flowing(struct typist *typist, const char *text)
{
    static const char white[] = " \t\r\n\f";

    while (*text) {
        const size_t spaces = strspn(text, white);
        const size_t letters = strcspn(text + spaces, white);
        if (spaces && typist->text.length && typist->text.data[typist->text.length - 1] != ' ')
            put(typist, " ", 1);
        typist_add(typist, text + spaces, letters);
        text += spaces + letters;
    }
}

void typist_add_lines(struct typist *typist, const char *text)
{
    for (const char *end; (end = strchr(text, '\n')); text = end + 1) {
        typist_add(typist, text, (size_t)(end - text));
        typist_end_line(typist);
    }
    typist_add_string(typist, text);
}

bool typist_is_idle(const struct typist *typist)
{
    return !typist->text.length && !typist->lines.length;
}

static size_t trimmed_length(const struct buffer *text)
{
    size_t length = text->length;

    while (length && strchr(" \t", text->data[length - 1]))
        length--;
    return length;
}

void typist_end_line(struct typist *typist)
{
    struct arena *arena = &typist->manuscript->arena;
    const size_t length = trimmed_length(&typist->text);

    if (length && ++typist->total <= TYPIST_LINE_LIMIT) {
        const struct printed_line line = {
            .text = arena_substring(arena, typist->text.data, length),
            .emphasis = (const unsigned char *)arena_substring(arena, typist->marks.data, length),
            .length = (int)length,
            .indent = clamp_int(typist->indent + typist->spaces, 0, WIDEST_INDENT),
            .number = typist->number ? typist->number : typist->total,
            .page = typist->line_page,
        };
        buffer_add(&typist->lines, (const char *)&line, sizeof(line));
    }
    buffer_clear(&typist->text);
    buffer_clear(&typist->marks);
    typist->spaces = 0;
}

bool typist_end_paragraph(struct typist *typist)
{
    struct manuscript *manuscript = typist->manuscript;
    struct paragraph paragraph = typist->form;

    typist_end_line(typist);
    if (!typist->lines.length)
        return false;
    paragraph.lines = arena_copy(&manuscript->arena, typist->lines.data, typist->lines.length);
    paragraph.count = (int)(typist->lines.length / sizeof(struct printed_line));
    paragraph.style = paragraph.style ? paragraph.style : "";
    paragraph.gap = typist->gap;
    ARRAY_ADD(&manuscript->arena, &manuscript->paragraphs, paragraph);
    buffer_clear(&typist->lines);
    typist->gap = 0;
    return true;
}

void typist_declare(struct typist *typist, enum paragraph_kind kind, struct slice text)
{
    typist_end_paragraph(typist);
    typist->form.kind = kind;
    typist_add(typist, text.start, text.length);
    typist_end_paragraph(typist);
}

bool typist_finish(struct typist *typist, const char *path, struct error *error)
{
    typist_end_paragraph(typist);
    buffer_free(&typist->text);
    buffer_free(&typist->marks);
    buffer_free(&typist->lines);
    if (is_overfull(typist))
        return error_set(error, path, 0,
                         "unpacked, its text is larger than the limit of %d MiB; split it",
                         FILE_LIMIT_MIB);
    return typist->total <= TYPIST_LINE_LIMIT ||
           error_set(error, path, 0, "the script is longer than the limit of %d lines; split it",
                     TYPIST_LINE_LIMIT);
}

const char *typist_clean(struct arena *arena, struct slice text)
{
    struct typist typist = {0};

    typist_add(&typist, text.start, text.length);
    const size_t length = trimmed_length(&typist.text);
    const char *clean = length ? arena_substring(arena, typist.text.data, length) : NULL;
    buffer_free(&typist.text);
    buffer_free(&typist.marks);
    return clean;
}

#include "import/script/pen.h"

#include <string.h>

enum { INDENT = 2 };

void pen_add(struct pen *pen, const char *markup)
{
    buffer_add_string(&pen->out, markup);
}

void pen_line(struct pen *pen, const char *markup)
{
    const size_t length = 1 + INDENT * (size_t)pen->depth;
    char *write = buffer_reserve(&pen->out, length);

    memset(write, ' ', length);
    *write = '\n';
    buffer_set_length(&pen->out, pen->out.length + length);
    pen_add(pen, markup);
}

static void escape(struct pen *pen, const char *text, size_t length, bool is_value)
{
    const char *plain = text;

    for (const char *at = text; at < text + length; at++) {
        const char *entity = *at == '<'   ? "&lt;"
                             : *at == '>' ? "&gt;"
                             : *at == '&' ? "&amp;"
                                          : NULL;
        size_t skipped = 1;
        if (*at == '"' && is_value)
            entity = "&quot;";
        if ((unsigned char)*at < ' ')
            entity = " ";
        /* XML forbids these two characters. */
        if (*at == '\xEF' &&
            (text_starts_with(at, "\xEF\xBF\xBE") || text_starts_with(at, "\xEF\xBF\xBF"))) {
            entity = "\uFFFD";
            skipped = strlen(entity);
        }
        if (entity) {
            buffer_add(&pen->out, plain, (size_t)(at - plain));
            pen_add(pen, entity);
            plain = at + skipped;
        }
    }
    if (plain < text + length)
        buffer_add(&pen->out, plain, (size_t)(text + length - plain));
}

static void pen_escape(struct pen *pen, const char *text)
{
    escape(pen, text, strlen(text), false);
}

void pen_attribute(struct pen *pen, const char *name, const char *value)
{
    if (!value)
        return;
    buffer_printf(&pen->out, " %s=\"", name);
    escape(pen, value, strlen(value), true);
    pen_add(pen, "\"");
}

void pen_open(struct pen *pen, const char *tag)
{
    pen_line(pen, tag);
    pen->depth++;
}

void pen_close(struct pen *pen, const char *tag)
{
    pen->depth--;
    pen_line(pen, tag);
}

void pen_element(struct pen *pen, const char *name, const char *text)
{
    if (!text)
        return;
    pen_line(pen, "");
    buffer_printf(&pen->out, "<%s>", name);
    pen_escape(pen, text);
    buffer_printf(&pen->out, "</%s>", name);
}

static void add_milestone(struct pen *pen, const char *start, const char *value, bool is_apart)
{
    if (!value)
        return;
    if (is_apart)
        pen_line(pen, "");
    pen_add(pen, start);
    pen_attribute(pen, "n", value);
    pen_add(pen, "/>");
}

static void add_margins(struct pen *pen, int last, bool is_apart)
{
    for (; pen->row <= last; pen->row++) {
        const struct row *row = &pen->copy->rows.items[pen->row];
        if (row->furniture) {
            if (is_apart)
                pen_line(pen, "");
            pen_add(pen, "<fw>");
            pen_escape(pen, row->furniture);
            pen_add(pen, "</fw>");
        }
        add_milestone(pen, "<pb", row->page, is_apart);
    }
}

void pen_margins(struct pen *pen, int row)
{
    add_margins(pen, row, true);
}

const char *pen_take_number(struct pen *pen, int row)
{
    const char *number = pen->copy->rows.items[row].number;

    pen->copy->rows.items[row].number = NULL;
    return number;
}

static void enter_row(struct pen *pen, int row)
{
    add_margins(pen, row, false);
    add_milestone(pen, "<lb", pen_take_number(pen, row), false);
}

static int add_mark(struct pen *pen, int start, int end)
{
    const struct copy *copy = pen->copy;
    int at = start;

    while (at < end && (copy->face[at] & FACE_MARK))
        at++;
    const int bracket = strchr("[({", copy->text[start]) && at - start > 2;
    add_milestone(pen, "<anchor type=\"note\"",
                  arena_substring(copy->arena, copy->text + start + bracket,
                                  (size_t)(at - start - 2 * bracket)),
                  false);
    return at;
}

static bool is_space(char c)
{
    return c == ' ' || c == '\t' || c == '\n';
}

/* A word that was broken at its hyphen is whole again, and so is a line of Japanese. */
static bool joins_rows(const struct copy *copy, int newline)
{
    const char *text = copy->text;
    const char *before = text_previous(text, text + newline);

    return (newline > 1 && *before == '-' && !is_space(before[-1]) && before[-1] != '-') ||
           (text_char_width(text_next(&before)) > 1 &&
            text_char_width(copy_char(copy, newline + 1)) > 1);
}

void pen_words(struct pen *pen, int start, int end, bool has_emphasis)
{
    const struct copy *copy = pen->copy;
    const unsigned watched = FACE_MARK | (has_emphasis ? EMPHASIS_ITALIC : 0);
    int row = copy_row_at(copy, start);
    bool is_italic = false;

    enter_row(pen, row);
    for (int at = start; at < end;) {
        int next = at;
        while (next < end && is_space(copy->text[next]))
            next++;
        const unsigned face = next < end ? copy->face[next] & watched : 0;
        if (is_italic && !(face & EMPHASIS_ITALIC))
            pen_add(pen, "</hi>");
        if (next > at && next < end && !(copy->text[at] == '\n' && joins_rows(copy, at)))
            pen_add(pen, " ");
        while (next < end && next > copy->rows.items[row].end)
            enter_row(pen, ++row);
        if (!is_italic && (face & EMPHASIS_ITALIC))
            pen_add(pen, "<hi rend=\"italic\">");
        is_italic = face & EMPHASIS_ITALIC;
        if (face & FACE_MARK) {
            at = add_mark(pen, next, end);
            continue;
        }
        for (at = next; at < end && (copy->face[at] & watched) == face; at++)
            if (is_space(copy->text[at]) &&
                (copy->text[at] != ' ' || is_space(copy->text[at + 1]) ||
                 (copy->face[at + 1] & watched) != face))
                break;
        escape(pen, copy->text + next, (size_t)(at - next), false);
    }
    if (is_italic)
        pen_add(pen, "</hi>");
}

void pen_space(struct pen *pen, int start, int end)
{
    if (start < end)
        pen_add(pen, " ");
}

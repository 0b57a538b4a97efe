/* Fountain, the plain-text syntax for screenplays. */
#include <string.h>
#include <strings.h>
#include <unictype.h>

#include "import/emphasis.h"
#include "import/lines.h"
#include "import/readers.h"

enum { LONGEST_NAME = 60, SLUG_LEVEL = 4 };

static const char title_keys[] = "title credit author authors source date contact copyright notes";

static bool is_slug(struct slice line)
{
    static const char *const openings[] = {"INT", "EXT", "EST", "I/E", "INT/EXT"};

    for (int i = 0; i < LENGTH(openings); i++) {
        const size_t length = strlen(openings[i]);
        if (line.length > length && strncasecmp(line.start, openings[i], length) == 0 &&
            (line.start[length] == '.' || (line.start[length] == ' ' && line.start[1] < 'a')))
            return true;
    }
    return false;
}

/* In capitals, but for what follows in brackets. */
static bool is_name(struct slice line)
{
    bool has_capital = false;

    for (const char *at = line.start; at < line.start + line.length && *at != '(';) {
        const uint32_t c = text_next(&at);
        if (uc_is_lower(c) || at - line.start > LONGEST_NAME)
            return false;
        has_capital |= uc_is_upper(c);
    }
    return has_capital;
}

static bool is_followed(const char *rest)
{
    struct slice next;

    return line_next(&rest, &next) && !line_is_blank(next);
}

bool fountain_fits(const char *text)
{
    struct slice line;
    struct slice value;
    bool after_blank = true;
    int marks = 0;
    int names = 0;
    int blocks = 0;

    for (int number = 1; line_next(&text, &line); number++) {
        if (after_blank && !line_is_blank(line)) {
            const bool is_forced = *line.start == '@';
            line = (struct slice){line.start, line.length - line_ends_with(line, ' ')};
            blocks++;
            marks += is_forced || is_slug(line) || line_starts_with(line, "# ") ||
                     (number == 1 && line_has_key(line_trimmed(line), title_keys, &value));
            names += (is_forced || (*line.start >= 'A' && is_name(line))) &&
                     !line_ends_with(line, '.') && !memchr(line.start, ':', line.length) &&
                     is_followed(text);
        }
        after_blank = line_is_blank(line);
    }
    return marks && names > 1 && names * 3 > blocks;
}

/* Copies the text without its notes and its boneyard. A line that held only those is a lone CR. */
static void remove_asides(struct buffer *out, const char *text)
{
    static const char *const pairs[][2] = {{"/*", "*/"}, {"[[", "]]"}};
    bool is_unclosed[LENGTH(pairs)] = {false};

    while (*text) {
        const size_t length = strcspn(text, "/[");
        buffer_add(out, text, length);
        text += length;
        const int kind = *text == '[';
        const bool opens = !is_unclosed[kind] && text_starts_with(text, pairs[kind][0]);
        const char *end = opens ? strstr(text + 2, pairs[kind][1]) : NULL;
        is_unclosed[kind] |= opens && !end;
        if (!end) {
            buffer_add(out, text, *text != '\0');
            text += *text != '\0';
            continue;
        }
        if (!out->length || out->data[out->length - 1] == '\n')
            buffer_add_string(out, "\r");
        for (; text < end + 2; text++)
            if (*text == '\n')
                buffer_add_string(out, "\n\r");
    }
}

static const char *plain_words(struct arena *arena, struct slice text)
{
    struct buffer words = {0};

    for (size_t i = 0; i < text.length; i++)
        if (!strchr("*_|", text.start[i]))
            buffer_add(&words, text.start + i, 1);
    const char *kept = typist_clean(arena, slice_of_buffer(&words));
    buffer_free(&words);
    return kept;
}

/* What is neither the title nor the author is kept as notes. */
static void read_title_page(struct typist *typist, const char **text)
{
    struct manuscript *manuscript = typist->manuscript;
    const char *cursor = *text;
    const char **awaited = NULL;
    struct slice line;
    struct slice value;

    if (!line_next(&cursor, &line) || !line_has_key(line_trimmed(line), title_keys, &value))
        return;
    for (; line_next(text, &line) && (typist->number++, !line_is_blank(line));) {
        line = line_trimmed(line);
        if (line_has_key(line, "title author authors", &value))
            awaited = strchr("Tt", *line.start) ? &manuscript->title : &manuscript->author;
        else
            value = line;
        if (!awaited)
            typist_declare(typist, PARAGRAPH_NOTE, line);
        else if ((*awaited = plain_words(&manuscript->arena, value)))
            awaited = NULL;
    }
}

static void type_line(struct typist *typist, enum paragraph_kind kind, struct slice line)
{
    const bool runs_on =
        kind == PARAGRAPH_PROSE || kind == PARAGRAPH_VERSE || kind == PARAGRAPH_DIRECTION;

    if (kind != typist->form.kind || !runs_on)
        typist_end_paragraph(typist);
    typist->form.kind = kind;
    emphasis_type(typist, line, DIALECT_FOUNTAIN);
    typist_end_line(typist);
}

static void type_alone(struct typist *typist, struct paragraph form, struct slice line)
{
    typist_end_paragraph(typist);
    typist->form = form;
    type_line(typist, form.kind, line);
    typist_end_paragraph(typist);
    typist->form = (struct paragraph){0};
}

static void type_heading(struct typist *typist, struct slice line, int level)
{
    const char *number = line_ends_with(line, '#') ? memchr(line.start, '#', line.length) : NULL;

    line.length = number ? (size_t)(number - line.start) : line.length;
    type_alone(typist, (struct paragraph){.kind = PARAGRAPH_HEADING, .level = level}, line);
}

static void read_dialogue(struct typist *typist, struct slice line)
{
    if (*line.start == '(' && memchr(line.start, ')', line.length) == line.start + line.length - 1)
        type_line(typist, PARAGRAPH_PARENTHETICAL, line);
    else if (*line.start == '~')
        type_line(typist, PARAGRAPH_VERSE, line_after(line, 1));
    else
        type_line(typist, PARAGRAPH_PROSE, line);
}

/* Reads a line outside dialogue. Returns whether it begins a speech. */
static bool read_element(struct typist *typist, struct slice line, bool is_first, bool has_next)
{
    const char sign = *line.start;
    const struct slice rest = line_after(line, 1);

    if (sign == '#') {
        type_heading(typist, line_after(line, line_run(line, '#')), (int)line_run(line, '#'));
    } else if (sign == '=') {
        type_line(typist, PARAGRAPH_NOTE, line_after(line, line_run(line, '=')));
    } else if (sign == '>') {
        const bool is_centred = line_ends_with(rest, '<');
        type_alone(typist,
                   (struct paragraph){.kind = PARAGRAPH_DIRECTION,
                                      .alignment = is_centred ? ALIGN_CENTRE : ALIGN_RIGHT},
                   (struct slice){rest.start, rest.length - is_centred});
    } else if (sign == '!' || sign == '~') {
        type_line(typist, PARAGRAPH_DIRECTION, rest);
    } else if (is_first && (is_slug(line) || (sign == '.' && rest.length && line.start[1] > '.'))) {
        type_heading(typist, sign == '.' ? rest : line, SLUG_LEVEL);
    } else if (sign == '@' || (is_first && has_next && sign != '(' && is_name(line))) {
        line = sign == '@' ? rest : line;
        line.length -= line_ends_with(line, '^');
        type_line(typist, PARAGRAPH_SPEAKER, line);
        return true;
    } else {
        type_line(typist, PARAGRAPH_DIRECTION, line);
    }
    return false;
}

void fountain_read(struct typist *typist, const char *text)
{
    struct buffer kept = {0};
    bool is_first = true;
    bool in_speech = false;

    remove_asides(&kept, text);
    text = buffer_string(&kept);
    typist->number = 0;
    read_title_page(typist, &text);
    for (struct slice line; line_next(&text, &line);) {
        typist->number++;
        if (!line_is_blank(line)) {
            line = line_trimmed(line);
            if (in_speech && *line.start != '@')
                read_dialogue(typist, line);
            else
                in_speech =
                    read_element(typist, line, is_first, is_followed(text) || *text == '\r');
            is_first = *line.start == '#';
        } else if (!line_starts_with(line, "\r")) {
            /* Two spaces keep a speech going over an empty line. */
            in_speech &= line_starts_with(line, "  ") && line.length == 2;
            typist_end_paragraph(typist);
            typist->gap++;
            is_first = true;
        }
    }
    buffer_free(&kept);
}

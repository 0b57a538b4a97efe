/* Markdown: as much of it as a script uses. */
#include <string.h>

#include "import/emphasis.h"
#include "import/lines.h"
#include "import/readers.h"

enum { DEEPEST_HEADING = 6, QUOTE_INDENT = 4 };

struct markdown {
    struct typist *typist;
    struct buffer passage; /* the lines of the paragraph in hand, without the marks of blocks */
    int first_line;
    int rows;
    bool in_comment;
};

static int heading_level(struct slice line)
{
    const size_t level = line_run(line, '#');

    return level <= DEEPEST_HEADING && level + 1 < line.length && line.start[level] == ' '
               ? (int)level
               : 0;
}

bool markdown_fits(const char *text)
{
    int lines = 0;
    int bold = 0;
    int headings = 0;

    for (struct slice line; line_next(&text, &line);) {
        lines += line.length > 0;
        bold += line_run(line, '*') == 2 && line.length > 2 && line.start[2] != ' ';
        headings += heading_level(line) > 0;
    }
    return bold * 10 > lines || headings > 1 || (headings && lines < 100);
}

static const char *unquoted(struct arena *arena, struct slice value)
{
    if (value.length > 1 && strchr("\"'", *value.start) && line_ends_with(value, *value.start))
        value = (struct slice){value.start + 1, value.length - 2};
    return typist_clean(arena, value);
}

static bool is_fence(struct slice line)
{
    line = line_trimmed(line);
    return line.length == 3 && (line_run(line, '-') == 3 || line_run(line, '.') == 3);
}

static bool has_front_matter(const char *text)
{
    struct slice line;

    if (!line_next(&text, &line) || !is_fence(line) || *text < 'a')
        return false;
    while (line_next(&text, &line))
        if (is_fence(line))
            return true;
    return false;
}

/* Steps over the YAML that stands first. Returns how many lines it has. */
static int read_front_matter(struct manuscript *manuscript, const char **text)
{
    struct slice line;
    struct slice value;
    int count = 2;

    for (line_next(text, &line); line_next(text, &line) && !is_fence(line); count++) {
        if (line_has_key(line, "title", &value))
            manuscript->title = unquoted(&manuscript->arena, value);
        else if (line_has_key(line, "author", &value))
            manuscript->author = unquoted(&manuscript->arena, value);
        else if (line_has_key(line, "lang", &value))
            manuscript->language = unquoted(&manuscript->arena, value);
    }
    return count;
}

static void end_passage(struct markdown *markdown, int level)
{
    struct typist *typist = markdown->typist;

    typist->number = markdown->first_line;
    typist->form.level = level;
    emphasis_type(typist, slice_of_buffer(&markdown->passage), DIALECT_MARKDOWN);
    typist_end_paragraph(typist);
    buffer_clear(&markdown->passage);
}

/* The length of "[words](address)" and of its words; 0 for "[Exit](slowly)". */
static size_t link_length(struct slice rest, size_t *words)
{
    enum { LONGEST = 500 };
    const size_t reach = rest.length < LONGEST ? rest.length : LONGEST;
    const char *middle = memchr(rest.start, ']', reach);
    const char *end = middle ? memchr(middle, ')', reach - (size_t)(middle - rest.start)) : NULL;

    if (!end || middle[1] != '(' || !(middle[2] == '#' || memchr(middle, '/', end - middle)))
        return 0;
    *words = (size_t)(middle - rest.start) - 1;
    return (size_t)(end + 1 - rest.start);
}

/* Adds a line's text, without comments, the addresses of links, and the commonest HTML. */
static void add_inline(struct markdown *markdown, struct slice line)
{
    static const char *const html[][2] = {
        {"<br>", " "}, {"<br/>", " "}, {"<br />", " "}, {"<i>", "*"},     {"</i>", "*"},
        {"<em>", "*"}, {"</em>", "*"}, {"<b>", "**"},   {"</b>", "**"},   {"<center>", ""},
        {"<u>", ""},   {"</u>", ""},   {"&nbsp;", " "}, {"&emsp;", "  "}, {"</center>", ""},
        {"&lt;", "<"}, {"&amp;", "&"}, {"&gt;", ">"},
    };

    for (size_t at = 0, step; at < line.length; at += step) {
        const struct slice rest = {line.start + at, line.length - at};
        struct slice kept = {rest.start, 1};
        const char *edge = markdown->in_comment ? "-->" : "<!--";
        step = 1;
        if (*rest.start == *edge && line_starts_with(rest, edge)) {
            markdown->in_comment = !markdown->in_comment;
            step = strlen(edge);
            continue;
        }
        for (int i = 0; strchr("<&", *rest.start) && i < LENGTH(html); i++) {
            if (line_starts_with(rest, html[i][0])) {
                step = strlen(html[i][0]);
                kept = (struct slice){html[i][1], strlen(html[i][1])};
            }
        }
        if (*rest.start == '[' && link_length(rest, &kept.length)) {
            step = link_length(rest, &kept.length);
            kept.start++;
        }
        if (!markdown->in_comment)
            buffer_add(&markdown->passage, kept.start, kept.length);
    }
    buffer_add_string(&markdown->passage, "\n");
}

static bool has_only(struct slice line, const char *signs)
{
    return strspn(line.start, signs) >= line.length;
}

static void read_row(struct markdown *markdown, struct slice line)
{
    struct paragraph *form = &markdown->typist->form;

    if (has_only(line, "|-: "))
        return;
    form->row = ++markdown->rows;
    for (line = line_after(line, 1); line.length;) {
        const size_t length = strcspn(line.start, "|\n");
        form->cell++;
        add_inline(markdown, (struct slice){line.start, length});
        end_passage(markdown, 0);
        line = line_after(line, length + 1);
    }
    form->row = form->cell = 0;
}

/* A quotation is indented instead; a bullet or the bar of a line of verse is dropped. */
static void read_text(struct markdown *markdown, struct slice line)
{
    if (line_starts_with(line, ">")) {
        buffer_printf(&markdown->passage, "%*s", QUOTE_INDENT, "");
        line = line_after(line, line_run(line, '>'));
    }
    if (line.length > 1 && strchr("-*+|", *line.start) && strchr(" \t", line.start[1]))
        line = line_after(line, 1);
    add_inline(markdown, line);
}

static void read_line(struct markdown *markdown, struct slice line, int number)
{
    const struct slice bare = line_trimmed(line);
    const bool is_rule = bare.length > 2 && has_only(bare, "-=*_` ");
    const bool is_underline = is_rule && markdown->passage.length && strchr("=-", *bare.start) &&
                              markdown->first_line == number - 1;
    const bool is_blank = line_is_blank(line) || (bare.length == 1 && *bare.start == '>');
    const bool is_row = bare.length > 1 && *bare.start == '|' && line_ends_with(bare, '|');
    const int level = heading_level(line);

    if (is_blank || is_rule || is_row || level)
        end_passage(markdown, !is_underline ? 0 : *bare.start == '=' ? 1 : 2);
    if (!markdown->passage.length)
        markdown->first_line = number;
    if (is_blank || is_rule) {
        markdown->typist->gap += !is_underline;
    } else if (is_row) {
        read_row(markdown, bare);
    } else if (level) {
        line = line_after(bare, (size_t)level);
        while (line_ends_with(line, '#'))
            line.length--;
        add_inline(markdown, line);
        end_passage(markdown, level);
    } else {
        read_text(markdown, line);
    }
}

void markdown_read(struct typist *typist, const char *text)
{
    struct markdown markdown = {.typist = typist};
    int number = has_front_matter(text) ? read_front_matter(typist->manuscript, &text) : 0;

    for (struct slice line; line_next(&text, &line);)
        read_line(&markdown, line, ++number);
    end_passage(&markdown, 0);
    buffer_free(&markdown.passage);
}

/* A report in columns of plain text. */
#include <string.h>

#include "base/text.h"
#include "export/paper_formats.h"

enum {
    GAP = 2,
    NARROWEST_GRID = 3,
    NARROWEST_NAME = 10,
    NARROWEST_TEXT = 12,
    WIDEST_SPEAKER = 16,
    WIDEST_NAME = 20
};

struct typewriter {
    FILE *out;
    struct charset charset;
    int width;
    struct arena arena;
    struct buffer line;
};

static void end_line(struct typewriter *writer)
{
    struct buffer *line = &writer->line;
    struct buffer safe = {0};

    while (line->length && line->data[line->length - 1] == ' ')
        buffer_set_length(line, line->length - 1);
    buffer_join_lines(line);
    text_add_safe(&safe, buffer_string(line));
    buffer_clear(line);
    charset_add_string(writer->charset, buffer_string(&safe), line);
    fprintf(writer->out, "%s\n", buffer_string(line));
    buffer_clear(line);
    buffer_free(&safe);
}

static void repeat(struct typewriter *writer, const char *sign, int count)
{
    for (int i = 0; i < count; i++)
        buffer_add_string(&writer->line, sign);
}

/* Takes as much as fits off the text: up to a newline, else a space, else any character. */
static struct slice take_line(const char **text, int width)
{
    const char *start = *text;
    const char *end = start;
    const char *space = NULL;

    for (const char *next = end; *end && *end != '\n'; end = next) {
        space = *end == ' ' ? end : space;
        width -= text_char_width(text_next(&next));
        if (width < 0 && end > start) {
            end = space ? space : end;
            break;
        }
    }
    *text = end + (*end == '\n' ? 1 : strspn(end, " "));
    return (struct slice){start, (size_t)(end - start)};
}

static void print_paragraph(struct typewriter *writer, const char *text)
{
    while (*text) {
        const struct slice line = take_line(&text, writer->width);
        buffer_add(&writer->line, line.start, line.length);
        end_line(writer);
    }
}

static int longest_line(const char *text)
{
    struct slice line;
    int longest = 0;

    while (text_next_token(&text, "\n", &line))
        longest = max_int(longest, text_width_n(line.start, line.length));
    return longest;
}

static int gap_before(const struct table *table, int column)
{
    return table->columns.items[column].kind == COLUMN_GRID ? 1 : GAP;
}

static int narrowest(enum column_kind kind, int width)
{
    if (kind == COLUMN_NAME)
        return NARROWEST_NAME;
    return kind == COLUMN_TEXT ? NARROWEST_TEXT : width;
}

/* The widest column that can be broken gives way, until all fit. */
static void squeeze(const struct table *table, int *widths, int room)
{
    int excess = -room - GAP;

    for (int c = 0; c < table->columns.count; c++)
        excess += widths[c] ? widths[c] + gap_before(table, c) : 0;
    for (; excess > 0; excess--) {
        int widest = NONE;
        for (int c = 0; c < table->columns.count; c++)
            if (widths[c] > narrowest(table->columns.items[c].kind, widths[c]) &&
                (widest == NONE || widths[c] > widths[widest]))
                widest = c;
        if (widest == NONE)
            return;
        widths[widest]--;
    }
}

/* 0 for a column with nothing in it. */
static int *measure(struct typewriter *writer, const struct table *table)
{
    int *widths = ARENA_NEW(&writer->arena, int, table->columns.count);

    for (int r = 0; r < table->rows.count; r++) {
        const struct table_row *row = &table->rows.items[r];
        for (int i = 0; row->kind != ROW_HEADING && i < row->cells.count; i++) {
            const struct table_cell *cell = &row->cells.items[i];
            widths[cell->column] =
                max_int(widths[cell->column], max_int(1, longest_line(cell->text)));
        }
    }
    for (int c = 0; c < table->columns.count; c++) {
        const struct column *column = &table->columns.items[c];
        if (widths[c] && !table->is_script)
            widths[c] = max_int(widths[c], text_width(column->heading));
        if (column->kind == COLUMN_GRID)
            widths[c] = max_int(widths[c], NARROWEST_GRID);
        if (column->kind == COLUMN_NAME)
            widths[c] = min_int(widths[c], table->is_script ? WIDEST_SPEAKER : WIDEST_NAME);
        if (column->kind == COLUMN_TEXT)
            widths[c] = min_int(widths[c], writer->width);
    }
    squeeze(table, widths, writer->width);
    return widths;
}

/* One line of each of the texts, which it takes off them. Returns whether any have more. */
static bool print_line_of(struct typewriter *writer, const struct table *table, const int *widths,
                          const char **texts)
{
    bool has_more = false;

    for (int c = 0; c < table->columns.count; c++) {
        const enum column_kind kind = table->columns.items[c].kind;
        if (!widths[c])
            continue;
        const struct slice line = take_line(&texts[c], widths[c]);
        const int slack = widths[c] - text_width_n(line.start, line.length);
        const bool is_right = kind == COLUMN_NUMBER || kind == COLUMN_GRID;
        repeat(writer, " ",
               (writer->line.length ? gap_before(table, c) : 0) + (is_right ? slack : 0));
        buffer_add(&writer->line, line.start, line.length);
        repeat(writer, " ", is_right ? 0 : slack);
        has_more |= *texts[c] != '\0';
    }
    end_line(writer);
    return has_more;
}

static void print_rule(struct typewriter *writer, const struct table *table, const int *widths)
{
    for (int c = 0; c < table->columns.count; c++) {
        repeat(writer, " ", widths[c] && writer->line.length ? gap_before(table, c) : 0);
        repeat(writer, "─", widths[c]);
    }
    end_line(writer);
}

/* Dots lead the eye across a grid. */
static void print_row(struct typewriter *writer, const struct table *table, const int *widths,
                      const struct table_row *row, const char **texts)
{
    for (int c = 0; c < table->columns.count; c++)
        texts[c] = table->columns.items[c].kind == COLUMN_GRID ? "·" : "";
    for (int i = 0; i < row->cells.count; i++)
        texts[row->cells.items[i].column] = row->cells.items[i].text;
    while (print_line_of(writer, table, widths, texts))
        continue;
}

static void print_rows(struct typewriter *writer, const struct table *table)
{
    const int *widths = measure(writer, table);
    const char **texts = ARENA_NEW(&writer->arena, const char *, table->columns.count);

    for (int c = 0; c < table->columns.count; c++)
        texts[c] = table->columns.items[c].heading;
    if (!table->is_script) {
        while (print_line_of(writer, table, widths, texts))
            continue;
        print_rule(writer, table, widths);
    }
    for (int r = 0; r < table->rows.count; r++) {
        const struct table_row *row = &table->rows.items[r];
        if (r && (row->kind == ROW_HEADING || row->kind == ROW_APART))
            end_line(writer);
        if (row->kind == ROW_TOTAL)
            print_rule(writer, table, widths);
        if (row->kind == ROW_HEADING)
            print_paragraph(writer, row->cells.items[0].text);
        else
            print_row(writer, table, widths, row, texts);
    }
}

static void print_title(struct typewriter *writer, const char *title, const char *rule)
{
    print_paragraph(writer, title);
    repeat(writer, rule, min_int(text_width(title), writer->width));
    end_line(writer);
}

static void print_table(struct typewriter *writer, const struct table *table)
{
    if (table->title || table->rows.count)
        end_line(writer);
    if (table->title)
        print_title(writer, table->title, "=");
    if (table->preface)
        print_paragraph(writer, table->preface);
    if (table->preface && table->rows.count)
        end_line(writer);
    if (table->rows.count)
        print_rows(writer, table);
}

void paper_print_text(FILE *out, const struct paper *paper, struct charset charset)
{
    struct typewriter writer = {.out = out, .charset = charset, .width = paper->order->width};

    print_paragraph(&writer,
                    arena_printf(&writer.arena, "%s: %s", paper->play->title, paper->title));
    print_paragraph(&writer, paper_subject(paper, &writer.arena));
    for (int i = 0; i < paper->tables.count && !ferror(out); i++)
        print_table(&writer, paper->tables.items[i]);
    if (paper->notes.count)
        end_line(&writer);
    for (int i = 0; i < paper->notes.count; i++)
        print_paragraph(&writer, paper->notes.items[i]);
    buffer_free(&writer.line);
    arena_free(&writer.arena);
}

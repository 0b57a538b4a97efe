/* Sets a manuscript's lines as the rows of one text. */
#include <stdlib.h>
#include <string.h>
#include <unictype.h>

#include "import/script/columns.h"
#include "import/script/steps.h"

enum {
    CELL_COLUMNS = 12,
    INDENTS = 64,
    WIDEST = 256,
    USUAL_MEASURE = 70,
    WIDEST_VERSE = 56,
    FEWEST_SAMPLES = 6,
};

struct setter {
    struct copy *copy;
    char *text;
    /* What lines without words leave to the next row: */
    struct row next;
    struct buffer furniture;
};

static void add_text(struct setter *setter, const struct trimmed_line *line)
{
    struct copy *copy = setter->copy;
    const char *text = line->printed->text;

    for (int i = line->start; i < line->end; i++) {
        const bool is_hard_space = text[i] == '\xC2' && text[i + 1] == '\xA0';
        i += is_hard_space;
        copy->face[copy->length] = line->printed->emphasis[i];
        setter->text[copy->length++] = is_hard_space ? ' ' : text[i];
    }
    setter->text[copy->length++] = '\n';
}

/* The cells of a table stand side by side, as if a tab were between them. */
static bool joins_cell(const struct copy *copy, const struct trimmed_line *line)
{
    const struct paragraph *before =
        copy->rows.count ? copy->rows.items[copy->rows.count - 1].paragraph : NULL;

    return before && before->row && before->row == line->paragraph->row &&
           before->cell < line->paragraph->cell;
}

/* Several numbers may wait for one row, and none is to be lost. */
static void add_furniture(struct setter *setter, const char *words)
{
    if (words)
        buffer_printf(&setter->furniture, "%s%s", setter->furniture.length ? " " : "", words);
}

static void add_margin(struct setter *setter, const char **margin, const char *number)
{
    if (number) {
        add_furniture(setter, *margin);
        *margin = number;
    }
}

static const char *take_furniture(struct setter *setter)
{
    const char *words =
        setter->furniture.length ? arena_string(setter->copy->arena, setter->furniture.data) : NULL;

    buffer_clear(&setter->furniture);
    return words;
}

static void add_line(struct setter *setter, const struct trimmed_line *line)
{
    struct copy *copy = setter->copy;
    const struct paragraph *paragraph = line->paragraph;
    struct row *row = &setter->next;

    if (line->opens) {
        row->opens = true;
        row->gap = max_int(row->gap, paragraph->gap);
    }
    add_margin(setter, &row->page, line->page);
    add_margin(setter, &row->number, line->number);
    add_furniture(setter, line->furniture);
    if (line->start >= line->end)
        return;
    if (joins_cell(copy, line)) {
        struct row *before = &copy->rows.items[copy->rows.count - 1];
        setter->text[copy->length - 1] = '\t';
        add_text(setter, line);
        before->end = copy->length - 1;
        before->paragraph = paragraph;
        row->opens = false;
        return;
    }
    row->paragraph = paragraph;
    row->indent = line->printed->indent + CELL_COLUMNS * max_int(0, paragraph->cell - 1);
    if (line->start && copy->manuscript->is_wrapped)
        row->indent += line->start;
    row->line = line->printed->number;
    row->furniture = take_furniture(setter);
    row->label = NONE;
    row->start = copy->length;
    add_text(setter, line);
    row->end = copy->length - 1;
    ARRAY_ADD(copy->arena, &copy->rows, *row);
    *row = (struct row){0};
}

static int width_of(const struct copy *copy, int start, int end)
{
    const size_t length = (size_t)(end - start);

    return text_ascii_length(copy->text + start, length) == length
               ? end - start
               : text_width_n(copy->text + start, length);
}

/* The right edges of the rows that break in the middle of a sentence. */
struct edges {
    int counts[WIDEST];
    int total;
    int punctuated;
};

/* Narrow lines that often end at a comma are verse, and show nothing of the page's width. */
static int measure_of(const struct edges *edges, int indent, int otherwise)
{
    int measure = WIDEST - 1;

    if (edges->total < FEWEST_SAMPLES)
        return otherwise;
    for (int wider = edges->counts[measure]; 5 * wider < edges->total;)
        wider += edges->counts[--measure];
    return measure - indent < WIDEST_VERSE && 4 * edges->punctuated > edges->total
               ? max_int(otherwise, indent + WIDEST_VERSE + WIDEST_VERSE / 4)
               : measure;
}

static void add_edge(struct edges *edges, int edge, bool is_punctuated)
{
    edges->counts[clamp_int(edge, 0, WIDEST - 1)]++;
    edges->total++;
    edges->punctuated += is_punctuated;
}

/* Each indent may have a right margin of its own, as the directions of a typescript do. */
static void find_full_rows(struct copy *copy)
{
    struct edges *edges = memory_zeroed(INDENTS + 1, sizeof(*edges));
    struct row *rows = copy->rows.items;
    int measures[INDENTS];

    for (int i = 1; i < copy->rows.count; i++) {
        const struct row *row = &rows[i - 1];
        if (rows[i].opens || !uc_is_lower(copy_char(copy, rows[i].start)))
            continue;
        const int edge = row->indent + width_of(copy, row->start, row->end);
        const bool is_punctuated = strchr(",;:", copy->text[row->end - 1]);
        add_edge(&edges[clamp_int(rows[i].indent, 0, INDENTS - 1)], edge, is_punctuated);
        add_edge(&edges[INDENTS], edge, is_punctuated);
    }
    const int usual = measure_of(&edges[INDENTS], 0, USUAL_MEASURE);
    for (int indent = 0; indent < INDENTS; indent++)
        measures[indent] = measure_of(&edges[indent], indent, usual);
    free(edges);
    for (int i = 1; i < copy->rows.count; i++) {
        struct row *row = &rows[i - 1];
        const int indent = clamp_int(rows[i].indent, 0, INDENTS - 1);
        const int word = (int)strcspn(copy->text + rows[i].start, " \t\n");
        const int needed = row->indent + width_of(copy, row->start, row->end) + 1 +
                           width_of(copy, rows[i].start, rows[i].start + word);
        row->is_full =
            !rows[i].opens && needed > measures[indent] - (measures[indent] - indent) / 7;
    }
}

void rows_set(struct copy *copy)
{
    const struct manuscript *manuscript = copy->manuscript;
    size_t size = 1;
    int count = 0;

    for (int i = 0; i < manuscript->paragraphs.count; i++)
        count += manuscript->paragraphs.items[i].count;
    struct trimmed_line *lines = memory_zeroed((size_t)count + 1, sizeof(*lines));
    for (int i = 0, at = 0; i < manuscript->paragraphs.count; i++) {
        const struct paragraph *paragraph = &manuscript->paragraphs.items[i];
        for (int n = 0; n < paragraph->count; n++) {
            const struct printed_line *line = &paragraph->lines[n];
            lines[at++] = (struct trimmed_line){paragraph, line, .opens = !n, .end = line->length,
                                                .page = line->page};
            size += (size_t)line->length + 2;
        }
    }
    if (manuscript->is_wrapped)
        columns_mend(copy->arena, lines, count);
    margins_trim(copy, lines, count);

    struct setter setter = {copy, .text = arena_alloc(copy->arena, size)};
    copy->text = setter.text;
    copy->face = arena_alloc(copy->arena, size);
    copy->rows.items = ARENA_NEW(copy->arena, struct row, count + 1);
    copy->rows.capacity = count + 1;
    for (int i = 0; i < count; i++)
        add_line(&setter, &lines[i]);
    free(lines);
    if (copy->rows.count) {
        struct row *last = &copy->rows.items[copy->rows.count - 1];
        add_furniture(&setter, last->furniture);
        add_furniture(&setter, setter.next.page);
        add_furniture(&setter, setter.next.number);
        last->furniture = take_furniture(&setter);
    }
    buffer_free(&setter.furniture);
    if (manuscript->is_wrapped)
        find_full_rows(copy);
}

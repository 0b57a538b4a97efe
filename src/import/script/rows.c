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
    FEWEST_SPACED = 3,
};

struct setter {
    struct copy *copy;
    char *text;
    /* What lines without words leave to the next row: */
    struct row next;
    struct buffer furniture;
};

/* The length of a name that a typist has spaced out for want of italics, "N i n a."; or 0. */
static int letterspaced_end(const char *text)
{
    const char *cursor = text;
    const char *end = text;
    int count = 0;

    while (uc_is_alpha(text_next(&cursor))) {
        const char *next = cursor;
        if (uc_is_alnum(text_next(&next)))
            break;
        end = cursor;
        count++;
        if (*cursor != ' ')
            break;
        cursor += strspn(cursor, " ");
    }
    const char *start = text;
    const char *after = end + strspn(end, " ");
    return count >= FEWEST_SPACED && uc_is_upper(text_next(&start)) &&
                   !uc_is_alpha(text_next(&after))
               ? (int)(end - text)
               : 0;
}

static void add_text(struct setter *setter, const struct trimmed_line *line)
{
    struct copy *copy = setter->copy;
    const char *text = line->printed->text;

    const int spaced = letterspaced_end(text + line->start) + line->start;

    for (int i = line->start; i < line->end; i++) {
        if (i < spaced && text[i] == ' ' && text[i - 1] != ' ' && text[i + 1] != ' ')
            continue;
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
    int needs[WIDEST]; /* the edges that they would have with one more word */
    int breaks;        /* of any kind */
};

/* Narrow lines are verse, and show nothing of the page's width, if they end at commas or early. */
static int measure_of(const struct edges *edges, int indent, int otherwise)
{
    int measure = WIDEST - 1;
    int forced = 0;

    if (edges->total < FEWEST_SAMPLES)
        return otherwise;
    for (int wider = edges->counts[measure]; 5 * wider < edges->total;) {
        forced += edges->needs[measure];
        wider += edges->counts[--measure];
    }
    const bool is_verse = 4 * edges->punctuated > edges->total || 5 * forced < 4 * edges->total ||
                          8 * edges->total < edges->breaks;
    return measure - indent < WIDEST_VERSE && is_verse
               ? max_int(otherwise, indent + WIDEST_VERSE + WIDEST_VERSE / 4)
               : measure;
}

static int edge_of(const struct copy *copy, const struct row *row)
{
    return row->indent + width_of(copy, row->start, row->end);
}

static int need_of(const struct copy *copy, const struct row *row)
{
    const int next = row[1].start;

    return edge_of(copy, row) + 1 +
           width_of(copy, next, next + (int)strcspn(copy->text + next, " \t\n"));
}

static void add_edge(const struct copy *copy, struct edges *edges, const struct row *row)
{
    edges->breaks++;
    if (!uc_is_lower(copy_char(copy, row[1].start)))
        return;
    edges->counts[clamp_int(edge_of(copy, row), 0, WIDEST - 1)]++;
    edges->needs[clamp_int(need_of(copy, row), 0, WIDEST - 1)]++;
    edges->total++;
    edges->punctuated += strchr(",;:", copy->text[row->end - 1]) != NULL;
}

/* Each indent may have a right margin of its own, as the directions of a typescript do. */
static void find_full_rows(struct copy *copy)
{
    struct edges *edges = memory_zeroed(INDENTS + 1, sizeof(*edges));
    struct row *rows = copy->rows.items;
    int measures[INDENTS];

    for (int i = 1; i < copy->rows.count; i++) {
        if (!rows[i].opens) {
            add_edge(copy, &edges[clamp_int(rows[i].indent, 0, INDENTS - 1)], &rows[i - 1]);
            add_edge(copy, &edges[INDENTS], &rows[i - 1]);
        }
    }
    const int usual = measure_of(&edges[INDENTS], 0, USUAL_MEASURE);
    for (int indent = 0; indent < INDENTS; indent++)
        measures[indent] = measure_of(&edges[indent], indent, usual);
    free(edges);
    for (int i = 1; i < copy->rows.count; i++) {
        const int indent = clamp_int(rows[i].indent, 0, INDENTS - 1);
        rows[i - 1].is_full =
            !rows[i].opens &&
            need_of(copy, &rows[i - 1]) > measures[indent] - (measures[indent] - indent) / 7;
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

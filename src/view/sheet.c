#include "view/sheet.h"

#include <string.h>
#include <unilbrk.h>

struct sheet sheet_for(struct pane pane)
{
    return (struct sheet){.arena = SCRATCH(pane), .width = pane.width};
}

struct passage *sheet_open(struct sheet *sheet, int indent, int hang)
{
    sheet->open = ARENA_NEW(sheet->arena, struct passage, 1);
    *sheet->open = (struct passage){.text = "", .indent = indent, .hang = hang, .origin = NONE};
    return sheet->open;
}

void sheet_mark(struct sheet *sheet, int start, int end, struct pen pen)
{
    ARRAY_ADD(sheet->arena, &sheet->open->marks, (struct mark){start, end, pen});
}

void sheet_write_slice(struct sheet *sheet, struct slice text, struct pen pen)
{
    struct passage *paragraph = sheet->open;
    const int start = paragraph->length;

    paragraph->text =
        arena_printf(sheet->arena, "%s%.*s", paragraph->text, (int)text.length, text.start);
    paragraph->length += (int)text.length;
    sheet_mark(sheet, start, paragraph->length, pen);
}

void sheet_write(struct sheet *sheet, const char *text, struct pen pen)
{
    sheet_write_slice(sheet, (struct slice){text, strlen(text)}, pen);
}

void sheet_quote(struct sheet *sheet, struct slice words, int origin, struct pen pen)
{
    sheet->open->origin = origin;
    sheet->open->quote_start = sheet->open->length;
    sheet_write_slice(sheet, words, pen);
    sheet->open->quote_end = sheet->open->length;
}

void sheet_insert(struct sheet *sheet, int origin, const char *text, struct pen pen)
{
    struct passage *passage = sheet->open;
    const struct insertion added = {clamp_int(origin - passage->origin + passage->quote_start,
                                              passage->quote_start, passage->quote_end),
                                    text, pen};
    int place = passage->insertions.count;

    ARRAY_ADD(sheet->arena, &passage->insertions, added);
    for (; place && passage->insertions.items[place - 1].at > added.at; place--)
        passage->insertions.items[place] = passage->insertions.items[place - 1];
    passage->insertions.items[place] = added;
}

static void set_insertions(struct sheet *sheet)
{
    struct passage *passage = sheet->open;
    struct buffer text = {0};
    int copied = 0;

    for (int i = 0; i < passage->insertions.count; i++) {
        const struct insertion *insertion = &passage->insertions.items[i];
        const int length = (int)strlen(insertion->text);
        buffer_add(&text, passage->text + copied, (size_t)(insertion->at - copied));
        copied = insertion->at;
        const int at = (int)text.length;
        for (int n = 0; n < passage->marks.count; n++) {
            struct mark *mark = &passage->marks.items[n];
            mark->end += mark->end > at ? length : 0;
            mark->start += mark->start >= at ? length : 0;
        }
        buffer_add_string(&text, insertion->text);
        sheet_mark(sheet, at, at + length, insertion->pen);
    }
    buffer_add_string(&text, passage->text + copied);
    passage->length = (int)text.length;
    passage->text = buffer_into_arena(&text, sheet->arena);
}

int sheet_origin(const struct passage *passage, int byte)
{
    if (passage->origin == NONE)
        return NONE;
    for (int i = 0; i < passage->insertions.count && passage->insertions.items[i].at < byte; i++)
        byte = max_int(passage->insertions.items[i].at,
                       byte - (int)strlen(passage->insertions.items[i].text));
    return passage->origin + max_int(0, byte - passage->quote_start);
}

static int indent_of(const struct passage *paragraph, int start)
{
    return paragraph->indent + (start ? paragraph->hang : 0);
}

static bool code_breaks_between(char before, char after)
{
    return after != ' ' && (before == ' ' || before == '>' || after == '<');
}

static void find_breaks(const struct passage *paragraph, char *breaks)
{
    const char *text = paragraph->text;

    u8_possible_linebreaks((const uint8_t *)text, (size_t)paragraph->length, "UTF-8", breaks);
    for (int i = 1; paragraph->is_code && i < paragraph->length; i++)
        if (text_ascii_length(text + i, 1))
            breaks[i] =
                code_breaks_between(text[i - 1], text[i]) ? UC_BREAK_POSSIBLE : UC_BREAK_PROHIBITED;
}

/* The last break that fits; a word longer than the row is cut where the row ends. */
static int end_of_row(const struct passage *paragraph, const char *breaks, int start, int room)
{
    const char *text = paragraph->text;
    int last_break = NONE;

    for (const char *cursor = text + start; *cursor;) {
        const int at = (int)(cursor - text);
        const uint32_t c = text_next(&cursor);
        if (c == '\n')
            return at + 1;
        if (at > start && breaks[at] == UC_BREAK_POSSIBLE)
            last_break = at;
        room -= text_char_width(c);
        if (room < 0 && c != ' ' && at > start)
            return last_break == NONE ? at : last_break;
    }
    return paragraph->length;
}

static int columns_used(const struct sheet_row *row)
{
    return indent_of(row->paragraph, row->start) +
           text_width_n(row->paragraph->text + row->start, (size_t)(row->end - row->start));
}

int sheet_last_column(const struct sheet *sheet)
{
    return columns_used(&sheet->rows.items[sheet->rows.count - 1]);
}

static bool has_room_for_aside(const struct sheet *sheet, const struct sheet_row *row)
{
    return row->start == row->end ||
           columns_used(row) + 2 + text_width(row->paragraph->aside) <= sheet->width;
}

void sheet_close(struct sheet *sheet)
{
    const struct passage *paragraph = sheet->open;
    int start = 0;

    if (paragraph->insertions.count)
        set_insertions(sheet);
    char *breaks = arena_alloc(sheet->arena, (size_t)paragraph->length + 1);
    find_breaks(paragraph, breaks);
    do {
        const int end =
            end_of_row(paragraph, breaks, start, sheet->width - indent_of(paragraph, start));
        ARRAY_ADD(sheet->arena, &sheet->rows, (struct sheet_row){paragraph, start, end});
        start = end;
    } while (start < paragraph->length);
    if (paragraph->insists_on_aside &&
        !has_room_for_aside(sheet, &sheet->rows.items[sheet->rows.count - 1]))
        ARRAY_ADD(sheet->arena, &sheet->rows, (struct sheet_row){paragraph, start, start});
    sheet->open = NULL;
}

void sheet_add(struct sheet *sheet, int indent, const char *text, struct pen pen)
{
    sheet_open(sheet, indent, 0);
    sheet_write(sheet, text, pen);
    sheet_close(sheet);
}

static void draw_row(const struct sheet *sheet, const struct sheet_row *row, struct pane pane)
{
    const struct passage *paragraph = row->paragraph;
    const int left = indent_of(paragraph, row->start);

    if (!sheet->runs_in || row != sheet->rows.items)
        pane_fill(pane, ' ', pen_aimed(PEN_PLAIN, sheet->target, sheet->index));
    if (paragraph->lead && !row->start)
        pane_text(pane, 0, 0, paragraph->lead,
                  pen_aimed(paragraph->lead_pen, sheet->target, sheet->index));
    for (int i = 0; i < paragraph->marks.count; i++) {
        const struct mark *mark = &paragraph->marks.items[i];
        const int start = max_int(mark->start, row->start);
        const int end = min_int(mark->end, row->end);
        if (start >= end)
            continue;
        const int x = left + text_width_n(paragraph->text + row->start, start - row->start);
        const struct slice text = {paragraph->text + start, (size_t)(end - start)};
        pane_slice(pane, x, 0, text,
                   mark->pen.target == TARGET_REMARK
                       ? mark->pen
                       : pen_aimed(mark->pen, sheet->target, sheet->index));
    }
    if (paragraph->aside && row->end == paragraph->length && has_room_for_aside(sheet, row))
        pane_text_right(&pane, paragraph->aside, pen_aimed(PEN_FAINT, sheet->target, sheet->index));
}

void sheet_draw(const struct sheet *sheet, struct pane pane, int top)
{
    for (int i = max_int(0, -top); i < sheet->rows.count && top + i < pane.height; i++)
        draw_row(sheet, &sheet->rows.items[i], pane_row(pane, top + i));
}

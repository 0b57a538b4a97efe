#include "view/margin.h"

#include <string.h>

#include "play/reference.h"

enum { NUMBER_WIDTH = 5, OWN_COLUMN_FROM_WIDTH = 66, MOST_MARKS = 200 };

int margin_width(int pane_width)
{
    return pane_width >= OWN_COLUMN_FROM_WIDTH ? NUMBER_WIDTH : 0;
}

/* A note's sign follows its word, and a variant's goes before it. The rest stand as words. */
static void insert_remark(const struct view *view, struct sheet *sheet, int index)
{
    static const char *const signs[] = {
        [REMARK_NOTE] = "*",
        [REMARK_VARIANT] = "†",
        [REMARK_DELETION] = "[deleted]",
        [REMARK_DELETED_FROM] = "[deleted from here]",
        [REMARK_DELETED_TO] = "[to here]",
    };
    const struct editors_remark *remark = &view->play->remarks.items[index];
    const char *text = view->play->beats.items[remark->at.beat].text;
    const int offset = (int)strnlen(text, (size_t)remark->at.offset);
    const bool is_before_space = remark->kind != REMARK_NOTE && text[offset] == ' ';
    const bool is_word =
        remark->kind >= REMARK_DELETION && (is_before_space || !offset || text[offset - 1] == '\n');
    const unsigned style = index == view->remark.index ? STYLE_REVERSE : 0;

    sheet_insert(sheet, offset + is_before_space,
                 arena_printf(sheet->arena, "%s%s", signs[remark->kind], is_word ? " " : ""),
                 pen_aimed(PEN(COLOUR_ACCENT, style), TARGET_REMARK, index));
}

static void insert_remarks(const struct view *view, struct sheet *sheet, struct moment start,
                           int end)
{
    const struct play *play = view->play;
    const int first =
        PRINTED_AT(play->remarks, ((struct moment){start.beat, start.offset - 1})) + 1;

    for (int i = first; i < min_int(play->remarks.count, first + MOST_MARKS); i++) {
        const struct editors_remark *remark = &play->remarks.items[i];
        if (remark->at.beat != start.beat || remark->at.offset >= end)
            break;
        insert_remark(view, sheet, i);
    }
}

/* Of several pages that start at one word, all but the last are blank. */
static void insert_pages(const struct play *play, struct sheet *sheet, struct moment start, int end)
{
    int i = PRINTED_AT(play->pages, ((struct moment){start.beat, end - 1}));

    for (int marks = 0; marks < MOST_MARKS && i != NONE; marks++) {
        const struct printed_page *page = &play->pages.items[i];
        if (moments_compare(page->at, start) < 0)
            break;
        if (page->label)
            sheet_insert(sheet, page->at.offset,
                         arena_printf(sheet->arena, "[p.\u00A0%s] ", page->label), PEN_FAINT);
        i = PRINTED_AT(play->pages, ((struct moment){start.beat, page->at.offset - 1}));
    }
}

void margin_insert_marks(const struct view *view, struct sheet *sheet, int end)
{
    const struct moment start = {sheet->index, sheet->open->origin};

    insert_pages(view->play, sheet, start, end);
    insert_remarks(view, sheet, start, end);
}

bool margin_has_remark(const struct play *play, int beat)
{
    const int last = PRINTED_AT(play->remarks, ((struct moment){beat + 1, -1}));

    return last != NONE && play->remarks.items[last].at.beat == beat;
}

/* The number to show beside a row, or 0. */
static int number_of(const struct play *play, int beat, const struct sheet_row *row)
{
    const struct moment start = {beat, sheet_origin(row->paragraph, row->start)};
    const struct moment end = {beat, sheet_origin(row->paragraph, row->end) - 1};

    for (int i = PRINTED_AT(play->numbered_lines, end);
         i >= 0 && moments_compare(play->numbered_lines.items[i].at, start) >= 0; i--)
        if (reference_is_shown(play, i))
            return play->numbered_lines.items[i].number;
    return 0;
}

/* With a blank column on either side. */
static bool put_if_clear(struct pane row, int x, const char *number)
{
    for (int i = x - 1; i <= x + text_width(number); i++) {
        const struct cell *cell = i < row.width ? grid_cell(row.grid, row.x + i, row.y) : NULL;
        if (i < -1 || (i >= 0 && cell && cell->chars[0] != ' '))
            return false;
    }
    pane_text(row, x, 0, number, pen_aimed_like(PEN_FAINT, grid_pen(row.grid, row.x, row.y)));
    return true;
}

void margin_draw_numbers(const struct view *view, const struct sheet *sheet, struct pane pane,
                         int top)
{
    for (int i = max_int(0, -top); i < sheet->rows.count && top + i < pane.height; i++) {
        const struct sheet_row *row = &sheet->rows.items[i];
        const int number =
            row->paragraph->origin == NONE ? 0 : number_of(view->play, sheet->index, row);
        const struct pane line = pane_row(pane, top + i);
        if (!number)
            continue;
        const char *text = arena_printf(SCRATCH(pane), "%d", number);
        if (margin_width(pane.width) || !put_if_clear(line, 0, text))
            put_if_clear(line, pane.width - text_width(text), text);
    }
}

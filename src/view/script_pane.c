#include "view/script_pane.h"

#include <string.h>

#include "play/reference.h"
#include "view/bars.h"
#include "view/margin.h"
#include "view/script.h"

enum { GUTTER = 2, HEADING_TRIM = 3 };

/* The current beat, and where it stands in the pane. */
struct focus {
    struct sheet sheet;
    int first_row; /* that is not blank */
    int row;       /* that holds the view's offset */
    int top;       /* of the sheet; negative when its start has scrolled away */
};

static struct pane text_pane(struct pane pane)
{
    return pane_within(pane, GUTTER, 1, pane.width - GUTTER - 1, pane.height);
}

/* Into the beat's text; NONE for a row that is not the play's own words. */
static int offset_of(const struct sheet_row *row)
{
    return sheet_origin(row->paragraph, row->start);
}

static struct focus focus_of(const struct view *view, struct pane text)
{
    struct focus focus = {.sheet = script_set_beat(view, text, view->beat)};
    const struct sheet_row *rows = focus.sheet.rows.items;
    const int count = focus.sheet.rows.count;
    const int rest = text.height / 3;

    focus.first_row = focus.row = count > 1 && !rows[0].paragraph->length;
    for (int i = 0; view->offset && i < count; i++)
        if (offset_of(&rows[i]) != NONE && offset_of(&rows[i]) <= view->offset)
            focus.row = i;
    focus.top = count <= text.height ? min_int(rest, text.height - count)
                                     : clamp_int(rest - focus.row, text.height - count, 0);
    /* A message takes the timeline's row, and then the script's. */
    const int last_clear_row = max_int(0, text.height - message_height(view));
    focus.top = min_int(focus.top, last_clear_row - focus.row);
    return focus;
}

int script_rows(const struct view *view, struct pane pane, int beat)
{
    return script_set_beat(view, text_pane(pane), beat).rows.count;
}

int script_hidden_offset(const struct view *view, struct pane pane, int step)
{
    const struct pane text = text_pane(pane);
    const struct focus focus = focus_of(view, text);
    const int count = focus.sheet.rows.count;

    if (text.height < 2 || (step > 0 ? focus.top + count <= text.height : focus.top >= 0))
        return NONE;
    int row = step > 0 ? text.height - focus.top : -focus.top - text.height / 3;
    while (row > 0 && offset_of(&focus.sheet.rows.items[row]) == NONE)
        row--;
    /* The last rows of a direction may hold only its types, which its text does not. */
    const int length = (int)strlen(view_beat(view)->text);
    const int offset = row > 0 ? min_int(offset_of(&focus.sheet.rows.items[row]), length) : 0;
    return (offset - view->offset) * step > 0 ? offset : NONE;
}

/* Draws a sheet from row `top`, or from the one above if it runs in. Returns the row after it. */
static int draw_sheet(const struct view *view, const struct sheet *sheet, struct pane text, int top)
{
    top -= sheet->runs_in;
    sheet_draw(sheet, text, top);
    margin_draw_numbers(view, sheet, text, top);
    return top + sheet->rows.count;
}

/* Draws the beats that fit above row `top`, and returns where they end: the start leaves no gap. */
static int draw_earlier(const struct view *view, struct pane text, int top)
{
    ARRAY(struct sheet) sheets = {0};
    int rows = 0;

    for (int beat = view->beat - 1; beat >= 0 && rows <= top; beat--) {
        if (view_shows_beat(view, beat)) {
            const struct sheet sheet = script_set_beat(view, text, beat);
            ARRAY_ADD(SCRATCH(text), &sheets, sheet);
            rows += sheet.rows.count - sheet.runs_in;
        }
    }
    const int end = min_int(rows, top);
    for (int i = sheets.count - 1, y = end - rows; i >= 0; i--)
        y = draw_sheet(view, &sheets.items[i], text, y);
    return end;
}

static void draw_later(const struct view *view, struct pane text, int top)
{
    for (int beat = view->beat + 1; beat < view->play->beats.count && top <= text.height; beat++) {
        if (view_shows_beat(view, beat)) {
            const struct sheet sheet = script_set_beat(view, text, beat);
            top = draw_sheet(view, &sheet, text, top);
        }
    }
}

static void draw_gutter(struct pane gutter, const struct focus *focus)
{
    const struct pen pen = PEN(COLOUR_ACCENT, STYLE_BOLD);
    const int end = focus->top + focus->sheet.rows.count;

    for (int y = max_int(0, focus->top + focus->first_row); y < min_int(end, gutter.height); y++)
        pane_put(gutter, 0, y, U'│', pen);
    if (focus->top < -focus->first_row)
        pane_put(gutter, 0, 0, U'▲', pen);
    if (end > gutter.height)
        pane_put(gutter, 0, gutter.height - 1, U'▼', pen);
    pane_put(gutter, 0, focus->top + focus->row, U'▶', pen);
}

/* The place matters more than the legend, and the legend more than the title. */
static void draw_heading(const struct view *view, struct pane *pane)
{
    const struct moment here = view_moment(view);
    const char *page = reference_page(view->play, here);
    const char *place =
        arena_printf(SCRATCH(*pane), "%s%s%s", reference_text(SCRATCH(*pane), view->play, here),
                     page ? " p. " : "", page ? page : "");
    const char *legend = margin_has_remark(view->play, view->beat)
                             ? " a opens the editor's mark "
                             : " ● encoded  ○ from text  ◌ assumed ";
    const char *title =
        view->is_tutorial ? "Script" : arena_printf(SCRATCH(*pane), "Script %s", place);
    const bool is_tight = text_width(title) + text_width(legend) + HEADING_TRIM > pane->width;
    struct pane rule =
        pane_cut_heading(pane, is_tight && !view->is_tutorial ? place : title, PEN_BOLD);

    if (rule.width >= text_width(legend))
        pane_text_right(&rule, legend, PEN_FAINT);
}

void script_pane_draw(const struct view *view, struct pane pane)
{
    const struct pane text = text_pane(pane);
    struct focus focus = focus_of(view, text);

    draw_heading(view, &pane);
    const int top = draw_earlier(view, text, focus.top + focus.sheet.runs_in);
    focus.top = top - focus.sheet.runs_in;
    draw_later(view, text, draw_sheet(view, &focus.sheet, text, top));
    draw_gutter(pane, &focus);
}

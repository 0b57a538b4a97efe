#include "view/script_pane.h"

#include <string.h>

#include "view/script.h"

enum { GUTTER = 2 };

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
    return row->paragraph->origin == NONE ? NONE : row->paragraph->origin + row->start;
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

/* Draws the beats that fit above row `top`, and returns where they end: the start leaves no gap. */
static int draw_earlier(const struct view *view, struct pane text, int top)
{
    ARRAY(struct sheet) sheets = {0};
    int rows = 0;

    for (int beat = view->beat - 1; beat >= 0 && rows < top; beat--) {
        if (view_shows_beat(view, beat)) {
            const struct sheet sheet = script_set_beat(view, text, beat);
            ARRAY_ADD(SCRATCH(text), &sheets, sheet);
            rows += sheet.rows.count;
        }
    }
    const int end = min_int(rows, top);
    for (int i = 0, y = end; i < sheets.count; i++) {
        y -= sheets.items[i].rows.count;
        sheet_draw(&sheets.items[i], text, y);
    }
    return end;
}

static void draw_later(const struct view *view, struct pane text, int top)
{
    for (int beat = view->beat + 1; beat < view->play->beats.count && top < text.height; beat++) {
        if (view_shows_beat(view, beat)) {
            const struct sheet sheet = script_set_beat(view, text, beat);
            sheet_draw(&sheet, text, top);
            top += sheet.rows.count;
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

void script_pane_draw(const struct view *view, struct pane pane)
{
    static const char legend[] = " ● encoded  ○ from text  ◌ assumed ";
    const struct pane text = text_pane(pane);
    struct focus focus = focus_of(view, text);
    struct pane top = pane_row(pane, 0);
    struct pane rule = pane_cut_heading(&pane, "Script", PEN_BOLD);

    /* The legend matters more than the title. */
    if (rule.width >= text_width(legend)) {
        pane_text_right(&rule, legend, PEN_FAINT);
    } else if (top.width >= text_width(legend)) {
        pane_fill(top, U'─', PEN_FAINT);
        pane_text_centred(top, 0, legend, PEN_FAINT);
    }
    focus.top = draw_earlier(view, text, focus.top);
    sheet_draw(&focus.sheet, text, focus.top);
    draw_later(view, text, focus.top + focus.sheet.rows.count);
    draw_gutter(pane, &focus);
}

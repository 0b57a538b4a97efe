#include "view/help_page.h"

#include "view/sheet.h"

enum { COLUMN_WIDTH = 64, KEYS_WIDTH = 21 };

static const struct {
    const char *sign;
    const char *meaning;
} legend[] = {
    {"●", "encoded: a <move>, or a direction's type and who"},
    {"○", "read from the words of a direction"},
    {"◌", "assumed: nothing prints this entrance or exit"},
    {"Ada?", "in doubt: may just as well be on as off"},
    {"Ada~", "no place is given; the spot means nothing"},
    {"Ada≈", "the text gave this place long ago"},
    {"Ada▸", "faces that way"},
    {"‹to Ben›", "whom the words are said to; or ‹aside›, or ‹off›"},
    {"┤ hall ├  ║  ▒", "a door, by where it leads; a window; a fireplace"},
    {"faint trail", "nothing says that they went that way"},
    {"1 · · 2", "the route of the character being followed"},
    {"(Ada)  ≠", "elsewhere in the other performance, or the goal"},
    {"*  †", "an editor's note; a variant reading"},
    {"UL, DR", "up left, down right: the actor's left and right"},
};

static void add_heading(struct sheet *sheet, const char *title)
{
    if (sheet->rows.count)
        sheet_add(sheet, 0, "", PEN_PLAIN);
    sheet_add(sheet, 0, title, PEN_BOLD);
}

static void add_entry(struct sheet *sheet, const char *keys, const char *help)
{
    struct passage *paragraph = sheet_open(sheet, KEYS_WIDTH, 0);

    paragraph->lead = arena_printf(sheet->arena, "  %s", keys);
    paragraph->lead_pen = PEN(COLOUR_ACCENT, STYLE_BOLD);
    sheet_write(sheet, help, PEN_PLAIN);
    sheet_close(sheet);
}

static int column_count(struct pane pane)
{
    return max_int(1, pane.width / COLUMN_WIDTH);
}

static struct sheet set_help(const struct view *view, struct pane pane)
{
    struct sheet sheet = sheet_for(pane);

    sheet.width = pane.width / column_count(pane) - 2;
    for (const struct user_action *action = view->actions; action->help; action++) {
        if (!action->keys)
            add_heading(&sheet, action->help);
        else if (*action->help)
            add_entry(&sheet, action->label ? action->label : action->keys, action->help);
    }
    add_entry(&sheet, "mouse", "click to choose or go; the wheel scrolls");
    add_heading(&sheet, "Signs");
    for (int i = 0; i < LENGTH(legend); i++)
        add_entry(&sheet, legend[i].sign, legend[i].meaning);
    return sheet;
}

static int last_top(const struct sheet *sheet, struct pane pane)
{
    return max_int(0, sheet->rows.count - column_count(pane) * (pane.height - 1));
}

int help_page_last_top(const struct view *view, struct pane pane)
{
    const struct sheet sheet = set_help(view, pane);

    return last_top(&sheet, pane);
}

static bool is_heading(const struct sheet *sheet, int row)
{
    const struct passage *passage = sheet->rows.items[row].paragraph;

    return passage->length && !passage->lead && !sheet->rows.items[row].start;
}

int help_page_next_topic(const struct view *view, struct pane pane, int step)
{
    const struct sheet sheet = set_help(view, pane);
    const int last = last_top(&sheet, pane);
    int row = min_int(view->row, last) + step;

    while (row > 0 && row < last && !is_heading(&sheet, row))
        row += step;
    return clamp_int(row, 0, last);
}

int help_page_topic_of(const struct view *view, struct pane pane, enum mode mode)
{
    const struct sheet sheet = set_help(view, pane);
    const struct user_action *topic = view->actions;

    while (topic->help && (topic->keys || !((unsigned)topic->argument & mode)))
        topic++;
    for (int row = 0; topic->help && row < sheet.rows.count; row++)
        if (is_heading(&sheet, row) &&
            text_equal(sheet.rows.items[row].paragraph->text, topic->help))
            return min_int(row, last_top(&sheet, pane));
    return 0;
}

void help_page_draw(const struct view *view, struct pane pane)
{
    const struct sheet sheet = set_help(view, pane);
    const int columns = column_count(pane);
    const int width = pane.width / columns;
    const int last = last_top(&sheet, pane);
    const int top = min_int(view->row, last);
    struct pane rule = pane_cut_heading(&pane, "Help", PEN_BOLD);

    if (top < last)
        pane_text_right(&rule, " more ▼ ", PEN(COLOUR_ACCENT, 0));
    for (int i = 0; i < columns; i++)
        sheet_draw(&sheet, pane_within(pane, i * width + 1, 0, width - 1, pane.height),
                   -top - i * pane.height);
}

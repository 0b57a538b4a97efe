#include "view/panel.h"

#include <limits.h>

#include "view/lists.h"

enum {
    USUAL_COMPANY = 5,
    ALL_HEADINGS_FROM_HEIGHT = 3 * SECTION_COUNT,
    NOTES_FROM_HEIGHT = 36,
    SHORTEST_TEXT = 11,
};

/* A section of the panel, and its room. */
struct shelf {
    struct list list;
    bool has_focus;
    bool has_all_notes;
    bool has_own_note; /* of the current item */
    int wanted;        /* rows, without the heading */
    int given;         /* rows, with it */
};

static bool shows_note(const struct shelf *shelf, int item)
{
    return shelf->list.items.items[item].note &&
           (shelf->has_all_notes || (shelf->has_own_note && item == shelf->list.current));
}

static int rows_before(const struct shelf *shelf, int end)
{
    int rows = 0;

    for (int i = 0; i < min_int(end, shelf->list.items.count); i++)
        rows += 1 + shows_note(shelf, i);
    return rows;
}

/* Tops a shelf up to so many rows under its heading. */
static void grant(struct shelf *shelf, int rows, int *left)
{
    const int more = clamp_int(1 + min_int(rows, shelf->wanted) - shelf->given, 0, *left);

    if (!shelf->given && rows && more == 1)
        return; /* a heading with nothing under it would look broken */
    shelf->given += more;
    *left -= more;
}

/* Headings, then the section in focus, then the claims in order; what is left goes round. */
static void share_rows(struct shelf *shelves, int left)
{
    static const struct {
        enum section section;
        int rows;
    } claims[] = {
        {SECTION_PERFORMANCES, 1}, {SECTION_ON_STAGE, USUAL_COMPANY},
        {SECTION_PERFORMANCES, 3}, {SECTION_SCENES, 1},
        {SECTION_PERFORMANCES, 6}, {SECTION_ON_STAGE, INT_MAX - 1},
        {SECTION_SCENES, 3},
    };
    const bool has_all_headings = left >= ALL_HEADINGS_FROM_HEIGHT;

    for (int i = 0; has_all_headings && i < SECTION_COUNT; i++)
        grant(&shelves[i], 0, &left);
    for (int i = 0; i < SECTION_COUNT; i++)
        if (shelves[i].has_focus)
            grant(&shelves[i], left, &left);
    for (int i = 0; i < LENGTH(claims); i++)
        grant(&shelves[claims[i].section], claims[i].rows, &left);
    for (int rows = 1, most = left; rows <= most + USUAL_COMPANY && left; rows++)
        for (int i = 0; i < SECTION_COUNT; i++)
            grant(&shelves[i], i == SECTION_TYPES ? (rows + 1) / 2 : rows, &left);
}

/* The detail gives way to the text, down to a point. */
static void draw_item(const struct item *item, struct pane row, unsigned style)
{
    const struct pen plain = pen_aimed_like(PEN(COLOUR_PLAIN, style), item->pen);
    const struct pen faint = style ? plain : pen_aimed_like(PEN_FAINT, item->pen);

    pane_fill(row, ' ', plain);
    pane_cut_left(&row, pane_text(row, 0, 0, item->lead, plain) + 1);
    if (item->detail) {
        const int kept = min_int(text_width(item->text) + 1, SHORTEST_TEXT) + 1;
        pane_text(pane_cut_right(&row, min_int(text_width(item->detail), row.width - kept)), 0, 0,
                  item->detail, faint);
        pane_cut_right(&row, 1);
    }
    pane_text(row, 0, 0, item->text, style ? plain : item->pen);
}

static void draw_shelf(const struct view *view, const struct shelf *shelf, enum section section,
                       struct pane pane)
{
    const struct list *list = &shelf->list;
    const struct pen title =
        shelf->has_focus ? PEN(COLOUR_ACCENT, STYLE_BOLD | STYLE_REVERSE) : PEN_BOLD;
    const int chosen =
        shelf->has_focus ? min_int(view->panel.row, list->items.count - 1) : list->current;
    const int rows = rows_before(shelf, list->items.count);
    struct pane rule =
        pane_cut_heading(&pane, list->title, pen_aimed(title, TARGET_SECTION, (int)section));
    const int top =
        clamp_int(rows_before(shelf, chosen) - (pane.height - 1) / 2, 0, rows - pane.height);
    const char *status = list->status;
    int y = -top;

    if (!status && rows > pane.height)
        status = arena_printf(SCRATCH(pane), "%d", list->items.count);
    if (status && rule.width > 3)
        pane_text_right(&rule, arena_printf(SCRATCH(pane), " %s ", status),
                        pen_aimed(PEN_FAINT, TARGET_SECTION, (int)section));
    for (int i = 0; i < list->items.count && y < pane.height; i++) {
        const struct item *item = &list->items.items[i];
        if (y >= 0)
            draw_item(item, pane_row(pane, y), shelf->has_focus && i == chosen ? STYLE_REVERSE : 0);
        y++;
        if (shows_note(shelf, i))
            pane_text(pane, text_width(item->lead) + 1, y++, item->note,
                      pen_aimed_like(PEN_FAINT, item->pen));
    }
    if (section == SECTION_ON_STAGE && rows > pane.height && !shelf->has_focus) {
        const struct item more = {
            " ", arena_printf(SCRATCH(pane), "+%d more: Tab", rows - pane.height + 1),
            pen_aimed(PEN_FAINT, TARGET_SECTION, (int)section), NULL, NULL};
        draw_item(&more, pane_cut_bottom(&pane, 1), 0);
    }
}

void panel_draw(const struct view *view, struct pane pane)
{
    const bool is_tall = pane.height >= NOTES_FROM_HEIGHT;
    const struct pane edge = pane_cut_left(&pane, 1);
    struct shelf shelves[SECTION_COUNT];

    for (enum section section = 0; section < SECTION_COUNT; section++) {
        struct shelf *shelf = &shelves[section];
        *shelf =
            (struct shelf){.list = list_of(SCRATCH(pane), view, section),
                           .has_focus = view->panel.has_focus && view->panel.section == section};
        shelf->has_all_notes = shelf->has_focus || is_tall;
        shelf->has_own_note = pane.height >= ALL_HEADINGS_FROM_HEIGHT;
        shelf->wanted = rows_before(shelf, shelf->list.items.count);
    }
    /* "On stage" keeps some rows in reserve, so that the sections below it hold still. */
    shelves[SECTION_ON_STAGE].wanted =
        max_int(shelves[SECTION_ON_STAGE].wanted, min_int(view->play->cast.count, pane.height / 4));
    share_rows(shelves, pane.height);
    pane_fill(edge, U'│', PEN_FAINT);
    for (enum section section = 0; section < SECTION_COUNT; section++) {
        if (shelves[section].given)
            pane_put(edge, 0, pane.y - edge.y, pane.y == edge.y ? U'┌' : U'├', PEN_FAINT);
        const struct pane own = pane_cut_top(&pane, shelves[section].given);
        draw_shelf(view, &shelves[section], section, own);
        pane_claim(own, REGION_PANEL + (int)section);
    }
}

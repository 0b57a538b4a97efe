#include "view/layout.h"

#include "view/banner.h"

enum {
    PANEL_WIDTH = 24,
    PANEL_FROM_WIDTH = 60, /* on a narrower screen the panel shows only when it has the focus */
    NARROWEST_STAGE = 50,  /* for two side by side */
    SCRIPT_BESIDE_FROM_WIDTH = 120,
    WIDEST_SCRIPT = 76,
    LOWEST_CHART = 6,
    WALLS = 2,
};

static int panel_width(const struct view *view, int width)
{
    if (width < PANEL_FROM_WIDTH || view->favours_script)
        return view->panel.has_focus ? PANEL_WIDTH : 0;
    return clamp_int(width * 27 / 100, PANEL_WIDTH, 36);
}

/* Three bands of equal depth, in about this many rows, and no deeper than suits the width. */
static int stage_height(int rows, int width)
{
    const int band = min_int((rows - WALLS + 1) / AREA_ROWS, max_int(3, width / 12));

    return WALLS + AREA_ROWS * max_int(1, band);
}

static void place_stages(const struct view *view, struct layout *layout, struct pane *main,
                         int rows)
{
    const bool has_two = view->rival.is_on && main->width >= 2 * NARROWEST_STAGE;

    layout->stage = pane_cut_top(
        main, stage_height(view->favours_script ? 0 : rows, main->width / (1 + has_two)));
    if (has_two)
        layout->rival_stage = pane_cut_right(&layout->stage, main->width / 2);
}

/* The script has a column of its own, and under the stage is the markup or the scene's chart. */
static void divide_wide(const struct view *view, struct layout *layout, struct pane main)
{
    layout->script = pane_cut_right(&main, min_int(main.width * 2 / 5, WIDEST_SCRIPT));
    pane_cut_right(&main, 1);
    place_stages(view, layout, &main, main.height * (view->shows_markup ? 11 : 14) / 20);
    layout->banner = pane_cut_top(&main, banner_height(view, main.width));
    if (view->shows_markup)
        layout->markup = main;
    else if (main.height >= LOWEST_CHART)
        layout->chart = main;
}

/* The script lies under the stage. With the markup beside it, the two take the whole width. */
static void divide_narrow(const struct view *view, struct layout *layout, struct pane main)
{
    place_stages(view, layout, &main, main.height * (view->shows_markup ? 8 : 11) / 21);
    if (view->shows_markup && !view->panel.has_focus) {
        main.width = layout->page.width;
        layout->panel.height = layout->stage.height;
    }
    layout->banner = pane_cut_top(&main, banner_height(view, main.width));
    if (view->shows_markup && !view->panel.has_focus) {
        layout->markup = pane_cut_right(&main, main.width * (view->is_tutorial ? 10 : 11) / 20);
        pane_cut_right(&main, 1);
    }
    layout->script = main;
}

struct layout layout_of(const struct view *view, struct pane screen)
{
    const struct pane nowhere = {.grid = screen.grid};
    struct layout layout = {.rival_stage = nowhere, .markup = nowhere, .chart = nowhere};

    layout.key_bar = pane_cut_bottom(&screen, 1);
    layout.title = pane_cut_top(&screen, 1);
    layout.timeline = pane_cut_bottom(&screen, 1);
    layout.page = screen;
    layout.panel = pane_cut_right(&screen, panel_width(view, screen.width));
    if (screen.width >= SCRIPT_BESIDE_FROM_WIDTH && !view->rival.is_on && !view->favours_script)
        divide_wide(view, &layout, screen);
    else
        divide_narrow(view, &layout, screen);
    return layout;
}

struct layout layout_to_measure(const struct view *view, struct grid *grid)
{
    return layout_of(view, (struct pane){grid, 0, 0, view->width, view->height});
}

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
    WIDEST_PANEL = 36,
    USUAL_BAND = 3, /* rows; a deeper one needs COLUMNS_PER_BAND_ROW for each */
    COLUMNS_PER_BAND_ROW = 12,
};

/* What a pane takes of the room that it is cut from, in thousandths. */
enum share {
    SHARE_OF_PANEL = 270,
    SHARE_OF_SCRIPT_BESIDE = 400,
    SHARE_OF_STAGE_OVER_CHART = 700,
    SHARE_OF_STAGE_OVER_MARKUP = 550,
    SHARE_OF_STAGE_OVER_SCRIPT = 524,
    SHARE_OF_LARGE_STAGE = 800,
    SHARE_OF_STAGE_OVER_BOTH = 381,
    SHARE_OF_MARKUP = 550,
    SHARE_OF_MARKUP_IN_LESSON = 500,
};

static int part_of(int room, enum share share)
{
    return room * (int)share / 1000;
}

static int panel_width(const struct view *view, int width)
{
    if (width < PANEL_FROM_WIDTH || view->favours_script || view->favours_stage)
        return view->panel.has_focus ? PANEL_WIDTH : 0;
    return clamp_int(part_of(width, SHARE_OF_PANEL), PANEL_WIDTH, WIDEST_PANEL);
}

/* Three bands of equal depth, in about this many rows, and no deeper than suits the width. */
static int stage_height(int rows, int width)
{
    const int deepest = max_int(USUAL_BAND, width / COLUMNS_PER_BAND_ROW);
    const int band = min_int((rows - WALLS + 1) / AREA_ROWS, deepest);

    return WALLS + AREA_ROWS * max_int(1, band);
}

static void place_stages(const struct view *view, struct layout *layout, struct pane *main,
                         enum share share)
{
    const bool has_two = view->rival.is_on && main->width >= 2 * NARROWEST_STAGE;
    const int usual = part_of(main->height, view->favours_stage ? SHARE_OF_LARGE_STAGE : share);
    const int rows = view->favours_script ? 0 : usual;

    layout->stage = pane_cut_top(main, stage_height(rows, has_two ? main->width / 2 : main->width));
    if (has_two)
        layout->rival_stage = pane_cut_right(&layout->stage, main->width / 2);
}

/* The script has a column of its own, and under the stage is the markup or the scene's chart. */
static void divide_wide(const struct view *view, struct layout *layout, struct pane main)
{
    layout->script =
        pane_cut_right(&main, min_int(part_of(main.width, SHARE_OF_SCRIPT_BESIDE), WIDEST_SCRIPT));
    pane_cut_right(&main, 1);
    place_stages(view, layout, &main,
                 view->shows_markup ? SHARE_OF_STAGE_OVER_MARKUP : SHARE_OF_STAGE_OVER_CHART);
    layout->banner = pane_cut_top(&main, banner_height(view, main.width));
    if (view->shows_markup)
        layout->markup = main;
    else if (main.height >= LOWEST_CHART)
        layout->chart = main;
}

/* The script lies under the stage. With the markup beside it, the two take the whole width. */
static void divide_narrow(const struct view *view, struct layout *layout, struct pane main)
{
    const bool has_markup = view->shows_markup && !view->panel.has_focus;

    place_stages(view, layout, &main,
                 view->shows_markup ? SHARE_OF_STAGE_OVER_BOTH : SHARE_OF_STAGE_OVER_SCRIPT);
    if (has_markup) {
        main.width = layout->page.width;
        layout->panel.height = layout->stage.height;
    }
    layout->banner = pane_cut_top(&main, banner_height(view, main.width));
    if (has_markup) {
        const enum share share = view->is_tutorial ? SHARE_OF_MARKUP_IN_LESSON : SHARE_OF_MARKUP;
        layout->markup = pane_cut_right(&main, part_of(main.width, share));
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
    if (screen.width >= SCRIPT_BESIDE_FROM_WIDTH && !view->rival.is_on && !view->favours_script &&
        !view->favours_stage)
        divide_wide(view, &layout, screen);
    else
        divide_narrow(view, &layout, screen);
    return layout;
}

struct layout layout_to_measure(const struct view *view, struct grid *grid)
{
    return layout_of(view, (struct pane){grid, 0, 0, view->width, view->height});
}

#include "view/screen.h"

#include "staging/scenery.h"
#include "view/banner.h"
#include "view/bars.h"
#include "view/chart_pane.h"
#include "view/findings_page.h"
#include "view/help_page.h"
#include "view/layout.h"
#include "view/markup_pane.h"
#include "view/panel.h"
#include "view/script_pane.h"
#include "view/stage_pane.h"

static const struct set *set_of(const struct tableau *tableau)
{
    return staging_set(tableau->staging, tableau->last);
}

static void draw_comparison(const struct view *view, const struct layout *layout)
{
    const struct tableau *rival = &view->rival.tableau;
    const char *label = play_performance_label(view->play, view->options.performance);
    const char *rival_label = play_performance_label(view->play, view->rival.performance);
    const bool has_two = layout->rival_stage.width > 0;

    if (has_two)
        stage_pane_draw(view, layout->rival_stage,
                        (struct picture){rival, rival_label, &view->shown.after,
                                         .other_set = set_of(&view->shown)});
    else
        label = arena_printf(SCRATCH(layout->stage), "%s ≠ (%s)", label, rival_label);
    stage_pane_draw(view, layout->stage,
                    (struct picture){&view->shown, label, &rival->after, !has_two, set_of(rival)});
}

static void draw_stage(const struct view *view, const struct layout *layout)
{
    const struct goal *goal = view_goal(view);

    if (view->rival.is_on) {
        draw_comparison(view, layout);
    } else if (goal && goal->hint) {
        struct stage wanted = stage_new(view->play);
        stage_set(&wanted, goal->figures, goal->figure_count);
        stage_pane_draw(view, layout->stage,
                        (struct picture){&view->shown, "(goal)", &wanted, .has_ghosts = true});
        stage_free(&wanted);
    } else {
        stage_pane_draw(view, layout->stage, (struct picture){.tableau = &view->shown});
    }
}

static bool has_room(struct pane pane)
{
    return pane.width > 0 && pane.height > 0;
}

static void draw_stage_page(const struct view *view, const struct layout *layout)
{
    enum { SMALLEST_STAGE = 3 };

    if (min_int(layout->stage.width, layout->stage.height) >= SMALLEST_STAGE)
        draw_stage(view, layout);
    banner_draw(view, layout->banner);
    if (has_room(layout->script))
        script_pane_draw(view, layout->script);
    if (has_room(layout->markup))
        markup_pane_draw(view, layout->markup);
    if (has_room(layout->chart))
        chart_pane_draw(view, layout->chart);
    if (has_room(layout->panel))
        panel_draw(view, layout->panel);
}

void screen_draw(const struct view *view, struct grid *grid)
{
    grid_reset(grid, view->width, view->height);
    const struct layout layout = layout_of(view, pane_of(grid));

    title_bar_draw(view, layout.title);
    if (view->page == PAGE_STAGE)
        draw_stage_page(view, &layout);
    else if (view->page == PAGE_CHART)
        chart_pane_draw(view, layout.page);
    else if (view->page == PAGE_FINDINGS)
        findings_page_draw(view, layout.page);
    else
        help_page_draw(view, layout.page);
    timeline_draw(view, layout.timeline);
    key_bar_draw(view, layout.key_bar);
    message_draw(view, pane_within(pane_of(grid), 0, 0, grid->width, grid->height - 1));
}

int screen_last_row(const struct view *view)
{
    struct grid grid = {0};
    const struct pane page = layout_to_measure(view, &grid).page;
    int last = view->findings.all.count - 1;

    if (view->page == PAGE_CHART)
        last = chart_pane_last_top(view, page);
    else if (view->page == PAGE_HELP)
        last = help_page_last_top(view, page);
    grid_free(&grid);
    return max_int(0, last);
}

int screen_last_markup_row(const struct view *view)
{
    struct grid grid = {0};
    const struct pane pane = layout_to_measure(view, &grid).markup;
    const int last = has_room(pane) ? markup_pane_last_top(view, pane) : 0;

    grid_free(&grid);
    return last;
}

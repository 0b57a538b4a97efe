#include "view/chart_pane.h"

#include "view/colours.h"

enum { WIDEST_NAMES = 22 };

static int names_width(int width)
{
    return clamp_int(width / 5, 0, WIDEST_NAMES);
}

static int cursor_beat(const struct view *view)
{
    return view->page == PAGE_CHART ? view->chart.beat : view->beat;
}

static const struct scene *cursor_scene(const struct view *view)
{
    return &view->play->scenes.items[view->play->beats.items[cursor_beat(view)].scene];
}

static bool is_of_scene(const struct view *view)
{
    return view->page != PAGE_CHART || view->chart.is_zoomed;
}

struct scale chart_scale(const struct view *view, int width)
{
    const struct scene *scene = cursor_scene(view);
    const int columns = max_int(1, width - names_width(width) - 1);

    return is_of_scene(view) ? (struct scale){scene->first_beat, scene->beat_count, columns}
                             : (struct scale){0, view->play->beats.count, columns};
}

/* Each scene's number stands where it starts, as far as there is room. */
static void draw_axis(const struct view *view, struct pane pane, struct scale scale)
{
    const int cursor = scale_column(scale, cursor_beat(view));
    int free_from = 0;

    for (int i = 0; !is_of_scene(view) && i < view->play->scenes.count; i++) {
        const struct scene *scene = &view->play->scenes.items[i];
        const int x = scale_column(scale, scene->first_beat);
        const int end = x + text_width(scene->ref);
        if (x >= free_from && end <= pane.width && (cursor < x || cursor >= end))
            free_from = 1 + pane_text(pane, x, 0, scene->ref,
                                      pen_aimed(PEN_FAINT, TARGET_BEAT, scene->first_beat));
    }
    pane_put(pane, cursor, 0, U'▼', PEN(COLOUR_ACCENT, STYLE_BOLD));
}

static void draw_band(const struct view *view, struct pane row, struct scale scale, int who,
                      const uint8_t *cells)
{
    static const uint32_t signs[] = {
        [PRESENCE_ABSENT] = ' ',   [PRESENCE_ASSUMED] = U'·', [PRESENCE_READ] = U'╌',
        [PRESENCE_ENCODED] = U'─', [PRESENCE_DOUBTFUL] = '?', [PRESENCE_SPEAKING] = U'■'};
    const int cursor = scale_column(scale, cursor_beat(view));

    for (int x = 0; x < scale.columns; x++) {
        struct pen pen = pen_aimed(PEN(view->colours[who], 0), TARGET_BEAT, scale_beat(scale, x));
        uint32_t sign = signs[cells[x]];
        if (x == cursor && cells[x] != PRESENCE_SPEAKING)
            sign = cells[x] == PRESENCE_ABSENT ? U'│' : U'┼';
        if (x == cursor && cells[x] == PRESENCE_ABSENT)
            pen.colour = COLOUR_FAINT;
        pane_put(row, x, 0, sign, pen);
    }
}

/* The text at the cursor tells where Enter would go. */
static void draw_footer(const struct view *view, struct pane pane)
{
    const struct scene *scene = cursor_scene(view);
    const int x = pane_text(pane, 1, 0, scene->ref, PEN(COLOUR_ACCENT, STYLE_BOLD));

    pane_text(pane, x + 2, 0, view->play->beats.items[view->chart.beat].text, PEN_PLAIN);
}

/* Whoever is being followed heads the list. */
static struct indexes company_of(const struct view *view, struct arena *arena, struct scale scale)
{
    const struct indexes found =
        presence_charted(arena, view->shown.staging, scale.first_beat, scale.beat_count);
    int *company = arena_copy(arena, found.items, sizeof(int) * (size_t)found.count);

    if (view->chart.is_sorted)
        sort_by_size_of_part(view->play, company, found.count);
    for (int i = found.count - 1; i > 0; i--) {
        if (company[i] == view->filter.followed) {
            company[i] = company[i - 1];
            company[i - 1] = view->filter.followed;
        }
    }
    return (struct indexes){company, found.count};
}

void chart_pane_draw(const struct view *view, struct pane pane)
{
    const struct staging *staging = view->shown.staging;
    const struct scale scale = chart_scale(view, pane.width);
    const bool is_page = view->page == PAGE_CHART;
    struct indexes company = company_of(view, SCRATCH(pane), scale);
    const char *title = is_of_scene(view)
                            ? arena_printf(SCRATCH(pane), "Presence in %s", cursor_scene(view)->ref)
                            : "Presence";
    struct pane rule = pane_cut_heading(&pane, title, PEN_BOLD);

    if (is_page)
        draw_footer(view, pane_cut_bottom(&pane, 1));
    struct pane names = pane_cut_left(&pane, names_width(pane.width));
    draw_axis(view, pane_cut_top(&pane, 1), scale);
    names = pane_within(names, 1, 1, names.width - 2, names.height);

    const int top = is_page ? clamp_int(view->row, 0, company.count - pane.height) : 0;
    const int shown = min_int(company.count - top, pane.height);
    pane_text_right(&rule, " ■ speaks; silent: ─ encoded ╌ text · assumed ? doubt ", PEN_FAINT);
    if (shown < company.count)
        pane_text_right(
            &rule,
            arena_printf(SCRATCH(pane), " %d-%d of %d ", top + 1, top + shown, company.count),
            PEN_FAINT);

    company = (struct indexes){company.items + top, shown};
    const uint8_t *cells = presence_chart(SCRATCH(pane), staging, scale, company);
    for (int y = 0; y < shown; y++) {
        const int who = company.items[y];
        pane_text(names, 0, y, view->play->cast.items[who].name, view_pen(view, who));
        draw_band(view, pane_row(pane, y), scale, who, cells + (size_t)y * (size_t)scale.columns);
    }
}

int chart_pane_last_top(const struct view *view, struct pane pane)
{
    enum { FRAME_ROWS = 3 }; /* the heading, the axis and the footer */
    const struct scale scale = chart_scale(view, pane.width);
    const struct indexes company =
        presence_charted(SCRATCH(pane), view->shown.staging, scale.first_beat, scale.beat_count);

    return max_int(0, company.count - (pane.height - FRAME_ROWS));
}

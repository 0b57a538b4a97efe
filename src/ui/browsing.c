#include "ui/browsing.h"

#include <limits.h>
#include <string.h>

#include "ui/dispatch.h"
#include "ui/furnishing.h"
#include "ui/modes.h"
#include "ui/prompt.h"
#include "ui/recording.h"
#include "ui/seeking.h"
#include "view/chart_pane.h"
#include "view/help_page.h"
#include "view/layout.h"
#include "view/lists.h"
#include "view/screen.h"
#include "view/travel.h"

enum { MARKUP_ROWS_PER_KEY = 2 };

/* Stepping by hand takes over from playing. */
static void take_step(struct session *session, bool (*stepper)(struct view *, int), int step)
{
    struct view *view = &session->view;

    view->is_playing = false;
    if (!stepper(view, step))
        view_say(view, COLOUR_PLAIN, "This is the %s.", step > 0 ? "end" : "start");
}

/* After the last direction there may be text; one more step goes to the very end. */
void browse_stop(struct session *session, int step)
{
    struct view *view = &session->view;
    const int edge = step > 0 ? view->play->beats.count - 1 : 0;

    view->is_playing = false;
    if (travel_by_stop(view, step))
        return;
    if (filter_is_on(&view->filter))
        view_say(view, COLOUR_PLAIN, "The filter keeps nothing %s this. Esc clears it.",
                 step > 0 ? "after" : "before");
    else if (view->beat == edge || !view_shows_beat(view, edge))
        take_step(session, travel_by_text, step);
    else
        view_go(view, edge);
}

void browse_text(struct session *session, int step)
{
    take_step(session, travel_by_text, step);
}

void browse_line(struct session *session, int step)
{
    take_step(session, travel_by_line, step);
}

void browse_word(struct session *session, int step)
{
    take_step(session, travel_by_word, step);
}

void browse_page(struct session *session, int step)
{
    take_step(session, travel_by_page, step);
}

void browse_scene(struct session *session, int step)
{
    struct view *view = &session->view;
    const struct play *play = view->play;

    if (view->page == PAGE_CHART) {
        const int scene = play->beats.items[view->chart.beat].scene + step;
        view->chart.beat =
            play->scenes.items[clamp_int(scene, 0, play->scenes.count - 1)].first_beat;
    } else if (!travel_by_scene(view, step)) {
        view_say(view, COLOUR_PLAIN, "This is the %s scene. %s steps by entrances and exits.",
                 step > 0 ? "last" : "first", step > 0 ? "}" : "{");
    }
}

void browse_entrance(struct session *session, int step)
{
    struct view *view = &session->view;

    view->is_playing = false;
    if (!travel_by_entrance(view, step))
        view_say(view, COLOUR_PLAIN, "Nobody comes or goes %s this.",
                 step > 0 ? "after" : "before");
}

void browse_end(struct session *session, int step)
{
    struct view *view = &session->view;
    const int beat = step > 0 ? view->play->beats.count - 1 : 0;

    if (view->page == PAGE_CHART)
        view->chart.beat = beat;
    else if (view->page != PAGE_STAGE || view->panel.has_focus)
        browse_row(session, step * (INT_MAX / 2));
    else
        view_go(view, beat);
}

void browse_difference(struct session *session, int step)
{
    struct view *view = &session->view;

    if (!travel_by_difference(view, step))
        view_say(view, COLOUR_PLAIN, "No difference %s this; %d in all.",
                 step > 0 ? "after" : "before", view->rival.differences.all.count);
}

void browse_match(struct session *session, int step)
{
    struct view *view = &session->view;
    const struct moment from = {view->beat, view->offset};

    if (!view->search.length)
        view_say(view, COLOUR_PLAIN, "Press / to search first.");
    else if (!travel_by_match(view, step))
        view_say(view, COLOUR_WARNING, "No speech or direction has that.");
    else if (moments_compare((struct moment){view->beat, view->offset}, from) * step <= 0)
        view_say(view, COLOUR_PLAIN, "The search went round the %s.", step > 0 ? "end" : "start");
}

static void search_for(struct session *session, const char *line)
{
    if (*line) {
        buffer_clear(&session->view.search);
        text_fold(&session->view.search, line, strlen(line));
    }
    browse_match(session, 1);
}

void browse_search(struct session *session)
{
    prompt_open(session, "/", search_for);
}

static void run_line(struct session *session, const char *line)
{
    if (!dispatch_line(session, line))
        seek_place(session, line + strspn(line, " "));
}

void browse_type_command(struct session *session)
{
    prompt_open(session, ":", run_line);
}

void browse_row(struct session *session, int rows)
{
    struct view *view = &session->view;
    struct arena scratch = {0};

    if (view->page != PAGE_STAGE) {
        const int last = screen_last_row(view);
        view->row = clamp_int(min_int(view->row, last) + rows, 0, last);
    } else {
        const int last = list_of(&scratch, view, view->panel.section).items.count - 1;
        view->panel.row = clamp_int(min_int(view->panel.row, last) + rows, 0, last);
    }
    arena_free(&scratch);
}

void browse_topic(struct session *session, int step)
{
    struct view *view = &session->view;
    struct grid grid = {0};

    view->row = help_page_next_topic(view, layout_to_measure(view, &grid).page, step);
    grid_free(&grid);
}

/* By a column or by a beat, whichever is the further. */
void browse_chart(struct session *session, int step)
{
    struct view *view = &session->view;
    const struct scale scale = chart_scale(view, view->width);
    const int beat = scale_beat(scale, max_int(0, scale_column(scale, view->chart.beat) + step));
    const int next =
        step > 0 ? max_int(beat, view->chart.beat + 1) : min_int(beat, view->chart.beat - 1);

    view->chart.beat = clamp_int(next, 0, view->play->beats.count - 1);
}

void browse_scroll_markup(struct session *session, int step)
{
    struct view *view = &session->view;

    view->markup_scroll = clamp_int(view->markup_scroll + step * MARKUP_ROWS_PER_KEY, 0,
                                    screen_last_markup_row(view));
}

static void go_to_finding(struct view *view, int row)
{
    const struct finding *finding = &view->findings.all.items[row];

    if (finding->performance != NONE)
        view_choose_performance(view, finding->performance);
    view_go(view, finding->beat);
    view->page = PAGE_STAGE;
    view->panel.has_focus = false;
    view->shows_markup = true;
    view_say(view, COLOUR_WARNING, "Line %d: %s", finding->span.line, finding->message);
}

void browse_enter(struct session *session)
{
    struct view *view = &session->view;
    struct arena scratch = {0};

    if (view->page == PAGE_CHART) {
        browse_choose(session, pen_aimed(PEN_PLAIN, TARGET_BEAT, view->chart.beat));
    } else if (view->page == PAGE_FINDINGS && view->row < view->findings.all.count) {
        go_to_finding(view, view->row);
    } else if (view->page != PAGE_STAGE) {
        view->page = PAGE_STAGE;
    } else {
        const struct list list = list_of(&scratch, view, view->panel.section);
        /* Several types can be ticked in a row; any other choice hands the keys back. */
        view->panel.has_focus = view->panel.section == SECTION_TYPES;
        if (list.items.count)
            browse_choose(session,
                          list.items.items[min_int(view->panel.row, list.items.count - 1)].pen);
    }
    arena_free(&scratch);
}

/* A hint that stands for several keys cannot be clicked like one. */
static void click_action(struct session *session, const struct user_action *action)
{
    if (text_equal(action->keys, "0-9"))
        mode_focus_section(session, SECTION_PERFORMANCES);
    else if (action->run != record_walk)
        dispatch_action(session, action);
}

void browse_choose(struct session *session, struct pen pen)
{
    struct view *view = &session->view;

    switch ((enum target)pen.target) {
    case TARGET_BEAT:
        view->page = PAGE_STAGE;
        view_go(view, pen.index);
        break;
    case TARGET_SCENE:
        view_go(view, view_opening(view, pen.index));
        break;
    case TARGET_CHARACTER:
        if (view->recording.is_on)
            record_take_up(session, pen.index);
        else
            mode_set_followed(session, pen.index == view->filter.followed ? NONE : pen.index);
        break;
    case TARGET_PERFORMANCE:
        mode_set_performance(session, pen.index);
        break;
    case TARGET_TYPE:
        filter_toggle_type(&view->filter, view->census.types.items[pen.index].type);
        view_restage(view);
        break;
    case TARGET_SECTION:
        mode_focus_section(session, (enum section)pen.index);
        break;
    case TARGET_AREA:
    case TARGET_WING:
        if (view->recording.is_on)
            record_at(session, (enum area)pen.index, pen.target == TARGET_WING);
        break;
    case TARGET_PIECE:
        furnish_click(session, pen.index);
        break;
    case TARGET_ACTION:
        click_action(session, &view->actions[pen.index]);
        break;
    case TARGET_REMARK:
        seek_open_remark(session, pen.index);
        break;
    case TARGET_ROW:
        go_to_finding(view, pen.index);
        break;
    case TARGET_NONE:
        break;
    }
}

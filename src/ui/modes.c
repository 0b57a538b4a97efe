#include "ui/modes.h"

#include "ui/recording.h"
#include "view/help_page.h"
#include "view/layout.h"
#include "view/lists.h"

void mode_play(struct session *session)
{
    session->view.is_playing = !session->view.is_playing;
    session->dwell = 0;
}

void mode_speed(struct session *session, int step)
{
    struct view *view = &session->view;

    view->speed = clamp_int(view->speed + step, 0, SPEED_COUNT - 1);
    if (step > 0)
        session->dwell /= 2;
    if (!view->is_playing)
        view_say(view, COLOUR_PLAIN, "Speed %s. Press p to play.", view_speed_name(view));
}

void mode_flip(struct session *session)
{
    session->view.is_flipped = !session->view.is_flipped;
}

void mode_markup_only(struct session *session)
{
    struct view *view = &session->view;

    view->options.markup_only = !view->options.markup_only;
    view_restage(view);
    if (view->options.markup_only && !view->shown.staging->movements.count)
        view_say(view, COLOUR_PLAIN,
                 "The markup alone moves nobody here. Press i to read the words again.");
}

void mode_markup(struct session *session)
{
    session->view.shows_markup = !session->view.shows_markup;
}

void mode_page(struct session *session, int page)
{
    struct view *view = &session->view;
    const enum mode mode = view_mode(view);

    view->page = view->page == (enum page)page ? PAGE_STAGE : (enum page)page;
    view->is_playing = false;
    view->row = 0;
    view->chart.beat = view->beat;
    if (view->page == PAGE_FINDINGS) {
        findings_free(&view->findings);
        view->findings = findings_of(view->book, view->rules);
    } else if (view->page == PAGE_HELP) {
        struct grid grid = {0};
        view->row = help_page_topic_of(view, layout_to_measure(view, &grid).page, mode);
        grid_free(&grid);
    }
}

void mode_zoom(struct session *session)
{
    struct view *view = &session->view;
    bool *is_zoomed = view->page == PAGE_CHART ? &view->chart.is_zoomed : &view->favours_script;

    *is_zoomed = !*is_zoomed;
    view->row = 0;
}

void mode_large_stage(struct session *session)
{
    struct view *view = &session->view;

    view->favours_stage = view->favours_script || !view->favours_stage;
    view->favours_script = false;
}

void mode_sort(struct session *session)
{
    session->view.chart.is_sorted = !session->view.chart.is_sorted;
    session->view.row = 0;
}

void mode_back(struct session *session)
{
    struct view *view = &session->view;

    if (view->page != PAGE_STAGE) {
        view->page = PAGE_STAGE;
    } else if (view->panel.has_focus) {
        view->panel.has_focus = false;
    } else if (view->is_playing) {
        view->is_playing = false;
    } else if (view->marking.is_on) {
        view->marking.is_on = false;
    } else if (view->recording.is_on) {
        record_back(session);
    } else if (view->rival.is_on) {
        mode_compare(session);
    } else if (view->settling.is_on) {
        view->settling.is_on = false;
    } else if (view->search.length) {
        buffer_clear(&view->search);
    } else if (filter_is_on(&view->filter)) {
        buffer_clear(&view->filter.types);
        mode_set_followed(session, NONE);
    } else if (!view->is_tutorial) {
        view->shows_markup = false;
    }
}

void mode_focus_section(struct session *session, enum section section)
{
    static const char *const advice[SECTION_COUNT] = {
        [SECTION_ON_STAGE] =
            "Enter follows a character. n: they are not on stage here; y: they are.",
        [SECTION_CAST] = "Enter follows a character. y: they are on stage here; n: they are not.",
        [SECTION_TYPES] = "Enter ticks a type; stepping then stops only at those.",
    };
    struct view *view = &session->view;
    struct arena scratch = {0};

    view->panel.has_focus = true;
    view->panel.section = section;
    view->panel.row = list_of(&scratch, view, section).current;
    if (advice[section] && !view->recording.is_on)
        view_say(view, COLOUR_PLAIN, "%s", advice[section]);
    arena_free(&scratch);
}

void mode_panel(struct session *session, int step)
{
    struct view *view = &session->view;
    const int outside = step > 0 ? NONE : SECTION_COUNT;
    const int section = (view->panel.has_focus ? (int)view->panel.section : outside) + step;

    view->panel.has_focus = false;
    if (section >= 0 && section < SECTION_COUNT)
        mode_focus_section(session, (enum section)section);
}

void mode_set_followed(struct session *session, int who)
{
    session->view.filter.followed = who;
    view_restage(&session->view);
}

void mode_set_performance(struct session *session, int performance)
{
    struct view *view = &session->view;

    view_choose_performance(view, performance);
    if (performance != AS_WRITTEN &&
        !performance_has_markup(&view->play->performances.items[performance]) &&
        !view->recording.is_on)
        view_say(view, COLOUR_PLAIN,
                 "This performance has no moves of its own, so it is staged as written.");
}

static bool is_performance_key(struct session *session)
{
    struct view *view = &session->view;
    const int count = view->play->performances.count;

    if (session->key_position <= count)
        return true;
    if (count)
        view_say(view, COLOUR_PLAIN, "The performances are 0 to %d.", count);
    else
        view_say(view, COLOUR_PLAIN, "This play lists no performances. Press b to block one.");
    return false;
}

void mode_performance(struct session *session)
{
    if (is_performance_key(session))
        mode_set_performance(session, session->key_position - 1);
}

static void compare_with(struct view *view, int performance)
{
    view->rival.is_on = true;
    view->rival.performance = performance;
    view_restage(view);
    view_say(view, COLOUR_PLAIN, "%s against %s: %d difference%s.",
             play_performance_label(view->play, view->options.performance),
             play_performance_label(view->play, performance), view->rival.differences.all.count,
             view->rival.differences.all.count == 1 ? "" : "s");
}

void mode_rival(struct session *session)
{
    const int performance = session->key_position - 1;

    if (performance == session->view.options.performance)
        mode_swap(session);
    else if (is_performance_key(session))
        compare_with(&session->view, performance);
}

/* The next performance that has moves of its own; else the text, or the first there is. */
static int likely_rival(const struct view *view)
{
    const int count = view->play->performances.count;
    const int chosen = view->options.performance;

    for (int i = 1; i <= count; i++) {
        const int other = (chosen + i) % count;
        if (other != chosen && view->play->performances.items[other].move_count)
            return other;
    }
    return chosen == AS_WRITTEN ? 0 : AS_WRITTEN;
}

void mode_compare(struct session *session)
{
    struct view *view = &session->view;

    if (view->rival.is_on) {
        view->rival.is_on = false;
        view_restage(view);
    } else if (view->play->performances.count) {
        compare_with(view, likely_rival(view));
    } else {
        view_say(view, COLOUR_PLAIN,
                 "There is no performance to compare with. Press b to block one.");
    }
}

void mode_swap(struct session *session)
{
    view_choose_performance(&session->view, session->view.rival.performance);
}

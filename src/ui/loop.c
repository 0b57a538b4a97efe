#include "ui/loop.h"

#include <signal.h>
#include <time.h>

#include "ui/editor.h"
#include "ui/filing.h"
#include "ui/prompt.h"
#include "ui/signals.h"
#include "ui/terminal.h"
#include "ui/watcher.h"
#include "view/screen.h"

enum { LONGEST_WAIT_COUNTED = 60 * 1000 };

static int64_t milliseconds_now(void)
{
    struct timespec now;

    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

static struct pen pen_under(const struct grid *grid, const struct event *event)
{
    const struct cell *cell = grid_cell(grid, event->x, event->y);

    return cell ? cell->pen : PEN_PLAIN;
}

static void edit(struct session *session)
{
    const struct span span = file_edit_span(&session->view);
    const char *path = session->view.play->sources.items[span.source].path;
    struct error error = {0};

    session->request = REQUEST_NONE;
    terminal_restore();
    if (editor_run(path, span.line, &error))
        file_notice_change(session);
    else
        session_complain(session, &error);
}

/* All that is waiting is done before the next frame, so that a held key never lags. */
static void take_events(struct session *session, struct grid *grid)
{
    struct event event;

    while (!session->request && terminal_next_event(&event)) {
        terminal_size(&session->view.width, &session->view.height);
        if (event.kind == EVENT_KEY) {
            session_key(session, event.key);
        } else if (event.kind != EVENT_RESIZE) {
            screen_draw(&session->view, grid); /* an earlier event may have outdated its targets */
            if (event.kind == EVENT_CLICK)
                session_click(session, pen_under(grid, &event));
            else
                session_wheel(session, pen_under(grid, &event), event.step);
        }
    }
}

/* With unsaved edits, the first Ctrl-C asks. A second leaves them to be recovered. */
static bool is_told_to_end(struct session *session)
{
    if (signals_caught() == SIGINT && session->view.is_modified && !prompt_is_asking(session)) {
        signals_forgive_interrupt();
        file_leave(session, REQUEST_QUIT);
    }
    return signals_caught();
}

static void wait_for_something(struct session *session, const struct watcher *watcher)
{
    const int delay = session_delay(session);
    const int64_t start = milliseconds_now();

    signals_wait(watcher->fd, delay == NONE ? watcher_delay(watcher) : delay);
    const int64_t waited = milliseconds_now() - start;
    session_pass_time(session, waited < LONGEST_WAIT_COUNTED ? (int)waited : LONGEST_WAIT_COUNTED);
}

bool loop_view(struct session *session, struct charset charset)
{
    struct watcher watcher = {0};
    struct grid grid = {0};

    file_offer_recovery(session);
    while (!session->request && !is_told_to_end(session)) {
        watcher_watch(&watcher, session->view.play);
        terminal_size(&session->view.width, &session->view.height);
        screen_draw(&session->view, &grid);
        terminal_paint(&grid, charset);

        wait_for_something(session, &watcher);
        take_events(session, &grid);
        if (session->request == REQUEST_EDITOR)
            edit(session);
        if (!session->request && watcher_has_news(&watcher))
            file_notice_change(session);
    }
    watcher_close(&watcher);
    grid_free(&grid);
    return session->request == REQUEST_OTHER_PLAY;
}

enum verdict { UNDECIDED, CHOSEN, DECLINED };

static enum verdict pick_by_key(struct picker *picker, const char *key, int page)
{
    const int all = picker->match_count;
    const struct {
        const char *key;
        int rows;
    } moves[] = {{"↓", 1},        {"↑", -1},    {"PgDn", page},
                 {"PgUp", -page}, {"End", all}, {"Home", -all}};

    for (int i = 0; i < LENGTH(moves); i++)
        if (text_equal(key, moves[i].key))
            picker->row += moves[i].rows;
    if (text_equal(key, "Enter") && all)
        return CHOSEN;
    if (text_equal(key, "Esc") && !picker->query.length)
        return DECLINED;
    if (prompt_edit_line(&picker->query, text_equal(key, "Esc") ? "Ctrl-U" : key))
        picker_search(picker);
    return UNDECIDED;
}

static enum verdict pick(struct picker *picker, const struct event *event, const struct grid *grid)
{
    const struct pen under = pen_under(grid, event);
    enum verdict verdict = UNDECIDED;

    buffer_clear(&picker->trouble);
    if (event->kind == EVENT_KEY) {
        verdict = pick_by_key(picker, event->key, grid->height / 2);
    } else if (event->kind == EVENT_CLICK && under.target == TARGET_ROW &&
               under.index < picker->match_count) {
        picker->row = under.index;
        verdict = CHOSEN;
    }
    picker->row = clamp_int(picker->row + event->step, 0, picker->match_count - 1);
    return verdict;
}

const struct catalogue_entry *loop_pick(struct picker *picker, struct charset charset)
{
    enum verdict verdict = UNDECIDED;
    struct grid grid = {0};
    struct event event;

    while (verdict == UNDECIDED && !signals_caught()) {
        int width = 0;
        int height = 0;
        terminal_size(&width, &height);
        picker_draw(picker, &grid, width, height);
        terminal_paint(&grid, charset);

        signals_wait(NONE, NONE);
        while (verdict == UNDECIDED && terminal_next_event(&event))
            verdict = pick(picker, &event, &grid);
    }
    grid_free(&grid);
    return verdict == CHOSEN ? &picker->catalogue->entries.items[picker->matches[picker->row]]
                             : NULL;
}

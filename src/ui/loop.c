#include "ui/loop.h"

#include <signal.h>
#include <time.h>

#include "ui/editor.h"
#include "ui/filing.h"
#include "ui/paste.h"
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

static void edit(struct session *session, struct keyboard *keyboard)
{
    const struct span span = file_edit_span(&session->view);
    const char *path = session->view.play->sources.items[span.source].path;
    struct error error = {0};

    session->request = REQUEST_NONE;
    keyboard_free(keyboard); /* what was typed ahead was meant for the editor */
    terminal_restore();
    if (editor_run(path, span.line, &error))
        file_notice_change(session);
    else
        view_complain(&session->view, &error);
}

/* All that is waiting is done before the next frame, so that a held key never lags. */
static void take_events(struct session *session, struct keyboard *keyboard, struct grid *grid)
{
    struct event event;

    while (!session->request && keyboard_next_event(keyboard, &event)) {
        terminal_size(&session->view.width, &session->view.height);
        if (event.kind == EVENT_KEY && event.text &&
            paste_is_likely(event.text, prompt_takes_text(session), session->view.actions))
            keyboard_take_as_paste(keyboard, &event);
        if (event.kind == EVENT_PASTE) {
            session_paste(session, event.text);
        } else if (event.kind == EVENT_KEY) {
            session_key(session, event.key);
        } else if (event.kind != EVENT_RESIZE) {
            screen_draw(&session->view, grid); /* an earlier event may have outdated its targets */
            if (event.kind == EVENT_CLICK)
                session_click(session, grid_pen(grid, event.x, event.y));
            else
                session_wheel(session, grid_pen(grid, event.x, event.y), event.step);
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

bool loop_view(struct session *session, struct keyboard *keyboard, struct charset charset)
{
    struct watcher watcher = {0};
    struct grid grid = {0};

    file_make_offers(session);
    while (!session->request && !is_told_to_end(session)) {
        watcher_watch(&watcher, session->view.play);
        terminal_size(&session->view.width, &session->view.height);
        screen_draw(&session->view, &grid);
        terminal_paint(&grid, charset);

        if (!keyboard_is_ahead(keyboard))
            wait_for_something(session, &watcher);
        take_events(session, keyboard, &grid);
        if (session->request == REQUEST_EDITOR)
            edit(session, keyboard);
        if (!session->request && watcher_has_news(&watcher))
            file_notice_change(session);
    }
    watcher_close(&watcher);
    grid_free(&grid);
    return session->request == REQUEST_OTHER_PLAY;
}

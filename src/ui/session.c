#include "ui/session.h"

#include "staging/abridge.h"
#include "ui/actions.h"
#include "ui/browsing.h"
#include "ui/dispatch.h"
#include "ui/modes.h"
#include "ui/paste.h"
#include "ui/prompt.h"
#include "view/trail.h"
#include "view/travel.h"

/* In milliseconds, at normal speed. */
enum {
    FRAME = 25,
    WALK = 600,
    SHORTEST_DWELL = 700,
    LONGEST_DWELL = 7000,
    DWELL_PER_COLUMN = 30,
    HELD_KEY_GAP = 100,
};

void session_init(struct session *session, struct book *book, struct staging_options options)
{
    session->draft = draft_new(book);
    session->arguments = "";
    session->rest = HELD_KEY_GAP;
    session->view.actions = actions;
    view_init(&session->view, book, options);
}

void session_free(struct session *session)
{
    view_free(&session->view);
    draft_free(session->draft);
    buffer_free(&session->last_line);
    buffer_free(&session->held_line);
    buffer_free(&session->save_path);
}

/* A message lasts until the next key, or until the question that it explains is answered. */
static void attend(struct session *session)
{
    draft_begin_command(session->draft);
    session->view.walk = WALK_DONE;
    if (!prompt_is_asking(session))
        buffer_clear(&session->view.message.text);
}

static bool is_walking_marker(const struct view *view)
{
    return view->recording.is_on && view->recording.marker.has_moved;
}

/* A held key starts no walk, so that it shows one finished picture after another. */
void session_key(struct session *session, const char *key)
{
    struct view *view = &session->view;
    const bool was_walking_marker = is_walking_marker(view);

    attend(session);
    if (view->prompt)
        prompt_key(session, key);
    else
        dispatch_key(session, key);
    if (was_walking_marker && !is_walking_marker(view) && !view->message.text.length)
        view_say(view, COLOUR_WARNING, "That walk was not recorded. Enter records one.");
    if (session->rest < HELD_KEY_GAP)
        view->walk = WALK_DONE;
    session->rest = 0;
}

void session_paste(struct session *session, const char *text)
{
    attend(session);
    if (prompt_takes_text(session))
        paste_into_line(&session->view.typed, text);
    else if (!session->view.prompt)
        view_say(&session->view, COLOUR_PLAIN,
                 "Pasted text is ignored here. Type :note or / first, and paste again.");
}

void session_click(struct session *session, struct pen under)
{
    if (session->view.prompt)
        return;
    attend(session);
    browse_choose(session, under);
}

void session_wheel(struct session *session, struct pen under, int step)
{
    const struct view *view = &session->view;
    const enum section section = (enum section)(under.region - REGION_PANEL);

    if (view->prompt)
        return;
    attend(session);
    if (under.region >= REGION_PANEL && (!view->panel.has_focus || view->panel.section != section))
        mode_focus_section(session, section);
    if (under.region == REGION_MARKUP)
        browse_scroll_markup(session, step);
    else if (view->page != PAGE_STAGE || under.region >= REGION_PANEL)
        browse_row(session, step);
    else
        browse_text(session, step);
}

/* Each step of speed doubles it. */
static int at_speed(const struct view *view, int milliseconds)
{
    return view->is_playing ? (milliseconds << NORMAL_SPEED) >> view->speed : milliseconds;
}

int session_delay(const struct session *session)
{
    if (session->view.walk < WALK_DONE)
        return FRAME;
    return session->view.is_playing ? max_int(0, session->dwell) : NONE;
}

static void play_on(struct session *session)
{
    struct view *view = &session->view;

    do
        view->is_playing =
            filter_is_on(&view->filter) ? travel_by_stop(view, 1) : travel_by_text(view, 1);
    while (view->is_playing && staging_skips(view->shown.staging, view->beat));
    const bool is_cut = view->shown.staging->beats[view->beat].is_cut;
    const int columns = is_cut ? 0 : text_width(view_beat(view)->text + view->offset);
    const int reading = DWELL_PER_COLUMN * min_int(columns, LONGEST_DWELL / DWELL_PER_COLUMN);
    session->dwell = at_speed(view, SHORTEST_DWELL + reading);
}

void session_pass_time(struct session *session, int milliseconds)
{
    struct view *view = &session->view;

    session->rest = min_int(HELD_KEY_GAP, session->rest + milliseconds);
    if (view->walk < WALK_DONE) {
        const int walked = WALK_DONE * milliseconds / at_speed(view, WALK);
        view->walk = min_int(WALK_DONE, view->walk + walked);
    } else if (view->is_playing) {
        session->dwell -= milliseconds;
        if (session->dwell <= 0)
            play_on(session);
    }
}

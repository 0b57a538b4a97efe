#include "ui/recording.h"

#include "staging/cue.h"
#include "staging/presence.h"
#include "ui/change.h"
#include "ui/prompt.h"

bool record_add_performance(struct session *session, const char *label, int model)
{
    struct change change = change_begin(session);

    return change_end(session, &change,
                      draft_add_performance(session->draft, label, model, &change.performance,
                                            &change.at, &change.error));
}

static void take_performance(struct session *session, const char *line)
{
    int named = AS_WRITTEN;

    if (play_choose_performance(session->view.play, line, &named))
        view_choose_performance(&session->view, named);
    else if (*line)
        record_add_performance(session, line, AS_WRITTEN);
    if (session->view.options.performance != AS_WRITTEN)
        session->with_performance(session);
}

/* Blocking belongs to a performance; "As written" is the text itself. */
bool record_has_performance(struct session *session, void (*then)(struct session *session))
{
    struct view *view = &session->view;

    if (view->options.performance != AS_WRITTEN)
        return true;
    view_say(view, COLOUR_PLAIN, "Blocking goes into a performance. Type %s.",
             view->play->performances.count ? "its number, or a label for a new one"
                                            : "a label for a new one");
    session->with_performance = then;
    prompt_open(session, "Performance: ", take_performance);
    return false;
}

void record_take_up(struct session *session, int who)
{
    struct view *view = &session->view;

    view->recording.who = who;
    if (view->recording.first_pick == NONE)
        view->recording.first_pick = who;
    view_place_marker(view);
}

/* The cast by need, but with those on stage going round from the first that was picked here. */
static int in_picking_order(const struct view *view, const int *by_need, int place)
{
    const int on_stage = view->shown.after.count;
    int first = 0;

    for (int i = 0; i < on_stage; i++)
        first = by_need[i] == view->recording.first_pick ? i : first;
    return by_need[place < on_stage ? (first + place) % on_stage : place];
}

/* From someone whom the play has taken off since they were picked, it starts again on stage. */
void record_pick(struct session *session, int step)
{
    struct view *view = &session->view;
    const int count = view->play->cast.count;
    const int who = view->recording.who;
    struct arena scratch = {0};
    const int *by_need = presence_by_need(&scratch, view->shown.staging, view->beat).items;
    const bool goes_on = who != NONE && (view->recording.first_pick != NONE || who == by_need[0] ||
                                         stage_figure(&view->shown.after, who));
    int next = 0;

    if (view->recording.first_pick == NONE)
        view->recording.first_pick = goes_on ? who : by_need[0];
    for (int i = 0; goes_on && i < count; i++)
        if (in_picking_order(view, by_need, i) == who)
            next = (i + step + count) % count;
    record_take_up(session, in_picking_order(view, by_need, next));
    arena_free(&scratch);
}

/* Whoever moves here, else whoever speaks. */
static int likely_mover(const struct view *view)
{
    const struct indexes speakers = play_speakers(view->play, view_beat(view));

    for (int i = 0; i < view->shown.movement_count; i++)
        if (view->shown.movements[i].basis < BASIS_SPEECH)
            return view->shown.movements[i].who;
    return speakers.count ? speakers.items[0] : NONE;
}

void record_toggle(struct session *session)
{
    struct view *view = &session->view;

    if (view->recording.is_on) {
        view->recording.is_on = false;
    } else if (!view->play->cast.count) {
        view_say(view, COLOUR_ERROR, "This play has no characters to block.");
    } else if (record_has_performance(session, record_toggle)) {
        view->is_playing = false;
        view->recording.is_on = true;
        view->recording.who = likely_mover(view);
        view->recording.first_pick = NONE;
        record_pick(session, 0);
    }
}

void record_back(struct session *session)
{
    if (session->view.recording.marker.has_moved)
        view_place_marker(&session->view);
    else
        session->view.recording.is_on = false;
}

void record_walk(struct session *session)
{
    static const struct {
        int rows, columns;
    } arrows[] = {{0, -1}, {-1, 0}, {1, 0}, {0, 1}}; /* in the order of the action's keys */
    const int sign = session->view.is_flipped ? -1 : 1;

    marker_step(&session->view.recording.marker, sign * arrows[session->key_position].rows,
                sign * arrows[session->key_position].columns);
}

void record_waypoint(struct session *session)
{
    if (!marker_add_waypoint(&session->view.recording.marker))
        view_say(&session->view, COLOUR_WARNING,
                 "A route passes through up to %d areas on stage; :block takes any number.",
                 MARKER_WAYPOINTS);
}

void record_confirm(struct session *session, const char *what, int beat)
{
    struct view *view = &session->view;

    if (view_is_warning(view))
        return;
    view_say(view, COLOUR_GOOD, "Recorded %s. Cue: ", what);
    cue_describe(&view->message.text, view->shown.staging, beat);
}

/* The draft leaves the view at the move, or on the line just after it. */
static const struct movement *latest_movement(const struct view *view, const char *id)
{
    const struct staging *staging = view->shown.staging;
    const struct staged_beat *here = &staging->beats[view->beat];

    for (int i = here->first_movement + here->movement_count - 1; i >= 0; i--)
        if (text_equal(view->play->cast.items[staging->movements.items[i].who].id, id))
            return &staging->movements.items[i];
    return NULL;
}

bool record_blocking(struct session *session, struct blocking blocking)
{
    struct view *view = &session->view;
    struct change change = change_begin(session);
    struct buffer words = {0};

    blocking.performance = change.performance;
    buffer_add_string(&words, view->play->cast.items[blocking.who].id);
    const bool is_done = change_end(
        session, &change, draft_block(session->draft, blocking, &change.at, &change.error));
    const struct movement *movement = is_done ? latest_movement(view, words.data) : NULL;
    if (movement) {
        buffer_clear(&words);
        buffer_printf(&words, "that %s ", view->play->cast.items[movement->who].name);
        movement_describe(&words, view->play, movement);
        record_confirm(session, words.data, movement->beat);
        view->walk = 0;
    }
    buffer_free(&words);
    return is_done;
}

bool record_move(struct session *session, int who, enum move_type type, const char *where)
{
    return record_blocking(session, (struct blocking){.who = who, .type = type, .where = where});
}

void record_commit(struct session *session)
{
    const struct marker *marker = &session->view.recording.marker;
    struct buffer where = {0};
    const enum move_type type = marker_move(marker, &where);

    if (marker->has_moved)
        record_move(session, session->view.recording.who, type, where.data);
    else
        view_say(&session->view, COLOUR_PLAIN, "Walk the marker with the arrows first.");
    buffer_free(&where);
}

void record_at(struct session *session, enum area area, bool in_wing)
{
    session->view.recording.marker.area = area;
    session->view.recording.marker.in_wing = in_wing;
    session->view.recording.marker.has_moved = true;
    record_commit(session);
}

void record_unblock(struct session *session, int who)
{
    struct change change = change_begin(session);

    change_end(session, &change,
               draft_unblock(session->draft, change.performance, who, &change.at, &change.error));
}

void record_delete(struct session *session)
{
    record_unblock(session, session->view.recording.who);
}

void record_undo(struct session *session, int step)
{
    struct change change = change_begin(session);
    struct buffer what = {0};

    draft_describe_step(session->draft, step, &what);
    if (change_end(session, &change,
                   (step < 0 ? draft_undo : draft_redo)(session->draft, &change.performance,
                                                        &change.at, &change.error))) {
        struct notice *message = &session->view.message;
        if (!view_is_warning(&session->view))
            message->colour = COLOUR_GOOD;
        buffer_separate(&message->text, "\n");
        buffer_printf(&message->text, "%s %s.", step < 0 ? "Undid" : "Redid", buffer_string(&what));
    }
    buffer_free(&what);
}

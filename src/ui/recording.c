#include "ui/recording.h"

#include <stdlib.h>
#include <string.h>

#include "ui/actions.h"
#include "ui/change.h"
#include "ui/completion.h"
#include "ui/prompt.h"

/* Blocking belongs to a performance; "As written" is the text itself. */
static bool has_performance(struct session *session,
                            void (*take_line)(struct session *, const char *))
{
    struct view *view = &session->view;
    const int count = view->play->performances.count;

    if (view->options.performance != AS_WRITTEN)
        return true;
    view_say(view, COLOUR_PLAIN, "Blocking goes into a performance. Type %s.",
             count ? "its number, or a label for a new one" : "a label for a new one");
    prompt_open(session, "Performance: ", take_line);
    return false;
}

static bool add_performance(struct session *session, const char *label, int model)
{
    struct change change = change_begin(session);

    return change_end(session, &change,
                      draft_add_performance(session->draft, label, model, &change.performance,
                                            &change.at, &change.error));
}

static bool take_performance(struct session *session, const char *line)
{
    const struct play *play = session->view.play;
    const bool is_number = *line && !line[strspn(line, "0123456789")];
    const long number = is_number ? strtol(line, NULL, 10) : 1 + play_find_performance(play, line);

    if (number < 1 || number > play->performances.count)
        return *line && !text_equal(line, "0") && add_performance(session, line, AS_WRITTEN);
    view_choose_performance(&session->view, (int)number - 1);
    return true;
}

static void start_in_performance(struct session *session, const char *line)
{
    if (take_performance(session, line))
        record_toggle(session, 0);
}

static void rerun_in_performance(struct session *session, const char *line)
{
    if (take_performance(session, line))
        actions_run_line(session, buffer_string(&session->held_line));
}

/* A typed command waits while a performance is chosen for it. */
static bool may_edit(struct session *session)
{
    if (session->view.options.performance == AS_WRITTEN) {
        buffer_clear(&session->held_line);
        buffer_add_string(&session->held_line, buffer_string(&session->last_line));
    }
    return has_performance(session, rerun_in_performance);
}

static void add_to_order(int *order, int *count, bool *is_listed, int who)
{
    if (!is_listed[who])
        order[(*count)++] = who;
    is_listed[who] = true;
}

/* Those on stage; then those who are off, by how soon they are next needed; then the rest. */
static int *picking_order(struct arena *arena, const struct view *view)
{
    const struct play *play = view->play;
    const struct staging *staging = view->shown.staging;
    int *order = ARENA_NEW(arena, int, play->cast.count);
    bool *is_listed = ARENA_NEW(arena, bool, play->cast.count);
    int count = 0;

    for (int i = 0; i < view->shown.after.count; i++)
        add_to_order(order, &count, is_listed, view->shown.after.figures[i].who);
    for (int i = staging->beats[view->beat].first_movement; i < staging->movements.count; i++)
        add_to_order(order, &count, is_listed, staging->movements.items[i].who);
    for (int who = 0; who < play->cast.count; who++)
        add_to_order(order, &count, is_listed, who);
    return order;
}

void record_take_up(struct session *session, int who)
{
    struct view *view = &session->view;

    view->recording.who = who;
    view_place_marker(view);
}

void record_pick(struct session *session, int step)
{
    const struct view *view = &session->view;
    const int count = view->play->cast.count;
    struct arena scratch = {0};
    const int *order = picking_order(&scratch, view);
    int next = 0;

    for (int i = 0; i < count; i++)
        if (order[i] == view->recording.who)
            next = (i + step + count) % count;
    record_take_up(session, order[next]);
    arena_free(&scratch);
}

void record_toggle(struct session *session, int unused)
{
    struct view *view = &session->view;

    (void)unused;
    if (view->recording.is_on) {
        view->recording.is_on = false;
    } else if (!view->play->cast.count) {
        view_say(view, COLOUR_ERROR, "This play has no characters to block.");
    } else if (has_performance(session, start_in_performance)) {
        view->is_playing = false;
        view->recording.is_on = true;
        view->recording.who = view->shown.movement_count ? view->shown.movements[0].who : NONE;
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

void record_walk(struct session *session, int unused)
{
    static const struct {
        int rows, columns;
    } arrows[] = {{0, -1}, {-1, 0}, {1, 0}, {0, 1}}; /* in the order of the action's keys */
    const int sign = session->view.is_flipped ? -1 : 1;

    (void)unused;
    marker_step(&session->view.recording.marker, sign * arrows[session->key_position].rows,
                sign * arrows[session->key_position].columns);
}

void record_waypoint(struct session *session, int unused)
{
    (void)unused;
    if (!marker_add_waypoint(&session->view.recording.marker))
        view_say(&session->view, COLOUR_WARNING,
                 "A route passes through up to %d areas on stage; :block takes any number.",
                 MARKER_WAYPOINTS);
}

static void block(struct session *session, int who, enum move_type type, const char *where)
{
    struct change change = change_begin(session);
    const struct blocking blocking = {change.performance, who, type, where};

    if (change_end(session, &change,
                   draft_block(session->draft, blocking, &change.at, &change.error)))
        session->view.walk = 0;
}

void record_commit(struct session *session, int unused)
{
    struct buffer where = {0};
    const enum move_type type = marker_move(&session->view.recording.marker, &where);

    (void)unused;
    block(session, session->view.recording.who, type, where.data);
    buffer_free(&where);
}

void record_at(struct session *session, enum area area, bool in_wing)
{
    session->view.recording.marker.area = area;
    session->view.recording.marker.in_wing = in_wing;
    record_commit(session, 0);
}

static void unblock(struct session *session, int who)
{
    struct change change = change_begin(session);

    change_end(session, &change,
               draft_unblock(session->draft, change.performance, who, &change.at, &change.error));
}

void record_delete(struct session *session, int unused)
{
    (void)unused;
    unblock(session, session->view.recording.who);
}

void record_undo(struct session *session, int step)
{
    struct change change = change_begin(session);

    change_end(session, &change,
               (step < 0 ? draft_undo : draft_redo)(session->draft, &change.performance, &change.at,
                                                    &change.error));
}

int record_take_name(struct session *session)
{
    const int who = completion_take_character(session->view.play, &session->arguments);

    if (who == NONE && *session->arguments)
        view_say(&session->view, COLOUR_ERROR,
                 "\"%s\" does not start with a character's name. Tab completes names.",
                 session->arguments);
    else if (who == NONE)
        view_say(&session->view, COLOUR_ERROR, "Name a character. Tab completes names.");
    return who;
}

/* Takes the first word off the arguments if it is one of these. */
static bool take_word(struct session *session, const char *words)
{
    const size_t length = strcspn(session->arguments, " ");
    struct buffer word = {0};

    buffer_add(&word, session->arguments, length);
    const bool is_found = text_has_word(words, buffer_string(&word));
    if (is_found)
        session->arguments += length + strspn(session->arguments + length, " ");
    buffer_free(&word);
    return is_found;
}

void record_typed(struct session *session, int unused)
{
    const int who = record_take_name(session);
    enum move_type type = MOVE_ON_STAGE;

    (void)unused;
    if (who == NONE)
        return;
    if (!*session->arguments) {
        view_say(&session->view, COLOUR_ERROR, "Add a move: enter UL, DC, exit R, or stay.");
        return;
    }
    if (take_word(session, "enter enters entrance"))
        type = MOVE_ENTRANCE;
    else if (take_word(session, "exit exits"))
        type = MOVE_EXIT;
    else
        take_word(session, "cross crosses x stay stays");
    take_word(session, "to by from at");
    if (may_edit(session))
        block(session, who, type, session->arguments);
}

void record_typed_delete(struct session *session, int unused)
{
    const int who = record_take_name(session);

    (void)unused;
    if (who != NONE && may_edit(session))
        unblock(session, who);
}

void record_note(struct session *session, int unused)
{
    (void)unused;
    if (!may_edit(session))
        return;
    struct change change = change_begin(session);
    change_end(session, &change,
               draft_note(session->draft, change.performance, session->arguments, &change.at,
                          &change.error));
}

void record_delete_note(struct session *session, int unused)
{
    struct change change = change_begin(session);

    (void)unused;
    change_end(session, &change,
               draft_unnote(session->draft, change.performance, &change.at, &change.error));
}

void record_performance(struct session *session, int unused)
{
    struct view *view = &session->view;
    const int named = play_find_performance(view->play, session->arguments);

    (void)unused;
    if (take_word(session, named == NONE ? "new" : ""))
        add_performance(session, session->arguments, AS_WRITTEN);
    else if (take_word(session, named == NONE ? "copy" : ""))
        add_performance(session, session->arguments, view->options.performance);
    else if (named != NONE || text_has_word("as-written 0", session->arguments))
        view_choose_performance(view, named);
    else
        view_say(view, COLOUR_ERROR,
                 "Type :perf new LABEL, :perf copy LABEL, or :perf and a name. Tab lists them.");
}

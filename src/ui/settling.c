#include "ui/settling.h"

#include "ui/change.h"
#include "view/lists.h"

static void take_up(struct view *view, const struct stage_doubt *doubt)
{
    view->settling.is_on = doubt != NULL;
    if (!doubt) {
        view_say(
            view, COLOUR_PLAIN, "%s",
            view->options.markup_only
                ? "Nothing is guessed, so nothing is in doubt. Press i to read the words again."
                : "Nobody is in doubt at any speech. :here WHO and :gone WHO mend a mistake.");
        return;
    }
    view->is_playing = false;
    view->settling.who = doubt->who;
    view_go(view, doubt->first_beat);
}

void settle_next_by_length(struct session *session)
{
    struct view *view = &session->view;
    const struct stage_doubt *doubt =
        agenda_next_by_length(view->shown.staging, view->settling.reached);

    if (doubt)
        view->settling.reached = agenda_rank(view->shown.staging, doubt);
    take_up(view, doubt);
}

void settle_next_in_play(struct session *session)
{
    struct view *view = &session->view;
    const struct staging *staging = view->shown.staging;
    const struct stage_doubt *current =
        view->settling.is_on ? staging_doubt(staging, view->beat, view->settling.who) : NULL;

    take_up(view, agenda_next_in_play(staging, view->beat, current));
}

static int chosen_in_panel(const struct view *view)
{
    struct arena scratch = {0};
    const struct list list = list_of(&scratch, view, view->panel.section);
    const struct pen pen =
        list.items.count ? list.items.items[min_int(view->panel.row, list.items.count - 1)].pen
                         : PEN_PLAIN;

    arena_free(&scratch);
    return pen.target == TARGET_CHARACTER ? pen.index : NONE;
}

void settle_answer(struct session *session, int kind)
{
    struct view *view = &session->view;
    const int who = view->panel.has_focus ? chosen_in_panel(view) : view->settling.who;

    if (who == NONE)
        view_say(view, COLOUR_PLAIN, "Choose a character first, under On stage or Cast.");
    else if (settle_correct(session, (struct correction){who, (enum correction_kind)kind}))
        view->panel.has_focus = false;
}

static int first_in_doubt(const struct view *view)
{
    const struct staging *staging = view->shown.staging;
    const struct indexes doubts = staging->beats[view->beat].doubts;

    return doubts.count ? staging->doubts.items[doubts.items[0]].who : NONE;
}

/* One answer may raise or lay another doubt, so they are taken as they come. */
void settle_confirm_all(struct session *session)
{
    struct view *view = &session->view;
    int done = 0;

    for (int who, last = NONE; (who = first_in_doubt(view)) != NONE && who != last; done++) {
        const bool is_on = stage_figure(&view->shown.after, who) != NULL;
        if (!settle_correct(session,
                            (struct correction){who, is_on ? CORRECTION_HERE : CORRECTION_GONE}))
            return;
        last = who;
    }
    if (!done)
        view_say(view, COLOUR_PLAIN, "Nobody is in doubt here. w goes to the next doubt.");
    else if (done > 1 && !view_is_warning(view))
        view_say(view, COLOUR_GOOD, "Confirmed all %d as shown.", done);
}

static void report(struct view *view, struct correction correction, bool was_on)
{
    const char *name = view->play->cast.items[correction.who].name;
    const bool is_on = stage_figure(&view->shown.after, correction.who) != NULL;
    const char *where = is_on ? "on stage" : "off";

    if (correction.kind == CORRECTION_WITHDRAWN)
        view_say(view, COLOUR_GOOD, "Took back the correction: %s is %s.", name, where);
    else if (is_on != (correction.kind == CORRECTION_HERE))
        view_say(view, COLOUR_WARNING,
                 "Corrected in the play as written; but in this performance %s is %s.", name,
                 where);
    else
        view_say(view, COLOUR_GOOD, "%s: %s is %s from here.",
                 is_on == was_on ? "Confirmed" : "Corrected", name, where);
}

bool settle_correct(struct session *session, struct correction correction)
{
    struct view *view = &session->view;
    struct change change = change_begin(session);
    const bool was_on = stage_figure(&view->shown.after, correction.who) != NULL;
    struct buffer id = {0};

    buffer_add_string(&id, view->play->cast.items[correction.who].id);
    const bool is_done = change_end(
        session, &change,
        draft_correct(session->draft, correction, change.performance, &change.at, &change.error));
    correction.who = play_find_character(view->play, id.data);
    if (is_done && correction.who != NONE && !view_is_warning(view))
        report(view, correction, was_on);
    buffer_free(&id);
    return is_done;
}

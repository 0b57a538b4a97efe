#include "ui/cuts.h"

#include "play/tech.h"
#include "play/word.h"
#include "ui/change.h"
#include "ui/recording.h"
#include "ui/typed.h"
#include "view/travel.h"

enum { MOST_NAMED = 6 };

void cuts_toggle_marking(struct session *session)
{
    struct view *view = &session->view;

    view->is_playing = false;
    view->marking.is_on = !view->marking.is_on;
    view->marking.anchor = view_moment(view);
}

static void go_to_end_of_line(struct view *view)
{
    struct moment word = view_moment(view);
    const int line = moment_line(view->play, word);

    for (int next; (next = word_next(view->play, word, 1)) != NONE &&
                   moment_line(view->play, (struct moment){word.beat, next}) == line;)
        word.offset = next;
    view_go_to(view, word);
}

/* After the anchor the cursor keeps to the ends of lines, and before it to their starts. */
void cuts_extend_by_line(struct session *session, int step)
{
    struct view *view = &session->view;
    const struct moment from = view_moment(view);

    if (step > 0 && moments_compare(from, view->marking.anchor) >= 0) {
        go_to_end_of_line(view);
        if (moments_compare(from, view_moment(view)))
            return;
    }
    travel_by_line(view, step);
    if (moments_compare(view_moment(view), view->marking.anchor) >= 0)
        go_to_end_of_line(view);
}

void cuts_toggle_folding(struct session *session)
{
    struct view *view = &session->view;

    view->unfolds_cuts = !view->unfolds_cuts;
    view_say(view, COLOUR_PLAIN, "%s",
             view->unfolds_cuts ? "Cut text is shown. V folds it away." : "Cut text is folded.");
}

static bool choose_stretch(struct session *session, struct stretch *stretch)
{
    struct view *view = &session->view;
    const char *what = session->arguments;
    struct error error = {0};

    if (!*what && view->marking.is_on)
        *stretch = view_selection(view);
    else if (!*what || text_has_word("speech", what))
        *stretch = stretch_of_speech(view->play, view_moment(view));
    else if (text_has_word("line", what))
        *stretch = stretch_of_line(view->play, view_moment(view));
    else if (text_has_word("scene", what))
        *stretch = stretch_of_scene(view->play, view_beat(view)->scene);
    else
        stretch_parse(view->play, what, view_beat(view)->scene, stretch, &error);
    if (!error_is_set(&error))
        return true;
    view_complain(view, &error);
    return false;
}

/* A list in a message, which names only the first few. */
struct mentions {
    struct buffer text;
    int count;
};

/* Where the next one goes; NULL once there are enough. */
static struct buffer *mention(struct mentions *list)
{
    if (list->count++ >= MOST_NAMED)
        return NULL;
    buffer_separate(&list->text, ", ");
    return &list->text;
}

static void tell(struct view *view, const char *lead, struct mentions *list)
{
    if (list->count) {
        view->message.colour = COLOUR_WARNING;
        buffer_printf(&view->message.text, " %s: %s%s.", lead, list->text.data,
                      list->count > MOST_NAMED ? " and others" : "");
    }
    buffer_free(&list->text);
}

static bool comes_or_goes(const struct movement *movement)
{
    return (movement->type == MOVE_EXIT) == movement->was_on && !movement_is_swept_off(movement);
}

static void tell_of_movements(struct view *view, int first, int last)
{
    const struct staging *staging = view->shown.staging;
    const struct character *cast = view->play->cast.items;
    struct arena scratch = {0};
    bool *is_told = ARENA_NEW(&scratch, bool, view->play->cast.count);
    struct mentions kept = {0};
    struct mentions staying[2] = {0}; /* off, and on */
    struct buffer *out = NULL;

    FOR_MOVEMENTS (each, staging, first, last) {
        is_told[each->who] |= comes_or_goes(each);
        if (comes_or_goes(each) && (out = mention(&kept)))
            buffer_printf(out, "%s %s", cast[each->who].name,
                          each->type == MOVE_EXIT ? "exits" : "enters");
    }
    FOR_MOVEMENTS (each, staging->uncut, first, last) {
        if (!comes_or_goes(each) || is_told[each->who])
            continue;
        is_told[each->who] = true;
        if ((out = mention(&staying[each->was_on])))
            buffer_add_string(out, cast[each->who].name);
    }
    tell(view, "Kept, for what follows", &kept);
    tell(view, "No longer coming on", &staying[false]);
    tell(view, "No longer going off", &staying[true]);
    arena_free(&scratch);
}

static void tell_of_cues(struct view *view, int first, int last)
{
    const struct play *play = view->play;
    struct mentions lost = {0};
    struct buffer *out = NULL;

    for (int beat = first; beat <= last; beat++)
        if (beat_is_cue(play, beat) &&
            play_beat_holds(play, &play->beats.items[beat], view->options.performance) &&
            (out = mention(&lost)))
            cue_label_describe(out, cue_label_at(play, beat));
    tell(view, "Cues cut with it", &lost);
}

/* The view stands at the first words that were cut. Each later scene has a cut of its own. */
static void confirm_cut(struct view *view, int last_scene)
{
    const struct cuts cuts = view->shown.staging->cuts;
    const struct beat *beats = view->play->beats.items;
    const struct cut *first = cuts_find(cuts, view->beat);
    const struct cut *last = first;

    if (!first)
        return;
    while (last + 1 < cuts.items + cuts.count && beats[last->first].scene < last_scene &&
           beats[last[1].first].scene <= last_scene)
        last++;
    view_go(view, first->mark);
    if (view_is_warning(view))
        return;
    view_say(view, COLOUR_GOOD, "Cut ");
    stretch_describe(&view->message.text, view->play, stretch_of_beats(first->first, last->last));
    buffer_add_string(&view->message.text, ".");
    tell_of_movements(view, first->first, last->last);
    tell_of_cues(view, first->first, last->last);
}

static bool change_cuts(struct session *session, struct stretch stretch, bool restores)
{
    const struct play *play = session->view.play;
    struct change change = change_begin(session);
    struct moment first = stretch.start;

    while (first.beat < stretch_last_beat(stretch) && !beat_is_playable(play, first.beat))
        first.beat++;
    change.at = first;
    return change_end(session, &change,
                      draft_cut(session->draft,
                                (struct cutting){change.performance, stretch, restores}, &change.at,
                                &change.error));
}

static void cut(struct session *session, struct stretch stretch)
{
    const int last_scene = session->view.play->beats.items[stretch_last_beat(stretch)].scene;

    if (change_cuts(session, stretch, false))
        confirm_cut(&session->view, last_scene);
}

void cuts_take_marked(struct session *session)
{
    if (record_has_performance(session, cuts_take_marked))
        cut(session, view_selection(&session->view));
}

void cuts_cut(struct session *session)
{
    struct stretch stretch;

    if (session->view.marking.is_on && !*session->arguments)
        cuts_take_marked(session);
    else if (choose_stretch(session, &stretch) && typed_may_edit(session))
        cut(session, stretch);
}

void cuts_restore(struct session *session)
{
    struct view *view = &session->view;
    const struct cut *here = cuts_find(view->shown.staging->cuts, view->beat);
    struct stretch stretch;
    struct buffer words = {0};

    if (!*session->arguments && !view->marking.is_on && here)
        stretch = stretch_of_beats(here->first, here->last);
    else if (!choose_stretch(session, &stretch))
        return;
    stretch_describe(&words, view->play, stretch);
    if (change_cuts(session, stretch, true) && !view_is_warning(view))
        view_say(view, COLOUR_GOOD, "Restored %s.", words.data);
    buffer_free(&words);
}

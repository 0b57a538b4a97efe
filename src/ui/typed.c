#include "ui/typed.h"

#include <string.h>

#include "staging/scenery.h"
#include "ui/change.h"
#include "ui/completion.h"
#include "ui/dispatch.h"
#include "ui/modes.h"
#include "ui/recording.h"
#include "ui/settling.h"

static void run_held_line(struct session *session)
{
    dispatch_line(session, buffer_string(&session->held_line));
}

/* A command waits while a performance is chosen for it. */
bool typed_may_edit(struct session *session)
{
    if (session->view.options.performance == AS_WRITTEN) {
        buffer_clear(&session->held_line);
        buffer_add_string(&session->held_line, buffer_string(&session->last_line));
    }
    return record_has_performance(session, run_held_line);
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

/* Takes a character's name off the arguments; else says so, and returns NONE. */
static int take_name(struct session *session)
{
    return completion_take_name(&session->view, &session->arguments);
}

static void join(struct party *party, const struct play *play, int who)
{
    ARRAY_ADD(&party->arena, &party->ids, arena_string(&party->arena, play->cast.items[who].id));
}

/* Takes what stands between two names: a comma, "and", or both. */
static bool take_conjunction(struct session *session)
{
    const bool has_comma = *session->arguments == ',';

    session->arguments += strspn(session->arguments, ", ");
    return take_word(session, "and") || has_comma;
}

bool typed_take_party(struct session *session, struct party *party)
{
    struct view *view = &session->view;
    const struct stage *stage = &view->shown.after;

    if (take_word(session, "all")) {
        for (int i = 0; i < stage->count; i++)
            join(party, view->play, stage->figures[i].who);
        if (!stage->count)
            view_say(view, COLOUR_ERROR, "Nobody is on stage.");
        return stage->count > 0;
    }
    do {
        const int who = take_name(session);
        if (who == NONE)
            return false;
        join(party, view->play, who);
    } while (take_conjunction(session));
    return true;
}

static enum move_type take_type(struct session *session)
{
    if (take_word(session, "enter enters entrance"))
        return MOVE_ENTRANCE;
    if (take_word(session, "exit exits exeunt"))
        return MOVE_EXIT;
    take_word(session, "cross crosses x stay stays");
    return MOVE_ON_STAGE;
}

/* "sit" for "sits", and so on; NULL if no pose or turn comes next. A piece of that name goes first.
 */
static const char *take_subtype(struct session *session)
{
    static const struct {
        enum pose pose;
        const char *words;
    } poses[] = {
        {POSE_SITTING, "sit sits seated"}, {POSE_STANDING, "stand stands rise rises"},
        {POSE_KNEELING, "kneel kneels"},   {POSE_LYING, "lie lies"},
        {POSE_HIDDEN, "hide hides"},       {POSE_DEAD, "die dies"},
    };

    if (landmarks_find(&session->view.play->landmarks, session->arguments))
        return NULL;
    for (int i = 0; i < LENGTH(poses); i++) {
        if (take_word(session, poses[i].words)) {
            if (text_has_word("up down", session->arguments) ||
                text_starts_with(session->arguments, "down on "))
                take_word(session, "up down");
            take_word(session, "on in behind under");
            return pose_verb(poses[i].pose);
        }
    }
    return take_word(session, "face faces turn turns") ? SUBTYPE_FACE : NULL;
}

static void block_party(struct session *session, const struct party *party)
{
    struct view *view = &session->view;
    struct blocking blocking = {.type = MOVE_ON_STAGE, .subtype = take_subtype(session)};

    if (!blocking.subtype)
        blocking.type = take_type(session);
    take_word(session, "to by from at into through");
    if (!set_find(staging_set(view->shown.staging, view->beat), session->arguments) &&
        play_find_character(view->play, session->arguments) == NONE)
        take_word(session, "the");
    blocking.where = session->arguments;
    for (int i = 0; i < party->ids.count; i++) {
        const int who = play_find_character(view->play, party->ids.items[i]);
        if (who == NONE)
            view_say(view, COLOUR_ERROR, "\"%s\" is no longer in the cast.", party->ids.items[i]);
        blocking.who = who;
        if (who == NONE || !record_blocking(session, blocking)) {
            if (i)
                buffer_printf(&view->message.text, "\nOnly %d of the %d moves %s recorded.", i,
                              party->ids.count, i == 1 ? "was" : "were");
            return;
        }
    }
    if (party->ids.count > 1 && !view_is_warning(view))
        view_say(view, COLOUR_GOOD, "Recorded %d moves.", party->ids.count);
}

void typed_block(struct session *session)
{
    struct party party = {0};

    if (typed_take_party(session, &party)) {
        if (!*session->arguments)
            view_say(&session->view, COLOUR_ERROR,
                     "Add a move: enter UL, DC, exit R, sit sofa, face Ben, or stay.");
        else if (typed_may_edit(session))
            block_party(session, &party);
    }
    arena_free(&party.arena);
}

void typed_unblock(struct session *session)
{
    const int who = take_name(session);

    if (who != NONE && typed_may_edit(session))
        record_unblock(session, who);
}

static void correct_party(struct session *session, const struct party *party,
                          enum correction_kind kind)
{
    struct view *view = &session->view;

    for (int i = 0; i < party->ids.count; i++) {
        const int who = play_find_character(view->play, party->ids.items[i]);
        if (who == NONE)
            view_say(view, COLOUR_ERROR, "\"%s\" is no longer in the cast.", party->ids.items[i]);
        if (who == NONE || !settle_correct(session, (struct correction){who, kind}))
            return;
    }
    if (party->ids.count > 1 && !view_is_warning(view))
        view_say(view, COLOUR_GOOD, "%s %d corrections.",
                 kind == CORRECTION_WITHDRAWN ? "Took back" : "Made", party->ids.count);
}

void typed_correct(struct session *session, int kind)
{
    struct party party = {0};

    if (typed_take_party(session, &party)) {
        if (*session->arguments)
            view_say(&session->view, COLOUR_ERROR,
                     "Give only names, with commas between; \"%s\" is left over.",
                     session->arguments);
        else
            correct_party(session, &party, (enum correction_kind)kind);
    }
    arena_free(&party.arena);
}

void typed_note(struct session *session)
{
    if (!typed_may_edit(session))
        return;
    struct change change = change_begin(session);
    if (change_end(session, &change,
                   draft_note(session->draft, change.performance, session->arguments, &change.at,
                              &change.error)))
        record_confirm(session, "the note", session->view.beat);
}

void typed_unnote(struct session *session)
{
    struct change change = change_begin(session);

    change_end(session, &change,
               draft_unnote(session->draft, change.performance, &change.at, &change.error));
}

static void rename_performance(struct session *session)
{
    struct change change = change_begin(session);

    change_end(session, &change,
               draft_rename_performance(session->draft, change.performance, session->arguments,
                                        &change.at, &change.error));
}

static void delete_performance(struct session *session)
{
    struct view *view = &session->view;
    int named = view->options.performance;

    if (*session->arguments && !play_choose_performance(view->play, session->arguments, &named)) {
        view_say(view, COLOUR_ERROR, "There is no performance \"%s\".", session->arguments);
        return;
    }
    struct change change = change_begin(session);
    struct buffer label = {0};
    buffer_add_string(&label, play_performance_label(view->play, named));
    const bool is_done = draft_delete_performance(session->draft, named, &change.performance,
                                                  &change.at, &change.error);
    if (change_end(session, &change, is_done) && !view_is_warning(view))
        view_say(view, COLOUR_GOOD, "Deleted the performance \"%s\". u brings it back.",
                 buffer_string(&label));
    buffer_free(&label);
}

void typed_performance(struct session *session)
{
    struct view *view = &session->view;
    int named = NONE;

    if (play_choose_performance(view->play, session->arguments, &named))
        mode_set_performance(session, named);
    else if (take_word(session, "new"))
        record_add_performance(session, session->arguments, AS_WRITTEN);
    else if (take_word(session, "copy"))
        record_add_performance(session, session->arguments, view->options.performance);
    else if (take_word(session, "rename"))
        rename_performance(session);
    else if (take_word(session, "delete"))
        delete_performance(session);
    else
        view_say(view, COLOUR_ERROR,
                 "Type :perf new LABEL, or copy, rename or delete; or :perf and a name. Tab lists "
                 "them.");
}

void typed_follow(struct session *session)
{
    const bool has_name = *session->arguments;
    const int who = has_name ? take_name(session) : NONE;

    if (who != NONE || !has_name)
        mode_set_followed(session, who);
}

#include "ui/change.h"

static const char *keep_id(struct change *change, const struct play *play, int who)
{
    return who == NONE ? NULL : arena_string(&change->arena, play->cast.items[who].id);
}

static int find_again(const struct play *play, const char *id)
{
    return id ? play_find_character(play, id) : NONE;
}

struct change change_begin(const struct session *session)
{
    const struct view *view = &session->view;
    struct change change = {.at = view_moment(view), .performance = view->options.performance};

    change.followed = keep_id(&change, view->play, view->filter.followed);
    change.in_hand = keep_id(&change, view->play, view->recording.who);
    change.in_question = keep_id(&change, view->play, view->settling.who);
    if (view->rival.performance != AS_WRITTEN)
        change.rival =
            arena_string(&change.arena, view->play->performances.items[view->rival.performance].id);
    return change;
}

bool change_end(struct session *session, struct change *change, bool succeeded)
{
    struct view *view = &session->view;
    const struct book *book = draft_book(session->draft);

    if (succeeded) {
        view->filter.followed = find_again(book->play, change->followed);
        view->recording.who = find_again(book->play, change->in_hand);
        view->settling.who = find_again(book->play, change->in_question);
        if (change->rival)
            view->rival.performance = play_find_performance(book->play, change->rival);
        view_set_performance(view, change->performance);
        view->is_modified = draft_is_modified(session->draft);
        view_rebind(view, book, change->at);
        if (view->is_modified && draft_recovery_trouble(session->draft))
            view_say(view, COLOUR_WARNING, "%s", draft_recovery_trouble(session->draft));
    } else if (error_is_set(&change->error)) {
        view_complain(view, &change->error);
    }
    arena_free(&change->arena);
    return succeeded;
}

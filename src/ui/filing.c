#include "ui/filing.h"

#include <stdlib.h>
#include <sys/stat.h>

#include "base/file.h"
#include "editing/opening.h"
#include "ui/bookmark.h"
#include "ui/change.h"
#include "ui/prompt.h"
#include "view/travel.h"

static void save(struct session *session, bool force);

static void forget_trouble(struct view *view)
{
    buffer_clear(&view->trouble);
    view->trouble_line = 0;
}

static void answer_overwrite(struct session *session, bool is_yes)
{
    if (is_yes)
        save(session, true);
    else
        view_say(&session->view, COLOUR_PLAIN, "Not saved. :w FILE saves under another name.");
}

static void save(struct session *session, bool force)
{
    const char *path = session->save_path.length ? session->save_path.data : NULL;
    const bool is_script = session->view.play->script.format != NULL;
    struct change change = change_begin(session);
    const enum draft_outcome outcome = draft_save(session->draft, path, force, &change.error);

    if (change_end(session, &change, outcome == DRAFT_DONE)) {
        forget_trouble(&session->view);
        view_say(&session->view, COLOUR_GOOD, "Saved %s%s.", draft_path(session->draft),
                 is_script ? ", a TEI file, which is now the one open. The script is unchanged"
                           : "");
        session->request = session->after_save;
    } else if (outcome == DRAFT_NEEDS_CONFIRMATION) {
        prompt_ask(session, "Overwrite it? (y/n) ", answer_overwrite);
    }
}

/* No shell stands between the user and the name, so "~/" is spelt out here. */
void file_save(struct session *session, int request)
{
    const char *home = getenv("HOME");
    const bool is_in_home = home && text_starts_with(session->arguments, "~/");

    buffer_clear(&session->save_path);
    buffer_printf(&session->save_path, "%s%s", is_in_home ? home : "",
                  session->arguments + is_in_home);
    session->after_save = (enum request)request;
    save(session, false);
}

static void answer_save_first(struct session *session, bool is_yes)
{
    if (is_yes) {
        buffer_clear(&session->save_path);
        save(session, false);
    } else if (session->after_save != REQUEST_EDITOR) {
        draft_abandon(session->draft);
        session->request = session->after_save;
    }
}

void file_leave(struct session *session, int request)
{
    if (request == REQUEST_OTHER_PLAY && !session->has_other_plays) {
        view_say(&session->view, COLOUR_PLAIN,
                 "Start exeunt on a directory or a corpus to get a list of plays.");
    } else if (draft_is_modified(session->draft)) {
        session->after_save = (enum request)request;
        prompt_ask(session, "Save the unsaved blocking? (y save, n drop it, Esc stay) ",
                   answer_save_first);
    } else {
        session->request = (enum request)request;
    }
}

void file_abandon(struct session *session)
{
    draft_abandon(session->draft);
    session->request = REQUEST_QUIT;
}

void file_edit(struct session *session)
{
    session->view.is_playing = false;
    if (text_equal(draft_path(session->draft), "-")) {
        view_say(&session->view, COLOUR_ERROR,
                 "The play came from standard input. Give it a file with :w FILE first.");
    } else if (session->view.play->script.format) {
        session->after_save = REQUEST_EDITOR;
        prompt_ask(session, "Save its TEI beside the script, and then edit that? (y/n) ",
                   answer_save_first);
    } else if (draft_is_modified(session->draft)) {
        session->after_save = REQUEST_EDITOR;
        prompt_ask(session, "Save the unsaved blocking, and then edit? (y/n) ", answer_save_first);
    } else {
        session->request = REQUEST_EDITOR;
    }
}

struct span file_edit_span(const struct view *view)
{
    if (view->trouble_line)
        return (struct span){.line = view->trouble_line};
    if (view->page == PAGE_FINDINGS && view->row < view->findings.all.count)
        return view->findings.all.items[view->row].span;
    return view->play->beats.items[view_markup_beat(view)].span;
}

static const char *keep_id(struct change *change, const struct play *play, int performance)
{
    return performance == AS_WRITTEN
               ? NULL
               : arena_string(&change->arena, play->performances.items[performance].id);
}

static int find_again(const struct session *session, const char *id)
{
    return id ? play_find_performance(draft_book(session->draft)->play, id) : AS_WRITTEN;
}

/* Good news of the file, such as "Reloaded.", no longer holds. */
static void begin_trouble(struct view *view)
{
    forget_trouble(view);
    if (view->message.colour == COLOUR_GOOD)
        buffer_clear(&view->message.text);
}

static void note_trouble(struct view *view, enum draft_outcome outcome, const struct error *error)
{
    begin_trouble(view);
    view->trouble_line = error->line;
    if (outcome == DRAFT_NEEDS_CONFIRMATION)
        buffer_add_string(&view->trouble,
                          "The file has changed on disk, and your blocking is unsaved. "
                          ":w FILE keeps it elsewhere; :reload takes the file.");
    else if (outcome == DRAFT_FAILED)
        buffer_printf(&view->trouble, "%s: %s (showing the last good version)",
                      file_base_name(buffer_string(&error->place)), buffer_string(&error->message));
}

/* The performances in view are found again by id, since the edit may have reordered them. */
static void reload(struct session *session, bool force)
{
    struct view *view = &session->view;
    struct change change = change_begin(session);
    const char *chosen = keep_id(&change, view->play, view->options.performance);
    const char *rival = keep_id(&change, view->play, view->rival.performance);
    const enum draft_outcome outcome =
        draft_reload(session->draft, force, &change.at, &change.error);

    note_trouble(view, outcome, &change.error);
    error_free(&change.error);
    if (outcome == DRAFT_DONE) {
        view->options.performance = change.performance = find_again(session, chosen);
        view->rival.performance = find_again(session, rival);
    }
    if (change_end(session, &change, outcome == DRAFT_DONE)) {
        view_say(view, COLOUR_GOOD, "Reloaded.");
        travel_to_goal(view);
    }
}

static void answer_reload(struct session *session, bool is_yes)
{
    if (is_yes)
        reload(session, true);
}

void file_reload(struct session *session)
{
    if (draft_is_modified(session->draft))
        prompt_ask(session, "Drop the unsaved blocking, and read the file again? (y/n) ",
                   answer_reload);
    else
        reload(session, true);
}

static bool an_include_has_changed(const struct play *play)
{
    for (int i = 1; i < play->sources.count; i++)
        if (!file_has_bytes(play->sources.items[i].path,
                            slice_of_buffer(&play->sources.items[i].bytes)))
            return true;
    return false;
}

void file_notice_change(struct session *session)
{
    struct view *view = &session->view;
    const char *path = draft_path(session->draft);

    if (!file_is_regular(path) && !file_is_stream(path)) {
        begin_trouble(view);
        buffer_printf(&view->trouble, "%s is gone. It reloads if it comes back; :w writes %s.",
                      file_base_name(path), view->play->script.format ? "its TEI" : "it anew");
    } else if (draft_changed_on_disk(session->draft) ||
               (!draft_is_modified(session->draft) && an_include_has_changed(view->play))) {
        reload(session, false);
    } else {
        forget_trouble(view);
    }
}

static void answer_recovery(struct session *session, bool is_yes)
{
    if (!is_yes) {
        draft_discard_recovery(session->draft);
        return;
    }
    struct change change = change_begin(session);
    const bool is_restored = draft_restore_recovery(session->draft, &change.at, &change.error);
    if (is_restored)
        change.performance = draft_last_performance(session->draft);
    if (change_end(session, &change, is_restored))
        view_say(&session->view, COLOUR_GOOD, "Your blocking is back. :w saves it.");
}

/* Asks whether to take back the edits of a run that was cut off, if there are any. */
static void file_offer_recovery(struct session *session)
{
    struct recovery recovery;
    struct tm parts;
    char when[sizeof("YYYY-MM-DD hh:mm")] = "";

    if (!draft_find_recovery(session->draft, &recovery))
        return;
    if (localtime_r(&recovery.time, &parts))
        strftime(when, sizeof(when), "%Y-%m-%d %H:%M", &parts);
    view_say(&session->view, COLOUR_WARNING, "Unsaved blocking from %s was left behind.%s", when,
             recovery.file_has_changed ? " The file has changed since; restoring hides that change."
                                       : "");
    prompt_ask(session, "Restore it? (y restore, n discard, Esc decide next time) ",
               answer_recovery);
}

static void answer_companion(struct session *session, bool is_yes)
{
    if (is_yes) {
        struct change change = change_begin(session);
        const bool is_open = draft_open_companion(session->draft, &change.at, &change.error);
        const struct book *book = draft_book(session->draft);
        struct bookmark left = {change.at, play_default_performance(book->play)};
        if (is_open && !session->is_placed_by_options)
            bookmark_read(book, &left);
        change.at = left.at;
        change.performance = left.performance;
        if (change_end(session, &change, is_open))
            view_say(&session->view, COLOUR_GOOD, "Opened %s.", draft_path(session->draft));
    }
    file_offer_recovery(session);
}

static bool is_older(const char *path, const char *other)
{
    struct stat first;
    struct stat second;

    return stat(path, &first) == 0 && stat(other, &second) == 0 && first.st_mtime < second.st_mtime;
}

static void introduce_script(struct view *view)
{
    const struct origin *script = &view->play->script;

    if (script->doubt_count)
        view_say(
            view, COLOUR_PLAIN,
            "Read from %s, with %d doubtful line%s, which exeunt import lists. To mend a wrong "
            "guess, press ? and see Mending.",
            script->format, script->doubt_count, script->doubt_count == 1 ? "" : "s");
    else
        view_say(view, COLOUR_PLAIN,
                 "Read from %s. To mend a wrong guess, press ? and see Mending.", script->format);
}

void file_make_offers(struct session *session)
{
    struct view *view = &session->view;
    struct arena scratch = {0};
    const char *companion = opening_companion(&scratch, view->play);

    if (companion && file_is_regular(companion)) {
        view_say(view, COLOUR_WARNING,
                 "%s is beside this script, with any blocking that you saved.%s",
                 file_base_name(companion),
                 is_older(companion, draft_path(session->draft)) ? " The script has changed since."
                                                                 : "");
        prompt_ask(session, "Open that instead? (y/n) ", answer_companion);
    } else {
        if (view->play->script.format && !view->message.text.length)
            introduce_script(view);
        file_offer_recovery(session);
    }
    arena_free(&scratch);
}

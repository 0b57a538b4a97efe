/* exeunt FILE: the viewer, with a list to choose from for a directory or a corpus. */
#include <unistd.h>

#include "base/file.h"
#include "cli/commands.h"
#include "editing/opening.h"
#include "play/reference.h"
#include "teaching/working_copy.h"
#include "ui/bookmark.h"
#include "ui/loop.h"
#include "ui/picking.h"
#include "ui/signals.h"
#include "ui/terminal.h"

/* What the command line names: a book, or a list of plays, with the bytes if one file has them. */
struct shelf {
    const char *path;
    struct buffer bytes;
    struct catalogue catalogue;
    struct book *book; /* of a file that holds one play, or whose play was chosen */
};

static bool fill_shelf(struct shelf *shelf, const struct options *options, struct error *error)
{
    if (file_is_directory(shelf->path))
        return catalogue_add_directory(&shelf->catalogue, shelf->path, error);
    if (!file_read(shelf->path, &shelf->bytes, error))
        return false;

    struct buffer copy = {0};
    buffer_add(&copy, shelf->bytes.data, shelf->bytes.length);
    shelf->book = opening_take(shelf->path, &copy, &options->book, error);
    if (shelf->book || options->book.play_number) {
        buffer_free(&shelf->bytes);
        return shelf->book != NULL;
    }
    catalogue_add_bytes(&shelf->catalogue, shelf->path, &shelf->bytes);
    if (shelf->catalogue.entries.count > 1)
        error_free(error);
    return !error_is_set(error);
}

/* Standard input can be read only once. A file is read again, as it may have been saved since. */
static struct book *open_entry(const struct shelf *shelf, const struct options *options,
                               const struct catalogue_entry *entry, struct error *error)
{
    struct book_options chosen = options->book;
    struct buffer bytes = {0};

    chosen.play_number = entry->number;
    if (!text_equal(entry->path, "-"))
        return opening_read(entry->path, &chosen, error);
    buffer_add(&bytes, shelf->bytes.data, shelf->bytes.length);
    return opening_take(entry->path, &bytes, &chosen, error);
}

static void give_terminal_back(void)
{
    terminal_restore();
    signals_release();
}

static bool take_terminal(struct buffer *notice, struct error *error)
{
    signals_catch();
    if (terminal_open(notice, error))
        return true;
    give_terminal_back();
    return false;
}

/* A lesson is taken up again from its start. What the options ask for comes first. */
static void resume(struct view *view, const struct options *options)
{
    const int opening = view->beat;
    struct arena arena = {0};
    struct bookmark bookmark;

    if (options->demo || (options->tutorial && options->at) ||
        !bookmark_read(view->book, &bookmark))
        return;
    const int scene = view->play->beats.items[bookmark.at.beat].scene;
    if (!options->at)
        view_go_to(view, bookmark.at);
    if (!options->performance && !options->as_written)
        view_choose_performance(view, bookmark.performance);
    if (options->tutorial)
        view_go(view, view_opening(view, scene));
    if (view->message.text.length || options->at)
        return;
    if (options->tutorial && scene)
        view_say(view, COLOUR_PLAIN, "You left off at this lesson. g goes back to the first.");
    else if (!options->tutorial && view->beat != opening)
        view_say(view, COLOUR_PLAIN, "You left off at %s. g goes to the start.",
                 reference_with_page(&arena, view->play, view_moment(view)));
    arena_free(&arena);
}

/* Returns whether the user has asked for another play. */
static bool sit(struct session *session, const struct options *options, struct keyboard *keyboard)
{
    const bool goes_on = loop_view(session, keyboard, charset_choose(options->ascii, true));

    if (!options->demo)
        bookmark_write(&session->view);
    return goes_on;
}

static enum status view_many(const struct shelf *shelf, const struct options *options,
                             struct error *error)
{
    const struct charset charset = charset_choose(options->ascii, true);
    struct keyboard keyboard = {0};
    struct picker picker;

    picker_init(&picker, &shelf->catalogue);
    const bool has_terminal = take_terminal(&picker.trouble, error);
    bool goes_on = has_terminal;
    for (const struct catalogue_entry *entry;
         goes_on && (entry = pick_play(&picker, &keyboard, charset));) {
        struct session session = {.has_other_plays = true};
        if (open_session(&session, options, open_entry(shelf, options, entry, error), error)) {
            resume(&session.view, options);
            goes_on = sit(&session, options, &keyboard);
            session_free(&session);
        } else {
            buffer_printf(&picker.trouble, "%s: %s", buffer_string(&error->place),
                          buffer_string(&error->message));
            error_free(error);
        }
    }
    picker_free(&picker);
    keyboard_free(&keyboard);
    if (has_terminal)
        give_terminal_back();
    return has_terminal ? STATUS_FINE : STATUS_FAILED;
}

static void add_warning(struct view *view, const char *warning)
{
    view->message.colour = COLOUR_WARNING;
    buffer_separate(&view->message.text, "\n");
    buffer_add_string(&view->message.text, warning);
}

static enum status view_one(struct book *book, const struct options *options, struct error *error)
{
    struct session session = {0};
    struct keyboard keyboard = {0};
    struct buffer notice = {0};

    if (!open_session(&session, options, book, error))
        return STATUS_FAILED;
    resume(&session.view, options);
    const bool has_terminal = take_terminal(&notice, error);
    if (notice.length)
        add_warning(&session.view, notice.data);
    if (has_terminal)
        sit(&session, options, &keyboard);
    keyboard_free(&keyboard);
    buffer_free(&notice);
    session_free(&session);
    if (has_terminal)
        give_terminal_back();
    return has_terminal ? STATUS_FINE : STATUS_FAILED;
}

enum status command_view(const struct options *options, struct error *error)
{
    struct shelf shelf = {.path = options->operands[0],
                          .catalogue.scripts = opening_script_options(&options->book)};
    enum status status = STATUS_FAILED;

    if (!isatty(STDOUT_FILENO))
        return command_show(options, error);
    if (options->tutorial)
        shelf.path = working_copy_of(&shelf.catalogue.arena, shelf.path, error);
    if (shelf.path && fill_shelf(&shelf, options, error)) {
        if (shelf.catalogue.entries.count > 1 && !options->book.play_number)
            status = view_many(&shelf, options, error);
        else if (file_is_directory(shelf.path))
            status = view_one(open_book(options, shelf.path, error), options, error);
        else
            status = view_one(shelf.book, options, error);
    }
    buffer_free(&shelf.bytes);
    catalogue_free(&shelf.catalogue);
    return status;
}

/* From the options to a book, a performance and a beat. */
#include "base/file.h"
#include "base/text.h"
#include "cli/commands.h"
#include "editing/opening.h"
#include "play/range.h"
#include "tei/catalogue.h"
#include "view/travel.h"

struct book *open_book(const struct options *options, const char *path, struct error *error)
{
    if (!file_is_directory(path))
        return opening_read(path, &options->book, error);

    struct catalogue catalogue = {.scripts = opening_script_options(&options->book)};
    struct book_options chosen = options->book;
    struct book *book = NULL;
    if (catalogue_add_directory(&catalogue, path, error)) {
        const int count = catalogue.entries.count;
        const bool needs_no_choice = count <= 1 && !chosen.play_number;
        const int number = needs_no_choice ? 1 : chosen.play_number;
        if (number < 1 || number > count) {
            catalogue_refuse(&catalogue, path, number, error);
        } else {
            chosen.play_number = catalogue.entries.items[number - 1].number;
            book = opening_read(catalogue.entries.items[number - 1].path, &chosen, error);
        }
    }
    catalogue_free(&catalogue);
    return book;
}

/* Where to find the blocking that was saved beside a script; NULL if there is none. */
static const char *companion_note(struct arena *arena, const struct play *play)
{
    const char *companion = opening_companion(arena, play);

    if (!companion || !file_is_regular(companion))
        return NULL;
    return arena_printf(arena, "this is the script alone; for any blocking that you saved, open %s",
                        companion);
}

void print_warnings(const struct book *book)
{
    const struct play *play = book->play;
    struct arena scratch = {0};
    const char *const notes[] = {book->notice, companion_note(&scratch, play)};
    struct error warning = {0};

    for (int i = 0; i < play->flaws.count; i++) {
        const struct flaw *flaw = &play->flaws.items[i];
        if (flaw->kind == FLAW_ENCODING) {
            error_set(&warning, play->sources.items[flaw->span.source].path, flaw->span.line, "%s",
                      flaw->detail);
            error_print(&warning, "warning");
        }
    }
    for (int i = 0; i < LENGTH(notes); i++) {
        if (notes[i]) {
            error_set(&warning, play->sources.items[0].path, 0, "%s", notes[i]);
            error_print(&warning, "note");
        }
    }
    error_free(&warning);
    arena_free(&scratch);
}

bool choose_performance(const struct play *play, const char *name, int *performance,
                        struct error *error)
{
    if (play_choose_performance(play, name, performance))
        return true;

    error_set(error, play->sources.items[0].path, 0,
              "there is no performance \"%s\"; choose from: ", name);
    for (int i = 0; i < play->performances.count; i++)
        buffer_printf(&error->message, "%s, ", play->performances.items[i].id);
    buffer_add_string(&error->message, "as-written");

    struct arena scratch = {0};
    const char *note = companion_note(&scratch, play);
    if (note)
        buffer_printf(&error->message, "; %s", note);
    arena_free(&scratch);
    return false;
}

bool choose_staging(const struct options *options, const struct play *play,
                    struct staging_options *staging, struct error *error)
{
    staging->markup_only = options->markup_only;
    staging->performance = options->as_written ? AS_WRITTEN : play_default_performance(play);
    return !options->performance ||
           choose_performance(play, options->performance, &staging->performance, error);
}

bool choose_rules(const struct options *options, struct rule_switches *switches,
                  struct error *error)
{
    for (int i = 0; i < options->disabled.count; i++)
        if (!rules_switch_off(switches, options->disabled.items[i], error))
            return false;
    return true;
}

static bool choose_start(const struct options *options, const struct play *play,
                         struct destination *start, struct error *error)
{
    *start = options->at ? reference_find(play, options->at) : (struct destination){0};
    return start->kind || !options->at || range_refuse(play, options->at, error);
}

static void say_warnings(struct view *view)
{
    const struct play *play = view->play;

    view_say(view, COLOUR_WARNING, "%s", view->book->notice ? view->book->notice : "");
    for (int i = 0; i < play->flaws.count; i++) {
        if (play->flaws.items[i].kind == FLAW_ENCODING) {
            buffer_separate(&view->message.text, "\n");
            buffer_add_string(&view->message.text, play->flaws.items[i].detail);
        }
    }
}

bool open_session(struct session *session, const struct options *options, struct book *book,
                  struct error *error)
{
    struct view *view = &session->view;
    struct staging_options staging;
    struct destination start;

    if (!book || !choose_staging(options, book->play, &staging, error) ||
        !choose_start(options, book->play, &start, error) ||
        !choose_rules(options, &view->rules, error)) {
        book_free(book);
        return false;
    }
    view->is_tutorial = view->shows_markup = options->tutorial;
    session->is_placed_by_options = options->at || options->performance || options->as_written;
    session_init(session, book, staging);
    if (start.kind)
        travel_arrive(view, start);
    say_warnings(view);
    if (options->demo && !view->message.text.length)
        view_say(view, COLOUR_PLAIN,
                 "Press p to watch, or ↓ to read on. 1, 2 and 3 are three stagings.");
    return true;
}

/* exeunt show: one screen of the viewer, as text. */
#include <sys/ioctl.h>
#include <unistd.h>

#include "cli/commands.h"
#include "view/charset.h"
#include "view/screen.h"

enum { DEFAULT_WIDTH = 100, DEFAULT_HEIGHT = 30 };

/* On a terminal, a row is left for the shell's prompt. */
static void choose_size(struct view *view, const struct options *options)
{
    struct winsize size = {0};
    const bool fits_terminal =
        ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col && size.ws_row > 1;

    view->width = fits_terminal ? size.ws_col : DEFAULT_WIDTH;
    view->height = fits_terminal ? size.ws_row - 1 : DEFAULT_HEIGHT;
    if (options->width) {
        view->width = options->width;
        view->height = options->height;
    }
}

static void print_screen(const struct view *view, const struct options *options)
{
    const struct charset charset = charset_choose(options->ascii, isatty(STDOUT_FILENO));
    struct grid grid = {0};
    struct buffer text = {0};

    screen_draw(view, &grid);
    charset_apply(charset, &grid);
    charset_add_text(charset, &grid, &text);
    fputs(buffer_string(&text), stdout);
    buffer_free(&text);
    grid_free(&grid);
}

static void print_performances(const struct play *play)
{
    for (int i = 0; i < play->performances.count; i++) {
        text_print_safe(stdout, play->performances.items[i].id);
        putchar('\t');
        text_print_safe(stdout, play->performances.items[i].label);
        putchar('\n');
    }
}

enum status command_show(const struct options *options, struct error *error)
{
    struct session session = {0};

    if (!open_session(&session, options, open_book(options, options->operands[0], error), error))
        return STATUS_FAILED;
    if (options->list_performances) {
        print_performances(session.view.play);
    } else {
        print_warnings(session.view.book);
        buffer_clear(&session.view.message.text);
        choose_size(&session.view, options);
        print_screen(&session.view, options);
    }
    session_free(&session);
    return STATUS_FINE;
}

/* exeunt report: the paperwork of the rehearsal room. */
#include <string.h>
#include <unistd.h>

#include "cli/commands.h"
#include "cli/output.h"
#include "export/paper_formats.h"
#include "play/range.h"
#include "reports/reports.h"

static const struct report_row {
    const char *name;
    struct paper (*make)(const struct order *order);
    bool takes_character;
    bool takes_change;
} reports[] = {
    {.name = "scenes", .make = report_scenes, .takes_character = true},
    {.name = "calls", .make = report_calls, .takes_character = true},
    {.name = "doubling", .make = report_doubling, .takes_character = true, .takes_change = true},
    {.name = "cues", .make = report_cues},
    {.name = "sides", .make = report_sides, .takes_character = true},
};

enum layout { LAYOUT_TEXT, LAYOUT_CSV, LAYOUT_HTML };

struct print_job {
    struct paper paper;
    enum layout layout;
    struct charset charset;
};

static const struct report_row *choose_report(const struct options *options, struct error *error)
{
    const char *name = options->operands[0];

    for (const struct report_row *row = reports; row < reports + LENGTH(reports); row++) {
        if (!text_equal(name, row->name))
            continue;
        if (options->character && !row->takes_character)
            error_set(error, NULL, 0, "--character does not go with the report \"%s\"", name);
        if (options->change_lines && !row->takes_change)
            error_set(error, NULL, 0, "--change does not go with the report \"%s\"", name);
        return error_is_set(error) ? NULL : row;
    }
    error_set(error, NULL, 0, "there is no report \"%s\"; choose from: ", name);
    for (int i = 0; i < LENGTH(reports); i++)
        buffer_printf(&error->message, "%s%s", i ? ", " : "", reports[i].name);
    return NULL;
}

/* Without --format, the name of the output file may say. */
static bool choose_layout(const struct options *options, enum layout *layout, struct error *error)
{
    static const char *const names[] = {"text", "csv", "html"};
    const char *ending = options->output ? strrchr(options->output, '.') : NULL;
    const char *name = options->format ? options->format : ending ? ending + 1 : NULL;

    *layout = LAYOUT_TEXT;
    for (int i = 0; i < LENGTH(names); i++) {
        if (text_has_word(names[i], name)) {
            *layout = (enum layout)i;
            return true;
        }
    }
    return !options->format ||
           error_set(error, NULL, 0, "there is no format \"%s\"; choose from: text, csv, html",
                     name);
}

static bool print_paper(FILE *out, const void *data, struct error *error)
{
    const struct print_job *job = data;

    if (job->paper.refusal)
        return error_set(error, job->paper.play->sources.items[0].path, 0, "%s",
                         job->paper.refusal);
    if (job->layout == LAYOUT_TEXT)
        paper_print_text(out, &job->paper, job->charset);
    else if (job->layout == LAYOUT_CSV)
        paper_print_csv(out, &job->paper);
    else
        paper_print_html(out, &job->paper);
    return true;
}

static bool print_report(const struct options *options, const struct book *book,
                         const struct report_row *report, enum layout layout, struct error *error)
{
    struct arena arena = {0};
    struct staging_options staging;
    struct order order = {
        .range = options->at,
        .change_lines = options->change_lines,
        .is_flat = layout == LAYOUT_CSV,
        .width = layout == LAYOUT_HTML ? PAPER_HTML_WIDTH : PAPER_TEXT_WIDTH,
    };
    bool ok = choose_staging(options, book->play, &staging, error) &&
              (order.scenes = range_parse(&arena, book->play, options->at, error)) &&
              (order.staging = book_staging(book, staging)) &&
              choose_line_up(&arena, options, order.staging, &order.line_up, error);

    if (ok) {
        const bool is_terminal = !output_is_file(options) && isatty(STDOUT_FILENO);
        struct print_job job = {report->make(&order), layout,
                                charset_choose(options->ascii, is_terminal)};
        print_warnings(book);
        ok = print_output(options, book, print_paper, &job, error);
        paper_free(&job.paper);
    }
    arena_free(&arena);
    return ok;
}

enum status command_report(const struct options *options, struct error *error)
{
    const struct report_row *report = choose_report(options, error);
    enum layout layout = LAYOUT_TEXT;
    struct book *book = report && choose_layout(options, &layout, error)
                            ? open_book(options, options->operands[1], error)
                            : NULL;
    const bool ok = book && print_report(options, book, report, layout, error);

    book_free(book);
    return ok ? STATUS_FINE : STATUS_FAILED;
}

/* exeunt export: a staging in another format. */
#include "cli/commands.h"
#include "cli/output.h"
#include "export/annotated.h"
#include "export/csv.h"
#include "export/html.h"
#include "export/json.h"
#include "play/range.h"
#include "play/reference.h"

static const struct format {
    const char *name;
    bool (*write)(FILE *out, const struct handout *handout, struct error *error);
    bool takes_place; /* it keeps to the scene or act of --at */
    bool takes_range;
} formats[] = {
    {"json", json_export, false, true},
    {"csv", csv_export, true, true},
    {"html", html_export, true, true},
    {"tei", annotated_export, false, false},
};

static const struct format *choose_format(const char *name, struct error *error)
{
    for (int i = 0; i < LENGTH(formats); i++)
        if (text_equal(name, formats[i].name))
            return &formats[i];
    if (name)
        error_set(error, NULL, 0, "there is no format \"%s\"; choose from: ", name);
    else
        error_set(error, NULL, 0, "export needs --format; choose from: ");
    for (int i = 0; i < LENGTH(formats); i++)
        buffer_printf(&error->message, "%s%s", i ? ", " : "", formats[i].name);
    return NULL;
}

struct print_job {
    const struct format *format;
    const struct handout *handout;
};

static bool print_handout(FILE *out, const void *data, struct error *error)
{
    const struct print_job *job = data;

    return job->format->write(out, job->handout, error);
}

enum status command_export(const struct options *options, struct error *error)
{
    const struct format *format = choose_format(options->format, error);
    struct book *book = format ? open_book(options, options->operands[0], error) : NULL;
    struct staging_options staging;
    struct line_up line_up;
    struct arena arena = {0};
    const bool *scenes = NULL;
    bool ok = book && choose_staging(options, book->play, &staging, error) &&
              choose_line_up(&arena, options, book_staging(book, staging), &line_up, error) &&
              (scenes = range_parse(&arena, book->play, options->at, error));

    if (ok) {
        struct handout handout = handout_new(book, staging, line_up);
        struct error warning = {0};
        handout.warning = &warning;
        if (options->at && (reference_find(book->play, options->at).kind ? format->takes_place
                                                                         : format->takes_range))
            handout_keep_to(&handout, scenes);
        print_warnings(book);
        ok = print_output(options, book, print_handout, &(struct print_job){format, &handout},
                          error);
        if (error_is_set(&warning))
            error_print(&warning, "warning");
        error_free(&warning);
        handout_free(&handout);
    }
    arena_free(&arena);
    book_free(book);
    return ok ? STATUS_FINE : STATUS_FAILED;
}

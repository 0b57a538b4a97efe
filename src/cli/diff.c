/* exeunt diff: where two performances differ. */
#include "base/text.h"
#include "cli/commands.h"
#include "staging/cue.h"
#include "staging/differences.h"

static void add_heading(struct buffer *out, const struct play *play, int index)
{
    const struct beat *beat = &play->beats.items[index];

    buffer_printf(out, "\n%s, line %d, cue: ", play->scenes.items[beat->scene].ref,
                  beat->span.line);
    cue_describe(out, play, index);
    buffer_add_string(out, "\n");
}

static void print_differences(const struct play *play, const int performances[2],
                              const struct differences *differences)
{
    struct buffer out = {0};

    buffer_printf(&out, "--- %s\n+++ %s\n", play_performance_label(play, performances[0]),
                  play_performance_label(play, performances[1]));
    for (int i = 0; i < differences->all.count; i++) {
        const struct difference *difference = &differences->all.items[i];
        const char *name = play->cast.items[difference->who].name;

        if (!i || difference[-1].beat != difference->beat)
            add_heading(&out, play, difference->beat);
        buffer_printf(&out, "- %s %s\n+ %s %s\n", name, difference->sides[0], name,
                      difference->sides[1]);
    }
    text_print_safe(stdout, out.data);
    buffer_free(&out);
}

static enum status compare(const struct options *options, const struct book *book,
                           struct error *error)
{
    const struct staging *stagings[2];
    int performances[2];

    for (int i = 0; i < LENGTH(performances); i++) {
        if (!choose_performance(book->play, options->operands[i + 1], &performances[i], error))
            return STATUS_FAILED;
        stagings[i] = book_staging(book, (struct staging_options){
                                             .performance = performances[i],
                                             .markup_only = options->markup_only,
                                         });
    }
    print_warnings(book);

    struct differences differences = differences_between(stagings[0], stagings[1]);
    const enum status status = differences.all.count ? STATUS_FOUND : STATUS_FINE;
    if (status == STATUS_FOUND)
        print_differences(book->play, performances, &differences);
    differences_free(&differences);
    return status;
}

enum status command_diff(const struct options *options, struct error *error)
{
    struct book *book = open_book(options, options->operands[0], error);
    const enum status status = book ? compare(options, book, error) : STATUS_FAILED;

    book_free(book);
    return status;
}

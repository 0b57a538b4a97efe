/* exeunt diff: where two performances differ. */
#include "base/text.h"
#include "cli/commands.h"
#include "play/reference.h"
#include "staging/cue.h"
#include "staging/differences.h"

static void print_heading(struct buffer *line, const struct staging *staging, int index)
{
    const struct play *play = staging->play;
    struct arena arena = {0};

    putchar('\n');
    buffer_printf(line, "%s, cue: ", reference_with_page(&arena, play, (struct moment){index, 0}));
    cue_describe(line, staging, index);
    buffer_printf(line, " (line %d of the file)", play->beats.items[index].span.line);
    text_print_line(stdout, line);
    arena_free(&arena);
}

static void print_differences(const struct staging *const stagings[2],
                              const struct differences *differences)
{
    static const char *const rules[] = {"---", "+++"};
    const struct play *play = stagings[0]->play;
    struct buffer line = {0};

    for (int side = 0; side < LENGTH(rules); side++) {
        buffer_printf(&line, "%s %s", rules[side],
                      play_performance_label(play, stagings[side]->options.performance));
        text_print_line(stdout, &line);
    }
    for (int i = 0; i < differences->all.count; i++) {
        const struct difference *difference = &differences->all.items[i];

        if (!i || difference[-1].beat != difference->beat)
            print_heading(&line, stagings[0], difference->beat);
        for (int side = 0; side < LENGTH(rules); side++) {
            buffer_printf(&line, "%c %s %s", *rules[side], difference->name,
                          difference->sides[side]);
            text_print_line(stdout, &line);
        }
    }
    buffer_free(&line);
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
        print_differences(stagings, &differences);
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

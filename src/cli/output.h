/* What export and report share: whom they are for, and where they go. */
#ifndef EXEUNT_CLI_OUTPUT_H
#define EXEUNT_CLI_OUTPUT_H

#include "cli/options.h"
#include "play/troupe.h"

/* From --character: a character, else an actor of the performance. It lives in the arena. */
bool choose_line_up(struct arena *arena, const struct options *options,
                    const struct staging *staging, struct line_up *line_up, struct error *error);

/* Leaves write errors in the stream, and sets the error only if it cannot begin. */
typedef bool printer(FILE *out, const void *data, struct error *error);

/* To the file of --output, which may not be one of the book's own; else to standard output. */
bool print_output(const struct options *options, const struct book *book, printer *print,
                  const void *data, struct error *error);
bool output_is_file(const struct options *options);

#endif

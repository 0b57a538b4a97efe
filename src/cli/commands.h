/* The commands, and what they share: opening the play that the options name. */
#ifndef EXEUNT_CLI_COMMANDS_H
#define EXEUNT_CLI_COMMANDS_H

#include "cli/options.h"
#include "staging/book.h"
#include "ui/session.h"

enum status {
    STATUS_FINE,
    STATUS_FOUND, /* an error by check, a difference by diff */
    STATUS_FAILED,
};

/*
 * The operands' number has been checked, and --demo or --tutorial has become the first. On failure
 * a command sets the error, or has printed its own. main checks standard output afterwards.
 */
enum status command_view(const struct options *options, struct error *error);
enum status command_show(const struct options *options, struct error *error);
enum status command_export(const struct options *options, struct error *error);
enum status command_report(const struct options *options, struct error *error);
enum status command_diff(const struct options *options, struct error *error);
enum status command_check(const struct options *options, struct error *error);
enum status command_import(const struct options *options, struct error *error);
enum status command_new(const struct options *options, struct error *error);

/* Opens a file, "-", or with --play a directory. */
struct book *open_book(const struct options *options, const char *path, struct error *error);
/* Prints what the user should know of how the book was read. */
void print_warnings(const struct book *book);
/* As play_choose_performance, with an error that lists the valid choices. */
bool choose_performance(const struct play *play, const char *name, int *performance,
                        struct error *error);
/* From --perf, --as-written and --markup-only. */
bool choose_staging(const struct options *options, const struct play *play,
                    struct staging_options *staging, struct error *error);
/* From --disable. */
bool choose_rules(const struct options *options, struct rule_switches *switches,
                  struct error *error);

/* Takes the book, which may be NULL after an error, and sets a zeroed session up as asked. */
bool open_session(struct session *session, const struct options *options, struct book *book,
                  struct error *error);

/* Where the demo, the lessons and the lexicons are. */
const char *find_data_directory(struct arena *arena, const char *program);

#endif

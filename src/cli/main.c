/* Chooses the command, runs it, and reports how it ended. */
#include "config.h"

#include <errno.h>
#include <limits.h>
#include <locale.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

#include "base/text.h"
#include "cli/commands.h"

/* The first is the one that needs no name. */
static const struct command_row {
    const char *name;
    enum command command;
    enum status (*run)(const struct options *options, struct error *error);
    int fewest_operands;
    int most_operands;
    const char *usage;
    const char *help;
} commands[] = {
    {"", COMMAND_VIEW, command_view, 1, 1, "[OPTIONS] FILE|DIRECTORY|-", "watch a play"},
    {"show", COMMAND_SHOW, command_show, 1, 1, "show [OPTIONS] FILE", "print one screen"},
    {"export", COMMAND_EXPORT, command_export, 1, 1, "export --format NAME [OPTIONS] FILE",
     "write a staging out"},
    {"diff", COMMAND_DIFF, command_diff, 3, 3, "diff FILE PERF PERF", "compare two performances"},
    {"check", COMMAND_CHECK, command_check, 1, INT_MAX, "check [OPTIONS] FILE...",
     "find mistakes in the markup"},
    {"report", COMMAND_REPORT, command_report, 2, 2, "report NAME [OPTIONS] FILE",
     "scenes, calls, doubling, cues, sides"},
    {"import", COMMAND_IMPORT, command_import, 1, 1, "import [-o PLAY.xml] SCRIPT",
     "write a script's TEI"},
    {"new", COMMAND_NEW, command_new, 1, 1, "new PLAY.xml", "write a small play to start from"},
};

static void print_help(void)
{
    puts("exeunt shows who is on stage, and where, in a play: a script in text, Word,\nPDF, HTML, "
         "EPUB, Fountain or Final Draft, or TEI XML.\n\nUsage:");
    for (int i = 0; i < LENGTH(commands); i++)
        printf("  exeunt %-37s %s\n", commands[i].usage, commands[i].help);
    printf("  exeunt %-37s %s\n\nOptions:\n", "--demo | --tutorial", "start here");
    options_print_help(stdout);
    puts("\nIn the viewer, ? lists the keys. The manual: exeunt(1), "
         "exeunt-scripts(7),\nexeunt-tei(7).\n"
         "Status: 0 fine; 1 check found an error or diff a difference; 2 failure.");
}

/* The name of a report comes before its file. */
static void add_data_file(struct options *options, const char *name)
{
    const int at = options->command == COMMAND_REPORT && options->operand_count;
    char **operands = ARENA_NEW(&options->arena, char *, options->operand_count + 1);

    for (int i = 0; i < options->operand_count; i++)
        operands[i + (i >= at)] = options->operands[i];
    operands[at] = arena_printf(&options->arena, "%s/%s", options->data_directory, name);
    options->operands = operands;
    options->operand_count++;
}

static const struct command_row *command_named(const char *word)
{
    for (int i = 1; i < LENGTH(commands); i++)
        if (text_equal(word, commands[i].name))
            return &commands[i];
    return commands;
}

static enum status run(struct options *options, int argc, char **argv, struct error *error)
{
    const struct command_row *command = command_named(argc > 1 ? argv[1] : NULL);
    const int skipped = *command->name ? 1 : 0;

    /* "exeunt help" asks for help, unless a file has that name. */
    options->help = argc == 2 && text_equal(argv[1], "help") && access("help", F_OK) != 0;
    options->command = command->command;
    if (!options_parse(options, argc - skipped, argv + skipped, error))
        return STATUS_FAILED;
    if (options->help)
        print_help();
    else if (options->version)
        puts(PACKAGE_STRING);
    if (options->help || options->version)
        return STATUS_FINE;

    options->data_directory = find_data_directory(&options->arena, argv[0]);
    options->book.lexicon_directory =
        arena_printf(&options->arena, "%s/lexicons", options->data_directory);
    if (options->demo)
        add_data_file(options, "demo.xml");
    if (options->tutorial && !options->operand_count)
        add_data_file(options, "tutorial.xml");
    const int fewest = options->list_rules ? 0 : command->fewest_operands;
    if (options->operand_count >= fewest && options->operand_count <= command->most_operands)
        return command->run(options, error);
    error_set(error, NULL, 0, "too %s arguments; usage: exeunt %s\nThe commands are",
              options->operand_count < fewest ? "few" : "many", command->usage);
    for (int i = 1; i < LENGTH(commands); i++)
        buffer_printf(&error->message, "%s %s",
                      i == 1                     ? ""
                      : i + 1 < LENGTH(commands) ? ","
                                                 : " and",
                      commands[i].name);
    buffer_add_string(&error->message, ". Try exeunt --demo, or --help.");
    return STATUS_FAILED;
}

/* A reader that has seen enough and closed the pipe is no failure. */
static bool output_is_whole(struct error *error)
{
    if ((fflush(stdout) == 0 && !ferror(stdout)) || errno == EPIPE)
        return true;
    return error_set(error, NULL, 0, "cannot write the output: %s", strerror(errno));
}

int main(int argc, char **argv)
{
    struct options options = {0};
    struct error error = {0};

    setlocale(LC_CTYPE, "");
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);

    enum status status = run(&options, argc, argv, &error);
    if (status != STATUS_FAILED && !output_is_whole(&error))
        status = STATUS_FAILED;
    if (status == STATUS_FAILED && error_is_set(&error))
        error_print(&error, "error");
    error_free(&error);
    arena_free(&options.arena);
    return (int)status;
}

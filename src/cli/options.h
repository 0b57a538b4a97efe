/* The command line. The strings are argv's own. */
#ifndef EXEUNT_CLI_OPTIONS_H
#define EXEUNT_CLI_OPTIONS_H

#include <stdbool.h>
#include <stdio.h>

#include "base/arena.h"
#include "base/error.h"
#include "staging/book.h"

/* Bits, so that an option can list the commands that take it. */
enum command {
    COMMAND_VIEW = 1 << 0,
    COMMAND_SHOW = 1 << 1,
    COMMAND_EXPORT = 1 << 2,
    COMMAND_DIFF = 1 << 3,
    COMMAND_CHECK = 1 << 4,
    COMMAND_IMPORT = 1 << 5,
    COMMAND_NEW = 1 << 6,
    COMMAND_REPORT = 1 << 7,
};

struct options {
    struct arena arena;
    enum command command;
    char **operands;
    int operand_count;

    struct book_options book;
    const char *performance;
    bool as_written;
    const char *at;
    bool markup_only;
    bool ascii;
    bool demo;
    bool tutorial;
    int width; /* 0 when --size is not given */
    int height;
    const char *format;
    const char *character;
    int change_lines;
    const char *output;
    ARRAY(const char *) disabled; /* each may be a list, with commas between */
    bool list_rules;
    bool list_performances;
    bool help;
    bool version;

    const char *data_directory;
};

/* `argv[0]` is the program or the command's name; `options->command` must be set. */
bool options_parse(struct options *options, int argc, char **argv, struct error *error);
void options_print_help(FILE *out);

#endif

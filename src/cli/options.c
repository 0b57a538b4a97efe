#include "cli/options.h"

#include <getopt.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"

enum {
    SCREENS = COMMAND_VIEW | COMMAND_SHOW,
    SHEETS = COMMAND_EXPORT | COMMAND_REPORT,
    STAGERS = SCREENS | SHEETS,
    ALL = STAGERS | COMMAND_DIFF | COMMAND_CHECK | COMMAND_IMPORT,
    LARGEST_SIZE = 2000,
    FIRST_LONG_KEY = 256,
};

/* Stores a value in its field; returns what the value should have been, or NULL. */
typedef const char *setter(struct options *options, void *field, const char *value);

static const char *set_flag(struct options *options, void *field, const char *value)
{
    (void)options, (void)value;
    *(bool *)field = true;
    return NULL;
}

static const char *set_string(struct options *options, void *field, const char *value)
{
    (void)options;
    *(const char **)field = value;
    return NULL;
}

static const char *add_disabled(struct options *options, void *field, const char *value)
{
    (void)field;
    ARRAY_ADD(&options->arena, &options->disabled, value);
    return NULL;
}

static const char *set_sides(struct options *options, void *field, const char *value)
{
    (void)field;
    options->book.sides = text_equal(value, "actor") ? SIDES_ACTOR : SIDES_AUDIENCE;
    return text_equal(value, "actor") || text_equal(value, "audience") ? NULL : "actor or audience";
}

/* 0 unless the text starts with a number from 1 to `most`. */
static int take_number(const char **text, long most)
{
    char *end = NULL;
    const long number = strtol(*text, &end, 10);

    *text = end;
    return number > 0 && number <= most ? (int)number : 0;
}

static const char *set_count(struct options *options, void *field, const char *value)
{
    (void)options;
    *(int *)field = take_number(&value, INT32_MAX);
    return *(int *)field && !*value ? NULL : "a number from 1 up";
}

static const char *set_size(struct options *options, void *field, const char *value)
{
    (void)field;
    options->width = take_number(&value, LARGEST_SIZE);
    value += *value == 'x';
    options->height = take_number(&value, LARGEST_SIZE);
    return options->width && options->height && !*value
               ? NULL
               : "columns and rows from 1 to 2000, as in 100x30";
}

#define FIELD(name) offsetof(struct options, name)

static const struct option_row {
    const char *name;
    char letter;
    const char *value; /* its name in the help; NULL for a flag */
    unsigned commands;
    setter *set;
    size_t field;
    const char *help;
} rows[] = {
    {"perf", 0, "ID", STAGERS, set_string, FIELD(performance), "stage this performance"},
    {"as-written", 0, NULL, STAGERS, set_flag, FIELD(as_written),
     "leave out every performance's own moves"},
    {"at", 0, "WHERE", STAGERS, set_string, FIELD(at),
     "a scene (2.3), line (2.3.120), page (p34) or range"},
    {"markup-only", 0, NULL, STAGERS | COMMAND_DIFF, set_flag, FIELD(markup_only),
     "stage only what is encoded; guess nothing"},
    {"lang", 0, "CODE", ALL, set_string, FIELD(book.language), "the language of the directions"},
    {"lexicon", 0, "FILE", ALL, set_string, FIELD(book.lexicon),
     "read directions with a lexicon of your own"},
    {"sides", 0, "WHOSE", ALL, set_sides, 0, "left and right in prose: actor or audience"},
    {"play", 0, "N", ALL, set_count, FIELD(book.play_number),
     "the Nth play of a directory, corpus or book"},
    {"ascii", 0, NULL, ALL, set_flag, FIELD(ascii), "draw with ASCII characters only"},
    {"demo", 0, NULL, ALL, set_flag, FIELD(demo), "open the demonstration play"},
    {"tutorial", 0, NULL, SCREENS, set_flag, FIELD(tutorial),
     "learn the markup, from our lessons or FILE's"},
    {"size", 0, "COLSxROWS", COMMAND_SHOW, set_size, 0, "show: the size of the screen"},
    {"format", 0, "NAME", SHEETS | COMMAND_CHECK, set_string, FIELD(format),
     "json, csv, html, tei or text, as the command has"},
    {"character", 0, "WHO", SHEETS, set_string, FIELD(character),
     "export, report: one character, or one actor's roles"},
    {"change", 0, "LINES", COMMAND_REPORT, set_count, FIELD(change_lines),
     "report doubling: the fewest lines for a change"},
    {"output", 'o', "FILE", SHEETS | COMMAND_IMPORT, set_string, FIELD(output),
     "export, report, import: write to a file"},
    {"disable", 0, "RULES", COMMAND_CHECK | COMMAND_VIEW, add_disabled, 0,
     "switch off rules of check, with commas between"},
    {"list-rules", 0, NULL, COMMAND_CHECK, set_flag, FIELD(list_rules), "check: list the rules"},
    {"list-performances", 0, NULL, COMMAND_SHOW, set_flag, FIELD(list_performances),
     "show: list the performances' ids and labels"},
    {"help", 'h', NULL, ALL | COMMAND_NEW, set_flag, FIELD(help), "print this help"},
    {"version", 'V', NULL, ALL | COMMAND_NEW, set_flag, FIELD(version), "print the version"},
};

static int key_of(const struct option_row *row)
{
    return row->letter ? row->letter : FIRST_LONG_KEY + (int)(row - rows);
}

static const struct option_row *row_of(int key)
{
    for (int i = 0; i < LENGTH(rows); i++)
        if (key_of(&rows[i]) == key)
            return &rows[i];
    return NULL;
}

/* getopt has returned ':' for a value that is missing, or '?' for any other fault. */
static bool refuse_option(int key, const char *word, struct error *error)
{
    const struct option_row *row = row_of(optopt);

    if (row && key == ':')
        return error_set(error, NULL, 0, "--%s needs a value: --%s %s", row->name, row->name,
                         row->value);
    if (row)
        return error_set(error, NULL, 0, "--%s takes no value", row->name);
    if (optopt > 0)
        return error_set(error, NULL, 0, "unknown option -%c; see exeunt --help", optopt);
    return error_set(error, NULL, 0, "unknown option %s; see exeunt --help", word);
}

static bool take_option(struct options *options, int key, const char *word, struct error *error)
{
    const struct option_row *row = row_of(key);

    if (!row)
        return refuse_option(key, word, error);
    if (!(row->commands & options->command))
        return error_set(error, NULL, 0, "--%s does not go with this command; see exeunt --help",
                         row->name);

    const char *expected = row->set(options, (char *)options + row->field, optarg);
    return !expected ||
           error_set(error, NULL, 0, "--%s takes %s, not \"%s\"", row->name, expected, optarg);
}

bool options_parse(struct options *options, int argc, char **argv, struct error *error)
{
    struct option long_options[LENGTH(rows) + 1] = {{0}};

    for (int i = 0; i < LENGTH(rows); i++)
        long_options[i] = (struct option){
            rows[i].name, rows[i].value ? required_argument : no_argument, NULL, key_of(&rows[i])};
    for (int key; (key = getopt_long(argc, argv, ":o:hV", long_options, NULL)) != -1;)
        if (!take_option(options, key, argv[optind - 1], error))
            return false;
    options->operands = argv + optind;
    options->operand_count = argc - optind;
    return !(options->performance && options->as_written) ||
           error_set(error, NULL, 0, "--perf and --as-written exclude each other; give one");
}

void options_print_help(FILE *out)
{
    enum { HELP_COLUMN = 24 };

    for (const struct option_row *row = rows; row < rows + LENGTH(rows); row++) {
        int used = row->letter ? fprintf(out, "  -%c, ", row->letter) : fprintf(out, "  ");
        used += fprintf(out, "--%s %s", row->name, row->value ? row->value : "");
        fprintf(out, "%*s%s\n", max_int(1, HELP_COLUMN - used), "", row->help);
    }
}

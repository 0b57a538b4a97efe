/* exeunt check: the findings of each file, as lines for an editor to jump to, or as JSON. */
#include <jansson.h>

#include "base/text.h"
#include "check/findings.h"
#include "cli/commands.h"

enum { JSON_FORMAT = 1 };

static void list_rules(void)
{
    for (enum rule rule = 0; rule < RULE_COUNT; rule++)
        printf("%-22s %-8s %s\n", rule_name(rule), severity_name(rule_severity(rule)),
               rule_summary(rule));
}

static json_t *safe_string(const char *text)
{
    struct buffer safe = {0};

    text_add_safe(&safe, text);
    json_t *string = json_string_nocheck(buffer_string(&safe));
    buffer_free(&safe);
    return string;
}

static json_t *json_of(const struct play *play, const struct finding *finding)
{
    return json_pack("{so si si ss ss so si}", "file",
                     safe_string(play->sources.items[finding->span.source].path), "line",
                     finding->span.line, "column", finding->column, "severity",
                     severity_name(rule_severity(finding->rule)), "rule", rule_name(finding->rule),
                     "message", safe_string(finding->message), "count", finding->count);
}

static void print_line(const struct play *play, const struct finding *finding)
{
    struct buffer line = {0};

    buffer_printf(&line, "%s:%d:%d: %s: %s [%s]", play->sources.items[finding->span.source].path,
                  finding->span.line, finding->column, severity_name(rule_severity(finding->rule)),
                  finding->message, rule_name(finding->rule));
    text_print_line(stdout, &line);
    buffer_free(&line);
}

static void report_unreadable(const char *path, const struct error *error, json_t *report)
{
    fflush(stdout);
    error_print(error, "error");
    if (report)
        json_array_append_new(json_object_get(report, "unreadable"),
                              json_pack("{so si so}", "file", safe_string(path), "line",
                                        error->line, "message",
                                        safe_string(buffer_string(&error->message))));
}

/* Adds to the JSON report, or without one prints lines. */
static enum status check_file(const struct options *options, const char *path,
                              struct rule_switches switches, json_t *report)
{
    struct error error = {0};
    struct book *book = open_book(options, path, &error);

    if (!book) {
        report_unreadable(path, &error, report);
        error_free(&error);
        return STATUS_FAILED;
    }
    error_free(&error);

    struct findings findings = findings_of(book, switches);
    const enum status status = findings.totals[SEVERITY_ERROR] ? STATUS_FOUND : STATUS_FINE;
    for (int i = 0; i < findings.all.count; i++) {
        if (report)
            json_array_append_new(json_object_get(report, "findings"),
                                  json_of(book->play, &findings.all.items[i]));
        else
            print_line(book->play, &findings.all.items[i]);
    }
    if (findings.all.count && book->play->script.format) {
        fflush(stdout);
        error_set(&error, path, 0, "these lines are those of its TEI, which exeunt import writes");
        error_print(&error, "note");
        error_free(&error);
    }
    findings_free(&findings);
    book_free(book);
    return status;
}

static bool knows_format(const struct options *options, struct error *error)
{
    return !options->format || text_equal(options->format, "text") ||
           text_equal(options->format, "json") ||
           error_set(error, NULL, 0, "check has no format \"%s\"; choose from: text, json",
                     options->format);
}

enum status command_check(const struct options *options, struct error *error)
{
    struct rule_switches switches = {0};
    enum status worst = STATUS_FINE;

    if (!choose_rules(options, &switches, error) || !knows_format(options, error))
        return STATUS_FAILED;
    if (options->list_rules) {
        list_rules();
        return STATUS_FINE;
    }
    json_t *report =
        text_equal(options->format, "json")
            ? json_pack("{si s[] s[]}", "format", JSON_FORMAT, "findings", "unreadable")
            : NULL;
    for (int i = 0; i < options->operand_count; i++) {
        const enum status status = check_file(options, options->operands[i], switches, report);
        worst = status > worst ? status : worst;
    }
    if (report) {
        json_dumpf(report, stdout, JSON_INDENT(2));
        putchar('\n');
        json_decref(report);
    }
    return worst;
}

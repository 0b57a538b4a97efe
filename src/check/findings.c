#include "check/findings.h"

#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "check/checker.h"

enum {
    MOST_UNFOLDED = 20, /* findings of one rule, before equal ones fold */
    MOST_LISTED = 40,   /* lines for one rule, before all the rest fold into one */
};

static const struct {
    const char *name;
    enum severity severity;
    const char *summary;
} rules[RULE_COUNT] = {
    [RULE_DANGLING_POINTER] = {"dangling-pointer", SEVERITY_ERROR,
                               "@who, @toWhom or @perf points to nothing"},
    [RULE_WRONG_TARGET] = {"wrong-target", SEVERITY_ERROR,
                           "a pointer to the wrong kind of element"},
    [RULE_MIXED_NOT_ALONE] = {"mixed-not-alone", SEVERITY_ERROR,
                              "type \"mixed\" beside another type"},
    [RULE_MOVE_CONTENT] = {"move-content", SEVERITY_ERROR, "content inside <move>"},
    [RULE_MOVE_TYPES] = {"move-types", SEVERITY_ERROR, "several values in the @type of a <move>"},
    [RULE_REPEATED_ID] = {"repeated-id", SEVERITY_ERROR, "two elements with one id"},
    [RULE_MALFORMED_ID] = {"malformed-id", SEVERITY_ERROR, "an id with a # or a space in it"},
    [RULE_EXIT_WHILE_OFF] = {"exit-while-off", SEVERITY_WARNING, "an exit by someone who is off"},
    [RULE_CROSS_WHILE_OFF] = {"cross-while-off", SEVERITY_WARNING, "a cross by someone who is off"},
    [RULE_ENTRANCE_WHILE_ON] = {"entrance-while-on", SEVERITY_WARNING,
                                "an entrance by someone who is on"},
    [RULE_SPEECH_WHILE_OFF] = {"speech-while-off", SEVERITY_WARNING,
                               "a speech by someone whom the markup sent off"},
    [RULE_TYPE_CONTRADICTS_MOVE] = {"type-contradicts-move", SEVERITY_WARNING,
                                    "a direction's type contradicts its moves"},
    [RULE_UNKNOWN_PLACE] = {"unknown-place", SEVERITY_WARNING,
                            "a @where that is neither known nor documented"},
    [RULE_MOVE_WITHOUT_WHO] = {"move-without-who", SEVERITY_WARNING, "a <move> that moves nobody"},
    [RULE_STRAY_ATTRIBUTE] = {"stray-attribute", SEVERITY_WARNING,
                              "an attribute that is misspelt or misplaced"},
    [RULE_PLAIN_ID] = {"plain-id", SEVERITY_WARNING, "@id where TEI P5 has @xml:id"},
    [RULE_SAME_PLACE_NAME] = {"same-place-name", SEVERITY_WARNING, "two set pieces with one name"},
    [RULE_ENCODING] = {"encoding", SEVERITY_WARNING, "the file is not in the encoding it claims"},
    [RULE_TYPE_ENTER] = {"type-enter", SEVERITY_NOTE, "\"enter\" where TEI suggests \"entrance\""},
    [RULE_MISSPELT_TYPE] = {"misspelt-type", SEVERITY_NOTE, "a type that is nearly one of TEI's"},
    [RULE_UNUSUAL_TYPE] = {"unusual-type", SEVERITY_NOTE, "a type that TEI does not suggest"},
    [RULE_UNUSED_PERFORMANCE] = {"unused-performance", SEVERITY_NOTE,
                                 "a performance that no move uses"},
    [RULE_OTHER_WING] = {"other-wing", SEVERITY_NOTE,
                         "out by one wing, straight back by the other"},
    [RULE_MISSING_HASH] = {"missing-hash", SEVERITY_NOTE, "a pointer to an xml:id lacks its #"},
    [RULE_UNKNOWN_ENTITY] = {"unknown-entity", SEVERITY_NOTE,
                             "an entity that the file does not declare"},
};

const char *rule_name(enum rule rule)
{
    return rules[rule].name;
}

enum severity rule_severity(enum rule rule)
{
    return rules[rule].severity;
}

const char *rule_summary(enum rule rule)
{
    return rules[rule].summary;
}

const char *severity_name(enum severity severity)
{
    static const char *const names[] = {"error", "warning", "note"};

    return names[severity];
}

bool rules_switch_off(struct rule_switches *switches, const char *names, struct error *error)
{
    struct slice name;

    while (text_next_token(&names, ", ", &name)) {
        int rule = 0;
        while (rule < RULE_COUNT && (strlen(rules[rule].name) != name.length ||
                                     memcmp(rules[rule].name, name.start, name.length) != 0))
            rule++;
        if (rule == RULE_COUNT)
            return error_set(error, NULL, 0,
                             "there is no rule \"%.*s\"; see exeunt check --list-rules",
                             (int)name.length, name.start);
        switches->is_off[rule] = true;
    }
    return true;
}

/* What several performances show at one place is one report. */
void checker_report(struct checker *checker, enum rule rule, struct span span, const char *remedy,
                    const char *format, ...)
{
    struct arena *arena = &checker->scratch;
    struct buffer key = {0};
    va_list values;

    if (checker->switches.is_off[rule])
        return;
    buffer_printf(&key, "%d %u ", span.source, span.start);
    const size_t place_length = key.length;
    va_start(values, format);
    buffer_vprintf(&key, format, values);
    va_end(values);

    int index = map_get(&checker->reports_by_key, key.data);
    if (index == NONE) {
        const char *kept = arena_string(arena, key.data);
        index = *map_at(arena, &checker->reports_by_key, kept) = checker->reports.count;
        ARRAY_ADD(arena, &checker->reports,
                  (struct report){.rule = rule,
                                  .span = span,
                                  .wrong = kept + place_length,
                                  .remedy = remedy,
                                  .order = index,
                                  .count = 1});
    }
    buffer_free(&key);

    struct report *report = &checker->reports.items[index];
    const struct indexes so_far = {report->performances.items, report->performances.count};
    if (checker->performances.count && !indexes_have(so_far, checker->performances.items[0]))
        for (int i = 0; i < checker->performances.count; i++)
            ARRAY_ADD(arena, &report->performances, checker->performances.items[i]);
}

static int by_place(const void *first, const void *second)
{
    const struct report *a = first;
    const struct report *b = second;

    if (a->span.source != b->span.source)
        return a->span.source - b->span.source;
    if (a->span.start != b->span.start)
        return a->span.start < b->span.start ? -1 : 1;
    return a->order - b->order;
}

static void fold_into(struct report *kept, struct report *report)
{
    kept->count += report->count;
    report->count = 0;
}

/* Equal notes always fold: they describe a habit of the file, and once is enough. */
static void fold_rule(struct checker *checker, enum rule rule)
{
    struct report *reports = checker->reports.items;
    struct map firsts = {0};
    int total = 0;
    int listed = 0;
    int rest = NONE;

    for (int i = 0; i < checker->reports.count; i++)
        total += reports[i].rule == rule;
    if (total <= MOST_UNFOLDED && rules[rule].severity != SEVERITY_NOTE)
        return;
    for (int i = 0; i < checker->reports.count; i++) {
        if (reports[i].rule != rule)
            continue;
        const int first = map_get(&firsts, reports[i].wrong);
        if (first != NONE) {
            fold_into(&reports[first], &reports[i]);
        } else if (listed++ < MOST_LISTED) {
            *map_at(&checker->scratch, &firsts, reports[i].wrong) = i;
        } else if (rest == NONE) {
            rest = i;
        } else {
            fold_into(&reports[rest], &reports[i]);
            reports[rest].stands_for_rest = true;
        }
    }
}

static bool depends_on_performance(const struct play *play, const struct report *report)
{
    return report->performances.count && report->performances.count < play->performances.count;
}

static const char *message_of(struct arena *arena, const struct play *play,
                              const struct report *report)
{
    enum { MOST_NAMED = 4 };
    const int count = depends_on_performance(play, report) ? report->performances.count : 0;
    struct buffer text = {0};

    buffer_add_string(&text, report->wrong);
    for (int i = 0; i < min_int(count, MOST_NAMED); i++)
        buffer_printf(&text, "%s%s", i ? ", " : " (in performance ",
                      play->performances.items[report->performances.items[i]].id);
    if (count)
        buffer_add_string(&text, count > MOST_NAMED ? " and others)" : ")");
    if (report->count > 1)
        buffer_printf(&text, " (and %d more %s)", report->count - 1,
                      report->stands_for_rest ? "under this rule" : "like it");
    buffer_printf(&text, "; %s", report->remedy);

    return buffer_into_arena(&text, arena);
}

static void add_finding(struct findings *findings, const struct play *play,
                        const struct report *report)
{
    const struct span span = report->span;
    const struct finding finding = {
        .rule = report->rule,
        .severity = rules[report->rule].severity,
        .span = span,
        .column = source_column(&play->sources.items[span.source], span.start),
        .beat = play_beat_at(play, span.source, span.start),
        .performance = depends_on_performance(play, report) ? report->performances.items[0] : NONE,
        .count = report->count,
        .message = message_of(&findings->arena, play, report),
    };

    ARRAY_ADD(&findings->arena, &findings->all, finding);
    findings->totals[finding.severity] += finding.count;
}

static struct findings find(const struct book *book, struct rule_switches switches, bool folds)
{
    struct checker checker = {.book = book, .play = book->play, .switches = switches};
    struct findings findings = {0};

    check_pointers(&checker);
    check_ids(&checker);
    check_form(&checker);
    check_continuity(&checker);

    if (checker.reports.count)
        qsort(checker.reports.items, (size_t)checker.reports.count, sizeof(struct report),
              by_place);
    for (enum rule rule = 0; folds && rule < RULE_COUNT; rule++)
        fold_rule(&checker, rule);
    for (int i = 0; i < checker.reports.count; i++)
        if (checker.reports.items[i].count)
            add_finding(&findings, book->play, &checker.reports.items[i]);
    arena_free(&checker.scratch);
    return findings;
}

struct findings findings_of(const struct book *book, struct rule_switches switches)
{
    return find(book, switches, true);
}

struct findings findings_in_full(const struct book *book, struct rule_switches switches)
{
    return find(book, switches, false);
}

void findings_free(struct findings *findings)
{
    arena_free(&findings->arena);
    *findings = (struct findings){0};
}

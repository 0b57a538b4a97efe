#include "check/findings.h"

#include <stdlib.h>

#include "check/checker.h"

enum {
    MOST_UNFOLDED = 20, /* findings of one rule, before equal ones fold */
    MOST_LISTED = 40,   /* lines for one rule, before all the rest fold into one */
};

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
    if (total <= MOST_UNFOLDED && rule_severity(rule) != SEVERITY_NOTE)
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
        .span = span,
        .column = source_column(&play->sources.items[span.source], span.start),
        .beat = play_beat_at(play, span.source, span.start),
        .performance = depends_on_performance(play, report) ? report->performances.items[0] : NONE,
        .count = report->count,
        .message = message_of(&findings->arena, play, report),
    };

    ARRAY_ADD(&findings->arena, &findings->all, finding);
    findings->totals[rule_severity(finding.rule)] += finding.count;
}

static struct findings find(const struct book *book, struct rule_switches switches, bool folds)
{
    struct checker checker = {.book = book, .play = book->play, .switches = switches};
    struct findings findings = {0};

    elements_check(&checker);
    pointers_check(&checker);
    labels_check(&checker);
    ids_check(&checker);
    form_check(&checker);
    continuity_check(&checker);
    doubling_check(&checker);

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

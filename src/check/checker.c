#include "check/checker.h"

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

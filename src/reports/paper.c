#include "reports/paper.h"

#include <stdlib.h>

#include "staging/appearances.h"

static const char **names_of(struct arena *arena, const struct staging *staging)
{
    const struct play *play = staging->play;
    const struct appearances all = appearances_of(arena, staging->uncut, true);
    const char **names = ARENA_NEW(arena, const char *, play->cast.count);
    int *first_scenes = ARENA_NEW(arena, int, play->cast.count); /* counted from 1 */
    struct map bearers = {0};

    for (int i = 0; i < all.count; i++) {
        if (!first_scenes[all.items[i].who])
            first_scenes[all.items[i].who] = play->beats.items[all.items[i].first].scene + 1;
    }
    for (int i = 0; i < staging->doubts.count; i++) {
        const struct stage_doubt *doubt = &staging->doubts.items[i];
        if (!first_scenes[doubt->who])
            first_scenes[doubt->who] = play->beats.items[doubt->first_beat].scene + 1;
    }
    for (int who = 0; who < play->cast.count; who++)
        *map_at(arena, &bearers, play->cast.items[who].name) += first_scenes[who] != 0;
    for (int who = 0; who < play->cast.count; who++) {
        names[who] = play->cast.items[who].name;
        if (first_scenes[who] && map_get(&bearers, names[who]) > 0)
            names[who] = arena_printf(arena, "%s (%s)", names[who],
                                      play->scenes.items[first_scenes[who] - 1].ref);
    }
    return names;
}

struct paper paper_new(const struct order *order, const char *title)
{
    struct arena *arena = memory_zeroed(1, sizeof(*arena));

    return (struct paper){.arena = arena,
                          .order = order,
                          .play = order->staging->play,
                          .names = names_of(arena, order->staging),
                          .title = title};
}

void paper_free(struct paper *paper)
{
    arena_free(paper->arena);
    free(paper->arena);
    *paper = (struct paper){0};
}

struct table *paper_add_table(struct paper *paper, const char *title, const struct column *columns)
{
    struct table *table = ARENA_NEW(paper->arena, struct table, 1);

    table->arena = paper->arena;
    table->title = title;
    for (; columns->heading; columns++)
        ARRAY_ADD(paper->arena, &table->columns, *columns);
    ARRAY_ADD(paper->arena, &paper->tables, table);
    return table;
}

void paper_add_note(struct paper *paper, const char *format, ...)
{
    struct buffer note = {0};
    va_list values;

    va_start(values, format);
    buffer_vprintf(&note, format, values);
    va_end(values);
    ARRAY_ADD(paper->arena, &paper->notes, buffer_into_arena(&note, paper->arena));
}

const char *paper_subject(const struct paper *paper, struct arena *arena)
{
    const struct order *order = paper->order;
    struct buffer subject = {0};

    buffer_add_string(&subject,
                      play_performance_label(paper->play, order->staging->options.performance));
    if (order->range)
        buffer_printf(&subject, " · %s", order->range);
    if (order->line_up.roles.count)
        buffer_printf(&subject, " · %s", order->line_up.name);
    if (order->staging->options.markup_only)
        buffer_add_string(&subject, " · markup only");
    return buffer_into_arena(&subject, arena);
}

void table_add_row(struct table *table, enum row_kind kind)
{
    ARRAY_ADD(table->arena, &table->rows, (struct table_row){.kind = kind});
}

void table_add_heading(struct table *table, const char *text)
{
    table_add_row(table, ROW_HEADING);
    table_put(table, 0, text);
}

void table_put_in_tone(struct table *table, int column, const char *text, enum tone tone)
{
    struct table_row *row = &table->rows.items[table->rows.count - 1];

    if (text && *text)
        ARRAY_ADD(table->arena, &row->cells, (struct table_cell){column, text, tone});
}

void table_put(struct table *table, int column, const char *text)
{
    table_put_in_tone(table, column, text, TONE_PLAIN);
}

void table_put_number(struct table *table, int column, int number)
{
    table_put(table, column, arena_printf(table->arena, "%d", number));
}

bool *table_used_columns(const struct table *table, struct arena *arena)
{
    bool *is_used = ARENA_NEW(arena, bool, table->columns.count);

    for (int r = 0; r < table->rows.count; r++) {
        const struct table_row *row = &table->rows.items[r];
        for (int i = 0; row->kind != ROW_HEADING && i < row->cells.count; i++)
            is_used[row->cells.items[i].column] = true;
    }
    return is_used;
}

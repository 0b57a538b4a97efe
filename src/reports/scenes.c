/* The scene breakdown: a list of scenes, and a grid of characters against them; then the same for
 * French scenes. */
#include "base/text.h"
#include "play/stretch.h"
#include "reports/phrases.h"
#include "reports/reports.h"

enum { WIDEST_NAME = 20, NARROWEST_CELL = 3, MOST_CHANGES_NAMED = 6 };

struct chart {
    struct paper *paper;
    struct breakdown breakdown;
    struct troupe troupe;
    int *ranks;  /* for each character, their place in the company */
    bool *is_on; /* for each character; all false between uses */
};

static const char *name_of(const struct chart *chart, int who)
{
    return chart->paper->names[who];
}

static int count_on(const struct unit *unit)
{
    int count = 0;

    for (int i = 0; i < unit->shares.count; i++)
        count += unit->shares.items[i].is_on;
    return count;
}

static void note_presence(const struct chart *chart, const struct unit *unit, bool is_noted)
{
    for (int i = 0; unit && i < unit->shares.count; i++)
        chart->is_on[unit->shares.items[i].who] = is_noted && unit->shares.items[i].is_on;
}

/* Those who are on in one unit and not in the other, which may be NULL. */
static const char *newcomers(const struct chart *chart, const struct unit *unit,
                             const struct unit *other)
{
    struct buffer names = {0};
    int count = 0;

    note_presence(chart, other, true);
    for (int i = 0; i < unit->shares.count; i++) {
        const struct share *share = &unit->shares.items[i];
        if (!share->is_on || chart->is_on[share->who] || count++ >= MOST_CHANGES_NAMED)
            continue;
        buffer_separate(&names, ", ");
        buffer_printf(&names, "%s%s", name_of(chart, share->who), share->is_sure ? "" : "?");
    }
    note_presence(chart, other, false);
    if (count > MOST_CHANGES_NAMED)
        buffer_printf(&names, " and %d more", count - MOST_CHANGES_NAMED);
    return buffer_into_arena(&names, chart->paper->arena);
}

static const char *lines_of(const struct paper *paper, const struct unit *unit)
{
    return stretch_reference(paper->arena, paper->play,
                             stretch_of_beats(unit->first_beat, unit->last_beat));
}

static void add_french_list(const struct chart *chart)
{
    enum { SCENE, SPAN, PAGES, ON, OFF, LINES, TIME };
    static const struct column columns[] = {
        {"Scene", COLUMN_LABEL},  {"From–to", COLUMN_LABEL},
        {"Pages", COLUMN_LABEL},  {"Now on", COLUMN_TEXT},
        {"Now off", COLUMN_TEXT}, {"Lines", COLUMN_NUMBER},
        {"Time", COLUMN_NUMBER},  {0},
    };
    struct paper *paper = chart->paper;
    struct table *table = paper_add_table(paper, "French scenes", columns);
    const struct units *units = &chart->breakdown.french_scenes;

    table->preface = "A new one starts whenever someone has come on or gone off.";
    for (int i = 0; i < units->count; i++) {
        const struct unit *unit = &units->items[i];
        const struct unit *before = i && unit[-1].scene == unit->scene ? unit - 1 : NULL;
        table_add_row(table, ROW_PLAIN);
        table_put_in_tone(table, SCENE, unit->ref, TONE_STRONG);
        table_put(table, SPAN, lines_of(paper, unit));
        table_put(table, PAGES, phrase_pages(paper, unit));
        if (!paper->order->line_up.roles.count) {
            table_put(table, ON, newcomers(chart, unit, before));
            table_put_in_tone(table, OFF, before ? newcomers(chart, before, unit) : NULL,
                              TONE_QUIET);
        }
        table_put_number(table, LINES, unit->length.lines);
        table_put(table, TIME, length_as_time(paper->arena, unit->length));
    }
}

/* The shares of some units, as a row of `count` for each of the company; NULL for those not in any.
 */
static const struct share ***shares_by_rank(struct arena *arena, const struct chart *chart,
                                            const struct unit *units, int count)
{
    const struct share ***rows =
        ARENA_NEW(arena, const struct share **, chart->breakdown.company.count);

    for (int u = 0; u < count; u++) {
        for (int i = 0; i < units[u].shares.count; i++) {
            const struct share *share = &units[u].shares.items[i];
            const int rank = chart->ranks[share->who];
            if (!rows[rank])
                rows[rank] = ARENA_NEW(arena, const struct share *, count);
            rows[rank][u] = share;
        }
    }
    return rows;
}

/* As much of the grid as fits across a page, with only those who are in it. */
static void add_band(const struct chart *chart, const char *title, const struct unit *units,
                     int count)
{
    enum { CHARACTER, ACTOR, FIRST_UNIT };
    static const struct column columns[] = {{"Role", COLUMN_NAME}, {"Actor", COLUMN_NAME}, {0}};
    struct paper *paper = chart->paper;
    struct table *table = paper_add_table(paper, title, columns);
    struct arena scratch = {0};
    const struct share ***rows = shares_by_rank(&scratch, chart, units, count);

    if (title)
        table->preface = "A number is the lines spoken; in brackets, from off stage. A sign is "
                         "someone silent. " SIGNS_EXPLAINED;
    for (int u = 0; u < count; u++)
        ARRAY_ADD(paper->arena, &table->columns, (struct column){units[u].ref, COLUMN_GRID});
    for (int rank = 0; rank < chart->breakdown.company.count; rank++) {
        const int who = chart->breakdown.company.items[rank];
        if (!rows[rank])
            continue;
        table_add_row(table, ROW_PLAIN);
        table_put_in_tone(table, CHARACTER, name_of(chart, who), TONE_STRONG);
        table_put_in_tone(table, ACTOR, chart->troupe.played_by[who], TONE_QUIET);
        for (int u = 0; u < count; u++)
            if (rows[rank][u])
                table_put_in_tone(table, FIRST_UNIT + u, share_sign(paper->arena, rows[rank][u]),
                                  rows[rank][u]->speaks ? TONE_STRONG : TONE_QUIET);
    }
    table_add_row(table, ROW_TOTAL);
    table_put(table, CHARACTER, "Lines");
    for (int u = 0; u < count; u++)
        table_put_number(table, FIRST_UNIT + u, units[u].length.lines);
    arena_free(&scratch);
}

/* A band ends with a scene if it can; of whole scenes, with an act. */
static int band_length(const struct chart *chart, const struct unit *units, int count, int room)
{
    const struct scene *scenes = chart->paper->play->scenes.items;
    int fitting = 0;

    for (; fitting < count; fitting++) {
        room -= max_int(NARROWEST_CELL, text_width(units[fitting].ref)) + 1;
        if (room < 0 && fitting)
            break;
    }
    for (int i = fitting; fitting < count && i > fitting / 2; i--)
        if (units[i].scene != units[i - 1].scene &&
            (scenes[units[i].scene].opens_act || units[i].ref != scenes[units[i].scene].ref))
            return i;
    return fitting;
}

static void add_grid(const struct chart *chart, const char *title, const struct units *units)
{
    int names = text_width("Lines");
    int actors = 0;

    for (int i = 0; i < chart->breakdown.company.count; i++) {
        const int who = chart->breakdown.company.items[i];
        names = max_int(names, text_width(name_of(chart, who)));
        if (chart->troupe.played_by[who])
            actors = max_int(actors, text_width(chart->troupe.played_by[who]) + 2);
    }
    const int room =
        chart->paper->order->width - min_int(names, WIDEST_NAME) - 1 - min_int(actors, WIDEST_NAME);
    for (int first = 0, count; first < units->count; first += count) {
        count = band_length(chart, units->items + first, units->count - first, room);
        add_band(chart, first ? NULL : title, units->items + first, count);
    }
}

enum { FLAT_SCENE, FLAT_FRENCH, FLAT_SPAN, FLAT_PAGES, FLAT_ON, FLAT_LINES, FLAT_TIME, FLAT_CAST };

static void add_flat_row(const struct chart *chart, struct table *table, const struct unit *unit,
                         bool is_french)
{
    const struct paper *paper = chart->paper;
    struct arena scratch = {0};
    const struct share ***rows = shares_by_rank(&scratch, chart, unit, 1);

    table_add_row(table, ROW_PLAIN);
    table_put(table, FLAT_SCENE, phrase_scene(paper, unit->scene));
    table_put(table, FLAT_FRENCH, is_french ? unit->ref : NULL);
    table_put(table, FLAT_SPAN, is_french ? lines_of(paper, unit) : NULL);
    table_put(table, FLAT_PAGES, phrase_pages(paper, unit));
    table_put_number(table, FLAT_ON, count_on(unit));
    table_put_number(table, FLAT_LINES, unit->length.lines);
    table_put(table, FLAT_TIME, length_in_minutes(paper->arena, unit->length));
    for (int rank = 0; rank < chart->breakdown.company.count; rank++)
        if (rows[rank])
            table_put(table, FLAT_CAST + rank, share_in_words(paper->arena, rows[rank][0]));
    arena_free(&scratch);
}

/* Each scene, and under it its French scenes if it has several. */
static void add_flat(const struct chart *chart)
{
    static const struct column columns[] = {
        {"scene", COLUMN_LABEL},     {"french scene", COLUMN_LABEL},
        {"from-to", COLUMN_LABEL},   {"pages", COLUMN_LABEL},
        {"on stage", COLUMN_NUMBER}, {"lines", COLUMN_NUMBER},
        {"minutes", COLUMN_NUMBER},  {0},
    };
    const struct breakdown *breakdown = &chart->breakdown;
    struct table *table = paper_add_table(chart->paper, NULL, columns);
    const struct unit *french = breakdown->french_scenes.items;
    int next = 0;

    for (int i = 0; i < breakdown->company.count; i++)
        ARRAY_ADD(table->arena, &table->columns,
                  (struct column){name_of(chart, breakdown->company.items[i]), COLUMN_GRID});
    for (int i = 0; i < breakdown->scenes.count; i++) {
        const struct unit *scene = &breakdown->scenes.items[i];
        add_flat_row(chart, table, scene, false);
        for (; next < breakdown->french_scenes.count && french[next].scene == scene->scene; next++)
            if (french[next].ref != scene->ref)
                add_flat_row(chart, table, &french[next], true);
    }
}

struct paper report_scenes(const struct order *order)
{
    struct paper paper = paper_new(order, "Scene breakdown");
    struct chart chart = {&paper, breakdown_of(paper.arena, order), paper_troupe(&paper),
                          ARENA_NEW(paper.arena, int, paper.play->cast.count),
                          ARENA_NEW(paper.arena, bool, paper.play->cast.count)};

    for (int i = 0; i < chart.breakdown.company.count; i++)
        chart.ranks[chart.breakdown.company.items[i]] = i;
    if (order->is_flat) {
        add_flat(&chart);
        return paper;
    }
    paper.is_wide = true;
    add_grid(&chart, "Who is in each scene", &chart.breakdown.scenes);
    paper_add_scenes(&paper, &chart.breakdown);
    if (chart.breakdown.french_scenes.count > chart.breakdown.scenes.count) {
        add_grid(&chart, "Who is in each French scene", &chart.breakdown.french_scenes);
        add_french_list(&chart);
    }
    paper_note_time(&paper);
    paper_note_cuts(&paper);
    return paper;
}

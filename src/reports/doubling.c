/* The doubling chart: the changes as cast, a casting for few actors, and what else could double. */
#include <stdlib.h>

#include "reports/doubles.h"
#include "reports/phrases.h"
#include "reports/reports.h"

enum { MOST_NAMED_IN_PROOF = 40 };

/* The columns of the one flat table. */
enum {
    ITEM,
    CASTING,
    FLAT_ACTOR,
    FLAT_ROLE,
    OTHER,
    FLAT_OFF,
    FLAT_ON,
    FLAT_LINES,
    FLAT_TIME,
    FLAT_NOTE
};

struct chart {
    struct paper *paper;
    struct breakdown breakdown;
    struct doubles doubles;
    struct table *flat; /* or NULL */
};

static const char *name_of(const struct chart *chart, int who)
{
    return chart->paper->names[who];
}

static bool is_wanted(const struct chart *chart, struct indexes roles)
{
    return !chart->paper->order->line_up.roles.count ||
           indexes_meet(chart->paper->order->line_up.roles, roles);
}

static void open_flat_row(const struct chart *chart, const char *item, const char *casting,
                          const char *actor, const char *role)
{
    table_add_row(chart->flat, ROW_PLAIN);
    table_put(chart->flat, ITEM, item);
    table_put(chart->flat, CASTING, casting);
    table_put(chart->flat, FLAT_ACTOR, actor);
    table_put(chart->flat, FLAT_ROLE, role);
}

/* A scene's end and a speech from the wings are as sure as anything; they go unmarked. */
static const char *when(const struct chart *chart, const struct movement *movement, int beat)
{
    const struct paper *paper = chart->paper;
    const char *line = phrase_line(paper, beat);

    if (!movement || basis_is_encoded(movement->basis) || movement_is_swept_off(movement))
        return line;
    if (staging_doubt(paper->order->staging, movement->beat, movement->who))
        return arena_printf(paper->arena, "%s ?", line);
    return arena_printf(paper->arena, "%s %s", line, basis_mark(movement->basis));
}

static const char *when_off(const struct chart *chart, const struct appearance *appearance)
{
    const struct play *play = chart->paper->play;
    const struct movement *exit = appearance->exit;
    const int scene = play->beats.items[appearance->end - 1].scene;

    if (exit && movement_is_swept_off(exit))
        return arena_printf(chart->paper->arena, "end of %s", play->scenes.items[scene].ref);
    return when(chart, exit, exit ? exit->beat : appearance->end - 1);
}

static const char *verdict_on(const struct chart *chart, const struct role_change *change)
{
    const struct play *play = chart->paper->play;
    const int first = play->beats.items[change->from->end - 1].scene;
    bool spans_acts = false;

    if (change->gap.lines == NONE)
        return "ON TOGETHER";
    if (length_in_verse(change->gap) >=
        max_int(QUICK_CHANGE_LINES, chart->paper->order->change_lines))
        return NULL;
    for (int i = first + 1; i <= play->beats.items[change->to->first].scene; i++)
        spans_acts |= play->scenes.items[i].opens_act;
    if (spans_acts)
        return "quick, between acts";
    return change->gap.lines ? "quick" : "no time";
}

static void add_change(const struct chart *chart, struct table *table, const char *casting,
                       const char *actor, const struct role_change *change)
{
    enum { ACTOR, FROM, OFF, TO, ON, LINES, TIME, NOTE };
    const bool is_flat = chart->flat != NULL;
    const bool clashes = change->gap.lines == NONE;

    if (is_flat) {
        open_flat_row(chart, "change", casting, actor, name_of(chart, change->from->who));
        table_put(table, OTHER, name_of(chart, change->to->who));
    } else {
        table_add_row(table, ROW_PLAIN);
        table_put_in_tone(table, ACTOR, actor, TONE_STRONG);
        table_put(table, FROM, name_of(chart, change->from->who));
    }
    table_put(table, is_flat ? FLAT_OFF : OFF, when_off(chart, change->from));
    table_put(table, TO, is_flat ? NULL : name_of(chart, change->to->who));
    table_put(table, is_flat ? FLAT_ON : ON, when(chart, change->to->entrance, change->to->first));
    if (!clashes) {
        table_put_number(table, is_flat ? FLAT_LINES : LINES, change->gap.lines);
        table_put(table, is_flat ? FLAT_TIME : TIME,
                  (is_flat ? length_in_minutes : length_as_time)(table->arena, change->gap));
    }
    table_put_in_tone(table, is_flat ? FLAT_NOTE : NOTE, verdict_on(chart, change),
                      change->gap.lines <= 0 ? TONE_ALERT : TONE_STRONG);
}

/* Of the actual casting, every change; of the suggested one, the quick ones. */
static void add_changes(const struct chart *chart, const struct troupe *troupe, bool is_actual)
{
    static const struct column columns[] = {
        {"Actor", COLUMN_NAME},  {"From", COLUMN_NAME},   {"Off", COLUMN_LABEL},
        {"To", COLUMN_NAME},     {"On", COLUMN_LABEL},    {"Lines", COLUMN_NUMBER},
        {"Time", COLUMN_NUMBER}, {"Change", COLUMN_TEXT}, {0},
    };
    struct paper *paper = chart->paper;
    const char *title = is_actual ? "Changes, as cast" : "Quick changes in that casting";
    struct table *table = chart->flat ? chart->flat : paper_add_table(paper, title, columns);

    for (int a = 0; a < troupe->actors.count; a++) {
        const struct actor *actor = &troupe->actors.items[a];
        const struct role_changes changes =
            doubles_changes(paper->arena, &chart->doubles, paper->play, actor_roles(actor));
        for (int i = 0; i < changes.count && is_wanted(chart, actor_roles(actor)); i++)
            if (is_actual || verdict_on(chart, &changes.items[i]))
                add_change(chart, table, is_actual ? "as cast" : "suggested", actor->name,
                           &changes.items[i]);
    }
    if (!table->rows.count)
        table->preface = is_actual ? "Nobody changes roles." : "There are none.";
}

static const char *proof_of(const struct chart *chart)
{
    const struct paper *paper = chart->paper;
    const struct doubles *doubles = &chart->doubles;
    const struct indexes clique = doubles->casting.clique;
    int *roles = ARENA_NEW(paper->arena, int, clique.count);

    if (clique.count == doubles->fullest.count)
        return arena_printf(paper->arena, "%d %s on at once at %s", clique.count,
                            clique.count == 1 ? "is" : "are",
                            phrase_line(paper, doubles->fullest_beat));
    if (clique.count > MOST_NAMED_IN_PROOF)
        return arena_printf(paper->arena, "there are %d roles of which no two can be doubled",
                            clique.count);
    for (int i = 0; i < clique.count; i++)
        roles[i] = doubles->roles.items[clique.items[i]];
    return arena_printf(paper->arena, "no two of %s can be doubled",
                        phrase_roles(paper, (struct indexes){roles, clique.count}));
}

static const char *summary_of(const struct chart *chart)
{
    const struct paper *paper = chart->paper;
    const struct colouring *casting = &chart->doubles.casting;
    struct buffer text = {0};

    buffer_printf(&text, "%s can play the %s", phrase_count(paper, casting->count, "actor"),
                  phrase_count(paper, chart->doubles.roles.count, "role"));
    if (paper->order->change_lines)
        buffer_printf(&text, ", with at least %s for each change",
                      phrase_count(paper, paper->order->change_lines, "line"));
    if (casting->count == casting->clique.count)
        buffer_printf(&text, ". That is the fewest possible: %s.", proof_of(chart));
    else if (casting->is_fewest)
        buffer_printf(&text, ". That is the fewest possible: every casting for %d was ruled out.",
                      casting->count - 1);
    else
        buffer_printf(&text, ". That is not proved the fewest, but %d are needed: %s.",
                      casting->clique.count, proof_of(chart));
    for (int i = 0; i < chart->doubles.leeways.count; i++) {
        const struct leeway *leeway = &chart->doubles.leeways.items[i];
        buffer_printf(&text, i ? "; %d leave %s" : " %d actors leave at least %s for every change",
                      leeway->actors, phrase_count(paper, leeway->lines, "line"));
    }
    buffer_add_string(&text, chart->doubles.leeways.count ? "." : "");
    return buffer_into_arena(&text, paper->arena);
}

struct ranked {
    struct actor actor;
    int lines;
};

static int by_lines(const void *a, const void *b)
{
    const struct ranked *first = a;
    const struct ranked *second = b;

    return first->lines != second->lines
               ? second->lines - first->lines
               : first->actor.roles.items[0] - second->actor.roles.items[0];
}

/* The actor with the most lines is the first. */
static struct troupe suggested_troupe(const struct chart *chart)
{
    struct arena *arena = chart->paper->arena;
    const struct doubles *doubles = &chart->doubles;
    struct ranked *ranks = ARENA_NEW(arena, struct ranked, doubles->casting.count);
    struct troupe troupe = {0};

    for (int v = 0; v < doubles->roles.count; v++) {
        struct ranked *rank = &ranks[doubles->casting.colours[v]];
        ARRAY_ADD(arena, &rank->actor.roles, doubles->roles.items[v]);
        rank->lines += chart->breakdown.lines[doubles->roles.items[v]];
    }
    qsort(ranks, (size_t)doubles->casting.count, sizeof(*ranks), by_lines);
    for (int i = 0; i < doubles->casting.count; i++) {
        ranks[i].actor.name = arena_printf(arena, "Actor %d", i + 1);
        ARRAY_ADD(arena, &troupe.actors, ranks[i].actor);
    }
    return troupe;
}

static void add_flat_casting(const struct chart *chart, const struct troupe *troupe,
                             const char *casting)
{
    for (int a = 0; a < troupe->actors.count; a++) {
        const struct actor *actor = &troupe->actors.items[a];
        for (int i = 0; i < actor->roles.count && is_wanted(chart, actor_roles(actor)); i++) {
            open_flat_row(chart, "role", casting, actor->name,
                          name_of(chart, actor->roles.items[i]));
            table_put_number(chart->flat, FLAT_LINES,
                             chart->breakdown.lines[actor->roles.items[i]]);
        }
    }
}

static void add_casting(const struct chart *chart, const struct troupe *troupe, bool is_actual)
{
    enum { ACTOR, ROLES, LINES };
    static const struct column columns[] = {
        {"Actor", COLUMN_NAME}, {"Roles", COLUMN_TEXT}, {"Lines", COLUMN_NUMBER}, {0}};
    struct paper *paper = chart->paper;

    if (chart->flat) {
        add_flat_casting(chart, troupe, is_actual ? "as cast" : "suggested");
        return;
    }
    struct table *table =
        paper_add_table(paper, is_actual ? "As cast" : "A casting for few actors", columns);
    table->preface = is_actual ? NULL : summary_of(chart);
    for (int a = 0; a < troupe->actors.count; a++) {
        const struct actor *actor = &troupe->actors.items[a];
        int lines = 0;
        if (!is_wanted(chart, actor_roles(actor)))
            continue;
        for (int i = 0; i < actor->roles.count; i++)
            lines += chart->breakdown.lines[actor->roles.items[i]];
        table_add_row(table, ROW_PLAIN);
        table_put_in_tone(table, ACTOR, actor->name, TONE_STRONG);
        table_put(table, ROLES, phrase_roles(paper, actor_roles(actor)));
        table_put_number(table, LINES, lines);
    }
}

/* The shorter of two lists: those that it can double with, or those that it cannot. */
static const char *partners_of(const struct chart *chart, int vertex)
{
    const struct doubles *doubles = &chart->doubles;
    const int others = doubles->roles.count - 1;
    const int met = doubles->meetings.neighbours[vertex].count;
    const bool lists_met = met + doubles->doubts.neighbours[vertex].count < others - met;
    struct buffer names = {0};

    for (int v = 0; v < doubles->roles.count; v++) {
        const bool is_doubtful = graph_joins(&doubles->doubts, vertex, v);
        if (v == vertex ||
            (graph_joins(&doubles->meetings, vertex, v) != lists_met && !is_doubtful))
            continue;
        buffer_printf(&names, "%s%s%s",
                      names.length ? ", "
                      : lists_met  ? "any role but "
                                   : "",
                      name_of(chart, doubles->roles.items[v]), is_doubtful ? "?" : "");
    }
    if (!names.length)
        buffer_add_string(&names, lists_met ? "any role" : "none");
    return buffer_into_arena(&names, chart->paper->arena);
}

static void add_partners(const struct chart *chart)
{
    enum { ROLE, LINES, PARTNERS };
    static const struct column columns[] = {
        {"Role", COLUMN_NAME}, {"Lines", COLUMN_NUMBER}, {"Can double with", COLUMN_TEXT}, {0}};
    struct table *table =
        chart->flat ? NULL : paper_add_table(chart->paper, "What can be doubled", columns);

    for (int v = 0; v < chart->doubles.roles.count; v++) {
        const int *who = &chart->doubles.roles.items[v];
        if (!is_wanted(chart, (struct indexes){who, 1}))
            continue;
        if (table) {
            table_add_row(table, ROW_PLAIN);
            table_put_in_tone(table, ROLE, name_of(chart, *who), TONE_STRONG);
            table_put_number(table, LINES, chart->breakdown.lines[*who]);
            table_put(table, PARTNERS, partners_of(chart, v));
        } else {
            open_flat_row(chart, "can double", NULL, NULL, name_of(chart, *who));
            table_put(chart->flat, OTHER, partners_of(chart, v));
        }
    }
}

static void add_notes(const struct chart *chart)
{
    struct paper *paper = chart->paper;

    if (chart->doubles.crowds.count)
        paper_add_note(paper, "Not counted, since their numbers are yours to choose: %s.",
                       phrase_roles(paper, chart->doubles.crowds));
    paper_add_note(
        paper,
        "Two roles can be doubled if they are never on or heard together, as this "
        "performance is staged, guesses included. A change shorter than %d lines of verse is "
        "quick; --change LINES rules out shorter ones.",
        max_int(QUICK_CHANGE_LINES, paper->order->change_lines));
    paper_note_signs(paper);
    paper_note_cuts(paper);
}

static void open_flat(struct chart *chart)
{
    static const struct column columns[] = {
        {"item", COLUMN_LABEL},
        {"casting", COLUMN_LABEL},
        {"actor", COLUMN_NAME},
        {"role", COLUMN_NAME},
        {"other role", COLUMN_TEXT},
        {"off", COLUMN_LABEL},
        {"on", COLUMN_LABEL},
        {"lines", COLUMN_NUMBER},
        {"minutes", COLUMN_NUMBER},
        {"note", COLUMN_TEXT},
        {0},
    };

    chart->flat = paper_add_table(chart->paper, NULL, columns);
    if (chart->doubles.roles.count) {
        open_flat_row(chart, "summary", "suggested", NULL, NULL);
        table_put(chart->flat, FLAT_NOTE, summary_of(chart));
    }
}

struct paper report_doubling(const struct order *order)
{
    struct paper paper = paper_new(order, "Doubling");
    struct order everyone = *order;
    struct chart chart = {.paper = &paper};

    everyone.line_up = (struct line_up){0};
    chart.breakdown = breakdown_of(paper.arena, &everyone);
    chart.doubles = doubles_of(paper.arena, order, chart.breakdown.lines);
    if (chart.doubles.roles.count > MOST_ROLES_TO_DOUBLE) {
        paper.refusal = arena_printf(paper.arena,
                                     "there are %d roles, and doubling takes up to %d; choose some "
                                     "scenes with --at",
                                     chart.doubles.roles.count, MOST_ROLES_TO_DOUBLE);
        return paper;
    }
    if (order->is_flat)
        open_flat(&chart);

    const struct troupe actual = paper_troupe(&paper);
    if (actual.actors.count) {
        add_casting(&chart, &actual, true);
        add_changes(&chart, &actual, true);
    }
    if (chart.doubles.roles.count) {
        const struct troupe suggested = suggested_troupe(&chart);
        add_casting(&chart, &suggested, false);
        add_changes(&chart, &suggested, false);
        add_partners(&chart);
    } else {
        paper_add_note(&paper, "There are no roles in these scenes.");
    }
    add_notes(&chart);
    return paper;
}

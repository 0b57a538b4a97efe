/* The call sheet: the scenes to be worked, and each actor who is needed for them. */
#include "reports/phrases.h"
#include "reports/reports.h"

/* One role in one scene. */
struct call {
    const struct unit *unit;
    const struct share *share;
};

struct calls {
    struct call *items;
    int count;
    int capacity;
};

struct call_sheet {
    struct paper *paper;
    struct breakdown breakdown;
    struct troupe players;
    struct calls *calls; /* for each character */
};

static struct calls *calls_by_role(const struct paper *paper, const struct units *scenes)
{
    struct calls *calls = ARENA_NEW(paper->arena, struct calls, paper->play->cast.count);

    for (int u = 0; u < scenes->count; u++) {
        const struct unit *unit = &scenes->items[u];
        for (int i = 0; i < unit->shares.count; i++)
            ARRAY_ADD(paper->arena, &calls[unit->shares.items[i].who],
                      (struct call){unit, &unit->shares.items[i]});
    }
    return calls;
}

/* The beat at which an actor is first needed, or NONE. */
static int first_need(const struct call_sheet *sheet, const struct actor *actor)
{
    int first = NONE;

    for (int i = 0; i < actor->roles.count; i++) {
        const struct calls *calls = &sheet->calls[actor->roles.items[i]];
        if (calls->count && (first == NONE || calls->items->share->first_beat < first))
            first = calls->items->share->first_beat;
    }
    return first;
}

/* "1.1, 1.2○, 1.4?": a sign follows the scenes in which they do not speak. */
static const char *scene_list(const struct paper *paper, const struct calls *calls)
{
    struct buffer list = {0};

    for (int i = 0; i < calls->count; i++) {
        const struct share *share = calls->items[i].share;
        buffer_separate(&list, ", ");
        buffer_add_string(&list, calls->items[i].unit->ref);
        if (!share->speaks)
            buffer_add_string(&list, share_sign(paper->arena, share));
        else if (!share->is_on)
            buffer_add_string(&list, " (off)");
    }
    return buffer_into_arena(&list, paper->arena);
}

static void add_actor(const struct call_sheet *sheet, struct table *table,
                      const struct actor *actor)
{
    enum { ACTOR, ROLE, SCENES, FIRST, LINES };
    const struct paper *paper = sheet->paper;
    bool is_first = true;

    for (int i = 0; i < actor->roles.count; i++) {
        const int who = actor->roles.items[i];
        const struct calls *calls = &sheet->calls[who];
        if (!calls->count)
            continue;
        table_add_row(table, is_first ? ROW_PLAIN : ROW_JOINED);
        table_put_in_tone(table, ACTOR, is_first ? actor->name : NULL, TONE_STRONG);
        table_put_in_tone(table, ROLE, paper->names[who], actor->name ? TONE_PLAIN : TONE_STRONG);
        table_put(table, SCENES, scene_list(paper, calls));
        table_put(table, FIRST, phrase_line(paper, calls->items->share->first_beat));
        table_put_number(table, LINES, sheet->breakdown.lines[who]);
        is_first = false;
    }
}

static void add_actors(const struct call_sheet *sheet)
{
    static const struct column columns[] = {
        {"Actor", COLUMN_NAME},
        {"Role", COLUMN_NAME},
        {"Scenes", COLUMN_TEXT},
        {"First on", COLUMN_LABEL},
        {"Lines", COLUMN_NUMBER},
        {"Call", COLUMN_PENCIL},
        {0},
    };
    const struct actor *actors = sheet->players.actors.items;
    struct table *table = paper_add_table(sheet->paper, "Called", columns);
    struct buffer free_actors = {0};

    for (int i = 0; i < sheet->players.actors.count; i++) {
        if (i && !actors[i].name && actors[i - 1].name)
            table_add_heading(table, "Not yet cast");
        add_actor(sheet, table, &actors[i]);
        if (actors[i].name && first_need(sheet, &actors[i]) == NONE) {
            buffer_separate(&free_actors, ", ");
            buffer_add_string(&free_actors, actors[i].name);
        }
    }
    if (!table->rows.count)
        table->preface = "Nobody.";
    if (free_actors.length)
        paper_add_note(sheet->paper, "Not called: %s.", free_actors.data);
    buffer_free(&free_actors);
}

static void add_flat_role(const struct paper *paper, struct table *table, const char *actor,
                          const struct calls *calls)
{
    enum { ACTOR, ROLE, SCENE, FIRST, PAGE, PART, LINES };

    for (int i = 0; i < calls->count; i++) {
        const struct share *share = calls->items[i].share;
        const char *speaking = share->is_on ? "speaks" : "speaks, off stage";
        table_add_row(table, ROW_PLAIN);
        table_put(table, ACTOR, actor);
        table_put(table, ROLE, paper->names[share->who]);
        table_put(table, SCENE, phrase_scene(paper, calls->items[i].unit->scene));
        table_put(table, FIRST, phrase_line(paper, share->first_beat));
        table_put(table, PAGE, phrase_page(paper, share->first_beat));
        table_put(table, PART, share->speaks ? speaking : share_in_words(paper->arena, share));
        table_put_number(table, LINES, share->lines);
    }
}

static void add_flat(const struct call_sheet *sheet)
{
    static const struct column columns[] = {
        {"actor", COLUMN_NAME},   {"role", COLUMN_NAME},
        {"scene", COLUMN_LABEL},  {"first on", COLUMN_LABEL},
        {"page", COLUMN_LABEL},   {"part", COLUMN_LABEL},
        {"lines", COLUMN_NUMBER}, {0},
    };
    struct table *table = paper_add_table(sheet->paper, NULL, columns);

    for (int a = 0; a < sheet->players.actors.count; a++) {
        const struct actor *actor = &sheet->players.actors.items[a];
        for (int i = 0; i < actor->roles.count; i++)
            add_flat_role(sheet->paper, table, actor->name, &sheet->calls[actor->roles.items[i]]);
    }
}

struct paper report_calls(const struct order *order)
{
    struct paper paper = paper_new(order, "Call sheet");
    struct call_sheet sheet = {.paper = &paper, .breakdown = breakdown_of(paper.arena, order)};

    sheet.players = paper_players(&paper, sheet.breakdown.company);
    sheet.calls = calls_by_role(&paper, &sheet.breakdown.scenes);
    if (order->is_flat) {
        add_flat(&sheet);
        return paper;
    }
    struct table *scenes = paper_add_scenes(&paper, &sheet.breakdown);
    ARRAY_ADD(paper.arena, &scenes->columns, (struct column){"Starts", COLUMN_PENCIL});
    add_actors(&sheet);
    paper_add_note(&paper, "A sign after a scene means that the role is silent in it.");
    paper_note_signs(&paper);
    paper_note_time(&paper);
    paper_note_cuts(&paper);
    return paper;
}

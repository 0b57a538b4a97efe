/* Sides: what one actor says and does, each time with the last words before it. */
#include <string.h>

#include "base/text.h"
#include "play/moment.h"
#include "play/tech.h"
#include "reports/phrases.h"
#include "reports/reports.h"
#include "staging/cue.h"

enum { ACTOR, SCENE, LINE, PAGE, KIND, WHO, WORDS };

static const struct column columns[] = {
    {"actor", COLUMN_NAME}, {"scene", COLUMN_LABEL}, {"line", COLUMN_LABEL}, {"page", COLUMN_LABEL},
    {"kind", COLUMN_LABEL}, {"who", COLUMN_NAME},    {"words", COLUMN_TEXT}, {0},
};

enum entry_kind { ENTRY_CUE, ENTRY_SPEECH, ENTRY_DIRECTION, ENTRY_MOVE };

struct side {
    const struct paper *paper;
    struct table *table;
    const char *name;
    struct indexes roles;
    int scene;           /* of the last entry */
    int heard;           /* the last beat of speech to be written down, their own or a cue */
    int speech;          /* whose speaker has been named */
    struct buffer words; /* of their own, gathered across what is recorded among them */
    int words_beat;
};

static void add_entry(struct side *side, int beat, enum entry_kind kind, const char *who,
                      const char *words)
{
    static const struct {
        const char *name;
        enum tone tone;
    } kinds[] = {
        [ENTRY_CUE] = {"cue", TONE_QUIET},
        [ENTRY_SPEECH] = {"speech", TONE_PLAIN},
        [ENTRY_DIRECTION] = {"direction", TONE_DIRECTION},
        [ENTRY_MOVE] = {"move", TONE_DIRECTION},
    };
    const struct paper *paper = side->paper;
    struct table *table = side->table;
    const int scene = paper->play->beats.items[beat].scene;
    const bool is_flat = paper->order->is_flat;

    if (!is_flat && side->scene != scene)
        table_add_heading(table, phrase_scene(paper, scene));
    side->scene = scene;
    table_add_row(table, kind == ENTRY_CUE ? ROW_APART : ROW_JOINED);
    if (is_flat) {
        table_put(table, ACTOR, side->name);
        table_put(table, SCENE, phrase_scene(paper, scene));
    }
    if (is_flat || kind == ENTRY_SPEECH) {
        const char *page = phrase_page(paper, beat);
        table_put_in_tone(table, LINE, phrase_line(paper, beat), TONE_QUIET);
        table_put_in_tone(table, PAGE,
                          page && !is_flat ? arena_printf(paper->arena, "p. %s", page) : page,
                          TONE_QUIET);
    }
    table_put(table, KIND, is_flat ? kinds[kind].name : NULL);
    table_put_in_tone(table, WHO, who, kind == ENTRY_CUE ? TONE_QUIET : TONE_STRONG);
    table_put_in_tone(table, WORDS, words, kinds[kind].tone);
}

static const char *speakers_at(const struct side *side, int beat)
{
    const struct play *play = side->paper->play;
    struct buffer names = {0};

    speech_describe_speakers(&names, play, &play->speeches.items[play->beats.items[beat].speech]);
    return buffer_into_arena(&names, side->paper->arena);
}

/* A speaker is named once for each speech. */
static const char *speakers_if_due(struct side *side, int beat)
{
    const int speech = side->paper->play->beats.items[beat].speech;
    const bool is_due = side->speech != speech || side->paper->order->is_flat;

    side->speech = speech;
    return is_due ? speakers_at(side, beat) : NULL;
}

static void flush_words(struct side *side)
{
    struct buffer *words = &side->words;

    while (words->length && strchr("\n ", words->data[words->length - 1]))
        buffer_set_length(words, words->length - 1);
    if (words->length)
        add_entry(side, side->words_beat, ENTRY_SPEECH, speakers_if_due(side, side->words_beat),
                  buffer_into_arena(words, side->paper->arena));
}

static void add_cue(struct side *side, int beat)
{
    const struct staging *staging = side->paper->order->staging;
    const int cue = cue_beat(staging, beat);
    struct buffer words = {0};

    flush_words(side);
    if (cue == NONE || cue == side->heard)
        return;
    side->heard = cue;
    cue_add_last_words(&words, staging, cue);
    const char *text = buffer_into_arena(&words, side->paper->arena);
    if (!side->paper->order->is_flat && !text_starts_with(text, "…"))
        text = arena_printf(side->paper->arena, "…%s", text);
    add_entry(side, beat, ENTRY_CUE, speakers_at(side, cue), text);
}

/* A paragraph starts a line too. */
static void add_lines(struct buffer *words, const struct play *play, const struct beat *beat)
{
    const size_t start = words->length;

    buffer_add_string(words, beat->text);
    for (int i = 1; i < beat->line_count; i++) {
        const int offset = play->lines.items[beat->first_line + i].text_start;
        if (offset && beat->text[offset - 1] == ' ')
            words->data[start + (size_t)offset - 1] = '\n';
    }
}

static void add_words(struct side *side, int beat)
{
    const struct play *play = side->paper->play;

    if (!side->words.length ||
        play->beats.items[side->words_beat].speech != play->beats.items[beat].speech) {
        add_cue(side, beat);
        side->words_beat = beat;
    } else if (side->words.data[side->words.length - 1] != '\n') {
        buffer_add_char(&side->words, ' ');
    }
    add_lines(&side->words, play, &play->beats.items[beat]);
    side->heard = beat;
}

static void add_direction(struct side *side, int beat)
{
    const char *text = side->paper->play->beats.items[beat].text;

    text += strspn(text, ", ");
    add_cue(side, beat);
    add_entry(side, beat, ENTRY_DIRECTION, speakers_if_due(side, beat),
              strpbrk(text, "([") == text ? text : arena_printf(side->paper->arena, "(%s)", text));
}

static void add_movement(struct side *side, const struct movement *movement)
{
    const struct paper *paper = side->paper;
    const bool is_doubtful = staging_doubt(paper->order->staging, movement->beat, movement->who);
    struct buffer words = {0};

    buffer_printf(&words, "[%s ", paper->play->cast.items[movement->who].name);
    movement_describe(&words, paper->play, movement);
    buffer_printf(&words, " %s]", is_doubtful ? "?" : basis_mark(movement->basis));
    add_cue(side, movement->beat);
    add_entry(side, movement->beat, ENTRY_MOVE, NULL, buffer_into_arena(&words, paper->arena));
}

static void add_beat(struct side *side, int beat)
{
    const struct staging *staging = side->paper->order->staging;
    const struct play *play = staging->play;
    const struct beat *written = &play->beats.items[beat];
    const bool is_own = indexes_meet(play_speakers(play, written), side->roles) &&
                        !staging->beats[beat].is_cut && *written->text;

    if (is_own && written->kind == BEAT_DIRECTION && !beat_is_loose(play, beat) &&
        !beat_is_cue(play, beat))
        add_direction(side, beat);
    FOR_MOVEMENTS (each, staging, beat, beat)
        if (indexes_have(side->roles, each->who) && !movement_is_swept_off(each) &&
            !movement_is_cut(play, each))
            add_movement(side, each);
    if (is_own && written->kind == BEAT_SPEECH)
        add_words(side, beat);
}

static struct table *open_table(struct paper *paper, const struct breakdown *breakdown,
                                const struct actor *actor, const char *name)
{
    int lines = 0;

    if (paper->order->is_flat)
        return paper->tables.items[0];
    for (int i = 0; i < actor->roles.count; i++)
        lines += breakdown->lines[actor->roles.items[i]];

    struct table *table = paper_add_table(paper, name, columns);
    table->is_script = true;
    table->preface = phrase_count(paper, lines, "line");
    if (actor->name)
        table->preface = arena_printf(paper->arena, "%s · %s",
                                      phrase_roles(paper, actor_roles(actor)), table->preface);
    return table;
}

/* For each scene, whether any of the roles is in it. */
static bool *scenes_of(struct arena *arena, const struct paper *paper,
                       const struct breakdown *breakdown, struct indexes roles, bool *speaks)
{
    bool *is_in = ARENA_NEW(arena, bool, paper->play->scenes.count);

    for (int u = 0; u < breakdown->scenes.count; u++) {
        const struct unit *unit = &breakdown->scenes.items[u];
        for (int i = 0; i < unit->shares.count; i++) {
            const bool is_own = indexes_have(roles, unit->shares.items[i].who);
            is_in[unit->scene] |= is_own;
            *speaks |= is_own && unit->shares.items[i].speaks;
        }
    }
    return is_in;
}

/* Unless one is asked for, a role without words or an actor gets no pages. */
static void add_side(struct paper *paper, const struct breakdown *breakdown,
                     const struct actor *actor)
{
    struct arena scratch = {0};
    bool speaks = false;
    const bool *is_in = scenes_of(&scratch, paper, breakdown, actor_roles(actor), &speaks);
    struct side side = {.paper = paper,
                        .name = actor->name ? actor->name : phrase_roles(paper, actor_roles(actor)),
                        .roles = actor_roles(actor),
                        .scene = NONE,
                        .heard = NONE,
                        .speech = NONE};

    for (int i = 0; (speaks || actor->name || paper->order->line_up.roles.count) &&
                    i < paper->play->scenes.count;
         i++) {
        const struct scene *scene = &paper->play->scenes.items[i];
        if (is_in[i] && !side.table)
            side.table = open_table(paper, breakdown, actor, side.name);
        for (int b = 0; is_in[i] && b < scene->beat_count; b++)
            add_beat(&side, scene->first_beat + b);
        flush_words(&side);
    }
    buffer_free(&side.words);
    arena_free(&scratch);
}

struct paper report_sides(const struct order *order)
{
    struct paper paper = paper_new(order, "Sides");
    const struct breakdown breakdown = breakdown_of(paper.arena, order);
    const struct troupe players = paper_players(&paper, breakdown.company);

    if (order->is_flat)
        paper_add_table(&paper, NULL, columns);
    for (int i = 0; i < players.actors.count; i++)
        add_side(&paper, &breakdown, &players.actors.items[i]);
    if (paper.tables.count)
        paper_note_signs(&paper);
    else
        paper_add_note(&paper, "There is nothing to learn in these scenes.");
    paper_note_cuts(&paper);
    return paper;
}

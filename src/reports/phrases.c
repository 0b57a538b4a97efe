#include "reports/phrases.h"

#include "base/text.h"
#include "play/reference.h"
#include "play/stretch.h"
#include "staging/scenery.h"

enum { MOST_CUTS_NAMED = 12, SPEAKERS_IN_A_GIST = 3 };

const char *phrase_line(const struct paper *paper, int beat)
{
    return reference_text(paper->arena, paper->play, (struct moment){beat, 0});
}

const char *phrase_page(const struct paper *paper, int beat)
{
    return reference_page(paper->play, (struct moment){beat, 0});
}

const char *phrase_pages(const struct paper *paper, const struct unit *unit)
{
    const struct play *play = paper->play;
    const struct staged_beat *staged = paper->order->staging->beats;
    int first = unit->first_beat;
    int last = unit->last_beat;

    while (first < last && (staged[first].is_cut || !beat_is_playable(play, first)))
        first++;
    while (first < last && staged[last].is_cut)
        last--;
    const int page = PRINTED_AT(play->pages, ((struct moment){last + 1, -1}));
    const char *from = phrase_page(paper, first);
    const char *to = page == NONE ? NULL : play->pages.items[page].label;
    if (!from || !to || text_equal(from, to))
        return from ? from : to;
    return arena_printf(paper->arena, "%s–%s", from, to);
}

const char *phrase_scene(const struct paper *paper, int scene)
{
    const struct scene *written = &paper->play->scenes.items[scene];

    if (paper->order->is_flat)
        return arena_printf(paper->arena, "%s (%s)", written->ref, written->title);
    return arena_printf(paper->arena, "%s  %s%s%s", written->ref,
                        written->act_title ? written->act_title : "",
                        written->act_title ? " · " : "", written->title);
}

/* The one with the most lines after `above`, which may be NULL; or NULL. */
static const struct share *next_speaker(const struct unit *unit, const struct share *above)
{
    const struct share *best = NULL;

    for (int i = 0; i < unit->shares.count; i++) {
        const struct share *each = &unit->shares.items[i];
        const bool is_below =
            !above || each->lines < above->lines || (each->lines == above->lines && each > above);
        if (each->speaks && is_below && (!best || each->lines > best->lines))
            best = each;
    }
    return best;
}

/* Its place if that is new, and those who speak most in it: "The hall · Ada, Ben". */
static const char *gist_of(const struct paper *paper, const struct unit *scene,
                           const struct unit *before)
{
    const struct staging *staging = paper->order->staging;
    const char *place = staging_scene_set(staging, scene->scene)->locale;
    const struct share *speaker = NULL;
    struct buffer gist = {0};

    if (place && !(before && text_equal(place, staging_scene_set(staging, before->scene)->locale)))
        buffer_add_string(&gist, place);
    for (int i = 0; i < SPEAKERS_IN_A_GIST && (speaker = next_speaker(scene, speaker)); i++) {
        buffer_separate(&gist, i ? ", " : " · ");
        buffer_add_string(&gist, paper->names[speaker->who]);
    }
    if (speaker && next_speaker(scene, speaker))
        buffer_add_string(&gist, "…");
    return buffer_into_arena(&gist, paper->arena);
}

const char *phrase_count(const struct paper *paper, int count, const char *noun)
{
    return arena_printf(paper->arena, "%d %s%s", count, noun, count == 1 ? "" : "s");
}

const char *phrase_roles(const struct paper *paper, struct indexes roles)
{
    struct buffer names = {0};

    for (int i = 0; i < roles.count; i++)
        buffer_printf(&names, "%s%s", i ? ", " : "", paper->names[roles.items[i]]);
    return buffer_into_arena(&names, paper->arena);
}

struct troupe paper_troupe(const struct paper *paper)
{
    return troupe_of(paper->arena, paper->play, paper->order->staging->options.performance);
}

struct troupe paper_players(const struct paper *paper, struct indexes company)
{
    const struct order *order = paper->order;
    struct troupe troupe = paper_troupe(paper);

    if (order->line_up.roles.count) {
        struct actor chosen = {.name = order->line_up.is_actor
                                           ? order->line_up.name
                                           : troupe.played_by[order->line_up.roles.items[0]]};
        for (int i = 0; i < order->line_up.roles.count; i++)
            ARRAY_ADD(paper->arena, &chosen.roles, order->line_up.roles.items[i]);
        troupe.actors.count = 0;
        ARRAY_ADD(paper->arena, &troupe.actors, chosen);
        return troupe;
    }
    for (int i = 0; i < company.count; i++) {
        struct actor nobody = {0};
        if (troupe.played_by[company.items[i]])
            continue;
        ARRAY_ADD(paper->arena, &nobody.roles, company.items[i]);
        ARRAY_ADD(paper->arena, &troupe.actors, nobody);
    }
    return troupe;
}

struct table *paper_add_scenes(struct paper *paper, const struct breakdown *breakdown)
{
    enum { SCENE, TITLE, GIST, PAGES, ROLES, LINES, TIME };
    static const struct column columns[] = {
        {"Scene", COLUMN_LABEL},  {"Title", COLUMN_TEXT},
        {"With", COLUMN_TEXT},    {"Pages", COLUMN_LABEL},
        {"Roles", COLUMN_NUMBER}, {"Lines", COLUMN_NUMBER},
        {"Time", COLUMN_NUMBER},  {0},
    };
    struct table *table = paper_add_table(paper, "Scenes", columns);

    for (int i = 0; i < breakdown->scenes.count; i++) {
        const struct unit *unit = &breakdown->scenes.items[i];
        table_add_row(table, ROW_PLAIN);
        table_put_in_tone(table, SCENE, unit->ref, TONE_STRONG);
        table_put(table, TITLE, paper->play->scenes.items[unit->scene].title);
        table_put_in_tone(table, GIST, gist_of(paper, unit, i ? unit - 1 : NULL), TONE_QUIET);
        table_put(table, PAGES, phrase_pages(paper, unit));
        table_put_number(table, ROLES, unit->shares.count);
        table_put_number(table, LINES, unit->length.lines);
        table_put(table, TIME, length_as_time(paper->arena, unit->length));
    }
    if (breakdown->scenes.count > 1) {
        table_add_row(table, ROW_TOTAL);
        table_put(table, SCENE, "All");
        table_put_number(table, ROLES, breakdown->company.count);
        table_put_number(table, LINES, breakdown->length.lines);
        table_put(table, TIME, length_as_time(paper->arena, breakdown->length));
    }
    if (!breakdown->scenes.count)
        table->preface = "None of these is played, or has those roles in it.";
    return table;
}

void paper_note_cuts(struct paper *paper)
{
    const struct cuts cuts = paper->order->staging->cuts;
    struct buffer list = {0};
    int count = 0;

    for (const struct cut *cut = cuts.items; cut && cut < cuts.items + cuts.count; cut++) {
        if (!paper->order->scenes[paper->play->beats.items[cut->first].scene] ||
            count++ >= MOST_CUTS_NAMED)
            continue;
        buffer_separate(&list, ", ");
        stretch_describe(&list, paper->play, stretch_of_beats(cut->first, cut->last));
    }
    if (count > MOST_CUTS_NAMED)
        buffer_printf(&list, " and %d more", count - MOST_CUTS_NAMED);
    if (count)
        paper_add_note(paper, "Cut, and left out here: %s.", list.data);
    buffer_free(&list);
}

void paper_note_time(struct paper *paper)
{
    paper_add_note(paper, "Times are estimates, at %d words a minute, with nothing for business.",
                   WORDS_PER_MINUTE);
}

void paper_note_signs(struct paper *paper)
{
    paper_add_note(paper, SIGNS_EXPLAINED);
}

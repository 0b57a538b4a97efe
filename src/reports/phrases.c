#include "reports/phrases.h"

#include "base/text.h"
#include "play/reference.h"
#include "play/stretch.h"

enum { MOST_CUTS_NAMED = 12 };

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
    paper_add_note(paper, "● is in the markup. The rest are guesses: ○ read from the text, "
                          "◌ assumed, ? may just as well be off as on.");
}

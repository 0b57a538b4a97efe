#include "view/bars.h"

#include <string.h>

#include "staging/presence.h"
#include "view/sheet.h"

enum {
    GAP = 2,
    KEPT_HINTS = 2,
    SHORTEST_TITLE = 14,
    LONG_WORDS_FROM_WIDTH = 100,
    COLUMNS_PER_TICK = 3,
};

static void add_badge(struct pane *pane, const char *text, enum colour colour)
{
    pane_text_right(pane, arena_printf(SCRATCH(*pane), " %s ", text), PEN(colour, STYLE_REVERSE));
    pane_cut_right(pane, 1);
}

static const char *progress_of(const struct view *view, struct pane pane)
{
    const char *unit = pane.width >= LONG_WORDS_FROM_WIDTH ? "direction " : "";
    const char *word = filter_is_on(&view->filter) ? "filtered " : unit;

    if (view->is_tutorial)
        return arena_printf(SCRATCH(pane), "  lesson %d/%d", view_beat(view)->scene + 1,
                            view->play->scenes.count);
    return arena_printf(SCRATCH(pane), "  %s%d/%d", word, census_passed(&view->census, view->beat),
                        view->census.stops.count);
}

static void draw_status(const struct view *view, struct pane *pane)
{
    const char *label = play_performance_label(view->play, view->options.performance);

    pane_text_right(pane, progress_of(view, *pane),
                    filter_is_on(&view->filter) ? PEN(COLOUR_WARNING, STYLE_BOLD) : PEN_FAINT);
    pane_text(pane_cut_right(pane, min_int(text_width(label), pane->width / 4)), 0, 0, label,
              PEN(COLOUR_ACCENT, STYLE_BOLD));
    pane_cut_right(pane, 1);
    if (view->is_modified)
        add_badge(pane, "unsaved", COLOUR_WARNING);
    if (view->options.markup_only)
        add_badge(pane, "markup only", COLOUR_ACCENT);
    if (view->is_flipped)
        add_badge(pane, "actors' view", COLOUR_ACCENT);
    if (view->is_playing)
        add_badge(pane, arena_printf(SCRATCH(*pane), "playing %s", view_speed_name(view)),
                  COLOUR_GOOD);
}

/* Where space is short the act's name goes first, and then the title is cut. */
void title_bar_draw(const struct view *view, struct pane pane)
{
    const struct scene *scene = view_scene(view);
    const char *title = view->play->title;

    pane = pane_within(pane, 1, 0, pane.width - 2, 1);
    draw_status(view, &pane);
    pane_cut_right(&pane, 1);

    const char *place =
        arena_printf(SCRATCH(pane), " › %s%s%s", scene->act_title ? scene->act_title : "",
                     scene->act_title ? " › " : "", scene->title);
    if (scene->act_title && text_width(title) + text_width(place) > pane.width)
        place = arena_printf(SCRATCH(pane), " › %s %s", scene->ref, scene->title);
    const int room =
        max_int(pane.width - text_width(place), min_int(SHORTEST_TITLE, pane.width / 2));
    pane_cut_left(&pane, pane_text(pane_within(pane, 0, 0, room, 1), 0, 0, title, PEN_BOLD));
    pane_text(pane, 0, 0, place, PEN_PLAIN);
}

static void mark_beat(struct pane pane, struct scale scale, int beat, uint32_t c, struct pen pen)
{
    pane_put(pane, scale_column(scale, beat), 0, c, pen_aimed(pen, TARGET_BEAT, beat));
}

/* Acts are ticked off, and scenes too when they are few enough to tell apart. */
void timeline_draw(const struct view *view, struct pane pane)
{
    const struct play *play = view->play;
    const struct pen past = PEN(COLOUR_ACCENT, 0);

    pane = pane_within(pane, 1, 0, pane.width - 2, 1);
    const struct scale scale = {0, play->beats.count, pane.width};
    const int now = scale_column(scale, view->beat);
    for (int x = 0; x < pane.width; x++)
        pane_put(pane, x, 0, x < now ? U'━' : U'─',
                 pen_aimed(x < now ? past : PEN_FAINT, TARGET_BEAT, scale_beat(scale, x)));
    for (int i = 1; i < play->scenes.count; i++) {
        const struct scene *scene = &play->scenes.items[i];
        const bool is_past = scene->first_beat <= view->beat;
        if (scene->opens_act || play->scenes.count * COLUMNS_PER_TICK < pane.width)
            mark_beat(pane, scale, scene->first_beat, is_past ? U'┿' : U'┼',
                      is_past ? past : PEN_FAINT);
    }
    for (int i = 0; i < view->rival.differences.all.count; i++)
        mark_beat(pane, scale, view->rival.differences.all.items[i].beat, U'≠',
                  PEN(COLOUR_WARNING, 0));
    if (filter_is_on(&view->filter) && !view->rival.is_on)
        for (int i = 0; i < view->census.stops.count; i++)
            mark_beat(pane, scale, view->census.stops.items[i], U'◇', PEN(COLOUR_WARNING, 0));
    mark_beat(pane, scale, view->beat, U'◆', pen_styled(past, STYLE_BOLD));
}

int hint_draw(struct pane pane, int x, const char *hint, struct pen pen)
{
    const size_t keys = strcspn(hint, " ");

    x = pane_slice(pane, x, 0, (struct slice){hint, keys},
                   pen_aimed_like(PEN(COLOUR_ACCENT, STYLE_BOLD), pen));
    return pane_text(pane, x, 0, hint + keys, pen);
}

void prompt_draw(struct pane pane, const char *prompt, const char *typed)
{
    const int x = pane_text(pane, 1, 0, prompt, PEN_BOLD);

    for (int excess = x + text_width(typed) + 1 - pane.width; excess > 0 && *typed;)
        excess -= text_char_width(text_next(&typed));
    pane_put(pane, pane_text(pane, x, 0, typed, PEN_PLAIN), 0, ' ',
             PEN(COLOUR_PLAIN, STYLE_REVERSE));
}

/* The last hints, for help and for leaving, get their room first, and the spare ones last. */
static void draw_hints(const struct view *view, struct pane pane)
{
    enum { KEPT, USUAL, SPARE };
    ARRAY(int) hinted = {0};
    int room = pane.width - 1 + GAP;

    for (int i = 0; view->actions[i].help; i++)
        if (view->actions[i].hinted_modes & view_mode(view))
            ARRAY_ADD(SCRATCH(pane), &hinted, i);

    bool *is_shown = ARENA_NEW(SCRATCH(pane), bool, hinted.count + 1);
    for (int turn = KEPT; turn <= SPARE; turn++) {
        for (int i = 0; i < hinted.count; i++) {
            const struct user_action *action = &view->actions[hinted.items[i]];
            const int rank = i >= hinted.count - KEPT_HINTS ? KEPT
                             : action->is_spare_hint        ? SPARE
                                                            : USUAL;
            if (rank == turn && text_width(action->hint) + GAP <= room) {
                is_shown[i] = true;
                room -= text_width(action->hint) + GAP;
            }
        }
    }
    for (int i = 0, x = 1; i < hinted.count; i++)
        if (is_shown[i])
            x = GAP + hint_draw(pane, x, view->actions[hinted.items[i]].hint,
                                pen_aimed(PEN_PLAIN, TARGET_ACTION, hinted.items[i]));
}

void key_bar_draw(const struct view *view, struct pane pane)
{
    if (view->prompt)
        prompt_draw(pane, view->prompt, buffer_string(&view->typed));
    else
        draw_hints(view, pane);
}

int message_height(const struct view *view)
{
    struct arena arena = {0};
    struct sheet sheet = {.arena = &arena, .width = view->width};

    if (view->message.text.length)
        sheet_add(&sheet, 1, view->message.text.data, PEN_PLAIN);
    arena_free(&arena);
    return sheet.rows.count;
}

void message_draw(const struct view *view, struct pane pane)
{
    struct sheet sheet = sheet_for(pane);

    if (!view->message.text.length)
        return;
    sheet_add(&sheet, 1, view->message.text.data, PEN(view->message.colour, STYLE_BOLD));
    sheet_draw(&sheet, pane_cut_bottom(&pane, sheet.rows.count), 0);
}

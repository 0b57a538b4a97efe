#include "view/lists.h"

#include <string.h>

#include "plan/names.h"
#include "staging/scenery.h"
#include "staging/synopsis.h"
enum { PERFORMANCE_KEYS = 10 };

static const char *joined(struct arena *arena, const char *first, const char *second)
{
    if (first && second)
        return arena_printf(arena, "%s, %s", first, second);
    return first ? first : second;
}

static void list_performances(struct arena *arena, const struct view *view, struct list *list)
{
    const struct play *play = view->play;

    list->title = "Performances";
    list->current = view->options.performance + 1;
    for (int i = AS_WRITTEN; i < play->performances.count; i++) {
        const bool is_chosen = i == view->options.performance;
        const bool is_rival = view->rival.is_on && i == view->rival.performance;
        const char *mark = is_rival ? "≠" : " ";
        struct item item = {.lead = arena_printf(arena, "%c%s",
                                                 i + 1 < PERFORMANCE_KEYS ? '1' + i : ' ',
                                                 is_chosen ? "▶" : mark),
                            .text = play_performance_label(play, i),
                            .pen = pen_aimed(is_chosen ? PEN(COLOUR_ACCENT, STYLE_BOLD) : PEN_PLAIN,
                                             TARGET_PERFORMANCE, i)};
        if (i != AS_WRITTEN) {
            const struct performance *performance = &play->performances.items[i];
            item.detail = arena_printf(arena, "%d", performance->move_count);
            item.note = joined(arena, performance->date, performance->venue);
        }
        ARRAY_ADD(arena, &list->items, item);
    }
    list->status = play->performances.count ? "moves" : NULL;
}

static struct pen pen_for(const struct view *view, int who)
{
    const bool is_in_hand = view->recording.is_on
                                ? who == view->recording.who
                                : view->settling.is_on && who == view->settling.who;

    return pen_styled(view_pen(view, who), is_in_hand ? STYLE_BOLD | STYLE_UNDERLINE : 0);
}

/* A piece by its name, unless a route has named it already. */
static const char *whereabouts_of(const struct view *view, const struct figure *figure)
{
    const struct set_piece *piece = staging_piece_of(view->shown.staging, view->beat, figure);

    if (piece)
        return piece->name;
    /* The piece has since been moved or struck, or was only the way in. */
    if (figure->place.area && (figure->piece || (figure->door && piece_is_built_in(figure->door))))
        return area_code(figure->place.area);
    return place_label(figure->place);
}

/* A place that rests on weaker evidence than the figure's presence carries a mark of its own. */
static const char *place_of(struct arena *arena, const struct view *view,
                            const struct figure *figure)
{
    const bool is_given = place_is_given(figure->place) || figure->piece;
    const bool is_weaker =
        is_given && basis_is_encoded(figure->basis) && !basis_is_encoded(figure->place_basis);
    const char *pose = name_pose_word(figure->pose);

    if (pose && !is_given)
        return pose;
    return arena_printf(arena, "%s%s%s%s%s", pose ? pose : "", pose ? ", " : "",
                        is_weaker ? basis_mark(figure->place_basis) : "",
                        whereabouts_of(view, figure),
                        figure_place_is_old(view->play, figure, view->beat) ? "≈" : "");
}

static const char *name_of(struct arena *arena, const struct view *view, int who)
{
    return arena_printf(arena, "%s%s", view->play->cast.items[who].name,
                        staging_doubt(view->shown.staging, view->beat, who) ? "?" : "");
}

/* Those who are shown off, but may just as well be on. */
static void add_doubted(struct arena *arena, const struct view *view, struct list *list)
{
    const struct staging *staging = view->shown.staging;
    const struct indexes doubts = staging->beats[view->beat].doubts;

    for (int i = 0; i < doubts.count; i++) {
        const int who = staging->doubts.items[doubts.items[i]].who;
        if (!stage_figure(&view->shown.after, who))
            ARRAY_ADD(arena, &list->items,
                      (struct item){" ", name_of(arena, view, who),
                                    pen_styled(pen_for(view, who), STYLE_ITALIC), "may be on",
                                    NULL});
    }
}

static void list_on_stage(struct arena *arena, const struct view *view, struct list *list)
{
    const struct stage *stage = &view->shown.after;

    list->title = "On stage";
    list->status = stage->count ? arena_printf(arena, "%d", stage->count) : "nobody";
    for (int i = 0; i < stage->count; i++) {
        const struct figure *figure = &stage->figures[i];
        ARRAY_ADD(arena, &list->items,
                  (struct item){basis_mark(figure->basis), name_of(arena, view, figure->who),
                                pen_for(view, figure->who), place_of(arena, view, figure), NULL});
    }
    add_doubted(arena, view, list);
}

static void list_scenes(struct arena *arena, const struct view *view, struct list *list)
{
    const struct play *play = view->play;

    list->title = view->is_tutorial ? "Lessons" : "Scenes";
    list->current = view_beat(view)->scene;
    list->status = arena_printf(arena, "%d/%d", list->current + 1, play->scenes.count);
    for (int i = 0; i < play->scenes.count; i++) {
        const struct scene *scene = &play->scenes.items[i];
        const struct goal *goal = goals_in_scene(&view->goals, i);
        const bool is_numbered = strpbrk(scene->ref, "0123456789") != NULL;
        const bool is_current = i == list->current;
        ARRAY_ADD(arena, &list->items,
                  (struct item){is_current ? "▶" : " ",
                                is_numbered ? arena_printf(arena, "%s %s", scene->ref,
                                                           synopsis_of(arena, view->shown.staging,
                                                                       view->book->headings, i))
                                            : scene->title,
                                pen_aimed(is_current ? PEN(COLOUR_ACCENT, STYLE_BOLD) : PEN_PLAIN,
                                          TARGET_SCENE, i),
                                goal && !goal->hint ? "✓" : NULL, NULL});
    }
}

static void add_role(struct arena *arena, const struct view *view, struct list *list, int who,
                     const char *actor)
{
    const int marked = view->recording.is_on ? view->recording.who : view->filter.followed;

    if (who == marked)
        list->current = list->items.count;
    ARRAY_ADD(arena, &list->items,
              (struct item){who == marked ? "▶" : " ", view->play->cast.items[who].name,
                            pen_for(view, who), actor, NULL});
}

/* Not a silent part that the cast lists give only to other performances. */
static bool is_in_performance(const struct view *view, int who)
{
    const struct character *character = &view->play->cast.items[who];
    const int chosen = view->options.performance;

    return chosen == AS_WRITTEN || !character->performances.count || character->speech_count ||
           indexes_have(character->performances, chosen) || who == view->filter.followed ||
           (view->recording.is_on && who == view->recording.who);
}

/* Who played whom in the chosen performance, and then everyone else. */
static void list_cast(struct arena *arena, const struct view *view, struct list *list)
{
    const struct play *play = view->play;
    const int chosen = view->options.performance;
    const int castings = chosen == AS_WRITTEN ? 0 : play->performances.items[chosen].cast.count;
    bool *is_listed = ARENA_NEW(arena, bool, play->cast.count);

    list->title = "Cast";
    list->status = view->filter.followed == NONE ? NULL : "following";
    for (int i = 0; i < castings; i++) {
        const struct casting *casting = &play->performances.items[chosen].cast.items[i];
        if (casting->character == NONE) {
            ARRAY_ADD(arena, &list->items,
                      (struct item){" ", casting->role, PEN_PLAIN, casting->actor, NULL});
        } else {
            add_role(arena, view, list, casting->character, casting->actor);
            is_listed[casting->character] = true;
        }
    }
    for (int who = 0; who < play->cast.count; who++)
        if (!is_listed[who] && is_in_performance(view, who))
            add_role(arena, view, list, who, NULL);
}

static void list_types(struct arena *arena, const struct view *view, struct list *list)
{
    const char *kept = buffer_string(&view->filter.types);

    list->title = "Stop at types";
    list->status = *kept ? kept : "all";
    for (int i = 0; i < view->census.types.count; i++) {
        const struct type_count *type = &view->census.types.items[i];
        const bool is_kept = text_has_word(kept, type->type);
        ARRAY_ADD(arena, &list->items,
                  (struct item){is_kept ? "✓" : " ", type->type,
                                pen_aimed(is_kept ? PEN(COLOUR_ACCENT, STYLE_BOLD) : PEN_PLAIN,
                                          TARGET_TYPE, i),
                                arena_printf(arena, "%d", type->count), NULL});
    }
}

struct list list_of(struct arena *arena, const struct view *view, enum section section)
{
    static void (*const listers[SECTION_COUNT])(struct arena *, const struct view *,
                                                struct list *) = {
        [SECTION_PERFORMANCES] = list_performances,
        [SECTION_ON_STAGE] = list_on_stage,
        [SECTION_SCENES] = list_scenes,
        [SECTION_CAST] = list_cast,
        [SECTION_TYPES] = list_types,
    };
    struct list list = {0};

    listers[section](arena, view, &list);
    return list;
}

#include "editing/pieces.h"

#include <string.h>

#include "editing/declare.h"
#include "editing/markup.h"
#include "editing/moves.h"
#include "editing/production.h"
#include "play/set_change.h"
#include "staging/scenery.h"

const struct set *pieces_at(const struct staging *staging, struct slot slot)
{
    return staging_set(staging, max_int(slot.last, slot.moment.beat));
}

static const struct landmark *new_landmark(struct edit *edit, const char *label)
{
    const struct landmark landmark = {declare_place(edit, label, AREA_NONE), label, AREA_NONE,
                                      LANDMARK_SET_PIECE, true};

    return arena_copy(&edit->arena, &landmark, sizeof(landmark));
}

struct place pieces_place_of(struct edit *edit, const struct set *set,
                             const struct set_piece *piece)
{
    const struct landmarks *landmarks = &edit->play->landmarks;

    if (piece->landmark)
        return (struct place){piece->area, piece->landmark};
    for (int i = 0; i < landmarks->all.count; i++)
        if (set_find_landmark(set, landmarks->all.items[i]) == piece)
            return (struct place){piece->area, landmarks->all.items[i]};

    const char *title = set_title_of(&edit->arena, set, piece);
    return (struct place){piece->area, new_landmark(edit, title)};
}

const struct landmark *pieces_find_declared(struct edit *edit, const char *name)
{
    const struct landmarks *landmarks = &edit->play->landmarks;
    const char *key = text_key(&edit->arena, name);

    for (int i = 0; *key && i < landmarks->all.count; i++)
        if (text_equal(key, text_key(&edit->arena, landmarks->all.items[i]->label)))
            return landmarks->all.items[i];
    return landmarks_find(landmarks, name);
}

/* "Left door" is a code too, in an acting edition; but a piece of that name comes first. */
static bool is_free_name(struct edit *edit, const char *name)
{
    const char *key = text_key(&edit->arena, name);
    const enum area area = area_parse(name, strlen(name), CODES_MODERN);

    if (!*key)
        return error_set(edit->error, NULL, 0, "a set piece needs a name, such as sofa");
    return !area || (strchr(name, ' ') && !text_equal(key, area_words(area))) ||
           error_set(edit->error, NULL, 0, "\"%s\" is an area of the stage; choose another name",
                     name);
}

void pieces_add_place(struct edit *edit, const char *name, const char *area)
{
    const enum area parsed = area_resolve(area_parse(area, strlen(area), CODES_MODERN), AREA_NONE);

    if (parsed == AREA_NONE)
        error_set(edit->error, NULL, 0, "a set piece needs a name and an area, such as sofa DL");
    else if (pieces_find_declared(edit, name))
        error_set(edit->error, NULL, 0,
                  "\"%s\" is a place already; choose another name, or move it with :set", name);
    else if (is_free_name(edit, name))
        declare_place(edit, name, parsed);
}

static bool refuse_strike(struct edit *edit, const struct set *set, const char *name)
{
    error_set(edit->error, NULL, 0, "the set has no \"%s\" here; %s", name,
              set->count ? "it has " : "it is bare");
    for (int i = 0; i < set->count; i++)
        buffer_printf(&edit->error->message, "%s%s", i ? ", " : "",
                      set_title_of(&edit->arena, set, set->pieces[i]));
    return false;
}

/* Takes back the performance's changes to a piece at this moment. Says whether there were any. */
static bool withdraw(struct edit *edit, struct slot slot, int performance,
                     const struct landmark *landmark)
{
    const struct play *play = edit->play;
    bool has_any = false;

    for (int beat = slot.first; beat <= slot.last; beat++) {
        if (beat_is_loose(play, beat) &&
            beat_set_change(play, beat, performance).landmark == landmark) {
            perf_remove(edit,
                        &play->directions.items[play->beats.items[beat].first_direction].element,
                        performance);
            has_any = true;
        }
    }
    return has_any;
}

static const char *markup_of(struct edit *edit, struct slot slot, int performance,
                             struct set_change change)
{
    const char *label = change.landmark->label;
    const struct attribute attributes[] = {
        {"type", "prop"},
        {"subtype", change.area ? SUBTYPE_SET : SUBTYPE_STRIKE},
        {"corresp", change.landmark->written},
        {"n", change.area ? area_code(change.area) : NULL},
        {"perf", declare_performance(edit, performance)},
        {0},
    };
    const char *words =
        change.area ? arena_printf(&edit->arena, "Set %s %s.", label, area_words(change.area))
                    : arena_printf(&edit->arena, "Strike %s.", label);

    return markup_element(edit, moves_prefix_at(edit, slot.moment.beat), "tech", attributes,
                          markup_escaped(edit, words));
}

/* Whether a piece is in the set only because of a change at this moment. */
static bool is_brought_on(const struct book *book, const struct staging *staging, struct slot slot,
                          const struct landmark *landmark)
{
    const struct staging *written = book_staging(book, (struct staging_options){AS_WRITTEN, false});

    return !set_find_landmark(staging_set(staging, slot.first - 1), landmark) &&
           !set_find_landmark(pieces_at(written, slot), landmark);
}

void pieces_change(struct edit *edit, const struct book *book, struct slot slot,
                   struct furnishing furnishing)
{
    const int performance = furnishing.performance;
    const struct staging *staging =
        book_staging(book, (struct staging_options){performance, false});
    const struct set *set = pieces_at(staging, slot);
    const struct set_piece *piece = set_find(set, furnishing.name);
    struct set_change change = {pieces_find_declared(edit, furnishing.name), furnishing.area};

    if (!piece && !(furnishing.area ? is_free_name(edit, furnishing.name)
                                    : refuse_strike(edit, set, furnishing.name)))
        return;
    if (piece)
        change.landmark = pieces_place_of(edit, set, piece).landmark;
    else if (!change.landmark || change.landmark->origin != LANDMARK_SET_PIECE)
        change.landmark = new_landmark(edit, furnishing.name);
    if (!withdraw(edit, slot, performance, change.landmark) || change.area ||
        !is_brought_on(book, staging, slot, change.landmark))
        production_insert(edit, slot, markup_of(edit, slot, performance, change));
}

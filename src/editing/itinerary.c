#include "editing/itinerary.h"

#include <string.h>

#include "base/quotes.h"
#include "base/text.h"
#include "editing/pieces.h"
#include "play/naming.h"

enum { LONGEST_NAME_IN_WORDS = 8, MOST_NAMED = 6 };

/* A piece is declared only when all the rest has been understood. */
struct stop {
    struct place place;
    const struct set_piece *piece;
};

struct itinerary {
    struct edit *edit;
    const struct set *set;
    ARRAY(struct stop) stops;
};

static bool add_named(struct itinerary *itinerary, const char *name)
{
    struct edit *edit = itinerary->edit;
    const struct landmark *landmark = pieces_find_declared(edit, name);
    const struct set_piece *piece = set_find(itinerary->set, name);

    if (!piece && landmark && landmark->origin == LANDMARK_SET_PIECE) {
        piece = set_find_landmark(itinerary->set, landmark);
        /* It has been struck. */
        if (!piece && landmark->area)
            return false;
    }
    if (piece || landmark)
        ARRAY_ADD(&edit->arena, &itinerary->stops,
                  (struct stop){{landmark ? landmark->area : AREA_NONE, landmark}, piece});
    return piece || landmark;
}

static bool refuse(const struct itinerary *itinerary, const char *word)
{
    struct edit *edit = itinerary->edit;
    const struct set *set = itinerary->set;

    error_set(edit->error, NULL, 0,
              "\"%s\" is no place; give an area such as UL or DC, or a character", word);
    for (int i = 0; i < min_int(set->count, MOST_NAMED); i++)
        buffer_printf(&edit->error->message, "%s%s", i ? ", " : ", or a set piece: ",
                      set_title_of(&edit->arena, set, set->pieces[i]));
    return false;
}

/* Codes and names of one word. Parsing makes a landmark of each unknown word, so it gets a copy. */
static bool add_words(struct itinerary *itinerary, const char *start, const char *end)
{
    struct arena *arena = &itinerary->edit->arena;
    const struct landmarks *known = &itinerary->edit->play->landmarks;
    struct landmarks copy = landmarks_copy(arena, known);
    const struct route route =
        route_parse(arena, &copy, arena_substring(arena, start, (size_t)(end - start)));

    for (int i = 0; i < route.count; i++) {
        const struct landmark *named = route.places[i].landmark;
        if (!named)
            ARRAY_ADD(arena, &itinerary->stops, (struct stop){.place = route.places[i]});
        else if (!add_named(itinerary, named->written))
            return refuse(itinerary, text_without_hash(named->written));
    }
    return true;
}

static bool is_a_name(const struct itinerary *itinerary, const char *name)
{
    const struct landmark *landmark = pieces_find_declared(itinerary->edit, name);

    return set_find(itinerary->set, name) ||
           (landmark &&
            (landmark->origin != LANDMARK_GLOSS || !area_parse(name, strlen(name), CODES_MODERN)));
}

/* The name of several words, or in quotes, that starts here; the cursor goes past it. Or NULL. */
static const char *take_long_name(const struct itinerary *itinerary, const char **cursor)
{
    struct arena *arena = &itinerary->edit->arena;
    const char *start = *cursor;
    const char *end = start;
    const char *found = quotes_take(arena, cursor);
    struct slice word;

    if (found)
        return found;
    for (int i = 0; i < LONGEST_NAME_IN_WORDS && text_next_token(&end, " ", &word); i++) {
        const char *name = arena_substring(arena, start, (size_t)(end - start));
        if (i && is_a_name(itinerary, name)) {
            found = name;
            *cursor = end;
        }
    }
    return found;
}

static bool read_stops(struct itinerary *itinerary, const char *cursor)
{
    const char *unread = cursor;

    while (*(cursor += strspn(cursor, " "))) {
        const char *start = cursor;
        const char *name = take_long_name(itinerary, &cursor);
        if (!name) {
            cursor += strcspn(cursor, " ");
            continue;
        }
        if (!add_words(itinerary, unread, start))
            return false;
        if (!add_named(itinerary, name))
            return refuse(itinerary, name);
        unread = cursor;
    }
    return add_words(itinerary, unread, cursor);
}

bool itinerary_parse(struct edit *edit, const struct set *set, const char *where, enum area from,
                     struct step *step)
{
    struct itinerary itinerary = {edit, .set = set};

    if (where && !read_stops(&itinerary, where)) {
        const char *name = quotes_removed(&edit->arena, where);
        if (step->type != MOVE_EXIT &&
            naming_of(&edit->arena, edit->play, name).fit >= FIT_OTHER_WORDS)
            step->toward = naming_choose(edit->play, name, edit->error);
        if (step->toward != NONE)
            error_free(edit->error);
        return step->toward != NONE;
    }

    struct place *places = ARENA_NEW(&edit->arena, struct place, itinerary.stops.count);
    for (int i = 0; i < itinerary.stops.count; i++) {
        const struct stop *stop = &itinerary.stops.items[i];
        places[i] = stop->piece ? pieces_place_of(edit, set, stop->piece) : stop->place;
        from = places[i].area = area_resolve(places[i].area, from);
    }
    step->route = (struct route){places, itinerary.stops.count};
    return true;
}

#include "play/place.h"

#include <string.h>

#include "base/text.h"

/* "L. 2 E. D." is as long as a code gets. */
enum { LONGEST_CODE = 4 };

struct landmark *landmarks_add(struct arena *arena, struct landmarks *landmarks,
                               struct landmark landmark)
{
    int *index = map_at(arena, &landmarks->by_name, text_without_hash(landmark.written));

    if (*index == NONE) {
        *index = landmarks->all.count;
        ARRAY_ADD(arena, &landmarks->all, arena_copy(arena, &landmark, sizeof(landmark)));
    }
    return landmarks->all.items[*index];
}

struct landmarks landmarks_copy(struct arena *arena, const struct landmarks *landmarks)
{
    struct landmarks copy = {0};

    for (int i = 0; i < landmarks->all.count; i++)
        landmarks_add(arena, &copy, *landmarks->all.items[i]);
    return copy;
}

struct landmark *landmarks_find(const struct landmarks *landmarks, const char *name)
{
    const int index = map_get(&landmarks->by_name, text_without_hash(name));

    return index == NONE ? NULL : landmarks->all.items[index];
}

/* "R. D." is how an acting edition writes a door; "RD" and "D. R." are down right. */
static enum area area_in_where(const char *code, size_t length)
{
    const bool is_door = memchr(code, '.', length) && *code != 'D' && *code != 'd';

    return area_parse(code, length, is_door ? CODES_ACTING_EDITION : CODES_MODERN);
}

static bool is_depth(enum area area)
{
    return area == AREA_UP || area == AREA_DOWN;
}

static bool is_bare_side(enum area area)
{
    return area_on_floor(area) && area_row(area) == 1;
}

/* Whether two neighbouring values are parts of one code, and not two places of a route. */
static bool belong_together(struct slice a, struct slice b)
{
    const enum area first = area_in_where(a.start, a.length);
    const enum area second = area_in_where(b.start, b.length);

    /* The E of a wing entrance ends its code, unless a door follows. */
    if (a.length == 2 && text_starts_with(a.start, "E.") && *b.start != 'D')
        return false;
    return a.start[a.length - 1] == '.' || first == AREA_NONE || second == AREA_NONE ||
           (is_depth(first) && is_bare_side(second)) || (is_bare_side(first) && is_depth(second));
}

/* Reads the longest code that starts with `token`, and moves the cursor past it. */
static enum area take_code(const char **cursor, struct slice token)
{
    enum area area = area_in_where(token.start, token.length);
    const char *ahead = *cursor;
    struct slice last = token;
    struct slice next;

    for (int i = 1; i < LONGEST_CODE && text_next_token(&ahead, " ", &next); i++, last = next) {
        if (!belong_together(last, next))
            break;
        const enum area longer = area_in_where(token.start, (size_t)(ahead - token.start));
        if (longer != AREA_NONE) {
            area = longer;
            *cursor = ahead;
        }
    }
    return area;
}

/* The last part of a URI makes a better label than the whole. */
static const char *label_of(const char *written)
{
    const char *label = written;

    for (const char *c = written; *c; c++)
        if (strchr("#/:", *c) && c[1])
            label = c + 1;
    return label;
}

static struct place take_place(struct arena *arena, struct landmarks *landmarks,
                               const char **cursor, struct slice token)
{
    const char *written = arena_substring(arena, token.start, token.length);
    struct landmark *landmark = landmarks_find(landmarks, written);

    /* The header has the last word, unless it only says what the code means anyway. */
    const enum area known = area_in_where(token.start, token.length);
    if (!landmark || (known != AREA_NONE && (!landmark->area || landmark->area == known))) {
        const enum area area = take_code(cursor, token);
        if (area != AREA_NONE)
            return (struct place){area, NULL};
    }
    if (!landmark)
        landmark = landmarks_add(
            arena, landmarks,
            (struct landmark){written, label_of(written), AREA_NONE, LANDMARK_UNDOCUMENTED, true});
    landmark->is_used = true;
    return (struct place){landmark->area, landmark};
}

struct route route_parse(struct arena *arena, struct landmarks *landmarks, const char *where)
{
    ARRAY(struct place) places = {0};
    struct slice token;

    while (text_next_token(&where, " ", &token))
        ARRAY_ADD(arena, &places, take_place(arena, landmarks, &where, token));
    return (struct route){places.items, places.count};
}

bool place_is_given(struct place place)
{
    return place.area != AREA_NONE || place.landmark;
}

bool place_equal(struct place a, struct place b)
{
    return a.area == b.area && a.landmark == b.landmark;
}

bool routes_equal(struct route a, struct route b)
{
    for (int i = 0; a.count == b.count && i < a.count; i++)
        if (!place_equal(a.places[i], b.places[i]))
            return false;
    return a.count == b.count;
}

const char *place_code(struct place place)
{
    if (place.area != AREA_NONE)
        return area_code(place.area);
    return place.landmark ? place.landmark->written : NULL;
}

const char *place_label(struct place place)
{
    if (place.landmark && (place.landmark->origin != LANDMARK_GLOSS || !place.area))
        return place.landmark->label;
    return place.area ? area_code(place.area) : area_words(AREA_NONE);
}

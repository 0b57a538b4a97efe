#include "reading/set/inventory.h"

#include <string.h>

#include "reading/set/scenery.h"

struct item item_named(struct wording *wording, int noun)
{
    const struct set_word *word = wording_at(wording, noun);
    const char *name = wording_name(wording, noun);

    return (struct item){
        .piece = {.name = name, .kind = set_word_kind(word), .beat = wording->reader->beat},
        .key = text_key(&wording->reader->scratch, name),
        .goal_key = "",
        .is_main = word->means & SET(MAIN),
        .is_building = word->means & SET(ROOM),
        .is_dressing = word->means & SET(DRESSING)};
}

enum area item_area(const struct item *item)
{
    return bearing_area(item->bearing, piece_is_built_in(&item->piece));
}

struct reference item_reference(const struct item *item)
{
    return (struct reference){item->piece.kind, item->key, item->goal_key, item->bearing,
                              item->is_main};
}

struct item *inventory_add(struct inventory *inventory, struct item item)
{
    if (inventory->count == MOST_ITEMS)
        return NULL;
    inventory->published = NULL;
    inventory->items[inventory->count] = item;
    return &inventory->items[inventory->count++];
}

void inventory_touch(struct inventory *inventory, struct item *item)
{
    item->published = NULL;
    inventory->published = NULL;
}

void inventory_place(struct inventory *inventory, struct item *item, uint64_t bearing)
{
    const enum area before = item_area(item);

    item->bearing = bearing_completed(item->bearing, bearing);
    if (item_area(item) != before)
        inventory_touch(inventory, item);
}

/* How many words of one key are akin to some word of the other. */
static int words_shared(const char *a, const char *b)
{
    struct slice word;
    struct slice other;
    int count = 0;

    while (text_next_token(&a, " ", &word)) {
        bool is_shared = false;
        for (const char *cursor = b; !is_shared && text_next_token(&cursor, " ", &other);)
            is_shared = keys_are_akin(word, other);
        count += is_shared;
    }
    return count;
}

/* How many signs there are that it leads where the words say. */
static int goals_shared(const struct item *item, struct reference reference)
{
    /* A compound has its goal in its name, as "Gartentür" has. */
    const bool is_door = item->piece.kind == PIECE_DOOR;
    const char *sought = *reference.goal_key || !is_door ? reference.goal_key : reference.key;
    const char *own = *item->goal_key || !*reference.goal_key ? item->goal_key : item->key;

    return words_shared(sought, own) + (reference.is_main && item->is_main);
}

static bool may_be_meant(const struct item *item, struct reference reference)
{
    const enum piece_kind kind = item->piece.kind;
    const uint64_t sought = reference.bearing;
    const bool shares_goal = goals_shared(item, reference) > 0;

    if (!bearings_agree(item->bearing, sought) ||
        (*reference.goal_key && *item->goal_key && !shares_goal))
        return false;
    /* "The door on the right" is not the one at the back. */
    if (piece_is_built_in(&item->piece) && item_area(item) == AREA_UC && (sought & BEARING_SIDES) &&
        !(sought & (SET(BACK) | SET(UP) | SET(CENTRE))))
        return false;
    if (!*reference.key)
        return shares_goal || (sought && (kind == PIECE_DOOR || kind == PIECE_STAIRS));
    /* A desk will do for "the table", but no stool for "the armchair". */
    return kind == reference.kind &&
           ((kind != PIECE_OTHER && kind != PIECE_CHAIR) || words_shared(reference.key, item->key));
}

static int fitness(const struct item *item, struct reference reference)
{
    enum { BY_KIN = 1, BY_WORDING = 1, BY_NAME = 2, BY_DEPTH = 3, BY_SIDE = 4, BY_GOAL = 6 };
    const uint64_t place = item->bearing | bearing_of_area(item_area(item));
    const uint64_t sought = reference.bearing | (reference.bearing & SET(BACK) ? SET(UP) : 0);
    const bool is_on_side =
        place && (sought & BEARING_ACROSS) && !((sought ^ place) & BEARING_SIDES);
    const bool is_so_worded = sought && !((sought ^ item->bearing) & (BEARING_ACROSS | SET(BACK)));

    return BY_KIN * (words_shared(reference.key, item->key) > 0) + BY_WORDING * is_so_worded +
           BY_NAME * text_equal(reference.key, item->key) +
           BY_DEPTH * ((sought & place & BEARING_DEPTHS) != 0) + BY_SIDE * is_on_side +
           BY_GOAL * goals_shared(item, reference);
}

struct item *inventory_find(struct inventory *inventory, struct reference reference,
                            struct item **rival)
{
    struct item *found[2] = {NULL, NULL};
    int best = 0;

    for (int i = 0; i < inventory->count; i++) {
        const struct item *item = &inventory->items[i];
        const int score = may_be_meant(item, reference) ? fitness(item, reference) : NONE;
        if (score < best)
            continue;
        found[1] = score == best ? found[0] : NULL;
        found[0] = &inventory->items[i];
        best = score;
    }
    if (rival)
        *rival = found[1];
    return found[0];
}

static bool has_id(const struct inventory *inventory, const char *id)
{
    for (int i = 0; i < inventory->count; i++)
        if (text_equal(inventory->items[i].piece.id, id))
            return true;
    return false;
}

static void give_id(const struct inventory *inventory, struct item *item, struct arena *arena)
{
    const char *stem = text_id(arena, item->piece.name, piece_kind_name(item->piece.kind));
    const char *id = stem;

    for (int number = 2; has_id(inventory, id); number++)
        id = arena_printf(arena, "%s-%d", stem, number);
    item->piece.id = id;
    item->piece.name = arena_string(arena, item->piece.name);
}

const struct set_piece *inventory_piece(struct inventory *inventory, struct item *item,
                                        struct play *play)
{
    if (item->published)
        return item->published;
    if (!item->piece.id)
        give_id(inventory, item, &play->arena);
    item->piece.area = item_area(item);
    item->piece.wall = item->piece.area ? bearing_wall(item->bearing) : WALL_NONE;
    item->piece.beside = item->beside ? item->beside->piece.id : NULL;
    item->published = arena_copy(&play->arena, &item->piece, sizeof(item->piece));
    return item->published;
}

/* A house may be the one that we are in, unless it has a place or someone comes out of it. */
static bool is_in_set(const struct item *item)
{
    return !item->is_dressing && (!item->is_building || item->is_used || item_area(item));
}

const struct set *inventory_set(struct inventory *inventory, struct play *play)
{
    if (inventory->published)
        return inventory->published;

    const struct set_piece **pieces =
        ARENA_NEW(&play->arena, const struct set_piece *, inventory->count);
    struct set set = {pieces, 0, inventory->locale};
    for (int i = 0; i < inventory->count; i++)
        if (is_in_set(&inventory->items[i]))
            pieces[set.count++] = inventory_piece(inventory, &inventory->items[i], play);
    inventory->published = arena_copy(&play->arena, &set, sizeof(set));
    return inventory->published;
}

const struct set_piece *scenery_own_door(const struct set *set, const struct character *owner)
{
    struct arena scratch = {0};
    const char *name = text_key(&scratch, owner->name);
    const char *last_word = strrchr(name, ' ');
    const struct set_piece *found = NULL;

    for (int i = 0; !found && i < set->count; i++)
        if (set->pieces[i]->leads_to && words_shared(last_word ? last_word : name,
                                                     text_key(&scratch, set->pieces[i]->leads_to)))
            found = set->pieces[i];
    arena_free(&scratch);
    return found;
}

/* Makes pieces of what a setting's remarks name, and works out where each is. */
#include <string.h>

#include "reading/set/remarks.h"

struct furnisher {
    struct wording *wording;
    struct inventory *inventory;
    int first_beat;      /* of the scene; older pieces are left from another */
    struct item *last;   /* what "it" means */
    uint64_t last_place; /* what "opposite" is opposite to */
    uint64_t side;       /* that this sentence is going along */
};

/* The places of a remark, as bearings that need nothing else. */
struct spots {
    uint64_t bearings[2 * MOST_PLACES];
    int count;
    const struct item *beside;
};

static struct item item_of(const struct furnisher *furnisher, const struct noun *noun,
                           uint64_t bearing)
{
    struct item item = item_named(furnisher->wording, noun->word);

    /* "On the left, in the middle" is halfway along that wall. */
    if (piece_is_built_in(&item.piece) && (bearing & SET(CENTRE)) && (bearing & BEARING_SIDES) &&
        !furnisher->wording->reader->lexicon->has_place_codes)
        bearing |= SET(WALL);
    item.bearing = bearing;
    goal_give(furnisher->wording, noun->goal, &item);
    return item;
}

/* A piece that is only referred to is there all the same: "by the stove, a chair". */
static struct item *find_referred(struct furnisher *furnisher, const struct noun *noun,
                                  uint64_t given, struct item **rival)
{
    struct item item = item_of(furnisher, noun, given & ~SET(FLANKS));
    struct reference reference = item_reference(&item);
    struct item *found = inventory_find(furnisher->inventory, reference, rival);

    if (found && (noun->is_placed || !found->bearing))
        inventory_place(furnisher->inventory, found, item.bearing);
    if (!found && (!noun->is_placed || item.piece.kind == PIECE_FIREPLACE)) {
        reference.bearing = 0;
        found = inventory_find(furnisher->inventory, reference, rival);
        if (found && (found->bearing & BEARING_SIDES) && (given & BEARING_SIDES) && !noun->is_known)
            found = NULL;
    }
    if (found || !noun->may_be_new || (item.piece.kind == PIECE_OTHER && !noun->is_placed) ||
        (item.piece.kind == PIECE_CHAIR && !given))
        return found;
    /* "Between the windows". */
    if (noun->is_pair && rival)
        *rival = inventory_add(furnisher->inventory, item);
    return inventory_add(furnisher->inventory, item);
}

static uint64_t place_of(const struct item *item)
{
    return item->bearing | bearing_of_area(item_area(item));
}

/* "Between the stove and the door": of several doors, the one on the stove's side. */
static struct item *find_second(struct furnisher *furnisher, const struct noun *noun,
                                const struct item *first)
{
    const struct item item = item_of(furnisher, noun, first ? first->bearing & BEARING_SIDES : 0);
    struct item *found = inventory_find(furnisher->inventory, item_reference(&item), NULL);

    return found ? found : find_referred(furnisher, noun, 0, NULL);
}

static uint64_t bearing_by(uint64_t given, const struct whereabouts *where, uint64_t other)
{
    const bool is_to_one_side =
        (given & BEARING_SIDES) && (where->is_relative || !bearings_agree(given, other));

    if (!bearing_area(other, false))
        return where->is_relative ? 0 : given;
    if (is_to_one_side && (where->is_relative || !(other & BEARING_SIDES)))
        return bearing_shifted(other, given);
    return bearings_agree(given, other) ? bearing_completed(given, other) : given;
}

/* The place of whatever a remark refers to; 0 if there is none. */
static uint64_t referred_place(struct furnisher *furnisher, const struct whereabouts *where,
                               struct spots *spots)
{
    const struct noun *nouns = where->referred;
    const uint64_t given = where->place_count == 1 && !where->is_relative && !nouns->is_faced
                               ? bearing_after(where->places[0], furnisher->last_place)
                               : 0;
    const bool has_two = where->referred_count > 1;
    struct item *found = NULL;
    struct item *second = NULL;

    if (where->referred_count) {
        found = find_referred(furnisher, nouns, has_two && nouns[1].is_placed ? 0 : given, &second);
    } else if (where->is_by_last && furnisher->last) {
        found = furnisher->last;
        second = found > furnisher->inventory->items ? found - 1 : NULL;
    }
    if (has_two)
        second = nouns[1].is_placed ? find_referred(furnisher, &nouns[1], given, NULL)
                                    : find_second(furnisher, &nouns[1], found);
    if (!found)
        return has_two && second ? place_of(second) : 0;
    if (where->is_between)
        return second ? bearing_between(place_of(found), place_of(second))
                      : place_of(found) & ~(SET(UP) | SET(FRONT));
    spots->beside = found;
    return place_of(found);
}

/* "On the left a sofa, and downstage a piano": a depth alone is on the side that we are at. */
static uint64_t with_side(const struct furnisher *furnisher, uint64_t bearing, bool is_built_in)
{
    const bool is_along_wall = (bearing & SET(WALL)) || !(bearing & SET(CENTRE));
    const uint64_t side = is_built_in && !furnisher->side && (bearing & BEARING_DEPTHS)
                              ? furnisher->last_place & BEARING_SIDES
                              : furnisher->side;

    return bearing && is_along_wall && !(bearing & (BEARING_SIDES | SET(FLANKS) | SET(BACK)))
               ? bearing | side
               : bearing;
}

/* "On the left, downstage and upstage": a depth alone is on the side of its neighbour. */
static uint64_t place_in_list(const struct whereabouts *where, int index)
{
    const uint64_t place = where->place_count ? where->places[index] : 0;

    if (where->place_count < 2 || (place & (BEARING_ACROSS | SET(BACK))))
        return place;

    const uint64_t neighbour = where->places[index ? index - 1 : 1];
    return neighbour & BEARING_DEPTHS ? place | (neighbour & BEARING_SIDES) : place;
}

static struct spots spots_of(struct furnisher *furnisher, const struct whereabouts *where,
                             bool is_built_in)
{
    struct spots spots = {0};
    const uint64_t other = referred_place(furnisher, where, &spots);

    for (int i = 0; i < max_int(1, where->place_count); i++) {
        const uint64_t written = place_in_list(where, i);
        const bool is_facing = (written & SET(OPPOSITE)) && other;
        const uint64_t given = bearing_after(written, is_facing ? other : furnisher->last_place);
        const uint64_t plain =
            (other ? given : with_side(furnisher, given, is_built_in)) & ~SET(FLANKS);
        if ((given & SET(FLANKS)) && !(given & BEARING_SIDES)) {
            spots.bearings[spots.count++] = bearing_by(plain | SET(RIGHT), where, other);
            spots.bearings[spots.count++] = bearing_by(plain | SET(LEFT), where, other);
        } else {
            spots.bearings[spots.count++] = bearing_by(plain, where, other);
        }
    }
    return spots;
}

/* A setting may name a piece twice, and a later one may go over the same room again. */
static struct item *find_same(const struct furnisher *furnisher, const struct noun *noun,
                              const struct item *item, int before)
{
    struct inventory *inventory = furnisher->inventory;
    struct item *found = inventory_find(inventory, item_reference(item), NULL);

    if (noun->is_new || !found || found >= inventory->items + before)
        return NULL;

    const bool is_there = item_area(item) && item_area(found) == item_area(item);
    const bool is_akin = keys_are_akin((struct slice){found->key, strlen(found->key)},
                                       (struct slice){item->key, strlen(item->key)});
    const bool is_in_same_wall =
        (bearing_wall(found->bearing) == WALL_BACK) == (bearing_wall(item->bearing) == WALL_BACK) ||
        !(item->bearing & BEARING_SIDES);
    if ((noun->is_known || found->piece.beat < furnisher->first_beat) && (is_akin || is_there))
        return found;
    return item->piece.kind == PIECE_FIREPLACE ||
                   (piece_is_built_in(&item->piece) && is_there && is_in_same_wall)
               ? found
               : NULL;
}

/* "The table has been moved to the middle", in a room that we know. */
static struct item *find_moved(const struct furnisher *furnisher, const struct noun *noun,
                               const struct item *item)
{
    struct reference anywhere = item_reference(item);

    anywhere.bearing = 0;
    struct item *found = inventory_find(furnisher->inventory, anywhere, NULL);
    return noun->is_known && found && found->piece.beat < furnisher->first_beat &&
                   !piece_is_built_in(&item->piece) && item_area(item)
               ? found
               : NULL;
}

static void put(struct furnisher *furnisher, const struct noun *noun, struct item item, int before)
{
    struct inventory *inventory = furnisher->inventory;
    struct item *found = find_same(furnisher, noun, &item, before);

    if (found) {
        inventory_place(inventory, found, item.bearing);
        if (item.piece.leads_to && !found->piece.leads_to) {
            found->piece.leads_to = item.piece.leads_to;
            found->goal_key = item.goal_key;
            inventory_touch(inventory, found);
        }
    } else if ((found = find_moved(furnisher, noun, &item))) {
        found->bearing = item.bearing;
        found->beside = item.beside;
        inventory_touch(inventory, found);
    } else {
        found = inventory_add(inventory, item);
    }
    /* "It" is no chair, unless that stands apart from the last piece. */
    if (found && (found->piece.kind != PIECE_CHAIR || !furnisher->last ||
                  !bearings_agree(found->bearing, furnisher->last->bearing)))
        furnisher->last = found;
}

/* "Doors, C." are two leaves of one; "windows on the left" are at least two. */
static int count_in_each(const struct furnisher *furnisher, const struct remark *remark,
                         const struct noun *noun, const struct item *item, int places)
{
    /* Four steps are one flight. */
    if (item->piece.kind == PIECE_STAIRS &&
        !(wording_at(furnisher->wording, noun->word)->means & SET(SEVERAL)))
        return 1;
    if (noun->count)
        return remark->is_each
                   ? noun->count
                   : max_int(noun->count > noun->taken, (noun->count - noun->taken) / places);
    if (noun->taken)
        return 0;
    if (places > 1 || item->piece.kind == PIECE_STAIRS || item->piece.kind >= PIECE_OTHER)
        return 1;
    if (item->piece.kind == PIECE_DOOR)
        return (item->bearing & BEARING_SIDES) && !item->piece.leads_to &&
                       !furnisher->wording->reader->lexicon->has_place_codes &&
                       !(item->bearing & (SET(CENTRE) | BEARING_DEPTHS))
                   ? 2
                   : 1;
    return item->piece.kind == PIECE_CHAIR && !item_area(item) ? 1 : 2;
}

static void furnish(struct furnisher *furnisher, const struct remark *remark,
                    const struct whereabouts *where)
{
    const uint64_t built_in = SET(DOOR) | SET(WINDOW) | SET(FIREPLACE);
    const struct spots spots =
        spots_of(furnisher, where,
                 remark->noun_count &&
                     (wording_at(furnisher->wording, remark->nouns[0].word)->means & built_in));

    for (int n = 0; n < remark->noun_count; n++) {
        const struct noun *noun = &remark->nouns[n];
        const int before = furnisher->inventory->count;
        for (int s = 0; s < spots.count; s++) {
            struct item item = item_of(furnisher, noun, spots.bearings[s]);
            item.beside = spots.beside;
            for (int i = count_in_each(furnisher, remark, noun, &item, spots.count); i > 0; i--)
                put(furnisher, noun, item, before);
        }
    }
    /* The pieces that a bare place is said of have it too, and will note it. */
    if (!remark->noun_count && !remark->has_other)
        return;
    if (spots.bearings[0] & (BEARING_SIDES | SET(BACK)))
        furnisher->last_place = spots.bearings[spots.count - 1];
    if (where->place_count && (where->places[0] & (BEARING_SIDES | SET(BACK) | SET(FLANKS))))
        furnisher->side = spots.count == 1 && (remark->leads_with_place || remark->is_headed)
                              ? spots.bearings[0] & BEARING_SIDES
                              : 0;
    if (!remark->noun_count && where->place_count && remark->has_other)
        furnisher->last = NULL;
}

/* "R. and L., over the doors": what is referred to in several places is in each. */
static struct remark with_referred_named(const struct remark *remark)
{
    struct remark named = *remark;
    const struct whereabouts *where = &remark->where;

    if (!remark->noun_count && !remark->has_person && where->place_count > 1 &&
        where->referred_count == 1 && where->referred[0].may_be_new && !where->is_relative) {
        named.nouns[named.noun_count++] = where->referred[0];
        named.where.referred_count = 0;
    }
    return named;
}

void remarks_furnish(struct wording *wording, const struct remarks *remarks,
                     struct inventory *inventory)
{
    const struct play *play = wording->reader->play;
    struct furnisher furnisher = {
        .wording = wording,
        .inventory = inventory,
        .first_beat =
            play->scenes.items[play->beats.items[wording->reader->beat].scene].first_beat};

    for (int i = 0; i < remarks->count; i++) {
        const struct remark named = with_referred_named(&remarks->items[i]);
        const struct remark *remark = &named;
        const struct remark *origin = remark->origin ? &remarks->items[remark->origin - 1] : NULL;
        struct whereabouts where = remark->where;
        if (remark->pause == PAUSE_STOP)
            furnisher.side = 0;
        /* "At the back two doors: one on the left, ...". */
        if (origin && origin->where.place_count == 1 &&
            origin->nouns[origin->noun_count - 1].taken) {
            where.places[0] =
                bearing_completed(where.place_count ? where.places[0] : 0, origin->where.places[0]);
            where.place_count = max_int(1, where.place_count);
        }
        /* What is beside a thing that we do not know is where that was said to be. */
        if (where.is_by_last && !where.place_count && !furnisher.last) {
            where.places[0] = furnisher.last_place;
            where.place_count = 1;
        }
        furnish(&furnisher, remark, &where);
    }
}

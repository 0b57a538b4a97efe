/*
 * A place that stands between commas may be of the piece before it ("a table, R.") or of those
 * after it ("on the right, a table and a sofa").
 */
#include <string.h>

#include "reading/set/remarks.h"

enum { LONGEST_DIGRESSION = 4, LONGEST_BEFORE_CODE = 10 };

struct binder {
    const struct wording *wording;
    struct remark *remarks;
    int count;
    struct whereabouts heading; /* what the sentence has said so far, for the pieces to come */
    bool is_heading_used;
    bool is_heading_firm; /* a colon follows it, so it holds over semicolons */
};

static bool is_bare(const struct remark *remark)
{
    return !remark->noun_count && !remark->has_person && whereabouts_are_given(&remark->where);
}

static const struct noun *last_noun(const struct remark *remark)
{
    if (remark->noun_count)
        return &remark->nouns[remark->noun_count - 1];
    return remark->where.referred_count ? &remark->where.referred[0] : NULL;
}

static bool is_plural(const struct remark *remark)
{
    return remark->noun_count && last_noun(remark)->count != 1;
}

/* The remark with the piece that was last spoken of, if nothing has changed the subject since. */
static struct remark *subject_before(const struct binder *binder, int index)
{
    const int reach = binder->remarks[index].has_code ? LONGEST_BEFORE_CODE : LONGEST_DIGRESSION;

    for (int i = index - 1; i >= max_int(0, index - reach); i--) {
        struct remark *remark = &binder->remarks[i];
        const enum pause pause = remark[1].pause;
        /* "Three doors: left, right and centre". */
        const bool awaits_places = is_plural(remark) && !remark->where.place_count;
        if (pause > PAUSE_COMMA && !(i == index - 1 && pause < PAUSE_STOP && remark->noun_count &&
                                     (awaits_places || pause < PAUSE_SEMICOLON)))
            return NULL;
        if (remark->noun_count)
            return remark;
        if ((remark->has_person || (remark->has_other && remark[1].has_code)) &&
            remark->where.referred_count)
            return i == index - 1 && !remark[1].has_other ? remark : NULL;
        if (remark->has_person || remark->where.place_count)
            return NULL;
    }
    return NULL;
}

/* Whether the next pieces of the sentence have no place but what comes before them. */
static bool is_awaited(const struct binder *binder, int index)
{
    for (int i = index + 1; i < min_int(binder->count, index + LONGEST_DIGRESSION); i++) {
        const struct remark *remark = &binder->remarks[i];
        if (remark->pause > (binder->remarks[index].has_other ? PAUSE_COLON : PAUSE_DASH) ||
            remark->has_person)
            return false;
        if (remark->noun_count)
            return !remark->where.place_count || !(remark->where.places[0] & BEARING_SIDES);
        if (remark->has_other)
            return !remark->is_relative && !remark->where.place_count && i == index + 1;
    }
    return false;
}

static bool only_adds_depth(const struct whereabouts *more, const struct whereabouts *where)
{
    return more->place_count == 1 && where->place_count &&
           !(more->places[0] & (BEARING_ACROSS | SET(FURTHER) | SET(OPPOSITE))) &&
           bearings_agree(more->places[0], where->places[where->place_count - 1]);
}

/* "A portrait, L." has a place that is not that of the sofa before it. */
static bool is_of_another(const struct remark *remark, const struct remark *subject)
{
    if (remark->is_relative)
        return false;
    if (remark->has_code)
        return remark->has_other && !remark->leads_with_place && !remark->is_joined;
    return remark->has_thing || (remark->has_other && subject->where.place_count);
}

/* Whether a remark that only gives a place gives that of the piece before it. */
static bool looks_back(const struct binder *binder, int index, const struct remark *subject)
{
    const struct remark *remark = &binder->remarks[index];
    const struct whereabouts *own = &subject->where;
    const uint64_t place = remark->where.places[0];
    const bool is_free = !is_awaited(binder, index);
    const bool agrees =
        !own->place_count || bearings_agree(own->places[own->place_count - 1], place);

    if (is_of_another(remark, subject))
        return false;
    /* "A sofa, near the stove". */
    if (!remark->where.place_count)
        return is_free && !remark->is_joined && !own->place_count && !remark->has_other;
    if (remark->is_relative)
        return agrees || (!remark->has_other && subject->is_headed);
    /* A code nearly always follows its piece. */
    if (is_free || (remark->has_code && (agrees || is_plural(subject) || subject->is_headed)))
        return true;
    /* "A sofa, on the left, chairs". */
    if (!own->place_count)
        return subject == remark - 1 && !is_plural(subject) && !remark->is_joined &&
               remark->pause == PAUSE_COMMA;
    /* "A sofa on the left, downstage, chairs". */
    return !subject->leads_with_place && !subject->is_headed &&
           only_adds_depth(&remark->where, own) && !(place & SET(BACK));
}

/* Adds one remark's whereabouts to another's. With `is_list`, each place is another's. */
static void join(struct whereabouts *where, const struct whereabouts *more, bool is_list)
{
    const int count = where->place_count;
    uint64_t *last = &where->places[max_int(0, count - 1)];
    const uint64_t depth = count == 1 && !(*last & BEARING_ACROSS) ? *last : 0;
    int taken = 0;

    if (count && more->place_count && !is_list && bearings_agree(*last, more->places[0]))
        *last |= more->places[taken++];
    for (; taken < more->place_count && where->place_count < MOST_PLACES; taken++)
        if (is_list || !count || taken)
            where->places[where->place_count++] = more->places[taken] | (is_list ? 0 : depth);
    for (int i = 0; i < more->referred_count && where->referred_count < MOST_REFERRED; i++)
        where->referred[where->referred_count++] = more->referred[i];
    where->is_depth_first |= !count && more->is_depth_first;
    where->is_between |= more->is_between;
    where->is_by_last |= more->is_by_last;
    where->is_relative |= more->is_relative;
}

static bool is_chair(const struct binder *binder, const struct remark *remark)
{
    return remark->noun_count && (wording_at(binder->wording, remark->nouns[0].word)->means &
                                  (SET(CHAIR) | SET(DRESSING)));
}

/* "Table and lamp", "table, two chairs". */
static bool goes_with_last(const struct binder *binder, const struct remark *remark)
{
    if (remark == binder->remarks || remark->pause != PAUSE_COMMA)
        return false;

    const struct remark *last = remark - 1;
    return !whereabouts_are_given(&last->where) && !last->has_person &&
           (remark->is_joined || (is_chair(binder, remark) && last->noun_count &&
                                  !is_chair(binder, last) && !is_plural(last)));
}

static struct whereabouts places_of(const struct whereabouts *where)
{
    struct whereabouts places = {.place_count = where->place_count};

    memcpy(places.places, where->places, sizeof(places.places));
    return places;
}

/* "Table and chair, L.": the place is also that of the pieces that go with it. */
static void share_backwards(const struct binder *binder, struct remark *remark)
{
    const struct whereabouts *where = &remark->where;

    if (where->is_relative)
        return;
    /* Several places need several pieces: "tables and chairs, R. and L." */
    for (; goes_with_last(binder, remark) && (where->place_count == 1 || is_plural(remark - 1));
         remark--)
        remark[-1].where = places_of(where);
}

/* "Doors at the back, on the left and on the right"; but "a door at the back, on the left". */
static bool lists_places(const struct remark *subject, const struct remark *remark)
{
    const struct whereabouts *own = &subject->where;
    const struct whereabouts *more = &remark->where;

    if (!own->place_count || subject->is_headed || only_adds_depth(more, own) ||
        !(own->places[0] & (BEARING_ACROSS | SET(BACK))))
        return false;
    /* "Two windows at the back, R. and L." */
    if (subject->noun_count && last_noun(subject)->count == more->place_count &&
        more->place_count > 1 && !(own->places[0] & BEARING_ACROSS))
        return false;
    return remark->is_joined ||
           (is_plural(subject) &&
            (more->place_count > 1 || !bearings_agree(more->places[0], own->places[0])));
}

static void bind_back(struct binder *binder, struct remark *remark, struct remark *subject)
{
    struct whereabouts *own = &subject->where;
    const struct whereabouts *more = &remark->where;

    /* A place of its own outweighs what it only had from the pieces before it. */
    if (subject->is_headed && more->place_count && (more->places[0] & BEARING_ACROSS) &&
        ((subject->is_second && remark->has_code) ||
         !bearings_agree(own->places[0], more->places[0])))
        *own = (struct whereabouts){0};

    const bool had_place = own->place_count > 0;
    join(own, more, lists_places(subject, remark));
    if (!subject->noun_count)
        own->referred[own->referred_count - 1].is_placed = !own->is_relative;
    subject->is_each |= remark->is_each;
    subject->is_headed = false;
    *remark = (struct remark){.pause = PAUSE_COMMA};
    if (!had_place && subject->noun_count)
        share_backwards(binder, subject);
}

/* "At the back on the left a door, on the right a window": the depth holds for both. */
static uint64_t depth_carried(const struct whereabouts *heading, const struct whereabouts *next)
{
    const uint64_t place = next->places[0];
    const bool changes_side = (heading->places[0] & BEARING_SIDES) && (place & BEARING_SIDES) &&
                              (place & BEARING_SIDES) != (heading->places[0] & BEARING_SIDES);

    return heading->is_depth_first && next->place_count == 1 && changes_side && !(place & SET(WALL))
               ? heading->places[0] & BEARING_DEPTHS
               : 0;
}

/* A heading grows until some piece takes it: "on the right, downstage, by the stove". */
static void take_heading(struct binder *binder, const struct remark *remark)
{
    struct whereabouts *heading = &binder->heading;
    const struct whereabouts *where = &remark->where;
    const bool conflicts = heading->place_count && where->place_count &&
                           !bearings_agree(heading->places[0], where->places[0]);

    if (!binder->is_heading_used && !(conflicts && remark->noun_count && where->place_count == 1)) {
        join(heading, where, conflicts);
    } else {
        const uint64_t depth = depth_carried(heading, where);
        *heading = *where;
        heading->places[0] = bearing_completed(heading->places[0], depth);
        binder->is_heading_firm &= !(where->places[0] & BEARING_ACROSS);
    }
    binder->is_heading_used = remark->has_other && !remark->noun_count &&
                              !is_awaited(binder, (int)(remark - binder->remarks));
}

static bool ends_heading(const struct binder *binder, const struct remark *remark, bool is_fresh)
{
    if (remark->pause == PAUSE_STOP || remark->has_person)
        return true;
    if (remark->pause <= PAUSE_COLON || binder->is_heading_firm)
        return false;
    /* "On the left - a sofa". */
    return remark->pause == PAUSE_SEMICOLON || !is_fresh || !binder->heading.place_count;
}

static void follow_pause(struct binder *binder, const struct remark *remark)
{
    const bool is_fresh = !binder->is_heading_used && whereabouts_are_given(&binder->heading);

    binder->is_heading_firm |= remark->pause == PAUSE_COLON && is_fresh;
    if (!ends_heading(binder, remark, is_fresh))
        return;
    /* "On the left, Ada at a table" still places the table. */
    if (!(is_fresh && remark->pause == PAUSE_COMMA))
        binder->heading = (struct whereabouts){0};
    binder->is_heading_used = binder->is_heading_firm = false;
}

/* "A house, L., with a door": what belongs to a piece is where that is. */
static void follow_owner(struct binder *binder, const struct remark *remark)
{
    const struct remark *owner = subject_before(binder, (int)(remark - binder->remarks));

    if (!owner || !owner->noun_count || owner->where.place_count != 1 || owner->where.is_relative)
        return;

    const bool is_in_building =
        (wording_at(binder->wording, last_noun(owner)->word)->means & SET(ROOM)) &&
        (wording_at(binder->wording, remark->nouns[0].word)->means &
         (SET(DOOR) | SET(WINDOW) | SET(STAIRS)));
    if (remark->is_relative || is_in_building) {
        binder->heading = places_of(&owner->where);
        binder->is_heading_used = true;
    }
}

static void bind_pieces(struct binder *binder, struct remark *remark)
{
    const bool is_trailed = remark->where.place_count && !remark->leads_with_place;

    if (is_trailed && (binder->is_heading_used || !whereabouts_are_given(&binder->heading))) {
        binder->heading = (struct whereabouts){0};
        share_backwards(binder, remark);
        return;
    }
    if (whereabouts_are_given(&remark->where))
        take_heading(binder, remark);
    else if (!whereabouts_are_given(&binder->heading))
        follow_owner(binder, remark);
    remark->is_headed =
        !whereabouts_are_given(&remark->where) && whereabouts_are_given(&binder->heading);
    remark->is_second = binder->is_heading_used;
    remark->where = binder->heading;
    /* "Doors R. and L., a table": only the doors are on both sides. */
    if (binder->heading.place_count > 1 || remark->has_code || is_trailed)
        binder->heading = (struct whereabouts){0};
    binder->is_heading_used = true;
}

void remarks_bind(const struct wording *wording, struct remarks *remarks)
{
    struct binder binder = {.wording = wording, .remarks = remarks->items, .count = remarks->count};

    for (int i = 0; i < remarks->count; i++) {
        struct remark *remark = &remarks->items[i];
        struct remark *subject = is_bare(remark) ? subject_before(&binder, i) : NULL;
        if (subject && looks_back(&binder, i, subject)) {
            bind_back(&binder, remark, subject);
            continue;
        }
        follow_pause(&binder, remark);
        if (remark->noun_count) {
            bind_pieces(&binder, remark);
        } else if (is_bare(remark)) {
            take_heading(&binder, remark);
            remark->where = binder.heading;
        } else if (remark->has_person && remark->where.referred_count) {
            join(&remark->where, &binder.heading, false);
        }
    }
}

/*
 * A place that stands between commas may be of the piece before it ("a table, R.") or of those
 * after it ("on the right, a table and a sofa").
 */
#include "reading/set/remarks.h"

enum { LONGEST_DIGRESSION = 4 };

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
    for (int i = index - 1; i >= max_int(0, index - LONGEST_DIGRESSION); i--) {
        struct remark *remark = &binder->remarks[i];
        const enum pause pause = remark[1].pause;
        /* "Three doors: left, right and centre". */
        const bool awaits_places = is_plural(remark) && !remark->where.place_count;
        if (pause > PAUSE_COMMA && !(i == index - 1 && pause < PAUSE_STOP && remark->noun_count &&
                                     (awaits_places || pause < PAUSE_SEMICOLON)))
            return NULL;
        if (remark->noun_count || (remark->has_person && remark->where.referred_count))
            return remark;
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
        if (remark->pause > PAUSE_DASH || remark->has_person)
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

static bool looks_back(const struct binder *binder, int index, const struct remark *subject)
{
    const struct remark *remark = &binder->remarks[index];
    const bool is_awaited_here = is_awaited(binder, index);
    const bool is_headed = whereabouts_are_given(&binder->heading);

    if (remark->has_other && !remark->is_relative && !(remark->has_code && remark->is_joined) &&
        !(remark->has_code && remark->leads_with_place))
        return false;
    if (!remark->where.place_count)
        return !is_awaited_here && !remark->is_joined;
    if (remark->is_relative && !subject->where.place_count)
        return true;
    if (!subject->where.place_count && !is_headed)
        return remark->has_code || !is_awaited_here ||
               (subject == remark - 1 && !is_plural(subject) && !remark->is_joined &&
                remark->pause == PAUSE_COMMA);
    if (!subject->leads_with_place && only_adds_depth(&remark->where, &subject->where) &&
        !(remark->where.places[0] & SET(BACK)))
        return true;
    return !is_awaited_here || (remark->has_code && is_plural(subject));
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
    where->is_between |= more->is_between;
    where->is_by_last |= more->is_by_last;
    where->is_relative |= more->is_relative;
    where->is_of_referred |= more->is_of_referred;
}

static bool is_chair(const struct binder *binder, const struct remark *remark)
{
    return remark->noun_count && (wording_at(binder->wording, remark->nouns[0].word)->means &
                                  (SET(CHAIR) | SET(DRESSING)));
}

/* "Table and chair, L.": the place is also that of the pieces that go with it. */
static void share_backwards(const struct binder *binder, struct remark *remark)
{
    const struct whereabouts *where = &remark->where;

    for (; remark > binder->remarks && remark->pause == PAUSE_COMMA &&
           (remark->is_joined || (is_chair(binder, remark) && !is_chair(binder, remark - 1) &&
                                  remark[-1].noun_count && !is_plural(remark - 1)));
         remark--) {
        if (whereabouts_are_given(&remark[-1].where) || remark[-1].has_person ||
            where->place_count != 1 || where->is_relative)
            return;
        remark[-1].where = (struct whereabouts){.places = {where->places[0]}, .place_count = 1};
    }
}

static void bind_back(struct binder *binder, struct remark *remark, struct remark *subject)
{
    const bool had_place = subject->where.place_count > 0;
    const bool is_list =
        had_place && !only_adds_depth(&remark->where, &subject->where) &&
        (is_plural(subject) || remark->is_joined) &&
        (remark->where.place_count > 1 || remark->is_joined ||
         !bearings_agree(remark->where.places[0], subject->where.places[0]) || remark->has_code);

    join(&subject->where, &remark->where, is_list);
    subject->where.is_of_referred |= !subject->noun_count;
    subject->is_each |= remark->is_each;
    remark->where = (struct whereabouts){0};
    if (!had_place && subject->noun_count)
        share_backwards(binder, subject);
}

/* A heading grows until some piece takes it: "on the right, downstage, by the stove". */
static void take_heading(struct binder *binder, struct remark *remark)
{
    struct whereabouts *heading = &binder->heading;
    const struct whereabouts *where = &remark->where;
    const uint64_t before = heading->place_count == 1 ? heading->places[0] : 0;
    const bool conflicts = heading->place_count && where->place_count &&
                           !bearings_agree(heading->places[0], where->places[0]);

    if (!binder->is_heading_used && !(conflicts && remark->noun_count)) {
        join(heading, where, conflicts);
    } else {
        *heading = *where;
        /* "On the left a door, and downstage a window". */
        if (where->place_count == 1 && !(where->places[0] & (SET(BACK) | SET(OPPOSITE))) &&
            !where->referred_count)
            heading->places[0] = bearing_completed(where->places[0], before & BEARING_SIDES);
        binder->is_heading_firm &= !(where->place_count && where->places[0] & BEARING_ACROSS);
    }
    binder->is_heading_used = remark->has_other && !remark->noun_count && where->place_count &&
                              !is_awaited(binder, (int)(remark - binder->remarks));
}

static void follow_pause(struct binder *binder, const struct remark *remark)
{
    const bool is_fresh = !binder->is_heading_used && whereabouts_are_given(&binder->heading);

    if (remark->pause == PAUSE_COLON && is_fresh)
        binder->is_heading_firm = true;
    if (remark->pause == PAUSE_STOP || remark->has_person ||
        (remark->pause > PAUSE_COLON && !is_fresh && !binder->is_heading_firm) ||
        (remark->pause == PAUSE_SEMICOLON && is_fresh && !binder->is_heading_firm)) {
        if (!(remark->has_person && remark->pause == PAUSE_COMMA && is_fresh))
            binder->heading = (struct whereabouts){0};
        binder->is_heading_used = binder->is_heading_firm = false;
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
    remark->is_headed = !whereabouts_are_given(&remark->where) && binder->is_heading_used;
    remark->where = binder->heading;
    /* "Doors R. and L., a table": only the doors are on both sides. */
    if (binder->heading.place_count > 1 || remark->has_code)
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
            if (subject->is_headed && remark->where.place_count &&
                (remark->where.places[0] & BEARING_ACROSS))
                subject->where = (struct whereabouts){0};
            subject->is_headed = false;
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

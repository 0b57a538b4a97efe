#include "reading/set/remarks.h"

struct cutter {
    const struct wording *wording;
    struct remarks *remarks;
    struct remark *remark;
    int last_place;      /* the word */
    int last_noun;       /* the remark that names pieces, in this sentence or the last; or NONE */
    bool is_noun_old;    /* it is in the last */
    struct stretch goal; /* the words of the last door's, which name nothing else */
};

bool whereabouts_are_given(const struct whereabouts *where)
{
    return where->place_count || where->referred_count || where->is_by_last;
}

static const struct set_word *word_at(const struct cutter *cutter, int index)
{
    return wording_at(cutter->wording, index);
}

static void open_remark(struct cutter *cutter, enum pause pause, bool is_joined)
{
    struct remarks *remarks = cutter->remarks;

    ARRAY_ADD(&cutter->wording->reader->scratch, remarks,
              (struct remark){.pause = pause, .is_joined = is_joined});
    cutter->remark = &remarks->items[remarks->count - 1];
}

/* "R. and L." is one list; in "a door R. and L. a window" the second place starts afresh. */
static bool joins_places(const struct cutter *cutter, int index)
{
    const struct remark *remark = cutter->remark;
    int next = index + 1;

    while (next < index + 3 && !(word_at(cutter, next)->means & BEARING_ANY) &&
           (set_word_is_preposition(word_at(cutter, next)) ||
            ((word_at(cutter, next)->grammar & MEANS(ARTICLE)) &&
             !(word_at(cutter, next)->means & SET_A_NUMBER))))
        next++;
    if (!remark->where.place_count || cutter->last_place < index - 2)
        return false;

    const uint64_t place = word_at(cutter, next)->means;
    if (!(place & (BEARING_ACROSS | BEARING_DEPTHS)) || (place & SET(FURTHER)))
        return false;
    return !remark->noun_count || !noun_is_ahead(cutter->wording, next);
}

static void take_place(struct cutter *cutter, int index, bool is_listed)
{
    const struct set_word *word = word_at(cutter, index);
    const uint64_t bearing = word->means & BEARING_ANY;
    struct whereabouts *where = &cutter->remark->where;
    uint64_t *last = &where->places[max_int(0, where->place_count - 1)];
    const bool is_near = cutter->last_place >= index - 3;
    const bool is_second_code = word->is_code && word_at(cutter, cutter->last_place)->is_code;
    const bool agrees =
        !is_second_code && (bearings_agree(*last & ~SET(FLANKS), bearing & ~SET(FLANKS)) ||
                            (is_near && !(*last & BEARING_SIDES && bearing & BEARING_SIDES)));

    if (where->place_count && !is_listed && cutter->remark->noun_count &&
        (!agrees || (!is_near && noun_is_ahead(cutter->wording, index)))) {
        open_remark(cutter, PAUSE_COMMA, false);
        where = &cutter->remark->where;
    }
    where->is_depth_first |=
        !where->place_count && !(bearing & BEARING_ACROSS) && (bearing & (SET(BACK) | SET(FRONT)));
    if (where->place_count && !is_listed && agrees)
        *last |= bearing;
    else if (where->place_count < MOST_PLACES && (is_listed || !where->place_count))
        where->places[where->place_count++] = bearing;
    cutter->remark->leads_with_place |= !cutter->remark->noun_count &&
                                        !cutter->remark->has_person &&
                                        !(word->is_code && cutter->remark->has_other);
    /* "R. and L. in flat". */
    for (int i = 0;
         cutter->remark->has_code && !is_listed && bearing == SET(BACK) && i < where->place_count;
         i++)
        where->places[i] |= bearing;
    cutter->remark->has_code |= word->is_code;
    cutter->last_place = index;
}

static void add_noun(struct cutter *cutter, struct noun noun)
{
    struct remark *remark = cutter->remark;

    /* "Door R. window L." */
    if (remark->noun_count && remark->where.place_count && !remark->leads_with_place) {
        open_remark(cutter, PAUSE_COMMA, true);
        remark = cutter->remark;
    }
    if (remark->noun_count < MOST_NOUNS)
        remark->nouns[remark->noun_count++] = noun;
    cutter->last_noun = cutter->remarks->count - 1;
    cutter->is_noun_old = false;
}

static void take_referred(struct cutter *cutter, struct noun noun, int governor)
{
    struct whereabouts *where = &cutter->remark->where;
    const struct set_word *next = word_at(cutter, noun.word + 1);
    const uint64_t relation = word_at(cutter, governor)->means;
    const bool is_relative = (relation & SET(OF)) && !word_at(cutter, governor)->pause &&
                             (word_at(cutter, governor - 1)->means & (BEARING_SIDES | SET(FLANKS)));

    where->is_between |= (relation & SET(BETWEEN)) != 0;
    where->is_relative |= is_relative;
    noun.is_faced = relation & SET(OPPOSITE);
    noun.is_pair = (relation & SET(BETWEEN)) && noun.count != 1;
    noun.may_be_new = is_relative || (relation & SET_A_PREPOSITION) != SET(OF);
    noun.is_placed = !is_relative && ((cutter->last_place > governor) ||
                                      (!next->pause && (next->means & BEARING_ANY)));
    if (where->referred_count < MOST_REFERRED)
        where->referred[where->referred_count++] = noun;
}

static void take_noun(struct cutter *cutter, int index)
{
    const struct noun noun = noun_at(cutter->wording, index);
    const struct whereabouts *where = &cutter->remark->where;
    int governor = noun_governor(cutter->wording, index, &noun);

    if (governor == NONE && noun_is_qualifier(cutter->wording, index))
        return;
    if (governor == NONE && where->is_between && where->referred_count == 1 &&
        where->referred[0].count == 1 && noun.is_known)
        governor = where->referred[0].word;
    /* "On two tables" tells us of both. */
    if (governor != NONE && noun.count > 1 && !noun.is_known &&
        !(word_at(cutter, governor)->means & (SET(BETWEEN) | SET(OF))))
        governor = NONE;
    if (noun.goal.end > index)
        cutter->goal = noun.goal;
    if (governor != NONE)
        take_referred(cutter, noun, governor);
    else if (!cutter->remark->has_person || cutter->remark->leads_with_place)
        add_noun(cutter, noun);
}

/* "Another on the left", "one to the hall": one more of the last pieces, or some of them. */
static void repeat_noun(struct cutter *cutter, uint64_t means, struct stretch goal)
{
    const int origin = cutter->last_noun;
    struct remark *earlier = &cutter->remarks->items[origin];
    struct noun *named = &earlier->nouns[earlier->noun_count - 1];
    struct noun noun = {
        .word = named->word, .count = noun_number(means), .is_new = true, .goal = goal};

    cutter->goal = goal;
    /* "Two doors on the right, one on the left" are three. */
    const bool is_placed_next =
        !earlier->where.place_count && earlier + 1 < cutter->remark && !earlier[1].noun_count;
    const uint64_t place = (is_placed_next ? earlier + 1 : earlier)->where.places[0];
    const bool is_more =
        (means & SET(ANOTHER)) || (!(means & BEARING_ANY) && cutter->remark->pause != PAUSE_COLON &&
                                   !earlier->leads_with_place && (place & BEARING_SIDES));
    /* "Side doors; that on the left ..." tells more of one that has its place already. */
    if (named->count != 1 && (means & SET(THE)) && earlier->where.place_count)
        noun = (struct noun){.word = named->word, .count = 1, .is_known = true, .goal = goal};
    else if (named->count != 1 && (named->taken || !is_more || (means & SET(THE))))
        named->taken += noun.count;
    add_noun(cutter, noun);
    cutter->remark->origin = origin + 1;
    cutter->last_noun = origin;
}

static const struct noun *last_noun(const struct cutter *cutter)
{
    if (cutter->last_noun == NONE || cutter->remark->noun_count || cutter->remark->has_person)
        return NULL;

    const struct remark *remark = &cutter->remarks->items[cutter->last_noun];
    return &remark->nouns[remark->noun_count - 1];
}

static bool is_way(const struct cutter *cutter, const struct noun *noun)
{
    return word_at(cutter, noun->word)->means & SET(DOOR);
}

static bool ends_noun_phrase(const struct set_word *word)
{
    return word->pause || set_word_is_preposition(word) ||
           (word->means & (BEARING_ANY | SET(LEADS)));
}

/* "A door at the back, and two on the left"; but not "a left-hand page". */
static bool is_counted_at_place(const struct cutter *cutter, int index)
{
    const struct set_word *word = word_at(cutter, index);
    const struct set_word *next = word_at(cutter, index + 1);

    return (word->pause || set_word_opens_phrase(word_at(cutter, index - 1))) &&
           !word->term->is_number && next->pause <= PAUSE_COMMA &&
           (next->means & (BEARING_ACROSS | SET(BACK))) &&
           (next->is_phrase || ends_noun_phrase(word_at(cutter, index + 2)));
}

/* It stands for a noun if no noun follows it. */
static bool is_pronoun(const struct cutter *cutter, int index)
{
    const struct noun *noun = last_noun(cutter);
    const struct set_word *word = word_at(cutter, index);
    const struct set_word *next = word_at(cutter, index + 1);
    const bool is_another = (word->means | (next->pause ? 0 : next->means)) & SET(ANOTHER);
    const bool stands_alone =
        ends_noun_phrase(next) ||
        ((next->means & SET(ANOTHER)) && ends_noun_phrase(word_at(cutter, index + 2)));

    if (!noun || noun_is_ahead(cutter->wording, index) || (cutter->is_noun_old && !is_another) ||
        (!word->pause && set_word_is_preposition(word_at(cutter, index - 1))))
        return false;
    if (noun->count > 1 && noun->taken < noun->count && (word->means & BEARING_ANY))
        return true;
    if (noun->count > 1 && noun->taken < noun->count && (word->pause || noun->taken))
        return stands_alone || word->pause == PAUSE_COLON || (word->means & SET(ANOTHER));
    return stands_alone && (is_another || noun->count == 0 || is_counted_at_place(cutter, index));
}

/* "On the right a door to the hall; on the left, to the study". */
static bool is_elliptic_door(const struct cutter *cutter, int index)
{
    const struct noun *noun = last_noun(cutter);

    if (!noun || cutter->is_noun_old || !is_way(cutter, noun) || cutter->last_place != index - 1 ||
        word_at(cutter, index)->is_bracketed || index < cutter->goal.end)
        return false;
    const struct stretch goal = goal_after(cutter->wording, index);
    return goal.end > goal.first && !noun_is_ahead(cutter->wording, goal.end) &&
           (noun->count != 1 || noun->goal.end > noun->goal.first);
}

static bool is_person(const struct set_word *word)
{
    return word->mention && !word->mention->is_owner && word->mention->role <= ROLE_LOOSE &&
           (word->mention->candidate_count || word->mention->referent == REFERENT_PRONOUN) &&
           !(word->grammar & MEANS(ARTICLE));
}

static void take_other(struct cutter *cutter, int index)
{
    const struct set_word *word = word_at(cutter, index);
    const struct set_word *before = word_at(cutter, index - 1);
    struct remark *remark = cutter->remark;
    const bool is_noun = set_word_is_room(word) || (word->grammar & MEANS(THING));

    remark->is_each |= (word->means & SET(EACH)) != 0;
    if (word->term->is_number || word->end - word->start < 2 ||
        !(is_noun || set_word_is_unknown(word)))
        return;
    remark->has_other = true;
    remark->has_thing |= is_noun || remark->where.place_count ||
                         (!word->pause && (before->means & (SET_A_NUMBER | SET(THE))));
}

/* "A stove. In front, a sofa", "with a bench outside": a preposition that governs nothing. */
static bool is_adverb(const struct cutter *cutter, int index)
{
    const struct set_word *word = word_at(cutter, index);

    return word->means == SET(AT) && word_at(cutter, index + 1)->pause &&
           !word_at(cutter, index + 1)->is_code && (word->pause || cutter->remark->noun_count);
}

static void take_word(struct cutter *cutter, int index)
{
    const struct set_word *word = word_at(cutter, index);
    struct remark *remark = cutter->remark;
    const bool is_first = word->pause || set_word_opens_phrase(word_at(cutter, index - 1));

    if (word->means & SET_A_NOUN) {
        take_noun(cutter, index);
    } else if ((word->means & SET_A_NUMBER) && is_pronoun(cutter, index)) {
        repeat_noun(cutter, word->means | (word_at(cutter, index + 1)->means & SET(ANOTHER)),
                    is_way(cutter, last_noun(cutter)) ? goal_of_noun(cutter->wording, index)
                                                      : (struct stretch){0});
    } else if ((word->means & SET(TO)) && is_elliptic_door(cutter, index)) {
        repeat_noun(cutter, 0, goal_after(cutter->wording, index));
    } else if ((word->means & SET(IT)) || is_adverb(cutter, index)) {
        remark->where.is_by_last = true;
        remark->where.is_between |= (word->means & SET(BETWEEN)) != 0;
        remark->where.is_relative |= (word->means & SET(OF)) && cutter->last_place >= index - 1;
    } else if (is_person(word) || (word->grammar & (MEANS(ENTER) | MEANS(EXIT))) ||
               (word->means & SET(INTEND))) {
        remark->has_person = true;
    } else if (is_first &&
               ((word->means & SET(LEADS)) || (word->grammar & (MEANS(WHO) | MEANS(WITH))))) {
        remark->is_relative = true;
    } else {
        take_other(cutter, index);
    }
}

/* Whether the word goes on with the remark at hand, in spite of a pause or an "and". */
static bool goes_on(const struct cutter *cutter, int index, bool is_and)
{
    const struct set_word *word = word_at(cutter, index);
    const struct remark *remark = cutter->remark;

    /* "On the left - to the study". */
    if (word->pause)
        return word->pause <= PAUSE_DASH && (word->means & SET(TO)) &&
               is_elliptic_door(cutter, index);
    /* "Between the stove and the door". */
    return !is_and ||
           (remark->where.is_between && remark->where.referred_count == 1 && !remark->noun_count);
}

static void cut(struct cutter *cutter)
{
    bool is_listed = false;

    open_remark(cutter, PAUSE_STOP, false);
    for (int i = 0; i < cutter->wording->words.count; i++) {
        const struct set_word *word = word_at(cutter, i);
        const bool is_and = (word->grammar & MEANS(AND)) && !word->means;
        /* "C. from L." is a door in the middle. */
        const bool is_beyond = word->is_code && (word_at(cutter, i - 1)->grammar & MEANS(FROM));
        if (is_and && word->pause <= PAUSE_COMMA && joins_places(cutter, i))
            is_listed = true;
        else if (i && !goes_on(cutter, i, is_and))
            open_remark(cutter, word->pause ? word->pause : PAUSE_COMMA, is_and);
        cutter->remark->is_relative |= word->is_bracketed;
        if (word->pause == PAUSE_STOP) {
            cutter->last_noun = cutter->is_noun_old ? NONE : cutter->last_noun;
            cutter->is_noun_old = true;
        }
        /* "To the left of the actor" is one place. */
        if ((word->means & (SET(ACTORS) | SET(AUDIENCES))) && cutter->last_place == i - 1)
            cutter->last_place = i;
        if (i >= cutter->goal.first && i < cutter->goal.end)
            continue;
        if ((word->means & BEARING_ANY) && !is_beyond) {
            take_place(cutter, i, is_listed);
            is_listed = false;
        }
        if (!(word->means & BEARING_ANY) || (word->means & (SET_A_NOUN | SET(IT) | SET(ONE))))
            take_word(cutter, i);
    }
}

void remarks_read(const struct wording *wording, struct remarks *remarks)
{
    struct cutter cutter = {.wording = wording,
                            .remarks = remarks,
                            .last_place = -LONGEST_NOUN_PHRASE,
                            .last_noun = NONE};

    remarks->count = 0;
    cut(&cutter);
}

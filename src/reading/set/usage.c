#include "reading/set/usage.h"

enum { LONGEST_ATTRIBUTE = 4 };

static bool is_leaving(const struct set_word *preposition)
{
    return (preposition->grammar & MEANS(FROM)) && !(preposition->means & SET(AT));
}

struct usage usage_find(const struct wording *wording, struct stretch phrase)
{
    struct usage usage = {phrase, NONE, NONE, PIECE_KIND_COUNT};

    for (int i = phrase.first; i < phrase.end; i++) {
        const struct set_word *word = wording_at(wording, i);
        const struct set_word *next = wording_at(wording, i + 1);
        const bool is_piece = (word->means & SET_A_NOUN & ~SET(DRESSING)) != 0;
        if ((!is_piece && !set_word_is_room(word)) || (!next->pause && (next->means & SET_A_NOUN)))
            continue;
        const int governor = wording_governor(wording, i);
        /* "From the table to the sofa" ends at the sofa. */
        const bool is_better =
            usage.first == NONE ||
            (is_piece && governor != NONE &&
             (usage.noun == usage.first || is_leaving(wording_at(wording, usage.first)) ||
              (usage.noun == NONE && (word->means & SET(DOOR)))));
        if (is_better && (is_piece || governor != NONE))
            usage = (struct usage){phrase, governor == NONE ? i : governor, is_piece ? i : NONE,
                                   is_piece ? set_word_kind(word) : PIECE_KIND_COUNT};
    }
    return usage;
}

/* "The left door", "the table, R. C."; but in "R. of the table" the place is not the table's. */
static uint64_t bearing_around(const struct wording *wording, int first, int noun)
{
    uint64_t bearing = 0;
    int passed = 0;

    for (int i = first; i <= noun; i++)
        bearing |= wording_at(wording, i)->means & BEARING_ANY;
    for (int i = noun + 1; passed < LONGEST_ATTRIBUTE; i++) {
        const struct set_word *word = wording_at(wording, i);
        const uint64_t more = word->means & BEARING_ANY;
        if (word->pause > (more ? PAUSE_COMMA : PAUSE_NONE) ||
            (more && !bearings_agree(bearing, more)) ||
            (!more && !set_word_is_preposition(word) && !(word->grammar & MEANS(ARTICLE))) ||
            (!more && (word->grammar & MEANS(FROM)) && bearing) || (word->means & SET_A_NOUN))
            break;
        if (more && (wording_at(wording, i + 1)->means & SET(OF)) &&
            !wording_at(wording, i + 1)->pause)
            break;
        bearing |= more;
        passed++;
    }
    return bearing & ~(SET(FLANKS) | SET(OPPOSITE) | SET(FURTHER));
}

static bool is_own(const struct wording *wording, int first, int end)
{
    while (first < end && !(wording_at(wording, first)->means & SET(OWN)))
        first++;
    return first < end;
}

/* One of two that fit as well will do, if they are in the same place. */
static struct item *find_sole(struct inventory *inventory, struct reference reference,
                              bool *is_ambiguous)
{
    struct item *rival = NULL;
    struct item *found = inventory_find(inventory, reference, &rival);

    *is_ambiguous = rival && item_area(rival) != item_area(found);
    return *is_ambiguous ? NULL : rival ? rival : found;
}

static const struct set_piece *use(struct wording *wording, struct inventory *inventory,
                                   struct item *item)
{
    if (!item)
        return NULL;
    if (!item->is_used && item->is_building)
        inventory->published = NULL;
    item->is_used = true;
    return inventory_piece(inventory, item, wording->reader->play);
}

static const struct set_piece *piece_named(struct wording *wording, struct inventory *inventory,
                                           const struct usage *usage, bool may_be_unplaced)
{
    struct item item = item_named(wording, usage->noun);
    bool is_ambiguous = false;

    item.bearing = bearing_around(wording, usage->first, usage->noun);
    if (usage->kind == PIECE_DOOR) {
        const struct stretch goal = goal_of_noun(wording, usage->noun);
        if (goal.end <= usage->phrase.end && goal.first <= usage->noun + 3)
            goal_give(wording, goal, &item);
    }
    struct item *found = find_sole(inventory, item_reference(&item), &is_ambiguous);
    if (found && !item_area(found))
        inventory_place(inventory, found, item.bearing);
    /* Any chair will do to sit on, so it is not worth a place in the set. */
    const bool is_worth_adding =
        item_area(&item) ||
        (may_be_unplaced && usage->kind != PIECE_CHAIR &&
         !(wording_at(wording, usage->noun)->means & (SET(ROOM) | SET(SEVERAL))));
    /* The words that open a scene have been read for their pieces already. */
    if (!found && !is_ambiguous && is_worth_adding &&
        !wording->reader->reading->beats[wording->reader->beat].is_opening)
        found = inventory_add(inventory, item);
    return found && usage->kind == PIECE_CHAIR && !item_area(found)
               ? NULL
               : use(wording, inventory, found);
}

static void settle_room(struct wording *wording, struct inventory *inventory,
                        const struct usage *usage, struct business *business)
{
    const struct stretch goal = goal_after(wording, usage->first);
    struct item room = {.key = "", .goal_key = ""};
    bool is_ambiguous = false;

    if (goal.end == goal.first)
        return;
    business->is_own_door = is_own(wording, usage->first, goal.end + 1);
    goal_give(wording, goal, &room);
    room.bearing = bearing_around(wording, usage->first, goal.end - 1);
    if (room.bearing)
        room.goal_key = "";
    if (!business->is_own_door)
        business->door =
            use(wording, inventory, find_sole(inventory, item_reference(&room), &is_ambiguous));
}

const struct set_piece *usage_door_into(struct wording *wording, struct inventory *inventory,
                                        struct stretch phrase)
{
    for (int i = phrase.first; inventory->count && i + 1 < phrase.end; i++) {
        const struct set_word *word = wording_at(wording, i);
        /* "To the door into the garden" ends at the door. */
        if (word->means & SET_A_NOUN)
            break;
        /* To go to a room, or toward it, may be to stop at its door. */
        if (!(word->means & SET(TO)) || (word->grammar & (MEANS(TO) | MEANS(TOWARD))))
            continue;
        const struct stretch goal = goal_after(wording, i);
        const struct set_word *last = wording_at(wording, goal.end - 1);
        if (goal.end == goal.first || last->mention || (last->means & SET_A_NOUN))
            continue;
        struct item room = {.key = "", .goal_key = ""};
        bool is_ambiguous = false;
        goal_give(wording, (struct stretch){goal.end - 1, goal.end}, &room);
        struct item *door = find_sole(inventory, item_reference(&room), &is_ambiguous);
        if (door && door->piece.kind == PIECE_DOOR)
            return use(wording, inventory, door);
    }
    return NULL;
}

void usage_settle(struct wording *wording, struct inventory *inventory, const struct usage *usage,
                  enum usage_need need, bool may_go, struct business *business)
{
    if (usage->first == NONE)
        return;

    const struct set_word *preposition = wording_at(wording, usage->first);
    const bool is_governed = usage->first != usage->noun;
    const bool is_way =
        usage->kind <= PIECE_STAIRS ||
        (usage->noun != NONE && (wording_at(wording, usage->noun)->means & SET(ROOM)));
    if (usage->noun == NONE) {
        settle_room(wording, inventory, usage, business);
    } else if (need == NEED_WAY && is_way) {
        business->door = piece_named(wording, inventory, usage, false);
    } else if (may_go && !is_leaving(preposition) &&
               (need == NEED_POSITION
                    ? is_governed && (preposition->means & SET(AT))
                    : is_governed || wording_at(wording, usage->noun - 1)->means & SET(THE) ||
                          wording_at(wording, usage->noun - 1)->means & SET(WALK))) {
        business->piece = piece_named(
            wording, inventory, usage,
            need == NEED_POSITION ? usage->kind != PIECE_DOOR
                                  : !is_governed || (preposition->means & (SET(AT) | SET(TO))));
    }
}

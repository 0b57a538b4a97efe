#include "reading/set/rooms.h"

enum { LONGEST_GOAL = 5, LONGEST_WAY_TO_GOAL = 12 };

static bool is_determiner(const struct set_word *word)
{
    return !set_word_is_room(word) && !(word->means & SET_A_NOUN) &&
           ((word->grammar & MEANS(ARTICLE)) || (word->means & (SET(THE) | SET(ONE) | SET(OWN))));
}

/* "The room of the Countess", "комната Ады". */
static int end_of_owner(const struct wording *wording, int index)
{
    int name = index + ((wording_at(wording, index)->means & SET(OF)) != 0);

    name += !wording_at(wording, name)->pause && is_determiner(wording_at(wording, name));
    const struct set_word *word = wording_at(wording, name);
    const bool is_name = word->mention || (word->term->is_capitalised && !word->means &&
                                           !wording->reader->lexicon->capitalises_nouns);
    return is_name && !word->pause && !wording_at(wording, index)->pause ? name + 1 : index;
}

struct stretch goal_after(const struct wording *wording, int preposition)
{
    int first = preposition + 1;

    while (!wording_at(wording, first)->pause && (is_determiner(wording_at(wording, first)) ||
                                                  (wording_at(wording, first)->means & SET(TO))))
        first++;
    int end = first;
    for (; end < first + LONGEST_GOAL; end++) {
        const struct set_word *word = wording_at(wording, end);
        if (set_word_opens_phrase(word) || set_word_is_preposition(word) ||
            (word->means & (BEARING_ANY | SET(LEADS) | SET(ACTORS) | SET(AUDIENCES))) ||
            (word->grammar & MEANS(WITH)) || (end > first && is_determiner(word) && !word->mention))
            break;
        /* Stairs can be what a door leads to; a table cannot. */
        if ((word->means & SET_A_NOUN) && !(word->means & (SET(STAIRS) | SET(ROOM))))
            return (struct stretch){first, first};
        if (set_word_is_room(word) && !set_word_is_room(wording_at(wording, end + 1)))
            return (struct stretch){first, end_of_owner(wording, end + 1)};
    }
    return (struct stretch){first, end};
}

static bool has_room(const struct wording *wording, struct stretch stretch)
{
    for (int i = stretch.first; i < stretch.end; i++)
        if (set_word_is_room(wording_at(wording, i)) ||
            (wording_at(wording, i)->mention && wording_at(wording, i)->term->is_capitalised))
            return true;
    return false;
}

static bool may_lie_on_the_way(const struct set_word *word, bool leads)
{
    if (word->pause > PAUSE_COMMA || (word->means & (SET_A_NOUN | SET(ANOTHER))) ||
        ((word->means & SET(ONE)) && (word->is_phrase || word->pause)))
        return false;
    return leads ? !word->pause : !(word->grammar & MEANS(AND));
}

struct stretch goal_of_noun(const struct wording *wording, int noun)
{
    const struct set_word *before = wording_at(wording, noun - 1);
    bool leads = false;
    bool has_paused = false;

    if (!wording_at(wording, noun)->pause && (before->means & SET(ROOM)) &&
        !(before->means & SET(THE)) && !before->term->is_capitalised &&
        !set_word_is_preposition(wording_at(wording, noun - 2)))
        return (struct stretch){noun - 1, noun};
    for (int i = noun + 1; i < noun + LONGEST_WAY_TO_GOAL; i++) {
        const struct set_word *word = wording_at(wording, i);
        const bool is_next = i == noun + 1 && !word->pause;
        if (!may_lie_on_the_way(word, leads))
            break;
        has_paused |= word->pause != PAUSE_NONE;
        leads |= (word->means & SET(LEADS)) != 0;
        if (!(word->means & (SET(TO) | SET(OF))) && !(leads && set_word_is_preposition(word)))
            continue;
        const struct stretch goal = goal_after(wording, i);
        const bool is_way = word->means & SET(TO);
        if (goal.end > goal.first &&
            (leads || (is_next && is_way && wording_governor(wording, noun) == NONE) ||
             (has_room(wording, goal) && (is_way || is_next))) &&
            (leads || !has_paused || wording_at(wording, i - 1)->is_code || word->pause ||
             (wording_at(wording, i - 1)->pause &&
              (wording_at(wording, i - 1)->grammar & (MEANS(WHO) | MEANS(ARTICLE))))))
            return goal;
    }
    return (struct stretch){noun, noun};
}

void goal_give(const struct wording *wording, struct stretch goal, struct item *item)
{
    if (goal.end == goal.first)
        return;
    item->piece.leads_to = wording_text(wording, goal.first, goal.end);
    item->goal_key = text_key(&wording->reader->scratch, item->piece.leads_to);
    for (int i = goal.first; i < goal.end; i++)
        item->is_main |= (wording_at(wording, i)->means & SET(MAIN)) != 0;
}

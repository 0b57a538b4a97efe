#include "reading/set/nouns.h"

/* The first word of the phrase from `index` on that has one of these meanings; or NONE. */
static int find_ahead(const struct wording *wording, int index, uint64_t means)
{
    for (int i = index; i < index + LONGEST_NOUN_PHRASE; i++) {
        if (i > index && set_word_opens_phrase(wording_at(wording, i)))
            break;
        if (wording_at(wording, i)->means & means)
            return i;
    }
    return NONE;
}

bool noun_is_ahead(const struct wording *wording, int index)
{
    const int noun = find_ahead(wording, index, SET_A_NOUN);

    return noun != NONE && wording_governor(wording, noun) == NONE;
}

int noun_number(uint64_t means)
{
    static const uint64_t numbers[] = {SET(TWO), SET(THREE), SET(FOUR)};

    for (int i = 0; i < LENGTH(numbers); i++)
        if (means & numbers[i])
            return i + 2;
    return 1;
}

struct noun noun_at(const struct wording *wording, int index)
{
    const uint64_t means = wording_at(wording, index)->means;
    struct noun noun = {.word = index,
                        .count = !(means & SET(SEVERAL)),
                        .is_known = (means & SET(THE)) && !(means & SET(SEVERAL))};

    for (int i = index - 1; i >= index - LONGEST_NOUN_PHRASE; i--) {
        const struct set_word *word = wording_at(wording, i);
        if (wording_at(wording, i + 1)->pause >
                (set_word_is_unknown(word) ? PAUSE_COMMA : PAUSE_NONE) ||
            (word->means & (SET_A_NOUN | SET(ROOM))) || set_word_is_preposition(word))
            break;
        noun.is_new |= (word->means & SET(ANOTHER)) != 0;
        if (noun_number(word->means) > 1) {
            noun.count = noun_number(word->means);
            noun.is_known = false;
        } else if (word->means & SET(ONE)) {
            noun.count = 1;
            break;
        }
        if (word->means & SET(THE)) {
            noun.is_known = true;
            break;
        }
    }
    if (means & (SET(DOOR) | SET(STAIRS)))
        noun.goal = goal_of_noun(wording, index);
    return noun;
}

bool noun_is_qualifier(const struct wording *wording, int index)
{
    const struct set_word *word = wording_at(wording, index);
    const struct set_word *next = wording_at(wording, index + 1);
    const struct set_word *before = wording_at(wording, index - 1);

    if (!word->pause && (before->means & SET_A_NOUN) && (word->means & SET(THE)) &&
        !(word->means & SET(SEVERAL)))
        return !(before->means & SET(THE));
    return !next->pause && (next->means & SET_A_NOUN) &&
           !(next->means & (BEARING_ANY | SET(THE))) && !(word->means & SET(THE));
}

int noun_governor(const struct wording *wording, int index, const struct noun *noun)
{
    const int governor = wording_governor(wording, index);
    const struct set_word *before = wording_at(wording, governor);
    const struct set_word *next = wording_at(wording, index + 1);

    if ((before->means & SET(OPPOSITE)) && !before->is_phrase &&
        !(wording_at(wording, index)->means & SET(THE)))
        return NONE;
    return governor == NONE && noun->is_known && !next->pause && next->means == SET(OPPOSITE) &&
                   noun_is_ahead(wording, index + 1)
               ? index + 1
               : governor;
}

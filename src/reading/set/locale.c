#include "reading/set/locale.h"

#include <string.h>

enum { OPENING_WORDS = 24, SENTENCES_TRIED = 3, LONGEST_NAME = 8, MOST_ADJECTIVES = 3 };

/* The "II" of "Scene II.", or the "First" of "Scene First." */
static bool is_numeral(const struct set_word *word)
{
    const char *key = word->term->key;

    return word->term->is_number || !key[strspn(key, "ivx")] ||
           ((word->grammar & MEANS(TITLE)) && !(word->grammar & MEANS(PERSON)));
}

static bool ends_name(const struct set_word *word)
{
    return word->pause || (word->grammar & (MEANS(WITH) | MEANS(WHO) | MEANS(WHILE))) ||
           ((word->means & (SET_A_NOUN | BEARING_ANY)) && !(word->means & SET(ROOM)));
}

/* With no room among its words, a sentence is a name only if we were told that one follows. */
static const char *name_from(const struct wording *wording, int first, bool is_announced)
{
    int room = NONE;
    int end = first;

    for (; end < first + OPENING_WORDS; end++) {
        const struct set_word *word = wording_at(wording, end);
        const bool lists_adjectives = word->pause == PAUSE_COMMA && room == NONE && !is_announced;
        if (end > first && ends_name(word) && !lists_adjectives)
            break;
        if (room == NONE &&
            ((word->mention && word->mention->role == ROLE_SUBJECT &&
              word->mention->candidate_count && !word->mention->is_owner) ||
             (!word->means && (word->grammar & (MEANS(ENTER) | MEANS(EXIT) | MEANS(WALK) |
                                                MEANS(COME) | MEANS(VOICE))))))
            return NULL;
        if (room == NONE && set_word_is_room(word))
            room = end;
    }
    if (room == NONE && (!is_announced || end - first > LONGEST_NAME ||
                         (wording_at(wording, first)->means & (SET_A_NOUN | BEARING_ANY))))
        return NULL;
    if (room - first > MOST_ADJECTIVES + 1)
        first = room;
    if (end - first > LONGEST_NAME)
        end = room + 1;
    while (end - 1 > max_int(first, room) &&
           (set_word_is_preposition(wording_at(wording, end - 1)) ||
            (wording_at(wording, end - 1)->grammar & (MEANS(ARTICLE) | MEANS(AND)))))
        end--;
    return first < wording->words.count ? wording_text(wording, first, end) : NULL;
}

static void note_return(const struct set_word *word, struct locale *locale)
{
    static const uint64_t acts[] = {SET(ACT_ONE), SET(ACT_TWO), SET(ACT_THREE)};

    locale->is_same |= (word->means & SET(SAME)) != 0;
    for (int i = 0; i < LENGTH(acts); i++)
        if (word->means & acts[i])
            locale->act = i + 1;
}

struct locale locale_read(const struct wording *wording)
{
    struct locale locale = {0};
    int sentences = 0;
    bool is_due = false;

    for (int i = 0; i < min_int(wording->words.count, OPENING_WORDS); i++) {
        const struct set_word *word = wording_at(wording, i);
        const bool opens = word->pause > PAUSE_COMMA;
        if (word->means & (SET_A_NOUN | BEARING_ANY) && !(word->means & SET(ROOM)))
            break;
        note_return(word, &locale);
        if ((word->means & SET(SETTING)) && (opens || is_due || word->is_phrase)) {
            locale.is_announced = is_due = true;
        } else if (is_due && is_numeral(word) && wording_at(wording, i + 1)->pause) {
            continue;
        } else if (opens || is_due) {
            if (++sentences > SENTENCES_TRIED)
                break;
            if (!locale.name && !(wording_at(wording, i + 1)->means & SET(SETTING)))
                locale.name = name_from(wording, i, is_due);
            is_due = false;
        }
    }
    if (locale.is_same || locale.act)
        locale.name = NULL;
    return locale;
}

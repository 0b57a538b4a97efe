#include "reading/set/locale.h"

#include <string.h>
#include <unicase.h>
#include <unictype.h>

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
           (word->means & (SET_FURNITURE | BEARING_ANY));
}

static bool tells_of_people(const struct set_word *word)
{
    const uint64_t verbs = MEANS(ENTER) | MEANS(EXIT) | MEANS(WALK) | MEANS(COME) | MEANS(VOICE);
    const struct mention *mention = word->mention;

    return (mention && mention->role == ROLE_SUBJECT && mention->candidate_count &&
            !mention->is_owner) ||
           (!word->means && (word->grammar & verbs)) || (word->means & (SET(SIT) | SET(STAND)));
}

/* The first room that a sentence names, before any piece or person; or NONE. */
static int room_in(const struct wording *wording, int first)
{
    for (int i = first; i < first + OPENING_WORDS; i++) {
        const struct set_word *word = wording_at(wording, i);
        if ((i > first && word->pause > PAUSE_COMMA) || tells_of_people(word))
            break;
        if (set_word_is_room(word))
            return i;
        if (word->means & (BEARING_SIDES | SET(BACK) | SET_FURNITURE))
            break;
    }
    return NONE;
}

/* Goes on from `index` to the end of the phrase, or to its first preposition if that is far. */
static int end_of_name(const struct wording *wording, int first, int index)
{
    int preposition = NONE;
    int end = index + 1;

    for (; !ends_name(wording_at(wording, end)) && end - first <= LONGEST_NAME; end++)
        if (preposition == NONE && set_word_is_preposition(wording_at(wording, end)))
            preposition = end;
    if (end - first > LONGEST_NAME ||
        (!wording_at(wording, end)->pause && wording_at(wording, end)->means))
        end = preposition == NONE ? index + 1 : preposition;
    while (end - 1 > index &&
           (set_word_is_preposition(wording_at(wording, end - 1)) ||
            (wording_at(wording, end - 1)->grammar & (MEANS(ARTICLE) | MEANS(AND)))))
        end--;
    return end;
}

/* As a title: with a capital, and without a quotation that it would cut in two. */
static const char *title_of(const struct wording *wording, int first, int end)
{
    const char *rest = wording_text(wording, first, end);
    struct buffer title = {0};

    buffer_add_char(&title, uc_toupper(text_next(&rest)));
    while (*rest) {
        const uint32_t c = text_next(&rest);
        if (!uc_is_property_quotation_mark(c) || c == '\'' || c == U'’')
            buffer_add_char(&title, c);
    }
    return buffer_into_arena(&title, &wording->reader->play->arena);
}

static const char *name_of_room(const struct wording *wording, int first)
{
    const int room = room_in(wording, first);

    if (room == NONE)
        return NULL;
    first = room - first > MOST_ADJECTIVES + 1 ? room : first;
    return title_of(wording, first, end_of_name(wording, first, room));
}

/* A short sentence that names no room that we know may name one that we do not. */
static const char *name_of_anything(const struct wording *wording, int first, int fewest_words)
{
    const int end = end_of_name(wording, first, first);

    for (int i = first; i < end; i++)
        if (tells_of_people(wording_at(wording, i)) || wording_at(wording, i)->term->is_number ||
            (wording_at(wording, i)->means & (BEARING_ANY | SET_FURNITURE)))
            return NULL;
    return end - first >= fewest_words ? title_of(wording, first, end) : NULL;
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
        if (word->means & (SET_FURNITURE | BEARING_SIDES | SET(BACK)))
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
                locale.name = name_of_room(wording, i);
            if (!locale.likely_name && (is_due || !i))
                locale.likely_name = name_of_anything(wording, i, is_due ? 1 : 2);
            is_due = false;
        }
    }
    if (!locale.name && locale.is_announced)
        locale.name = locale.likely_name;
    if (locale.is_same || locale.act)
        locale.name = NULL;
    return locale;
}

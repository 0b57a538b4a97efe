#include "reading/set/wording.h"

#include <string.h>

enum { MOST_ADJECTIVES = 3 };

static const struct vocabulary *vocabulary_of(const struct wording *wording)
{
    return &wording->reader->lexicon->parts[PART_SET];
}

static uint64_t meanings_of(const struct wording *wording, struct term *term)
{
    if (!term->has_set_meanings) {
        const bool may_be_noun =
            term->is_capitalised || !wording->reader->lexicon->capitalises_nouns;
        term->set_meanings = vocabulary_phrase(vocabulary_of(wording), term->key);
        if (!(term->set_meanings & ~PHRASE_GOES_ON) && may_be_noun)
            term->set_meanings |= vocabulary_suffix(vocabulary_of(wording), term->key);
        term->has_set_meanings = true;
    }
    return term->set_meanings;
}

static bool has_sign(struct slice signs, char sign)
{
    return memchr(signs.start, sign, signs.length) != NULL;
}

static struct slice signs_before(const struct wording *wording, const struct word *word)
{
    const int start = word == wording->reader->words.items ? 0 : word[-1].end + word[-1].is_code;

    return (struct slice){wording->text + min_int(start, word->start),
                          (size_t)max_int(0, word->start - start)};
}

static enum pause pause_before(const struct wording *wording, const struct word *word)
{
    const struct slice signs = signs_before(wording, word);

    if (word == wording->reader->words.items)
        return PAUSE_STOP;
    /* "A door. L., a window." */
    if (word->is_code && has_sign(signs, '.') &&
        word_means(wording->reader, (int)(word - wording->reader->words.items) + 1, MEANS(ARTICLE)))
        return PAUSE_STOP;
    /* A dot before a small letter ends an abbreviation. */
    if (word->gap == GAP_DOT)
        return word->term->is_capitalised || word->term->is_number ? PAUSE_STOP : PAUSE_COMMA;
    if (word->gap < GAP_DOT && !(word->is_code && (has_sign(signs, ';') || has_sign(signs, *"—"))))
        return word->gap == GAP_COMMA ? PAUSE_COMMA : PAUSE_NONE;
    if (has_sign(signs, ';'))
        return PAUSE_SEMICOLON;
    if (has_sign(signs, ':'))
        return PAUSE_COLON;
    /* The long dashes all start with the same byte. */
    return (has_sign(signs, '-') || has_sign(signs, *"—")) && !has_sign(signs, '.') ? PAUSE_DASH
                                                                                    : PAUSE_STOP;
}

/* Makes it the longest phrase that starts at `first`, and returns the word after. */
static int take_phrase(const struct wording *wording, int first, struct set_word *phrase)
{
    struct reader *reader = wording->reader;
    uint64_t means = phrase->means;
    bool is_actors = false; /* "stage left" is so whatever the convention */
    int end = first + 1;

    if (means & PHRASE_GOES_ON) {
        buffer_clear(&reader->key);
        buffer_add_string(&reader->key, phrase->term->key);
    }
    for (int i = end; (means & PHRASE_GOES_ON) && word_is_joined(reader, i); i++) {
        buffer_add_char(&reader->key, ' ');
        buffer_add_string(&reader->key, reader->words.items[i].term->key);
        means = vocabulary_phrase(vocabulary_of(wording), reader->key.data);
        if (means & ~PHRASE_GOES_ON) {
            end = i + 1;
            phrase->means = means;
            phrase->grammar = 0;
            phrase->is_phrase = true;
            phrase->end = reader->words.items[i].end;
            is_actors = lexicon_phrase(reader->lexicon, reader->key.data) &
                        (MEANS(STAGE_LEFT) | MEANS(STAGE_RIGHT));
        }
    }
    phrase->means &= ~PHRASE_GOES_ON;
    if (reader->lexicon->sides_are_audiences && !is_actors)
        phrase->means = bearing_mirrored(phrase->means);
    return end;
}

/* An F is for the flat, which is the back wall; the 2 of "L. 2 E." is a depth of its own. */
static uint64_t bearing_of_code(const struct wording *wording, const struct word *code)
{
    const char *letters = wording->text + code->start;
    const size_t length = (size_t)(code->end - code->start);
    const uint64_t bearing = bearing_of_area(code->area);

    if (memchr(letters, 'F', length) || memchr(letters, 'f', length))
        return bearing | SET(BACK);
    return memchr(letters, '2', length) ? bearing | SET(MIDWAY) : bearing;
}

/* The 3 of "L. 2 and 3 E." is a code too. */
static void complete_code(const struct wording *wording, struct set_word *word)
{
    const struct set_word *before = wording_at(wording, wording->words.count - 1);
    const struct set_word *code = wording_at(wording, wording->words.count - 2);
    const char wing = wording->text[word->start];

    if (word->term->is_number && code->is_code && (before->grammar & MEANS(AND))) {
        word->is_code = true;
        word->means = (code->means & BEARING_SIDES) | (wing == '1'   ? SET(FRONT)
                                                       : wing == '2' ? SET(MIDWAY)
                                                                     : SET(UP));
    }
}

/* "Mr. Bench" is no seat. */
static void mark_mention(struct wording *wording, const struct mention *mention, int *from)
{
    const bool is_named = mention->candidate_count && !mention->candidates[0].is_vague;

    if (mention->referent == REFERENT_THING)
        return;
    for (; *from < wording->words.count && wording->words.items[*from].start < mention->end;
         ++*from) {
        struct set_word *word = &wording->words.items[*from];
        if (word->start < mention->start || (!is_named && (word->means & ~(SET(THE) | SET(OWN)))))
            continue;
        word->mention = mention;
        if (word->pause == PAUSE_STOP && word->start > mention->start)
            word->pause = PAUSE_NONE;
        if (word->term->is_capitalised && !word->is_phrase && !word->is_code)
            word->means &= ~(SET_A_NOUN | BEARING_ANY);
    }
}

void wording_read(struct wording *wording, const char *text, const struct read_beat *read)
{
    struct reader *reader = wording->reader;
    int marked = 0;

    reader->text = wording->text = text;
    words_split(reader);
    places_read_codes(reader);
    wording->words.count = 0;
    wording->means = 0;
    for (int i = 0; i < reader->words.count;) {
        const struct word *from = &reader->words.items[i];
        struct set_word word = {.start = from->start,
                                .end = from->end,
                                .pause = pause_before(wording, from),
                                .means = from->is_code ? bearing_of_code(wording, from)
                                                       : meanings_of(wording, from->term),
                                .grammar = from->meanings & ~PHRASE_GOES_ON,
                                .term = from->term,
                                .is_code = from->is_code,
                                .is_bracketed = i && has_sign(signs_before(wording, from), '(')};
        i = word.is_code ? i + 1 : take_phrase(wording, i, &word);
        complete_code(wording, &word);
        wording->means |= word.means;
        ARRAY_ADD(&reader->scratch, &wording->words, word);
    }
    for (int c = 0; read && c < read->clause_count; c++)
        for (int m = 0; m < read->clauses[c].mention_count; m++)
            mark_mention(wording, &read->clauses[c].mentions[m], &marked);
}

const struct set_word *wording_at(const struct wording *wording, int index)
{
    static const struct term blank = {.key = ""};
    static const struct set_word nothing = {.pause = PAUSE_STOP, .term = &blank};

    return index >= 0 && index < wording->words.count ? &wording->words.items[index] : &nothing;
}

char *wording_text(const struct wording *wording, int first, int end)
{
    const int start = wording->words.items[first].start;

    return arena_substring(&wording->reader->play->arena, wording->text + start,
                           (size_t)(wording->words.items[end - 1].end - start));
}

bool set_word_opens_phrase(const struct set_word *word)
{
    return word->pause || ((word->grammar & MEANS_A_CONJUNCTION) && !word->means);
}

bool set_word_is_preposition(const struct set_word *word)
{
    if (word->means)
        return (word->means & SET_A_PREPOSITION) && !(word->means & SET(IT));
    return (word->grammar & MEANS_A_PREPOSITION) && !(word->grammar & MEANS(WITH));
}

bool set_word_is_room(const struct set_word *word)
{
    return (word->means & SET(ROOM)) || (!word->means && (word->grammar & MEANS(ROOM)));
}

bool set_word_is_unknown(const struct set_word *word)
{
    return !word->means && !word->grammar && !word->mention;
}

enum piece_kind set_word_kind(const struct set_word *word)
{
    enum piece_kind kind = 0;

    while (kind < PIECE_OTHER && !(word->means & (SET(DOOR) << kind)))
        kind++;
    return kind;
}

static bool is_article(const struct set_word *word)
{
    return (word->grammar & MEANS(ARTICLE)) ||
           (!(word->means & (SET_A_NOUN | SET(ROOM))) &&
            (word->means & (SET(THE) | SET(OWN) | SET_A_NUMBER)));
}

/* Only an article, or the form of the noun, shows that the words between are adjectives. */
int wording_governor(const struct wording *wording, int noun)
{
    const bool is_inflected = wording_at(wording, noun)->means & SET(THE);
    bool has_article = false;
    int adjectives = 0;

    for (int i = noun - 1; !wording_at(wording, i + 1)->pause; i--) {
        const struct set_word *word = wording_at(wording, i);
        /* "Des bancs" are some benches, unless they are something's. */
        if ((word->means & SET(OF)) && (word->means & SET(SEVERAL)) &&
            (word->pause || !(wording_at(wording, i - 1)->means & (SET_A_NOUN | BEARING_ACROSS))))
            return NONE;
        if (set_word_is_preposition(word) && !(is_article(word) && !has_article && !word->means))
            return !adjectives || is_inflected || has_article || is_article(word) ? i : NONE;
        /* "In dem ein Tisch steht": a second article is a pronoun. */
        if (is_article(word) &&
            !(has_article && (word[1].means & SET(ONE)) && !(word[1].means & SET(THE))))
            has_article = true;
        else if (has_article || (word->means & SET_A_NOUN) || word->is_phrase ||
                 (word->grammar & (MEANS(AND) | MEANS(WITH))))
            return NONE;
        else if (!word->is_code && !word->mention && !(word->grammar & MEANS(OWNER_MARK)))
            adjectives++;
        if (adjectives > MOST_ADJECTIVES)
            return NONE;
    }
    return NONE;
}

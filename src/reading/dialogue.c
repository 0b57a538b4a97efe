/*
 * What people say bears on who is there: "leave us", "here comes Ada", "farewell, Ben". Such words
 * open or close a speech, so only its edges are read.
 */
#include <string.h>

#include "base/text.h"
#include "reading/reader.h"

/* In letters. */
enum { OPENING = 60, CLOSING = 120 };
enum { NEAR_WORDS = 6, MOST_NAMESAKES = 3, MOST_NAMINGS = 12, LONGEST_BRACKET = 200 };

/* Orders count only where they start a sentence or a part of one: "go", but not "let it go". */
static const uint64_t orders = HINT(DISMISSAL) | HINT(ERRAND) | HINT(ONWARD) | HINT(SUMMONS);

/* Nearly all spoken words mean nothing to us, so a term is made only for one that needs it. */
struct spoken {
    struct cut cut;
    struct term *term;  /* or NULL */
    uint64_t own_hints; /* of the word alone */
    uint64_t hints;     /* of the longest phrase that starts at it */
};

struct listener {
    struct reader *reader;
    const struct vocabulary *vocabulary;
    struct buffer speech;
    struct buffer edge;
    ARRAY(struct spoken) words; /* of the edge */
    struct naming namings[MOST_NAMINGS];
    int naming_count;
};

static struct term *term_at(struct listener *listener, int index)
{
    struct spoken *word = &listener->words.items[index];

    if (!word->term)
        word->term = words_term(listener->reader, listener->edge.data + word->cut.start,
                                (size_t)(word->cut.end - word->cut.start));
    return word->term;
}

static uint64_t own_hints_at(struct listener *listener, int index)
{
    const struct cut *cut = &listener->words.items[index].cut;

    if (!cut->is_plain || listener->vocabulary->variants.all.count)
        return term_at(listener, index)->hints;
    return vocabulary_as_spelt(listener->vocabulary, listener->edge.data + cut->start,
                               (size_t)(cut->end - cut->start));
}

static bool is_joined(const struct listener *listener, int index)
{
    return index < listener->words.count && listener->words.items[index].cut.gap <= GAP_SPACE;
}

static void add_key(struct listener *listener, int index, struct buffer *phrase)
{
    const struct spoken *word = &listener->words.items[index];

    buffer_separate(phrase, " ");
    if (word->term)
        buffer_add_string(phrase, word->term->key);
    else
        buffer_add(phrase, listener->edge.data + word->cut.start,
                   (size_t)(word->cut.end - word->cut.start));
}

static uint64_t hints_at(struct listener *listener, int first)
{
    struct buffer *phrase = &listener->reader->key;
    uint64_t hints = listener->words.items[first].own_hints;
    uint64_t found = hints;

    if (hints & PHRASE_GOES_ON) {
        buffer_clear(phrase);
        add_key(listener, first, phrase);
    }
    for (int i = first + 1; (hints & PHRASE_GOES_ON) && is_joined(listener, i); i++) {
        add_key(listener, i, phrase);
        hints = vocabulary_phrase(listener->vocabulary, phrase->data);
        found = hints & ~PHRASE_GOES_ON ? hints : found;
    }
    if ((found & orders) && is_joined(listener, first) &&
        !(first && (term_at(listener, first - 1)->meanings & (MEANS(AND) | MEANS(THEN)))))
        found &= ~orders;
    return found & ~PHRASE_GOES_ON;
}

static const struct namesakes *namesakes_of(struct reader *reader, struct term *term)
{
    if (!term || !term->is_capitalised ||
        (term->meanings & ~(MEANS(PERSON) | MEANS(MALE) | MEANS(FEMALE))))
        return NULL;
    if (!term->was_looked_up && !term->is_heard)
        term->namesakes = roster_find(&reader->roster, term->key);
    term->is_heard = true;
    return term->namesakes.best_weight >= WEIGHT_QUALIFIER && !term->is_guess &&
                   term->namesakes.count <= MOST_NAMESAKES
               ? &term->namesakes
               : NULL;
}

/* A name stands between commas, or after the likes of "dear", when its owner is spoken to. */
static bool is_addressed(struct listener *listener, int index)
{
    const struct spoken *words = listener->words.items;

    if (is_joined(listener, index + 1) || words[index].term->namesakes.is_oblique)
        return false;
    for (; index > 0 && words[index].cut.gap != GAP_COMMA && words[index].cut.gap != GAP_STOP;
         index--) {
        const struct term *before = term_at(listener, index - 1);
        if (before->hints & (HINT(ADDRESS) | HINT(FAREWELL) | HINT(GREETING)))
            return true;
        if (!(before->meanings & MEANS(TITLE)) && !(before->is_heard && before->namesakes.count))
            break;
    }
    return words[index].cut.gap >= GAP_COMMA;
}

static void add_naming(struct listener *listener, struct naming naming)
{
    for (int i = 0; i < listener->naming_count; i++) {
        if (listener->namings[i].who == naming.who) {
            listener->namings[i].is_addressed |= naming.is_addressed;
            listener->namings[i].hints |= naming.hints;
            return;
        }
    }
    if (listener->naming_count < MOST_NAMINGS)
        listener->namings[listener->naming_count++] = naming;
}

static void hear_name(struct listener *listener, int index)
{
    const struct namesakes *namesakes =
        namesakes_of(listener->reader, listener->words.items[index].term);
    uint64_t hints = 0;

    if (!namesakes)
        return;
    for (int i = max_int(0, index - NEAR_WORDS);
         i < min_int(listener->words.count, index + NEAR_WORDS); i++)
        hints |= listener->words.items[i].hints;
    for (int i = 0; i < namesakes->count; i++)
        if (namesakes->items[i].weight == namesakes->best_weight &&
            !namesakes->items[i].is_qualifier)
            add_naming(listener, (struct naming){namesakes->items[i].who,
                                                 is_addressed(listener, index), (uint16_t)hints});
}

static void hear_edge(struct listener *listener, const char *start, const char *end, bool is_cut)
{
    struct reader *reader = listener->reader;

    buffer_clear(&listener->edge);
    buffer_add(&listener->edge, start, (size_t)(end - start));
    reader->text = buffer_string(&listener->edge);
    listener->words.count = 0;
    for (struct cut cut = {0}; words_cut(reader, &cut);) {
        const int index = listener->words.count;
        ARRAY_ADD(&reader->scratch, &listener->words, (struct spoken){.cut = cut});
        listener->words.items[index].own_hints = own_hints_at(listener, index);
    }
    if (is_cut && listener->words.count)
        listener->words.items[0].cut.gap = GAP_SPACE;
    for (int i = 0; i < listener->words.count; i++)
        if (listener->words.items[i].own_hints)
            listener->words.items[i].hints = hints_at(listener, i);
    for (int i = 0; i < listener->words.count; i++)
        hear_name(listener, i);
}

static uint16_t hints_between(const struct listener *listener, int start, int end)
{
    uint64_t hints = 0;

    for (int i = 0; i < listener->words.count && listener->words.items[i].cut.start < end; i++)
        if (listener->words.items[i].cut.start >= start)
            hints |= listener->words.items[i].hints;
    return (uint16_t)hints;
}

/* "Good night. (Goes out.)", where no markup sets the direction apart. */
static bool ends_with_exit(struct reader *reader, const char *text, const char *end)
{
    while (end > text && strchr(" .\n", end[-1]))
        end--;
    if (end == text || !strchr(")]", end[-1]))
        return false;
    const char *start = end;
    while (start > text && end - start < LONGEST_BRACKET && !strchr("([", start[-1]))
        start--;

    reader->text = start;
    words_read(reader);
    for (int first = 0; first < reader->words.count;) {
        const struct phrase phrase = phrase_at(reader, first);
        if (phrase.action == ACTION_EXIT || phrase.action == ACTION_PASS)
            return true;
        first = phrase.end;
    }
    return false;
}

/* Neither edge cuts a word in two. */
static const char *end_of_opening(const char *text, const char *end)
{
    for (int left = OPENING; left && text < end;) {
        const int bytes = min_int(left, (int)(end - text));
        left -= text_count_chars(text, (size_t)bytes);
        text += bytes;
    }
    while ((unsigned char)*text > ' ')
        text++;
    return text;
}

static const char *start_of_closing(const char *text, const char *end)
{
    for (int left = CLOSING; left && end > text;) {
        const int bytes = min_int(left, (int)(end - text));
        end -= bytes;
        left -= text_count_chars(end, (size_t)bytes);
    }
    while (end > text && (unsigned char)end[-1] > ' ')
        end--;
    return end;
}

static struct talk hear(struct listener *listener, const char *text, size_t length)
{
    struct reader *reader = listener->reader;
    const char *end = text + length;
    const char *opening_end = end_of_opening(text, end);
    const char *closing = start_of_closing(text, end);
    struct talk talk = {.length = (int)length};

    listener->naming_count = 0;
    hear_edge(listener, text, closing > opening_end ? opening_end : end, false);
    talk.opening = hints_between(listener, 0, (int)(opening_end - text));
    if (closing > opening_end)
        hear_edge(listener, closing, end, true);
    talk.closing =
        hints_between(listener, closing > opening_end ? 0 : (int)(closing - text), (int)length);
    talk.ends_with_exit = ends_with_exit(reader, text, end);
    talk.naming_count = listener->naming_count;
    if (talk.naming_count)
        talk.namings = arena_copy(&reader->play->arena, listener->namings,
                                  sizeof(struct naming) * (size_t)talk.naming_count);
    return talk;
}

/* The words of a beat with those that resume them, so that no note between them changes a thing. */
static const char *whole_words(struct listener *listener, int index)
{
    const struct play *play = listener->reader->play;
    const struct read_beat *read = listener->reader->reading->beats;

    buffer_clear(&listener->speech);
    for (int i = index + 1; i < play->beats.count && (read[i].is_aside || read[i].is_resumed);
         i++) {
        if (!read[i].is_resumed)
            continue;
        if (!listener->speech.length)
            buffer_add_string(&listener->speech, play->beats.items[index].text);
        buffer_printf(&listener->speech, " %s", play->beats.items[i].text);
    }
    return listener->speech.length ? listener->speech.data : play->beats.items[index].text;
}

void dialogue_read(struct reader *reader)
{
    struct listener listener = {.reader = reader,
                                .vocabulary = &reader->lexicon->parts[PART_DIALOGUE]};

    for (int i = 0; i < reader->play->beats.count; i++) {
        if (reader->play->beats.items[i].kind != BEAT_SPEECH ||
            reader->reading->beats[i].is_resumed)
            continue;
        const char *text = whole_words(&listener, i);
        reader->reading->beats[i].talk = hear(&listener, text, strlen(text));
    }
    buffer_free(&listener.speech);
    buffer_free(&listener.edge);
}

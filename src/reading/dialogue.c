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

struct listener {
    struct reader *reader;
    struct buffer words;
    struct buffer edge;
    struct naming namings[MOST_NAMINGS];
    int naming_count;
};

/* Those of the longest phrase that starts at a word. */
static uint64_t hints_at(struct reader *reader, int first)
{
    const struct word *words = reader->words.items;
    uint64_t hints = words[first].term->hints;
    uint64_t found = hints;

    if (hints & PHRASE_GOES_ON) {
        buffer_clear(&reader->key);
        buffer_add_string(&reader->key, words[first].term->key);
    }
    for (int i = first + 1; (hints & PHRASE_GOES_ON) && word_is_joined(reader, i); i++) {
        buffer_add(&reader->key, " ", 1);
        buffer_add_string(&reader->key, words[i].term->key);
        hints = vocabulary_phrase(&reader->lexicon->parts[PART_DIALOGUE], reader->key.data);
        found = hints & ~PHRASE_GOES_ON ? hints : found;
    }
    if (word_is_joined(reader, first) && !word_means(reader, first - 1, MEANS(AND) | MEANS(THEN)))
        found &= ~orders;
    return found & ~PHRASE_GOES_ON;
}

static const struct namesakes *namesakes_at(struct reader *reader, int index)
{
    struct term *term = reader->words.items[index].term;

    if (!term->is_capitalised || (term->meanings & ~(MEANS(PERSON) | MEANS(MALE) | MEANS(FEMALE))))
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
static bool is_addressed(const struct reader *reader, int index)
{
    const struct word *words = reader->words.items;

    if (word_is_joined(reader, index + 1) || words[index].term->namesakes.is_oblique)
        return false;
    for (; index > 0 && words[index].gap != GAP_COMMA && words[index].gap != GAP_STOP; index--) {
        const struct term *before = words[index - 1].term;
        if (before->hints & (HINT(ADDRESS) | HINT(FAREWELL) | HINT(GREETING)))
            return true;
        if (!(before->meanings & MEANS(TITLE)) && !(before->is_heard && before->namesakes.count))
            break;
    }
    return words[index].gap >= GAP_COMMA;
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
    struct reader *reader = listener->reader;
    const struct namesakes *namesakes = namesakes_at(reader, index);
    uint64_t hints = 0;

    if (!namesakes)
        return;
    for (int i = max_int(0, index - NEAR_WORDS);
         i < min_int(reader->words.count, index + NEAR_WORDS); i++)
        hints |= reader->words.items[i].meanings;
    for (int i = 0; i < namesakes->count; i++)
        if (namesakes->items[i].weight == namesakes->best_weight &&
            !namesakes->items[i].is_qualifier)
            add_naming(listener, (struct naming){namesakes->items[i].who,
                                                 is_addressed(reader, index), (uint16_t)hints});
}

/* Each word is left with its hints as its meanings. */
static void hear_edge(struct listener *listener, const char *start, const char *end, bool is_cut)
{
    struct reader *reader = listener->reader;

    buffer_clear(&listener->edge);
    buffer_add(&listener->edge, start, (size_t)(end - start));
    reader->text = buffer_string(&listener->edge);
    words_split(reader);
    if (is_cut && reader->words.count)
        reader->words.items[0].gap = GAP_SPACE;
    for (int i = reader->words.count - 1; i >= 0; i--)
        reader->words.items[i].meanings = hints_at(reader, i);
    for (int i = 0; i < reader->words.count; i++)
        hear_name(listener, i);
}

static uint16_t hints_between(const struct reader *reader, int start, int end)
{
    uint64_t hints = 0;

    for (int i = 0; i < reader->words.count; i++)
        if (reader->words.items[i].start >= start && reader->words.items[i].start < end)
            hints |= reader->words.items[i].meanings;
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

static struct talk hear(struct listener *listener, const char *text, size_t length)
{
    struct reader *reader = listener->reader;
    const char *end = text + length;
    const char *opening_end = text;
    const char *closing = end;
    struct talk talk = {.length = (int)length};

    for (int i = 0; *opening_end && (i < OPENING || (unsigned char)*opening_end > ' '); i++)
        text_next(&opening_end);
    for (int i = 0; closing > text && (i < CLOSING || (unsigned char)closing[-1] > ' '); i++)
        closing = text_previous(text, closing);

    listener->naming_count = 0;
    hear_edge(listener, text, closing > opening_end ? opening_end : end, false);
    talk.opening = hints_between(reader, 0, (int)(opening_end - text));
    if (closing > opening_end)
        hear_edge(listener, closing, end, true);
    talk.closing =
        hints_between(reader, closing > opening_end ? 0 : (int)(closing - text), (int)length);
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

    buffer_clear(&listener->words);
    for (int i = index + 1; i < play->beats.count && (read[i].is_aside || read[i].is_resumed);
         i++) {
        if (!read[i].is_resumed)
            continue;
        if (!listener->words.length)
            buffer_add_string(&listener->words, play->beats.items[index].text);
        buffer_printf(&listener->words, " %s", play->beats.items[i].text);
    }
    return listener->words.length ? listener->words.data : play->beats.items[index].text;
}

void dialogue_read(struct reader *reader)
{
    struct listener listener = {.reader = reader};

    for (int i = 0; i < reader->play->beats.count; i++) {
        if (reader->play->beats.items[i].kind != BEAT_SPEECH ||
            reader->reading->beats[i].is_resumed)
            continue;
        const char *text = whole_words(&listener, i);
        reader->reading->beats[i].talk = hear(&listener, text, strlen(text));
    }
    buffer_free(&listener.words);
    buffer_free(&listener.edge);
}

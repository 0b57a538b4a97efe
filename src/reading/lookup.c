/* Finds each word's namesakes in the cast, though it be cut short, misspelt or a mere initial. */
#include "base/text.h"
#include "reading/candidates.h"

enum { SHORTEST_CUT = 3 };

/* "Bened. Dor. off": a dot after the first word of a sentence, and the sentence goes on. */
static bool opens_short_names(const struct reader *reader, int index)
{
    const struct word *word = &reader->words.items[index];

    return word->has_dot && word->end - word->start >= SHORTEST_CUT &&
           index + 1 < reader->words.count && word[1].gap <= GAP_DOT;
}

/* "Bened." is cut short and "Cirus" misspelt; but any word may start a sentence with a capital. */
static void look_up(struct reader *reader, int index)
{
    const struct word *word = &reader->words.items[index];
    struct term *term = word->term;
    const bool may_be_name = term->is_capitalised && !word->meanings &&
                             (!reader->lexicon->capitalises_nouns || term->is_upper);
    const bool is_cut =
        may_be_name && word->end - word->start > 1 &&
        (word->gap < GAP_DOT ? word->has_dot || word_means(reader, index - 1, MEANS_A_VERB)
                             : opens_short_names(reader, index));

    if (!term->was_looked_up) {
        term->was_looked_up = true;
        term->namesakes = roster_find(&reader->roster, term->key);
        term->is_guess = !term->namesakes.count;
        if (term->is_guess && may_be_name)
            term->namesakes = roster_find_misspelt(&reader->roster, term->key);
    }
    if (!term->namesakes.count && is_cut)
        term->namesakes = roster_find_abbreviated(&reader->roster, term->key);
}

static bool is_initial(const struct reader *reader, const struct word *word)
{
    return word->has_dot && word->term->is_upper &&
           text_count_chars(reader->text + word->start, (size_t)(word->end - word->start)) == 1;
}

/* The "C." of "Lord C." is his name, if there is such a lord, and then it is no place. */
static void look_up_initial(struct reader *reader, int index)
{
    struct word *word = &reader->words.items[index];
    const struct term term = {.key = word->term->key,
                              .namesakes = candidates_by_initial(reader, word - 1, word->term->key),
                              .is_capitalised = true,
                              .is_upper = true,
                              .was_looked_up = true};

    if (term.namesakes.count)
        *word = (struct word){word->start, word->end, word->gap, .has_dot = true,
                              .term = arena_copy(&reader->scratch, &term, sizeof(term))};
}

/* The dot of "J. Grey" ends no sentence, nor does that of "Sir Bened. Grey" if he is one man. */
static bool is_cut_forename(const struct reader *reader, int index)
{
    const uint64_t before_names = MEANS_A_VERB | MEANS(AND) | MEANS(WITH) | MEANS(TITLE);
    const struct word *word = &reader->words.items[index];

    if (word[1].gap != GAP_DOT || word->area || !word[1].term->is_capitalised ||
        !word[1].term->namesakes.count)
        return false;
    if (!word->term->namesakes.count)
        return !word->meanings && is_initial(reader, word) &&
               (word->gap == GAP_COMMA || word_means(reader, index - 1, before_names));
    return word->term->is_guess && words_share_a_character(word, word + 1);
}

void words_look_up(struct reader *reader)
{
    struct word *words = reader->words.items;

    for (int i = 0; i < reader->words.count; i++) {
        if (word_means(reader, i - 1, MEANS(TITLE)) && word_is_joined(reader, i) &&
            is_initial(reader, &words[i]))
            look_up_initial(reader, i);
        if (!words[i].area)
            look_up(reader, i);
        if (i && is_cut_forename(reader, i - 1))
            words[i].gap = GAP_SPACE;
    }
}

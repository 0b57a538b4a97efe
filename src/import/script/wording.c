#include "import/script/wording.h"

#include <math.h>

#include "import/script/terms.h"

enum { LONGEST_CALL = 6 };

/* Words are not independent witnesses, so their sum counts for less, and only so far. */
static const double discount = 0.7;
static const double words_that_count = 20;
static const double most_weight = 8;
static const double unseen = 0.5;

bool wording_is_speech(const struct copy *copy, int start, int end)
{
    for (int i = copy_token_at(copy, start); copy->tokens.items[i].start < end; i++)
        if ((copy_word(copy, i)->terms & TERM(SPOKEN)) &&
            copy->text[copy->tokens.items[i].end] != '.')
            return true;
    return copy_has_any(copy, start, end, "?!？！");
}

bool wording_is_passage(const struct copy *copy, int start, int end)
{
    return copy_token_at(copy, end) - copy_token_at(copy, start) > LONGEST_CALL &&
           wording_is_speech(copy, start, end);
}

struct wording wording_start(const struct copy *copy)
{
    return (struct wording){copy, ARENA_NEW(copy->arena, struct usage, copy->words.count), {0}};
}

void wording_count(struct wording *wording, int start, int end, bool is_direction)
{
    const struct copy *copy = wording->copy;

    for (int i = copy_token_at(copy, start); copy->tokens.items[i].start < end; i++) {
        struct usage *usage = &wording->usages[copy->tokens.items[i].word];
        ++*(is_direction ? &usage->directed : &usage->spoken);
        ++*(is_direction ? &wording->all.directed : &wording->all.spoken);
    }
}

static double weight_in_lexicon(const struct word *word)
{
    if (word->terms & TERM(SPOKEN))
        return -2;
    if (word->terms & TERM(DIRECTION))
        return 1;
    if (word->meanings & (MEANS(ENTER) | MEANS(EXIT)))
        return 1.5;
    return word->meanings & (MEANS_A_VERB | MEANS(WITHIN) | MEANS(THING) | MEANS(DOORWAY)) ? 0.4
                                                                                           : 0;
}

/* Each count is held against what chance would give, so that a rare word says little. */
void wording_settle(struct wording *wording)
{
    const double share =
        (wording->all.directed + 1.0) / (wording->all.directed + wording->all.spoken + 2.0);

    for (int i = 0; i < wording->copy->words.count; i++) {
        struct usage *usage = &wording->usages[i];
        const int count = usage->directed + usage->spoken;
        usage->weight = weight_in_lexicon(&wording->copy->words.items[i]);
        if (count)
            usage->weight += log((usage->directed + unseen) / (count * share + unseen) *
                                 (count * (1 - share) + unseen) / (usage->spoken + unseen));
    }
}

/* "Enter ...", "Ada sits" and "Lights: ..." start as only directions do. */
static double weight_of_start(const struct copy *copy, int first, int last)
{
    int token = first;

    if (copy->tokens.items[first].shape != SHAPE_SMALL) {
        if (terms_read_meanings(copy, &token, last) & (MEANS(ENTER) | MEANS(EXIT)))
            return 5;
        token = first;
    }
    if ((terms_read(copy, &token, last) &
         (TERM(DIRECTION) | TERM(CAST) | TERM(END) | (last - first <= 2 ? TERM(SONG) : 0))) &&
        (token == last || copy_has_any(copy, copy->tokens.items[token - 1].end,
                                       copy->tokens.items[token].start, ":.\t")))
        return 6;
    for (token = first; token < last && copy_word(copy, token)->is_name;)
        token++;
    if (token == first || token == last ||
        copy->tokens.items[token].start != copy->tokens.items[token - 1].end + 1)
        return 0;

    const uint64_t meanings = terms_read_meanings(copy, &token, last);
    return meanings & (MEANS(ENTER) | MEANS(EXIT)) ? 4 : meanings & MEANS_A_VERB ? 2.5 : 1;
}

double wording_weigh(const struct wording *wording, int start, int end)
{
    const struct copy *copy = wording->copy;
    const int first = copy_token_at(copy, start);
    double sum = 0;
    int last = first;
    int capital_names = 0;

    for (; copy->tokens.items[last].start < end; last++) {
        const struct token *token = &copy->tokens.items[last];
        const bool is_capital_name =
            token->shape == SHAPE_CAPITALS && copy_word(copy, last)->is_name;
        capital_names += is_capital_name;
        sum += is_capital_name ? 2 : wording->usages[token->word].weight;
    }
    if (last == first)
        return -most_weight / 2;
    sum /= sqrt(fmax(1, (last - first) / words_that_count));
    if (copy_has_any(copy, start, end, "?!？！"))
        sum -= last - first <= LONGEST_CALL ? 5 + 2 * capital_names : 4;

    return fmax(-most_weight, fmin(most_weight, discount * sum)) +
           weight_of_start(copy, first, last);
}

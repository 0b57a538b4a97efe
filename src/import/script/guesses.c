#include "import/script/guesses.h"

#include <string.h>

#include "import/script/heading.h"
#include "import/script/terms.h"
#include "import/script/wording.h"

enum { SHORT_WORD = 4, SHORTEST_STEM = 2 };

/* How the proposals of one name turned out. */
struct tally {
    int count;
    int complete; /* nothing longer like it could be meant */
    int spoken;   /* words that only a speech would have follow */
};

struct offer {
    int row;
    int first;
    int count;
};

struct survey {
    ARRAY(struct proposal) proposals;
    ARRAY(struct offer) offers;
    struct tally *tallies;
};

bool guesses_may_start_label(const struct copy *copy, int row)
{
    const struct row *in = &copy->rows.items[row];

    return (in->role == ROW_TEXT || in->role == ROW_TITLE || in->role == ROW_PROLOGUE) &&
           !in->paragraph->kind && !in->in_bracket && in->first < in->last;
}

static bool is_everyday(const struct copy *copy, const struct word *word)
{
    return (word->terms & TERM(SPOKEN)) ||
           (vocabulary_phrase(&copy->lexicon.parts[PART_DIALOGUE], word->key) & ~PHRASE_GOES_ON);
}

bool guesses_is_namelike(const struct copy *copy, int token)
{
    const struct word *word = copy_word(copy, token);
    const uint64_t of_people = MEANS_A_NOUN | MEANS(ARTICLE) | MEANS(AND) | MEANS(OF) | MEANS(ALL) |
                               MEANS(BOTH) | MEANS(VOICE);

    return word->is_name || (word->meanings & of_people) ||
           (!word->small_count && !is_everyday(copy, word)) || word_is_abbreviation(word) ||
           copy->tokens.items[token].shape >= SHAPE_INITIAL;
}

/* "Thunder. Enter ..." */
static bool is_effect(const struct copy *copy, const struct label *label)
{
    int token = copy_token_at(copy, label->end);

    return (copy_word(copy, label->first)->meanings & MEANS(THING)) &&
           (terms_read_meanings(copy, &token, copy->rows.items[label->row].last) &
            (MEANS(ENTER) | MEANS(EXIT)));
}

bool guesses_is_nobody(const struct copy *copy, const struct label *label)
{
    const uint64_t terms = TERM(SCENE) | TERM(ACT) | TERM(CAST) | TERM(DIRECTION) | TERM(SONG) |
                           (copy->text[copy->tokens.items[label->first].end] == '.' ? 0 : TERM(BY));
    const uint64_t moves = MEANS(ENTER) | MEANS(EXIT);
    const uint64_t first = copy_word(copy, label->first)->meanings;
    int token = label->first;

    /* "Strophe 2" is no more a speaker than "Strophe". */
    const bool is_numbered =
        label->last == label->first + 2 && heading_numeral(copy, label->first + 1);
    return (terms_of_all(copy, label->first, label->last - is_numbered) & terms) ||
           is_effect(copy, label) ||
           ((terms_read_meanings(copy, &token, label->last) & moves) && !(first & MEANS_A_NOUN));
}

static bool has_same_lettering(const struct copy *copy, const struct proposal *shorter,
                               const struct proposal *longer)
{
    const int last = longer->label.last - 1;
    const unsigned faces = EMPHASIS_ITALIC | EMPHASIS_BOLD;

    if (shorter->form.lettering & (LETTERING_ITALIC | LETTERING_BOLD))
        return (copy_face(copy, last) & faces) == (copy_face(copy, shorter->label.first) & faces);
    if (shorter->form.lettering & LETTERING_CAPITALS)
        return copy->tokens.items[last].shape >= SHAPE_CAPITALS &&
               (longer->form.lettering & LETTERING_CAPITALS);
    return true;
}

/* The end of the row with its first words, and of the next if that goes on with them. */
static int end_of_words(const struct copy *copy, const struct label *label)
{
    const int index = copy_row_at(copy, copy_skip(copy, label->end, copy->length - 1));
    const struct row *row = &copy->rows.items[index];

    return index + 1 < copy->rows.count && !row[1].opens ? row[1].end : row->end;
}

/* "TIME" may be a character after all, who says "I" and asks questions; and "Ent." may be short for
 * one. */
static bool is_somebody(const struct copy *copy, const struct survey *survey,
                        const struct label *label)
{
    const struct tally *tally = &survey->tallies[label->name];

    return !guesses_is_nobody(copy, label) ||
           (tally->spoken > 2 && 2 * tally->spoken > tally->count &&
            !(copy_word(copy, label->first)->terms & TERM(SONG)));
}

static void take_survey(struct copy *copy, struct survey *survey)
{
    struct proposal proposals[MOST_PROPOSALS];

    for (int row = 0; row < copy->rows.count; row++) {
        if (!guesses_may_start_label(copy, row) || copy_runs_on(copy, row))
            continue;
        const int count = label_propose(copy, row, copy->rows.items[row].first, proposals);
        struct offer offer = {row, survey->proposals.count, 0};
        for (; offer.count < count && !proposals[offer.count].is_qualified; offer.count++) {
            struct label *label = &proposals[offer.count].label;
            label->name = label_add_name(copy, label->first, label->last);
            ARRAY_ADD(copy->arena, &survey->proposals, proposals[offer.count]);
        }
        if (offer.count)
            ARRAY_ADD(copy->arena, &survey->offers, offer);
    }
    survey->tallies = ARENA_NEW(copy->arena, struct tally, copy->names.count);
    for (int i = 0; i < survey->proposals.count; i++) {
        const struct proposal *proposal = &survey->proposals.items[i];
        struct tally *tally = &survey->tallies[proposal->label.name];
        tally->count++;
        tally->spoken +=
            guesses_is_nobody(copy, &proposal->label) &&
            wording_is_speech(copy, proposal->label.end, end_of_words(copy, &proposal->label));
        tally->complete += i + 1 == survey->proposals.count ||
                           proposal[1].label.row != proposal->label.row ||
                           !has_same_lettering(copy, proposal, proposal + 1);
    }
}

/* "Mrs. Grey. Yes" has a longer name than "Mrs", but "Grey. Yes. Do" has none longer than "Grey".
 */
static bool goes_on(const struct copy *copy, const struct survey *survey,
                    const struct proposal *shorter)
{
    const struct proposal *longer = shorter + 1;
    const struct tally *tally = &survey->tallies[shorter->label.name];
    const struct token *token = &copy->tokens.items[shorter->label.last - 1];
    const uint64_t meanings = copy->words.items[token->word].meanings;
    const bool is_single = shorter->label.last == shorter->label.first + 1;
    const bool recurs = survey->tallies[longer->label.name].count > 1;
    const bool is_seldom_complete = 3 * tally->complete < tally->count;

    if (shorter->form.closing == CLOSING_FACE)
        return longer->label.last == shorter->label.last + 1 && !longer->is_qualified &&
               (token[1].shape == SHAPE_NUMBER || (recurs && longer->form.closing != CLOSING_FACE));
    if ((meanings & MEANS(TITLE)) && !(meanings & MEANS(PERSON)) &&
        (is_seldom_complete || token->end - token->start < SHORT_WORD))
        return true;
    if (!has_same_lettering(copy, shorter, longer))
        return false;
    if (is_single && token->shape >= SHAPE_INITIAL && token[1].shape != SHAPE_SMALL &&
        (recurs || token[1].shape == SHAPE_CAPITALS || form_is_marked(shorter->form)))
        return token->shape == SHAPE_NUMBER || is_seldom_complete;
    if (form_is_marked(shorter->form) ||
        ((shorter->form.lettering & LETTERING_BLENDED) && form_is_marked(longer->form)))
        return is_seldom_complete;
    return is_seldom_complete && recurs && token->end - token->start <= SHORT_WORD &&
           guesses_is_namelike(copy, longer->label.last - 1);
}

static void find_stems(struct copy *copy)
{
    for (int i = 0; i < copy->words.count; i++) {
        const struct word *word = &copy->words.items[i];
        const bool may_be_name = !word->small_count || (word->meanings & MEANS_A_NOUN);
        const size_t length = may_be_name ? strnlen(word->key, LONGEST_STEM) : 0;
        for (size_t n = SHORTEST_STEM; n < length; n++) {
            const int stem = map_get_n(&copy->words_by_key, word->key, n);
            if (stem != NONE && !copy->words.items[stem].small_count)
                copy->words.items[stem].is_stem = true;
        }
    }
}

struct proposal **guesses_make(struct copy *copy)
{
    struct proposal **likeliest = ARENA_NEW(copy->arena, struct proposal *, copy->rows.count);
    struct survey survey = {0};

    find_stems(copy);
    take_survey(copy, &survey);
    for (int i = 0; i < survey.offers.count; i++) {
        const struct offer *offer = &survey.offers.items[i];
        struct proposal *proposal = &survey.proposals.items[offer->first];
        for (int n = 1; n < offer->count && goes_on(copy, &survey, proposal); n++)
            proposal++;
        if (is_somebody(copy, &survey, &proposal->label))
            likeliest[offer->row] = proposal;
    }
    return likeliest;
}

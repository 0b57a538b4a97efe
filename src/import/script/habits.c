#include "import/script/habits.h"

#include <stdlib.h>
#include <string.h>

#include "import/script/heading.h"
#include "import/script/terms.h"
#include "import/script/wording.h"

enum {
    SHORT_WORD = 4,
    FEWEST_IN_A_HABIT = 3,
    FEWEST_TURNS_APART = 12,
    ROWS_APART = 40, /* so far from the last label, another play may have other habits */
    CENTRED_FROM = 10,
    SHORTEST_ABBREVIATION = 3,
    LONGEST_ABBREVIATION = 12,
    ROUNDS = 2,
};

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

bool habits_may_start_label(const struct copy *copy, int row)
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

bool habits_is_namelike(const struct copy *copy, int token)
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

bool habits_is_nobody(const struct copy *copy, const struct label *label)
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

    return !habits_is_nobody(copy, label) ||
           (tally->spoken > 2 && 2 * tally->spoken > tally->count &&
            !(copy_word(copy, label->first)->terms & TERM(SONG)));
}

static void take_survey(struct copy *copy, struct survey *survey)
{
    struct proposal proposals[MOST_PROPOSALS];

    for (int row = 0; row < copy->rows.count; row++) {
        if (!habits_may_start_label(copy, row) || copy_runs_on(copy, row))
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
            habits_is_nobody(copy, &proposal->label) &&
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
           habits_is_namelike(copy, longer->label.last - 1);
}

static void choose_likeliest(struct copy *copy, struct habits *habits)
{
    struct survey survey = {0};

    take_survey(copy, &survey);
    for (int i = 0; i < survey.offers.count; i++) {
        const struct offer *offer = &survey.offers.items[i];
        struct proposal *proposal = &survey.proposals.items[offer->first];
        for (int n = 1; n < offer->count && goes_on(copy, &survey, proposal); n++)
            proposal++;
        if (is_somebody(copy, &survey, &proposal->label))
            habits->likeliest[offer->row] = proposal;
    }
}

static struct habit *habit_at(const struct habits *habits, int row)
{
    return habits->likeliest[row] ? &habits->by_form[form_index(habits->likeliest[row]->form)]
                                  : NULL;
}

static void add_turn(struct habit *habit, int name)
{
    for (int i = 1; i < HABIT_MEMORY && habit->recent[0] != name + 1; i++) {
        if (habit->recent[i] == name + 1) {
            habit->turns++;
            break;
        }
    }
    if (habit->recent[0] != name + 1)
        memmove(habit->recent + 1, habit->recent, sizeof(habit->recent) - sizeof(int));
    habit->recent[0] = name + 1;
}

/* The words under a label are speech, whatever they look like. */
static void count_forms(const struct copy *copy, struct habits *habits)
{
    int last_label = -ROWS_APART - 1;

    for (int i = 0; i < FORM_COUNT; i++)
        habits->by_form[i] = (struct habit){.is_held = habits->by_form[i].is_held};
    for (int row = 0; row < copy->rows.count; row++) {
        struct habit *habit = habit_at(habits, row);
        const struct proposal *proposal = habits->likeliest[row];
        if (!habit || (!habit->is_held && last_label == row - 1 &&
                       habits->likeliest[last_label]->form.placing != PLACING_RUN_IN))
            continue;
        habit->form = proposal->form;
        habit->count++;
        habit->known += copy->names.items[proposal->label.name].is_known;
        if (habit->is_held)
            last_label = row;
        else if (row - last_label > ROWS_APART)
            add_turn(habit, proposal->label.name);
    }
}

/* A scrap of a script has no turns to show, so a form that prose lacks counts by itself. */
static int merit_of(const struct habit *habit)
{
    const struct form form = habit->form;
    const bool is_telling =
        form.closing == CLOSING_COLON || form.closing == CLOSING_GAP ||
        (form_is_marked(form) && (form.placing != PLACING_APART || habit->turns));

    return (form_is_marked(form) ? 6 : 4) * habit->turns + (is_telling ? habit->count / 2 : 0);
}

static void hold(struct copy *copy, struct habits *habits, struct habit *habit)
{
    habit->is_held = true;
    ARRAY_ADD(copy->arena, &habits->held, habit->form);
}

static bool is_another_habit(const struct habits *habits, const struct habit *habit)
{
    const struct form usual = habits->held.items[0];

    if (habit->is_held || habit->count < FEWEST_IN_A_HABIT)
        return false;
    if (habit->turns >= FEWEST_TURNS_APART && 2 * habit->turns >= habit->count)
        return true;
    return 3 * habit->known >= 2 * habit->count &&
           (form_look(habit->form) == form_look(usual) || 20 * habit->count >= habits->total);
}

/* "Yes." starts rows too, but "yes" is then far commoner than the label. */
static bool is_speaker(const struct copy *copy, const struct proposal *proposal, int total)
{
    const int count = copy->names.items[proposal->label.name].count;
    const struct form form = proposal->form;
    int small = 0;

    if (count < 2)
        return false;
    if (form_is_marked(form) || form.closing == CLOSING_GAP || 25 * count > total)
        return true;
    /* Few sentences that open a paragraph have a colon so soon, and fewer still recur. */
    if (form.opens && (form.closing == CLOSING_COLON || form.closing == CLOSING_DASH))
        return true;
    /* Nor does a sentence give its second word a capital, as "1 Play." does. */
    if (proposal->label.last == proposal->label.first + 2 && !copy->lexicon.capitalises_nouns &&
        copy->tokens.items[proposal->label.first + 1].shape == SHAPE_CAPITALISED &&
        habits_is_namelike(copy, proposal->label.first))
        return true;
    for (int i = proposal->label.first; i < proposal->label.last; i++)
        if (!habits_is_namelike(copy, i))
            small = small ? min_int(small, copy_word(copy, i)->small_count)
                          : copy_word(copy, i)->small_count;
    return small <=
           (proposal->form.opens && copy->manuscript->is_wrapped ? 4 * (count - 2) : count);
}

static void know(struct copy *copy, const struct proposal *proposal)
{
    const struct label *label = &proposal->label;
    const uint64_t of_grammar = MEANS(ARTICLE) | MEANS(AND) | MEANS(OF) | MEANS(OWNER_MARK);
    struct name *name = &copy->names.items[label->name];

    name->is_known = true;
    if (proposal->form.placing == PLACING_RUN_IN && !name->look)
        name->look = form_look(proposal->form);
    copy_word(copy, label->first)->starts_name = true;
    for (int i = label->first; i < label->last; i++) {
        struct word *word = copy_word(copy, i);
        const bool is_alone = label->last == label->first + 1;
        word->label_count++;
        word->is_name |= is_alone || (!(word->meanings & of_grammar) &&
                                      copy->tokens.items[i].shape < SHAPE_INITIAL);
    }
}

static bool is_same_style(const struct paragraph *a, const struct paragraph *b)
{
    return a->alignment == b->alignment && a->level == b->level && text_equal(a->style, b->style);
}

static const struct paragraph *model_of(const struct copy *copy, const struct habits *habits)
{
    const struct paragraph *model = NULL;
    int lead = 0;

    for (int row = 0; row < copy->rows.count; row++) {
        if (!habit_at(habits, row) || !habit_at(habits, row)->is_held)
            continue;
        if (!lead)
            model = copy->rows.items[row].paragraph;
        lead += is_same_style(model, copy->rows.items[row].paragraph) ? 1 : -1;
    }
    return 4 * lead >= 3 * habits->total ? model : NULL;
}

bool habits_hold(const struct habits *habits, struct form form)
{
    struct form within = form;
    struct form tabbed = form;

    within.opens = false;
    if (form.closing == CLOSING_FACE && form_is_marked(form))
        tabbed.closing = CLOSING_GAP;
    return habits->by_form[form_index(form)].is_held ||
           habits->by_form[form_index(within)].is_held ||
           habits->by_form[form_index(tabbed)].is_held;
}

/* The next row from this one on with a label in a held form. The words under one are not another.
 */
static int next_held(const struct copy *copy, const struct habits *habits, int last)
{
    const struct proposal *before = last == NONE ? NULL : habits->likeliest[last];
    int row = last + 1 +
              (before && before->form.placing != PLACING_RUN_IN && !form_is_marked(before->form));

    while (row < copy->rows.count &&
           !(habits->likeliest[row] && habits_hold(habits, habits->likeliest[row]->form)))
        row++;
    return row;
}

static int centre_of(const struct copy *copy, const struct row *row)
{
    return clamp_int(row->indent +
                         text_width_n(copy->text + row->start, (size_t)(row->end - row->start)) / 2,
                     0, HABIT_INDENTS - 1);
}

static void learn_names(struct copy *copy, struct habits *habits)
{
    const int first = next_held(copy, habits, NONE);

    habits->total = 0;
    memset(habits->indents, 0, sizeof(habits->indents));
    memset(habits->centres, 0, sizeof(habits->centres));
    for (int i = 0; i < copy->names.count; i++)
        copy->names.items[i].count = 0;
    for (int i = 0; i < copy->words.count; i++)
        copy->words.items[i].label_count = 0;
    for (int row = first; row < copy->rows.count; row = next_held(copy, habits, row)) {
        copy->names.items[habits->likeliest[row]->label.name].count++;
        habits->total++;
    }
    for (int row = first; row < copy->rows.count; row = next_held(copy, habits, row)) {
        if (is_speaker(copy, habits->likeliest[row], habits->total)) {
            know(copy, habits->likeliest[row]);
            if (copy->rows.items[row].indent >= CENTRED_FROM)
                habits->centres[centre_of(copy, &copy->rows.items[row])]++;
            habits->indents[clamp_int(copy->rows.items[row].indent, 0, HABIT_INDENTS - 1)]++;
        }
    }
}

static void find_stems(struct copy *copy)
{
    for (int i = 0; i < copy->words.count; i++) {
        const struct word *word = &copy->words.items[i];
        const bool may_be_name = !word->small_count || (word->meanings & MEANS_A_NOUN);
        const size_t length = may_be_name ? strnlen(word->key, LONGEST_ABBREVIATION) : 0;
        for (size_t n = SHORTEST_ABBREVIATION - 1; n < length; n++) {
            const int stem = map_get_n(&copy->words_by_key, word->key, n);
            if (stem != NONE && !copy->words.items[stem].small_count)
                copy->words.items[stem].is_stem = true;
        }
    }
}

/* Where the labels say "Bened.", "Benedict" is a name too. */
static void learn_full_names(struct copy *copy)
{

    for (int i = 0; i < copy->words.count; i++) {
        struct word *word = &copy->words.items[i];
        const size_t length = word->small_count ? 0 : strnlen(word->key, LONGEST_ABBREVIATION);
        for (size_t n = SHORTEST_ABBREVIATION - 1; n < length && !word->is_name; n++) {
            const int stem = map_get_n(&copy->words_by_key, word->key, n);
            word->is_name = stem != NONE && copy->words.items[stem].label_count &&
                            word_is_only_label(&copy->words.items[stem]) &&
                            (n >= SHORTEST_ABBREVIATION || word->count > 2);
        }
    }
}

void habits_learn(struct copy *copy, struct habits *habits)
{
    habits->by_form = ARENA_NEW(copy->arena, struct habit, FORM_COUNT);
    habits->likeliest = ARENA_NEW(copy->arena, struct proposal *, copy->rows.count);
    find_stems(copy);
    choose_likeliest(copy, habits);
    count_forms(copy, habits);

    struct habit *best = habits->by_form;
    for (int i = 1; i < FORM_COUNT; i++)
        if (merit_of(&habits->by_form[i]) > merit_of(best))
            best = &habits->by_form[i];
    if (!merit_of(best))
        return;
    hold(copy, habits, best);
    for (int round = 0; round <= ROUNDS; round++) {
        const int held = habits->held.count;
        learn_names(copy, habits);
        count_forms(copy, habits);
        for (int i = 0; round < ROUNDS && i < FORM_COUNT; i++)
            if (is_another_habit(habits, &habits->by_form[i]))
                hold(copy, habits, &habits->by_form[i]);
        if (held == habits->held.count)
            break;
    }
    habits->model = model_of(copy, habits);
    learn_full_names(copy);
}

bool habits_fit(const struct copy *copy, const struct habits *habits, const struct row *row)
{
    const int reach = row->indent >= CENTRED_FROM ? CENTRED_FROM / 2 : 1;
    const int indent = clamp_int(row->indent, 0, HABIT_INDENTS - 1);
    const int centre = row->indent ? centre_of(copy, row) : 0;
    int near = 0;
    int centred = 0;
    int all = 0;

    if (habits->model && !is_same_style(habits->model, row->paragraph))
        return false;
    for (int i = 0; i < HABIT_INDENTS; i++) {
        all += habits->indents[i];
        centred += abs(i - centre) <= 2 ? habits->centres[i] : 0;
        near += abs(i - indent) <= reach ? habits->indents[i] : 0;
    }
    return 50 * near >= all || 2 * centred > all;
}

bool habit_is_reliable(const struct habit *habit)
{
    return 8 * habit->known >= 7 * habit->count;
}

#include "import/script/habits.h"

#include <stdlib.h>
#include <string.h>

#include "import/script/guesses.h"

enum {
    FEWEST_IN_A_HABIT = 3,
    FEWEST_TURNS_APART = 12,
    ROWS_APART = 40, /* so far from the last label, another play may have other habits */
    CENTRED_FROM = 10,
    SHORTEST_ABBREVIATION = 3,

    ROUNDS = 2,
};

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

    if (form.closing == CLOSING_BRACKET)
        return 2 * habit->turns > habit->count ? 4 * habit->turns : 0; /* or it holds directions */
    return (form_is_marked(form) ? 6 : 4) * habit->turns + (is_telling ? habit->count / 2 : 0);
}

static void hold(struct copy *copy, struct habits *habits, struct habit *habit)
{
    habit->is_held = true;
    ARRAY_ADD(copy->arena, &habits->held, habit->form);
}

bool habits_allow(const struct habits *habits, struct form form)
{
    return form.closing != CLOSING_BRACKET || habits->held.items[0].closing == CLOSING_BRACKET;
}

static bool is_another_habit(const struct habits *habits, const struct habit *habit)
{
    const struct form usual = habits->held.items[0];

    if (habit->is_held || habit->count < FEWEST_IN_A_HABIT || !habits_allow(habits, habit->form))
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
    if (form_is_marked(form) || form.closing == CLOSING_GAP || form.closing == CLOSING_BRACKET ||
        25 * count > total)
        return true;
    /* Few sentences that open a paragraph have a colon so soon, and fewer still recur. */
    if (form.opens && (form.closing == CLOSING_COLON || form.closing == CLOSING_DASH))
        return true;
    /* Nor does a sentence give its second word a capital, as "1 Play." does. */
    if (proposal->label.last == proposal->label.first + 2 && !copy->lexicon.capitalises_nouns &&
        copy->tokens.items[proposal->label.first + 1].shape == SHAPE_CAPITALISED &&
        guesses_is_namelike(copy, proposal->label.first))
        return true;
    for (int i = proposal->label.first; i < proposal->label.last; i++)
        if (!guesses_is_namelike(copy, i))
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

/* Where the labels say "Bened.", "Benedict" is a name too. */
static void learn_full_names(struct copy *copy)
{
    for (int i = 0; i < copy->words.count; i++) {
        struct word *word = &copy->words.items[i];
        const size_t length = word->small_count ? 0 : strnlen(word->key, LONGEST_STEM);
        for (size_t n = SHORTEST_ABBREVIATION - 1; n < length && !word->is_name; n++) {
            const int stem = map_get_n(&copy->words_by_key, word->key, n);
            word->is_name = stem != NONE && copy->words.items[stem].label_count &&
                            word_is_only_label(&copy->words.items[stem]) &&
                            (n >= SHORTEST_ABBREVIATION || word->count > 2);
        }
    }
}

/* "J. B." is printed the same whether labels are in capitals or not. */
static void take_initials_as_capitals(const struct copy *copy, struct habits *habits)
{
    for (int row = 0; row < copy->rows.count; row++) {
        struct proposal *proposal = habits->likeliest[row];
        bool is_initials = proposal && proposal->label.last > proposal->label.first + 1;
        for (int i = is_initials ? proposal->label.first : 0;
             is_initials && i < proposal->label.last; i++)
            is_initials = copy->tokens.items[i].shape == SHAPE_INITIAL;
        if (is_initials)
            proposal->form.lettering |= LETTERING_CAPITALS;
    }
}

void habits_learn(struct copy *copy, struct habits *habits)
{
    habits->by_form = ARENA_NEW(copy->arena, struct habit, FORM_COUNT);
    habits->likeliest = guesses_make(copy);
    count_forms(copy, habits);

    struct habit *best = habits->by_form;
    for (int i = 1; i < FORM_COUNT; i++)
        if (merit_of(&habits->by_form[i]) > merit_of(best))
            best = &habits->by_form[i];
    if (!merit_of(best))
        return;
    hold(copy, habits, best);
    if (best->form.lettering & LETTERING_CAPITALS)
        take_initials_as_capitals(copy, habits);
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

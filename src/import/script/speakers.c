/* Applies a script's habits: decides which rows start with a label. */
#include <string.h>

#include "import/script/guesses.h"
#include "import/script/habits.h"
#include "import/script/steps.h"
#include "import/script/terms.h"

enum {
    SHORT_NAME = 3,
    LONGEST_NAME = 7,
    LONGEST_PLAIN_ASIDE = 10,
    ROWS_OF_A_SPEECH = 12,
    LABELS_OF_A_SCRAP = 12
};

struct finder {
    struct copy *copy;
    struct habits habits;
    ARRAY(struct label) labels;
};

static const struct habit *habit_of(const struct finder *finder, struct form form)
{
    return &finder->habits.by_form[form_index(form)];
}

static bool is_known(const struct copy *copy, const struct label *label)
{
    return label->name != NONE && copy->names.items[label->name].is_known;
}

static const struct label *last_label(const struct finder *finder)
{
    return finder->labels.count ? &finder->labels.items[finder->labels.count - 1] : NULL;
}

/* Whether the last label has had no words yet, so that these are likely to be them. */
static bool is_awaited(const struct finder *finder, int row)
{
    const struct label *last = last_label(finder);
    const int start = finder->copy->rows.items[row].start;

    return last && copy_skip(finder->copy, last->end, start) == start;
}

static bool has_verb(const struct copy *copy, int first, int last)
{
    for (int i = first; i < last; i++)
        if ((copy_word(copy, i)->meanings & MEANS_A_VERB) && !copy_word(copy, i)->is_name)
            return true;
    return false;
}

/* A line all in capitals is a direction or a title, whatever stops it has. */
static bool is_all_capitals(const struct copy *copy, const struct proposal *proposal)
{
    const struct row *row = &copy->rows.items[proposal->label.row];
    const int rest = copy_token_at(copy, proposal->label.end);

    return (proposal->form.lettering & LETTERING_CAPITALS) && rest < row->last &&
           (proposal->form.closing <= CLOSING_STOP || proposal->form.closing == CLOSING_FACE) &&
           !(proposal->form.lettering & LETTERING_BOLD) && copy_is_capitals(copy, rest, row->last);
}

/* A line of verse may end the sentence of the one before with a name and a stop. */
static bool starts_afresh(const struct copy *copy, int index)
{
    const struct row *row = &copy->rows.items[index];

    return !index || row->gap || row[-1].role || row->indent != row[-1].indent ||
           copy_ends_sentence(copy, row[-1].start, row[-1].end);
}

/* How many words of a label tell for or against its being a name. */
struct verdict {
    int like;
    int unlike;
    int attested; /* as a name or a person, elsewhere or in the lexicon */
};

static struct verdict verdict_on(const struct copy *copy, const struct label *label)
{
    const bool is_amid_lines = !copy->manuscript->is_wrapped && !copy->rows.items[label->row].gap &&
                               label->last == label->first + 1;
    struct verdict verdict = {0};

    for (int i = label->first; i < label->last; i++) {
        const struct word *word = copy_word(copy, i);
        const bool is_small = copy->tokens.items[i].shape == SHAPE_SMALL;
        const bool is_proper =
            !word->small_count && !word->article_count && (word->count > 1 || is_amid_lines);
        if (!guesses_is_namelike(copy, i)) {
            verdict.unlike += is_small || i == label->first;
            continue;
        }
        verdict.like += !(word->meanings & (MEANS(ARTICLE) | MEANS(AND) | MEANS(OF)));
        verdict.attested +=
            !is_small && (is_proper || word->is_name || word_is_abbreviation(word) ||
                          (word->meanings & (MEANS_A_NOUN | MEANS(ALL) | MEANS(BOTH))));
    }
    return verdict;
}

/* A label that has no capitals or italics to show it may just be a short sentence. */
static bool is_plain_newcomer(const struct finder *finder, const struct proposal *proposal,
                              struct verdict verdict)
{
    const struct label *label = &proposal->label;
    const struct form form = proposal->form;
    const int length = label->last - label->first;
    const bool is_scrap = finder->habits.total < LABELS_OF_A_SCRAP;

    if (is_awaited(finder, label->row))
        return false;
    if (form.closing == CLOSING_COLON && is_scrap)
        return length <= 2 || !verdict.unlike;
    if (form.opens && label->aside_end && !proposal->is_qualified && form.closing != CLOSING_FACE)
        return length <= SHORT_NAME && (verdict.like || form.closing != CLOSING_STOP);
    if (form.opens && form.placing != PLACING_RUN_IN && form.closing != CLOSING_STOP &&
        finder->copy->rows.items[label->row].gap && verdict.like && !verdict.unlike)
        return true;
    if (form.opens && (is_scrap || habit_is_reliable(habit_of(finder, form))))
        return verdict.like ? verdict.unlike <= (form.closing == CLOSING_COLON || verdict.attested)
                            : form.closing == CLOSING_COLON && length == 1;
    return verdict.attested && !verdict.unlike &&
           (form.closing != CLOSING_STOP || starts_afresh(finder->copy, label->row));
}

/* Someone who speaks once has only their looks, and their name, to go by. */
static bool is_newcomer(const struct finder *finder, const struct proposal *proposal)
{
    const struct copy *copy = finder->copy;
    const struct label *label = &proposal->label;
    const struct form form = proposal->form;
    const struct verdict verdict = verdict_on(copy, label);

    if (label->last - label->first > LONGEST_NAME || copy->rows.items[label->row].role ||
        !habits_fit(copy, &finder->habits, &copy->rows.items[label->row]) ||
        is_all_capitals(copy, proposal) || has_verb(copy, label->first + 1, label->last))
        return false;
    if (!form_is_marked(form) && form.closing != CLOSING_GAP)
        return is_plain_newcomer(finder, proposal, verdict);
    if (form.placing == PLACING_RUN_IN)
        return verdict.like || form.closing != CLOSING_FACE || (form.lettering & LETTERING_BOLD);
    return verdict.like || form.placing == PLACING_ABOVE || form.closing == CLOSING_COLON ||
           label->aside_end;
}

/* How near a form is to one that the script holds. */
static bool is_near_habit(const struct finder *finder, const struct proposal *proposal)
{
    const struct form form = proposal->form;
    const bool is_run_in = form.placing == PLACING_RUN_IN;
    const bool has_aside = proposal->label.aside_end > 0;

    if (!habits_allow(&finder->habits, form))
        return false;
    for (int i = 0; i < finder->habits.held.count; i++) {
        const struct form held = finder->habits.held.items[i];
        const bool is_placed_so = is_run_in == (held.placing == PLACING_RUN_IN);
        if (!form_is_lettered_like(held, form)) {
            if (is_run_in && is_placed_so && form.opens && held.closing == form.closing &&
                form.closing != CLOSING_FACE)
                return true;
        } else if (held.closing == form.closing) {
            if (is_placed_so || form.opens || has_aside)
                return true;
        } else if (form_is_marked(form) ? form.opens || is_placed_so : has_aside && form.opens) {
            return true;
        }
    }
    return false;
}

/* "ADA, softly." or "ADA to Ben:", but not "ADA goes out." */
static bool is_qualified_label(const struct finder *finder, const struct proposal *proposal)
{
    const struct copy *copy = finder->copy;
    const struct label *label = &proposal->label;
    const struct form form = proposal->form;
    const int last = copy_token_at(copy, label->aside_end);
    const bool is_italic = copy_is_italic(copy, label->last, last);
    const bool is_set_off = is_italic || form_is_marked(form);

    if (!habits_fit(copy, &finder->habits, &copy->rows.items[label->row]) ||
        (copy_word(copy, label->last)->meanings & MEANS(AND)) ||
        copy_has_any(copy, label->aside_start, label->end + 1, "?!"))
        return false;
    for (int i = 0; i < finder->habits.held.count; i++) {
        const struct form held = finder->habits.held.items[i];
        if (!form_is_lettered_like(held, form) ||
            (held.placing == PLACING_RUN_IN) != (form.placing == PLACING_RUN_IN))
            continue;
        if (form.placing != PLACING_RUN_IN)
            return is_set_off ||
                   (proposal->has_comma && form.opens && held.placing == form.placing &&
                    held.placing == PLACING_ABOVE && !is_awaited(finder, label->row));
        if (form.closing == held.closing && form.closing != CLOSING_STOP)
            return is_set_off || (form.opens && last - label->last <= LONGEST_PLAIN_ASIDE);
        if (is_italic || (form.closing == held.closing && proposal->has_comma && is_set_off))
            return proposal->has_comma || !has_verb(copy, label->last, label->last + 1);
    }
    return false;
}

/* Where only its face sets a name off, the speech may start with a small letter, or in capitals. */
static bool takes_bare_name(const struct finder *finder, struct proposal *proposal)
{
    const struct copy *copy = finder->copy;
    const struct row *row = &copy->rows.items[proposal->label.row];
    const struct form form = finder->habits.held.items[0];

    if (form.closing != CLOSING_FACE || form.placing != PLACING_RUN_IN ||
        !habits_fit(copy, &finder->habits, row))
        return false;
    for (int last = min_int(row->last - 1, row->first + LONGEST_NAME); last > row->first; last--) {
        const struct label label = {proposal->label.row,
                                    row->start,
                                    row->first,
                                    last,
                                    .end = copy->tokens.items[last - 1].end,
                                    .name = label_find_name(copy, row->first, last)};
        const bool is_bold = copy_face(copy, row->first) & EMPHASIS_BOLD;
        const bool is_shown =
            form.lettering & LETTERING_BOLD ? is_bold : copy_is_capitals(copy, row->first, last);
        if (is_known(copy, &label) && is_shown && copy->text[label.end] == ' ' &&
            (is_bold || copy->tokens.items[last].shape != SHAPE_SMALL ||
             copy_has_any(copy, row->start, row->end, "?!") || !has_verb(copy, last, last + 1))) {
            *proposal = (struct proposal){label, form, false, false};
            return true;
        }
    }
    return false;
}

/* "Ada, Come in" and "ADA.. Come in" have a slip for a closing. "Ada, come in" is a call. */
static bool takes_slip(const struct finder *finder, struct proposal *proposal)
{
    const struct copy *copy = finder->copy;
    const struct row *row = &copy->rows.items[proposal->label.row];
    const struct form form = finder->habits.held.items[0];
    const struct token *name = &copy->tokens.items[row->first];
    const struct label label = {
        proposal->label.row,
        row->start,
        row->first,
        row->first + 1,
        .end = name->end + (int)strspn(copy->text + name->end, ".,;"),
        .name = label_find_name(copy, row->first, row->first + 1),
        .doubt = "is taken for a speaker, though it is not printed like the others"};

    if (form.placing != PLACING_RUN_IN || (form.opens && !row->opens) ||
        row->first + 1 >= row->last || !is_known(copy, &label) || name->start != row->start ||
        !habits_fit(copy, &finder->habits, row) || !strchr(".,; ", copy->text[name->end]) ||
        !starts_afresh(copy, label.row) || name[1].start > name->end + 3 ||
        copy->text[label.end] != ' ')
        return false;

    const struct word *next = copy_word(copy, row->first + 1);
    const bool is_shown = form.lettering & LETTERING_CAPITALS ? name->shape == SHAPE_CAPITALS
                          : form_is_marked(form)
                              ? copy_face(copy, row->first) != copy_face(copy, row->first + 1)
                              : next->small_count && name[1].shape == SHAPE_CAPITALISED;
    if (!is_shown || (label.end == name->end && form_is_marked(form) && !next->small_count) ||
        next->is_name || name[1].shape == SHAPE_SMALL || name[1].shape == SHAPE_CAPITALS)
        return false;
    *proposal = (struct proposal){label, form, false, false};
    return true;
}

/* Tries again, now that the names are known, and takes the longest of them. */
static bool find_known(const struct finder *finder, int row, struct proposal *found)
{
    const struct copy *copy = finder->copy;
    struct proposal proposals[MOST_PROPOSALS];

    if (!copy_word(copy, copy->rows.items[row].first)->starts_name)
        return false;
    for (int i = label_propose(copy, row, copy->rows.items[row].first, proposals); i-- > 0;) {
        *found = proposals[i];
        found->label.name = label_find_name(copy, found->label.first, found->label.last);
        if (!is_known(copy, &found->label))
            continue;
        if (copy_runs_on(copy, row))
            return form_is_marked(found->form) && found->form.closing == CLOSING_GAP;
        if (found->is_qualified ? is_qualified_label(finder, found)
                                : is_near_habit(finder, found) && !is_all_capitals(copy, found) &&
                                      !(is_awaited(finder, row) && !form_is_marked(found->form)))
            return true;
    }
    found->label.row = row;
    return !copy_runs_on(copy, row) &&
           (takes_bare_name(finder, found) || takes_slip(finder, found));
}

/* "NEIGHBOUR, entering." is known by nothing but its form. */
static bool find_qualified_newcomer(struct finder *finder, int row, struct proposal *found)
{
    struct copy *copy = finder->copy;
    const struct row *in = &copy->rows.items[row];
    struct proposal proposals[MOST_PROPOSALS];

    if (!in->opens || in->role || !form_is_marked(finder->habits.held.items[0]) ||
        !label_propose(copy, row, in->first, proposals))
        return false;
    *found = proposals[0];
    if (!found->is_qualified || !found->has_comma || guesses_is_nobody(copy, &found->label) ||
        !is_qualified_label(finder, found) || !is_newcomer(finder, found))
        return false;
    found->label.name = label_add_name(copy, found->label.first, found->label.last);
    return true;
}

/* Whether a proposal shows enough of a label to be one in a form that the script does not hold. */
static bool is_telling(const struct finder *finder, const struct proposal *proposal)
{
    const struct form usual = finder->habits.held.items[0];
    const struct form form = proposal->form;

    return form.opens && (proposal->label.aside_end ||
                          (form_is_marked(usual) && form_is_marked(form) &&
                           (form.lettering & usual.lettering) == usual.lettering &&
                           form.closing != CLOSING_FACE && form.placing == PLACING_RUN_IN &&
                           usual.placing == PLACING_RUN_IN &&
                           guesses_is_namelike(finder->copy, proposal->label.last - 1)));
}

static bool find_label(struct finder *finder, int row, struct proposal *found)
{
    const struct copy *copy = finder->copy;
    const struct proposal *likeliest = finder->habits.likeliest[row];
    const struct label *last = last_label(finder);
    const enum row_role role = copy->rows.items[row].role;

    if (last && last->end > copy->rows.items[row].start)
        return false;
    if (likeliest && role == ROW_PROLOGUE) {
        *found = *likeliest;
        return last && row - last->row < ROWS_OF_A_SPEECH &&
               copy->rows.items[row].gap <= max_int(1, copy->rows.items[last->row].gap) &&
               is_near_habit(finder, found);
    }
    if (role == ROW_TITLE && !habits_fit(copy, &finder->habits, &copy->rows.items[row]))
        return false;
    if (likeliest && habits_hold(&finder->habits, likeliest->form)) {
        *found = *likeliest;
        if (is_known(copy, &found->label) || is_newcomer(finder, found))
            return true;
    }
    if (find_known(finder, row, found))
        return true;
    if (likeliest && is_telling(finder, likeliest) && is_near_habit(finder, likeliest) &&
        is_newcomer(finder, likeliest)) {
        *found = *likeliest;
        return true;
    }
    return find_qualified_newcomer(finder, row, found);
}

static void add_declared(struct finder *finder, int row)
{
    struct copy *copy = finder->copy;
    struct label label = label_declared(copy, row);

    label.name = label_add_name(copy, label.first, label.last);
    copy->names.items[label.name].is_known = true;
    for (int i = label.first; i < label.last; i++) {
        struct word *word = copy_word(copy, i);
        word->label_count++;
        word->is_name |= !(word->meanings & (MEANS(ARTICLE) | MEANS(AND) | MEANS(OF)));
    }
    ARRAY_ADD(copy->arena, &finder->labels, label);
}

void speakers_find(struct copy *copy)
{
    struct finder finder = {.copy = copy};
    struct proposal found;

    habits_learn(copy, &finder.habits);
    for (int i = 0; i < copy->rows.count; i++) {
        struct row *row = &copy->rows.items[i];
        if (row->paragraph->kind == PARAGRAPH_SPEAKER && row->first < row->last)
            add_declared(&finder, i);
        if (!finder.habits.held.count || !guesses_may_start_label(copy, i) ||
            !find_label(&finder, i, &found))
            continue;
        if (!is_known(copy, &found.label) && !form_is_marked(found.form) &&
            found.form.closing != CLOSING_COLON && found.form.closing != CLOSING_GAP)
            found.label.doubt = "is taken for a speaker, who speaks nowhere else";
        else if (found.form.closing == CLOSING_FACE && !found.label.aside_end &&
                 finder.habits.held.items[0].closing != CLOSING_FACE)
            found.label.doubt = "is taken for a speaker, though it is not printed like the others";
        row->role = ROW_TEXT;
        ARRAY_ADD(copy->arena, &finder.labels, found.label);
    }
    label_replace_all(copy, finder.labels.items, finder.labels.count);
}

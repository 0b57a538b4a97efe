/* Checks the labels against the way that people take turns. */
#include <string.h>

#include "import/script/heading.h"
#include "import/script/label.h"
#include "import/script/steps.h"
#include "import/script/terms.h"
#include "import/script/wording.h"

enum { LONGEST_LIST = 40, LONGEST_REMARK = 4, ROWS_AFTER_A_HEADING = 12 };

static bool follows_heading(const struct copy *copy, int row)
{
    for (int i = row - 1; i >= max_int(0, row - ROWS_AFTER_A_HEADING); i--) {
        if (copy->rows.items[i].label != NONE)
            return false;
        if (row_is_heading(&copy->rows.items[i]))
            return true;
    }
    return false;
}

static bool has_words(const struct copy *copy, int index)
{
    const struct label *label = &copy->labels.items[index];
    const int next = index + 1 < copy->labels.count ? label[1].start : copy->length;
    const int start = copy_skip(copy, label->end, next);

    return start < next && copy->rows.items[copy_row_at(copy, start)].role < ROW_END;
}

static bool is_bracketed(const struct copy *copy, int offset)
{
    const int bracket = copy_bracket_at(copy, offset + 1) - 1;

    return bracket >= 0 && copy->brackets.items[bracket].end > offset;
}

/* "Ada. Ben. The same." under a heading names the scene's company, and Ada does not say it. */
static bool lists_company(const struct copy *copy, const struct label *label)
{
    const uint64_t of_people = MEANS_A_NOUN | MEANS(SAME) | MEANS(ALONE);
    const uint64_t of_grammar = MEANS(ARTICLE) | MEANS_A_CONJUNCTION | MEANS(WITH);
    const struct row *row = &copy->rows.items[label->row];
    const bool is_first = follows_heading(copy, label->row);
    int people = 0;
    int others = 0;
    int token = label->first;

    if (is_first && (terms_read_meanings(copy, &token, label->last) & MEANS(SAME)))
        return true;
    while (row->is_full && row[1].label == NONE)
        row++;
    token = copy_token_at(copy, label->end);
    if (token >= row->last || row->last - token > LONGEST_LIST ||
        copy_has_any(copy, label->end, row->end, "?!") ||
        copy->text[copy->tokens.items[label->last - 1].end] != '.')
        return false;
    if (!is_first &&
        (row->last - label->first < 3 || !copy_is_capitals(copy, label->first, row->last)))
        return false;
    while (token < row->last) {
        const int at = token;
        const uint64_t meanings = terms_read_meanings(copy, &token, row->last);
        token = max_int(token, at + 1);
        if (is_bracketed(copy, copy->tokens.items[at].start) ||
            (meanings & of_grammar & ~of_people))
            continue;
        if (copy_word(copy, at)->is_name || (meanings & of_people))
            people++;
        else if (!people)
            return false;
        else
            others += copy_word(copy, at)->small_count > 0;
    }
    return people > others && (is_first ? copy->text[row->end - 1] != ',' : !others);
}

/* Several who speak at once do not open a scene. */
static bool is_bare_list(const struct copy *copy, const struct label *label)
{
    const struct row *row = &copy->rows.items[label->row];

    return !row->is_full && row->last - copy_token_at(copy, label->end) <= LONGEST_REMARK &&
           !wording_is_speech(copy, label->end, row->end) && follows_heading(copy, label->row) &&
           copy_has_any(copy, label->start, copy->tokens.items[label->last - 1].start, ",");
}

static void drop_lists(struct copy *copy)
{
    int kept = 0;

    for (int i = 0; i < copy->labels.count; i++) {
        const struct label label = copy->labels.items[i];
        struct row *row = &copy->rows.items[label.row];
        const struct label *before = kept ? &copy->labels.items[kept - 1] : NULL;
        const bool is_silent = !has_words(copy, i);
        const bool is_awaited = before && copy_skip(copy, before->end, label.start) == label.start;
        const bool is_mute_speech =
            is_silent && label.aside_end && !follows_heading(copy, label.row) &&
            copy_has_any(copy, label.aside_start, label.aside_start + 1, "([");
        if (row->paragraph->kind || is_mute_speech ||
            !(is_silent || lists_company(copy, &label) || is_bare_list(copy, &label))) {
            copy->labels.items[kept++] = label;
            continue;
        }
        row->label = NONE;
        if (!is_awaited)
            row->role = ROW_DIRECTION;
    }
    label_replace_all(copy, copy->labels.items, kept);
}

/* A name that is the whole of a speech, as in "ADA / Ben.", was taken for a label without words. */
static void drop_spoken_names(struct copy *copy)
{
    int kept = 0;

    for (int i = 0; i < copy->labels.count; i++) {
        const struct label *label = &copy->labels.items[i];
        const struct label *before = kept ? &copy->labels.items[kept - 1] : NULL;
        if (!before || copy_skip(copy, before->end, label->start) < label->start ||
            has_words(copy, i) || before->aside_end || follows_heading(copy, before->row) ||
            copy->rows.items[label->row].paragraph->kind || copy->rows.items[label->row].gap)
            copy->labels.items[kept++] = *label;
    }
    label_replace_all(copy, copy->labels.items, kept);
}

static bool follows_dash(const struct copy *copy, int token)
{
    const int start = copy->tokens.items[token].start;

    return start > 1 && (text_starts_with(copy->text + start - 2, "--") ||
                         (start > 2 && text_starts_with(copy->text + start - 3, "—")));
}

/* A name that starts no row may still be printed just as the others are. */
static bool is_like_label(const struct copy *copy, const struct proposal *proposal, int usual_look)
{
    const struct label *label = &proposal->label;
    const struct word *word = copy_word(copy, label->last - 1);
    const struct row *row = &copy->rows.items[label->row];
    struct form form = proposal->form;

    form.lettering &= ~(unsigned)LETTERING_LED;
    if (label->name != NONE && copy->names.items[label->name].look)
        return copy->names.items[label->name].look == form_look(form) ||
               (form.closing == CLOSING_ROW && row->is_full && copy->text[row[1].start] == '(');
    return form_look(proposal->form) == usual_look && label->last == label->first + 1 &&
           (word_is_abbreviation(word) || (word->is_name && form_is_marked(proposal->form))) &&
           !(word->meanings & MEANS(TITLE));
}

static bool starts_inner_label(const struct copy *copy, int token, int usual_look,
                               struct label *found)
{
    const struct token *word = &copy->tokens.items[token];
    const struct word *spelt = copy_word(copy, token);
    struct proposal proposals[MOST_PROPOSALS];

    if (!(spelt->is_name || spelt->starts_name || word_is_abbreviation(spelt)) ||
        word->shape == SHAPE_SMALL || word->shape == SHAPE_NUMBER ||
        !(follows_dash(copy, token) || copy_ends_sentence(copy, word[-1].end, word->start) ||
          (word_is_abbreviation(spelt) && spelt->starts_name)) ||
        ((copy_word(copy, token - 1)->meanings & MEANS(TITLE)) && !follows_dash(copy, token)) ||
        is_bracketed(copy, word->start))
        return false;

    const int row = copy_row_at(copy, word->start);
    if (copy->rows.items[row].role)
        return false;
    for (int i = label_propose(copy, row, token, proposals); i-- > 0;) {
        struct proposal *proposal = &proposals[i];
        proposal->label.name = label_find_name(copy, proposal->label.first, proposal->label.last);
        *found = proposal->label;
        if (!proposal->is_qualified && is_like_label(copy, proposal, usual_look) &&
            proposal->form.closing != CLOSING_FACE &&
            (proposal->form.placing == PLACING_RUN_IN || copy->rows.items[row].is_full))
            return true;
    }
    return false;
}

struct candidate {
    struct label label;
    bool is_inner;
};

struct candidates {
    ARRAY(struct candidate) all;
};

static void gather(struct copy *copy, struct candidates *candidates)
{
    struct label inner;
    int look = 0;

    for (int i = 0; i < copy->labels.count; i++) {
        const struct label *label = &copy->labels.items[i];
        const int end = i + 1 < copy->labels.count ? label[1].first : copy->tokens.count;
        look = copy->names.items[label->name].look ? copy->names.items[label->name].look : look;
        ARRAY_ADD(copy->arena, &candidates->all, (struct candidate){*label, false});
        for (int token = copy_token_at(copy, label->end) + 1; token < end; token++) {
            if (!starts_inner_label(copy, token, look, &inner) ||
                copy_token_at(copy, inner.end) >= end)
                continue;
            inner.name = label_add_name(copy, inner.first, inner.last);
            ARRAY_ADD(copy->arena, &candidates->all, (struct candidate){inner, true});
            token = copy_token_at(copy, inner.end);
        }
    }
}

/*
 * Some editions go on with the next speaker in the same line. A name there may also be someone who
 * is called. But whoever is called tends to speak next, while a true label is answered by another.
 */
static int evidence_of(const struct copy *copy, const struct candidates *candidates, int index)
{
    const struct candidate *candidate = &candidates->all.items[index];
    const int next = index + 1 < candidates->all.count ? candidate[1].label.name : NONE;

    if (candidate->label.name == next || candidate->label.name == candidate[-1].label.name)
        return -1;
    return next == candidate[-1].label.name ||
           word_is_only_label(copy_word(copy, candidate->label.last - 1));
}

static void add_inner_labels(struct copy *copy)
{
    struct candidates candidates = {0};
    ARRAY(struct label) labels = {0};
    int balance = 0;

    gather(copy, &candidates);
    for (int i = 0; i < candidates.all.count; i++) {
        const int evidence =
            candidates.all.items[i].is_inner ? evidence_of(copy, &candidates, i) : 0;
        if (copy->names.items[candidates.all.items[i].label.name].is_known)
            balance += evidence < 0 ? 2 * evidence : evidence;
    }
    for (int i = 0; i < candidates.all.count; i++) {
        struct label label = candidates.all.items[i].label;
        if (candidates.all.items[i].is_inner) {
            const int evidence = evidence_of(copy, &candidates, i);
            const bool is_marked = copy->names.items[label.name].look >= CLOSING_COUNT;
            const bool is_plain = is_marked ||
                                  word_is_abbreviation(copy_word(copy, label.last - 1)) ||
                                  (follows_dash(copy, label.first) &&
                                   label.name != candidates.all.items[i - 1].label.name);
            if (balance > 2 ? evidence < 0 && !is_plain : evidence <= 0 || !is_marked)
                continue;
            if ((!evidence && !is_plain) || evidence < 0 || balance <= 2)
                label.doubt = "is taken for a speaker, though it stands in the middle of a line";
        }
        ARRAY_ADD(copy->arena, &labels, label);
    }
    label_replace_all(copy, labels.items, labels.count);
}

static int number_of(const struct copy *copy, const struct label *label)
{
    return label->last == label->first + 1 && copy->tokens.items[label->first].shape == SHAPE_NUMBER
               ? heading_numeral(copy, label->first)
               : 0;
}

/* Witches who are called "1." and "2." answer each other, while stanzas only count up. */
static void drop_stanza_numbers(struct copy *copy)
{
    struct label *labels = copy->labels.items;
    int rises = 0;
    int falls = 0;
    int kept = 0;

    for (int i = 1; i < copy->labels.count; i++) {
        const int before = number_of(copy, &labels[i - 1]);
        const int number = number_of(copy, &labels[i]);
        rises += number == before + 1 || (number == 2 && !before);
        falls += number && number < before && !follows_heading(copy, labels[i].row);
    }
    if (rises < 2 || 5 * falls >= rises)
        return;
    for (int i = 0; i < copy->labels.count; i++)
        if (!number_of(copy, &labels[i]) || copy->rows.items[labels[i].row].paragraph->kind)
            labels[kept++] = labels[i];
    label_replace_all(copy, labels, kept);
}

void turns_check(struct copy *copy)
{
    drop_spoken_names(copy);
    drop_lists(copy);
    drop_stanza_numbers(copy);
    add_inner_labels(copy);
}

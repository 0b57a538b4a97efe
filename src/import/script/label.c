#include "import/script/label.h"

#include <string.h>

#include "import/script/heading.h"
#include "import/script/terms.h"
#include "import/script/wording.h"

enum {
    MOST_TOKENS = MOST_PROPOSALS,
    LONGEST_LEAD = 5,
    LONGEST_PARTICLE = 3,
    LONGEST_ABBREVIATION = 7,
    LONGEST_ASIDE = 300,
    LONGEST_ENCLOSED = 4,
    SHORTEST_LEADER = 5, /* of dots that lead the eye to a column */
    TYPEFACE = EMPHASIS_ITALIC | EMPHASIS_BOLD | EMPHASIS_UNDERLINE,
};

int form_look(struct form form)
{
    return (int)form.lettering * CLOSING_COUNT + (int)form.closing;
}

int form_index(struct form form)
{
    return (form_look(form) * PLACING_COUNT + (int)form.placing) * 2 + form.opens;
}

bool form_is_marked(struct form form)
{
    const unsigned faces =
        form.lettering & LETTERING_BLENDED ? 0 : LETTERING_ITALIC | LETTERING_BOLD;

    return form.lettering & (LETTERING_CAPITALS | LETTERING_LED | faces);
}

bool form_is_lettered_like(struct form form, struct form other)
{
    return (form.lettering | LETTERING_BLENDED) == (other.lettering | LETTERING_BLENDED);
}

static int length_of_any(const char *text, const char *const *signs, int count)
{
    for (int i = 0; i < count; i++)
        if (*text == *signs[i] && text_starts_with(text, signs[i]))
            return (int)strlen(signs[i]);
    return 0;
}

static int dash_length(const char *text)
{
    static const char *const dashes[] = {"-", "–", "—", "―"};
    int length = 0;

    for (int more; (more = length_of_any(text + length, dashes, LENGTH(dashes)));)
        length += more;
    return length;
}

/* Reads the signs at an offset, and moves it past them. */
static enum closing read_closing(const struct copy *copy, int *at, int end)
{
    static const char *const colons[] = {":", "："};
    const char *text = copy->text;
    enum closing closing = CLOSING_NONE;
    int next = copy_skip(copy, *at, end);
    const int dots = (int)strspn(text + next, ".");

    if (dots >= SHORTEST_LEADER && next + dots < end) {
        *at = next + dots;
        return CLOSING_GAP;
    }
    if (dots == 1 && next <= *at + 1 && !text_starts_with(text + next, ". .")) {
        closing = CLOSING_STOP;
        next = copy_skip(copy, *at = next + 1, end);
    }
    if (length_of_any(text + next, colons, LENGTH(colons))) {
        closing = CLOSING_COLON;
        *at = next + length_of_any(text + next, colons, LENGTH(colons));
        next = copy_skip(copy, *at, end);
    }

    const int dash = dash_length(text + next);
    const bool is_free = text[next + dash] == ' ' || next + dash == end;
    if (dash && (closing ? next == *at || is_free : dash > 1 || is_free || next > *at)) {
        *at = next + dash;
        return closing ? closing : CLOSING_DASH;
    }
    if (closing || next == end)
        return closing ? closing : CLOSING_ROW;
    if (text_starts_with(text + next, "　"))
        *at = next + (int)strlen("　");
    else if (!text_starts_with(text + next, "「") && !text_starts_with(text + *at, "  ") &&
             !memchr(text + *at, '\t', (size_t)(next - *at)))
        return CLOSING_NONE;
    return CLOSING_GAP;
}

/* Steps over the closed brackets that stand at an offset. After a closing, some may hold speech. */
static int skip_brackets(const struct copy *copy, int at, int row, bool is_closed)
{
    for (;;) {
        const int next = copy_skip(copy, at, copy->rows.items[row].end);
        const int index = strchr("([{\xEF", copy->text[next]) ? copy_bracket_at(copy, next) : NONE;
        if (index == NONE || index == copy->brackets.count ||
            copy->brackets.items[index].start != next || !copy->brackets.items[index].is_closed)
            return at;
        const int end = copy->brackets.items[index].end;
        const int last = copy_row_at(copy, end - 1);
        const bool is_said = !(copy->face[next + 1] & EMPHASIS_ITALIC) &&
                             (copy->text[next] == '(' ? wording_is_speech(copy, next, end)
                                                      : wording_is_passage(copy, next, end));
        if (copy->rows.items[last].paragraph != copy->rows.items[row].paragraph ||
            (is_closed && is_said))
            return at;
        at = end;
        row = last;
    }
}

static bool has_capitals(const struct copy *copy, int token)
{
    return copy->tokens.items[token].shape == SHAPE_CAPITALS;
}

/* The "de" of "MADAME de GREY", the "and" of "ADA and BEN". */
static bool is_particle(const struct copy *copy, int token, int last)
{
    const struct token *word = &copy->tokens.items[token];

    if (word->shape != SHAPE_SMALL || token + 1 >= last)
        return false;
    if (copy_word(copy, token)->meanings & MEANS(AND))
        return copy->tokens.items[token + 1].shape != SHAPE_SMALL;
    return word->end - word->start <= LONGEST_PARTICLE && has_capitals(copy, token + 1) &&
           (copy_face(copy, token) & TYPEFACE) == (copy_face(copy, token + 1) & TYPEFACE);
}

static unsigned lettering_of(const struct copy *copy, const struct label *label)
{
    const struct token *tokens = copy->tokens.items;
    const unsigned face = copy_face(copy, label->first);
    unsigned lettering = 0;

    for (int i = label->first; i < label->last; i++) {
        if (tokens[i].shape == SHAPE_CAPITALS) {
            lettering |= i > label->first && heading_numeral(copy, i) ? 0 : LETTERING_CAPITALS;
        } else if (tokens[i].shape <= SHAPE_CAPITALISED && !is_particle(copy, i, label->last) &&
                   (tokens[i].end - tokens[i].start > LONGEST_PARTICLE ||
                    (lettering && copy->text[tokens[i - 1].end] == '.'))) {
            lettering = 0;
            break;
        }
    }
    if (!lettering && tokens[label->first].shape == SHAPE_SMALL &&
        (tokens[label->last - 1].shape == SHAPE_SMALL ||
         tokens[label->first].end - tokens[label->first].start > LONGEST_PARTICLE ||
         label->last > label->first + 2))
        lettering = LETTERING_SMALL;
    if (face & EMPHASIS_ITALIC)
        lettering |= LETTERING_ITALIC;
    if (face & (EMPHASIS_BOLD | EMPHASIS_UNDERLINE))
        lettering |= LETTERING_BOLD;
    if (copy_has_any(copy, label->start, tokens[label->first].start, "-–—>@*•#=○"))
        lettering |= LETTERING_LED;
    return lettering;
}

static bool changes_face(const struct copy *copy, const struct label *label, int last)
{
    const int next = label->last;
    const unsigned face = copy_face(copy, next - 1) & TYPEFACE;

    if (next >= last)
        return true;
    if (is_particle(copy, next, last) || is_particle(copy, next - 1, last))
        return false;
    if (face != (copy_face(copy, next) & TYPEFACE))
        return true;
    return !has_capitals(copy, next) && (lettering_of(copy, label) & LETTERING_CAPITALS);
}

/* An aside without brackets runs to the end of its italics, or else to a closing sign. */
static void read_qualifier(const struct copy *copy, struct proposal *proposal)
{
    struct label *label = &proposal->label;
    const bool is_italic =
        copy_face(copy, label->last) & ~copy_face(copy, label->first) & EMPHASIS_ITALIC;
    const struct row *row = &copy->rows.items[label->row];

    proposal->is_qualified = true;
    label->aside_start = copy->tokens.items[label->last].start;
    for (int i = label->last; copy->tokens.items[i].end < label->start + LONGEST_ASIDE; i++) {
        while (i >= row->last)
            row++;
        const bool is_last = i + 1 == copy->tokens.count || (i + 1 == row->last && !row->is_full);
        label->end = label->aside_end = copy->tokens.items[i].end;
        proposal->form.closing = read_closing(copy, &label->end, row->end);
        if (is_last)
            return;
        if (is_italic && !(copy_face(copy, i + 1) & EMPHASIS_ITALIC) &&
            !has_capitals(copy, i + 1) && !copy_word(copy, i + 1)->is_name) {
            if (proposal->form.closing <= CLOSING_ROW)
                proposal->form.closing = CLOSING_FACE;
            return;
        }
        if (proposal->form.closing > CLOSING_ROW &&
            !(copy_word(copy, i)->meanings & MEANS(TITLE)) &&
            !(is_italic && (copy_face(copy, i + 1) & EMPHASIS_ITALIC)))
            return;
    }
    proposal->form.closing = CLOSING_NONE;
}

static void read_aside(const struct copy *copy, struct proposal *proposal)
{
    struct label *label = &proposal->label;
    const int end =
        skip_brackets(copy, label->end, label->row, proposal->form.closing != CLOSING_NONE);

    if (end == label->end)
        return;
    label->aside_start = copy_skip(copy, label->end, end);
    label->end = label->aside_end = end;

    const enum closing closing =
        read_closing(copy, &label->end, copy->rows.items[copy_row_at(copy, end - 1)].end);
    if (closing == CLOSING_COLON || !proposal->form.closing)
        proposal->form.closing = closing ? closing : CLOSING_FACE;
}

static enum placing placing_of(const struct copy *copy, const struct label *label)
{
    int index = label->row;

    while (copy->rows.items[index].end < label->end)
        index++;

    const struct row *row = &copy->rows.items[index];
    if (copy_skip(copy, label->end, row->end) < row->end)
        return PLACING_RUN_IN;
    return index + 1 < copy->rows.count && !row[1].gap ? PLACING_ABOVE : PLACING_APART;
}

/* Completes a proposal whose name is given. Returns whether the name may go on. */
static bool close_label(const struct copy *copy, struct proposal *proposal)
{
    struct label *label = &proposal->label;
    const struct row *row = &copy->rows.items[label->row];
    const struct token *token = &copy->tokens.items[label->last - 1];
    const bool has_more = label->last < row->last;

    label->end = token->end;
    proposal->form.closing = read_closing(copy, &label->end, row->end);
    const bool is_abbreviated = proposal->form.closing == CLOSING_STOP && has_more &&
                                token[1].start - token->end <= 2 &&
                                token->end - token->start <= LONGEST_ABBREVIATION;
    proposal->has_comma = copy->text[label->end] == ',' && has_more;
    read_aside(copy, proposal);
    if (label->aside_end)
        return false;
    if (proposal->has_comma &&
        skip_brackets(copy, label->end + 1, label->row, false) > label->end + 1) {
        label->end++;
        read_aside(copy, proposal);
        return false;
    }
    if (proposal->has_comma) {
        if (copy_word(copy, label->last - 1)->is_name ||
            (token[1].shape == SHAPE_SMALL &&
             (lettering_of(copy, label) & ~(unsigned)LETTERING_SMALL)))
            read_qualifier(copy, proposal);
        else
            proposal->form.closing = CLOSING_NONE;
        return token[1].shape != SHAPE_SMALL;
    }
    if (proposal->form.closing)
        return is_abbreviated;

    const int next = has_more ? token[1].start : row->end;
    const bool is_spaced =
        copy->text[token->end] == ' ' ||
        (copy_face(copy, label->last - 1) & ~copy->face[token->end] & EMPHASIS_BOLD);
    if (is_spaced && !copy_has_any(copy, token->end, next, "&/+!?;") &&
        changes_face(copy, label, row->last)) {
        proposal->form.closing = CLOSING_FACE;
        if (has_more && token[1].shape == SHAPE_SMALL && next == token->end + 1)
            read_qualifier(copy, proposal);
        return has_more && token[1].shape >= SHAPE_INITIAL && next == token->end + 1;
    }
    return has_more && next - token->end <= LONGEST_PARTICLE &&
           !copy_has_any(copy, token->end, next, "!?;.…\"([。、");
}

static bool blends_in(const struct copy *copy, const struct label *label)
{
    const unsigned face = copy_face(copy, label->first) & TYPEFACE;
    const int next = copy_token_at(copy, label->end);

    return face && next + 1 < copy->tokens.count && face == (copy_face(copy, next) & TYPEFACE) &&
           face == (copy_face(copy, next + 1) & TYPEFACE) &&
           !copy_has_any(copy, label->end, copy->tokens.items[next].start, "([");
}

/* "[Ada]" or "<Ada>", at the start of a row. */
static bool propose_enclosed(const struct copy *copy, int row, struct proposal *proposal)
{
    static const char *const pairs[][2] = {{"[", "]"}, {"<", ">"}, {"【", "】"}};
    const struct row *in = &copy->rows.items[row];
    const char *closer = NULL;

    for (int i = 0; i < LENGTH(pairs); i++)
        if (text_starts_with(copy->text + in->start, pairs[i][0]) &&
            copy->tokens.items[in->first].shape != SHAPE_SMALL)
            closer = pairs[i][1];
    for (int i = in->first; closer && i < min_int(in->last, in->first + LONGEST_ENCLOSED); i++) {
        const int end = copy->tokens.items[i].end;
        if (!text_starts_with(copy->text + end, closer))
            continue;
        *proposal = (struct proposal){.label = {row, in->start, in->first, i + 1,
                                                .end = end + (int)strlen(closer), .name = NONE},
                                      .form = {.closing = CLOSING_BRACKET, .opens = in->opens}};
        read_closing(copy, &proposal->label.end, in->end);
        read_aside(copy, proposal);
        proposal->form.closing = CLOSING_BRACKET;
        proposal->form.lettering = lettering_of(copy, &proposal->label);
        proposal->form.placing = placing_of(copy, &proposal->label);
        return true;
    }
    return false;
}

int label_propose(const struct copy *copy, int row, int first,
                  struct proposal proposals[MOST_PROPOSALS])
{
    const struct row *in = &copy->rows.items[row];
    const int start = first == in->first ? in->start : copy->tokens.items[first].start;
    const int name_start = copy->tokens.items[first].start;
    bool goes_on = first < in->last && name_start - start <= LONGEST_LEAD &&
                   !copy_has_any(copy, start, name_start, "([{（.…");
    int count = 0;

    if (first == in->first && propose_enclosed(copy, row, proposals))
        return 1;
    for (int last = first + 1; goes_on && last <= first + MOST_TOKENS; last++) {
        struct proposal *proposal = &proposals[count];
        *proposal = (struct proposal){.label = {row, start, first, last, .name = NONE}};
        goes_on = close_label(copy, proposal);
        if (!proposal->form.closing)
            continue;
        proposal->form.lettering = lettering_of(copy, &proposal->label);
        if (blends_in(copy, &proposal->label))
            proposal->form.lettering |= LETTERING_BLENDED;
        proposal->form.placing = placing_of(copy, &proposal->label);
        proposal->form.opens = in->opens && first == in->first;
        count++;
    }
    return count;
}

struct label label_declared(const struct copy *copy, int row)
{
    const struct row *in = &copy->rows.items[row];
    const int bracket = copy_bracket_at(copy, copy->tokens.items[in->first].end);
    struct label label = {row, in->start, in->first, in->last, .end = in->end, .name = NONE};

    if (bracket < copy->brackets.count && copy->brackets.items[bracket].start < in->end) {
        label.aside_start = copy->brackets.items[bracket].start;
        label.aside_end = in->end - (copy->text[in->end - 1] == ':');
        label.last = copy_token_at(copy, label.aside_start);
    }
    return label;
}

static int find_name(const struct copy *copy, int first, int last, struct buffer *key)
{
    if (last == first + 1)
        return map_get(&copy->names_by_key, copy_word(copy, first)->key);
    for (int i = first; i < last; i++)
        terms_add_key(copy, i, key);
    return map_get(&copy->names_by_key, buffer_string(key));
}

int label_find_name(const struct copy *copy, int first, int last)
{
    struct buffer key = {0};
    const int name = find_name(copy, first, last, &key);

    buffer_free(&key);
    return name;
}

int label_add_name(struct copy *copy, int first, int last)
{
    struct buffer key = {0};
    int name = find_name(copy, first, last, &key);

    if (name == NONE) {
        const char *kept =
            key.data ? arena_string(copy->arena, key.data) : copy_word(copy, first)->key;
        name = *map_at(copy->arena, &copy->names_by_key, kept) = copy->names.count;
        ARRAY_ADD(copy->arena, &copy->names, (struct name){.key = kept});
    }
    buffer_free(&key);
    return name;
}

void label_replace_all(struct copy *copy, struct label *labels, int count)
{
    copy->labels.items = labels;
    copy->labels.count = copy->labels.capacity = count;
    for (int i = 0; i < copy->rows.count; i++)
        copy->rows.items[i].label = NONE;
    for (int i = 0; i < copy->names.count; i++)
        copy->names.items[i].count = 0;
    for (int i = 0; i < count; i++) {
        copy->names.items[labels[i].name].count++;
        if (labels[i].start == copy->rows.items[labels[i].row].start)
            copy->rows.items[labels[i].row].label = i;
    }
}

void label_count_words(struct copy *copy)
{
    for (int i = 0; i < copy->words.count; i++)
        copy->words.items[i].label_count = 0;
    for (int i = 0; i < copy->labels.count; i++)
        for (int token = copy->labels.items[i].first; token < copy->labels.items[i].last; token++)
            copy_word(copy, token)->label_count++;
}

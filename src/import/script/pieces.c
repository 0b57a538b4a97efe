/*
 * Cuts a play's body into pieces: headings, labels, and blocks of rows that belong together. A
 * block is cut again at each bracket and each stretch of italics, since any of them may be a
 * direction.
 */
#include <stdlib.h>
#include <string.h>

#include "import/script/heading.h"
#include "import/script/steps.h"
#include "import/script/terms.h"

enum { NOTABLE_INDENT = 2, WIDE_SPACE = 3, LONGEST_TITLE = 10 };

struct cutter {
    struct copy *copy;
    int label; /* the next */
    bool opens;
};

static struct piece *add(struct cutter *cutter, enum piece_kind kind, int start, int end,
                         bool is_sure)
{
    struct copy *copy = cutter->copy;

    while (start < end && strchr(" \t\n", copy->text[start]))
        start++;
    while (end > start && strchr(" \t\n", copy->text[end - 1]))
        end--;
    if (start >= end)
        return NULL;
    ARRAY_ADD(copy->arena, &copy->pieces,
              (struct piece){kind, start, end, copy_row_at(copy, start), cutter->opens, is_sure,
                             .label = NONE});
    cutter->opens = false;
    return &copy->pieces.items[copy->pieces.count - 1];
}

static void add_inset(struct cutter *cutter, enum inset inset, int start, int end)
{
    struct piece *piece = add(cutter, PIECE_SPOKEN, start, end, false);

    if (piece)
        piece->inset = inset;
}

static bool is_italic(const struct copy *copy, int token)
{
    return copy_face(copy, token) & EMPHASIS_ITALIC;
}

/* Italics go on over the names and the letters of places that stand upright in them. */
static int italics_end(const struct copy *copy, int first, int last)
{
    int end = first + 1;

    for (int i = end; i < last; i++) {
        const struct token *token = &copy->tokens.items[i];
        const bool starts_sentence = copy_ends_sentence(copy, token[-1].end, token->start) &&
                                     token[-1].shape != SHAPE_INITIAL &&
                                     !(copy_word(copy, i - 1)->meanings & MEANS(TITLE));
        if (is_italic(copy, i) || (!starts_sentence && token->shape == SHAPE_CAPITALS))
            end = i + 1;
        else if (starts_sentence || (token->shape < SHAPE_INITIAL && !copy_word(copy, i)->is_name))
            break;
    }
    return end;
}

/* A stop after a bracket or after italics is theirs. */
static int with_stop(const struct copy *copy, int at, int end)
{
    return at < end && copy->text[at] == '.' && copy->text[at + 1] != '.' ? at + 1 : at;
}

/* "Exit", set towards the margin with no bracket. Returns its token, or `last`. */
static int find_marginal(const struct copy *copy, int first, int last)
{
    for (int i = first + 1; i < last; i++) {
        const struct token *token = &copy->tokens.items[i];
        const char *gap = copy->text + token->start;
        int phrase = i;
        if ((gap[-1] == '\t' || (token->start - token[-1].end > WIDE_SPACE &&
                                 text_starts_with(gap - WIDE_SPACE, "   "))) &&
            token->shape != SHAPE_SMALL &&
            (terms_read_meanings(copy, &phrase, last) & (MEANS(ENTER) | MEANS(EXIT))))
            return i;
    }
    return last;
}

static void cut_italics(struct cutter *cutter, int start, int end)
{
    struct copy *copy = cutter->copy;
    const int last = copy_token_at(copy, end);

    for (int i = copy_token_at(copy, start); i < last; i++) {
        if (!is_italic(copy, i))
            continue;
        const int after = italics_end(copy, i, last);
        int from = copy->tokens.items[i].start;
        for (int n = i - 1; n >= 0 && copy->tokens.items[n].start >= start &&
                            copy->tokens.items[n].shape == SHAPE_CAPITALS;
             n--)
            from = copy->tokens.items[n].start;
        int to = copy->tokens.items[after - 1].end;
        while (to < end && (copy->face[to] & EMPHASIS_ITALIC) && copy->text[to] != ' ')
            to++;
        to = with_stop(copy, to, end);
        if (copy_ends_sentence(copy, start, from) || copy_skip(copy, start, from) == from) {
            add(cutter, PIECE_SPOKEN, start, from, false);
            add_inset(cutter, INSET_ITALIC, from, to);
            start = to;
        }
        i = after - 1;
    }
    add(cutter, PIECE_SPOKEN, start, end, false);
}

static void cut_unbracketed(struct cutter *cutter, int start, int end)
{
    const struct copy *copy = cutter->copy;
    const int last = copy_token_at(copy, end);

    for (int token; (token = find_marginal(copy, copy_token_at(copy, start), last)) < last;) {
        const int from = copy->tokens.items[token].start;
        cut_italics(cutter, start, from);
        start = min_int(end, copy->rows.items[copy_row_at(copy, from)].end);
        add_inset(cutter, INSET_MARGIN, from, start);
    }
    cut_italics(cutter, start, end);
}

/* A bracket that is never closed holds the rest of its sentence, or of its italics. */
static int open_bracket_end(const struct copy *copy, const struct bracket *bracket, int end)
{
    const struct row *row = &copy->rows.items[copy_row_at(copy, bracket->start)];

    while (row->end < end && (row->is_full || is_italic(copy, row[1].first) ||
                              (!copy_ends_sentence(copy, row->start, row->end) &&
                               (row[1].indent + WIDE_SPACE >= row->indent ||
                                copy->tokens.items[row[1].first].shape == SHAPE_SMALL))))
        row++;
    return min_int(row->end, end);
}

static void cut_block(struct cutter *cutter, int start, int end)
{
    struct copy *copy = cutter->copy;

    for (int i = copy_bracket_at(copy, start);
         i < copy->brackets.count && copy->brackets.items[i].start < end; i++) {
        const struct bracket *bracket = &copy->brackets.items[i];
        if (bracket->start < start)
            continue;
        int to =
            bracket->is_closed ? min_int(bracket->end, end) : open_bracket_end(copy, bracket, end);
        if (copy_ends_sentence(copy, start, bracket->start) ||
            copy_skip(copy, start, bracket->start) == bracket->start)
            to = with_stop(copy, to, end);
        cut_unbracketed(cutter, start, bracket->start);
        add_inset(cutter, copy->text[bracket->start] == '(' ? INSET_ROUND : INSET_SQUARE,
                  bracket->start, to);
        start = to;
    }
    cut_unbracketed(cutter, start, end);
}

static void add_label(struct cutter *cutter)
{
    struct copy *copy = cutter->copy;
    const struct label *label = &copy->labels.items[cutter->label];
    const int name_end = copy->tokens.items[label->last - 1].end;

    cutter->opens = true;
    add(cutter, PIECE_SPEAKER, copy->tokens.items[label->first].start,
        with_stop(copy, name_end, label->end), true)
        ->label = cutter->label++;
    if (label->doubt)
        copy_query(copy, label->start, name_end, label->doubt);
    cutter->opens = true;
    for (int at = label->aside_start; at < label->aside_end;) {
        const int index = copy_bracket_at(copy, at + 1);
        const bool is_bracket = index && copy->brackets.items[index - 1].start == at;
        const int end = is_bracket ? min_int(copy->brackets.items[index - 1].end, label->aside_end)
                                   : label->aside_end;
        const uint64_t terms =
            terms_of_all(copy, copy_token_at(copy, at), copy_token_at(copy, end));
        add(cutter, terms & TERM(CONTINUED) ? PIECE_FURNITURE : PIECE_DIRECTION, at,
            is_bracket ? end : with_stop(copy, end, label->end), true);
        at = copy_skip(copy, end, label->aside_end);
    }
    cutter->opens = true;
}

static bool starts_with_move(const struct copy *copy, const struct row *row)
{
    int token = row->first;

    return token < row->last && copy->tokens.items[token].shape != SHAPE_SMALL &&
           (terms_read_meanings(copy, &token, row->last) & (MEANS(ENTER) | MEANS(EXIT)));
}

static bool changes_face(const struct copy *copy, const struct row *row)
{
    const struct row *before = row - 1;

    return copy_is_capitals(copy, row->first, row->last) !=
               copy_is_capitals(copy, before->first, before->last) ||
           copy_is_italic(copy, row->first, row->last) !=
               copy_is_italic(copy, before->first, before->last);
}

/* Whether a row belongs to the block of the one before it. */
static bool goes_on(const struct copy *copy, int index)
{
    const struct row *row = &copy->rows.items[index];
    const struct row *before = row - 1;

    if (row->label != NONE || row->role > ROW_DIRECTION || before->role > ROW_DIRECTION)
        return false;
    if (row->in_bracket)
        return true;
    if (row->opens || row->role)
        return false;
    if (row->paragraph->kind)
        return true;

    const bool has_ended = copy_ends_sentence(copy, before->start, before->end);
    const bool is_moved = abs(row->indent - before->indent) >= NOTABLE_INDENT;
    if (before->is_full)
        return !has_ended || before->label != NONE || before->opens || !is_moved;
    return !has_ended && !is_moved && !starts_with_move(copy, row) && !changes_face(copy, row);
}

static bool names_someone(const struct copy *copy, int first, int last)
{
    for (int i = first; i < last; i++)
        if (copy_word(copy, i)->is_name && copy->tokens.items[i].shape != SHAPE_SMALL)
            return true;
    return false;
}

static struct piece *add_heading(struct cutter *cutter, int start, int end, struct heading heading)
{
    cutter->opens = true;

    struct piece *piece = add(cutter, PIECE_HEADING, start, end, true);
    if (piece) {
        piece->role = heading.role;
        piece->ordinal = heading.ordinal;
        piece->act = heading.act;
    }
    cutter->opens = true;
    return piece;
}

/* What follows the number is a title, or else the scene's setting or company. */
static int cut_heading(struct cutter *cutter, int index, int bound)
{
    const struct copy *copy = cutter->copy;
    const struct row *row = &copy->rows.items[index];
    struct heading heading = heading_at(copy, row, row->first);
    int start = row->start;
    int last = index;

    while (last + 1 < bound && !copy->rows.items[last + 1].role &&
           copy->rows.items[last + 1].label == NONE &&
           (copy->rows.items[last].is_full || copy->rows.items[last + 1].in_bracket))
        last++;
    const int end = copy->rows.items[last].end;
    if (!heading.role) {
        add_heading(cutter, start, end, (struct heading){row->role, row->scene, .last = row->last});
        return last + 1;
    }

    const struct heading second = heading.role == ROW_ACT && heading.last < row->last
                                      ? heading_at(copy, row, heading.last)
                                      : (struct heading){0};
    if (second.role == ROW_SCENE) {
        add_heading(cutter, start, with_stop(copy, copy->tokens.items[heading.last - 1].end, end),
                    heading);
        start = copy->tokens.items[heading.last].start;
        heading = second;
    }

    const int rest = copy->rows.items[last].last;
    const bool is_title = (row->paragraph->level || copy_is_capitals(copy, heading.last, rest)) &&
                          rest - heading.last <= LONGEST_TITLE && heading.is_numbered &&
                          !names_someone(copy, heading.last, rest);
    if (heading.last == rest || is_title) {
        add_heading(cutter, start, end, heading);
        return last + 1;
    }
    const int cut = copy->tokens.items[heading.last].start;
    add_heading(cutter, start, with_stop(copy, copy->tokens.items[heading.last - 1].end, end),
                heading);
    add(cutter, PIECE_DIRECTION, cut - !!strchr("([\"", copy->text[cut - 1]), end, true);
    return last + 1;
}

static void cut_text(struct cutter *cutter, const struct row *row, int start, int end)
{
    const enum paragraph_kind kind = row->paragraph->kind;

    if (row->role == ROW_NOTE)
        add(cutter, PIECE_NOTE, start, end, true);
    else if (row->role == ROW_CAST || row->role == ROW_CAST_HEADING)
        add(cutter, PIECE_TEXT, start, end, true);
    else if (row->role || kind == PARAGRAPH_DIRECTION || kind == PARAGRAPH_PARENTHETICAL)
        add(cutter, PIECE_DIRECTION, start, end, true);
    else
        cut_block(cutter, start, end);
}

static int cut_rows(struct cutter *cutter, int index, int bound)
{
    const struct copy *copy = cutter->copy;
    const struct row *row = &copy->rows.items[index];
    int start = row->start;
    int next = index + 1;

    while (next < bound &&
           (row->role == ROW_NOTE ? row[next - index].role == ROW_NOTE && !row[next - index].opens
                                  : goes_on(copy, next)))
        next++;
    cutter->opens = true;
    while (cutter->label < copy->labels.count && copy->labels.items[cutter->label].row < next) {
        const struct label *label = &copy->labels.items[cutter->label];
        cut_text(cutter, row, start, label->start);
        add_label(cutter);
        start = label->end;
        while (copy->rows.items[next - 1].end < start)
            next++;
    }
    cut_text(cutter, row, start, copy->rows.items[next - 1].end);
    return next;
}

void pieces_cut(struct copy *copy)
{
    struct cutter cutter = {.copy = copy};

    for (int i = 0; i < copy->extents.count; i++) {
        struct extent *extent = &copy->extents.items[i];
        extent->first_piece = copy->pieces.count;

        for (int row = extent->body; row < extent->back;) {
            row = row_is_division(&copy->rows.items[row]) ? cut_heading(&cutter, row, extent->back)
                                                          : cut_rows(&cutter, row, extent->back);
        }
        extent->last_piece = copy->pieces.count;
    }
    ARRAY_ADD(copy->arena, &copy->pieces, (struct piece){.opens = true});
    copy->pieces.count--;
}

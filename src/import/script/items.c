#include "import/script/items.h"

#include <stdlib.h>

enum { INDENTS = 100, FEWEST_IN_A_HABIT = 10 };

struct lister {
    const struct copy *copy;
    struct wording *wording;
    struct items items;
    struct map looks_by_key;
    int indents[INDENTS]; /* of rows that are surely spoken */
    int spoken_rows;
    struct map spoken_styles;
    /* How the script sets what may be directions: */
    int in_italics;
    int in_plain_brackets;  /* round, and upright */
    int in_square_brackets; /* upright too */
    int in_marked_brackets;
};

static bool is_open(const struct piece *piece)
{
    return piece->kind == PIECE_SPOKEN && !piece->is_sure;
}

bool items_have_own_words(const struct copy *copy, int first, int last)
{
    for (int i = first; i < last; i++)
        if (copy->pieces.items[i].inset <= INSET_ITALIC &&
            copy_has_tokens(copy, copy->pieces.items[i].start, copy->pieces.items[i].end))
            return true;
    return false;
}

static int block_end(const struct copy *copy, int first)
{
    int last = first + 1;

    while (last < copy->pieces.count && !copy->pieces.items[last].opens)
        last++;
    return last;
}

static int look_of(struct lister *lister, const char *key)
{
    struct arena *arena = lister->copy->arena;
    const int look = map_get(&lister->looks_by_key, key);

    if (look != NONE)
        return look;
    *map_at(arena, &lister->looks_by_key, arena_string(arena, key)) = lister->items.look_count;
    return lister->items.look_count++;
}

static void add_indent(struct lister *lister, int indent)
{
    lister->indents[clamp_int(indent, 0, INDENTS - 1)]++;
}

/* The first words after a label show how speech is set. */
static void learn_speech(struct lister *lister, int first, int last)
{
    const struct copy *copy = lister->copy;
    const struct piece *pieces = copy->pieces.items;
    const struct row *row = &copy->rows.items[pieces[first].row];
    int *count = map_at(copy->arena, &lister->spoken_styles, row->paragraph->style);

    *count = max_int(*count, 0) + 1;
    for (int i = first; i < last; i++)
        if (!pieces[i].inset)
            wording_count(lister->wording, pieces[i].start, pieces[i].end, false);
    if (row->paragraph->hanging)
        add_indent(lister, row->paragraph->hanging);
    if (row->paragraph->cell > 1 || row->label == NONE || !row->paragraph->hanging)
        add_indent(lister, row->indent);
    if (row->end < pieces[last - 1].end ||
        (last < copy->pieces.count && is_open(&pieces[last]) && !pieces[last].inset &&
         pieces[last].row == pieces[first].row + 1 && !row[1].opens &&
         !copy_ends_sentence(copy, row->start, row->end)))
        add_indent(lister, row[1].indent);
    lister->spoken_rows++;
}

static bool is_set_as_speech(const struct lister *lister, const struct row *row)
{
    const int indent = clamp_int(row->indent, 0, INDENTS - 1);
    const int near = lister->indents[indent] + (indent > 4 ? lister->indents[indent - 1] : 0);

    return (25 * near >= lister->spoken_rows || row->paragraph->cell > 1) &&
           row->paragraph->alignment == ALIGN_LEFT;
}

static void describe_block(struct lister *lister, struct item *item)
{
    const struct copy *copy = lister->copy;
    const struct piece *piece = &copy->pieces.items[item->first];
    const struct row *row = &copy->rows.items[piece->row];
    const int first = copy_token_at(copy, piece->start);
    const int last = copy_token_at(copy, copy->pieces.items[item->last - 1].end);
    const bool is_italic = copy_is_italic(copy, first, last);
    const bool is_capitals = copy_is_capitals(copy, first, last);
    const bool is_moved = piece->start == row->start && !is_set_as_speech(lister, row);
    const bool is_styled =
        25 * map_get(&lister->spoken_styles, row->paragraph->style) < lister->spoken_rows;
    const bool is_apart = row->gap || (row->opens && copy->manuscript->is_wrapped);
    char key[64];

    item->prior = (is_italic ? 2.5 + 0.5 * is_apart : 0) + (is_capitals ? 1.5 : 0) +
                  (is_moved ? 1.2 : 0) + (is_styled ? 1.2 : 0);
    if (item->prior == 0)
        item->prior = is_apart ? -0.5 : -2;
    item->is_settled = row->paragraph->kind || item->position == POSITION_ONLY ||
                       (item->position == POSITION_FIRST && item->prior < 0);
    if (!is_italic && !is_moved && copy->tokens.items[first].shape == SHAPE_SMALL)
        item->prior -= 2;
    if (item->is_settled || item->position == POSITION_FIRST)
        item->prior -= item->is_settled ? 30 : 2;
    if (item->position == POSITION_UNCLAIMED)
        item->prior += 5;
    if (row->is_lined)
        item->prior -= item->position == POSITION_UNCLAIMED ? 8 : 4;
    if (piece > copy->pieces.items && is_open(piece - 1) && !piece[-1].inset && !is_apart &&
        !copy_ends_sentence(copy, piece[-1].start, piece[-1].end))
        item->prior -= 1.5;
    snprintf(key, sizeof(key), "%d %d%d%d%d%d %d %.30s", item->position, row->is_lined, is_italic,
             is_capitals, is_apart, row->paragraph->alignment,
             is_moved ? min_int(row->indent, 40) / 4 : NONE, row->paragraph->style);
    item->look = look_of(lister, key);
}

/* Brackets round several lines of verse are the poet's or an editor's. */
static bool holds_verse(const struct copy *copy, const struct piece *piece, bool is_marked)
{
    const struct row *row = &copy->rows.items[piece->row];

    if (piece->end <= row->end)
        return false;
    return (row->is_lined && row[1].is_lined) ||
           (!is_marked && piece->end > row[1].end && !row->is_full && !row[1].is_full &&
            !row->opens && !row[1].opens && row->indent == row[-1].indent);
}

static bool is_marked(const struct copy *copy, const struct piece *piece)
{
    const int first = copy_token_at(copy, piece->start);
    const int last = copy_token_at(copy, piece->end);

    return copy_is_italic(copy, first, last) || copy_is_capitals(copy, first, last);
}

static void take_census(struct lister *lister)
{
    const struct copy *copy = lister->copy;

    for (int i = 0; i < copy->pieces.count; i++) {
        const struct piece *piece = &copy->pieces.items[i];
        const char opening = copy->text[piece->start];
        if (opening != '(' && opening != '[')
            lister->in_italics += piece->inset == INSET_ITALIC;
        else if (is_marked(copy, piece))
            lister->in_marked_brackets++;
        else
            ++*(opening == '[' ? &lister->in_square_brackets : &lister->in_plain_brackets);
    }
}

/* Where directions have brackets, italics alone are mostly emphasis. */
static void describe_italics(struct lister *lister, struct item *item)
{
    const struct copy *copy = lister->copy;
    const struct piece *piece = &copy->pieces.items[item->first];
    const bool is_whole = copy_has_any(copy, piece->end - 1, piece->end, ".:") || piece[1].opens ||
                          copy->tokens.items[copy_token_at(copy, piece->end)].shape != SHAPE_SMALL;
    const bool is_habit =
        lister->in_italics >=
        max_int(FEWEST_IN_A_HABIT, lister->in_marked_brackets + lister->in_square_brackets +
                                       lister->in_plain_brackets);
    char key[8];

    item->prior = !is_whole ? -6 : is_habit ? 1.5 : -1;
    snprintf(key, sizeof(key), "i%d%d", is_whole, piece->opens);
    item->look = look_of(lister, key);
}

/*
 * Plain round brackets may also hold a parenthesis, or words that are said aside. Where directions
 * are in italics, square ones may hold what was cut in performance.
 */
static void describe_brackets(struct lister *lister, struct item *item)
{
    const struct copy *copy = lister->copy;
    const struct piece *piece = &copy->pieces.items[item->first];
    const bool is_alone = piece->opens && piece[1].opens;
    const bool is_between =
        piece->opens || piece[-1].inset || copy_ends_sentence(copy, piece[-1].start, piece[-1].end);
    const bool has_marks = is_marked(copy, piece);
    const bool is_lined = holds_verse(copy, piece, has_marks);
    const bool is_cut = piece->inset == INSET_SQUARE && !has_marks &&
                        wording_is_passage(copy, piece->start, piece->end) &&
                        lister->in_marked_brackets >= lister->in_square_brackets;
    const bool is_plain = (piece->inset == INSET_ROUND && !has_marks) || is_cut;
    const bool is_said = is_plain && wording_is_speech(copy, piece->start, piece->end);
    char key[16];

    item->prior = (piece->inset == INSET_ROUND || is_cut ? 0 : 3) + (has_marks ? 4 : 0) +
                  (is_alone       ? 4
                   : piece->opens ? 3
                   : is_between   ? 2
                                  : -0.5) -
                  (is_lined ? 7 : 0) - (is_said ? 2 : 0);
    if (is_plain && lister->in_marked_brackets + lister->in_square_brackets >=
                        max_int(FEWEST_IN_A_HABIT, lister->in_plain_brackets))
        item->prior -= 2;
    snprintf(key, sizeof(key), "b%d%d%d%d%d%d", piece->inset, has_marks, is_between, is_alone,
             is_lined, is_said);
    item->look = look_of(lister, key);
}

static bool is_set_alike(const struct copy *copy, const struct item *a, const struct item *b)
{
    const struct row *first = &copy->rows.items[copy->pieces.items[a->first].row];
    const struct row *second = &copy->rows.items[copy->pieces.items[b->first].row];

    return a->last == b->first && !second->opens && first->paragraph == second->paragraph &&
           abs(second->indent - second[-1].indent) <= 1 && (a->prior > 0) == (b->prior > 0);
}

/* Lists the blocks, each followed by its insets, and learns from what is sure. */
static void gather(struct lister *lister)
{
    const struct copy *copy = lister->copy;
    const struct piece *pieces = copy->pieces.items;
    enum position position = POSITION_UNCLAIMED;
    int opening = NONE;

    for (int i = 0; i < copy->pieces.count; i = block_end(copy, i)) {
        const int last = block_end(copy, i);
        if (pieces[i].kind == PIECE_SPEAKER || pieces[i].kind == PIECE_HEADING)
            position = pieces[i].kind == PIECE_SPEAKER ? POSITION_ONLY : POSITION_UNCLAIMED;
        if (pieces[i].kind == PIECE_DIRECTION)
            wording_count(lister->wording, pieces[i].start, pieces[i].end, true);
        if (!is_open(&pieces[i]))
            continue;
        if (items_have_own_words(copy, i, last)) {
            if (position == POSITION_LATER)
                lister->items.all.items[opening].position = POSITION_FIRST;
            ARRAY_ADD(
                copy->arena, &lister->items.all,
                (struct item){i, last, .follows = NONE, .is_block = true, .position = position});
            if (position == POSITION_ONLY) {
                learn_speech(lister, i, last);
                opening = lister->items.all.count - 1;
                position = POSITION_LATER;
            }
        }
        for (int n = i; n < last; n++)
            if (pieces[n].inset > INSET_ITALIC || (pieces[n].inset && last > i + 1))
                ARRAY_ADD(copy->arena, &lister->items.all,
                          (struct item){n, n + 1, .follows = NONE});
    }
}

static void describe(struct lister *lister)
{
    const struct copy *copy = lister->copy;
    struct item *items = lister->items.all.items;
    int block = NONE;

    for (int i = 0; i < lister->items.all.count; i++) {
        if (items[i].is_block) {
            describe_block(lister, &items[i]);
            if (block != NONE && is_set_alike(copy, &items[block], &items[i]))
                items[i].follows = block;
            block = i;
        } else if (copy->pieces.items[items[i].first].inset == INSET_ITALIC) {
            describe_italics(lister, &items[i]);
        } else {
            describe_brackets(lister, &items[i]);
        }
    }
}

struct items items_list(const struct copy *copy, struct wording *wording)
{
    struct lister lister = {.copy = copy, .wording = wording};

    gather(&lister);
    take_census(&lister);
    describe(&lister);
    return lister.items;
}

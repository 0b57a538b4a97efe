/*
 * Decides which pieces are directions. Each has its look (brackets, italics, indent, style) and its
 * words. Pieces that look alike are mostly of one kind, so the words of them all tell what that
 * look means in this script, and the look then settles those whose words say little.
 */
#include <math.h>
#include <stdlib.h>

#include "import/script/steps.h"
#include "import/script/wording.h"

enum { INDENTS = 100, ROUNDS = 3 };

/* Logs of the odds for a direction. */
static const double sure = 3;
static const double doubtful = 0.7;
static const double strongest_habit = 4.5;

enum position { POSITION_LATER, POSITION_FIRST, POSITION_ONLY, POSITION_UNCLAIMED };

/* A block, or an inset within one. */
struct item {
    int first; /* piece */
    int last;
    int look;
    int follows; /* the item of the block before it in its paragraph, if it is set alike; or NONE */
    bool is_block;
    enum position position; /* of a block, in its speech */
    double prior;
    double words;
    double odds;
    bool is_counted;
};

struct look {
    double sum; /* of the chances that its items are directions */
    double count;
    double habit;
};

struct scales {
    struct copy *copy;
    struct wording wording;
    ARRAY(struct item) items;
    ARRAY(struct look) looks;
    struct map looks_by_key;
    int indents[INDENTS]; /* of rows that are surely spoken */
    int spoken_rows;
    struct map spoken_styles;
    int spoken_italics;
};

static bool is_open(const struct piece *piece)
{
    return piece->kind == PIECE_SPOKEN && !piece->is_sure;
}

static int block_end(const struct copy *copy, int first)
{
    int last = first + 1;

    while (last < copy->pieces.count && !copy->pieces.items[last].opens)
        last++;
    return last;
}

static bool has_tokens(const struct copy *copy, const struct piece *piece)
{
    return copy->tokens.items[copy_token_at(copy, piece->start)].start < piece->end;
}

/* Whether any of it stands outside brackets. */
static bool has_own_words(const struct copy *copy, int first, int last)
{
    for (int i = first; i < last; i++)
        if (copy->pieces.items[i].inset <= INSET_ITALIC && has_tokens(copy, &copy->pieces.items[i]))
            return true;
    return false;
}

static int look_of(struct scales *scales, const char *key)
{
    int look = map_get(&scales->looks_by_key, key);

    if (look == NONE) {
        struct arena *arena = scales->copy->arena;
        look = *map_at(arena, &scales->looks_by_key, arena_string(arena, key)) =
            scales->looks.count;
        ARRAY_ADD(arena, &scales->looks, (struct look){0});
    }
    return look;
}

static void add_indent(struct scales *scales, int indent)
{
    scales->indents[clamp_int(indent, 0, INDENTS - 1)]++;
}

/* The first words after a label show how speech is set. */
static void learn_speech(struct scales *scales, int first, int last)
{
    const struct copy *copy = scales->copy;
    const struct piece *pieces = copy->pieces.items;
    const struct row *row = &copy->rows.items[pieces[first].row];
    int *count = map_at(copy->arena, &scales->spoken_styles, row->paragraph->style);

    *count = max_int(*count, 0) + 1;
    for (int i = first; i < last; i++)
        if (!pieces[i].inset)
            wording_count(&scales->wording, pieces[i].start, pieces[i].end, false);
    if (row->paragraph->hanging)
        add_indent(scales, row->paragraph->hanging);
    if (row->paragraph->cell > 1 || row->label == NONE || !row->paragraph->hanging)
        add_indent(scales, row->indent);
    if (row->end < pieces[last - 1].end ||
        (last < copy->pieces.count && is_open(&pieces[last]) && !pieces[last].inset &&
         pieces[last].row == pieces[first].row + 1 && !row[1].opens &&
         !copy_ends_sentence(copy, row->start, row->end)))
        add_indent(scales, row[1].indent);
    scales->spoken_rows++;
}

static bool is_set_as_speech(const struct scales *scales, const struct row *row)
{
    const int indent = clamp_int(row->indent, 0, INDENTS - 1);
    const int near = scales->indents[indent] + (indent > 4 ? scales->indents[indent - 1] : 0);

    return (25 * near >= scales->spoken_rows || row->paragraph->cell > 1) &&
           row->paragraph->alignment == ALIGN_LEFT;
}

static void describe_block(struct scales *scales, struct item *item)
{
    const struct copy *copy = scales->copy;
    const struct piece *piece = &copy->pieces.items[item->first];
    const struct row *row = &copy->rows.items[piece->row];
    const int first = copy_token_at(copy, piece->start);
    const int last = copy_token_at(copy, copy->pieces.items[item->last - 1].end);
    const bool is_italic = copy_is_italic(copy, first, last);
    const bool is_capitals = copy_is_capitals(copy, first, last);
    const bool is_moved = piece->start == row->start && !is_set_as_speech(scales, row);
    const bool is_styled =
        25 * map_get(&scales->spoken_styles, row->paragraph->style) < scales->spoken_rows;
    const bool is_apart = row->gap || (row->opens && copy->manuscript->is_wrapped);
    char key[64];

    item->prior = (is_italic ? 2.5 + 0.5 * is_apart : 0) + (is_capitals ? 1.5 : 0) +
                  (is_moved ? 1.2 : 0) + (is_styled ? 1.2 : 0);
    if (item->prior == 0)
        item->prior = is_apart ? -0.5 : -2;
    if (item->position == POSITION_FIRST || item->position == POSITION_ONLY)
        item->prior += item->position == POSITION_ONLY || item->prior < 0 ? -20 : -2;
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
    item->look = look_of(scales, key);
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

static void describe_inset(struct scales *scales, struct item *item)
{
    const struct copy *copy = scales->copy;
    const struct piece *piece = &copy->pieces.items[item->first];
    const int first = copy_token_at(copy, piece->start);
    const int last = copy_token_at(copy, piece->end);
    const bool is_first = piece->opens;
    const bool is_last = item->last == copy->pieces.count || piece[1].opens;
    const bool is_between =
        is_first || piece[-1].inset || copy_ends_sentence(copy, piece[-1].start, piece[-1].end);
    const bool is_marked = copy_is_italic(copy, first, last) || copy_is_capitals(copy, first, last);
    const bool is_lined = holds_verse(copy, piece, is_marked);
    char key[16];

    if (piece->inset == INSET_ITALIC) {
        const bool is_whole = copy_has_any(copy, piece->end - 1, piece->end, ".:") ||
                              (is_last || copy->tokens.items[last].shape != SHAPE_SMALL);
        item->prior = is_whole ? -1 : -6;
        snprintf(key, sizeof(key), "i%d%d", is_whole, is_first);
    } else {
        item->prior = (piece->inset == INSET_SQUARE ? 3 : 0) + (is_marked ? 4 : 0) +
                      (is_first && is_last ? 4
                       : is_first          ? 3
                       : is_between        ? 2
                                           : -0.5);
        item->prior -= is_lined ? 7 : 0;
        snprintf(key, sizeof(key), "b%d%d%d%d%d", is_lined, piece->inset, is_marked, is_between,
                 is_first && is_last);
    }
    item->look = look_of(scales, key);
}

static bool is_set_alike(const struct copy *copy, const struct item *a, const struct item *b)
{
    const struct row *first = &copy->rows.items[copy->pieces.items[a->first].row];
    const struct row *second = &copy->rows.items[copy->pieces.items[b->first].row];

    return a->last == b->first && !second->opens && first->paragraph == second->paragraph &&
           abs(second->indent - second[-1].indent) <= 1 && (a->prior > 0) == (b->prior > 0);
}

/* Lists the blocks, each followed by its insets, and learns from what is sure. */
static void gather(struct scales *scales)
{
    const struct copy *copy = scales->copy;
    const struct piece *pieces = copy->pieces.items;
    enum position position = POSITION_UNCLAIMED;
    int opening = NONE;

    for (int i = 0; i < copy->pieces.count; i = block_end(copy, i)) {
        const int last = block_end(copy, i);
        if (pieces[i].kind == PIECE_SPEAKER || pieces[i].kind == PIECE_HEADING)
            position = pieces[i].kind == PIECE_SPEAKER ? POSITION_ONLY : POSITION_UNCLAIMED;
        if (pieces[i].kind == PIECE_DIRECTION)
            wording_count(&scales->wording, pieces[i].start, pieces[i].end, true);
        if (!is_open(&pieces[i]))
            continue;
        if (has_own_words(copy, i, last)) {
            if (position == POSITION_LATER)
                scales->items.items[opening].position = POSITION_FIRST;
            ARRAY_ADD(
                copy->arena, &scales->items,
                (struct item){i, last, .follows = NONE, .is_block = true, .position = position});
            if (position == POSITION_ONLY) {
                learn_speech(scales, i, last);
                opening = scales->items.count - 1;
                position = POSITION_LATER;
            }
        }
        for (int n = i; n < last; n++)
            if (pieces[n].inset > INSET_ITALIC || (pieces[n].inset && last > i + 1))
                ARRAY_ADD(copy->arena, &scales->items, (struct item){n, n + 1, .follows = NONE});
    }
}

static void describe(struct scales *scales)
{
    int block = NONE;

    for (int i = 0; i < scales->items.count; i++) {
        struct item *item = &scales->items.items[i];
        if (!item->is_block) {
            describe_inset(scales, item);
            continue;
        }
        describe_block(scales, item);
        if (scales->copy->rows.items[scales->copy->pieces.items[item->first].row].paragraph->kind)
            item->prior = -2 * sure * sure;
        if (block != NONE && is_set_alike(scales->copy, &scales->items.items[block], item))
            item->follows = block;
        block = i;
    }
}

static double words_of(const struct scales *scales, const struct item *item)
{
    const struct piece *pieces = scales->copy->pieces.items;
    int first = item->first;

    if (!item->is_block)
        return wording_weigh(&scales->wording, pieces[first].start, pieces[first].end);
    if (item->prior < -sure * sure)
        return 0;

    double sum = 0;
    for (int i = first; i <= item->last; i++) {
        if (i < item->last && pieces[i].inset <= INSET_ITALIC)
            continue;
        if (i > first && has_own_words(scales->copy, first, i))
            sum += wording_weigh(&scales->wording, pieces[first].start, pieces[i - 1].end);
        first = i + 1;
    }
    return sum;
}

static void count_if_sure(struct scales *scales, struct item *item, double odds)
{
    const struct piece *pieces = scales->copy->pieces.items;

    if (item->is_counted || fabs(odds) < sure || (odds < 0 && item->position != POSITION_LATER) ||
        (odds < 0 && !item->is_block))
        return;
    item->is_counted = true;
    for (int i = item->first; i < item->last; i++)
        if (!item->is_block || pieces[i].inset <= INSET_ITALIC)
            wording_count(&scales->wording, pieces[i].start, pieces[i].end, odds > 0);
}

static void weigh(struct scales *scales)
{
    struct item *items = scales->items.items;

    for (int i = 0; i < scales->items.count; i++) {
        struct item *item = &items[i];
        struct look *look = &scales->looks.items[item->look];
        item->odds = item->prior + item->words + look->habit;
        if (item->follows != NONE)
            item->odds += items[item->follows].odds > 0 ? 4 - look->habit : -1;
        look->sum += 1 / (1 + exp(-item->odds));
        look->count++;
    }
    for (int i = 0; i < scales->looks.count; i++) {
        struct look *look = &scales->looks.items[i];
        const double habit = log((look->sum + 1) / (look->count - look->sum + 1));
        *look = (struct look){.habit = fmax(-strongest_habit, fmin(strongest_habit, habit))};
    }
}

static void decide(struct scales *scales)
{
    struct copy *copy = scales->copy;
    struct piece *pieces = copy->pieces.items;

    for (int i = 0; i < scales->items.count; i++) {
        const struct item *item = &scales->items.items[i];
        const int start = pieces[item->first].start;
        const int end = pieces[item->last - 1].end;
        if (pieces[item->first].kind == PIECE_DIRECTION)
            continue;
        for (int n = item->first; item->odds > 0 && n < item->last; n++)
            pieces[n].kind = PIECE_DIRECTION;
        if (fabs(item->odds) < doubtful && item->position != POSITION_UNCLAIMED)
            copy_query(copy, start, end,
                       item->odds > 0 ? "is taken for a direction, but may be spoken"
                                      : "is taken to be spoken, but may be a direction");
    }
}

/* Joins the pieces of a block that are of one kind, and leaves words without a speaker as text. */
static void join_pieces(struct copy *copy)
{
    struct piece *pieces = copy->pieces.items;
    int kept = 0;

    for (int play = 0; play < copy->extents.count; play++) {
        struct extent *extent = &copy->extents.items[play];
        const int first = extent->first_piece;
        bool has_speaker = false;
        extent->first_piece = kept;
        for (int i = first; i < extent->last_piece; i++) {
            struct piece piece = pieces[i];
            struct piece *before = &pieces[max_int(kept - 1, 0)];
            if (piece.kind == PIECE_SPEAKER || piece.kind == PIECE_HEADING)
                has_speaker = piece.kind == PIECE_SPEAKER;
            if (piece.kind == PIECE_SPOKEN && !has_speaker)
                piece.kind = PIECE_TEXT;
            const bool is_tail = before->kind == PIECE_DIRECTION && !has_tokens(copy, &piece) &&
                                 !copy_has_any(copy, piece.start, piece.end, "?!…") &&
                                 (i + 1 == extent->last_piece || pieces[i + 1].opens);
            if (kept && !piece.opens && (piece.kind == before->kind || is_tail))
                before->end = piece.end;
            else
                pieces[kept++] = piece;
        }
        extent->last_piece = kept;
    }
    copy->pieces.count = kept;
}

void weighing_decide(struct copy *copy)
{
    struct scales scales = {.copy = copy, .wording = wording_start(copy)};

    gather(&scales);
    describe(&scales);
    for (int i = 0; i < scales.items.count; i++)
        if (scales.items.items[i].prior > 0 && scales.items.items[i].position != POSITION_UNCLAIMED)
            count_if_sure(&scales, &scales.items.items[i], scales.items.items[i].prior);
    for (int round = 0; round < 2; round++) {
        wording_settle(&scales.wording);
        for (int i = 0; i < scales.items.count; i++)
            scales.items.items[i].words = words_of(&scales, &scales.items.items[i]);
        for (int i = 0; i < ROUNDS; i++)
            weigh(&scales);
        for (int i = 0; !round && i < scales.items.count; i++)
            count_if_sure(&scales, &scales.items.items[i], scales.items.items[i].odds);
    }
    decide(&scales);
    join_pieces(copy);
}

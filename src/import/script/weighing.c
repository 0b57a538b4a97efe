/*
 * Decides which pieces are directions. Each has its look (brackets, italics, indent, style) and its
 * words. Pieces that look alike are mostly of one kind, so the words of them all tell what that
 * look means in this script, and the look then settles those whose words say little.
 */
#include <math.h>

#include "import/script/items.h"
#include "import/script/steps.h"

enum { ROUNDS = 3 };

/* Logs of the odds for a direction. */
static const double sure = 3;
static const double doubtful = 0.7;
static const double strongest_habit = 4.5;

struct look {
    double sum; /* of the chances that its items are directions */
    double count;
    double habit;
};

struct scales {
    struct copy *copy;
    struct wording wording;
    struct items items;
    struct look *looks;
};

static double words_of(const struct scales *scales, const struct item *item)
{
    const struct piece *pieces = scales->copy->pieces.items;
    int first = item->first;

    if (!item->is_block)
        return wording_weigh(&scales->wording, pieces[first].start, pieces[first].end);
    if (item->is_settled)
        return 0;

    double sum = 0;
    for (int i = first; i <= item->last; i++) {
        if (i < item->last && pieces[i].inset <= INSET_ITALIC)
            continue;
        if (i > first && items_have_own_words(scales->copy, first, i))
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
    struct item *items = scales->items.all.items;

    for (int i = 0; i < scales->items.all.count; i++) {
        struct item *item = &items[i];
        struct look *look = &scales->looks[item->look];
        item->odds = item->prior + item->words + look->habit;
        if (item->follows != NONE)
            item->odds += items[item->follows].odds > 0 ? 4 - look->habit : -1;
        look->sum += 1 / (1 + exp(-item->odds));
        look->count++;
    }
    for (int i = 0; i < scales->items.look_count; i++) {
        struct look *look = &scales->looks[i];
        const double habit = log((look->sum + 1) / (look->count - look->sum + 1));
        *look = (struct look){.habit = fmax(-strongest_habit, fmin(strongest_habit, habit))};
    }
}

static void decide(struct scales *scales)
{
    struct copy *copy = scales->copy;
    struct piece *pieces = copy->pieces.items;

    for (int i = 0; i < scales->items.all.count; i++) {
        const struct item *item = &scales->items.all.items[i];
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
            const bool is_tail = before->kind == PIECE_DIRECTION &&
                                 !copy_has_tokens(copy, piece.start, piece.end) &&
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

    scales.items = items_list(copy, &scales.wording);
    scales.looks = ARENA_NEW(copy->arena, struct look, scales.items.look_count);
    for (int i = 0; i < scales.items.all.count; i++)
        if (scales.items.all.items[i].prior > 0 &&
            scales.items.all.items[i].position != POSITION_UNCLAIMED)
            count_if_sure(&scales, &scales.items.all.items[i], scales.items.all.items[i].prior);
    for (int round = 0; round < 2; round++) {
        wording_settle(&scales.wording);
        for (int i = 0; i < scales.items.all.count; i++)
            scales.items.all.items[i].words = words_of(&scales, &scales.items.all.items[i]);
        for (int i = 0; i < ROUNDS; i++)
            weigh(&scales);
        for (int i = 0; !round && i < scales.items.all.count; i++)
            count_if_sure(&scales, &scales.items.all.items[i], scales.items.all.items[i].odds);
    }
    decide(&scales);
    join_pieces(copy);
}

/*
 * Finds who says the words that open a scene with no label. Old editions leave it out where that is
 * the first whom they have just named, as in "ADA, BEN." or "ADA alone"; a prologue speaks itself.
 */
#include "import/script/label.h"
#include "import/script/steps.h"
#include "import/script/terms.h"

enum { FEWEST_WORDS = 6, LONGEST_NAME = 4, WORDS_BEFORE_A_NAME = 3 };

static bool is_named(const struct copy *copy, int token)
{
    return copy_word(copy, token)->is_name && copy->tokens.items[token].shape != SHAPE_SMALL;
}

/* The name with which a direction starts, if it does. */
static bool find_name(const struct copy *copy, const struct piece *direction, struct label *label)
{
    const struct token *tokens = copy->tokens.items;
    const int start = copy_token_at(copy, direction->start);
    const int last = copy_token_at(copy, direction->end);
    int first = start;

    while (first < last && first < start + WORDS_BEFORE_A_NAME && !is_named(copy, first))
        first++;
    if (first == last || !is_named(copy, first))
        return false;
    label->first = first;
    label->last = first + 1;
    while (label->last < min_int(last, first + LONGEST_NAME) && is_named(copy, label->last) &&
           tokens[label->last].start == tokens[label->last - 1].end + 1)
        label->last++;
    return true;
}

static bool find_prologue(const struct copy *copy, const struct piece *heading, struct label *label)
{
    for (int i = copy_token_at(copy, heading->start); copy->tokens.items[i].start < heading->end;
         i++) {
        if (copy_word(copy, i)->terms & (TERM(PROLOGUE) | TERM(EPILOGUE))) {
            label->first = i;
            label->last = i + 1;
            return true;
        }
    }
    return false;
}

static struct piece speaker_of(struct copy *copy, const struct piece *words, struct label label)
{
    const int name_end = copy->tokens.items[label.last - 1].end;

    label.row = words->row;
    label.start = label.end = words->start;
    label.name = label_add_name(copy, label.first, label.last);
    ARRAY_ADD(copy->arena, &copy->labels, label);
    copy_query(copy, words->start, words->end,
               arena_printf(copy->arena, "has no speaker, and is given to \"%s\"",
                            copy_string(copy, copy->tokens.items[label.first].start, name_end)));
    return (struct piece){PIECE_SPEAKER, words->start,  words->start,
                          words->row,    .opens = true, .label = copy->labels.count - 1};
}

static bool is_speechlike(const struct copy *copy, const struct piece *piece)
{
    return piece->kind == PIECE_TEXT && !piece->is_sure &&
           (copy->rows.items[piece->row].is_lined ||
            copy_token_at(copy, piece->end) - copy_token_at(copy, piece->start) >= FEWEST_WORDS);
}

struct pieces {
    ARRAY(struct piece) all;
};

static void find_in(struct copy *copy, const struct extent *extent, struct pieces *pieces)
{
    struct label label = {.is_implied = true};
    bool has_name = false;
    bool is_speaking = false;

    for (int i = extent->first_piece; i < extent->last_piece; i++) {
        struct piece piece = copy->pieces.items[i];
        if (piece.kind == PIECE_HEADING || piece.kind == PIECE_SPEAKER) {
            has_name = piece.kind == PIECE_HEADING && find_prologue(copy, &piece, &label);
            is_speaking = false;
        } else if (piece.kind == PIECE_DIRECTION && !is_speaking) {
            has_name |= find_name(copy, &piece, &label);
        } else if (has_name && !is_speaking && is_speechlike(copy, &piece)) {
            const struct piece speaker = speaker_of(copy, &piece, label);
            ARRAY_ADD(copy->arena, &pieces->all, speaker);
            is_speaking = true;
        }
        if (is_speaking && piece.kind == PIECE_TEXT && !piece.is_sure)
            piece.kind = PIECE_SPOKEN;
        ARRAY_ADD(copy->arena, &pieces->all, piece);
    }
}

void openers_find(struct copy *copy)
{
    struct pieces pieces = {0};

    pieces.all.capacity = copy->pieces.count + 1;
    pieces.all.items = ARENA_NEW(copy->arena, struct piece, pieces.all.capacity);
    for (int i = 0; i < copy->extents.count; i++) {
        struct extent *extent = &copy->extents.items[i];
        const int first = pieces.all.count;
        find_in(copy, extent, &pieces);
        extent->first_piece = first;
        extent->last_piece = pieces.all.count;
    }
    copy->pieces.items = pieces.all.items;
    copy->pieces.count = pieces.all.count;
    copy->pieces.capacity = pieces.all.capacity;
}

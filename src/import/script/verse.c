/* Decides which rows are verse: those that end where they need not, stanza by stanza. */
#include <stdlib.h>
#include <string.h>
#include <unictype.h>

#include "import/script/steps.h"

enum { LONGEST_VERSE = 75, STANZA_INDENT = 4, LINES_TO_A_BREAK = 6 };

/* Rows of one speech with no blank line between them. */
struct stanza {
    int first; /* piece */
    int last;
    int votes; /* for verse, less those for prose */
    int breaks;
    bool is_long;
};

static bool has_words(const struct piece *piece)
{
    return piece->kind == PIECE_SPOKEN || piece->kind == PIECE_TEXT;
}

static int vote_at(const struct copy *copy, const struct row *row, const struct row *next)
{
    const bool has_capital = !uc_is_lower(copy_char(copy, copy->tokens.items[next->first].start));
    const bool has_ended = copy_ends_sentence(copy, row->start, row->end);

    if (row->paragraph->kind)
        return 0;
    if (row->is_full)
        return has_capital ? 0 : -2;
    return has_ended && (next->opens || next->in_bracket) ? 0 : 1;
}

static struct stanza stanza_at(const struct copy *copy, int first, int bound)
{
    const struct row *rows = copy->rows.items;
    struct stanza stanza = {first, first, 0, 0, false};
    int before = NONE;

    for (; stanza.last < bound; stanza.last++) {
        const struct piece *piece = &copy->pieces.items[stanza.last];
        if (piece->kind == PIECE_SPEAKER || piece->kind == PIECE_HEADING ||
            (stanza.last > first && piece->start == rows[piece->row].start && rows[piece->row].gap))
            break;
        for (int row = piece->row;
             has_words(piece) && row < copy->rows.count && rows[row].start < piece->end; row++) {
            if (before != NONE && row == before + 1) {
                stanza.votes += vote_at(copy, &rows[before], &rows[row]);
                stanza.breaks++;
            }
            const int start = max_int(rows[row].start, piece->start);
            stanza.is_long |=
                text_width_n(copy->text + start,
                             (size_t)(min_int(rows[row].end, piece->end) - start)) > LONGEST_VERSE;
            before = row;
        }
    }
    return stanza;
}

static void mark(struct copy *copy, const struct stanza *stanza, bool is_verse)
{
    for (int i = stanza->first; i < stanza->last; i++) {
        const struct piece *piece = &copy->pieces.items[i];
        for (int row = piece->row;
             row < copy->rows.count && copy->rows.items[row].start < piece->end; row++) {
            const enum paragraph_kind kind = copy->rows.items[row].paragraph->kind;
            copy->rows.items[row].is_verse =
                kind ? kind == PARAGRAPH_VERSE || copy->rows.items[row].is_lined : is_verse;
        }
    }
}

/* A single line is whatever the last longer speech was, in a play that is much in verse. */
static void find_in(struct copy *copy, const struct extent *extent)
{
    ARRAY(struct stanza) stanzas = {0};
    int in_verse = 0;
    int in_prose = 0;

    for (int i = extent->first_piece; i < extent->last_piece;) {
        if (!has_words(&copy->pieces.items[i])) {
            i++;
            continue;
        }
        const struct stanza stanza = stanza_at(copy, i, extent->last_piece);
        in_verse += stanza.votes > 0 && !stanza.is_long;
        in_prose += stanza.votes < 0 || stanza.is_long;
        ARRAY_ADD(copy->arena, &stanzas, stanza);
        i = stanza.last;
    }

    const bool is_much_verse = 2 * in_verse > in_prose && in_verse > 1;
    bool was_verse = is_much_verse;
    for (int i = 0; i < stanzas.count; i++) {
        const struct stanza *stanza = &stanzas.items[i];
        const bool is_verse = !stanza->is_long && (stanza->votes ? stanza->votes > !is_much_verse
                                                                 : is_much_verse && was_verse);
        mark(copy, stanza, is_verse);
        was_verse = is_verse || (was_verse && !stanza->votes && !stanza->is_long);
    }
}

static bool goes_with(const struct copy *copy, const struct row *row, const struct row *next)
{
    return !next->gap && !row->is_full && !next->role && !row->role && next->label == NONE &&
           next->first < next->last && row->end - row->start < 2 * LONGEST_VERSE &&
           (row->label != NONE || (abs(row->indent - next->indent) <= STANZA_INDENT &&
                                   copy_is_italic(copy, row->first, row->last) ==
                                       copy_is_italic(copy, next->first, next->last)));
}

/* Only verse gives an everyday word a capital in the middle of a sentence. */
static bool breaks_as_verse(const struct copy *copy, const struct row *row, const struct row *next)
{
    const struct word *word = copy_word(copy, next->first);

    return !copy_ends_sentence(copy, row->start, row->end) && word->small_count && !word->is_name &&
           copy->tokens.items[next->first].shape == SHAPE_CAPITALISED &&
           !(word->meanings & (MEANS_A_NOUN | MEANS(ENTER) | MEANS(EXIT))) &&
           !strchr("([", copy->text[next->start]) && row->last - row->first > 1;
}

void verse_find_lined(struct copy *copy)
{
    struct row *rows = copy->rows.items;

    for (int first = 0, last; first < copy->rows.count; first = last) {
        int breaks = 0;
        for (last = first + 1;
             last < copy->rows.count && goes_with(copy, &rows[last - 1], &rows[last]); last++)
            breaks += breaks_as_verse(copy, &rows[last - 1], &rows[last]);
        for (int i = first; i < last; i++)
            rows[i].is_lined = LINES_TO_A_BREAK * breaks >= last - first;
    }
}

void verse_find(struct copy *copy)
{
    for (int i = 0; i < copy->extents.count; i++)
        find_in(copy, &copy->extents.items[i]);
}

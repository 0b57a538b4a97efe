/* Finds where each play of a book begins and ends, and where its body does. */
#include <stdlib.h>
#include <string.h>

#include "import/script/cast_list.h"
#include "import/script/steps.h"
#include "import/script/terms.h"

enum {
    WIDE_GAP = 3,
    LONGEST_OPENING = 40, /* paragraphs between a heading and the first speech */
    LONGEST_BARE_OPENING = 12,
    LONG_SILENCE = 12,
    LABELS_COMPARED = 120,
    FEWEST_LABELS = 6,
    LONGEST_TITLE = 12,
};

/* Goes up from a speech over its scene's heading to its act's. Returns that row, or NONE. */
static int first_heading(const struct copy *copy, int speech, int bound)
{
    const struct row *found = NULL;

    for (int i = speech - 1, paragraphs = 0; i >= bound && paragraphs <= LONGEST_OPENING; i--) {
        const struct row *row = &copy->rows.items[i];
        paragraphs += row->opens && (row->gap || copy->manuscript->is_wrapped);
        if (row->role == ROW_CAST && (found || !copy->rows.items[speech].paragraph->kind))
            break;
        if (!row_is_division(row))
            continue;
        if (found && found->role != ROW_SCENE && row->role != ROW_PROLOGUE &&
            !(row->role == ROW_ACT && row->ordinal + 1 == found->ordinal))
            break;
        if (found && row->role == ROW_SCENE && found->ordinal && row->ordinal >= found->ordinal)
            break;
        found = row;
        paragraphs = 0;
    }
    return found ? (int)(found - copy->rows.items) : NONE;
}

static bool looks_like_direction(const struct copy *copy, int first, int last)
{
    const struct row *row = &copy->rows.items[first];
    const int end = copy->rows.items[last].last;
    int token = row->first;
    bool has_name = false;

    for (int i = row->first; i < end; i++)
        has_name |= copy_word(copy, i)->is_name || (copy_word(copy, i)->meanings & MEANS_A_VERB);
    return row->role == ROW_DIRECTION || row->paragraph->kind == PARAGRAPH_DIRECTION ||
           row->in_bracket || strchr("([", copy->text[row->start]) ||
           (terms_read(copy, &token, row->last) & (TERM(DIRECTION) | TERM(SCENE))) ||
           (copy_ends_sentence(copy, row->start, copy->rows.items[last].end) &&
            (has_name || !copy_is_capitals(copy, row->first, end)));
}

/* With no heading, the body starts with the directions before the first speech. */
static int first_direction(const struct copy *copy, int speech, int bound)
{
    const struct row *rows = copy->rows.items;
    int start = speech;

    for (int count = 0; start > bound && count < LONGEST_BARE_OPENING; count++) {
        int first = start - 1;
        while (first > bound && rows[first - 1].is_full)
            first--;
        if (rows[first].role == ROW_TITLE && (rows[first].paragraph->kind || first > bound + 2))
            return first;
        if (rows[first].role > ROW_NOTE || !looks_like_direction(copy, first, start - 1))
            break;
        start = first;
        if (rows[first].gap >= WIDE_GAP)
            break;
    }
    return start;
}

static int body_start(const struct copy *copy, int speech, int bound)
{
    const int heading = first_heading(copy, speech, bound);

    return heading == NONE ? first_direction(copy, speech, bound) : heading;
}

static bool starts_epilogue(const struct copy *copy, int row, int bound)
{
    for (int i = row; i < min_int(bound, row + 2); i++)
        if (copy->rows.items[i].role == ROW_EPILOGUE || copy->rows.items[i].role == ROW_END)
            return true;
    return false;
}

static int body_end(const struct copy *copy, int speech, int bound, bool is_last)
{
    for (int i = speech + 1; i < bound; i++) {
        const struct row *row = &copy->rows.items[i];
        const bool goes_on = row->role == ROW_EPILOGUE || row->role == ROW_END ||
                             (is_last && row_is_division(row)) || row->paragraph->kind;
        if (row->role == ROW_END && !starts_epilogue(copy, i + 1, bound))
            return i + 1;
        if (row->role == ROW_MATTER || row->role == ROW_CAST_HEADING ||
            (!goes_on && i > speech + 1 && (row->role > ROW_END || row->gap >= WIDE_GAP)))
            return i;
    }
    return bound;
}

static bool looks_like_title(const struct copy *copy, int index)
{
    const struct row *row = &copy->rows.items[index];

    return (row->role == ROW_TITLE || (row->role <= ROW_DIRECTION && row->gap > 1)) &&
           row->first < row->last && row->last - row->first <= LONGEST_TITLE && !row->is_full &&
           !strchr("([", copy->text[row->start]) &&
           copy->tokens.items[row->first].shape != SHAPE_SMALL;
}

/* The share of the next speeches, in percent, that are by someone who has spoken in this play. */
static int overlap_of(const struct copy *copy, int label, const int *spoke_in, int play)
{
    const int end = min_int(copy->labels.count, label + LABELS_COMPARED);
    int shared = 0;

    for (int i = label; i < end; i++)
        shared += spoke_in[copy->labels.items[i].name] == play;
    return end - label < FEWEST_LABELS ? 100 : 100 * shared / (end - label);
}

/* A new play has new people, and shows itself by a cast list, a first act, or a title after an end.
 */
static bool starts_play(const struct copy *copy, int label, const int *spoke_in, int play,
                        bool has_acts)
{
    bool has_cast = false;
    bool restarts = false;
    bool goes_on = false;
    bool has_title = false;
    bool has_end = false;
    int paragraphs = 0;

    for (int i = copy->labels.items[label - 1].row + 1; i < copy->labels.items[label].row; i++) {
        const struct row *row = &copy->rows.items[i];
        if (row->role == ROW_ACT || (row->role == ROW_SCENE && !restarts && row->ordinal > 1)) {
            restarts = row->role == ROW_ACT && row->ordinal == 1;
            goes_on = !restarts;
        }
        has_cast |= row->role == ROW_CAST;
        has_end |= row->role == ROW_END;
        has_title |= looks_like_title(copy, i);
        paragraphs += row->opens && row->gap && row->role != ROW_NOTE;
    }
    if (goes_on || !(has_cast || restarts || has_title))
        return false;
    if (restarts && has_acts)
        return has_cast || has_title || overlap_of(copy, label, spoke_in, play) < 50;
    if (has_cast && (has_title || has_end))
        return overlap_of(copy, label, spoke_in, play) < 70;
    return has_title && !restarts && (has_end || paragraphs >= LONG_SILENCE) &&
           overlap_of(copy, label, spoke_in, play) < 20;
}

/* Notes may stand between the acts. They run to the heading of the next speech. */
static void mark_inner_matter(struct copy *copy, const struct extent *extent)
{
    struct row *rows = copy->rows.items;

    for (int i = extent->body; i < extent->back; i++) {
        if (rows[i].role != ROW_MATTER)
            continue;
        int speech = i;
        while (speech < extent->back && rows[speech].label == NONE)
            speech++;
        const int end = speech < extent->back ? first_heading(copy, speech, i + 1) : NONE;
        for (; i < end; i++)
            rows[i].role = ROW_NOTE;
        for (; i < speech; i++)
            if (rows[i].role == ROW_MATTER)
                rows[i].role = ROW_TITLE;
    }
}

static void add_extent(struct copy *copy, int first, int last)
{
    const struct label *labels = copy->labels.items;
    const bool is_last = last == copy->labels.count;
    const int bound = is_last ? copy->rows.count : labels[last].row;
    struct extent extent = {
        .front = copy->extents.count ? copy->extents.items[copy->extents.count - 1].end : 0};

    extent.body = body_start(copy, labels[first].row, extent.front);
    extent.back = body_end(copy, labels[last - 1].row, bound, is_last);
    extent.end = is_last ? bound : extent.back;
    for (int i = extent.back; i < bound && !is_last; i++) {
        if (copy->rows.items[i].role == ROW_CAST_HEADING)
            break;
        if (looks_like_title(copy, i)) {
            extent.end = i;
            break;
        }
    }
    mark_inner_matter(copy, &extent);
    cast_list_find_bare(copy, &extent);
    ARRAY_ADD(copy->arena, &copy->extents, extent);
}

void extents_find(struct copy *copy)
{
    int *spoke_in = memory_zeroed((size_t)copy->names.count + 1, sizeof(*spoke_in));
    bool has_acts = false;
    int first = 0;

    for (int i = 0, row = 0; i < copy->labels.count; i++) {
        if (i - first >= FEWEST_LABELS &&
            starts_play(copy, i, spoke_in, copy->extents.count + 1, has_acts)) {
            add_extent(copy, first, i);
            first = i;
            has_acts = false;
        }
        for (; row < copy->labels.items[i].row; row++)
            has_acts |= copy->rows.items[row].role == ROW_ACT;
        spoke_in[copy->labels.items[i].name] = copy->extents.count + 1;
    }
    if (copy->labels.count)
        add_extent(copy, first, copy->labels.count);
    free(spoke_in);
}

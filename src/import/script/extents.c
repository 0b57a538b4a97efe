/* Finds where each play of a book begins and ends, and where its body does. */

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
    LABELS_OF_A_PLAY = 30,
    LONGEST_TITLE = 12,
};

static bool comes_before(const struct row *heading, const struct row *next)
{
    if (heading->role == ROW_PROLOGUE || next->role == ROW_PROLOGUE)
        return heading->role == ROW_PROLOGUE || (heading->role == ROW_ACT && heading + 1 == next);
    if (next->act && heading->act != next->act)
        return heading->act ? heading->act + 1 == next->act
                            : heading->role == ROW_SCENE && next->act > 1;
    if (next->scene)
        return heading->scene < next->scene || heading->scene == 1; /* a tableau has scenes too */
    return next->role == ROW_SCENE || (next->act && heading->act == next->act);
}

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
        if (found && !comes_before(row, found))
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
        while (first > bound && !rows[first].opens && rows[first - 1].role <= ROW_DIRECTION &&
               !strchr("([", copy->text[rows[first].start]) &&
               (rows[first - 1].is_full || rows[first].in_bracket ||
                rows[first].indent == rows[first - 1].indent))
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
    const struct row *last = &copy->rows.items[speech];
    const bool has_words = last->label == NONE || copy->labels.items[last->label].end < last->end;

    for (int i = speech + 1; i < bound; i++) {
        const struct row *row = &copy->rows.items[i];
        const bool goes_on = row->role == ROW_EPILOGUE || row->role == ROW_END ||
                             (is_last && row_is_division(row)) || row->paragraph->kind;
        if (row->role == ROW_END && !starts_epilogue(copy, i + 1, bound))
            return i + 1;
        if (row->role == ROW_MATTER || row->role == ROW_CAST_HEADING ||
            (!goes_on && (i > speech + 1 || has_words) &&
             (row->role > ROW_END || row->gap >= WIDE_GAP)))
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

/* The play that is being read through. */
struct progress {
    int first;        /* label */
    int act;          /* the highest so far */
    bool is_prologue; /* all of it so far */
    int title_level;  /* of the book's first title, or 0 */
    int *spoke_at;    /* for each name, its latest label so far, plus one */
    int *last_said;   /* and its last in the book */
};

/* What stands between two speeches. */
struct interval {
    bool has_cast;
    bool has_title;
    bool has_end;
    bool has_matter; /* after the title */
    bool has_prologue;
    int title_level; /* the highest, or 0 */
    int act;
    int scene;
    int paragraphs;
};

static struct interval interval_before(const struct copy *copy, int label)
{
    struct interval interval = {0};
    bool is_headed = false;

    for (int i = label ? copy->labels.items[label - 1].row + 1 : 0;
         i < copy->labels.items[label].row; i++) {
        const struct row *row = &copy->rows.items[i];
        if (row->act) {
            interval.act = row->act;
            interval.scene = 0;
        }
        interval.scene = interval.scene ? interval.scene : row->scene;
        interval.has_cast |= row->role == ROW_CAST;
        interval.has_end |= row->role == ROW_END;
        interval.has_matter |= interval.has_title && row->role == ROW_MATTER;
        interval.has_prologue |= row->role == ROW_PROLOGUE;
        interval.has_title |= !is_headed && looks_like_title(copy, i);
        is_headed =
            row_is_division(row) || (is_headed && row->role != ROW_END && row->role < ROW_TITLE);
        if (row->role == ROW_TITLE &&
            (!interval.title_level || row->paragraph->level < interval.title_level))
            interval.title_level = row->paragraph->level;
        interval.paragraphs += row->opens && row->gap && row->role != ROW_NOTE;
    }
    return interval;
}

/* The share of the next speeches, in percent, that are by someone who has spoken in this play. */
static int overlap_of(const struct copy *copy, const struct progress *progress, int label)
{
    const int end = min_int(copy->labels.count, label + LABELS_COMPARED);
    int shared = 0;

    for (int i = label; i < end; i++)
        shared += progress->spoke_at[copy->labels.items[i].name] > progress->first;
    return end - label < FEWEST_LABELS ? 100 : 100 * shared / (end - label);
}

/* The share of the last speeches that are by someone who will speak again. */
static int return_of(const struct copy *copy, const struct progress *progress, int label)
{
    const int start = max_int(progress->first, label - LABELS_COMPARED);
    int shared = 0;

    for (int i = start; i < label; i++)
        shared += progress->last_said[copy->labels.items[i].name] >= label;
    return 100 * shared / (label - start);
}

/*
 * A new play has new people, and shows itself by a cast list, a first act, or a title after an end.
 * To cut one play in two is the worse mistake, so an induction stays with what follows it.
 */
static bool starts_play(const struct copy *copy, const struct progress *progress, int label,
                        struct interval interval)
{
    const bool restarts = interval.act == 1 && progress->act;

    if (label - progress->first < FEWEST_LABELS || interval.act > 1 || interval.scene > 1 ||
        !(interval.has_cast || interval.has_title || restarts))
        return false;

    const int overlap = overlap_of(copy, progress, label);
    if (restarts && progress->act > 1)
        return overlap < (interval.has_cast || interval.has_title ? 90 : 30);
    if (interval.has_cast && (interval.has_title || interval.has_end))
        return overlap < 70;
    if (!interval.has_title || overlap >= 20 || (progress->is_prologue && interval.act) ||
        return_of(copy, progress, label) >= 50)
        return false;
    if (restarts || interval.has_matter ||
        (!interval.act && (interval.has_end || interval.paragraphs >= LONG_SILENCE)))
        return true;
    return label - progress->first >= LABELS_OF_A_PLAY &&
           (interval.act ||
            (interval.title_level && interval.title_level == progress->title_level));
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

/* A long text may have a line or two that look like speeches, and still be no play. */
static bool is_accident(const struct copy *copy, const struct extent *extent)
{
    const int length =
        copy->rows.items[extent->back - 1].end - copy->rows.items[extent->body].start;

    return copy->labels.count <= 2 && !copy->manuscript->is_declared && length < copy->length / 10;
}

void extents_find(struct copy *copy)
{
    const struct label *labels = copy->labels.items;
    struct progress progress = {.spoke_at = ARENA_NEW(copy->arena, int, copy->names.count),
                                .last_said = ARENA_NEW(copy->arena, int, copy->names.count)};

    for (int i = 0; i < copy->labels.count; i++)
        progress.last_said[labels[i].name] = i;
    for (int i = 0; i < copy->labels.count; i++) {
        const struct interval interval = interval_before(copy, i);
        if (starts_play(copy, &progress, i, interval)) {
            add_extent(copy, progress.first, i);
            progress.first = i;
            progress.act = 0;
        }
        if (!i)
            progress.title_level = interval.title_level;
        progress.is_prologue = !interval.act && !interval.scene &&
                               (i == progress.first ? interval.has_prologue : progress.is_prologue);
        progress.act = max_int(progress.act, interval.act);
        progress.spoke_at[labels[i].name] = i + 1;
    }
    if (copy->labels.count)
        add_extent(copy, progress.first, copy->labels.count);
    if (copy->extents.count == 1 && is_accident(copy, copy->extents.items))
        copy->extents.count = 0;
}

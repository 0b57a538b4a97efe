#include "import/script/cast_list.h"

#include <stdlib.h>
#include <string.h>

#include "import/script/terms.h"
#include "import/script/wording.h"

enum {
    LONGEST_NAME = 6,
    LONGEST_LIST = 400,
    LONGEST_ENTRY = 6, /* rows */
    MOST_UNNAMED = 14,
    MOST_UNNAMED_IN_BARE = 2,
    FEWEST_IN_BARE = 3,
    FEWEST_RUN_ON = 4,
    LONGEST_UNNAMED = 24,
};

static bool starts_with_name(const struct copy *copy, const struct row *row)
{
    for (int i = row->first; i < min_int(row->last, row->first + LONGEST_NAME - 2); i++)
        if (copy_word(copy, i)->is_name && copy->tokens.items[i].shape != SHAPE_SMALL)
            return true;
    return false;
}

/* The row after those that an entry wraps to. */
static int entry_end(const struct copy *copy, int row)
{
    while (row + 1 < copy->rows.count &&
           (copy->rows.items[row].is_full || copy->rows.items[row + 1].in_bracket) &&
           copy->rows.items[row + 1].label == NONE)
        row++;
    return row + 1;
}

static bool is_setting(const struct copy *copy, const struct row *row, int last)
{
    int token =
        row->first + (row->first < row->last && (copy_word(copy, row->first)->terms & TERM(THE)));

    return (terms_read(copy, &token, row->last) & (TERM(SCENE) | TERM(DIRECTION))) ||
           strchr("([", copy->text[row->start]) ||
           (last - row->first > LONGEST_NAME && (copy_face(copy, row->first) & EMPHASIS_ITALIC) &&
            copy_is_italic(copy, row->first, last) && !starts_with_name(copy, row));
}

/* The list may be printed like dialogue, but then nobody is in it twice. */
static bool is_listed_before(const struct copy *copy, const struct row *row, const int *seen_in,
                             int list)
{
    if (row->label == NONE)
        return false;

    const struct label *label = &copy->labels.items[row->label];
    for (int i = label->first; i < label->last; i++)
        if (seen_in[copy->tokens.items[i].word] != list)
            return false;
    return true;
}

static bool starts_speech(const struct copy *copy, int index)
{
    const struct row *row = &copy->rows.items[index];
    int last = index;

    if (row->label == NONE)
        return false;
    while (last + 1 < copy->rows.count && last < index + LONGEST_ENTRY &&
           !copy->rows.items[last + 1].opens && copy->rows.items[last + 1].label == NONE &&
           !starts_with_name(copy, &copy->rows.items[last + 1]))
        last++;
    return last == index + LONGEST_ENTRY ||
           wording_is_speech(copy, copy->labels.items[row->label].end, row->end);
}

static int list_end(const struct copy *copy, int first, int *seen_in)
{
    const struct row *rows = copy->rows.items;
    int end = first;
    int usual_gap = 1;

    for (int i = first, unnamed = 0; i < min_int(copy->rows.count, first + LONGEST_LIST);) {
        const struct row *row = &rows[i];
        const int next = entry_end(copy, i);
        const bool is_named = starts_with_name(copy, row);
        if (row->role >= ROW_END || row->role == ROW_NOTE ||
            is_setting(copy, row, rows[next - 1].last) ||
            (i > first + 1 && row->gap > usual_gap + !!is_named) ||
            (i > first &&
             (is_listed_before(copy, row, seen_in, first) || starts_speech(copy, i))) ||
            (!is_named &&
             (++unnamed > MOST_UNNAMED || rows[next - 1].last - row->first > LONGEST_UNNAMED)))
            break;
        if (i == first + 1)
            usual_gap = max_int(usual_gap, row->gap);
        const int named = row->label == NONE ? row->first + LONGEST_NAME / 2
                                             : copy->labels.items[row->label].last;
        for (int token = row->first; token < min_int(row->last, named); token++)
            seen_in[copy->tokens.items[token].word] = first;
        unnamed = is_named ? 0 : unnamed;
        end = i = next;
    }
    return end;
}

void cast_list_find_headed(struct copy *copy)
{
    int *seen_in = memory_zeroed((size_t)copy->words.count, sizeof(*seen_in));

    for (int i = 0; i < copy->rows.count; i++) {
        if (copy->rows.items[i].role != ROW_CAST_HEADING)
            continue;
        for (const int end = list_end(copy, i + 1, seen_in); i + 1 < end; i++)
            copy->rows.items[i + 1].role = ROW_CAST;
    }
    free(seen_in);
}

void cast_list_find_bare(struct copy *copy, const struct extent *extent)
{
    struct row *rows = copy->rows.items;
    struct run {
        int first;
        int end;
        int named;
    } best = {.named = FEWEST_IN_BARE - 1}, run = {0};

    for (int i = extent->front; i < extent->body; i++) {
        if (rows[i].role == ROW_CAST)
            return;
        if (rows[i].role > ROW_DIRECTION || rows[i].is_full || (i && rows[i - 1].is_full) ||
            rows[i].last - rows[i].first > LONGEST_UNNAMED || !starts_with_name(copy, &rows[i]))
            continue;
        if (!run.named || i - run.end > MOST_UNNAMED_IN_BARE || rows[i].gap > 2)
            run = (struct run){i, i, 0};
        run.end = i + 1;
        if (++run.named > best.named)
            best = run;
    }
    for (int i = best.first; i < best.end; i++)
        rows[i].role = ROW_CAST;
}

/* The stop of "Mrs." or "J." ends nothing. */
static bool stops_before(const struct copy *copy, int token)
{
    const struct token *before = &copy->tokens.items[token - 1];
    const uint64_t meanings = copy->words.items[before->word].meanings;

    return copy->text[before->end] == '.' && before->shape < SHAPE_INITIAL &&
           (!(meanings & MEANS(TITLE)) || (meanings & MEANS(PERSON))) &&
           before->end - before->start > 3;
}

static bool name_ends_before(const struct copy *copy, const struct entry *entry, int token)
{
    const struct token *word = &copy->tokens.items[token];
    const int gap = word[-1].end;
    const bool is_italic =
        copy_face(copy, token) & ~copy_face(copy, entry->first) & EMPHASIS_ITALIC;

    return is_italic || stops_before(copy, token) || word->start - gap > 2 ||
           copy_has_any(copy, gap, word->start, ",;:([{}\t–—…|（　") ||
           text_starts_with(copy->text + gap, "  ") || text_starts_with(copy->text + gap, "--") ||
           (word[-1].shape == SHAPE_CAPITALS && word->shape <= SHAPE_CAPITALISED &&
            copy->text[gap] == ' ' && (word + 1)->shape != SHAPE_CAPITALS);
}

static void add_entry(const struct copy *copy, struct entries *entries, int start, int end)
{
    struct entry entry = {copy_row_at(copy, start), start, end, copy_token_at(copy, start), 0};
    const int last = copy_token_at(copy, end);
    bool is_one = entry.first < last && copy->tokens.items[entry.first].shape != SHAPE_SMALL;

    for (entry.last = entry.first + 1; is_one && entry.last < last; entry.last++) {
        if (name_ends_before(copy, &entry, entry.last))
            break;
        is_one = !(copy_word(copy, entry.last)->meanings & MEANS(AND));
    }
    if (!is_one || entry.last - entry.first > LONGEST_NAME || copy->text[end - 1] == ':')
        entry.last = entry.first;
    ARRAY_ADD(copy->arena, &entries->all, entry);
}

static bool starts_run_on_entry(const struct copy *copy, int token)
{
    return stops_before(copy, token) && copy->tokens.items[token].shape != SHAPE_SMALL &&
           !(copy_face(copy, token) & EMPHASIS_ITALIC);
}

/* One paragraph may hold them all, with stops between. */
static void add_entries(const struct copy *copy, struct entries *entries, const struct row *first,
                        const struct row *last)
{
    int start = first->start;
    int named = 0;

    for (int i = first->first + 1; i < last->last; i++)
        named += starts_run_on_entry(copy, i) && copy_word(copy, i)->is_name;
    for (int i = first->first + 1; named >= FEWEST_RUN_ON - 1 && i < last->last; i++) {
        if (starts_run_on_entry(copy, i)) {
            add_entry(copy, entries, start,
                      copy_skip_back(copy, start, copy->tokens.items[i].start));
            start = copy->tokens.items[i].start;
        }
    }
    add_entry(copy, entries, start, last->end);
}

struct entries cast_list_read(const struct copy *copy, const struct extent *extent)
{
    const struct row *rows = copy->rows.items;
    struct entries entries = {0};

    for (int i = extent->front; i < extent->body; i++) {
        if (rows[i].role != ROW_CAST)
            continue;
        const int first = i;
        while (i + 1 < extent->body && rows[i + 1].role == ROW_CAST && !rows[i + 1].opens &&
               (copy->tokens.items[rows[i + 1].first].shape == SHAPE_SMALL ||
                rows[i + 1].in_bracket ||
                (rows[i].is_full &&
                 (!starts_with_name(copy, &rows[i + 1]) ||
                  rows[i + 1].indent > rows[first].indent || (rows[i + 1].is_full && i > first)))))
            i++;
        add_entries(copy, &entries, &rows[first], &rows[i]);
    }
    return entries;
}

/*
 * Keeps only the labels and headings that belong to a play's dialogue. A table of contents, a list
 * of costumes and a preface that quotes a scene all have some that do not.
 */
#include <stdlib.h>

#include "import/script/cast_list.h"
#include "import/script/label.h"
#include "import/script/steps.h"
#include "import/script/wording.h"

enum {
    WIDE_GAP = 3,
    PARAGRAPHS_OF_SILENCE = 30,
    FEWEST_TURNS = 2,

    ROWS_OF_AN_OPENING = 3,
    FEWEST_TURNS_IN_MATTER = 16,
};

/* Labels with no heading and no long silence between them. */
struct run {
    int first;
    int last;
    int turns; /* how many of them have spoken before in it */
};

struct runs {
    ARRAY(struct run) all;
    int most_turns;
};

static bool breaks_between(const struct copy *copy, int from, int to)
{
    int paragraphs = 0;

    for (int i = from + 1; i <= to; i++) {
        const struct row *row = &copy->rows.items[i];
        paragraphs += row->opens && row->gap && row->role != ROW_NOTE;
        if (row->role >= ROW_CAST || (i < to && row->gap >= WIDE_GAP) ||
            paragraphs > PARAGRAPHS_OF_SILENCE)
            return true;
    }
    return false;
}

static struct runs find_runs(const struct copy *copy)
{
    const struct label *labels = copy->labels.items;
    int *seen_in = memory_zeroed((size_t)copy->names.count + 1, sizeof(*seen_in));
    struct runs runs = {0};

    for (int i = 0; i < copy->labels.count; i++) {
        if (!i || breaks_between(copy, labels[i - 1].row, labels[i].row))
            ARRAY_ADD(copy->arena, &runs.all, (struct run){.first = i});
        struct run *run = &runs.all.items[runs.all.count - 1];
        run->last = i + 1;
        run->turns += seen_in[labels[i].name] == runs.all.count;
        seen_in[labels[i].name] = runs.all.count;
        runs.most_turns = max_int(runs.most_turns, run->turns);
    }
    free(seen_in);
    return runs;
}

/* Acts that start again at the first, with no dialogue yet, were a table of contents. */
static void drop_contents(struct copy *copy, const struct runs *runs)
{
    bool has_restarted = false;
    int run = runs->all.count - 1;
    int scene = 0; /* the next */

    for (int i = copy->rows.count - 1; i >= 0; i--) {
        struct row *row = &copy->rows.items[i];
        for (; run >= 0 && copy->labels.items[runs->all.items[run].first].row >= i; run--) {
            has_restarted &= runs->all.items[run].turns < min_int(FEWEST_TURNS, runs->most_turns);
            scene = 0;
        }
        if (has_restarted && (row->role == ROW_ACT || row->role == ROW_SCENE)) {
            row->role = ROW_TEXT;
            row->act = row->scene = 0;
        }
        scene = row->scene ? row->scene : scene;
        has_restarted |= row->role == ROW_ACT && row->act == 1 && scene <= 1;
    }
}

enum setting { AT_LARGE, IN_PLAY, IN_MATTER };

static enum setting setting_after(const struct row *row, enum setting setting)
{
    if (row_is_division(row))
        return IN_PLAY;
    if (row->role == ROW_MATTER)
        return IN_MATTER;
    return row->role == ROW_CAST_HEADING || (row->role == ROW_TITLE && setting == IN_MATTER)
               ? AT_LARGE
               : setting;
}

/* Someone who speaks again may open the play alone. */
static bool is_soliloquy(const struct copy *copy, const struct label *label)
{
    const int last = min_int(label->row + ROWS_OF_AN_OPENING, copy->rows.count - 1);

    return copy->names.items[label->name].count > 1 &&
           wording_is_speech(copy, label->end, copy->rows.items[last].end);
}

static bool is_dialogue(const struct copy *copy, const struct runs *runs, const struct run *run,
                        enum setting setting)
{
    const int needed = setting == IN_MATTER ? FEWEST_TURNS_IN_MATTER : FEWEST_TURNS;

    return setting == IN_PLAY || run->turns >= min_int(needed, runs->most_turns) ||
           copy->rows.items[copy->labels.items[run->first].row].paragraph->kind ||
           (setting == AT_LARGE &&
            (run->turns || is_soliloquy(copy, &copy->labels.items[run->first])));
}

/* After the last curtain, a stray name is a printer's or an author's. */
static bool is_afterthought(const struct copy *copy, const struct run *run, int from)
{
    bool has_ended = false;

    for (int i = from; i < copy->labels.items[run->first].row; i++) {
        const struct row *row = &copy->rows.items[i];
        has_ended = row->role == ROW_END || (has_ended && !row_is_division(row));
    }
    return has_ended && run->turns < FEWEST_TURNS &&
           !copy->rows.items[copy->labels.items[run->first].row].paragraph->kind;
}

static void drop_strays(struct copy *copy, const struct runs *runs)
{
    struct label *labels = copy->labels.items;
    enum setting setting = AT_LARGE;
    int kept = 0;
    int row = 0;

    for (int i = 0; i < runs->all.count; i++) {
        const struct run *run = &runs->all.items[i];
        const bool is_late = kept && is_afterthought(copy, run, row);
        for (; row < labels[run->first].row; row++)
            setting = setting_after(&copy->rows.items[row], setting);
        if (is_late)
            setting = AT_LARGE;
        if (is_late || !is_dialogue(copy, runs, run, setting))
            continue;
        setting = IN_PLAY;
        for (int label = run->first; label < run->last; label++)
            labels[kept++] = labels[label];
    }
    label_replace_all(copy, labels, kept);
}

static void drop_listed(struct copy *copy)
{
    int kept = 0;

    for (int i = 0; i < copy->labels.count; i++)
        if (copy->rows.items[copy->labels.items[i].row].role != ROW_CAST)
            copy->labels.items[kept++] = copy->labels.items[i];
    label_replace_all(copy, copy->labels.items, kept);
}

void dialogue_find(struct copy *copy)
{
    cast_list_find_headed(copy);
    drop_listed(copy);

    const struct runs runs = find_runs(copy);
    drop_contents(copy, &runs);
    drop_strays(copy, &runs);
    label_count_words(copy);
}

/*
 * Early print may have no labels at all. A rubric, "Ada greets the sailor.", then says who speaks,
 * and the speech starts with a large initial, which a transcript shows as "WElcome".
 */
#include <unictype.h>

#include "import/script/label.h"
#include "import/script/steps.h"

enum { FEWEST_RUBRICS = 6, LONGEST_RUBRIC = 20, LONGEST_BARE_RUBRIC = 5 };

static bool has_large_initial(const struct copy *copy, const struct row *row)
{
    const char *cursor = copy->text + row->start;
    const uint32_t first = text_next(&cursor);
    const uint32_t second = text_next(&cursor);

    if (!uc_is_upper(first) || !uc_is_upper(second))
        return false;
    return uc_is_lower(text_next(&cursor)) ||
           (*(cursor - 1) == ' ' && !copy_is_capitals(copy, row->first, row->last));
}

static bool may_be_rubric(const struct copy *copy, const struct row *row)
{
    return row->role == ROW_TEXT && row[1].role == ROW_TEXT && !row->paragraph->kind &&
           row->first < row->last && row->last - row->first <= LONGEST_RUBRIC &&
           copy->tokens.items[row->first].shape != SHAPE_SMALL && copy->text[row->end - 1] == '.';
}

static bool is_sure_rubric(const struct copy *copy, const struct row *row)
{
    return may_be_rubric(copy, row) && has_large_initial(copy, row + 1);
}

static bool has_dialogue(const struct copy *copy)
{
    for (int i = 0; i < copy->names.count; i++)
        if (copy->names.items[i].count > 2)
            return true;
    return false;
}

void rubrics_find(struct copy *copy)
{
    const struct row *rows = copy->rows.items;
    ARRAY(struct label) labels = {0};
    int count = 0;

    for (int i = 0; i + 1 < copy->rows.count; i++)
        count += is_sure_rubric(copy, &rows[i]);
    if (count < FEWEST_RUBRICS || has_dialogue(copy))
        return;
    for (int i = 0; i + 1 < copy->rows.count; i++) {
        const struct row *row = &rows[i];
        const bool is_bare = may_be_rubric(copy, row) && copy_word(copy, row->first)->starts_name &&
                             row->last - row->first <= LONGEST_BARE_RUBRIC && labels.count;
        if (!is_bare && !is_sure_rubric(copy, row))
            continue;
        copy_word(copy, row->first)->starts_name = copy_word(copy, row->first)->is_name = true;
        ARRAY_ADD(copy->arena, &labels,
                  (struct label){
                      i, row->start, row->first, row->first + 1,
                      .aside_start = min_int(copy->tokens.items[row->first + 1].start, row->end),
                      .aside_end = row->end, .end = row->end,
                      .name = label_add_name(copy, row->first, row->first + 1),
                      .doubt = "is taken for the speaker, being the first word of a rubric"});
    }
    label_replace_all(copy, labels.items, labels.count);
}

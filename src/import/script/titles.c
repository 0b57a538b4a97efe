/* Finds the acts and scenes that are headed by a title alone, with no "Act" or "Scene". */
#include <string.h>

#include "import/script/steps.h"
#include "import/script/terms.h"

enum { LONGEST_TITLE = 10, FEWEST_TITLES = 2, SPEECHES_IN_A_SCENE = 4 };

/* "Ada, Ben." names a scene's company, and "Enter Ada" directs. */
static bool reads_as_title(const struct copy *copy, int index)
{
    const struct row *row = &copy->rows.items[index];
    const bool is_alone = index + 1 == copy->rows.count || row[1].opens;

    for (int token = row->first; token < row->last; token++)
        if (copy_word(copy, token)->meanings & (MEANS(ENTER) | MEANS(EXIT)))
            return false;
    return is_alone && row->first < row->last && row->last - row->first <= LONGEST_TITLE &&
           !copy_word(copy, row->first)->is_name && !strchr("([", copy->text[row->start]) &&
           copy->tokens.items[row->first].shape != SHAPE_SMALL &&
           !copy_is_italic(copy, row->first, row->last) &&
           !(terms_of_all(copy, row->first, row->last) & (TERM(DIRECTION) | TERM(SONG)));
}

static bool is_set_apart(const struct row *row)
{
    return row->gap > 1 && row->role <= ROW_DIRECTION && row->label == NONE &&
           !row->paragraph->kind;
}

/* Plain text has only space to show a title by, so most of what is set so far apart must be one. */
static void find_by_space(struct copy *copy, const struct extent *extent)
{
    struct row *rows = copy->rows.items;
    int titles = 0;
    int apart = 0;
    int speeches = 0;

    for (int i = extent->body; i < extent->back; i++) {
        if (rows[i].role == ROW_SCENE && rows[i].scene)
            return;
        speeches += rows[i].label != NONE;
        apart += rows[i].gap > 1 && rows[i].role <= ROW_DIRECTION;
        titles += is_set_apart(&rows[i]) && !row_is_division(&rows[i] - (i > 0)) &&
                  reads_as_title(copy, i);
    }
    if (titles < FEWEST_TITLES || 2 * titles <= apart || speeches < SPEECHES_IN_A_SCENE * titles)
        return;
    for (int i = extent->body; i < extent->back; i++)
        if (is_set_apart(&rows[i]) && reads_as_title(copy, i))
            rows[i].role = ROW_TITLE;
}

struct ranks {
    bool has_acts;
    int scenes; /* the level of those that are called so, or 0 */
    int top;    /* of the titles and scenes */
    int tops;
    int divided; /* how many of those have lower ones */
};

static struct ranks ranks_of(const struct copy *copy, const struct extent *extent)
{
    const struct row *rows = copy->rows.items;
    struct ranks ranks = {0};
    bool is_whole = false;

    for (int i = extent->body; i < extent->back; i++) {
        const int level = rows[i].paragraph->level;
        ranks.has_acts |= rows[i].role == ROW_ACT;
        if (rows[i].role == ROW_SCENE && rows[i].scene)
            ranks.scenes = level;
        if (level && (rows[i].role == ROW_TITLE || rows[i].role == ROW_SCENE))
            ranks.top = ranks.top ? min_int(ranks.top, level) : level;
    }
    for (int i = extent->body; i < extent->back; i++) {
        if (rows[i].role != ROW_TITLE && rows[i].role != ROW_SCENE)
            continue;
        const bool is_top = rows[i].paragraph->level == ranks.top;
        ranks.tops += is_top;
        ranks.divided += is_whole && !is_top;
        is_whole = is_top;
    }
    return ranks;
}

/* Two ranks are acts and scenes. Below a scene, a title is that of a song or the like. */
static void give_ranks(struct copy *copy, const struct extent *extent)
{
    const struct ranks ranks = ranks_of(copy, extent);
    const bool top_is_act =
        !ranks.has_acts && ranks.scenes != ranks.top && 2 * ranks.divided > ranks.tops;
    const int lowest = ranks.scenes ? ranks.scenes : top_is_act ? ranks.top + 1 : ranks.top;

    for (int i = extent->body; i < extent->back; i++) {
        struct row *row = &copy->rows.items[i];
        if (row->role != ROW_TITLE)
            continue;
        if (top_is_act && row->paragraph->level == ranks.top)
            row->role = ROW_ACT;
        else
            row->role = row->paragraph->level > lowest && !top_is_act ? ROW_DIRECTION : ROW_SCENE;
    }
}

void titles_find(struct copy *copy)
{
    for (int i = 0; i < copy->extents.count; i++) {
        find_by_space(copy, &copy->extents.items[i]);
        give_ranks(copy, &copy->extents.items[i]);
    }
}

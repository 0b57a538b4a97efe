#include "view/picker.h"

#include <string.h>

#include "view/bars.h"
#include "view/sheet.h"

enum { FILES_FROM_WIDTH = 110 };

static size_t shared_folder_length(const struct catalogue *catalogue)
{
    const char *first = catalogue->entries.items[0].path;
    size_t length = strlen(first);

    for (int i = 0; i < catalogue->entries.count; i++)
        while (length && (first[length - 1] != '/' ||
                          strncmp(first, catalogue->entries.items[i].path, length) != 0))
            length--;
    return length;
}

void picker_init(struct picker *picker, const struct catalogue *catalogue)
{
    struct arena *arena = &picker->arena;
    const size_t shared = shared_folder_length(catalogue);

    *picker = (struct picker){.catalogue = catalogue, .folder_length = shared};
    picker->keys = ARENA_NEW(arena, const char *, catalogue->entries.count);
    picker->matches = ARENA_NEW(arena, int, catalogue->entries.count);
    for (int i = 0; i < catalogue->entries.count; i++) {
        const struct catalogue_entry *entry = &catalogue->entries.items[i];
        picker->keys[i] = text_key(arena, arena_printf(arena, "%s %s %s", entry->title,
                                                       entry->author, entry->path + shared));
    }
    picker_search(picker);
}

void picker_free(struct picker *picker)
{
    arena_free(&picker->arena);
    buffer_free(&picker->query);
    buffer_free(&picker->trouble);
}

void picker_search(struct picker *picker)
{
    struct arena scratch = {0};
    const char *query = text_key(&scratch, buffer_string(&picker->query));
    ARRAY(const char *) words = {0};
    struct slice word;

    while (text_next_token(&query, " ", &word))
        ARRAY_ADD(&scratch, &words, arena_substring(&scratch, word.start, word.length));
    picker->match_count = picker->row = 0;
    for (int i = 0; i < picker->catalogue->entries.count; i++) {
        int found = 0;
        while (found < words.count && strstr(picker->keys[i], words.items[found]))
            found++;
        if (found == words.count)
            picker->matches[picker->match_count++] = i;
    }
    arena_free(&scratch);
}

static void draw_entry(const struct picker *picker, struct pane row, int match)
{
    const int index = picker->matches[match];
    const struct catalogue_entry *entry = &picker->catalogue->entries.items[index];
    const bool is_chosen = match == picker->row;
    const struct pen pen =
        pen_aimed(PEN(COLOUR_PLAIN, is_chosen ? STYLE_REVERSE : 0), TARGET_ROW, match);
    const struct pen faint = is_chosen ? pen : pen_aimed(PEN_FAINT, TARGET_ROW, match);

    pane_fill(row, ' ', pen);
    pane_cut_left(&row,
                  pane_text(row, 0, 0, arena_printf(SCRATCH(row), "%5d  ", index + 1), faint));
    if (row.width >= FILES_FROM_WIDTH)
        pane_text(pane_cut_right(&row, row.width / 4), 2, 0, entry->path + picker->folder_length,
                  faint);
    pane_text(pane_cut_right(&row, row.width * 2 / 5), 2, 0, entry->author, pen);
    pane_text(row, 0, 0, entry->title, pen_styled(pen, STYLE_BOLD));
}

void picker_draw(const struct picker *picker, struct grid *grid, int width, int height)
{
    static const char *const hints[] = {"Type to search", "↑↓ choose", "Enter open", "Esc quit"};

    grid_reset(grid, width, height);
    struct pane pane = pane_of(grid);
    const struct pane keys = pane_cut_bottom(&pane, 1);
    struct sheet trouble = sheet_for(pane);

    for (int i = 0, x = 1; i < LENGTH(hints); i++)
        x = 2 + hint_draw(keys, x, hints[i], PEN_PLAIN);
    if (picker->trouble.length)
        sheet_add(&trouble, 1, picker->trouble.data, PEN(COLOUR_ERROR, STYLE_BOLD));
    sheet_draw(&trouble, pane_cut_bottom(&pane, trouble.rows.count), 0);
    prompt_draw(pane_cut_top(&pane, 1), "Find a play: ", buffer_string(&picker->query));

    struct pane rule = pane_cut_heading(&pane, "Plays", PEN_BOLD);
    const int top = clamp_int(picker->row - pane.height / 2, 0, picker->match_count - pane.height);
    pane_text_right(&rule,
                    arena_printf(&grid->scratch, " %d of %d ", picker->match_count,
                                 picker->catalogue->entries.count),
                    PEN_FAINT);
    for (int y = 0; y < pane.height && top + y < picker->match_count; y++)
        draw_entry(picker, pane_row(pane, y), top + y);
    if (!picker->match_count)
        pane_text_centred(pane, pane.height / 2, "No title, author or file name has these words.",
                          PEN_FAINT);
}

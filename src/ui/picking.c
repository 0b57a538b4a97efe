#include "ui/picking.h"

#include "ui/paste.h"
#include "ui/prompt.h"
#include "ui/signals.h"
#include "ui/terminal.h"

enum verdict { UNDECIDED, CHOSEN, DECLINED };

static enum verdict pick_by_key(struct picker *picker, const char *key, int page)
{
    const int all = picker->match_count;
    const struct {
        const char *key;
        int rows;
    } moves[] = {{"↓", 1},        {"↑", -1},    {"PgDn", page},
                 {"PgUp", -page}, {"End", all}, {"Home", -all}};

    for (int i = 0; i < LENGTH(moves); i++)
        if (text_equal(key, moves[i].key))
            picker->row += moves[i].rows;
    if (text_equal(key, "Enter") && all)
        return CHOSEN;
    if (text_equal(key, "Esc") && !picker->query.length)
        return DECLINED;
    if (prompt_edit_line(&picker->query, text_equal(key, "Esc") ? "Ctrl-U" : key))
        picker_search(picker);
    return UNDECIDED;
}

static enum verdict pick(struct picker *picker, const struct event *event, const struct grid *grid)
{
    const struct pen under = grid_pen(grid, event->x, event->y);
    enum verdict verdict = UNDECIDED;

    buffer_clear(&picker->trouble);
    if (event->kind == EVENT_KEY) {
        verdict = pick_by_key(picker, event->key, grid->height / 2);
    } else if (event->kind == EVENT_PASTE) {
        paste_into_line(&picker->query, event->text);
        picker_search(picker);
    } else if (event->kind == EVENT_CLICK && under.target == TARGET_ROW &&
               under.index < picker->match_count) {
        picker->row = under.index;
        verdict = CHOSEN;
    }
    picker->row = clamp_int(picker->row + event->step, 0, picker->match_count - 1);
    return verdict;
}

const struct catalogue_entry *pick_play(struct picker *picker, struct keyboard *keyboard,
                                        struct charset charset)
{
    enum verdict verdict = UNDECIDED;
    struct grid grid = {0};
    struct event event;

    while (verdict == UNDECIDED && !signals_caught()) {
        int width = 0;
        int height = 0;
        terminal_size(&width, &height);
        picker_draw(picker, &grid, width, height);
        terminal_paint(&grid, charset);

        if (!keyboard_is_ahead(keyboard))
            signals_wait(NONE, NONE);
        while (verdict == UNDECIDED && keyboard_next_event(keyboard, &event)) {
            if (event.kind == EVENT_KEY && event.text && paste_is_likely(event.text, true, NULL))
                keyboard_take_as_paste(keyboard, &event);
            verdict = pick(picker, &event, &grid);
        }
    }
    grid_free(&grid);
    return verdict == CHOSEN ? &picker->catalogue->entries.items[picker->matches[picker->row]]
                             : NULL;
}

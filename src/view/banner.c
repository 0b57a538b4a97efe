#include "view/banner.h"

#include "staging/cue.h"
#include "staging/reasons.h"
#include "view/prompts.h"
#include "view/sheet.h"

enum { MOST_ROWS = 4 };

static void write_name(const struct view *view, struct sheet *sheet, int who)
{
    sheet_write(sheet, view->play->cast.items[who].name,
                pen_styled(view_pen(view, who), STYLE_BOLD));
}

static void set_goal(const struct view *view, struct sheet *sheet, const struct goal *goal)
{
    const char *next = goal->scene + 1 < view->play->scenes.count ? ". Press ] to go on." : ".";

    sheet_open(sheet, 1, 0);
    sheet_write(sheet, goal->hint ? "Goal: " : "✓ Solved: ",
                PEN(goal->hint ? COLOUR_WARNING : COLOUR_GOOD, STYLE_BOLD));
    sheet_write(sheet, goal->picture, PEN_BOLD);
    sheet_write(sheet, goal->hint ? ". So far: " : next, PEN_PLAIN);
    sheet_write(sheet, goal->hint ? goal->hint : "", PEN_PLAIN);
    sheet_close(sheet);
}

static void set_recording(const struct view *view, struct sheet *sheet)
{
    static const char *const verbs[] = {
        [MOVE_ENTRANCE] = "enter", [MOVE_EXIT] = "exit", [MOVE_ON_STAGE] = "cross to"};
    const struct marker *marker = &view->recording.marker;
    struct buffer where = {0};
    const enum move_type type = marker_move(marker, &where);

    sheet_open(sheet, 1, 0);
    sheet_write(sheet,
                arena_printf(sheet->arena, " REC %s ",
                             play_performance_label(view->play, view->options.performance)),
                PEN(COLOUR_ERROR, STYLE_BOLD | STYLE_REVERSE));
    sheet_write(sheet, " ", PEN_PLAIN);
    write_name(view, sheet, view->recording.who);
    if (marker->has_moved)
        sheet_write(sheet, arena_printf(sheet->arena, ": %s %s? Enter", verbs[type], where.data),
                    PEN_PLAIN);
    else
        sheet_write(sheet,
                    marker->starts_off ? ": off stage; walk on from a wing"
                                       : ": walk, or click a place",
                    PEN_PLAIN);
    sheet_close(sheet);
    buffer_free(&where);
}

static void set_question(const struct view *view, struct sheet *sheet,
                         const struct stage_doubt *doubt)
{
    const int count = doubt_speech_count(view->play, doubt);
    struct buffer grounds = {0};

    grounds_describe(&grounds, view->play, &doubt->grounds);
    buffer_add_char(&grounds, '.');
    write_name(view, sheet, doubt->who);
    sheet_write(sheet, ": on or off?", PEN_BOLD);
    sheet_write(sheet,
                arena_printf(sheet->arena, " Shown %s; in doubt for %d speech%s: ",
                             stage_figure(&view->shown.after, doubt->who) ? "on" : "off", count,
                             count == 1 ? "" : "es"),
                PEN_PLAIN);
    sheet_write(sheet, grounds.data, PEN_PLAIN);
    buffer_free(&grounds);
}

static void set_settling(const struct view *view, struct sheet *sheet)
{
    const int who = view->settling.who;
    const struct stage_doubt *doubt = staging_doubt(view->shown.staging, view->beat, who);
    const int count = agenda_count(view->shown.staging);

    sheet_open(sheet, 1, 0);
    sheet_write(sheet, arena_printf(sheet->arena, " %d doubt%s ", count, count == 1 ? "" : "s"),
                PEN(count ? COLOUR_WARNING : COLOUR_GOOD, STYLE_BOLD | STYLE_REVERSE));
    sheet_write(sheet, " ", PEN_PLAIN);
    if (doubt) {
        set_question(view, sheet, doubt);
    } else {
        write_name(view, sheet, who);
        sheet_write(sheet, stage_figure(&view->shown.after, who) ? " is on stage." : " is off.",
                    PEN_PLAIN);
    }
    sheet_close(sheet);
}

static void set_next_entrance(const struct view *view, struct sheet *sheet)
{
    const struct play *play = view->play;
    const int who = view->filter.followed;
    const struct movement *next = cue_next_entrance(view->shown.staging, who, view->beat);
    struct buffer text = {0};

    if (next) {
        buffer_printf(&text, "Next entrance %s in %s, ", basis_mark(next->basis),
                      play->scenes.items[play->beats.items[next->beat].scene].ref);
        buffer_printf(&text, "%s %s. Cue: ", next->route.count ? "by" : "side",
                      place_label(next->route.count ? next->route.places[0] : (struct place){0}));
        cue_describe(&text, view->shown.staging, next->beat);
    }
    sheet_open(sheet, 1, 0);
    sheet_write(sheet, "Following ", PEN_PLAIN);
    write_name(view, sheet, who);
    sheet_write(sheet, ". ", PEN_PLAIN);
    sheet_write(sheet, next ? text.data : "No further entrance.", PEN_PLAIN);
    sheet_close(sheet);
    buffer_free(&text);
}

static void set_banner(const struct view *view, struct sheet *sheet)
{
    const struct goal *goal = view_goal(view);

    if (view->trouble.length)
        sheet_add(sheet, 1, view->trouble.data, PEN(COLOUR_ERROR, STYLE_BOLD));
    if (view->marking.is_on)
        prompts_set_banner(view, sheet);
    else if (view->recording.is_on)
        set_recording(view, sheet);
    else if (view->settling.is_on && !view->rival.is_on)
        set_settling(view, sheet);
    else if (goal && !view->trouble.length)
        set_goal(view, sheet, goal);
    else if (view->filter.followed != NONE)
        set_next_entrance(view, sheet);
}

int banner_height(const struct view *view, int width)
{
    struct arena arena = {0};
    struct sheet sheet = {.arena = &arena, .width = width};

    set_banner(view, &sheet);
    arena_free(&arena);
    return min_int(sheet.rows.count, MOST_ROWS);
}

void banner_draw(const struct view *view, struct pane pane)
{
    struct sheet sheet = sheet_for(pane);

    set_banner(view, &sheet);
    sheet_draw(&sheet, pane, 0);
}

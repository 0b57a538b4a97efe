#include "view/travel.h"

#include <limits.h>
#include <string.h>

#include "play/word.h"
#include "view/layout.h"
#include "view/script_pane.h"

void travel_arrive(struct view *view, struct destination destination)
{
    if (destination.kind == DESTINATION_SCENES)
        view_go(view, view_opening(view, view->play->beats.items[destination.at.beat].scene));
    else
        view_go_to(view, destination.at);
}

void travel_to_goal(struct view *view)
{
    const struct goal *goal = view_goal(view);

    if (goal && view->is_tutorial) {
        view_choose_performance(view, goal->performance);
        view_go(view, goal->beat);
    }
}

static bool has_movements(const struct view *view)
{
    return view->shown.movement_count || (view->rival.is_on && view->rival.tableau.movement_count);
}

/* Figures walk when the play goes forward; going back restores the picture at once. */
static bool go(struct view *view, int beat, int step)
{
    if (beat == NONE)
        return false;
    view_go(view, beat);
    if (step > 0 && has_movements(view))
        view->walk = 0;
    return true;
}

static int next_shown(const struct view *view, int beat, int step)
{
    for (beat += step; beat >= 0 && beat < view->play->beats.count; beat += step)
        if (view_shows_beat(view, beat))
            return beat;
    return NONE;
}

bool travel_by_stop(struct view *view, int step)
{
    if (view->is_tutorial && !filter_is_on(&view->filter))
        return travel_by_text(view, step);
    return go(view, census_next(&view->census, view->beat, step), step);
}

bool travel_by_text(struct view *view, int step)
{
    struct grid grid = {0};
    const int offset = script_hidden_offset(view, layout_to_measure(view, &grid).script, step);

    grid_free(&grid);
    if (offset == NONE)
        return go(view, next_shown(view, view->beat, step), step);
    view->offset = offset;
    return true;
}

bool travel_by_line(struct view *view, int step)
{
    int line = moment_line(view->play, view_moment(view)) + step;

    if (line < 0 || line >= view_beat(view)->line_count) {
        if (!go(view, next_shown(view, view->beat, step), step))
            return false;
        line = step > 0 ? 0 : view_beat(view)->line_count - 1;
    }
    view->offset = moment_at_line(view->play, view->beat, line).offset;
    return true;
}

bool travel_by_word(struct view *view, int step)
{
    const struct play *play = view->play;
    struct moment word = view_moment(view);

    word.offset = word_next(play, word, step);
    if (word.offset != NONE) {
        view->offset = word.offset;
    } else if (go(view, next_shown(view, view->beat, step), step)) {
        const int end = step > 0 ? 0 : (int)strlen(view_beat(view)->text);
        view->offset = word_at(play, (struct moment){view->beat, end}).offset;
    } else {
        return false;
    }
    view->is_at_word = true;
    return true;
}

/* The furthest beat within a pane's height of the current one; the next at the least. */
static int beat_a_page_away(const struct view *view, struct pane pane, int step)
{
    int beat = view->beat;
    int rows = 0;

    for (int next; (next = next_shown(view, beat, step)) != NONE; beat = next) {
        rows += script_rows(view, pane, step > 0 ? beat : next);
        if (rows >= pane.height && beat != view->beat)
            break;
    }
    return beat;
}

bool travel_by_page(struct view *view, int step)
{
    struct grid grid = {0};
    const struct pane pane = layout_to_measure(view, &grid).script;
    const bool scrolls = script_hidden_offset(view, pane, step) != NONE;
    const int beat = beat_a_page_away(view, pane, step);

    grid_free(&grid);
    if (scrolls)
        return travel_by_text(view, step);
    if (beat == view->beat)
        return false;
    view_go(view, beat);
    return true;
}

bool travel_by_scene(struct view *view, int step)
{
    int scene = view_beat(view)->scene;

    if (step > 0 || view->beat <= view_opening(view, scene))
        scene += step;
    return scene >= 0 && scene < view->play->scenes.count &&
           go(view, view_opening(view, scene), step);
}

static bool changes_company(const struct view *view, int beat)
{
    FOR_MOVEMENTS (each, view->shown.staging, beat, beat)
        if (each->was_on == (each->type == MOVE_EXIT) && !movement_is_swept_off(each) &&
            (view->filter.followed == NONE || each->who == view->filter.followed))
            return true;
    return false;
}

bool travel_by_entrance(struct view *view, int step)
{
    int beat = next_shown(view, view->beat, step);

    while (beat != NONE && !changes_company(view, beat))
        beat = next_shown(view, beat, step);
    return go(view, beat, step);
}

bool travel_by_difference(struct view *view, int step)
{
    const struct differences *differences = &view->rival.differences;
    const int index = step > 0 ? differences_from(differences, view->beat + 1)
                               : differences_from(differences, view->beat) - 1;

    return index >= 0 && index < differences->all.count &&
           go(view, differences->all.items[index].beat, step);
}

static bool has_in_label(const struct play *play, int beat, const char *wanted)
{
    const int index = play->beats.items[beat].speech;

    return index != NONE && play->speeches.items[index].first_beat == beat &&
           text_find(play->speeches.items[index].label, wanted, NULL);
}

/* A phrase may run on past a move or a note, so the text takes in the rest of the line. */
static void add_whole_lines(struct buffer *text, const struct play *play, int beat, size_t more)
{
    buffer_add_string(text, play->beats.items[beat].text);
    const size_t enough = text->length + more;
    for (int next = beat + 1; next < play->beats.count && text->length < enough; next++) {
        if (beat_is_loose(play, next))
            continue;
        if (beat_resumed_by(play, next) == NONE)
            break;
        buffer_printf(text, " %s", play->beats.items[next].text);
    }
}

/* The offset of the beat's first match beyond `from`, on or back; or NONE. */
static int match_in(const struct view *view, int beat, int from, int step)
{
    const char *wanted = buffer_string(&view->search);
    const int length = (int)strlen(view->play->beats.items[beat].text);
    struct buffer text = {0};
    struct slice match;
    int found = has_in_label(view->play, beat, wanted) && from * step < 0 ? 0 : NONE;

    add_whole_lines(&text, view->play, beat, view->search.length);
    for (const char *rest = buffer_string(&text); text_find(rest, wanted, &match);
         rest = match.start + match.length) {
        const int offset = (int)(match.start - text.data);
        if (offset >= length || (step < 0 && offset >= from))
            break;
        if (step < 0 || offset > from)
            found = offset;
        if (step > 0 && offset > from)
            break;
    }
    buffer_free(&text);
    return found;
}

bool travel_by_match(struct view *view, int step)
{
    const int count = view->play->beats.count;

    for (int i = 0; i <= count; i++) {
        const int beat = (view->beat + step * i + count) % count;
        const int edge = step > 0 ? NONE : INT_MAX;
        const int offset = view_shows_beat(view, beat)
                               ? match_in(view, beat, i ? edge : view->offset, step)
                               : NONE;
        if (offset != NONE) {
            view_go_to(view, (struct moment){beat, offset});
            return true;
        }
    }
    return false;
}

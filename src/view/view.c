#include "view/view.h"
#include "staging/abridge.h"

#include <stdlib.h>

#include "play/word.h"
#include "view/colours.h"
#include "view/trail.h"

static void tableau_init(struct tableau *tableau, const struct play *play)
{
    *tableau = (struct tableau){.before = stage_new(play), .after = stage_new(play)};
}

static void tableau_free(struct tableau *tableau)
{
    stage_free(&tableau->before);
    stage_free(&tableau->after);
}

static void tableau_set(struct tableau *tableau, int first_beat, int last_beat)
{
    const struct staging *staging = tableau->staging;
    const struct staged_beat *last = &staging->beats[last_beat];

    tableau->first = first_beat;
    tableau->last = last_beat;
    tableau->movements = movements_from(staging, first_beat);
    tableau->movement_count =
        last->first_movement + last->movement_count - staging->beats[first_beat].first_movement;
    staging_replay(staging, first_beat - 1, &tableau->before);
    staging_replay(staging, last_beat, &tableau->after);
}

static void unbind(struct view *view)
{
    tableau_free(&view->shown);
    tableau_free(&view->rival.tableau);
    findings_free(&view->findings);
    goals_free(&view->goals);
    free(view->colours);
}

static void bind(struct view *view, const struct book *book)
{
    view->book = book;
    view->play = book->play;
    view->colours = colours_deal(book_staging(book, (struct staging_options){AS_WRITTEN, false}));
    view->findings = (struct findings){0};
    view->goals = goals_of(book);
    tableau_init(&view->shown, book->play);
    tableau_init(&view->rival.tableau, book->play);
}

/* A lesson opens at its first paragraph instead. */
int view_opening(const struct view *view, int scene)
{
    const struct play *play = view->play;
    const int first = play->scenes.items[scene].first_beat;
    const int end = first + play->scenes.items[scene].beat_count;
    struct stage stage = stage_new(play);
    int found = NONE;

    staging_replay(view->shown.staging, first - 1, &stage);
    for (int beat = first; beat < end && found == NONE; beat++) {
        const enum beat_kind kind = play->beats.items[beat].kind;
        staging_step(view->shown.staging, beat, &stage);
        if (view->is_tutorial ? kind != BEAT_HEADING : stage.count > 0)
            found = beat;
        else if (kind == BEAT_SPEECH)
            found = first;
    }
    stage_free(&stage);
    return found == NONE ? first : found;
}

/* A student who has solved some exercises goes on at the first that is left. */
static int first_scene(const struct view *view)
{
    const struct goals *goals = &view->goals;
    bool has_begun = false;

    for (int i = 0; view->is_tutorial && i < goals->all.count; i++) {
        const int scene = goals->all.items[i].scene;
        if (goals_in_scene(goals, scene)->hint)
            return has_begun ? scene : 0;
        has_begun = true;
    }
    return 0;
}

void view_init(struct view *view, const struct book *book, struct staging_options options)
{
    bind(view, book);
    view->options = options;
    view->speed = NORMAL_SPEED;
    view->filter.followed = NONE;
    view->rival.performance = AS_WRITTEN;
    view->recording.who = view->settling.who = NONE;
    view_restage(view);
    view_go(view, view_opening(view, first_scene(view)));
}

void view_free(struct view *view)
{
    unbind(view);
    arena_free(&view->census.arena);
    differences_free(&view->rival.differences);
    buffer_free(&view->filter.types);
    buffer_free(&view->search);
    buffer_free(&view->message.text);
    buffer_free(&view->trouble);
    buffer_free(&view->typed);
}

/* A new edition may lack a performance, or the character in hand. */
static void drop_what_is_gone(struct view *view)
{
    const int count = view->play->performances.count;

    if (view->options.performance >= count)
        view->options.performance = AS_WRITTEN;
    if (view->rival.performance >= count)
        view->rival.performance = AS_WRITTEN;
    if (view->rival.performance == view->options.performance)
        view->rival.is_on = false;
    if (view->options.performance == AS_WRITTEN || view->recording.who == NONE)
        view->recording.is_on = false;
    if (view->settling.who == NONE)
        view->settling.is_on = false;
}

void view_rebind(struct view *view, const struct book *book, struct moment at)
{
    unbind(view);
    bind(view, book);
    drop_what_is_gone(view);
    if (view->page == PAGE_FINDINGS) {
        view->findings = findings_of(book, view->rules);
        view->row = clamp_int(view->row, 0, view->findings.all.count - 1);
    }
    view->marking.is_on = false;
    view->beat = view->chart.beat = at.beat;
    view->offset = at.offset;
    view_restage(view);
}

void view_restage(struct view *view)
{
    const struct staging *staging = book_staging(view->book, view->options);
    const struct staging_options other = {view->rival.performance, view->options.markup_only};
    const struct staging *rival = view->rival.is_on ? book_staging(view->book, other) : NULL;
    const int offset = view->offset;

    view->shown.staging = staging;
    view->rival.tableau.staging = rival;
    arena_free(&view->census.arena);
    view->census = census_take(staging, rival, &view->filter);
    differences_free(&view->rival.differences);
    view->rival.differences = rival ? differences_between(staging, rival) : (struct differences){0};
    view_go(view, view->beat);
    view->offset = offset;
}

void view_go(struct view *view, int beat)
{
    view->beat = clamp_int(beat, 0, view->play->beats.count - 1);
    view->offset = 0;
    view->is_at_word = false;
    view->recording.first_pick = NONE;
    view->remark.index = NONE;
    view->markup_scroll = 0;
    view->walk = WALK_DONE;

    int first = view->beat;
    int last = first;
    if (view->rival.is_on) {
        while (moves_run_on(view->play, first - 1))
            first--;
        while (moves_run_on(view->play, last))
            last++;
        tableau_set(&view->rival.tableau, first, last);
    }
    tableau_set(&view->shown, first, last);
    if (view->recording.is_on)
        view_place_marker(view);
}

void view_go_to(struct view *view, struct moment word)
{
    view_go(view, word.beat);
    view->offset = word.offset;
}

void view_place_marker(struct view *view)
{
    const int who = view->recording.who;
    const struct figure *before = stage_figure(&view->shown.before, who);
    const struct figure *after = stage_figure(&view->shown.after, who);
    const bool stands = after && (before || place_is_given(after->place));

    view->recording.marker = marker_for(stands ? after : before);
}

void view_set_performance(struct view *view, int performance)
{
    if (view->rival.performance == performance)
        view->rival.performance = view->options.performance;
    view->options.performance = performance;
    if (performance == AS_WRITTEN)
        view->recording.is_on = false;
}

/* Performances' lone moves stand side by side; the same moment is the new one's last. */
void view_choose_performance(struct view *view, int performance)
{
    const struct play *play = view->play;

    view_set_performance(view, performance);
    if (!play_beat_holds(play, view_beat(view), performance)) {
        int last = view->beat;
        while (moves_run_on(play, last))
            last++;
        while (!play_beat_holds(play, &play->beats.items[last], performance) &&
               moves_run_on(play, last - 1))
            last--;
        if (play_beat_holds(play, &play->beats.items[last], performance))
            view->beat = last;
    }
    view_restage(view);
}

enum mode view_mode(const struct view *view)
{
    static const enum mode pages[] = {
        [PAGE_CHART] = MODE_CHART, [PAGE_FINDINGS] = MODE_FINDINGS, [PAGE_HELP] = MODE_HELP};

    if (view->page != PAGE_STAGE)
        return pages[view->page];
    if (view->panel.has_focus)
        return MODE_PANEL;
    if (view->marking.is_on)
        return MODE_MARK;
    if (view->recording.is_on)
        return MODE_RECORD;
    if (view->rival.is_on)
        return MODE_COMPARE;
    if (view->settling.is_on)
        return MODE_SETTLE;
    return view->is_tutorial ? MODE_LESSON : MODE_WATCH;
}

const struct beat *view_beat(const struct view *view)
{
    return &view->play->beats.items[view->beat];
}

const struct scene *view_scene(const struct view *view)
{
    return &view->play->scenes.items[view_beat(view)->scene];
}

const struct goal *view_goal(const struct view *view)
{
    return goals_in_scene(&view->goals, view_beat(view)->scene);
}

struct moment view_moment(const struct view *view)
{
    return word_at(view->play, (struct moment){view->beat, view->offset});
}

bool view_shows_word(const struct view *view)
{
    const enum beat_kind kind = view_beat(view)->kind;

    return (kind == BEAT_SPEECH || kind == BEAT_TEXT) &&
           (view->is_at_word || view->recording.is_on || (view->prompt && view->offset));
}

static bool is_example(const struct play *play, int index)
{
    const struct beat *beat = &play->beats.items[index];

    return beat->kind == BEAT_MOVE || (beat->kind == BEAT_DIRECTION && !beat_is_goal(play, beat));
}

/* The nearest example beyond a beat in the current scene, on or back; or NONE. */
static int example_beyond(const struct view *view, int beat, int step)
{
    const struct scene *scene = view_scene(view);
    const int end = scene->first_beat + scene->beat_count;

    for (beat += step; beat >= scene->first_beat && beat < end; beat += step)
        if (is_example(view->play, beat))
            return beat;
    return NONE;
}

int view_markup_beat(const struct view *view)
{
    const struct goal *goal = view_goal(view);

    if (!view->is_tutorial || is_example(view->play, view->beat) ||
        view_beat(view)->kind == BEAT_SPEECH)
        return view->beat;

    int found = goal ? NONE : example_beyond(view, view->beat, 1);
    if (found == NONE)
        found = example_beyond(view, goal ? goal->beat : view->beat, -1);
    return found == NONE ? view->beat : found;
}

bool view_folds_beat(const struct view *view, int beat)
{
    return view->shown.staging->beats[beat].is_cut && !view->unfolds_cuts && beat != view->beat &&
           beat_is_playable(view->play, beat);
}

struct stretch view_selection(const struct view *view)
{
    return stretch_between(view->play, view->marking.anchor, view_moment(view));
}

bool view_shows_beat(const struct view *view, int beat)
{
    const struct differences *differences = &view->rival.differences;
    const int next = differences_from(differences, beat);
    const bool is_folded = !view->unfolds_cuts && staging_skips(view->shown.staging, beat);

    return (!is_folded && play_beat_holds(view->play, &view->play->beats.items[beat],
                                          view->options.performance)) ||
           (next < differences->all.count && differences->all.items[next].beat == beat);
}

struct pen view_pen(const struct view *view, int who)
{
    return pen_aimed(PEN(view->colours[who], 0), TARGET_CHARACTER, who);
}

const char *view_speed_name(const struct view *view)
{
    static const char *const names[SPEED_COUNT] = {"×1/4", "×1/2", "×1", "×2", "×4", "×8", "×16"};

    return names[view->speed];
}

void view_say(struct view *view, enum colour colour, const char *format, ...)
{
    va_list values;

    buffer_clear(&view->message.text);
    view->message.colour = colour;
    va_start(values, format);
    buffer_vprintf(&view->message.text, format, values);
    va_end(values);
}

void view_complain(struct view *view, struct error *error)
{
    view_say(view, COLOUR_ERROR, "%s", buffer_string(&error->message));
    error_free(error);
}

bool view_is_warning(const struct view *view)
{
    return view->message.text.length && view->message.colour == COLOUR_WARNING;
}

#include "editing/cutting.h"

#include "editing/declare.h"
#include "editing/lines.h"
#include "editing/markup.h"
#include "editing/moves.h"
#include "play/cut.h"
#include "play/moment.h"
#include "play/tech.h"

/* The work in one scene. */
struct cutter {
    struct edit *edit;
    const struct play *play;
    int performance;
    struct cuts cuts; /* before the edit */
    int first_beat;
    int end_beat;
};

/* The nearest playable beat of the scene, from this one on or back; or NONE. */
static int playable_from(const struct cutter *cutter, int beat, int step)
{
    for (; beat >= cutter->first_beat && beat < cutter->end_beat; beat += step)
        if (beat_is_playable(cutter->play, beat))
            return beat;
    return NONE;
}

static bool is_cut(const struct cutter *cutter, int beat)
{
    return beat != NONE && cuts_find(cutter->cuts, beat);
}

static const char *mark_markup(const struct cutter *cutter, int beat, enum cut_mark mark)
{
    const struct attribute attributes[] = {
        {"type", TYPE_CUT},
        {"subtype", cut_mark_name(mark)},
        {"perf", declare_performance(cutter->edit, cutter->performance)},
        {0},
    };

    return markup_element(cutter->edit, moves_prefix_at(cutter->edit, beat), "tech", attributes,
                          NULL);
}

static bool starts_within(struct span inner, struct span outer)
{
    return inner.source == outer.source && inner.start >= outer.start && inner.start < outer.end;
}

/* The <sp> of a beat, if no playable beat on one side of it is in there too; else NULL. */
static const struct span *speech_bounded_by(const struct cutter *cutter, int beat, int step)
{
    const struct play *play = cutter->play;
    const int speech = play->beats.items[beat].speech;
    const int neighbour = playable_from(cutter, beat + step, step);

    if (speech == NONE)
        return NULL;
    const struct span *sp = &play->speeches.items[speech].element.span;
    const bool is_inside =
        neighbour != NONE && starts_within(play->beats.items[neighbour].span, *sp);
    /* Where scenes are only milestones, one may start or end inside a speech. */
    const int beyond = step < 0 ? cutter->first_beat - 1 : cutter->end_beat;
    const bool runs_over =
        beyond >= 0 && beyond < play->beats.count && play->beats.items[beyond].speech == speech;
    return is_inside || runs_over ? NULL : sp;
}

/* What is recorded at the first words goes with them. */
static void start_before(const struct cutter *cutter, struct moment at)
{
    const char *markup = mark_markup(cutter, at.beat, CUT_START);
    const struct span *sp = at.offset ? NULL : speech_bounded_by(cutter, at.beat, -1);
    int beat = at.offset ? at.beat : moment_slot(cutter->play, at).first;

    while (beat < at.beat && beat_cut_mark(cutter->play, beat))
        beat++;
    if (sp)
        markup_insert_before(cutter->edit, *sp, markup);
    else
        lines_insert_before(cutter->edit, beat, at.offset, markup);
}

/* `end` follows the last words that are cut. The end of a scene ends a cut without a mark, too. */
static void end_at(const struct cutter *cutter, struct moment end)
{
    const struct play *play = cutter->play;
    const int last = end.offset ? end.beat : playable_from(cutter, end.beat - 1, -1);
    const char *markup = mark_markup(cutter, last, CUT_END);
    const struct span *sp = end.offset ? NULL : speech_bounded_by(cutter, last, 1);
    const int next = playable_from(cutter, last + 1, 1);
    int beat = last + 1;

    if (end.offset) {
        lines_insert_before(cutter->edit, end.beat, end.offset, markup);
    } else if (sp) {
        markup_insert_after(cutter->edit, *sp, markup);
    } else if (play->beats.items[last].kind == BEAT_DIRECTION &&
               lines_have_room(cutter->edit, last, 0)) {
        for (beat = moment_slot(play, (struct moment){last, 0}).last; beat_cut_mark(play, beat);)
            beat--;
        markup_insert_after(cutter->edit, play->beats.items[beat].span, markup);
    } else if (next != NONE) {
        while (beat_cut_mark(play, beat) || play->beats.items[beat].kind == BEAT_HEADING)
            beat++;
        lines_insert_before(cutter->edit, beat, 0, markup);
    }
}

static void remove_marks(const struct cutter *cutter, int first, int end)
{
    const struct play *play = cutter->play;

    for (int i = first; i < end; i++) {
        const struct beat *beat = &play->beats.items[i];
        if (beat_cut_mark(play, i) && play_beat_holds(play, beat, cutter->performance))
            perf_remove(cutter->edit, &play->directions.items[beat->first_direction].element,
                        cutter->performance);
    }
}

/* Returns whether there was anything to do. */
static bool cut_in_scene(const struct cutter *cutter, struct stretch stretch, bool cuts)
{
    const int first = playable_from(cutter, max_int(stretch.start.beat, cutter->first_beat), 1);
    const int last =
        playable_from(cutter, min_int(stretch_last_beat(stretch), cutter->end_beat - 1), -1);
    bool changes = false;

    for (int beat = first; first != NONE && beat <= last; beat++)
        changes |= beat_is_playable(cutter->play, beat) && is_cut(cutter, beat) != cuts;
    if (!changes)
        return false;

    const struct moment start = {first, first == stretch.start.beat ? stretch.start.offset : 0};
    const struct moment end = last == stretch.end.beat ? stretch.end : (struct moment){last + 1, 0};
    const int before = start.offset ? first : playable_from(cutter, first - 1, -1);
    const int after = end.offset ? last : playable_from(cutter, last + 1, 1);

    remove_marks(cutter, before == NONE ? cutter->first_beat : before,
                 after == NONE ? cutter->end_beat : after);
    if (cuts && !is_cut(cutter, before))
        start_before(cutter, start);
    if (!cuts && is_cut(cutter, before))
        end_at(cutter, start);
    if (cuts && !is_cut(cutter, after))
        end_at(cutter, end);
    if (!cuts && is_cut(cutter, after))
        start_before(cutter, (struct moment){after, end.offset});
    return true;
}

void cutting_record(struct edit *edit, struct cutting cutting)
{
    const struct play *play = edit->play;
    struct cutter cutter = {.edit = edit,
                            .play = play,
                            .performance = cutting.performance,
                            .cuts = cuts_of(&edit->arena, play, cutting.performance)};
    bool changes = false;

    for (int i = play->beats.items[cutting.stretch.start.beat].scene;
         i <= play->beats.items[stretch_last_beat(cutting.stretch)].scene; i++) {
        cutter.first_beat = play->scenes.items[i].first_beat;
        cutter.end_beat = cutter.first_beat + play->scenes.items[i].beat_count;
        changes |= cut_in_scene(&cutter, cutting.stretch, !cutting.restores);
    }
    if (!changes)
        error_set(edit->error, NULL, 0,
                  cutting.restores ? "nothing is cut here" : "there is nothing left to cut here");
}

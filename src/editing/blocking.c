#include "editing/blocking.h"

#include <string.h>

#include "editing/lines.h"
#include "editing/markup.h"
#include "editing/steps.h"
#include "staging/cue.h"

/* What one character does at one moment of one performance. */
struct track {
    struct edit *edit;
    const struct staging *staging;
    struct slot slot;
    struct attribution by;
    bool was_on;
    enum area from;
    ARRAY(struct step) steps;
    ARRAY(const struct move *) recorded; /* the performance's own moves, which the steps replace */
};

/* An assumption is no part of the script: it comes and goes by itself. */
static bool is_scripted(const struct movement *movement, int who)
{
    return movement->who == who && movement->basis < BASIS_SPEECH;
}

static void find_start(struct track *track)
{
    const struct staging *staging = track->staging;
    const int first = track->slot.first;
    struct stage stage = stage_new(staging->play);

    staging_replay(staging, first - 1, &stage);
    FOR_MOVEMENTS (each, staging, first, min_int(first, track->slot.moment.beat))
        if (each->basis == BASIS_SCENE)
            stage_apply(&stage, each);

    const struct figure *figure = stage_figure(&stage, track->by.who);
    track->was_on = figure != NULL;
    track->from = figure ? figure->place.area : AREA_NONE;
    stage_free(&stage);
}

static struct track track_of(struct edit *edit, const struct book *book, struct slot slot,
                             int performance, int who)
{
    const struct play *play = book->play;
    const struct staging *staging =
        book_staging(book, (struct staging_options){.performance = performance})->uncut;
    struct track track = {.edit = edit,
                          .staging = staging,
                          .slot = slot,
                          .by = {.who = who, .performance = performance}};

    if (slot.moment.offset)
        track.slot.first = (track.slot.last = slot.moment.beat) + 1;
    find_start(&track);
    FOR_MOVEMENTS (each, staging, track.slot.first, track.slot.last) {
        if (!is_scripted(each, who))
            continue;
        if (movement_is_own(play, each))
            ARRAY_ADD(&edit->arena, &track.recorded, &play->moves.items[each->move]);
        if (!movement_is_cut(play, each))
            ARRAY_ADD(&edit->arena, &track.steps, step_of_movement(play, each));
    }
    return track;
}

static const char *markup_of(struct track *track, int beat, const struct step *steps, int count)
{
    const char *markup = "";

    for (int i = 0; i < count; i++)
        markup = arena_printf(&track->edit->arena, "%s%s%s", markup, i ? "\n" : "",
                              moves_markup(track->edit, beat, steps[i], track->by));
    return markup;
}

static void add_at_beat(struct edit *edit, int beat, const char *markup)
{
    const struct beat *written = &edit->play->beats.items[beat];

    if (written->kind == BEAT_DIRECTION)
        markup_insert_within(edit, written->span, "", markup);
    else
        markup_insert_after(edit, written->span, markup);
}

static void pin(struct track *track, int beat)
{
    const struct play *play = track->edit->play;
    ARRAY(struct step) steps = {0};

    FOR_MOVEMENTS (each, track->staging, beat, beat)
        if (is_scripted(each, track->by.who) && !movement_is_own(play, each))
            ARRAY_ADD(&track->edit->arena, &steps, step_of_movement(play, each));
    if (steps.count)
        add_at_beat(track->edit, beat, markup_of(track, beat, steps.items, steps.count));
}

/*
 * A recorded move also overrides the directions beside it. What they give the character is
 * therefore recorded too, where it stands.
 */
static void pin_neighbours(struct track *track)
{
    const struct play *play = track->edit->play;
    const struct slot slot = track->slot;
    int first = slot.first;

    if (slot.moment.offset || slot.closes_scene)
        return;
    if (slot.first > slot.last && beats_adjoin(play, first - 1, first) &&
        play->beats.items[first - 1].kind == BEAT_DIRECTION)
        pin(track, --first);
    while (beats_are_linked(play, first - 1, first))
        pin(track, --first);
    for (int last = slot.last; slot.first <= slot.last && beats_are_linked(play, last, last + 1);)
        pin(track, ++last);
}

static void add_to_slot(struct track *track, const struct step *steps, int count)
{
    const struct play *play = track->edit->play;
    const struct slot slot = track->slot;
    int beat = slot.direction;

    for (int i = slot.first; slot.direction == NONE && i <= slot.last; i++)
        if (play->beats.items[i].kind == BEAT_MOVE)
            beat = i;
    const char *markup = markup_of(track, beat == NONE ? slot.moment.beat : beat, steps, count);
    if (beat != NONE)
        add_at_beat(track->edit, beat, markup);
    else if (slot.closes_scene)
        markup_insert_after(track->edit,
                            play->speeches.items[play->beats.items[slot.last].speech].element.span,
                            markup);
    else if (beat_is_loose(play, slot.moment.beat))
        markup_insert_after(track->edit, play->beats.items[slot.last].span, markup);
    else
        lines_insert_before(track->edit, slot.moment.beat, slot.moment.offset, markup);
}

/* Moves that are the character's and the performance's alone are changed where they stand. */
static void write_track(struct track *track)
{
    struct edit *edit = track->edit;
    int reused = 0;

    while (reused < min_int(track->recorded.count, track->steps.count) &&
           !move_is_shared(track->recorded.items[reused]))
        reused++;
    for (int i = 0; i < track->recorded.count; i++) {
        if (i < reused)
            moves_rewrite(edit, track->recorded.items[i], track->steps.items[i]);
        else
            moves_withdraw(edit, track->recorded.items[i], track->by.who, track->by.performance);
    }

    const int left = track->steps.count - reused;
    if (left && reused) {
        const struct move *last = track->recorded.items[reused - 1];
        markup_insert_after(edit, last->element.span,
                            markup_of(track, last->beat, track->steps.items + reused, left));
    } else if (left) {
        add_to_slot(track, track->steps.items, left);
    }
    if (track->steps.count)
        pin_neighbours(track);
}

static bool script_has_exit(const struct track *track, const struct book *book)
{
    const struct staging *written =
        book_staging(book, (struct staging_options){.performance = AS_WRITTEN});

    FOR_MOVEMENTS (each, written, track->slot.first, track->slot.last)
        if (is_scripted(each, track->by.who) && each->type == MOVE_EXIT)
            return true;
    return false;
}

static struct step *last_step(const struct track *track, enum move_type type)
{
    struct step *last = track->steps.count ? &track->steps.items[track->steps.count - 1] : NULL;

    return last && last->type == type ? last : NULL;
}

static void drop_last(struct track *track, enum move_type type)
{
    while (last_step(track, type))
        track->steps.count--;
}

/* The entrance keeps its door, and takes the cross as the rest of its route. */
static void extend(struct arena *arena, struct step *entrance, struct route cross)
{
    const int kept =
        entrance->route.count && !place_equal(entrance->route.places[0], cross.places[0]);
    struct place *places = ARENA_NEW(arena, struct place, kept + cross.count);

    if (kept)
        places[0] = entrance->route.places[0];
    memcpy(places + kept, cross.places, sizeof(*places) * (size_t)cross.count);
    *entrance = (struct step){MOVE_ENTRANCE, {places, kept + cross.count}, NONE, entrance->subtype};
}

static void add_arrival(struct track *track, struct step step)
{
    struct arena *arena = &track->edit->arena;

    drop_last(track, MOVE_ON_STAGE);
    if (step.type == MOVE_ENTRANCE)
        drop_last(track, MOVE_ENTRANCE);
    if (last_step(track, MOVE_ENTRANCE) && step.route.count)
        extend(arena, last_step(track, MOVE_ENTRANCE), step.route);
    else
        ARRAY_ADD(arena, &track->steps, step);
}

/* Whoever speaks at the moment is there for it, even if only by assumption. */
static bool is_there(const struct track *track)
{
    const struct slot slot = track->slot;

    FOR_MOVEMENTS (each, track->staging, slot.first, max_int(slot.last, slot.moment.beat))
        if (each->who == track->by.who && each->type != MOVE_EXIT)
            return true;
    return track->was_on || track->steps.count;
}

void blocking_record(struct edit *edit, const struct book *book, struct slot slot,
                     struct blocking blocking)
{
    struct track track = track_of(edit, book, slot, blocking.performance, blocking.who);
    struct step step = {.type = blocking.type, .toward = NONE};

    if (!step_parse(edit, blocking.where, track.from, &step))
        return;
    const bool stays = step.type == MOVE_ON_STAGE && !step.route.count && step.toward == NONE;
    if (step.type != MOVE_ENTRANCE && !stays && !is_there(&track)) {
        error_set(edit->error, NULL, 0, "%s is not on stage here; use enter",
                  edit->play->cast.items[blocking.who].name);
        return;
    }
    const bool had_exit = last_step(&track, MOVE_EXIT) != NULL;
    const struct step exit = had_exit ? *last_step(&track, MOVE_EXIT) : step;

    drop_last(&track, MOVE_EXIT);
    if (step.type == MOVE_EXIT) {
        ARRAY_ADD(&edit->arena, &track.steps, step);
    } else if (stays) {
        track.steps.count = 0;
        ARRAY_ADD(&edit->arena, &track.steps, step_that_cuts(track.was_on));
    } else {
        add_arrival(&track, step);
        if (had_exit && script_has_exit(&track, book))
            ARRAY_ADD(&edit->arena, &track.steps, exit);
    }
    write_track(&track);
}

void blocking_delete(struct edit *edit, const struct book *book, struct slot slot, int performance,
                     int who)
{
    struct track track = track_of(edit, book, slot, performance, who);

    if (!track.recorded.count && !track.steps.count) {
        error_set(edit->error, NULL, 0, "%s has no move here to delete",
                  edit->play->cast.items[who].name);
        return;
    }
    track.steps.count = 0;
    if (!track.recorded.count)
        ARRAY_ADD(&edit->arena, &track.steps, step_that_cuts(track.was_on));
    write_track(&track);
}

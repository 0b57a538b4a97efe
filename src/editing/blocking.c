#include "editing/blocking.h"

#include <string.h>

#include "editing/itinerary.h"
#include "editing/lines.h"
#include "editing/markup.h"
#include "editing/pieces.h"
#include "editing/steps.h"
#include "staging/cue.h"
#include "staging/scenery.h"

/* What one character does at one moment of one performance. */
struct track {
    struct edit *edit;
    const struct staging *staging;
    struct slot slot;
    struct attribution by;
    bool was_on;
    bool is_discovered; /* its entrance is none: they are found there */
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

/* A piece that the words send someone to stays their goal when the move is written down. */
static struct step step_at_piece(struct track *track, const struct movement *movement)
{
    struct edit *edit = track->edit;
    struct step step = step_of_movement(edit->play, movement);
    const struct set *set = staging_set(track->staging, movement->beat);
    const int count = step.route.count;

    if (!movement->piece || !count || step.route.places[count - 1].landmark ||
        !set_holds(set, movement->piece))
        return step;

    struct place *places =
        arena_copy(&edit->arena, step.route.places, sizeof(*places) * (size_t)count);
    places[count - 1] = pieces_place_of(edit, set, movement->piece);
    step.route.places = places;
    return step;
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
        track.is_discovered |= movement_is_discovery(play, each);
        if (movement_is_own(play, each))
            ARRAY_ADD(&edit->arena, &track.recorded, &play->moves.items[each->move]);
        if (!movement_is_cut(play, each))
            ARRAY_ADD(&edit->arena, &track.steps, step_at_piece(&track, each));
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
            ARRAY_ADD(&track->edit->arena, &steps, step_at_piece(track, each));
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

static bool is_pose(const char *subtype)
{
    enum pose pose;

    return pose_parse(subtype, &pose);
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
    *entrance = (struct step){MOVE_ENTRANCE,
                              {places, kept + cross.count},
                              NONE,
                              is_pose(entrance->subtype) ? NULL : entrance->subtype};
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

static bool has_goal(struct step step)
{
    return step.route.count || step.toward != NONE;
}

/* A pose ends the cross that is there. Only someone who is discovered comes on in one. */
static void add_pose(struct track *track, struct step pose)
{
    struct step *last = last_step(track, MOVE_ON_STAGE);

    if (last && text_equal(last->subtype, SUBTYPE_FACE))
        track->steps.count--;
    if (has_goal(pose))
        drop_last(track, MOVE_ON_STAGE);
    last = last_step(track, MOVE_ON_STAGE);
    if (!last && track->is_discovered)
        last = last_step(track, MOVE_ENTRANCE);
    if (!last || (last->subtype && !is_pose(last->subtype)))
        ARRAY_ADD(&track->edit->arena, &track->steps, pose);
    else if (has_goal(pose))
        *last = (struct step){last->type, pose.route, pose.toward, pose.subtype};
    else
        last->subtype = pose.subtype;
}

static void add_turn(struct track *track, struct step turn)
{
    const struct step *last = last_step(track, MOVE_ON_STAGE);

    if (last && text_equal(last->subtype, SUBTYPE_FACE))
        track->steps.count--;
    ARRAY_ADD(&track->edit->arena, &track->steps, turn);
}

/* Whether nothing has been said yet in the scene. */
static bool is_at_opening(const struct track *track)
{
    return !track->slot.moment.offset && !track->slot.closes_scene &&
           cue_beat(track->staging, track->slot.moment.beat) == NONE;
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

/* Makes the step that is asked for; else sets the error. */
static bool read_step(struct track *track, struct blocking blocking, struct step *step)
{
    struct edit *edit = track->edit;
    const char *name = edit->play->cast.items[blocking.who].name;

    *step = (struct step){blocking.type, {0}, NONE, blocking.subtype};
    if (!itinerary_parse(edit, pieces_at(track->staging, track->slot), blocking.where, track->from,
                         step))
        return false;
    if (text_equal(step->subtype, SUBTYPE_FACE) &&
        (step->route.count > 1 || !has_goal(*step) || step->toward == blocking.who))
        return error_set(edit->error, NULL, 0, "%s can face one place, or someone else", name);
    if (step->type == MOVE_ENTRANCE || is_there(track) ||
        (step->type == MOVE_ON_STAGE && !has_goal(*step) && !step->subtype))
        return true;
    step->type = MOVE_ENTRANCE;
    return (is_pose(step->subtype) && is_at_opening(track)) ||
           error_set(edit->error, NULL, 0, "%s is not on stage here; use enter", name);
}

void blocking_record(struct edit *edit, const struct book *book, struct slot slot,
                     struct blocking blocking)
{
    struct track track = track_of(edit, book, slot, blocking.performance, blocking.who);
    struct step step;

    if (!read_step(&track, blocking, &step))
        return;
    const bool stays = step.type == MOVE_ON_STAGE && !has_goal(step) && !step.subtype;
    const bool had_exit = last_step(&track, MOVE_EXIT) != NULL;
    const struct step exit = had_exit ? *last_step(&track, MOVE_EXIT) : step;

    drop_last(&track, MOVE_EXIT);
    if (step.type == MOVE_EXIT) {
        ARRAY_ADD(&edit->arena, &track.steps, step);
    } else if (stays) {
        track.steps.count = 0;
        ARRAY_ADD(&edit->arena, &track.steps, step_that_cuts(track.was_on));
    } else {
        if (!step.subtype)
            add_arrival(&track, step);
        else
            (is_pose(step.subtype) ? add_pose : add_turn)(&track, step);
        if (had_exit && (step.subtype || script_has_exit(&track, book)))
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

#include "staging/differences.h"

#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "play/moment.h"
#include "play/set_change.h"
#include "play/stretch.h"
#include "staging/cue.h"
#include "staging/scenery.h"

enum { SIDES = 2 };

/* What one character does within the moment at hand. */
struct conduct {
    struct buffer words[SIDES];
    int last_beat;
    bool is_listed;
};

struct comparison {
    const struct play *play;
    struct differences result;
    struct stage stages[SIDES];
    struct conduct *conducts;
    int *listed; /* the characters who do anything within the moment */
    int listed_count;
};

static void follow(struct comparison *comparison, const struct staging *staging, int side, int beat,
                   bool is_cut_in_one)
{
    FOR_MOVEMENTS (movement, staging, beat, beat) {
        struct conduct *conduct = &comparison->conducts[movement->who];

        stage_apply(&comparison->stages[side], movement);
        /* Whom a scene's end sweeps off follows from earlier differences; so does what a cut drops.
         */
        if (movement->basis == BASIS_SCENE || is_cut_in_one ||
            movement_is_cut(staging->play, movement))
            continue;
        if (!conduct->is_listed)
            comparison->listed[comparison->listed_count++] = movement->who;
        conduct->is_listed = true;
        conduct->last_beat = beat;
        buffer_separate(&conduct->words[side], ", ");
        /* Where a cross starts from is an earlier difference too. */
        struct movement deed = *movement;
        deed.from = (struct place){0};
        movement_describe(&conduct->words[side], staging->play, &deed);
    }
}

static const char *wording(struct comparison *comparison, int side, int who)
{
    struct arena *arena = &comparison->result.arena;
    const struct buffer *words = &comparison->conducts[who].words[side];
    const struct figure *figure = stage_figure(&comparison->stages[side], who);

    if (words->length)
        return arena_string(arena, words->data);
    if (!figure)
        return "stays off";
    if (!place_is_given(figure->place))
        return "stays on";
    return arena_printf(arena, "stays at %s", place_label(figure->place));
}

static void close_moment(struct comparison *comparison)
{
    for (int i = 0; i < comparison->listed_count; i++) {
        const int who = comparison->listed[i];
        struct conduct *conduct = &comparison->conducts[who];

        if (!text_equal(buffer_string(&conduct->words[0]), buffer_string(&conduct->words[1])))
            ARRAY_ADD(&comparison->result.arena, &comparison->result.all,
                      (struct difference){
                          conduct->last_beat,
                          who,
                          comparison->play->cast.items[who].name,
                          {wording(comparison, 0, who), wording(comparison, 1, who)},
                      });
        for (int side = 0; side < SIDES; side++)
            buffer_clear(&conduct->words[side]);
        conduct->is_listed = false;
    }
    comparison->listed_count = 0;
}

/* The last change to a piece within a moment; its landmark is NULL when there is none. */
static struct set_change change_to(const struct staging *staging, const struct landmark *landmark,
                                   int first, int last)
{
    for (int beat = last; beat >= first; beat--) {
        const struct set_change change =
            beat_set_change(staging->play, beat, staging->options.performance);
        if (change.landmark == landmark)
            return change;
    }
    return (struct set_change){0};
}

static const char *piece_wording(struct arena *arena, const struct staging *staging,
                                 const struct landmark *landmark, int first, int last)
{
    const struct set_change change = change_to(staging, landmark, first, last);
    const struct set_piece *piece = set_find_landmark(staging_set(staging, last), landmark);

    if (change.landmark)
        return set_change_words(arena, change);
    if (!piece)
        return "stays off";
    return piece->area ? arena_printf(arena, "stays at %s", area_code(piece->area)) : "stays on";
}

/* The pieces are listed together, at the last change that either side makes. */
static void compare_sets(struct differences *result, const struct staging *const sides[SIDES],
                         int first, int last)
{
    const int count = result->all.count;

    for (int beat = first; beat <= last; beat++) {
        const struct landmark *landmark = NULL;
        for (int side = 0; side < SIDES && !landmark; side++)
            landmark =
                beat_set_change(sides[side]->play, beat, sides[side]->options.performance).landmark;
        if (!landmark || change_to(sides[0], landmark, beat + 1, last).landmark ||
            change_to(sides[1], landmark, beat + 1, last).landmark)
            continue;

        struct difference difference = {beat, NONE, .name = landmark->label};
        for (int side = 0; side < SIDES; side++)
            difference.sides[side] =
                piece_wording(&result->arena, sides[side], landmark, first, last);
        if (!text_equal(difference.sides[0], difference.sides[1]))
            ARRAY_ADD(&result->arena, &result->all, difference);
        for (int i = count; i < result->all.count; i++)
            result->all.items[i].beat = beat;
    }
}

static void add_cut(struct differences *result, const struct play *play, int side, int first,
                    int last)
{
    struct buffer name = {0};

    stretch_describe(&name, play, stretch_of_beats(first, last));
    struct difference difference = {
        first, NONE, buffer_into_arena(&name, &result->arena), {"is played", "is played"}};
    difference.sides[side] = "is cut";
    ARRAY_ADD(&result->arena, &result->all, difference);
}

/* Each stretch that one side cuts and the other plays. */
static void compare_cuts(struct differences *result, const struct staging *const sides[SIDES],
                         int side)
{
    const struct play *play = sides[side]->play;

    for (int i = 0; i < sides[side]->cuts.count; i++) {
        const struct cut cut = sides[side]->cuts.items[i];
        int first = NONE;
        for (int beat = cut.first; beat <= cut.last; beat++) {
            const bool differs = !sides[!side]->beats[beat].is_cut;
            if (!beat_is_playable(play, beat) || differs == (first != NONE))
                continue;
            if (!differs)
                add_cut(result, play, side, first, beat - 1);
            first = differs ? beat : NONE;
        }
        if (first != NONE)
            add_cut(result, play, side, first, cut.last);
    }
}

static int by_beat(const void *a, const void *b)
{
    const struct difference *first = a;
    const struct difference *second = b;

    if (first->beat != second->beat)
        return first->beat - second->beat;
    return first->who != second->who ? first->who - second->who : strcmp(first->name, second->name);
}

struct differences differences_between(const struct staging *first, const struct staging *second)
{
    const struct play *play = first->play;
    struct comparison comparison = {
        .play = play,
        .stages = {stage_new(play), stage_new(play)},
        .conducts = memory_zeroed((size_t)play->cast.count, sizeof(struct conduct)),
        .listed = memory_zeroed((size_t)play->cast.count, sizeof(int)),
    };

    for (int start = 0, beat = 0; beat < play->beats.count; beat++) {
        const bool is_cut_in_one = first->beats[beat].is_cut != second->beats[beat].is_cut;
        follow(&comparison, first, 0, beat, is_cut_in_one);
        follow(&comparison, second, 1, beat, is_cut_in_one);
        if (beat_ends_moment(play, beat)) {
            close_moment(&comparison);
            compare_sets(&comparison.result, (const struct staging *[]){first, second}, start,
                         beat);
            start = beat + 1;
        }
    }
    for (int side = 0; side < SIDES; side++)
        compare_cuts(&comparison.result, (const struct staging *[]){first, second}, side);
    if (comparison.result.all.count)
        qsort(comparison.result.all.items, (size_t)comparison.result.all.count,
              sizeof(struct difference), by_beat);

    for (int side = 0; side < SIDES; side++) {
        for (int who = 0; who < play->cast.count; who++)
            buffer_free(&comparison.conducts[who].words[side]);
        stage_free(&comparison.stages[side]);
    }
    free(comparison.conducts);
    free(comparison.listed);
    return comparison.result;
}

void differences_free(struct differences *differences)
{
    arena_free(&differences->arena);
    *differences = (struct differences){0};
}

int differences_from(const struct differences *differences, int beat)
{
    int low = 0;

    for (int high = differences->all.count; low < high;) {
        const int middle = low + (high - low) / 2;
        if (differences->all.items[middle].beat < beat)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

bool stages_differ_in(const struct stage *first, const struct stage *second, int who)
{
    const struct figure *a = stage_figure(first, who);
    const struct figure *b = stage_figure(second, who);

    return a && b ? !place_equal(a->place, b->place) || a->pose != b->pose : a != b;
}

bool sets_differ_in(const struct set *set, const struct set_piece *piece)
{
    for (int i = 0; i < set->count; i++)
        if (text_equal(set->pieces[i]->id, piece->id))
            return set->pieces[i]->area != piece->area;
    return true;
}

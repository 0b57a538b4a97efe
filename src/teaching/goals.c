#include "teaching/goals.h"

#include <string.h>

#include "base/text.h"
#include "teaching/attempts.h"
#include "teaching/slips.h"

/* One goal while it is read and judged. */
struct exercise {
    struct arena *arena;
    const struct play *play;
    const struct staging *staging;
    struct landmarks landmarks; /* the play's, and any more that goals name */
    struct goal goal;
    const char *riddle; /* the teacher's own words for the picture, or "" */
    struct stage wanted;
    struct stage encoded; /* what the markup of the scene makes by itself */
    struct route *routes; /* wanted, for each figure */
};

static const char *name_of(const struct exercise *exercise, int who)
{
    return exercise->play->cast.items[who].name;
}

/* The play's own landmark, so that a view finds its set piece. */
static struct place in_play(const struct play *play, struct place place)
{
    const struct landmark *own =
        place.landmark ? landmarks_find(&play->landmarks, place.landmark->written) : NULL;

    return own ? (struct place){place.area, own} : place;
}

static void want(struct exercise *exercise, const struct direction *direction)
{
    const struct route route = route_parse(exercise->arena, &exercise->landmarks,
                                           element_attribute(&direction->element, "n"));
    const struct place end =
        route.count ? in_play(exercise->play, route.places[route.count - 1]) : (struct place){0};

    for (int i = 0; i < direction->who.count; i++) {
        const int who = direction->who.items[i];
        stage_apply(&exercise->wanted, &(struct movement){.beat = exercise->goal.beat,
                                                          .who = who,
                                                          .route = {&end, 1},
                                                          .toward = NONE});
        exercise->routes[exercise->wanted.positions[who] - 1] = route;
    }
}

static void read_goal(struct exercise *exercise, const struct beat *beat)
{
    const struct play *play = exercise->play;
    const struct direction *directions = &play->directions.items[beat->first_direction];
    int most_figures = 0;

    for (int i = 0; i < beat->direction_count; i++)
        most_figures += directions[i].who.count;
    exercise->routes = ARENA_NEW(exercise->arena, struct route, most_figures);
    for (int i = 0; i < beat->direction_count; i++)
        want(exercise, &directions[i]);
}

static int first_movement(const struct exercise *exercise)
{
    return exercise->staging->beats[exercise->play->scenes.items[exercise->goal.scene].first_beat]
        .first_movement;
}

static int end_of_movements(const struct exercise *exercise)
{
    return exercise->staging->beats[exercise->goal.beat].first_movement;
}

static struct route encoded_route(const struct movement *movement)
{
    return basis_is_encoded(movement->route_basis) ? movement->route : (struct route){0};
}

static void play_markup(struct exercise *exercise)
{
    for (int i = first_movement(exercise); i < end_of_movements(exercise); i++) {
        struct movement movement = exercise->staging->movements.items[i];
        movement.route = encoded_route(&movement);
        if (basis_is_encoded(movement.basis))
            stage_apply(&exercise->encoded, &movement);
    }
}

/* A set piece is in its area, but the area is not the set piece. */
static bool satisfies(struct place place, struct place wanted)
{
    if (!wanted.landmark)
        return place.area == wanted.area;
    return place.landmark && place.landmark->origin != LANDMARK_UNDOCUMENTED &&
           text_equal(place.landmark->written, wanted.landmark->written);
}

/* Whether the places were passed in this order, in one move or in several. */
static bool went_by(const struct exercise *exercise, int who, struct route wanted)
{
    int passed = 0;

    for (int i = first_movement(exercise); i < end_of_movements(exercise); i++) {
        const struct movement *movement = &exercise->staging->movements.items[i];
        const struct route route = encoded_route(movement);
        for (int step = 0; movement->who == who && step < route.count; step++)
            passed += passed < wanted.count && satisfies(route.places[step], wanted.places[passed]);
    }
    return passed == wanted.count;
}

/* A goal names a place by its id, as the student may have given it the wrong name. */
static const char *goal_label(struct place place)
{
    return place.landmark && place.landmark->origin == LANDMARK_SET_PIECE
               ? place.landmark->written + 1
               : place_label(place);
}

static const char *route_words(struct arena *arena, struct route route)
{
    if (!route.count)
        return "on stage";
    const char *words = arena_printf(arena, "at %s", goal_label(route.places[route.count - 1]));
    for (int i = 0; i < route.count - 1; i++)
        words = arena_printf(arena, "%s %s %s", words, i ? "and" : "by way of",
                             goal_label(route.places[i]));
    return words;
}

static bool must_leave(const struct exercise *exercise, int who)
{
    if (stage_figure(&exercise->wanted, who) ||
        exercise->play->cast.items[who].origin == CHARACTER_POINTER)
        return false;
    for (int i = first_movement(exercise); i < end_of_movements(exercise); i++) {
        const struct movement *movement = &exercise->staging->movements.items[i];
        if (movement->who == who && basis_is_encoded(movement->basis))
            return true;
    }
    return false;
}

static void add_figures(struct buffer *text, const struct exercise *exercise)
{
    for (int i = 0; i < exercise->wanted.count; i++)
        buffer_printf(text, "%s%s %s", i ? ", " : "",
                      name_of(exercise, exercise->wanted.figures[i].who),
                      route_words(exercise->arena, exercise->routes[i]));
    for (int who = 0; who < exercise->play->cast.count; who++)
        if (must_leave(exercise, who))
            buffer_printf(text, ", %s off", name_of(exercise, who));
}

static const char *picture_of(const struct exercise *exercise)
{
    const int performance = exercise->goal.performance;
    struct buffer text = {0};

    if (*exercise->riddle)
        buffer_add(&text, exercise->riddle,
                   strlen(exercise->riddle) - (text_ends_with(exercise->riddle, ".") ? 1 : 0));
    else if (exercise->wanted.count)
        add_figures(&text, exercise);
    else
        buffer_add_string(&text, "an empty stage");
    if (performance != AS_WRITTEN)
        buffer_printf(&text, " in %s", play_performance_label(exercise->play, performance));

    return buffer_into_arena(&text, exercise->arena);
}

static const char *hint_for_header(struct arena *arena, struct route route)
{
    for (int i = 0; i < route.count; i++) {
        const struct landmark *place = route.places[i].landmark;
        if (place && place->origin == LANDMARK_UNDOCUMENTED)
            return arena_printf(arena, "the header has no <place> for %s", place->written);
        if (place && place->origin == LANDMARK_SET_PIECE && place->area == AREA_NONE)
            return arena_printf(arena, "the <place> for %s needs an area in @n, such as UL",
                                place->written);
    }
    return NULL;
}

static const char *hint_for_place(const struct exercise *exercise, const struct figure *figure,
                                  struct route route)
{
    struct arena *arena = exercise->arena;
    const char *name = name_of(exercise, figure->who);
    const struct place end = route.places[route.count - 1];
    const bool is_secret = *exercise->riddle;

    if (!place_is_given(figure->place))
        return arena_printf(arena, "no @where says where %s is", name);
    if (!satisfies(figure->place, end)) {
        const bool is_mirrored = !end.landmark && figure->place.area == area_mirrored(end.area);
        return arena_printf(arena, "%s is at %s%s%s%s", name, place_label(figure->place),
                            is_secret ? "" : ", not ", is_secret ? "" : goal_label(end),
                            is_mirrored ? "; sides are the actor's" : "");
    }
    if (went_by(exercise, figure->who, route))
        return NULL;
    return arena_printf(arena, "%s should arrive %s", name,
                        is_secret ? "by another way" : route_words(arena, route));
}

static const char *hint_for_presence(const struct exercise *exercise, int who,
                                     enum move_type wanted)
{
    const char *why =
        attempts_explain(exercise->arena, exercise->play, exercise->goal.beat, who, wanted);

    return arena_printf(exercise->arena, "the markup %s %s on stage%s%s",
                        wanted == MOVE_EXIT ? "leaves" : "does not have", name_of(exercise, who),
                        why ? "; " : "", why ? why : "");
}

static const char *hint_for(const struct exercise *exercise, int who, struct route route)
{
    const struct figure *figure = stage_figure(&exercise->encoded, who);

    if (!figure)
        return hint_for_presence(exercise, who, MOVE_ENTRANCE);
    const char *hint = hint_for_header(exercise->arena, route);
    return hint || !route.count ? hint : hint_for_place(exercise, figure, route);
}

/* A slip comes first: whatever else is wrong with the picture may follow from it. */
static const char *first_hint(const struct exercise *exercise, const struct findings *slips)
{
    const struct finding *slip = slips_in_scene(slips, exercise->play, exercise->goal.scene);
    const char *hint = NULL;

    if (slip)
        return arena_printf(exercise->arena, "on line %d, %s", slip->span.line, slip->message);
    for (int i = 0; i < exercise->encoded.count; i++) {
        const int who = exercise->encoded.figures[i].who;
        if (!stage_figure(&exercise->wanted, who))
            return hint_for_presence(exercise, who, MOVE_EXIT);
    }
    for (int i = 0; !hint && i < exercise->wanted.count; i++)
        hint = hint_for(exercise, exercise->wanted.figures[i].who, exercise->routes[i]);
    return hint;
}

static struct goal judge(struct arena *arena, const struct book *book, const struct findings *slips,
                         int index)
{
    const struct play *play = book->play;
    const struct beat *beat = &play->beats.items[index];
    const char *named =
        element_attribute(&play->directions.items[beat->first_direction].element, "corresp");
    const int performance = named ? play_find_performance(play, named) : AS_WRITTEN;
    struct exercise exercise = {
        .arena = arena,
        .play = play,
        .staging = book_staging(book, (struct staging_options){.performance = performance}),
        .landmarks = landmarks_copy(arena, &play->landmarks),
        .goal = {.beat = index, .scene = beat->scene, .performance = performance},
        .riddle = beat->text,
        .wanted = stage_new(play),
        .encoded = stage_new(play),
    };
    struct goal *goal = &exercise.goal;

    read_goal(&exercise, beat);
    play_markup(&exercise);

    goal->figure_count = exercise.wanted.count;
    goal->figures = arena_copy(arena, exercise.wanted.figures,
                               sizeof(struct figure) * (size_t)goal->figure_count);
    goal->picture = picture_of(&exercise);
    goal->hint = named && performance == NONE
                     ? arena_printf(arena, "there is no <performance> for %s", named)
                     : first_hint(&exercise, slips);
    stage_free(&exercise.wanted);
    stage_free(&exercise.encoded);
    return *goal;
}

struct goals goals_of(const struct book *book)
{
    const struct play *play = book->play;
    struct goals goals = {0};
    struct findings slips = {0};

    for (int i = 0; i < play->beats.count; i++) {
        if (!beat_is_goal(play, &play->beats.items[i]))
            continue;
        /* A play without goals is spared the check. */
        if (!goals.all.count)
            slips = slips_of(book);
        const struct goal goal = judge(&goals.arena, book, &slips, i);
        ARRAY_ADD(&goals.arena, &goals.all, goal);
        goals.reached += !goal.hint;
    }
    findings_free(&slips);
    return goals;
}

void goals_free(struct goals *goals)
{
    arena_free(&goals->arena);
    *goals = (struct goals){0};
}

const struct goal *goals_in_scene(const struct goals *goals, int scene)
{
    const struct goal *shown = NULL;

    for (int i = 0; i < goals->all.count && (!shown || !shown->hint); i++)
        if (goals->all.items[i].scene == scene)
            shown = &goals->all.items[i];
    return shown;
}

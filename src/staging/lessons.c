#include "staging/lessons.h"

#include "base/text.h"

/* One goal while it is read and judged. */
struct exercise {
    struct arena *arena;
    const struct play *play;
    const struct staging *staging;
    struct landmarks *landmarks; /* the play's, and any more that goals name */
    struct goal goal;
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
    const struct route route = route_parse(exercise->arena, exercise->landmarks,
                                           element_attribute(&direction->element, "n"));
    const struct place end =
        route.count ? in_play(exercise->play, route.places[route.count - 1]) : (struct place){0};

    for (int i = 0; i < direction->who.count; i++) {
        const int who = direction->who.items[i];
        stage_apply(&exercise->wanted, &(struct movement){.beat = exercise->goal.beat,
                                                          .who = who,
                                                          .route = {&end, 1},
                                                          .toward = NONE,
                                                          .spot = exercise->wanted.count});
        exercise->routes[exercise->wanted.positions[who] - 1] = route;
    }
}

static const char *route_words(struct arena *arena, struct route route)
{
    if (!route.count)
        return "on stage";
    const char *words = arena_printf(arena, "at %s", place_label(route.places[route.count - 1]));
    for (int i = 0; i < route.count - 1; i++)
        words = arena_printf(arena, "%s %s %s", words, i ? "and" : "by way of",
                             place_label(route.places[i]));
    return words;
}

static const char *picture_of(const struct exercise *exercise)
{
    struct buffer text = {0};

    for (int i = 0; i < exercise->wanted.count; i++) {
        buffer_separate(&text, ", ");
        buffer_printf(&text, "%s %s", name_of(exercise, exercise->wanted.figures[i].who),
                      route_words(exercise->arena, exercise->routes[i]));
    }
    const char *picture = text.length ? arena_string(exercise->arena, text.data) : "an empty stage";
    buffer_free(&text);
    return picture;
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

static const char *hint_for(const struct exercise *exercise, int who, struct route route)
{
    struct arena *arena = exercise->arena;
    const char *name = name_of(exercise, who);
    const struct figure *figure = stage_figure(&exercise->encoded, who);

    if (!figure)
        return arena_printf(arena, "the markup does not have %s on stage", name);
    if (!route.count)
        return NULL;

    const struct place end = route.places[route.count - 1];
    if (end.landmark && end.landmark->origin == LANDMARK_UNDOCUMENTED)
        return arena_printf(arena, "the header has no <place> for %s", end.landmark->written);
    if (!place_is_given(figure->place))
        return arena_printf(arena, "no @where says where %s is", name);
    if (satisfies(figure->place, end))
        return went_by(exercise, who, route)
                   ? NULL
                   : arena_printf(arena, "%s should arrive %s", name, route_words(arena, route));

    const bool is_mirrored = !end.landmark && figure->place.area == area_mirrored(end.area);
    return arena_printf(arena, "%s is at %s, not %s%s", name, place_label(figure->place),
                        place_label(end), is_mirrored ? "; sides are the actor's" : "");
}

static const char *first_hint(const struct exercise *exercise)
{
    for (int i = 0; i < exercise->encoded.count; i++) {
        const int who = exercise->encoded.figures[i].who;
        const struct character *character = &exercise->play->cast.items[who];
        if (stage_figure(&exercise->wanted, who))
            continue;
        return character->origin == CHARACTER_POINTER
                   ? arena_printf(exercise->arena, "#%s is not in the cast list", character->id)
                   : arena_printf(exercise->arena, "the markup leaves %s on stage",
                                  character->name);
    }
    const char *hint = NULL;
    for (int i = 0; !hint && i < exercise->wanted.count; i++)
        hint = hint_for(exercise, exercise->wanted.figures[i].who, exercise->routes[i]);
    return hint;
}

static struct goal judge(struct arena *arena, struct landmarks *landmarks, const struct book *book,
                         int index)
{
    const struct play *play = book->play;
    const struct beat *beat = &play->beats.items[index];
    const struct direction *directions = &play->directions.items[beat->first_direction];
    const char *named = element_attribute(&directions->element, "corresp");
    const int performance = named ? play_find_performance(play, named) : AS_WRITTEN;
    struct exercise exercise = {
        .arena = arena,
        .play = play,
        .staging = book_staging(book, (struct staging_options){.performance = performance}),
        .landmarks = landmarks,
        .goal = {.beat = index, .scene = beat->scene, .performance = performance},
        .wanted = stage_new(play),
        .encoded = stage_new(play),
    };
    struct goal *goal = &exercise.goal;
    int most_figures = 0;

    for (int i = 0; i < beat->direction_count; i++)
        most_figures += directions[i].who.count;
    exercise.routes = ARENA_NEW(arena, struct route, most_figures);
    for (int i = 0; i < beat->direction_count; i++)
        want(&exercise, &directions[i]);
    play_markup(&exercise);

    goal->figure_count = exercise.wanted.count;
    goal->figures = arena_copy(arena, exercise.wanted.figures,
                               sizeof(struct figure) * (size_t)goal->figure_count);
    goal->picture = picture_of(&exercise);
    goal->hint = named && performance == NONE
                     ? arena_printf(arena, "there is no <performance> for %s", named)
                     : first_hint(&exercise);
    if (goal->hint && performance != AS_WRITTEN)
        goal->hint =
            arena_printf(arena, "in %s, %s", play_performance_label(play, performance), goal->hint);
    goal->is_reached = !goal->hint;
    stage_free(&exercise.wanted);
    stage_free(&exercise.encoded);
    return *goal;
}

bool beat_is_goal(const struct play *play, const struct beat *beat)
{
    return beat->direction_count &&
           text_has_word(play->directions.items[beat->first_direction].types, TYPE_GOAL);
}

struct goals goals_of(const struct book *book)
{
    const struct play *play = book->play;
    struct goals goals = {0};
    struct landmarks landmarks = {0};

    for (int i = 0; i < play->landmarks.all.count; i++)
        landmarks_add(&goals.arena, &landmarks, *play->landmarks.all.items[i]);
    for (int i = 0; i < play->beats.count; i++) {
        if (!beat_is_goal(play, &play->beats.items[i]))
            continue;
        const struct goal goal = judge(&goals.arena, &landmarks, book, i);
        ARRAY_ADD(&goals.arena, &goals.all, goal);
        goals.reached += goal.is_reached;
    }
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

    for (int i = 0; i < goals->all.count && (!shown || shown->is_reached); i++)
        if (goals->all.items[i].scene == scene)
            shown = &goals->all.items[i];
    return shown;
}

/*
 * The scene is played through on the plan, from when the stage was last empty: each name takes
 * what room there is when it arrives, and keeps it until it moves. So nobody jumps when others
 * come and go, and yet the plan depends on nothing but the staging and the beat.
 */
#include "plan/company.h"

#include "base/text.h"
#include "plan/furniture.h"
#include "plan/names.h"
#include "plan/spots.h"
#include "staging/cue.h"

enum {
    LONGEST_MEMORY = 256, /* movements; up to twice as many are played through */
    MOST_FAILURES = 4,    /* with more it is a crowd, whose past is not worth the search */
    LARGEST_PARTY = 24,
};

/* What is known of a character's name while the scene is played through. */
struct standing {
    struct box box; /* of no width while it waits for room */
    int toward;     /* whom it has gone to, or NONE */
    bool has_walked_on;
    bool is_on_seat;
};

struct company {
    struct plan *plan;
    struct stage stage;
    struct standing *standings; /* for each character */
    int failures;               /* to find room */
};

/* Those who are to stand side by side. */
struct party {
    const struct figure *figures[LARGEST_PARTY];
    int widths[LARGEST_PARTY];
    int count;
};

static void put(struct company *company, int who, struct box box)
{
    company->standings[who].box = box;
    space_take(&company->plan->space, box, USE_WORDS);
}

static void lift(struct company *company, int who)
{
    struct standing *standing = &company->standings[who];

    space_release(&company->plan->space, standing->box, USE_WORDS);
    standing->box = (struct box){0};
    standing->is_on_seat = false;
}

/* With its mark; and a column is kept for a sign. */
static int width_of(const struct company *company, const struct figure *figure, bool is_on_seat)
{
    const int width = 1 + text_width(plan_short_name(company->plan, figure->who));

    return min_int(width + !is_on_seat, company->plan->floor.boards.width);
}

/* A name too long for its seat may hang over the ends. */
static bool sit(struct company *company, const struct figure *figure)
{
    const struct plan *plan = company->plan;
    const struct fitting *fitting = furniture_find(plan, figure->piece);

    if (!fitting || !fitting->seat.width || figure->pose == POSE_STANDING ||
        figure->pose == POSE_KNEELING || figure->pose == POSE_HIDDEN)
        return false;

    const struct box seat = fitting->seat;
    struct wish wish = {width_of(company, figure, true), 1, seat, {seat.x, seat.y}, USE_WORDS};
    if (fitting->piece->kind == PIECE_CHAIR)
        wish.near = box_centre(seat);

    struct box box = space_find(&plan->space, wish);
    if (!box.width) {
        wish.zone = box_within(box_grown(seat, wish.width - 1, 0), plan->floor.boards);
        wish.near = box_centre(seat);
        wish.avoided |= USE_PIECE;
        box = space_find(&plan->space, wish);
    }
    put(company, figure->who, box);
    company->standings[figure->who].is_on_seat = box.width > 0;
    return box.width > 0;
}

static bool are_together(const struct company *company, const struct figure *a,
                         const struct figure *b)
{
    const struct standing *first = &company->standings[a->who];
    const struct standing *second = &company->standings[b->who];

    if (a->piece != b->piece || !place_equal(a->place, b->place) || second->is_on_seat)
        return false;
    if (a->place.area)
        return true;
    return first->has_walked_on && second->has_walked_on && !second->box.width;
}

static struct party gather(struct company *company, const struct figure *leader)
{
    struct party party = {0};

    for (int i = 0; i < company->stage.count; i++) {
        const struct figure *figure = &company->stage.figures[i];
        if (figure == leader ||
            (party.count < LARGEST_PARTY - 1 && are_together(company, leader, figure))) {
            lift(company, figure->who);
            party.widths[party.count] = width_of(company, figure, false);
            party.figures[party.count++] = figure;
        }
    }
    return party;
}

/* Someone to stand by, for a figure whose place has no area; a box of no width for nobody. */
static struct box companion_of(const struct company *company, const struct figure *figure)
{
    const int toward = company->standings[figure->who].toward;

    if (toward != NONE)
        return company->standings[toward].box;
    for (int i = 0; (figure->piece || figure->place.landmark) && i < company->stage.count; i++) {
        const struct figure *other = &company->stage.figures[i];
        if (other->piece == figure->piece && place_equal(other->place, figure->place) &&
            company->standings[other->who].box.width)
            return company->standings[other->who].box;
    }
    return (struct box){0};
}

static struct box beside(const struct plan *plan, struct box other, int width)
{
    const struct box zone = box_within(box_grown(other, width + 2, 0), plan->floor.boards);

    return space_find(&plan->space, (struct wish){width, 1, zone, box_centre(other), USE_ANY});
}

/* Where a row of a party's names belongs. `last` is that of the row before, or NULL. */
static struct point spot_for_row(const struct company *company, const struct figure *leader,
                                 int width, const struct point *last)
{
    const struct plan *plan = company->plan;

    if (leader->place.area)
        return spot_of_figure(plan, leader, width);
    if (last)
        return *last;

    const struct box other = companion_of(company, leader);
    if (!other.width)
        return spot_in_the_open(plan, width);

    const struct box box = beside(plan, other, width);
    return box_centre(box.width ? box : other);
}

/* In rows no wider than half the floor, or than most of it for those who have no place. False
 * when one of them finds no room. */
static bool stand(struct company *company, const struct figure *leader)
{
    const struct party party = gather(company, leader);
    int widest = company->plan->floor.boards.width * (leader->place.area ? 2 : 3) / 4;
    struct point near = {0};

    for (int first = 0; first < party.count;) {
        int end = first + 1;
        int width = party.widths[first];
        while (end < party.count && width + 1 + party.widths[end] <= widest)
            width += 1 + party.widths[end++];

        /* Several rows with no place need a wide spot, however short the first. */
        near =
            spot_for_row(company, leader,
                         end < party.count && !leader->place.area ? max_int(width, widest) : width,
                         first ? &near : NULL);
        struct box box = (end > first + 1 ? spot_room_near : spot_room_for)(
            company->plan, leader->place.area, width, near);
        if (!box.width && end > first + 1) {
            widest = width - 1;
            continue;
        }
        if (!box.width) {
            company->failures++;
            return false;
        }
        for (; first < end; box.x += party.widths[first++] + 1)
            put(company, party.figures[first]->who,
                (struct box){box.x, box.y, party.widths[first], 1});
    }
    return true;
}

enum turn { TURN_SEATED, TURN_PLACED, TURN_UNPLACED, TURN_COUNT };

static void settle(struct company *company)
{
    const struct stage *stage = &company->stage;

    for (enum turn turn = 0; turn < TURN_COUNT; turn++) {
        for (int i = 0; i < stage->count; i++) {
            const struct figure *figure = &stage->figures[i];
            if (company->standings[figure->who].box.width)
                continue;
            if (turn == TURN_SEATED) {
                sit(company, figure);
            } else if ((turn == TURN_PLACED) == (figure->place.area != AREA_NONE)) {
                /* Once the floor is full, the rest would search it in vain. */
                if (!stand(company, figure))
                    return;
            }
        }
    }
}

/* Those who are left in an area close up, lest they seem to stand in the next. */
static void lift_neighbours(struct company *company, const struct figure *leaving)
{
    for (int i = 0; leaving->place.area && i < company->stage.count; i++)
        if (are_together(company, leaving, &company->stage.figures[i]))
            lift(company, company->stage.figures[i].who);
}

/* Those whom a list adds to people who are on already have come in together, too. */
static void follow(struct company *company, const struct movement *movement, bool joins_others)
{
    struct standing *standing = &company->standings[movement->who];
    const struct play *play = company->plan->sight.staging->play;
    const bool is_found = movement->basis >= BASIS_SPEECH || movement_is_discovery(play, movement);
    const bool stays =
        movement->was_on && movement->type != MOVE_EXIT && !movement_goes_somewhere(movement);

    if (movement->was_on && !stays)
        lift_neighbours(company, stage_figure(&company->stage, movement->who));
    stage_apply(&company->stage, movement);
    if (stays &&
        !(movement->has_pose &&
          furniture_find(company->plan, stage_figure(&company->stage, movement->who)->piece)))
        return;
    lift(company, movement->who);
    *standing =
        (struct standing){.toward = movement->toward,
                          .has_walked_on = !movement->was_on && (!is_found || joins_others)};
}

/* A beat that empties the stage; failing that, one that seldom changes as the play goes on. */
static int beat_to_start_from(const struct sight *sight)
{
    const struct staging *staging = sight->staging;
    const struct movement *movements = staging->movements.items;
    const int first = staging->beats[sight->first].first_movement;
    const int earliest = max_int(0, first / LONGEST_MEMORY - 1) * LONGEST_MEMORY;
    int i = staging->beats[sight->last].first_movement + staging->beats[sight->last].movement_count;

    for (int count = sight->stage->count; i > earliest && (count || i > first);) {
        i--;
        count += movements[i].type == MOVE_EXIT ? movements[i].was_on : -!movements[i].was_on;
    }
    return i < staging->movements.count ? min_int(movements[i].beat, sight->first) : sight->first;
}

static void play_through(struct company *company)
{
    struct plan *plan = company->plan;
    const struct staging *staging = plan->sight.staging;
    const int start = beat_to_start_from(&plan->sight);

    staging_replay(staging, start - 1, &company->stage);
    settle(company);
    for (int beat = start; beat <= plan->sight.last; beat++) {
        int staying = company->stage.count;
        for (int i = 0; beat == plan->sight.first && i < company->stage.count; i++) {
            const int who = company->stage.figures[i].who;
            plan->starts[who] = company->standings[who].box;
        }
        FOR_MOVEMENTS (each, staging, beat, beat) {
            staying -= each->type == MOVE_EXIT && each->was_on;
            follow(company, each, staying > 0);
        }
        if (beat == plan->sight.last ||
            (staging->beats[beat].movement_count && company->failures < MOST_FAILURES))
            settle(company);
    }
}

void company_play_through(struct plan *plan)
{
    const struct stage *stage = plan->sight.stage;
    const struct play *play = plan->sight.staging->play;
    struct company company = {plan, stage_new(play),
                              .standings =
                                  ARENA_NEW(plan->arena, struct standing, play->cast.count)};

    for (int who = 0; who < play->cast.count; who++)
        company.standings[who].toward = NONE;
    play_through(&company);
    for (int i = 0; i < stage->count; i++) {
        const struct standing *standing = &company.standings[stage->figures[i].who];
        plan->names[i] = name_for(plan, &stage->figures[i], standing->is_on_seat);
        plan->names[i].box = standing->box;
    }
    stage_free(&company.stage);
}

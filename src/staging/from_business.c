/* What the words say that people do with the set and with their bodies. It moves nobody on or off.
 */
#include "base/text.h"
#include "staging/fold.h"

enum { SPEECHES_BEFORE_DYING = 3 };

static const struct scenery_beat *scenery_at(const struct fold *fold, int beat)
{
    return &fold->reading->scenery->beats[beat];
}

static bool has_mention(const struct business *business, const struct mention *mention)
{
    for (int i = 0; i < business->mention_count; i++)
        if (&business->mentions[i] == mention)
            return mention_takes_part(mention) || business->is_done_to_them;
    return false;
}

static bool may_be_about(const struct business *business, int who)
{
    for (int i = 0; i < business->mention_count; i++)
        if (mention_takes_part(&business->mentions[i]) &&
            (!business->mentions[i].candidate_count ||
             mention_may_mean(&business->mentions[i], who)))
            return true;
    return false;
}

/* The door that a side alone means, if there is just one. */
static const struct set_piece *door_at(const struct fold *fold, enum area area)
{
    const struct set_piece *found[2] = {NULL, NULL}; /* in that area, and on that side */
    int counts[2] = {0, 0};

    for (int i = 0; area_on_floor(area) && i < fold->set->count; i++) {
        const struct set_piece *door = fold->set->pieces[i];
        if (door->kind != PIECE_DOOR || door->is_encoded || !area_on_floor(door->area) ||
            area_column(door->area) != area_column(area))
            continue;
        if (door->area == area || (area_row(area) == 1 && piece_wall(door) != WALL_BACK) ||
            area == AREA_C) {
            found[door->area != area] = door;
            counts[door->area != area]++;
        }
    }
    return counts[0] == 1 ? found[0] : !counts[0] && counts[1] == 1 ? found[1] : NULL;
}

/* Puts a piece's place at one end of a route, instead of what the words gave for it. */
static void route_by(struct fold *fold, struct movement *movement, const struct set_piece *piece,
                     bool at_start)
{
    const int count = max_int(1, movement->route.count);
    struct place *places = ARENA_NEW(&fold->scratch, struct place, count);

    movement->toward = NONE;
    if (!piece->area)
        return;
    for (int i = 0; i < movement->route.count; i++)
        places[i] = movement->route.places[i];
    places[at_start ? 0 : count - 1] = (struct place){piece->area, NULL};
    movement->route = (struct route){places, count};
    movement->route_basis = BASIS_TEXT;
}

static void take_door(struct fold *fold, struct movement *movement, const struct clause *clause,
                      const struct business *business)
{
    const struct route route = movement->route;
    const bool enters = movement->type == MOVE_ENTRANCE;
    const struct set_piece *door = business ? fold_door_of(fold, business, movement->who) : NULL;
    const int toward = movement->toward;

    /* In "C. from L." the left is behind the scenes, and the door is in the middle. */
    if (enters && route.count == 2 && clause && (clause->meanings & MEANS(FROM)) &&
        door_at(fold, route.places[1].area)) {
        door = door ? door : door_at(fold, route.places[1].area);
        movement->route.count = 1;
    } else if (!door && route.count) {
        door = door_at(fold, route.places[enters ? 0 : route.count - 1].area);
    }
    if (!door)
        return;
    movement->door = door;
    if (!enters || movement->route.count < 2)
        route_by(fold, movement, door, enters);
    movement->toward = door->area ? NONE : toward;
}

static void take_piece_and_pose(struct fold *fold, struct movement *movement,
                                const struct business *business)
{
    movement->piece = fold_piece_now(fold, business->piece);
    if (movement->piece)
        route_by(fold, movement, movement->piece, false);
    if (business->has_pose && business->pose != POSE_STANDING) {
        movement->has_pose = true;
        movement->pose = business->pose;
        movement->pose_basis = BASIS_TEXT;
    }
}

void from_business_complete(struct fold *fold, struct movement *movement,
                            const struct clause *clause, const struct mention *mention)
{
    const struct scenery_beat *read = scenery_at(fold, fold->beat);
    const struct business *business = NULL;
    const struct business *way = NULL; /* their own, or that of those whom they come with */

    for (int i = 0; i < read->business_count; i++) {
        const struct business *each = &read->business[i];
        const bool is_own =
            mention ? has_mention(each, mention) : may_be_about(each, movement->who);
        business = is_own ? each : business;
        if ((each->door || each->is_own_door) &&
            (is_own ||
             (!way && each->clause == clause && mention && mention->role == ROLE_COMPANION)))
            way = each;
    }
    const bool is_found =
        clause && (!action_is_moving(clause->action) || (clause->meanings & MEANS(DISCOVER)));
    if (movement->type == MOVE_EXIT || (movement->type == MOVE_ENTRANCE && !is_found))
        take_door(fold, movement, clause, way);
    else if (business && mention)
        take_piece_and_pose(fold, movement, business);
}

/* Whether the words of this beat have gone on to move them, after this business. */
static bool has_moved_since(const struct fold *fold, const struct business *business, int who)
{
    const struct staging *staging = fold->staging;

    for (int i = staging->movements.count - 1; i >= staging->beats[fold->beat].first_movement; i--)
        if (staging->movements.items[i].who == who)
            return staging->movements.items[i].words_start > business->clause->start ||
                   (business->walks && !business->piece);
    return false;
}

static bool speaks_soon(const struct fold *fold, int who)
{
    const int next = fold->reading->beats[fold->beat].speeches_before;

    return speaks_among(fold->play, who, next,
                        min_int(next + SPEECHES_BEFORE_DYING, fold->play->speeches.count));
}

/* "Goes to her" is worth a movement only if we know where she is. */
static void go_toward(const struct fold *fold, struct movement *movement,
                      const struct mention *mention, const struct figure *figure)
{
    const int other = fold_other_meant(fold, mention, (struct indexes){&figure->who, 1});
    const enum area area =
        other == NONE ? AREA_NONE : stage_figure(&fold->stage, other)->place.area;

    if (area && area != figure->place.area)
        movement->toward = other;
}

static void act(struct fold *fold, const struct business *business, int who, bool is_of_this_beat)
{
    const struct figure *figure = stage_figure(&fold->stage, who);
    struct movement movement = fold_movement(fold, who, MOVE_ON_STAGE, BASIS_TEXT);

    if (!figure || figure->pose == POSE_DEAD || fold_is_overridden(fold, who) ||
        fold->claims[who].general == fold->point || has_moved_since(fold, business, who) ||
        (business->pose == POSE_DEAD && speaks_soon(fold, who)))
        return;
    take_piece_and_pose(fold, &movement, business);
    if (movement.piece && figure->piece && text_equal(movement.piece->id, figure->piece->id) &&
        movement.piece->area == figure->piece->area) {
        movement.piece = NULL;
        movement.route = (struct route){0};
    }
    if (!business->piece && business->toward)
        go_toward(fold, &movement, business->toward, figure);
    if (!movement.piece && (business->has_pose || business->walks)) {
        movement.pose = business->pose;
        movement.has_pose =
            movement.pose != (movement.toward == NONE ? figure->pose : POSE_STANDING);
    }
    if (is_of_this_beat) {
        movement.words_start = business->clause->start;
        movement.words_end = business->clause->end;
    }
    if (movement_goes_somewhere(&movement) || movement.has_pose)
        fold_add(fold, movement);
}

static bool is_by_name(const struct business *business)
{
    for (int i = 0; i < business->mention_count; i++)
        if (business->mentions[i].candidate_count && has_mention(business, &business->mentions[i]))
            return true;
    return false;
}

/* An editor's @who says whom "he" or "they" means. */
static struct indexes ascribed(const struct fold *fold, const struct business *business, int index)
{
    const struct beat *beat = &fold->play->beats.items[index];
    struct indexes who = {0};

    for (int i = 0; i < beat->direction_count && !is_by_name(business); i++) {
        const struct direction *direction =
            &fold->play->directions.items[beat->first_direction + i];
        if (direction->who.count && direction->text_start <= business->clause->start &&
            direction->text_end > business->clause->start)
            who = direction->who;
    }
    const bool is_of_one =
        business->mention_count && business->mentions->sex && !business->mentions->is_plural;
    /* With several in it, it may be about only some of them. */
    if (who.count > 1 && (is_of_one || fold->reading->beats[index].clause_count > 1))
        who.count = 0;
    return who;
}

/* Words with no subject are about whoever is speaking, or has just spoken. */
static struct indexes implied(const struct fold *fold, const struct business *business, int index)
{
    const struct read_beat *read = &fold->reading->beats[index];
    const int speech = fold->play->beats.items[index].speech;

    if (business->mention_count < 1 || business->mentions->referent != REFERENT_IMPLIED ||
        read->is_opening)
        return (struct indexes){0};
    return play_speakers_of(fold->play, speech == NONE ? read->speeches_before - 1 : speech);
}

static void follow(struct fold *fold, const struct business *business, int beat)
{
    struct indexes who = ascribed(fold, business, beat);
    bool is_ruled = false;

    FOR_RULINGS (each, fold->inference, beat) {
        if (who.count || !has_mention(business, each->mention) ||
            (!each->is_subject && !business->is_done_to_them))
            continue;
        act(fold, business, each->who, beat == fold->beat);
        is_ruled = true;
    }
    if (!who.count && !is_ruled)
        who = implied(fold, business, beat);
    for (int i = 0; i < who.count; i++)
        act(fold, business, who.items[i], beat == fold->beat);
}

static void follow_beat(struct fold *fold, int beat)
{
    const struct scenery_beat *read = scenery_at(fold, beat);

    for (int i = 0; i < read->business_count; i++) {
        const struct business *business = &read->business[i];
        if ((business->piece || business->has_pose || business->walks) &&
            business->clause->action != ACTION_WITHIN)
            follow(fold, business, beat);
    }
}

/* "ADA (seated)" may be the first that we know of her being there; and the dead do not speak. */
static void follow_speakers(struct fold *fold)
{
    const struct beat *beats = fold->play->beats.items;
    const struct indexes speakers = play_speakers(fold->play, &beats[fold->beat]);
    const struct figure *figure =
        speakers.count == 1 ? stage_figure(&fold->stage, speakers.items[0]) : NULL;

    if (!figure || !fold->reading->beats[fold->beat].leads_speech)
        return;
    if (figure->pose == POSE_DEAD && !basis_is_encoded(figure->pose_basis)) {
        struct movement movement = fold_movement(fold, figure->who, MOVE_ON_STAGE, BASIS_SPEECH);
        movement.has_pose = true;
        movement.pose = POSE_LYING;
        fold_add(fold, movement);
    }
    for (int i = fold->play->speeches.items[beats[fold->beat].speech].first_beat;
         figure->since == fold->beat && i < fold->beat; i++)
        follow_beat(fold, i);
}

void from_business(struct fold *fold)
{
    if (fold->play->beats.items[fold->beat].kind == BEAT_SPEECH)
        follow_speakers(fold);
    follow_beat(fold, fold->beat);
}

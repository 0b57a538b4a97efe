/* The set: the header's places, what the words describe, and what the performance changes. */
#include "base/text.h"
#include "staging/fold.h"

static enum piece_kind kind_of(const struct fold *fold, const struct landmark *landmark)
{
    const int index = map_get(&fold->play->landmarks.by_name, text_without_hash(landmark->written));

    return fold->reading->scenery->landmark_kinds[index];
}

void from_set_header(struct fold *fold)
{
    struct arena *arena = &fold->staging->arena;
    const struct landmarks *landmarks = &fold->play->landmarks;
    const struct set_piece **pieces =
        ARENA_NEW(arena, const struct set_piece *, landmarks->all.count);
    struct set set = {.pieces = pieces};

    for (int i = 0; i < landmarks->all.count; i++) {
        const struct landmark *landmark = landmarks->all.items[i];
        const struct set_piece piece = {.id = text_without_hash(landmark->written),
                                        .name = landmark->label,
                                        .kind = kind_of(fold, landmark),
                                        .area = landmark->area,
                                        .is_encoded = true,
                                        .landmark = landmark,
                                        .beat = NONE};
        if (landmark->origin == LANDMARK_SET_PIECE && landmark->area)
            pieces[set.count++] = arena_copy(arena, &piece, sizeof(piece));
    }
    fold->set = arena_copy(arena, &set, sizeof(set));
}

static const struct set_piece *with_id(const struct set *set, const char *id)
{
    for (int i = 0; set && i < set->count; i++)
        if (text_equal(set->pieces[i]->id, id))
            return set->pieces[i];
    return NULL;
}

/* A <place> stands in for the piece of its name that the words describe. */
static const struct set_piece *counterpart(const struct set *set, const struct set_piece *read)
{
    const struct set_piece *piece = with_id(set, read->id);

    if (piece)
        return piece;
    piece = set_find(set, read->id);
    return piece && piece->is_encoded ? piece : NULL;
}

const struct set_piece *fold_piece_now(const struct fold *fold, const struct set_piece *read)
{
    return read ? counterpart(fold->set, read) : NULL;
}

const struct set_piece *fold_door_of(const struct fold *fold, const struct business *business,
                                     int who)
{
    return business->is_own_door ? scenery_own_door(fold->set, &fold->play->cast.items[who])
                                 : fold_piece_now(fold, business->door);
}

/* What a new set leaves standing: the header's pieces, and those that the performance made. */
static const struct set *what_lasts(struct fold *fold)
{
    struct arena *arena = &fold->staging->arena;
    const struct set_piece **pieces = ARENA_NEW(arena, const struct set_piece *, fold->set->count);
    struct set set = {.pieces = pieces};

    for (int i = 0; i < fold->set->count; i++) {
        const struct set_piece *piece = fold->set->pieces[i];
        if (piece->is_encoded && (piece->landmark->area || !with_id(fold->described, piece->id)))
            pieces[set.count++] = piece;
    }
    return arena_copy(arena, &set, sizeof(set));
}

void from_set(struct fold *fold)
{
    struct arena *arena = &fold->staging->arena;
    const struct scenery_beat *read = &fold->reading->scenery->beats[fold->beat];

    if (read->set == fold->described)
        return;

    const struct set *before = read->is_new_set ? NULL : fold->described;
    const struct set *kept = read->is_new_set ? what_lasts(fold) : fold->set;
    const struct set_piece **pieces =
        ARENA_NEW(arena, const struct set_piece *, kept->count + read->set->count);
    struct set set = {pieces, 0, read->set->locale};
    for (; set.count < kept->count; set.count++) {
        const struct set_piece *piece = kept->pieces[set.count];
        const struct set_piece *anew = piece->is_encoded ? NULL : with_id(read->set, piece->id);
        pieces[set.count] = anew ? anew : piece;
    }
    /* What was there before and is not now has been struck. */
    for (int i = 0; i < read->set->count; i++)
        if (!with_id(before, read->set->pieces[i]->id) && !counterpart(kept, read->set->pieces[i]))
            pieces[set.count++] = read->set->pieces[i];
    fold->set = arena_copy(arena, &set, sizeof(set));
    fold->described = read->set;
}

void fold_place_piece(struct fold *fold, const struct landmark *landmark, enum area area)
{
    struct arena *arena = &fold->staging->arena;
    const struct set_piece *known = set_find_landmark(fold->set, landmark);
    struct set_piece piece = known ? *known
                                   : (struct set_piece){.id = text_without_hash(landmark->written),
                                                        .name = landmark->label,
                                                        .kind = kind_of(fold, landmark)};

    piece.area = area_resolve(area, piece.area);
    piece.wall = WALL_NONE;
    piece.beside = NULL;
    piece.is_encoded = true;
    piece.landmark = landmark;
    piece.beat = fold->beat;
    fold->set = set_with(arena, fold->set, arena_copy(arena, &piece, sizeof(piece)));
}

void fold_strike_piece(struct fold *fold, const struct landmark *landmark)
{
    const struct set_piece *piece = set_find_landmark(fold->set, landmark);

    if (piece)
        fold->set = set_without(&fold->staging->arena, fold->set, piece->id);
}

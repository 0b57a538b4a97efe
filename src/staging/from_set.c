/* The set: the header's places, what the words describe, and what the performance changes. */
#include "base/text.h"
#include "staging/fold.h"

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
                                        .kind = PIECE_OTHER,
                                        .area = landmark->area,
                                        .is_encoded = true,
                                        .landmark = landmark,
                                        .beat = NONE};
        if (landmark->origin == LANDMARK_SET_PIECE && landmark->area)
            pieces[set.count++] = arena_copy(arena, &piece, sizeof(piece));
    }
    fold->set = arena_copy(arena, &set, sizeof(set));
}

void fold_place_piece(struct fold *fold, const struct landmark *landmark, enum area area)
{
    struct arena *arena = &fold->staging->arena;
    const struct set_piece *known = set_find_landmark(fold->set, landmark);
    struct set_piece piece = known ? *known
                                   : (struct set_piece){.id = text_without_hash(landmark->written),
                                                        .name = landmark->label,
                                                        .kind = PIECE_OTHER};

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

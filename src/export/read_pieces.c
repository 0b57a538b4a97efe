#include "export/read_pieces.h"

#include "editing/markup.h"
#include "editing/moves.h"
#include "staging/scenery.h"

static bool is_known(const struct read_pieces *pieces, const struct play *play,
                     struct read_piece piece)
{
    const struct beat *beat = &play->beats.items[piece.beat];

    for (int i = 0; i < pieces->all.count; i++)
        if (pieces->all.items[i].beat == piece.beat &&
            pieces->all.items[i].change.landmark == piece.change.landmark)
            return true;
    for (int i = 0; i < beat->direction_count; i++)
        if (direction_set_change(play, &play->directions.items[beat->first_direction + i])
                .landmark == piece.change.landmark)
            return true;
    return false;
}

static void add_named_by(struct arena *arena, struct read_pieces *pieces,
                         const struct staging *staging, const struct move *move)
{
    const struct play *play = staging->play;

    for (int i = 0; i < move->route.count; i++) {
        const struct landmark *landmark = move->route.places[i].landmark;
        const struct set_piece *piece =
            set_find_landmark(staging_set(staging, move->beat), landmark);
        if (!piece || piece->is_encoded || !piece->area || piece->beat == NONE ||
            play->beats.items[piece->beat].kind != BEAT_DIRECTION)
            continue;

        const struct read_piece found = {piece->beat, {landmark, piece->area}};
        if (!is_known(pieces, play, found))
            ARRAY_ADD(arena, &pieces->all, found);
    }
}

struct read_pieces read_pieces_named(struct arena *arena, const struct handout *handout)
{
    const struct play *play = handout->book->play;
    struct read_pieces pieces = {0};

    for (int i = 0; i < play->moves.count; i++) {
        const struct move *move = &play->moves.items[i];
        struct staging_options options = {AS_WRITTEN, handout->staging->options.markup_only};
        if (move->performances.count)
            options.performance = move->performances.items[0];
        add_named_by(arena, &pieces, book_staging(handout->book, options), move);
    }
    return pieces;
}

const char *read_piece_markup(struct edit *edit, const struct read_piece *piece, const char *resp)
{
    const struct attribute attributes[] = {
        {"type", "prop"},
        {"subtype", SUBTYPE_SET},
        {"corresp", piece->change.landmark->written},
        {"n", area_code(piece->change.area)},
        {"resp", resp},
        {"cert", "medium"},
        {0},
    };

    return markup_element(edit, moves_prefix_at(edit, piece->beat), "tech", attributes, NULL);
}

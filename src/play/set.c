#include "play/set.h"

#include "base/text.h"

const char *piece_kind_name(enum piece_kind kind)
{
    static const char *const names[PIECE_KIND_COUNT] = {
        "door", "window", "stairs", "fireplace", "table", "seat", "chair", "bed", "piano", "other"};

    return names[kind];
}

bool piece_is_built_in(const struct set_piece *piece)
{
    return piece->kind == PIECE_DOOR || piece->kind == PIECE_WINDOW ||
           piece->kind == PIECE_FIREPLACE;
}

bool piece_is_sat_on(const struct set_piece *piece)
{
    return piece->kind == PIECE_SEAT || piece->kind == PIECE_CHAIR || piece->kind == PIECE_BED;
}

enum wall piece_wall(const struct set_piece *piece)
{
    if (!area_on_floor(piece->area))
        return WALL_NONE;
    if (piece->wall || !piece_is_built_in(piece))
        return piece->wall;

    const int column = area_column(piece->area);
    if (column == 0 || column == AREA_COLUMNS - 1)
        return column ? WALL_LEFT : WALL_RIGHT;
    return area_row(piece->area) < AREA_ROWS - 1 ? WALL_BACK : WALL_NONE;
}

static const struct set_piece *find_by_id(const struct set *set, const char *id)
{
    for (int i = 0; i < set->count; i++)
        if (text_equal(set->pieces[i]->id, id))
            return set->pieces[i];
    return NULL;
}

static bool is_called(struct arena *scratch, const struct set_piece *piece, const char *key)
{
    const char *name = text_key(scratch, piece->name);
    const char *goal = piece->leads_to ? text_key(scratch, piece->leads_to) : NULL;

    return text_equal(key, name) || text_equal(key, text_key(scratch, piece->id)) ||
           (goal &&
            (text_equal(key, goal) || text_equal(key, arena_printf(scratch, "%s %s", goal, name))));
}

const struct set_piece *set_find(const struct set *set, const char *name)
{
    const struct set_piece *found = find_by_id(set, text_without_hash(name));
    struct arena scratch = {0};
    const char *key = found || !set->count ? NULL : text_key(&scratch, name);

    for (int i = 0; !found && i < set->count; i++)
        if (is_called(&scratch, set->pieces[i], key))
            found = set->pieces[i];
    arena_free(&scratch);
    return found;
}

const struct set_piece *set_find_landmark(const struct set *set, const struct landmark *landmark)
{
    if (!landmark || landmark->origin != LANDMARK_SET_PIECE)
        return NULL;
    for (int i = 0; i < set->count; i++)
        if (set->pieces[i]->landmark == landmark)
            return set->pieces[i];

    const struct set_piece *piece = find_by_id(set, text_without_hash(landmark->written));
    if (piece)
        return piece;
    piece = set_find(set, landmark->label);
    return piece && !piece->landmark ? piece : NULL;
}

const char *set_title_of(struct arena *arena, const struct set *set, const struct set_piece *piece)
{
    const char *title =
        piece->leads_to ? arena_printf(arena, "%s %s", piece->leads_to, piece->name) : piece->name;

    return set_find(set, title) == piece ? title : piece->id;
}

bool set_holds(const struct set *set, const struct set_piece *piece)
{
    for (int i = 0; i < set->count; i++)
        if (set->pieces[i] == piece)
            return true;
    return false;
}

/* `piece` takes the place of the one with this id, or goes last; NULL only removes. */
static const struct set *replaced(struct arena *arena, const struct set *set, const char *id,
                                  const struct set_piece *piece)
{
    const struct set_piece **pieces = ARENA_NEW(arena, const struct set_piece *, set->count + 1);
    struct set changed = {pieces, 0, set->locale};

    for (int i = 0; i < set->count; i++) {
        if (!text_equal(set->pieces[i]->id, id)) {
            pieces[changed.count++] = set->pieces[i];
        } else if (piece) {
            pieces[changed.count++] = piece;
            piece = NULL;
        }
    }
    if (piece)
        pieces[changed.count++] = piece;
    return arena_copy(arena, &changed, sizeof(changed));
}

const struct set *set_with(struct arena *arena, const struct set *set,
                           const struct set_piece *piece)
{
    return replaced(arena, set, piece->id, piece);
}

const struct set *set_without(struct arena *arena, const struct set *set, const char *id)
{
    return replaced(arena, set, id, NULL);
}

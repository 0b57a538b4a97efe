#include "reading/set/bearing.h"

enum { MIDDLE_COLUMN = AREA_COLUMNS / 2 };

uint64_t bearing_of_area(enum area area)
{
    static const uint64_t rows[AREA_ROWS] = {SET(UP), 0, SET(FRONT)};
    static const uint64_t columns[AREA_COLUMNS] = {SET(RIGHT), SET(RIGHT) | SET(CENTRE),
                                                   SET(CENTRE), SET(LEFT) | SET(CENTRE), SET(LEFT)};

    return area_on_floor(area) ? rows[area_row(area)] | columns[area_column(area)] : 0;
}

uint64_t bearing_mirrored(uint64_t bearing)
{
    return bearing & BEARING_SIDES ? bearing ^ BEARING_SIDES : bearing;
}

/* "In the middle of the left wall" is not left of centre. */
static int column_of(uint64_t bearing)
{
    const int inset = (bearing & SET(CENTRE)) && (!(bearing & SET(WALL)) || (bearing & SET(BACK)));

    if (!(bearing & BEARING_SIDES))
        return MIDDLE_COLUMN;
    return bearing & SET(RIGHT) ? inset : AREA_COLUMNS - 1 - inset;
}

static int row_of(uint64_t bearing)
{
    if (bearing & SET(BACK))
        return 0;
    if (bearing & (SET(FRONT) | SET(MIDWAY)))
        return bearing & SET(FRONT) ? AREA_ROWS - 1 : 1;
    return bearing & SET(UP) ? 0 : 1;
}

enum area bearing_area(uint64_t bearing, bool is_built_in)
{
    const int column = column_of(bearing);
    const bool is_inner = column > 0 && column < AREA_COLUMNS - 1;

    /* "In a corner" and "by the wall" do not say which; nor does "downstage", of a door. */
    if (!(bearing & (BEARING_SIDES | SET(BACK)))) {
        const uint64_t enough = SET(CENTRE) | SET(UP) | (is_built_in ? 0 : SET(FRONT));
        if (!(bearing & enough) || ((bearing & SET(WALL)) && !(bearing & SET(CENTRE))))
            return AREA_NONE;
    }
    /* Away from the sides, the only wall is at the back. */
    return area_at(is_built_in && is_inner ? 0 : row_of(bearing), column);
}

enum wall bearing_wall(uint64_t bearing)
{
    if (bearing & SET(BACK))
        return WALL_BACK;
    if (!(bearing & SET(WALL)) || !(bearing & BEARING_SIDES))
        return WALL_NONE;
    return bearing & SET(LEFT) ? WALL_LEFT : WALL_RIGHT;
}

bool bearings_agree(uint64_t a, uint64_t b)
{
    const bool sides_differ =
        (a & BEARING_ACROSS) && (b & BEARING_ACROSS) && (a & BEARING_SIDES) != (b & BEARING_SIDES);

    return !sides_differ &&
           (!(a & BEARING_DEPTHS) || !(b & BEARING_DEPTHS) || row_of(a) == row_of(b));
}

uint64_t bearing_completed(uint64_t bearing, uint64_t other)
{
    if (!(bearing & BEARING_ACROSS))
        bearing |= other & (BEARING_ACROSS | (bearing & SET(BACK) ? 0 : SET(WALL)));
    if (!(bearing & BEARING_DEPTHS))
        bearing |= other & BEARING_DEPTHS;
    return bearing;
}

uint64_t bearing_after(uint64_t bearing, uint64_t last)
{
    const uint64_t plain = bearing & ~(SET(OPPOSITE) | SET(FURTHER));

    if (plain == bearing)
        return bearing;
    /* "On the same wall, to the right". */
    if ((bearing & SET(WALL)) && (last & SET(BACK)) && !(bearing & SET(OPPOSITE)))
        return plain | SET(BACK);
    if (bearing & (BEARING_SIDES | SET(BACK)))
        return plain;
    if (!(last & BEARING_SIDES))
        return plain & ~SET(CENTRE);
    return plain | ((bearing & SET(OPPOSITE) ? bearing_mirrored(last) : last) & BEARING_SIDES);
}

static uint64_t at_column(int column, uint64_t depth)
{
    return bearing_of_area(area_at(1, column)) | (depth & BEARING_DEPTHS);
}

uint64_t bearing_shifted(uint64_t bearing, uint64_t towards)
{
    return at_column(column_of(bearing) + (towards & SET(LEFT) ? 1 : -1), bearing);
}

uint64_t bearing_between(uint64_t a, uint64_t b)
{
    if (!a || !b)
        return a | b;
    return at_column((column_of(a) + column_of(b)) / 2, row_of(a) == row_of(b) ? a : 0);
}

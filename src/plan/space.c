#include "plan/space.h"

#include <limits.h>
#include <stdlib.h>

enum {
    ROW_COST = 4,      /* a row further off looks about as far as this many columns */
    STRANGERS_GAP = 4, /* any closer after a name, and a word would be read as belonging to it */
};

struct space space_for(struct arena *arena, const struct floor *floor)
{
    return (struct space){floor->sheet,
                          ARENA_NEW(arena, uint8_t, floor->sheet.width * floor->sheet.height)};
}

static unsigned uses_in(const struct space *space, struct box box)
{
    unsigned uses = 0;

    box = box_within(box, space->sheet);
    for (int y = box.y; y < box.y + box.height; y++)
        for (int x = box.x; x < box.x + box.width; x++)
            uses |= space->cells[y * space->sheet.width + x];
    return uses;
}

bool space_is_free(const struct space *space, struct box box, unsigned uses)
{
    const struct box seen = box_within(box, space->sheet);

    return seen.width == box.width && seen.height == box.height && !(uses_in(space, box) & uses);
}

static bool is_blocked(const struct space *space, int x, int top, int height, unsigned uses)
{
    for (int y = top; x >= 0 && x < space->sheet.width && y < top + height; y++)
        if (space->cells[y * space->sheet.width + x] & uses)
            return true;
    return false;
}

struct offer {
    struct box box;
    int cost;
};

static void search_row(const struct space *space, const struct wish *wish, int top,
                       struct offer *best)
{
    const int row_cost = ROW_COST * abs(top + wish->height / 2 - wish->near.y);
    const unsigned shunned = wish->avoided & USE_DRAWN;
    int run = 0;

    if (top < wish->zone.y || top + wish->height > wish->zone.y + wish->zone.height ||
        row_cost >= best->cost)
        return;
    for (int x = wish->zone.x; x < wish->zone.x + wish->zone.width; x++) {
        const int left = x + 1 - wish->width;
        const int cost = row_cost + abs(left + wish->width / 2 - wish->near.x);
        run = is_blocked(space, x, top, wish->height, wish->avoided) ? 0 : run + 1;
        if (run >= wish->width && cost < best->cost &&
            !is_blocked(space, left - 1, top, wish->height, shunned) &&
            !is_blocked(space, x + 1, top, wish->height, shunned))
            *best = (struct offer){{left, top, wish->width, wish->height}, cost};
    }
}

struct box space_find(const struct space *space, struct wish wish)
{
    const int top = wish.near.y - wish.height / 2;
    struct offer best = {.cost = INT_MAX};

    wish.zone = box_within(wish.zone, space->sheet);
    /* Below comes first, so that a tie goes downwards and leaves an area's code in sight. */
    for (int away = 0; wish.width > 0 && away <= space->sheet.height; away++) {
        search_row(space, &wish, top + away, &best);
        if (away)
            search_row(space, &wish, top - away, &best);
    }
    return best.box;
}

struct box space_find_beside(const struct space *space, struct box box, int width, struct box zone)
{
    const struct box sides[] = {
        {box.x + box.width + 1, box.y, width, 1},
        box_grown(box, max_int(0, width - box.width / 2 - 1), 1),
    };

    for (int i = 0; i < LENGTH(sides); i++) {
        const struct box found = space_find(
            space, (struct wish){width, 1, box_within(sides[i], zone), box_centre(box), USE_DRAWN});
        const struct box before = {found.x - STRANGERS_GAP, found.y, STRANGERS_GAP, 1};
        if (found.width && (!i || !(uses_in(space, before) & USE_WORDS)))
            return found;
    }
    return (struct box){0};
}

static void mark(struct space *space, struct box box, unsigned added, unsigned removed)
{
    box = box_within(box, space->sheet);
    for (int y = box.y; y < box.y + box.height; y++) {
        uint8_t *row = &space->cells[(ptrdiff_t)y * space->sheet.width];
        for (int x = box.x; x < box.x + box.width; x++)
            row[x] = (uint8_t)((row[x] | added) & ~removed);
    }
}

void space_take(struct space *space, struct box box, enum use use)
{
    mark(space, box, use, 0);
}

void space_release(struct space *space, struct box box, enum use use)
{
    mark(space, box, 0, use);
}

void space_turn_about(struct space *space)
{
    for (int first = 0, last = space->sheet.width * space->sheet.height - 1; first < last;
         first++, last--) {
        const uint8_t uses = space->cells[first];
        space->cells[first] = space->cells[last];
        space->cells[last] = uses;
    }
}

#include "view/scenery_pane.h"

#include "staging/differences.h"

/* The signs for a piece. An outline's are its corners, clockwise from the top left, and its edges.
 */
struct look {
    uint32_t in_side;
    uint32_t in_back[2];
    uint32_t corners[4];
    uint32_t across, down;
};

#define SQUARE .corners = {U'┌', U'┐', U'┘', U'└'}, .across = U'─', .down = U'│'
#define ROUNDED .corners = {U'╭', U'╮', U'╯', U'╰'}, .across = U'─', .down = U'│'
#define BRACKETS .in_back = {'[', ']'}

static const struct look looks[PIECE_KIND_COUNT] = {
    [PIECE_DOOR] = {' ', {U'┤', U'├'}, SQUARE},
    [PIECE_WINDOW] = {U'║', {U'═', U'═'}, SQUARE},
    [PIECE_FIREPLACE] = {U'▒', {U'▒', U'▒'}, SQUARE},
    [PIECE_STAIRS] = {BRACKETS, .corners = {U'╒', U'╕', U'╛', U'╘'}, .across = U'═', .down = U'│'},
    [PIECE_TABLE] = {BRACKETS, SQUARE},
    [PIECE_SEAT] = {BRACKETS, ROUNDED},
    [PIECE_CHAIR] = {BRACKETS, ROUNDED},
    [PIECE_BED] = {BRACKETS, ROUNDED},
    [PIECE_PIANO] = {BRACKETS, .corners = {U'┌', U'╮', U'┘', U'└'}, .across = U'─', .down = U'│'},
    [PIECE_OTHER] = {BRACKETS, SQUARE},
};

static struct pane part(struct pane pane, struct box box)
{
    return pane_within(pane, box.x, box.y, box.width, box.height);
}

/* An area, and the stretch of wall and wing beside it. Without doors, a side has a gap in it. */
static void draw_area(const struct plan *plan, struct pane pane, enum area area)
{
    const struct floor *floor = &plan->floor;
    const struct box box = floor_area(floor, area);
    const struct pen wing = pen_aimed(PEN_FAINT, TARGET_WING, (int)area);

    pane_fill(part(pane, box), ' ', pen_aimed(PEN_PLAIN, TARGET_AREA, (int)area));
    if (area_row(area) != 1) {
        const int y = floor_area(floor, area_row(area) ? AREA_BELOW : AREA_ABOVE).y;
        pane_fill(pane_within(pane, box.x, y, box.width, 1), U'─', wing);
    }
    if (area_is_at_side(area)) {
        const struct point gap = floor_way_in(floor, area, (struct point){0});
        const struct box side = floor_offstage(floor, gap);
        pane_fill(pane_within(pane, side.x, box.y, side.width, box.height), ' ', wing);
        pane_fill(pane_within(pane, gap.x, box.y, 1, box.height), U'│', wing);
        if (box.height > 1 && !plan->has_doors)
            pane_put(pane, gap.x, gap.y, ' ', wing);
    }
}

static void draw_corners(struct pane pane, const uint32_t corners[4], struct pen pen)
{
    pane_put(pane, 0, 0, corners[0], pen);
    pane_put(pane, pane.width - 1, 0, corners[1], pen);
    pane_put(pane, pane.width - 1, pane.height - 1, corners[2], pen);
    pane_put(pane, 0, pane.height - 1, corners[3], pen);
}

static void draw_outline(struct pane pane, const struct look *look, struct pen pen)
{
    pane_fill(pane, look->across, pen);
    pane_fill(pane_within(pane, 0, 1, pane.width, pane.height - 2), look->down, pen);
    pane_fill(pane_within(pane, 1, 1, pane.width - 2, pane.height - 2), ' ', pen);
    draw_corners(pane, look->corners, pen);
}

static void draw_jamb(struct pane pane, int x, int y, uint32_t jamb, struct pen pen)
{
    const struct cell *cell = grid_cell(pane.grid, pane.x + x, pane.y + y);

    if (cell && cell->chars[0] == U'│')
        pane_put(pane, x, y, jamb, pen_aimed_like(pen, cell->pen));
}

static void draw_ends(struct pane pane, const uint32_t ends[2], struct pen pen)
{
    pane_fill(pane, ' ', pen);
    pane_put(pane, 0, 0, ends[0], pen);
    pane_put(pane, pane.width - 1, 0, ends[1], pen);
}

static void draw_fitting(const struct plan *plan, struct pane pane, const struct fitting *fitting,
                         struct pen pen)
{
    const struct look *look = &looks[fitting->piece->kind];
    const struct pane own = part(pane, fitting->box);

    if (fitting->shape == SHAPE_OUTLINE)
        draw_outline(own, look, pen);
    else if (fitting->shape == SHAPE_IN_SIDE)
        pane_fill(own, look->in_side, pen);
    else
        draw_ends(own, look->in_back, pen);
    /* A name that stands in a door takes the place of its label. */
    if (fitting->shape != SHAPE_IN_BACK || space_is_free(&plan->space, fitting->box, USE_WORDS))
        pane_text(part(pane, fitting->label_box), 0, 0, fitting->label,
                  pen_aimed_like(PEN_PLAIN, pen));
}

static int index_of(const struct set *set, const struct set_piece *piece)
{
    int index = 0;

    while (set->pieces[index] != piece)
        index++;
    return index;
}

void scenery_draw(const struct plan *plan, struct pane pane, const struct set *other)
{
    for (enum area area = AREA_UR; area <= AREA_DL; area++)
        draw_area(plan, pane, area);
    draw_corners(part(pane, box_grown(plan->floor.boards, 1, 1)), looks[PIECE_OTHER].corners,
                 PEN_FAINT);
    for (int i = 0; i < plan->fittings.count; i++) {
        const struct fitting *fitting = &plan->fittings.items[i];
        const struct box box = fitting->box;
        const struct pen pen =
            pen_aimed(PEN_FAINT, TARGET_PIECE, index_of(plan->set, fitting->piece));
        draw_fitting(plan, pane, fitting, pen);
        if (fitting->shape == SHAPE_IN_SIDE && fitting->piece->kind == PIECE_DOOR) {
            draw_jamb(pane, box.x, box.y - 1, U'┴', pen);
            draw_jamb(pane, box.x, box.y + 1, U'┬', pen);
        }
        if (other && sets_differ_in(other, fitting->piece))
            pane_put(pane, box.x + box.width - 1, box.y, U'≠', pen_styled(pen, STYLE_BOLD));
    }
}

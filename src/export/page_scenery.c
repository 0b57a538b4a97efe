/* The floor, walls and furniture of a ground plan in SVG. */
#include "export/page_plan.h"

#include "plan/furniture.h"

enum {
    DOOR = 24,  /* its width, and so the reach of its swing */
    FRAME = 2,  /* half the thickness of a window */
    HEARTH = 7, /* the depth of a fireplace */
    BACKREST = 11,
    TREAD = 6,
};

struct point page_point(struct point cell)
{
    return (struct point){cell.x * PLAN_COLUMN + PLAN_COLUMN / 2, cell.y * PLAN_ROW + PLAN_ROW / 2};
}

struct box page_box(struct box cells)
{
    return (struct box){cells.x * PLAN_COLUMN, cells.y * PLAN_ROW, cells.width * PLAN_COLUMN,
                        cells.height * PLAN_ROW};
}

static void print_rect(const struct page *page, const char *kind, struct box box, int radius)
{
    page_print(page, "<rect class='%s' x='%d' y='%d' width='%d' height='%d' rx='%d'/>", kind, box.x,
               box.y, box.width, box.height, radius);
}

static void print_text(const struct page *page, const char *kind, struct point at, const char *text)
{
    page_print(page, "<text class='%s' x='%d' y='%d'>%s</text>", kind, at.x, at.y, text);
}

/* The line of the walls runs through the middle of their cells. */
static struct box walls_of(const struct floor *floor)
{
    return box_grown(page_box(floor->boards), PLAN_COLUMN / 2, PLAN_ROW / 2);
}

void page_print_floor(const struct page *page, const struct floor *floor)
{
    const struct box walls = walls_of(floor);
    const struct box inner = page_box(floor->boards);
    const int bottom = walls.y + walls.height;

    print_rect(page, "boards", walls, 0);
    page_print(page, "<path class='area' d='");
    for (int i = 1; i < AREA_COLUMNS; i++)
        page_print(page, "M%d %dV%d", page_box(floor_area(floor, area_at(0, i))).x, walls.y,
                   bottom);
    for (int i = 1; i < AREA_ROWS; i++)
        page_print(page, "M%d %dh%d", walls.x, page_box(floor_area(floor, area_at(i, 0))).y,
                   walls.width);
    page_print(page, "'/>");
    for (enum area area = AREA_UR; area <= AREA_DL; area++) {
        const struct box box = page_box(floor_area(floor, area));
        print_text(page, "code", (struct point){box.x + 3, box.y + (box.y == inner.y ? 2 : 6)},
                   area_code(area));
    }
    page_print(page, "<path class='edge' d='M%d %dh%d'/>", walls.x - 10, bottom, walls.width + 20);
    print_text(page, "side", (struct point){box_centre(walls).x, bottom + PLAN_ROW + 2},
               "audience");
}

/* From a point of a wall: so far along it, and so far into the room. */
static struct point step(struct point at, struct point inwards, int along, int deep)
{
    return (struct point){at.x + inwards.x * deep + (inwards.x ? 0 : along),
                          at.y + inwards.y * deep + (inwards.x ? along : 0)};
}

static struct box between(struct point a, struct point b)
{
    return (struct box){min_int(a.x, b.x), min_int(a.y, b.y), max_int(a.x, b.x) - min_int(a.x, b.x),
                        max_int(a.y, b.y) - min_int(a.y, b.y)};
}

static void print_door(const struct page *page, struct point at, struct point inwards)
{
    const struct point hinge = step(at, inwards, -DOOR / 2, 0);
    const struct point tip = step(at, inwards, -DOOR / 2, DOOR * 3 / 4);
    const struct point bend = step(at, inwards, DOOR / 2, DOOR * 3 / 4);
    const struct point latch = step(at, inwards, DOOR / 2, 0);

    print_rect(page, "opening",
               between(step(hinge, inwards, 0, -FRAME), step(latch, inwards, 0, FRAME)), 0);
    page_print(page, "<path class='swing' d='M%d %dL%d %dQ%d %d %d %d'/>", hinge.x, hinge.y, tip.x,
               tip.y, bend.x, bend.y, latch.x, latch.y);
}

static void print_in_wall(const struct page *page, const struct plan *plan,
                          const struct fitting *fitting)
{
    const struct box box = page_box(fitting->box);
    const struct point at = page_point(fitting->middle);
    const struct point inwards = floor_inwards(&plan->floor, box_centre(fitting->box));
    const int half =
        min_int(DOOR * 3 / 4, max_int(PLAN_ROW, inwards.x ? box.height : box.width) / 2);
    const enum piece_kind kind = fitting->piece->kind;
    const bool is_window = kind == PIECE_WINDOW;

    if (kind == PIECE_DOOR)
        print_door(page, at, inwards);
    else
        print_rect(page, is_window ? "glass" : "hearth",
                   between(step(at, inwards, -half, -FRAME),
                           step(at, inwards, half, is_window ? FRAME : HEARTH)),
                   0);
    print_text(page,
               !inwards.x      ? "set"
               : inwards.x > 0 ? "set before"
                               : "set after",
               step(at, inwards, 0, inwards.x ? -TREAD : -TREAD - FRAME), fitting->label);
}

static void print_furniture(const struct page *page, const struct fitting *fitting)
{
    const bool is_tall = fitting->box.height > 1;
    const struct box box = box_grown(page_box(fitting->box), -1, is_tall ? -2 : 0);
    const enum piece_kind kind = fitting->piece->kind;
    struct point label = box_centre(box);

    print_rect(page, "furniture", box, piece_is_sat_on(fitting->piece) ? TREAD : 1);
    if (fitting->seat.width) {
        page_print(page, "<path class='detail' d='M%d %dh%d'/>", box.x, box.y + BACKREST,
                   box.width);
        label.y = box.y + BACKREST / 2 + 1;
    } else if (is_tall && (kind == PIECE_STAIRS || kind == PIECE_PIANO)) {
        const int depth = kind == PIECE_STAIRS ? box.height : TREAD;
        page_print(page, "<path class='detail' d='");
        for (int x = box.x + TREAD; x < box.x + box.width;
             x += kind == PIECE_STAIRS ? TREAD : TREAD / 2)
            page_print(page, "M%d %dv-%d", x, box.y + box.height, depth);
        page_print(page, "'/>");
    }
    print_text(page, "set", label, fitting->label);
}

void page_print_scenery(const struct page *page, const struct plan *plan)
{
    const struct box walls = walls_of(&plan->floor);

    if (plan->has_doors)
        page_print(page, "<path class='wall' d='M%d %dV%dh%dv%d'/>", walls.x,
                   walls.y + walls.height, walls.y, walls.width, walls.height);
    for (int i = 0; i < plan->fittings.count; i++) {
        if (fitting_is_in_wall(&plan->fittings.items[i]))
            print_in_wall(page, plan, &plan->fittings.items[i]);
        else
            print_furniture(page, &plan->fittings.items[i]);
    }
}

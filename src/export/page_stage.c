/* A stage chart in SVG, as the audience sees the stage: who stands where, and who has just moved.
 */
#include <stdlib.h>

#include "export/page.h"
#include "staging/cue.h"

enum {
    CELL_WIDTH = 50,
    CELL_HEIGHT = 42,
    LEFT = 40, /* the floor's corner; around it lie the wings */
    TOP = 36,
    FLOOR_WIDTH = AREA_COLUMNS * CELL_WIDTH,
    FLOOR_HEIGHT = AREA_ROWS * CELL_HEIGHT,
    WIDTH = FLOOR_WIDTH + 2 * LEFT,
    HEIGHT = FLOOR_HEIGHT + 2 * TOP,
    RADIUS = 10,
    /* A cell shows up to three rows of three tokens; the last then counts the rest. */
    MOST_IN_A_ROW = 3,
    MOST_IN_A_CELL = MOST_IN_A_ROW * MOST_IN_A_ROW,
};

struct point {
    int x;
    int y;
};

/* An area, or with a row or column one out of range, the wing beside one. */
struct cell {
    int row;
    int column;
};

/* A token on the chart. */
struct piece {
    int who;
    struct cell cell;
    bool is_placed;
    bool has_left;
    int rank; /* among those in its cell */
};

struct chart {
    const struct page *page;
    struct piece *pieces;
    int count;
    int crowds[AREA_ROWS + 2][AREA_COLUMNS + 2];
};

static const struct cell above = {-1, -1};
static const struct cell below = {AREA_ROWS, -1};

static bool has_cell(struct place place)
{
    return area_on_floor(place.area) || place.area == AREA_ABOVE || place.area == AREA_BELOW;
}

/* Whoever has no place stands, for as long as they stay, in one of these. */
static struct cell cell_of(struct place place, int spot)
{
    static const enum area spots[] = {AREA_RC,  AREA_LC,  AREA_DC,  AREA_UC, AREA_DRC,
                                      AREA_DLC, AREA_URC, AREA_ULC, AREA_C,  AREA_R,
                                      AREA_L,   AREA_DR,  AREA_DL,  AREA_UR, AREA_UL};
    const enum area area = has_cell(place) ? place.area : spots[spot % LENGTH(spots)];

    if (!area_on_floor(area))
        return area == AREA_ABOVE ? above : below;
    return (struct cell){area_row(area), area_column(area)};
}

/* False for a place that lies by no one edge of the floor. */
static bool find_wing(struct place place, struct cell *wing)
{
    *wing = cell_of(place, 0);
    if (!area_on_floor(place.area) || place.area == AREA_C)
        return false;
    if (wing->column == 0 || wing->column == AREA_COLUMNS - 1 || wing->row == 1)
        wing->column = wing->column < AREA_COLUMNS / 2 ? -1 : AREA_COLUMNS;
    else
        wing->row = wing->row ? AREA_ROWS : -1;
    return true;
}

static int along(int index, int count, int margin, int size)
{
    if (index < 0 || index >= count)
        return margin / 2 + (index < 0 ? 0 : margin + count * size);
    return margin + index * size + size / 2;
}

static struct point centre_of(struct cell cell)
{
    return (struct point){along(cell.column, AREA_COLUMNS, LEFT, CELL_WIDTH),
                          along(cell.row, AREA_ROWS, TOP, CELL_HEIGHT)};
}

static int *crowd_in(struct chart *chart, struct cell cell)
{
    return &chart->crowds[cell.row + 1][cell.column + 1];
}

static struct point point_of(struct chart *chart, const struct piece *piece)
{
    const int crowd = min_int(*crowd_in(chart, piece->cell), MOST_IN_A_CELL);
    const int rank = min_int(piece->rank, crowd - 1);
    const int across = crowd > 4 ? MOST_IN_A_ROW : min_int(crowd, 2);
    const int rows = (crowd + across - 1) / across;
    const int in_row = min_int(across, crowd - rank / across * across);
    const int half_step = across == MOST_IN_A_ROW ? RADIUS * 2 / 3 + 1 : RADIUS;
    const struct point centre = centre_of(piece->cell);

    return (struct point){centre.x + (2 * (rank % across) - in_row + 1) * half_step,
                          centre.y + (2 * (rank / across) - rows + 1) * half_step};
}

static void add_piece(struct chart *chart, struct piece piece)
{
    piece.rank = (*crowd_in(chart, piece.cell))++;
    chart->pieces[chart->count++] = piece;
}

static const struct piece *piece_of(const struct chart *chart, int who)
{
    for (int i = 0; i < chart->count; i++)
        if (chart->pieces[i].who == who)
            return &chart->pieces[i];
    return NULL;
}

static void add_leaver(struct chart *chart, const struct movement *exit)
{
    const struct place place = movement_destination(exit);
    struct cell cell;

    if (!exit->route.count || !find_wing(place, &cell))
        cell = cell_of(place, exit->spot);
    add_piece(chart, (struct piece){exit->who, cell, has_cell(place), true, 0});
}

/* A character's last movement ends at their token, wherever that stands in its cell. */
static void print_path(struct chart *chart, const struct movement *movement, bool is_last)
{
    const struct page *page = chart->page;
    const struct piece *piece = piece_of(chart, movement->who);
    const struct route route = movement->route;
    const bool leaves = movement->type == MOVE_EXIT;
    const int colour = page->tokens[movement->who].colour;
    struct cell start = cell_of(movement->from, movement->spot);
    struct cell end = cell_of(movement_destination(movement), movement->spot);
    struct cell wing;

    const bool by_wing =
        movement->type == MOVE_ENTRANCE && route.count && find_wing(route.places[0], &wing);
    const bool has_start = by_wing || movement->was_on;
    if (by_wing)
        start = wing;
    if (leaves && route.count && find_wing(movement_destination(movement), &wing))
        end = wing;
    const struct point to = is_last && piece ? point_of(chart, piece) : centre_of(end);
    if (route.count < 2 && (!has_start || (start.row == end.row && start.column == end.column))) {
        if (leaves || movement->type == MOVE_ENTRANCE)
            page_print(page, "<use href='#%s' class='c%d' x='%d' y='%d'/>", leaves ? "out" : "in",
                       colour, to.x, to.y);
        return;
    }

    if (!has_start)
        start = cell_of(route.places[0], movement->spot);
    /* From under someone else's token, the path would look like theirs. */
    struct point from = centre_of(start);
    if (*crowd_in(chart, start))
        from.y += RADIUS * 3 / 2 + 1;
    page_print(page, "<path class='walk c%d %s' marker-end='url(#head%d)' d='M%d %d", colour,
               basis_is_encoded(movement->route_basis) ? "encoded" : "inferred", colour, from.x,
               from.y);
    for (int i = !has_start; i < route.count - 1; i++) {
        const struct point via = centre_of(cell_of(route.places[i], movement->spot));
        if (has_cell(route.places[i]))
            page_print(page, "L%d %d", via.x, via.y);
    }
    page_print(page, "L%d %d'/><circle class='start c%d' cx='%d' cy='%d' r='2.5'/>", to.x, to.y,
               colour, from.x, from.y);
}

static void print_piece(struct chart *chart, const struct piece *piece)
{
    const struct page *page = chart->page;
    const struct token *token = &page->tokens[piece->who];
    const int crowd = *crowd_in(chart, piece->cell);
    const struct point at = point_of(chart, piece);
    const bool is_mine = page->handout->who == piece->who;

    if (piece->rank >= MOST_IN_A_CELL)
        return;
    page_print(page, "<g class='piece c%d%s%s%s' transform='translate(%d %d)%s'>", token->colour,
               piece->is_placed ? "" : " unplaced", piece->has_left ? " left" : "",
               is_mine ? " me" : "", at.x, at.y, crowd > 4 ? " scale(.7)" : "");
    if (crowd > MOST_IN_A_CELL && piece->rank == MOST_IN_A_CELL - 1)
        page_print(page, "<circle r='%d'/><text>+%d</text></g>", RADIUS, crowd - piece->rank);
    else
        page_print(page, "<title>%s</title><circle r='%d'/><text>%s</text></g>",
                   page->play->cast.items[piece->who].name, RADIUS, token->initials);
}

static bool is_drawn(const struct page *page, const struct movement *movement)
{
    return movement->basis != BASIS_SCENE && !movement_is_cut(page->play, movement) &&
           (movement->was_on || movement->type != MOVE_EXIT);
}

static bool is_last_of_character(const struct movement *movement, const struct movement *end)
{
    for (const struct movement *later = movement + 1; later < end; later++)
        if (later->who == movement->who)
            return false;
    return true;
}

static void print_level(struct chart *chart, struct cell level, const char *label)
{
    const struct point at = centre_of(level);

    if (*crowd_in(chart, level))
        page_print(chart->page, "<text class='side' x='%d' y='%d'>%s</text>", at.x + LEFT, at.y,
                   label);
}

void page_print_stage(const struct page *page, const struct stage *after, int first, int last)
{
    const struct staging *staging = page->handout->staging;
    const struct movement *end = movements_from(staging, last + 1);
    struct chart chart = {.page = page,
                          .pieces =
                              memory_zeroed((size_t)page->company.count + 1, sizeof(struct piece))};

    for (const struct figure *each = after->figures; each < after->figures + after->count; each++)
        add_piece(&chart, (struct piece){each->who, cell_of(each->place, each->spot),
                                         has_cell(each->place), false, 0});
    FOR_MOVEMENTS (each, staging, first, last)
        if (is_drawn(page, each) && !piece_of(&chart, each->who) && each->type == MOVE_EXIT)
            add_leaver(&chart, each);

    page_print(page,
               "<svg class='stage' viewBox='0 0 %d %d' role='img' aria-label='Stage chart'>"
               "<use href='#floor'/>",
               WIDTH, HEIGHT);
    print_level(&chart, above, "◂ above");
    print_level(&chart, below, "◂ below");
    FOR_MOVEMENTS (each, staging, first, last)
        if (is_drawn(page, each))
            print_path(&chart, each, is_last_of_character(each, end));
    for (int i = 0; i < chart.count; i++)
        print_piece(&chart, &chart.pieces[i]);
    page_print(page, "</svg>");
    free(chart.pieces);
}

static void print_floor(const struct page *page)
{
    const struct landmarks *landmarks = &page->play->landmarks;
    int pieces[AREA_COUNT] = {0};

    page_print(page, "<g id='floor'><rect class='boards' x='%d' y='%d' width='%d' height='%d'/>",
               LEFT, TOP, FLOOR_WIDTH, FLOOR_HEIGHT);
    for (enum area area = AREA_UR; area_on_floor(area); area++) {
        const int x = LEFT + area_column(area) * CELL_WIDTH;
        const int y = TOP + area_row(area) * CELL_HEIGHT;
        page_print(page,
                   "<rect class='area' x='%d' y='%d' width='%d' height='%d'/>"
                   "<text class='code' x='%d' y='%d'>%s</text>",
                   x, y, CELL_WIDTH, CELL_HEIGHT, x + 3, y + 8, area_code(area));
    }
    for (int i = 0; i < landmarks->all.count; i++) {
        const struct landmark *landmark = landmarks->all.items[i];
        if (landmark->origin != LANDMARK_SET_PIECE || !area_on_floor(landmark->area))
            continue;
        const struct point at = centre_of(cell_of((struct place){landmark->area, NULL}, 0));
        page_print(page, "<text class='set' x='%d' y='%d'>%s</text>", at.x,
                   at.y + CELL_HEIGHT / 2 - 3 - 7 * pieces[landmark->area]++, landmark->label);
    }
    page_print(
        page,
        "<path class='edge' d='M%d %dh%d'/><text class='side' x='%d' y='%d'>audience</text></g>",
        LEFT - 8, TOP + FLOOR_HEIGHT, FLOOR_WIDTH + 16, WIDTH / 2, TOP + FLOOR_HEIGHT + 9);
}

void page_print_stage_parts(const struct page *page)
{
    page_print(page, "<svg class='parts' aria-hidden='true'><defs>");
    print_floor(page);
    /* The arrowhead stands back from the line's end by a token's radius. */
    for (int i = 0; i < PAGE_COLOURS; i++)
        page_print(
            page,
            "<marker id='head%d' class='c%d' markerUnits='userSpaceOnUse' orient='auto' "
            "overflow='visible' refX='%d'><path d='M0 0L-8 4V-4Z' fill='currentColor'/></marker>",
            i, i, RADIUS);
    page_print(page,
               "<path id='in' class='stub' d='M0-24V-12m-3.5-4l3.5 4 3.5-4'/>"
               "<path id='out' class='stub' d='M0-11V-23m-3.5 4l3.5-4 3.5 4'/></defs></svg>\n");
}

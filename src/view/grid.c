#include "view/grid.h"

#include <stdlib.h>
#include <string.h>

struct pen pen_styled(struct pen pen, unsigned style)
{
    pen.style |= (uint8_t)style;
    return pen;
}

struct pen pen_aimed(struct pen pen, enum target target, int index)
{
    pen.target = (uint8_t)target;
    pen.index = index;
    return pen;
}

struct pen pen_aimed_like(struct pen pen, struct pen model)
{
    return pen_aimed(pen, model.target, model.index);
}

void grid_reset(struct grid *grid, int width, int height)
{
    const size_t count = (size_t)width * (size_t)height;

    arena_free(&grid->scratch);
    grid->width = width;
    grid->height = height;
    grid->cells = memory_resize(grid->cells, sizeof(struct cell) * (count + 1));
    for (size_t i = 0; i < count; i++)
        grid->cells[i] = (struct cell){.chars = {' '}};
}

void grid_free(struct grid *grid)
{
    arena_free(&grid->scratch);
    free(grid->cells);
    *grid = (struct grid){0};
}

struct cell *grid_cell(const struct grid *grid, int x, int y)
{
    if (x < 0 || x >= grid->width || y < 0 || y >= grid->height)
        return NULL;
    return &grid->cells[y * grid->width + x];
}

struct pen grid_pen(const struct grid *grid, int x, int y)
{
    const struct cell *cell = grid_cell(grid, x, y);

    return cell ? cell->pen : PEN_PLAIN;
}

struct pane pane_of(struct grid *grid)
{
    return (struct pane){grid, 0, 0, grid->width, grid->height};
}

struct pane pane_within(struct pane pane, int x, int y, int width, int height)
{
    const int left = clamp_int(x, 0, pane.width);
    const int top = clamp_int(y, 0, pane.height);

    return (struct pane){pane.grid, pane.x + left, pane.y + top,
                         clamp_int(x + width, left, pane.width) - left,
                         clamp_int(y + height, top, pane.height) - top};
}

struct pane pane_row(struct pane pane, int y)
{
    return pane_within(pane, 0, y, pane.width, 1);
}

struct pane pane_cut_top(struct pane *pane, int rows)
{
    const struct pane strip = pane_within(*pane, 0, 0, pane->width, rows);

    pane->y += strip.height;
    pane->height -= strip.height;
    return strip;
}

struct pane pane_cut_bottom(struct pane *pane, int rows)
{
    const struct pane strip = pane_within(*pane, 0, pane->height - rows, pane->width, rows);

    pane->height -= strip.height;
    return strip;
}

struct pane pane_cut_left(struct pane *pane, int columns)
{
    const struct pane strip = pane_within(*pane, 0, 0, columns, pane->height);

    pane->x += strip.width;
    pane->width -= strip.width;
    return strip;
}

struct pane pane_cut_right(struct pane *pane, int columns)
{
    const struct pane strip = pane_within(*pane, pane->width - columns, 0, columns, pane->height);

    pane->width -= strip.width;
    return strip;
}

static struct cell *pane_cell(struct pane pane, int x, int y)
{
    if (x < 0 || x >= pane.width || y < 0 || y >= pane.height)
        return NULL;
    return grid_cell(pane.grid, pane.x + x, pane.y + y);
}

/* Half of a wide letter is no letter: overwriting either half blanks the other. */
static void overwrite(const struct grid *grid, struct cell *cell, uint32_t c, struct pen pen)
{
    const bool ends_row = (cell - grid->cells) % grid->width == grid->width - 1;

    if (!cell->chars[0])
        cell[-1] = (struct cell){{' '}, cell[-1].pen};
    if (!ends_row && !cell[1].chars[0])
        cell[1].chars[0] = ' ';
    *cell = (struct cell){{c}, pen};
}

static void combine(struct pane pane, int x, int y, uint32_t mark)
{
    struct cell *cell = pane_cell(pane, x - 1, y);

    if (cell && !cell->chars[0])
        cell--;
    for (int i = 1; cell && i < CELL_CHARS; i++) {
        if (!cell->chars[i]) {
            cell->chars[i] = mark;
            return;
        }
    }
}

int pane_put(struct pane pane, int x, int y, uint32_t c, struct pen pen)
{
    const int width = text_char_width(c);
    struct cell *cell = pane_cell(pane, x, y);

    if (text_is_control(c))
        c = c == '\n' || c == '\t' ? ' ' : TEXT_REPLACEMENT;
    if (!width) {
        combine(pane, x, y, c);
    } else if (cell && x + width <= pane.width) {
        overwrite(pane.grid, cell, c, pen);
        if (width > 1)
            overwrite(pane.grid, cell + 1, 0, pen);
    }
    return x + width;
}

int pane_slice(struct pane pane, int x, int y, struct slice text, struct pen pen)
{
    for (const char *cursor = text.start; cursor < text.start + text.length && x <= pane.width;)
        x = pane_put(pane, x, y, text_next(&cursor), pen);
    return x;
}

struct slice start_that_fits(const char *text, int columns)
{
    const char *end = text;

    for (const char *cursor = text; *cursor; end = cursor) {
        columns -= text_char_width(text_next(&cursor));
        if (columns < 0)
            break;
    }
    return (struct slice){text, (size_t)(end - text)};
}

int pane_text(struct pane pane, int x, int y, const char *text, struct pen pen)
{
    if (x + text_width(text) <= pane.width)
        return pane_slice(pane, x, y, (struct slice){text, strlen(text)}, pen);
    x = pane_slice(pane, x, y, start_that_fits(text, pane.width - x - 1), pen);
    return pane_put(pane, x, y, U'…', pen);
}

void pane_fill(struct pane pane, uint32_t c, struct pen pen)
{
    for (int y = 0; y < pane.height; y++)
        for (int x = 0; x < pane.width; x++)
            pane_put(pane, x, y, c, pen);
}

void pane_claim(struct pane pane, int region)
{
    for (int y = 0; y < pane.height; y++)
        for (int x = 0; x < pane.width; x++)
            pane_cell(pane, x, y)->pen.region = (uint8_t)region;
}

void pane_text_right(struct pane *pane, const char *text, struct pen pen)
{
    pane_text(pane_cut_right(pane, text_width(text)), 0, 0, text, pen);
}

void pane_text_centred(struct pane pane, int y, const char *text, struct pen pen)
{
    pane_text(pane, max_int(0, (pane.width - text_width(text)) / 2), y, text, pen);
}

struct pane pane_cut_heading(struct pane *pane, const char *title, struct pen pen)
{
    struct pane rule = pane_cut_top(pane, 1);

    pane_fill(rule, U'─', pen_aimed_like(PEN_FAINT, pen));
    pane_cut_left(&rule, pane_text(rule, 1, 0, arena_printf(SCRATCH(rule), " %s ", title), pen));
    pane_cut_right(&rule, 1);
    return rule;
}

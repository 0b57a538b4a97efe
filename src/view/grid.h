/* A screen as a grid of cells, and panes that draw on parts of it. A grid owns its cells. */
#ifndef EXEUNT_VIEW_GRID_H
#define EXEUNT_VIEW_GRID_H

#include <stdbool.h>
#include <stdint.h>

#include "base/arena.h"
#include "base/text.h"

enum colour {
    COLOUR_PLAIN,
    COLOUR_FAINT,
    COLOUR_ACCENT,
    COLOUR_GOOD,
    COLOUR_WARNING,
    COLOUR_ERROR,
    COLOUR_CAST, /* the first of CAST_COLOURS */
};
enum { CAST_COLOURS = 12, COLOUR_COUNT = COLOUR_CAST + CAST_COLOURS };

enum style { STYLE_BOLD = 1, STYLE_ITALIC = 2, STYLE_UNDERLINE = 4, STYLE_REVERSE = 8 };

/* What a click on a cell is aimed at, and what the index beside it counts. */
enum target {
    TARGET_NONE,
    TARGET_BEAT,
    TARGET_SCENE,
    TARGET_CHARACTER,
    TARGET_PERFORMANCE,
    TARGET_TYPE,    /* of the census */
    TARGET_SECTION, /* of the side panel */
    TARGET_AREA,
    TARGET_WING,   /* the area next to it */
    TARGET_PIECE,  /* of the set */
    TARGET_ACTION, /* a row of the table of actions */
    TARGET_REMARK,
    TARGET_ROW, /* of a list that fills the screen */
};

/* What the wheel scrolls over a cell. Each section of the panel is a region, from the last on. */
enum region { REGION_NONE, REGION_MARKUP, REGION_PANEL };

struct pen {
    uint8_t colour;
    uint8_t style;
    uint8_t target;
    uint8_t region;
    int index;
};

#define PEN(ink, styles) ((struct pen){.colour = (uint8_t)(ink), .style = (uint8_t)(styles)})
#define PEN_PLAIN PEN(COLOUR_PLAIN, 0)
#define PEN_BOLD PEN(COLOUR_PLAIN, STYLE_BOLD)
#define PEN_FAINT PEN(COLOUR_FAINT, 0)

struct pen pen_styled(struct pen pen, unsigned style);
struct pen pen_aimed(struct pen pen, enum target target, int index);
/* Aimed at whatever `model` is. */
struct pen pen_aimed_like(struct pen pen, struct pen model);

/* A letter with its combining marks: as many as curses keeps in a cell. */
enum { CELL_CHARS = 5 };

struct cell {
    uint32_t chars[CELL_CHARS]; /* all 0 in the right half of a wide letter */
    struct pen pen;
};

/* A zeroed grid is empty and ready. */
struct grid {
    int width;
    int height;
    struct cell *cells;
    struct arena scratch; /* for whatever one frame needs */
};

/* Starts a frame: blank cells and an empty scratch arena. */
void grid_reset(struct grid *grid, int width, int height);
void grid_free(struct grid *grid);
/* NULL outside the grid. */
struct cell *grid_cell(const struct grid *grid, int x, int y);
/* The pen of a cell; a plain one outside the grid. */
struct pen grid_pen(const struct grid *grid, int x, int y);

/* A rectangle of a grid. Positions count from its corner, and nothing is drawn outside it. */
struct pane {
    struct grid *grid;
    int x, y;
    int width, height;
};

#define SCRATCH(pane) (&(pane).grid->scratch)

struct pane pane_of(struct grid *grid);
struct pane pane_within(struct pane pane, int x, int y, int width, int height);
struct pane pane_row(struct pane pane, int y);
/* Each takes a strip off one edge, as far as the pane reaches, and returns it. */
struct pane pane_cut_top(struct pane *pane, int rows);
struct pane pane_cut_bottom(struct pane *pane, int rows);
struct pane pane_cut_left(struct pane *pane, int columns);
struct pane pane_cut_right(struct pane *pane, int columns);

/* The longest start of a text that takes no more than so many columns. */
struct slice start_that_fits(const char *text, int columns);

/* These return the column after what they drew. Controls are drawn as a sign. */
int pane_put(struct pane pane, int x, int y, uint32_t c, struct pen pen);
int pane_slice(struct pane pane, int x, int y, struct slice text, struct pen pen);
/* Ends in an ellipsis where the pane cuts it short. */
int pane_text(struct pane pane, int x, int y, const char *text, struct pen pen);
void pane_fill(struct pane pane, uint32_t c, struct pen pen);
/* After drawing: puts every cell in a region. */
void pane_claim(struct pane pane, int region);
/* Writes at the right of the pane's top row, and takes those columns off the pane. */
void pane_text_right(struct pane *pane, const char *text, struct pen pen);
void pane_text_centred(struct pane pane, int y, const char *text, struct pen pen);
/* Cuts off the top row, rules it, and writes a title there. Returns what is left of the rule. */
struct pane pane_cut_heading(struct pane *pane, const char *title, struct pen pen);

#endif

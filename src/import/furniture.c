/*
 * Running heads and page numbers: what stands at the top or the foot of page after page, in the
 * same place, and says the same or counts along with the pages.
 */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/map.h"
#include "base/text.h"
#include "import/pages.h"
#include "import/poppler.h"

enum {
    EDGE_ROWS = 3,
    REACH = 4, /* pages, either way */
    SAME_PLACE = POPPLER_INCH / 30,
    MARGIN = POPPLER_INCH * 9 / 10,
    LONGEST_NUMBER = 4,
};

struct edge {
    struct row *row;
    const char *words; /* without its digits */
    int numbers[2];    /* the first and the last, or NONE */
    bool is_alike;     /* its own words or numbers show it to be furniture */
    int page_number;
};

/* The rows nearest to the top of a page, then those nearest to its foot, from the outside in. */
struct edges {
    struct edge at[2][EDGE_ROWS];
};

struct survey {
    struct pages *pages;
    struct edges *edges;
    struct map inner; /* how often the words of an edge stand in the midst of a page */
};

static struct edge edge_of(struct arena *arena, struct row *row)
{
    struct edge edge = {.row = row, .numbers = {NONE, NONE}, .page_number = NONE};
    char *words = arena_string(arena, row->text);
    size_t length = 0;

    for (const char *at = row->text; *at;) {
        const size_t digits = strspn(at, "0123456789");
        if (digits && digits <= LONGEST_NUMBER) {
            edge.numbers[1] = (int)strtol(at, NULL, 10);
            edge.numbers[0] = edge.numbers[0] == NONE ? edge.numbers[1] : edge.numbers[0];
        } else if (!digits && !isspace((unsigned char)*at)) {
            words[length++] = *at;
        }
        at += digits ? digits : 1;
    }
    words[length] = '\0';
    edge.words = words;
    return edge;
}

static void survey_page(struct survey *survey, int index)
{
    struct arena *arena = survey->pages->arena;
    const struct page *page = &survey->pages->all.items[index];

    for (int i = 0; i < page->rows.count; i++) {
        struct row *row = &page->rows.items[i];
        const int from_foot = page->rows.count - 1 - i;
        const struct edge edge = edge_of(arena, row);
        if (i < EDGE_ROWS && row->top < page->height / 4)
            survey->edges[index].at[0][i] = edge;
        else if (from_foot < EDGE_ROWS && row->top > page->height * 3 / 4)
            survey->edges[index].at[1][from_foot] = edge;
        else
            ++*map_at(arena, &survey->inner, edge.words);
    }
}

/* The edge of another page that stands at the same height, or NULL. */
static const struct edge *counterpart(const struct survey *survey, const struct edge *edge,
                                      int page, int side)
{
    for (int i = 0; page >= 0 && page < survey->pages->all.count && i < EDGE_ROWS; i++) {
        const struct edge *other = &survey->edges[page].at[side][i];
        if (other->row && abs(other->row->top - edge->row->top) <= SAME_PLACE)
            return other;
    }
    return NULL;
}

/* "34", "- 34 -" or "II-2-34", and nothing else. */
static bool is_bare_number(const struct edge *edge)
{
    return edge->numbers[0] != NONE &&
           !edge->words[strspn(edge->words, "IV.-[]()/\xE2\x80\x93\x94")];
}

static bool is_in_margin(const struct page *page, const struct row *row)
{
    return row->top < MARGIN || row->top > page->height - MARGIN;
}

static void compare_edge(const struct survey *survey, struct edge *edge, int page, int side)
{
    int present = 0;
    int same = 0;
    int counting[2] = {0, 0};

    for (int step = -REACH; step <= REACH; step++) {
        const struct edge *other = step ? counterpart(survey, edge, page + step, side) : NULL;
        present += other != NULL;
        same += other && text_equal(other->words, edge->words);
        for (int i = 0; other && i < 2; i++)
            counting[i] +=
                edge->numbers[i] != NONE && (other->numbers[0] == edge->numbers[i] + step ||
                                             other->numbers[1] == edge->numbers[i] + step);
    }
    /* In the margin, once more is proof. Further in, a name or a heading may just recur. */
    const bool is_outside = is_in_margin(&survey->pages->all.items[page], edge->row);
    const int enough = is_outside ? 1 : max_int(3, present / 3);
    const int last = counting[1] >= counting[0];
    const bool is_outermost = edge == survey->edges[page].at[side];
    if (counting[last] >= enough || (is_bare_number(edge) && (is_outermost || counting[last])))
        edge->page_number = edge->numbers[last];
    edge->is_alike = edge->page_number != NONE ||
                     (same >= enough && (is_outside || map_get(&survey->inner, edge->words) < 1));
}

/* A head that names the scene changes often, but stands where the others do. */
static bool is_among_furniture(const struct survey *survey, const struct edge *edge, int page,
                               int side)
{
    int present = 0;
    int alike = 0;

    for (int step = -2 * REACH; step <= 2 * REACH; step++) {
        const struct edge *other = counterpart(survey, edge, page + step, side);
        present += other != NULL;
        alike += other && other->is_alike;
    }
    return alike >= 3 && alike * 4 >= present * 3;
}

static int clear_page(const struct survey *survey, int page)
{
    int number = NONE;

    for (int side = 0; side < 2; side++) {
        for (int i = 0; i < EDGE_ROWS; i++) {
            const struct edge *edge = &survey->edges[page].at[side][i];
            if (!edge->row || !(edge->is_alike || is_among_furniture(survey, edge, page, side)))
                break;
            edge->row->is_furniture = true;
            if (edge->page_number != NONE && (number == NONE || is_bare_number(edge)))
                number = edge->page_number;
        }
    }
    return number;
}

/* A page that prints no number counts on from the last that does, or back from the first. */
static void number_pages(struct pages *pages, const int *printed)
{
    int offset = 1;

    for (int i = pages->all.count - 1; i >= 0; i--)
        offset = printed[i] == NONE ? offset : printed[i] - i;
    for (int i = 0; i < pages->all.count; i++) {
        offset = printed[i] == NONE ? offset : printed[i] - i;
        if (i + offset > 0)
            pages->all.items[i].number = arena_printf(pages->arena, "%d", i + offset);
    }
}

void pages_find_furniture(struct pages *pages)
{
    const int count = pages->all.count;
    struct survey survey = {.pages = pages, .edges = ARENA_NEW(pages->arena, struct edges, count)};
    int *printed = ARENA_NEW(pages->arena, int, count);

    for (int page = 0; page < count; page++)
        survey_page(&survey, page);
    for (int page = 0; page < count; page++)
        for (int side = 0; side < 2; side++)
            for (int i = 0; i < EDGE_ROWS; i++)
                if (survey.edges[page].at[side][i].row)
                    compare_edge(&survey, &survey.edges[page].at[side][i], page, side);
    for (int page = 0; page < count; page++)
        printed[page] = clear_page(&survey, page);
    number_pages(pages, printed);
}

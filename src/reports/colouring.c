#include "reports/colouring.h"

struct graph graph_new(struct arena *arena, int count)
{
    return (struct graph){arena, count,
                          ARENA_NEW(arena, uint8_t, (size_t)count * (size_t)count / 8 + 1),
                          ARENA_NEW(arena, struct neighbours, count)};
}

static size_t bit_of(const struct graph *graph, int a, int b)
{
    return (size_t)min_int(a, b) * (size_t)graph->count + (size_t)max_int(a, b);
}

bool graph_joins(const struct graph *graph, int a, int b)
{
    const size_t bit = bit_of(graph, a, b);

    return graph->bits[bit / 8] >> bit % 8 & 1;
}

void graph_join(struct graph *graph, int a, int b)
{
    const size_t bit = bit_of(graph, a, b);

    if (a == b || graph_joins(graph, a, b))
        return;
    graph->bits[bit / 8] |= (uint8_t)(1U << bit % 8);
    ARRAY_ADD(graph->arena, &graph->neighbours[a], b);
    ARRAY_ADD(graph->arena, &graph->neighbours[b], a);
}

/* From one vertex, always by the candidate with the most neighbours. `members` has room for all. */
static int grow_clique(const struct graph *graph, int start, int *members)
{
    const struct neighbours *near = &graph->neighbours[start];
    int end = near->count + 1;

    members[0] = start;
    for (int i = 0; i < near->count; i++)
        members[i + 1] = near->items[i];
    for (int size = 1; size < end; size++) {
        int best = size;
        for (int i = size; i < end; i++)
            if (graph->neighbours[members[i]].count > graph->neighbours[members[best]].count)
                best = i;
        const int chosen = members[best];
        members[best] = members[size];
        members[size] = chosen;
        for (int i = end - 1; i > size; i--)
            if (!graph_joins(graph, chosen, members[i]))
                members[i] = members[--end];
    }
    return end;
}

static struct indexes larger_clique(const struct graph *graph, struct indexes clique, long steps)
{
    int *members = ARENA_NEW(graph->arena, int, graph->count);

    for (int start = 0; start < graph->count && steps > 0; start++) {
        const int degree = graph->neighbours[start].count;
        const int size = degree < clique.count ? 0 : grow_clique(graph, start, members);
        steps -= (long)size * degree;
        if (size > clique.count)
            clique = (struct indexes){arena_copy(graph->arena, members, sizeof(int) * (size_t)size),
                                      size};
    }
    return clique;
}

/* One attempt with a set number of colours: Brélaz's DSATUR, with backtracking. */
struct search {
    const struct graph *graph;
    int limit;
    long steps;      /* that are left */
    int *colours;    /* NONE until given */
    int *denials;    /* for each vertex and colour, the neighbours that have it */
    int *saturation; /* for each vertex, the colours that it is denied */
    int *order;      /* the core; then those that can be coloured whatever the rest have */
    int core_count;
};

static void paint(struct search *search, int vertex, int colour, int step)
{
    const struct neighbours *near = &search->graph->neighbours[vertex];

    search->colours[vertex] = step > 0 ? colour : NONE;
    search->steps -= near->count;
    for (int i = 0; i < near->count; i++) {
        int *denials = &search->denials[(size_t)near->items[i] * (size_t)search->limit + colour];
        search->saturation[near->items[i]] += (*denials + step > 0) - (*denials > 0);
        *denials += step;
    }
}

static bool is_denied(const struct search *search, int vertex, int colour)
{
    return search->denials[(size_t)vertex * (size_t)search->limit + colour] > 0;
}

/* A vertex with fewer neighbours than there are colours can wait, and then so may others. */
static void find_core(struct search *search, struct arena *scratch)
{
    const struct graph *graph = search->graph;
    int *degrees = ARENA_NEW(scratch, int, graph->count);
    int waiting = graph->count;

    for (int v = 0; v < graph->count; v++)
        if ((degrees[v] = graph->neighbours[v].count) < search->limit)
            search->order[--waiting] = v;
    for (int i = graph->count - 1; i >= waiting; i--) {
        const struct neighbours *near = &graph->neighbours[search->order[i]];
        for (int n = 0; n < near->count; n++)
            if (degrees[near->items[n]]-- == search->limit)
                search->order[--waiting] = near->items[n];
    }
    for (int v = 0; v < graph->count; v++)
        if (degrees[v] >= search->limit)
            search->order[search->core_count++] = v;
}

static int most_constrained(struct search *search)
{
    const struct neighbours *near = search->graph->neighbours;
    const int *saturation = search->saturation;
    int best = NONE;

    search->steps -= search->core_count;
    for (int i = 0; i < search->core_count; i++) {
        const int v = search->order[i];
        if (search->colours[v] == NONE &&
            (best == NONE || saturation[v] > saturation[best] ||
             (saturation[v] == saturation[best] && near[v].count > near[best].count)))
            best = v;
    }
    return best;
}

/* Colours not yet `used` are all alike, so only the first of them is tried. */
static bool colour_core(struct search *search, int used)
{
    const int vertex = most_constrained(search);

    if (vertex == NONE)
        return true;
    for (int colour = 0; colour < min_int(used + 1, search->limit); colour++) {
        if (is_denied(search, vertex, colour))
            continue;
        paint(search, vertex, colour, 1);
        if (colour_core(search, max_int(used, colour + 1)))
            return true;
        paint(search, vertex, colour, -1);
        if (search->steps <= 0)
            break;
    }
    return false;
}

static void colour_rest(struct search *search)
{
    for (int i = search->core_count; i < search->graph->count; i++) {
        const int vertex = search->order[i];
        int colour = 0;
        while (is_denied(search, vertex, colour))
            colour++;
        paint(search, vertex, colour, 1);
    }
}

/* Sets the colouring's colours and their count, if it succeeds. */
static bool try_colours(const struct graph *graph, int limit, long *steps,
                        struct colouring *colouring)
{
    struct arena scratch = {0};
    struct search search = {
        .graph = graph,
        .limit = limit,
        .steps = *steps,
        .colours = ARENA_NEW(&scratch, int, graph->count),
        .denials = ARENA_NEW(&scratch, int, (size_t)graph->count *(size_t)limit),
        .saturation = ARENA_NEW(&scratch, int, graph->count),
        .order = ARENA_NEW(&scratch, int, graph->count),
    };

    for (int v = 0; v < graph->count; v++)
        search.colours[v] = NONE;
    find_core(&search, &scratch);
    const bool ok = colour_core(&search, 0);
    if (ok) {
        colour_rest(&search);
        colouring->count = 0;
        for (int v = 0; v < graph->count; v++) {
            colouring->colours[v] = search.colours[v];
            colouring->count = max_int(colouring->count, search.colours[v] + 1);
        }
    }
    *steps = search.steps;
    arena_free(&scratch);
    return ok;
}

struct colouring colouring_of(const struct graph *graph, struct indexes clique, long steps)
{
    struct colouring colouring = {.colours = ARENA_NEW(graph->arena, int, graph->count),
                                  .clique = larger_clique(graph, clique, steps)};
    int enough = 1;

    for (int v = 0; v < graph->count; v++)
        enough = max_int(enough, graph->neighbours[v].count + 1);
    try_colours(graph, enough, &(long){steps}, &colouring);

    bool has_fewer = true;
    while (has_fewer && steps > 0 && colouring.count > colouring.clique.count)
        has_fewer = try_colours(graph, colouring.count - 1, &steps, &colouring);
    colouring.is_fewest = colouring.count == colouring.clique.count || (!has_fewer && steps > 0);
    return colouring;
}

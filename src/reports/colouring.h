/*
 * Colours a graph with few colours, so that no neighbours share one: the vertices are roles, the
 * neighbours roles that meet, and the colours actors. All of it lives in an arena.
 */
#ifndef EXEUNT_REPORTS_COLOURING_H
#define EXEUNT_REPORTS_COLOURING_H

#include "play/play.h"

struct graph {
    struct arena *arena;
    int count;
    uint8_t *bits; /* for each pair */
    struct neighbours {
        int *items;
        int count;
        int capacity;
    } * neighbours;
};

struct graph graph_new(struct arena *arena, int count);
void graph_join(struct graph *graph, int a, int b);
bool graph_joins(const struct graph *graph, int a, int b);

struct colouring {
    int *colours; /* for each vertex, from 0 */
    int count;
    struct indexes clique; /* vertices that are all neighbours, so that no fewer colours can do */
    bool is_fewest;        /* by that, or because every way with fewer was ruled out */
};

/*
 * `clique` is one that is known already. The search for fewer colours gives up after `steps`, so
 * that the result never depends on the machine.
 */
struct colouring colouring_of(const struct graph *graph, struct indexes clique, long steps);

#endif

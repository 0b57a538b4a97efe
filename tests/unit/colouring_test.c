/* The search for few actors, against trying every casting. */
#include "support.h"

#include "reports/colouring.h"

enum { PLENTY = 1000000 };

static bool can_colour(const struct graph *graph, int *colours, int vertex, int limit)
{
    for (int colour = 0; vertex < graph->count && colour < min_int(limit, vertex + 1); colour++) {
        bool is_free = true;
        for (int other = 0; other < vertex; other++)
            is_free &= colours[other] != colour || !graph_joins(graph, vertex, other);
        colours[vertex] = colour;
        if (is_free && can_colour(graph, colours, vertex + 1, limit))
            return true;
    }
    return vertex == graph->count;
}

static void assert_sound(const struct graph *graph, struct colouring colouring)
{
    for (int a = 0; a < graph->count; a++) {
        assert_in_range(colouring.colours[a], 0, colouring.count - 1);
        for (int b = 0; b < a; b++)
            assert_false(graph_joins(graph, a, b) && colouring.colours[a] == colouring.colours[b]);
    }
    for (int a = 0; a < colouring.clique.count; a++)
        for (int b = 0; b < a; b++)
            assert_true(graph_joins(graph, colouring.clique.items[a], colouring.clique.items[b]));
}

static struct graph random_graph(int count, int percent, uint64_t seed)
{
    struct graph graph = graph_new(test_arena(), count);

    for (int a = 0; a < count; a++) {
        for (int b = 0; b < a; b++) {
            seed = seed * 6364136223846793005U + 1442695040888963407U;
            if ((int)((seed >> 33) % 100) < percent)
                graph_join(&graph, a, b);
        }
    }
    return graph;
}

TEST(what_is_called_the_fewest_is_the_fewest)
{
    for (int seed = 0; seed < 600; seed++) {
        const struct graph graph = random_graph(1 + seed % 13, 10 + seed % 80, (uint64_t)seed);
        const struct colouring colouring = colouring_of(&graph, (struct indexes){0}, PLENTY);
        assert_sound(&graph, colouring);
        assert_true(colouring.is_fewest);
        assert_false(
            can_colour(&graph, ARENA_NEW(test_arena(), int, graph.count), 0, colouring.count - 1));
    }
}

TEST(five_in_a_ring_need_three_though_only_two_ever_meet)
{
    struct graph graph = graph_new(test_arena(), 5);

    for (int i = 0; i < graph.count; i++)
        graph_join(&graph, i, (i + 1) % graph.count);
    const struct colouring colouring = colouring_of(&graph, (struct indexes){0}, PLENTY);
    assert_int_equal(colouring.count, 3);
    assert_int_equal(colouring.clique.count, 2);
    assert_true(colouring.is_fewest);
}

TEST(a_search_that_is_cut_off_claims_nothing)
{
    const struct graph graph = random_graph(150, 50, 1);
    const struct colouring colouring = colouring_of(&graph, (struct indexes){0}, PLENTY);

    assert_sound(&graph, colouring);
    assert_false(colouring.is_fewest);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN(what_is_called_the_fewest_is_the_fewest),
        RUN(five_in_a_ring_need_three_though_only_two_ever_meet),
        RUN(a_search_that_is_cut_off_claims_nothing),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

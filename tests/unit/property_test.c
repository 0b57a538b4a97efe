/* The invariants, on plays made at random from fixed seeds, and on any files that are named. */
#include "support.h"

#include <stdio.h>

#include "base/file.h"
#include "invariants.h"

enum { SEEDS = 150, SCENES = 4, LONGEST_SCENE = 40 };

static const char *const people[] = {"#ada", "#ben", "#cy", "#dora", "#ada #ben", "#nobody"};
static const char *const names[] = {"Ada", "Benedict", "the Captain", "Dora", "a Porter", "all"};
static const char *const places[] = {"", "UL", "D", "U L", "#sofa", "UR DC", "orchard", "above"};
static const char *const types[] = {"entrance", "exit", "onStage", "enter", "hover", ""};
static const char *const performances[] = {"", "#p1", "#p2", "#p1 #p2", "#p9"};
static const char *const verbs[] = {"Enter", "Exit", "Exeunt", "Re-enter", "Manet", "Aside to"};
static const char *const endings[] = {".", ", L. 2 E.", " and Dora.", ", who dies.", ", within."};
static const char *const line_ends[] = {"\n", "\r\n", "\r", " "};

static int draw(uint32_t *seed, int count)
{
    *seed = *seed * 1664525U + 1013904223U;
    return (int)(*seed >> 16) % count;
}

/* Appends, so that the order of the draws does not depend on the compiler. */
#define ADD_ONE_OF(out, format, table, seed) \
    buffer_printf(out, format, (table)[draw(seed, LENGTH(table))])

static void add_move(struct buffer *out, uint32_t *seed)
{
    ADD_ONE_OF(out, "<move who='%s'", people, seed);
    ADD_ONE_OF(out, " type='%s'", types, seed);
    ADD_ONE_OF(out, " perf='%s'", performances, seed);
    if (draw(seed, 6))
        ADD_ONE_OF(out, " where='%s'/>", places, seed);
    else
        ADD_ONE_OF(out, " toWhom='%s'/>", people, seed);
}

static void add_direction(struct buffer *out, uint32_t *seed)
{
    ADD_ONE_OF(out, "<stage type='%s'", types, seed);
    if (!draw(seed, 3))
        ADD_ONE_OF(out, " who='%s'", people, seed);
    ADD_ONE_OF(out, ">%s ", verbs, seed);
    ADD_ONE_OF(out, "%s", names, seed);
    ADD_ONE_OF(out, "%s", endings, seed);
    if (!draw(seed, 4))
        add_move(out, seed);
    buffer_add_string(out, "</stage>");
}

static void add_speech(struct buffer *out, uint32_t *seed)
{
    ADD_ONE_OF(out, "<sp who='%s'><l>Déjà l’été,</l><l>and yet ", people, seed);
    if (!draw(seed, 3))
        (draw(seed, 2) ? add_direction : add_move)(out, seed);
    buffer_add_string(out, " no boat.</l></sp>");
}

static const char *random_body(uint32_t seed)
{
    static void (*const makers[])(struct buffer *, uint32_t *) = {add_move, add_direction,
                                                                  add_speech};
    struct buffer body = {0};

    for (int scene = 0; scene < SCENES; scene++) {
        buffer_add_string(&body, "<div type='scene'>");
        for (int left = 1 + draw(&seed, LONGEST_SCENE); left > 0; left--) {
            makers[draw(&seed, LENGTH(makers))](&body, &seed);
            ADD_ONE_OF(&body, "%s", line_ends, &seed);
        }
        buffer_add_string(&body, "</div>");
    }
    const char *text = arena_string(test_arena(), body.data);
    buffer_free(&body);
    return text;
}

TEST(stepping_and_jumping_agree_and_nobody_is_in_two_places)
{
    for (uint32_t seed = 1; seed <= SEEDS; seed++) {
        const char *broken = invariant_broken(book_of(random_body(seed)));
        if (*broken)
            fail_msg("seed %u: %s", (unsigned)seed, broken);
    }
}

static bool file_holds(const char *path)
{
    struct buffer bytes = {0};
    struct error error = {0};
    struct book *book =
        file_read(path, &bytes, &error) ? book_open(path, &bytes, &test_options, &error) : NULL;
    const char *broken = book ? invariant_broken(book) : buffer_string(&error.message);
    const bool holds = !*broken;

    if (!holds)
        fprintf(stderr, "%s: %s\n", path, broken);
    book_free(book);
    error_free(&error);
    return holds;
}

TEST(the_demo_keeps_the_invariants)
{
    assert_true(file_holds(SOURCE_DIRECTORY "/data/demo.xml"));
}

int main(int argc, char **argv)
{
    const struct CMUnitTest tests[] = {
        RUN(stepping_and_jumping_agree_and_nobody_is_in_two_places),
        RUN(the_demo_keeps_the_invariants),
    };
    bool all_hold = true;

    for (int i = 1; i < argc; i++)
        all_hold &= file_holds(argv[i]);
    return argc > 1 ? !all_hold : cmocka_run_group_tests(tests, NULL, NULL);
}

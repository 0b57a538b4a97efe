#include "support.h"

static struct route route_in(const struct book *book, const char *where)
{
    return route_parse(&book->play->arena, &book->play->landmarks, where);
}

/* The codes of a route, with '>' between. */
static const char *codes_in(const struct book *book, const char *where)
{
    const struct route route = route_in(book, where);
    const char *codes = "";

    for (int i = 0; i < route.count; i++)
        codes =
            arena_printf(test_arena(), "%s%s%s", codes, i ? ">" : "", place_code(route.places[i]));
    return codes;
}

static const struct book *plain(void)
{
    return book_of("<stage>Night.</stage>");
}

TEST(several_values_are_a_route)
{
    assert_string_equal(codes_in(plain(), "UL DC"), "UL>DC");
    assert_string_equal(codes_in(plain(), "L C R"), "L>C>R");
    assert_string_equal(codes_in(plain(), "  "), "");
}

TEST(a_bare_depth_joins_the_bare_side_beside_it)
{
    assert_string_equal(codes_in(plain(), "U L"), "UL");
    assert_string_equal(codes_in(plain(), "R D UC"), "DR>UC");
}

TEST(a_code_of_an_acting_edition_is_one_place)
{
    assert_string_equal(codes_in(plain(), "L. 3 E. C"), "UL>C");
    assert_string_equal(codes_in(plain(), "R. D."), "R");
    assert_string_equal(codes_in(plain(), "D. R."), "DR");
}

TEST(a_declared_place_has_its_area_and_its_name)
{
    assert_string_equal(codes_in(plain(), "UR #sofa"), "UR>DL");
    assert_string_equal(place_label(route_in(plain(), "#sofa").places[0]), "sofa");
}

TEST(an_unknown_word_or_uri_is_a_named_place)
{
    const struct route route = route_in(plain(), "orchard set.xml#well orchard");

    assert_string_equal(place_label(route.places[1]), "well");
    assert_string_equal(place_code(route.places[1]), "set.xml#well");
    assert_true(place_equal(route.places[0], route.places[2]));
    assert_false(place_equal(route.places[0], route.places[1]));
}

TEST(a_gloss_list_gives_the_meaning_of_a_code)
{
    const struct book *book = book_of_document(
        "<TEI><teiHeader><tagUsage gi='move'><list type='gloss'><label>Q</label>"
        "<item>down right</item></list></tagUsage></teiHeader><stage>Night.</stage></TEI>");

    assert_string_equal(codes_in(book, "Q"), "DR");
}

TEST(a_place_may_be_not_given)
{
    assert_false(place_is_given((struct place){0}));
    assert_null(place_code((struct place){0}));
    assert_string_equal(place_label((struct place){0}), "not given");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN(several_values_are_a_route),
        RUN(a_bare_depth_joins_the_bare_side_beside_it),
        RUN(a_code_of_an_acting_edition_is_one_place),
        RUN(a_declared_place_has_its_area_and_its_name),
        RUN(an_unknown_word_or_uri_is_a_named_place),
        RUN(a_gloss_list_gives_the_meaning_of_a_code),
        RUN(a_place_may_be_not_given),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* The places that the words of a direction give. */
#include "shorthand.h"

TEST(wing_entrances_go_to_those_named_before_them)
{
    assert_trace("[Enter Ada, L. 1 E., and Benedict, R. U. E.]", "+ada:DL +ben:UR");
    assert_trace("[Enter Ada and Benedict, R., 3 E.]", "+ada:UR +ben:UR");
}

TEST(a_place_before_the_names_goes_to_them_all)
{
    assert_trace("[Enter, from R., Ada, Benedict and Dora.]", "+ada:R +ben:R +dora:R");
}

TEST(an_exit_has_its_side)
{
    assert_trace("[Enter Ada.] | ada: Bye. [Exit, laughing, R. 2 E.]", "+ada -ada:R");
}

TEST(a_door_in_the_flat_is_upstage)
{
    assert_trace("[Enter Ada, C. D. F.]", "+ada:UC");
    assert_trace("[Enter Ada, L. in flat.]", "+ada:UL");
}

TEST(d_is_a_door_or_down_by_the_habit_of_the_play)
{
    assert_trace("[Enter Ada, D. R.] | [Enter Benedict, L. 2 E.]", "+ada:R +ben:L");
    assert_trace("[Enter Ada, D. R.] | [Enter Benedict, U. L.]", "+ada:DR +ben:UL");
}

TEST(a_code_may_be_in_small_letters)
{
    assert_trace("[Enter Ada, r.] | ada: So. [(crosses, l. c.)]", "+ada:R ~ada:LC");
}

TEST(et_cetera_is_no_code)
{
    assert_trace("[Enter Ada with cups, &amp;c., L.]", "+ada:L");
}

TEST(a_bare_position_is_the_speakers)
{
    assert_trace("[Enter Ada, R.] | ada: [(L. C.)] So. [(aside, C.)] So.", "+ada:R ~ada:LC ~ada:C");
}

TEST(a_position_that_is_held_already_is_no_movement)
{
    assert_trace("[Enter Ada, R.] | ada: [(R.)] So.", "+ada:R");
}

TEST(a_cross_may_go_through_several_places)
{
    assert_trace("[Enter Ada, R.] | ada: So. [(crosses to L. and back to C.)]", "+ada:R ~ada:L>C");
    assert_trace("[Enter Ada, R. U. E., down C.]", "+ada:UR>DC");
    assert_trace("[Enter Ada, down the steps, C. from R.]", "+ada:R>C");
}

TEST(modern_shorthand_is_read)
{
    assert_trace("[Enter Ada USR.] | ada: So. [(X DSL)]", "+ada:UR ~ada:DL");
}

TEST(plain_words_are_read)
{
    assert_trace("[Ada comes in up left and crosses down right.]", "+ada:UL ~ada:DR");
    assert_trace("[Enter Ada above.]", "+ada:above");
    assert_trace("[Enter Ada at the back.]", "+ada:UC");
}

TEST(a_depth_alone_keeps_the_side)
{
    assert_trace("[Enter Ada, L.] | ada: So. [(retires up)]", "+ada:L ~ada:UL");
    assert_trace("[Enter Ada, C.] | ada: So. [(comes down with a smile, R.)]", "+ada:C ~ada:DR");
}

TEST(a_cross_may_go_to_someone)
{
    assert_trace("[Enter Ada, R., and Dora, L.] | [Dora crosses to Ada.]",
                 "+ada:R +dora:L ~dora:R@ada");
}

TEST(sitting_gives_a_place)
{
    assert_trace("[Enter Ada, R.] | ada: So. [(sits down, L. C.)]", "+ada:R ~ada:LC");
}

TEST(furniture_noises_and_limbs_move_nobody)
{
    assert_trace("[Enter Ada, R.] | "
                 "ada: So. [(a bell rings, L.)] [(pointing, L.)] [(picks up a cup)]",
                 "+ada:R");
    assert_trace("[Enter Ada, R.] | "
                 "ada: So. [(kneels on her L. knee)] [(puts the lamp on the table, C.)]",
                 "+ada:R");
}

TEST(words_add_a_place_to_attributes_and_nobody_else)
{
    assert_trace("<stage type='entrance' who='#ada'>Enter Ada, R. 2 E., and Dora.</stage>",
                 "+ada:R!");
    assert_trace("<stage>Enter Ada, L.<move who='#ada' type='entrance'/></stage>", "+ada:L!");
    assert_trace("<stage>Enter Ada, L.<move who='#ada' type='entrance' where='UR'/></stage>",
                 "+ada:UR!");
}

TEST(a_place_from_the_words_is_not_passed_off_as_encoded)
{
    const struct book *book = book_of("<stage type='entrance' who='#ada'>Enter Ada, R.</stage>");
    const struct movement *movement = &staging_of(book, NULL)->movements.items[0];

    assert_int_equal(movement->basis, BASIS_ATTRIBUTE);
    assert_int_equal(movement->route_basis, BASIS_TEXT);
    assert_string_equal(trace_of(book_staging(book, (struct staging_options){AS_WRITTEN, true})),
                        "+ada!");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN(wing_entrances_go_to_those_named_before_them),
        RUN(a_place_before_the_names_goes_to_them_all),
        RUN(an_exit_has_its_side),
        RUN(a_door_in_the_flat_is_upstage),
        RUN(d_is_a_door_or_down_by_the_habit_of_the_play),
        RUN(a_code_may_be_in_small_letters),
        RUN(et_cetera_is_no_code),
        RUN(a_bare_position_is_the_speakers),
        RUN(a_position_that_is_held_already_is_no_movement),
        RUN(a_cross_may_go_through_several_places),
        RUN(modern_shorthand_is_read),
        RUN(plain_words_are_read),
        RUN(a_depth_alone_keeps_the_side),
        RUN(a_cross_may_go_to_someone),
        RUN(sitting_gives_a_place),
        RUN(furniture_noises_and_limbs_move_nobody),
        RUN(words_add_a_place_to_attributes_and_nobody_else),
        RUN(a_place_from_the_words_is_not_passed_off_as_encoded),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

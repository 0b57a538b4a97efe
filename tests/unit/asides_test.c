/* The words of a direction that only some performances have. */
#include "shorthand.h"

#define COMPANY "[Enter Ada and Benedict.] | ada: Well. | "

static const char *trace_for(const char *performance, const char *script)
{
    return trace_of(staging_of(book_of(markup_of(script)), performance));
}

TEST(they_move_people_in_those_performances_alone)
{
    static const char script[] = COMPANY "<stage perf='#p1'>Exit Benedict, L.</stage>";

    assert_string_equal(trace_for("p1", script), "+ada +ben -ben:L");
    assert_string_equal(trace_for("p2", script), "+ada +ben");
    assert_string_equal(trace_for(NULL, script), "+ada +ben");
}

TEST(they_bring_people_on_and_cross_them)
{
    assert_string_equal(
        trace_for("p1", COMPANY "<stage perf='#p1'>Enter Dora, R. She crosses to Ada.</stage>"),
        "+ada +ben +dora:R ~dora@ada");
}

TEST(a_bare_exit_is_the_last_speakers_and_a_general_one_takes_all_but_those_excepted)
{
    assert_string_equal(trace_for("p1", COMPANY "<stage perf='#p1'>Exit.</stage>"),
                        "+ada +ben -ada");
    assert_string_equal(trace_for("p1", COMPANY "<stage perf='#p1'>Exeunt all but Ada.</stage>"),
                        "+ada +ben -ben");
}

TEST(they_may_be_nested_in_a_direction_for_all)
{
    static const char script[] = "<stage>Enter Ada. <stage perf='#p1'>She crosses to R.</stage>"
                                 "<stage perf='#p2' type='exit'>She goes.</stage></stage>";

    assert_string_equal(trace_for("p1", script), "+ada ~ada:R");
    assert_string_equal(trace_for("p2", script), "+ada -ada");
    assert_string_equal(trace_for(NULL, script), "+ada");
}

TEST(markup_says_more_than_they_do)
{
    assert_string_equal(
        trace_for("p1", COMPANY "<stage perf='#p1' type='exit' who='#ada'>Exit Benedict.</stage>"),
        "+ada +ben -ada!");
    assert_string_equal(
        trace_for("p1", COMPANY "<stage perf='#p1'>Exit Ada.<move who='#ada' where='R'/></stage>"),
        "+ada +ben ~ada:R!");
}

TEST(a_note_moves_nobody)
{
    assert_string_equal(trace_for("p1", COMPANY "<tech type='block' perf='#p1'>Exit Ada.</tech>"),
                        "+ada +ben");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN(they_move_people_in_those_performances_alone),
        RUN(they_bring_people_on_and_cross_them),
        RUN(a_bare_exit_is_the_last_speakers_and_a_general_one_takes_all_but_those_excepted),
        RUN(they_may_be_nested_in_a_direction_for_all),
        RUN(markup_says_more_than_they_do),
        RUN(a_note_moves_nobody),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* What <move>, <stage> and <performance> do to the stage. */
#include "shorthand.h"

#include <string.h>

#include "base/text.h"

TEST(enter_means_entrance)
{
    const struct book *book =
        book_of("<stage type='entrance'>"
                "<move who='#ada' type='enter' where='L' perf='#p1'/>Enter Ada, laughing.</stage>"
                "<sp who='#ada'><p>Well.</p></sp>");

    assert_string_equal(company_at_end(staging_of(book, "p1")), "ada:L");
}

TEST(several_characters_in_one_move)
{
    const struct book *book =
        book_of("<move who='#ada #ben #cy' type='entrance' where='R'/>"
                "<move who='#ben' type='exit' where='L'/><sp who='#ada'><p>Well.</p></sp>");

    assert_string_equal(company_at_end(staging_of(book, NULL)), "ada:R cy:R");
}

TEST(move_on_stage)
{
    const struct book *book =
        book_of("<move who='#ada' type='entrance' where='L'/>"
                "<move who='#ada' type='onStage' where='DC'/><sp who='#ada'><p>Well.</p></sp>");

    assert_string_equal(company_at_end(staging_of(book, NULL)), "ada:DC");
}

TEST(on_stage_brings_on)
{
    const struct book *book =
        book_of("<move who='#ada #ben' type='onStage' where='C'/><sp who='#ada'><p>Well.</p>"
                "</sp>");

    assert_string_equal(company_at_end(staging_of(book, NULL)), "ada:C ben:C");
}

TEST(depth_and_side_combine)
{
    const struct book *book =
        book_of("<move who='#ada' type='entrance' where='U L'/><sp who='#ada'><p>Well.</p></sp>");

    assert_string_equal(company_at_end(staging_of(book, NULL)), "ada:UL");
}

TEST(a_route_ends_at_its_last_place)
{
    const struct book *book =
        book_of("<move who='#ada' type='entrance' where='UL C DR'/><sp who='#ada'><p>Well.</p>"
                "</sp>");

    assert_string_equal(company_at_end(staging_of(book, NULL)), "ada:DR");
}

TEST(other_spellings)
{
    const struct book *book =
        book_of("<move who='#ada' type='entrance' where='usl'/>"
                "<move who='#ben' type='entrance' where='down-right'/>"
                "<move who='#cy' type='entrance' where='上手'/><sp who='#ada'><p>Well.</p></sp>");

    assert_string_equal(company_at_end(staging_of(book, NULL)), "ada:UL ben:DR cy:L");
}

TEST(depth_alone_keeps_the_side)
{
    const struct book *book =
        book_of("<move who='#ada' type='entrance' where='R'/>"
                "<move who='#ada' type='onStage' where='D'/><sp who='#ada'><p>Well.</p></sp>");

    assert_string_equal(company_at_end(staging_of(book, NULL)), "ada:DR");
}

TEST(place_from_the_header)
{
    const struct book *book =
        book_of("<move who='#ada' type='entrance' where='#sofa'/><sp who='#ada'><p>Well.</p>"
                "</sp>");

    assert_string_equal(company_at_end(staging_of(book, NULL)), "ada:DL");
}

TEST(unknown_place_is_kept)
{
    const struct book *book =
        book_of("<move who='#ada' type='entrance' where='orchard'/><sp who='#ada'><p>Well.</p>"
                "</sp>");

    assert_string_equal(company_at_end(staging_of(book, NULL)), "ada:orchard");
}

TEST(first_performance_with_moves_is_the_default)
{
    const struct book *book =
        book_of("<move who='#ada' type='entrance' where='L' perf='#p1'/>"
                "<move who='#ada' type='entrance' where='UR' perf='#p2'/><sp who='#ada'>"
                "<p>Well.</p></sp>");

    assert_string_equal(
        company_at_end(book_staging(
            book, (struct staging_options){play_default_performance(book->play), false})),
        "ada:L");
}

TEST(choose_a_performance)
{
    const struct book *book =
        book_of("<move who='#ada' type='entrance' where='L' perf='#p1'/>"
                "<move who='#ada' type='entrance' where='UR' perf='#p2'/><sp who='#ada'>"
                "<p>Well.</p></sp>");

    assert_string_equal(company_at_end(staging_of(book, "p2")), "ada:UR");
}

TEST(as_written)
{
    const struct book *book =
        book_of("<move who='#ada' type='entrance' where='L' perf='#p1'/>"
                "<move who='#ada' type='entrance' where='UR' perf='#p2'/><sp who='#ada'>"
                "<p>Well.</p></sp>");

    assert_string_equal(company_at_end(staging_of(book, NULL)), "ada");
}

TEST(move_in_two_performances)
{
    const struct book *book =
        book_of("<move who='#ada' type='entrance' where='C' perf='#p1 #p2'/><sp who='#ada'>"
                "<p>Well.</p></sp>");

    assert_string_equal(company_at_end(staging_of(book, "p2")), "ada:C");
}

TEST(own_move_beats_general_move_in_any_order)
{
    const struct book *book =
        book_of("<stage><move who='#ada' type='entrance' where='R' perf='#p1'/>"
                "<move who='#ada' type='entrance' where='L'/>Enter Ada.</stage><sp who='#ada'>"
                "<p>Well.</p></sp>");

    assert_string_equal(company_at_end(staging_of(book, "p1")), "ada:R");
}

TEST(own_move_leaves_the_others_as_written)
{
    const struct book *book =
        book_of("<stage type='entrance' who='#ada #ben'>"
                "<move who='#ada' type='entrance' where='UC' perf='#p1'/>Enter both.</stage>"
                "<sp who='#ada'><p>Well.</p></sp>");

    assert_string_equal(company_at_end(staging_of(book, "p1")), "ada:UC ben");
}

TEST(move_inside_a_speech)
{
    const struct book *book =
        book_of("<move who='#ada' type='entrance' where='C'/><sp who='#ada'>"
                "<p>Look. <move who='#dora' type='enter' where='UR'/> There she is.</p></sp>");

    assert_string_equal(company_at_end(staging_of(book, NULL)), "ada:C dora:UR");
}

TEST(move_takes_who_and_type_from_its_direction)
{
    const struct book *book =
        book_of("<stage type='entrance' who='#ada #cy'><move where='R'/>They come.</stage>"
                "<sp who='#ada'><p>Well.</p></sp>");

    assert_string_equal(company_at_end(staging_of(book, NULL)), "ada:R cy:R");
}

TEST(several_types)
{
    const struct book *book =
        book_of("<stage type='entrance modifier' who='#ada #cy'>In borrowed coats.</stage>"
                "<sp who='#ada'><p>Well.</p></sp>");

    assert_string_equal(company_at_end(staging_of(book, NULL)), "ada cy");
}

TEST(nested_directions)
{
    const struct book *book =
        book_of("<stage type='entrance' who='#ada #ben'>Both.</stage><stage type='mixed'>"
                "<stage type='exit' who='#ben'>One goes</stage> as <stage type='entrance' "
                "who='#cy'>one comes</stage>.</stage>"
                "<sp who='#ada'><p>Well.</p></sp>");

    assert_string_equal(company_at_end(staging_of(book, NULL)), "ada cy");
}

TEST(margin_is_not_a_place_on_stage)
{
    const struct book *book =
        book_of("<stage type='entrance' who='#ada' place='left' rend='right'>Ada.</stage>"
                "<sp who='#ada'><p>Well.</p></sp>");

    assert_string_equal(company_at_end(staging_of(book, NULL)), "ada");
}

TEST(pointer_without_hash)
{
    const struct book *book =
        book_of("<move who='ada ben' type='entrance' where='C' perf='p1'/><sp who='#ada'>"
                "<p>Well.</p></sp>");

    assert_string_equal(company_at_end(staging_of(book, "p1")), "ada:C ben:C");
}

TEST(a_speaker_is_on_stage)
{
    const struct book *book =
        book_of("<sp who='#ben'><p>Well.</p></sp><sp who='#ada'><p>Well.</p></sp>");

    assert_string_equal(company_at_end(staging_of(book, NULL)), "ada ben");
}

TEST(markup_only_guesses_nothing)
{
    const struct book *book =
        book_of("<move who='#ben' type='entrance' where='C'/><sp who='#ada'><p>Well.</p></sp>");

    assert_string_equal(
        company_at_end(book_staging(book, (struct staging_options){AS_WRITTEN, true})), "ben:C");
}

TEST(a_general_move_beside_a_direction_is_the_whole_account)
{
    assert_trace("[Enter Ada and Dora.] | <move who='#ada' type='entrance' where='L'/>", "+ada:L!");
}

TEST(a_performance_overrides_the_words_for_its_own_characters_alone)
{
    const struct book *book = book_of("<stage>Enter Ada and Dora, R.<move who='#ada' "
                                      "type='entrance' where='L' perf='#p1'/></stage>");

    assert_string_equal(trace_of(staging_of(book, "p1")), "+ada:L! +dora:R");
    assert_string_equal(trace_of(staging_of(book, "p2")), "+ada:R +dora:R");
}

/* The blocking is put at each point of the script in turn. */
TEST(blocking_for_one_performance_never_alters_another)
{
    static const char script[] = "[Enter Ada, Dora and a Porter.] | ben: [(within)] Ho! Open! | "
                                 "ada: [(going out)] Bye. And bye. | "
                                 "dora: Go. [Exit.] So. | [Exit Porter.] | <move who='#cy' "
                                 "where='C'/> | # Scene 2 | [Enters.] | ben: Here.";
    static const char blocking[] =
        "<move who='#ben' where='C' perf='#p1'/><tech perf='#p1'>Exit Dora.</tech>";
    const char *body = markup_of(script);
    const char *written = trace_of(staging_of(book_of(body), "p2"));

    for (const char *at = body; (at = strpbrk(at + 1, "<!.")) && at[1];) {
        const int length = (int)(at - body) + (*at != '<');
        const char *blocked =
            arena_printf(test_arena(), "%.*s%s%s", length, body, blocking, body + length);
        if (!text_starts_with(body + length, "</div></div>") &&
            !text_starts_with(body + length, "<div"))
            assert_string_equal(trace_of(staging_of(book_of(blocked), "p2")), written);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN(enter_means_entrance),
        RUN(several_characters_in_one_move),
        RUN(move_on_stage),
        RUN(on_stage_brings_on),
        RUN(depth_and_side_combine),
        RUN(a_route_ends_at_its_last_place),
        RUN(other_spellings),
        RUN(depth_alone_keeps_the_side),
        RUN(place_from_the_header),
        RUN(unknown_place_is_kept),
        RUN(first_performance_with_moves_is_the_default),
        RUN(choose_a_performance),
        RUN(as_written),
        RUN(move_in_two_performances),
        RUN(own_move_beats_general_move_in_any_order),
        RUN(own_move_leaves_the_others_as_written),
        RUN(move_inside_a_speech),
        RUN(move_takes_who_and_type_from_its_direction),
        RUN(several_types),
        RUN(nested_directions),
        RUN(margin_is_not_a_place_on_stage),
        RUN(pointer_without_hash),
        RUN(a_speaker_is_on_stage),
        RUN(markup_only_guesses_nothing),
        RUN(a_general_move_beside_a_direction_is_the_whole_account),
        RUN(a_performance_overrides_the_words_for_its_own_characters_alone),
        RUN(blocking_for_one_performance_never_alters_another),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

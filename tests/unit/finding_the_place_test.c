/* Lines, pages and the editor's marks in the viewer. */
#include "viewer.h"

static const char play[] =
    "<div type='scene' n='1'><pb n='7'/><stage>Enter Ada and Benedict.</stage>"
    "<sp who='#ada'><l n='3'>The tide is out,<note>It turns at six.</note></l>"
    "<l>The <app><lem>boat</lem><rdg wit='#Q #F'>coat</rdg></app> is <del>very </del>late,</l>"
    "<l>And I am <pb n='8'/>cold.</l></sp>"
    "<sp who='#ben'><p>So light the stove, and let the tide alone.</p></sp></div>";

TEST(the_script_shows_every_fifth_number_the_pages_and_the_editors_marks)
{
    view_body(play);
    resize(80, 40);
    press("z");
    assert_contains(screen(), "[p.\u00A07] Enter Ada");
    assert_contains(screen(), "The tide is out,*\n");
    assert_contains(screen(), "The †boat is [deleted] late,\n");
    assert_contains(screen(),
                    "And I am [p.\u00A08] cold.                                        5\n");
}

TEST(a_line_or_a_page_is_gone_to_and_cited)
{
    view_body(play);
    type(":1.6\n");
    assert_contains(current_text(), "So light");
    assert_contains(screen(), "─ Script 1.6 p. 8 ─");
    type(":line 4\n");
    assert_contains(screen(), "─ Script 1.4 p. 7 ─");
    type(":page 8\n");
    assert_contains(screen(), "─ Script 1.5 p. 8 ─");
}

TEST(a_line_or_page_that_is_not_there_is_answered_with_those_that_are)
{
    view_body(play);
    type(":line 40\n");
    assert_string_equal(message(), "There is no line 40: the lines of 1 run from 3 to 6.");
    type(":page 2\n");
    assert_string_equal(message(), "There is no page 2: the pages run from 7 to 8.");
}

TEST(a_opens_each_note_variant_and_deletion_and_so_does_a_click)
{
    view_body(play);
    press("a");
    assert_string_equal(message(), "Editor's note: It turns at six.");
    press("a");
    assert_string_equal(message(), "Variant readings: “boat” | “coat” (Q, F)");
    press("a");
    assert_string_equal(message(), "Deleted: very");
    press("a");
    assert_contains(message(), "no note after this");
    press("Esc");
    click_on("†");
    assert_contains(message(), "Variant readings");
}

TEST(a_note_at_the_back_is_marked_where_it_is_pointed_to_or_points)
{
    view_body(
        "<sp who='#ada'><l>Wet<ref target='#n1'/> through,</l><l xml:id='l2'>And cold.</l></sp>"
        "<div type='notes'><note target='#l2'>In June.</note><note xml:id='n1'>Rain.</note></div>");
    assert_contains(screen(), "Wet* through,");
    press("a");
    assert_string_equal(message(), "Editor's note: Rain.");
    press("a");
    assert_string_equal(message(), "Editor's note: In June.");
    press("a");
    assert_contains(message(), "2 in all");
}

TEST(a_long_note_comes_a_part_at_a_time)
{
    struct buffer body = {0};

    buffer_add_string(&body, "<sp who='#ada'><p>Wet.<note>");
    for (int i = 0; i < 100; i++)
        buffer_add_string(&body, "much rain ");
    buffer_add_string(&body, "at last</note></p></sp>");
    view_body(buffer_into_arena(&body, test_arena()));
    press("a");
    assert_contains(message(), "(a for more)");
    press("a a");
    assert_contains(message(), "at last");
}

TEST(a_search_stops_at_each_match_and_reads_past_a_move)
{
    const struct session *session = view_body(
        "<sp who='#ada'><p>The tide, the <move where='C' perf='#p1'/>tide, the tide.</p></sp>");

    type("g/the tide\n");
    assert_string_equal(current_text() + session->view.offset, "the");
    press("n");
    assert_string_equal(current_text() + session->view.offset, "the tide.");
    press("N");
    assert_string_equal(current_text() + session->view.offset, "the");
}

TEST(another_performances_move_leaves_no_break_in_the_line)
{
    view_body("<sp who='#ada'><l>Come in.</l></sp><sp who='#ada'><l>The tide <move where='C' "
              "perf='#p1'/>is "
              "<move where='R' perf='#p1'/>out,</l><l>At last.</l></sp>");
    assert_lacks(screen(), "The tide is");
    press("0");
    assert_contains(screen(), "The tide is out,");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN_VIEWER(the_script_shows_every_fifth_number_the_pages_and_the_editors_marks),
        RUN_VIEWER(a_line_or_a_page_is_gone_to_and_cited),
        RUN_VIEWER(a_line_or_page_that_is_not_there_is_answered_with_those_that_are),
        RUN_VIEWER(a_opens_each_note_variant_and_deletion_and_so_does_a_click),
        RUN_VIEWER(a_note_at_the_back_is_marked_where_it_is_pointed_to_or_points),
        RUN_VIEWER(a_long_note_comes_a_part_at_a_time),
        RUN_VIEWER(a_search_stops_at_each_match_and_reads_past_a_move),
        RUN_VIEWER(another_performances_move_leaves_no_break_in_the_line),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* Keys and clicks that move about a play. */
#include "viewer.h"

#include <string.h>

#include "view/trail.h"

static const char play[] =
    "<div type='act' n='1'><div type='scene' n='1'><head>Shore</head>"
    "<stage type='entrance' who='#ada'><move where='UL' perf='#p1'/><move where='DR' "
    "perf='#p2'/>Enter Ada.</stage>"
    "<sp who='#ada'><p>Is the café open?</p></sp>"
    "<stage type='entrance' who='#ben'>Enter Benedict.</stage>"
    "<sp who='#ben'><stage type='delivery'>aside</stage><p>Never.</p></sp>"
    "<move who='#ada' where='C' perf='#p1'/><move who='#ada' where='L' perf='#p2'/>"
    "<stage type='exit' who='#ben'>Exit Benedict.</stage></div>"
    "<div type='scene' n='2'><head>Loft</head>"
    "<stage xml:id='late' type='entrance' who='#ben'><move where='R'/>Enter Benedict, late.</stage>"
    "<sp who='#ben'><p>The CAFE is shut.</p></sp></div></div>";

TEST(a_play_opens_at_its_first_entrance)
{
    view_body(play);
    assert_string_equal(company(), "ada:UL");
}

TEST(the_right_arrow_stops_at_directions_and_this_performances_moves)
{
    view_body(play);
    press("→");
    assert_string_equal(current_text(), "Enter Benedict.");
    press("l Space");
    assert_string_equal(company(), "ada:C ben");
    press("→");
    assert_string_equal(current_text(), "Exit Benedict.");
}

TEST(stepping_past_the_last_direction_reaches_the_end_and_says_so)
{
    view_body(play);
    press("] →");
    assert_string_equal(current_text(), "The CAFE is shut.");
    press("→");
    assert_string_equal(message(), "This is the end.");
}

TEST(the_down_arrow_goes_speech_by_speech)
{
    view_body(play);
    press("↓");
    assert_string_equal(current_text(), "Is the café open?");
    press("j k ↑");
    assert_string_equal(current_text(), "Enter Ada.");
}

TEST(a_speech_longer_than_the_pane_is_scrolled_through_before_it_is_left)
{
    const char *lines = "";

    for (int i = 1; i <= 20; i++)
        lines = arena_printf(test_arena(), "%s<l>Line %d.</l>", lines, i);
    view_body(arena_printf(test_arena(), "<sp who='#ada'>%s</sp><stage>Dusk.</stage>", lines));
    assert_lacks(screen(), "Line 10.");
    press("↓");
    assert_contains(screen(), "Line 10.");
    press("↓");
    assert_contains(screen(), "Line 20.");
    press("↑ ↑ ↑");
    assert_contains(screen(), "Line 1.");
    press("PgDn PgDn PgDn");
    assert_string_equal(current_text(), "Dusk.");
}

TEST(choosing_a_performance_restages_the_same_moment)
{
    view_body(play);
    press("→ → → 2");
    assert_string_equal(company(), "ada:L ben");
    press("1");
    assert_string_equal(company(), "ada:C ben");
    press("0");
    assert_string_equal(company(), "ada ben");
    press("7");
    assert_string_equal(message(), "The performances are 0 to 2.");
}

TEST(scenes_are_reached_by_brackets_by_number_and_by_id)
{
    view_body(play);
    press("]");
    assert_string_equal(company(), "ben:R");
    press("[");
    assert_string_equal(current_text(), "Enter Ada.");
    type(":1.2\n");
    assert_string_equal(current_text(), "Enter Benedict, late.");
    type("g:#late\n");
    assert_string_equal(current_text(), "Enter Benedict, late.");
    type(":9\n");
    assert_contains(message(), "\"9\" is no command, #id or scene (1.1 to 1.2)");
}

TEST(search_ignores_case_and_accents_and_goes_round)
{
    view_body(play);
    type("/Café\n");
    assert_string_equal(current_text(), "Is the café open?");
    press("n");
    assert_string_equal(current_text(), "The CAFE is shut.");
    press("n");
    assert_string_equal(message(), "The search went round the end.");
    type("/tea\n");
    assert_string_equal(message(), "No speech or direction has that.");
}

TEST(a_typed_line_can_be_mended_and_called_back)
{
    view_body(play);
    type("/never mind");
    press("Ctrl-W Backspace");
    assert_string_equal(rows(23, 1), " /never\n");
    press("Enter g / ↑ Enter");
    assert_string_equal(current_text(), "Never.");
}

TEST(following_a_character_stops_only_at_their_moves_and_names_the_next_entrance)
{
    view_body(play);
    type(":follow Benedict\n");
    press("→ →");
    assert_string_equal(current_text(), "Exit Benedict.");
    assert_contains(screen(), "Next entrance ● in 1.2, by R.");
    press("Esc ←");
    assert_string_equal(company(), "ada:C ben");
}

TEST(ticking_a_type_in_the_panel_keeps_stepping_to_it)
{
    view_body(play);
    press("Shift-Tab");
    click_on(" delivery ");
    press("Esc →");
    assert_string_equal(current_text(), "aside");
    press("→");
    assert_contains(message(), "The filter keeps nothing after this.");
}

TEST(the_panel_chooses_performances_and_scenes_with_enter)
{
    view_body(play);
    press("Tab ↓ Enter");
    assert_string_equal(company(), "ada:DR");
    press("Tab Tab Tab G Enter");
    assert_string_equal(company(), "ben:R");
}

TEST(markup_only_drops_what_is_guessed)
{
    view_body("<stage>Enter Ada.</stage><stage type='entrance' who='#ben'/>");
    press("G");
    assert_string_equal(company(), "ada ben");
    press("i");
    assert_string_equal(company(), "ben");
    assert_contains(rows(0, 1), "markup only");
}

TEST(clicks_choose_what_they_land_on)
{
    const struct session *session = view_body(play);

    click_on("Tour");
    assert_string_equal(company(), "ada:DR");
    click_on("Is the café");
    assert_string_equal(current_text(), "Is the café open?");
    click_on("1.2 Loft");
    click_on("●Benedict");
    assert_contains(screen(), "Following Benedict.");
    click_on("q quit");
    assert_int_equal(session->request, REQUEST_QUIT);
}

TEST(the_wheel_over_the_panel_scrolls_the_panel_and_not_the_play)
{
    struct session *session = view_body(play);

    session_wheel(session, (struct pen){.region = REGION_PANEL + SECTION_SCENES}, 1);
    assert_string_equal(current_text(), "Enter Ada.");
    press("Enter");
    assert_string_equal(company(), "ben:R");
}

TEST(a_speaker_is_shown_and_found_as_printed)
{
    view_body(
        "<stage>Dawn.</stage><sp who='#ada'><speaker>ADA, to the sea.</speaker><p>Hush.</p></sp>");
    type("g/the sea\n");
    assert_string_equal(current_text(), "Hush.");
    assert_contains(screen(), "ADA, to the sea");
}

TEST(the_script_says_when_left_and_right_were_the_audiences)
{
    view_document(document_around("de", "<stage>Ada tritt von links auf.</stage>"));
    assert_contains(screen(), "Ada enters R");
    assert_contains(screen(), "from text, audience's sides");
}

TEST(those_whom_a_direction_only_finds_there_do_not_walk_on)
{
    view_body("<stage><stage type='presence' who='#ada #ben'>Ada and Benedict, at "
              "cards.</stage></stage>");
    assert_contains(screen(), "Ada and Benedict are on");
    assert_lacks(screen(), "· ·");
}

TEST(z_gives_the_script_the_panels_room)
{
    view_body(play);
    press("z");
    assert_contains(rows(6, 1), "─ Script 1.1.1 ─");
    assert_lacks(screen(), "Performances");
}

TEST(characters_who_meet_get_different_colours)
{
    const char *body = "";

    for (int i = 0; i < CAST_COLOURS; i++)
        body = arena_printf(test_arena(),
                            "%s<div type='scene'><sp who='#solo%d'><p>I.</p></sp></div>", body, i);
    const struct view *view =
        &view_body(
             arena_printf(test_arena(),
                          "%s<div type='scene'><stage type='entrance' who='#solo0 #mute'/></div>",
                          body))
             ->view;
    assert_int_not_equal(view->colours[play_find_character(view->play, "solo0")],
                         view->colours[play_find_character(view->play, "mute")]);
}

TEST(a_figure_is_seen_on_its_way_and_any_key_ends_the_walk)
{
    struct session *session =
        view_body("<move who='#ada' type='entrance' where='R'/><move who='#ada' where='L'/>");

    press("→");
    assert_contains(frame(), "●Ada                                  ");
    session_pass_time(session, 300);
    assert_contains(frame(), "· · → ●Ada  ");
    press("f");
    assert_int_equal(session->view.walk, WALK_DONE);
    assert_int_equal(session_delay(session), NONE);
}

TEST(a_held_key_starts_no_walk)
{
    struct session *session = view_body(play);

    session_key(session, "j");
    session_pass_time(session, 30);
    session_key(session, "j");
    assert_string_equal(current_text(), "Enter Benedict.");
    assert_int_equal(session->view.walk, WALK_DONE);
}

static int milliseconds_to_play(const char *keys)
{
    struct session *session = view_body(play);
    int total = 0;

    press(keys);
    for (int delay; (delay = session_delay(session)) != NONE; total += delay)
        session_pass_time(session, delay);
    assert_string_equal(current_text(), "The CAFE is shut.");
    return total;
}

TEST(playing_runs_to_the_end_and_plus_makes_it_quicker)
{
    assert_true(milliseconds_to_play("+ + p") * 3 < milliseconds_to_play("p"));
}

TEST(compare_jumps_from_difference_to_difference)
{
    view_body(play);
    press("c");
    assert_string_equal(message(), "Opening against Tour: 2 differences.");
    press("d");
    assert_contains(screen(), "≠ Tour: Ada crosses to L");
    press("s");
    assert_contains(screen(), "≠ Opening: Ada crosses to C");
    press("d");
    assert_contains(message(), "No difference after this");
    press("0");
    assert_contains(message(), "Tour against As written");
}

TEST(the_chart_zooms_to_a_scene_and_enter_goes_to_its_cursor)
{
    view_body(play);
    press("t ] z");
    assert_contains(screen(), "Presence in 1.2");
    press("→ → Enter");
    assert_string_equal(current_text(), "The CAFE is shut.");
}

TEST(enter_on_a_finding_goes_to_it_with_the_markup_open)
{
    view_body("<stage>Dawn.</stage>\n<stage who='#adda'>She waits.</stage>");
    press("!");
    assert_contains(screen(), "error: who=\"#adda\" points to nothing");
    press("G Enter");
    assert_string_equal(current_text(), "She waits.");
    assert_contains(screen(), "3 <stage who='#adda'>");
}

TEST(the_help_scrolls_to_its_last_row)
{
    view_body(play);
    press("?");
    assert_contains(screen(), "next or previous direction or move");
    press("G");
    assert_contains(rows(21, 1), "the actor's left and right");
    press("q");
    assert_contains(screen(), "audience");
}

TEST(scrolling_to_the_types_of_a_long_direction_stays_within_its_text)
{
    const struct session *session =
        view_body("<stage type='setting business location novelistic modifier delivery mixed'>"
                  "A long low room, with a long low table and a lamp on it.</stage>");

    resize(20, 14);
    for (int i = 0; i < 10; i++) {
        press("↓");
        assert_true((size_t)session->view.offset <= strlen(current_text()));
    }
    assert_string_equal(message(), "This is the end.");
}

TEST(after_a_comparison_a_step_that_moves_nobody_starts_no_walk)
{
    const struct session *session = view_body(play);

    press("c c ↓");
    assert_int_equal(session_delay(session), NONE);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN_VIEWER(a_play_opens_at_its_first_entrance),
        RUN_VIEWER(the_right_arrow_stops_at_directions_and_this_performances_moves),
        RUN_VIEWER(stepping_past_the_last_direction_reaches_the_end_and_says_so),
        RUN_VIEWER(the_down_arrow_goes_speech_by_speech),
        RUN_VIEWER(a_speech_longer_than_the_pane_is_scrolled_through_before_it_is_left),
        RUN_VIEWER(choosing_a_performance_restages_the_same_moment),
        RUN_VIEWER(scenes_are_reached_by_brackets_by_number_and_by_id),
        RUN_VIEWER(search_ignores_case_and_accents_and_goes_round),
        RUN_VIEWER(a_typed_line_can_be_mended_and_called_back),
        RUN_VIEWER(following_a_character_stops_only_at_their_moves_and_names_the_next_entrance),
        RUN_VIEWER(ticking_a_type_in_the_panel_keeps_stepping_to_it),
        RUN_VIEWER(the_panel_chooses_performances_and_scenes_with_enter),
        RUN_VIEWER(markup_only_drops_what_is_guessed),
        RUN_VIEWER(clicks_choose_what_they_land_on),
        RUN_VIEWER(the_wheel_over_the_panel_scrolls_the_panel_and_not_the_play),
        RUN_VIEWER(a_speaker_is_shown_and_found_as_printed),
        RUN_VIEWER(the_script_says_when_left_and_right_were_the_audiences),
        RUN_VIEWER(those_whom_a_direction_only_finds_there_do_not_walk_on),
        RUN_VIEWER(z_gives_the_script_the_panels_room),
        RUN_VIEWER(characters_who_meet_get_different_colours),
        RUN_VIEWER(a_figure_is_seen_on_its_way_and_any_key_ends_the_walk),
        RUN_VIEWER(a_held_key_starts_no_walk),
        RUN_VIEWER(playing_runs_to_the_end_and_plus_makes_it_quicker),
        RUN_VIEWER(compare_jumps_from_difference_to_difference),
        RUN_VIEWER(the_chart_zooms_to_a_scene_and_enter_goes_to_its_cursor),
        RUN_VIEWER(enter_on_a_finding_goes_to_it_with_the_markup_open),
        RUN_VIEWER(the_help_scrolls_to_its_last_row),
        RUN_VIEWER(scrolling_to_the_types_of_a_long_direction_stays_within_its_text),
        RUN_VIEWER(after_a_comparison_a_step_that_moves_nobody_starts_no_walk),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

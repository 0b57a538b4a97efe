/* Recording blocking with the keys, the mouse and typed commands. */
#include "viewer.h"

#include <stdlib.h>

static const char play[] = "<stage type='entrance' who='#ada'><move where='C'/>Enter Ada.</stage>"
                           "<sp who='#ada'><l>One for the tide,</l><l>Two for the moon.</l></sp>"
                           "<stage>Thunder.</stage>";

static struct session *rehearse(void)
{
    struct session *session = view_body(play);

    press("1 G");
    return session;
}

TEST(as_written_asks_for_a_performance_first)
{
    view_body(play);
    press("b");
    assert_contains(message(), "Blocking goes into a performance.");
    type("Tuesday\n");
    assert_contains(rows(0, 1), "unsaved  Tuesday");
    assert_contains(screen(), "REC Tuesday  Ada");
}

TEST(a_typed_move_waits_for_the_performance_and_then_runs)
{
    view_body(play);
    type("G:block Ada DR\n2\n");
    assert_string_equal(company(), "ada:DR");
    assert_contains(rows(0, 1), "Tour");
}

TEST(the_arrows_walk_a_figure_and_enter_records_it_for_this_performance_alone)
{
    rehearse();
    press("b ↓ → Enter");
    assert_string_equal(company(), "ada:DLC");
    press("2");
    assert_string_equal(company(), "ada:C");
}

TEST(the_arrows_follow_the_screen_when_it_is_flipped)
{
    rehearse();
    press("f b ↓ → Enter");
    assert_string_equal(company(), "ada:URC");
}

TEST(walking_into_a_wing_is_an_exit_by_way_of_the_waypoints)
{
    rehearse();
    press("b ↓ v ← ← ← Enter");
    assert_string_equal(company(), "");
    assert_contains(screen(), "Ada crosses to DC, exits DR");
}

TEST(walking_out_of_a_wing_is_an_entrance_by_that_side)
{
    rehearse();
    press("b Tab ↑ → → Enter");
    assert_contains(screen(), "Benedict enters UR, crosses to URC");
}

TEST(a_click_picks_a_figure_and_the_next_one_moves_it)
{
    rehearse();
    press("b");
    click_on("DRC");
    assert_string_equal(company(), "ada:DRC");
    click_on("Benedict");
    click_on("left");
    assert_string_equal(company(), "ada:DRC ben:UL");
}

TEST(a_move_can_fall_before_any_verse_line)
{
    rehearse();
    press("b k → Enter");
    assert_string_equal(company(), "ada:LC");
    press("k k");
    assert_string_equal(current_text(), "One for the tide,\n");
    assert_string_equal(company(), "ada:C");
}

TEST(a_move_can_be_changed_deleted_undone_and_redone)
{
    const struct session *session = rehearse();

    press("b → Enter → Enter");
    assert_string_equal(company(), "ada:L");
    press("d");
    assert_string_equal(company(), "ada:C");
    press("u u");
    assert_string_equal(company(), "ada:LC");
    press("u");
    assert_false(session->view.is_modified);
    press("U");
    assert_string_equal(company(), "ada:LC");
}

TEST(typed_moves_take_names_of_several_words_and_set_pieces)
{
    rehearse();
    type(":block captain cyrus enter UL\n:block Ada to sofa\n");
    assert_string_equal(company(), "ada:DL cy:UL");
    type(":unblock cy\n:block Ada exit R\n");
    assert_string_equal(company(), "");
}

TEST(a_typed_move_takes_the_start_of_a_name_a_list_or_all)
{
    rehearse();
    type(":block bened, dor enter R\n");
    assert_string_equal(company(), "ada:C ben:R dora:R");
    type("G:block all exit L\n");
    assert_string_equal(company(), "");
}

TEST(a_recorded_move_is_confirmed_with_its_cue)
{
    rehearse();
    type("bk:block Ada DR\n");
    assert_string_equal(message(), "Recorded that Ada crosses to DR. Cue: Ada: One for the tide,");
}

TEST(enter_records_nothing_until_the_marker_has_walked_and_a_dropped_walk_is_owned_up_to)
{
    const struct session *session = rehearse();

    press("b Tab Enter");
    assert_string_equal(message(), "Walk the marker with the arrows first.");
    press("→ k");
    assert_contains(message(), "not recorded");
    assert_false(session->view.is_modified);
}

TEST(a_faulty_command_says_what_is_missing_and_changes_nothing)
{
    const struct session *session = rehearse();

    type(":block Zed DC\n");
    assert_contains(message(), "no character \"Zed\"");
    type(":block Ada\n");
    assert_contains(message(), "Add a move");
    type(":perf sideways\n");
    assert_contains(message(), ":perf new LABEL");
    assert_false(session->view.is_modified);
}

TEST(tab_completes_commands_names_and_places)
{
    rehearse();
    type(":bl\tcap\ten\tso\t");
    assert_string_equal(rows(23, 1), " :block Captain Cyrus enter sofa\n");
    press("Ctrl-W");
    type("d\t");
    assert_string_equal(message(), "DR  DRC  DC  DLC  DL  ");
}

TEST(a_note_shows_in_its_own_performance_only)
{
    rehearse();
    type(":note Wait for the bell\n");
    assert_contains(screen(), "Wait for the bell");
    press("g 2");
    assert_lacks(screen(), "Wait for the bell");
    type("1G:unnote\n");
    assert_lacks(screen(), "Wait for the bell");
}

TEST(a_copied_performance_starts_with_the_same_blocking)
{
    rehearse();
    type(":block Ada UR\n:perf copy Matinee\nG");
    assert_contains(rows(0, 1), "Matinee");
    assert_string_equal(company(), "ada:UR");
    type(":perf new Gala\nG");
    assert_string_equal(company(), "ada:C");
    type(":perf Opening\nG");
    assert_string_equal(company(), "ada:UR");
}

TEST(a_performance_can_be_relabelled)
{
    rehearse();
    type(":perf rename First night\n");
    assert_contains(rows(0, 1), "First night");
}

TEST(a_new_set_piece_is_drawn_and_can_be_gone_to)
{
    rehearse();
    type(":place piano\n");
    assert_contains(message(), "Give a name and an area");
    type(":place old piano ur\n:block Ada old piano\n");
    assert_contains(screen(), "│old piano│");
    assert_string_equal(company(), "ada:UR");
}

TEST(undoing_a_new_performance_goes_back_to_one_that_exists)
{
    view_body(play);
    type("bGala\nu");
    assert_contains(rows(0, 1), "As written");
    assert_lacks(screen(), "REC");
}

TEST(quitting_with_unsaved_edits_asks_and_a_failed_save_stays)
{
    const struct session *session = rehearse();

    type(":block Ada UR\nq");
    assert_contains(rows(23, 1), "Save the unsaved blocking?");
    press("y");
    assert_contains(message(), "standard input");
    assert_int_equal(session->request, REQUEST_NONE);
    assert_string_equal(company(), "ada:UR");
    press("q Esc");
    assert_int_equal(session->request, REQUEST_NONE);
    press("q n");
    assert_int_equal(session->request, REQUEST_QUIT);
}

TEST(a_comma_between_names_needs_no_space)
{
    rehearse();
    type(":block Ben,Dora enter R\n:block Ada ,Ben, and Dora DL\n");
    assert_string_equal(company(), "ada:DL ben:DL dora:DL");
}

TEST(an_undo_never_leaves_a_performance_compared_with_itself)
{
    const struct session *session = rehearse();

    type(":block Ada UR\n2c");
    assert_contains(message(), "Tour against Opening");
    press("u");
    assert_contains(rows(0, 1), "Opening");
    assert_int_equal(session->view.rival.performance, 1);
}

TEST(undoing_one_of_two_compared_performances_ends_the_comparison)
{
    const struct session *session = view_body(play);

    type(":perf new Gala\nc0s");
    assert_contains(rows(0, 1), "As written");
    press("u");
    assert_false(session->view.rival.is_on);
}

TEST(several_moves_do_not_hide_that_they_could_not_be_kept_for_recovery)
{
    const struct session *session = rehearse();

    setenv("XDG_STATE_HOME", "/dev/null", 1);
    type(":block Ben, Dora enter R\n");
    assert_string_equal(message(), draft_recovery_trouble(session->draft));
}

TEST(one_command_is_one_undo_which_says_what_it_undid)
{
    rehearse();
    type(":block Ben, Dora, Captain enter R\n:block all DC\n");
    press("u");
    assert_string_equal(company(), "ada:C ben:R cy:R dora:R");
    assert_contains(message(), "Undid 4 edits: Ada's cross to DC, Benedict's cross to DC, ");
    assert_contains(message(), " and 1 more.");
    press("u");
    assert_string_equal(company(), "ada:C");
    press("U U");
    assert_string_equal(company(), "ada:DC ben:DC cy:DC dora:DC");
    assert_contains(message(), "Redid 4 edits");
}

TEST(a_command_is_undone_with_the_performance_that_was_made_for_it)
{
    const struct session *session = view_body(play);

    type(":note Slower.\nGala\nu");
    assert_string_equal(message(), "Undid 2 edits: the new performance \"Gala\", the note.");
    assert_false(session->view.is_modified);
}

TEST(a_command_that_fails_halfway_says_how_far_it_got)
{
    rehearse();
    type(":block Ada, Ben DL\n");
    assert_contains(message(), "Only 1 of the 2 moves was recorded.");
    press("u");
    assert_string_equal(message(), "Undid Ada's cross to DL.");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN_VIEWER(as_written_asks_for_a_performance_first),
        RUN_VIEWER(a_typed_move_waits_for_the_performance_and_then_runs),
        RUN_VIEWER(the_arrows_walk_a_figure_and_enter_records_it_for_this_performance_alone),
        RUN_VIEWER(the_arrows_follow_the_screen_when_it_is_flipped),
        RUN_VIEWER(walking_into_a_wing_is_an_exit_by_way_of_the_waypoints),
        RUN_VIEWER(walking_out_of_a_wing_is_an_entrance_by_that_side),
        RUN_VIEWER(a_click_picks_a_figure_and_the_next_one_moves_it),
        RUN_VIEWER(a_move_can_fall_before_any_verse_line),
        RUN_VIEWER(a_move_can_be_changed_deleted_undone_and_redone),
        RUN_VIEWER(typed_moves_take_names_of_several_words_and_set_pieces),
        RUN_VIEWER(a_typed_move_takes_the_start_of_a_name_a_list_or_all),
        RUN_VIEWER(a_recorded_move_is_confirmed_with_its_cue),
        RUN_VIEWER(
            enter_records_nothing_until_the_marker_has_walked_and_a_dropped_walk_is_owned_up_to),
        RUN_VIEWER(a_faulty_command_says_what_is_missing_and_changes_nothing),
        RUN_VIEWER(tab_completes_commands_names_and_places),
        RUN_VIEWER(a_note_shows_in_its_own_performance_only),
        RUN_VIEWER(a_copied_performance_starts_with_the_same_blocking),
        RUN_VIEWER(a_performance_can_be_relabelled),
        RUN_VIEWER(a_new_set_piece_is_drawn_and_can_be_gone_to),
        RUN_VIEWER(undoing_a_new_performance_goes_back_to_one_that_exists),
        RUN_VIEWER(quitting_with_unsaved_edits_asks_and_a_failed_save_stays),
        RUN_VIEWER(a_comma_between_names_needs_no_space),
        RUN_VIEWER(an_undo_never_leaves_a_performance_compared_with_itself),
        RUN_VIEWER(undoing_one_of_two_compared_performances_ends_the_comparison),
        RUN_VIEWER(several_moves_do_not_hide_that_they_could_not_be_kept_for_recovery),
        RUN_VIEWER(one_command_is_one_undo_which_says_what_it_undid),
        RUN_VIEWER(a_command_is_undone_with_the_performance_that_was_made_for_it),
        RUN_VIEWER(a_command_that_fails_halfway_says_how_far_it_got),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

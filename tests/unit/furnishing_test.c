/* A production's own set, and its poses and turns: as they are typed, staged and saved. */
#include "viewer.h"

#include "base/text.h"
#include "staging/cue.h"
#include "staging/scenery.h"

static const char parlour[] =
    "<div type='act'><stage>A parlour. On the right, a door to the hall. A table, C.</stage>"
    "<stage>Enter Ada and Benedict, L.</stage>"
    "<sp who='#ada'><l>One for the tide,</l><l>Two for the moon.</l></sp>"
    "<stage>Thunder.</stage><sp who='#ben'><p>Three.</p></sp></div>";

static struct session *session;

/* In the first performance, at "Thunder." */
static void rehearse(void)
{
    session = view_body(parlour);
    press("1");
    type("/Thunder\n");
}

/* "sofa:DL door:R". */
static const char *set_now(void)
{
    const struct set *set = staging_set(session->view.shown.staging, session->view.beat);
    const char *text = "";

    for (int i = 0; i < set->count; i++)
        text = arena_printf(test_arena(), "%s%s%s:%s", text, i ? " " : "", set->pieces[i]->name,
                            area_code(set->pieces[i]->area));
    return text;
}

static const char *saved(void)
{
    return session->view.play->sources.items[0].text;
}

static const struct figure *figure(const char *id)
{
    return stage_figure(&session->view.shown.after, play_find_character(session->view.play, id));
}

static const char *first_wording(const char *body)
{
    const struct staging *staging = staging_of(book_of(body), NULL);
    struct buffer words = {0};

    movement_describe(&words, staging->play, staging->movements.items);
    return buffer_into_arena(&words, test_arena());
}

TEST(a_piece_is_set_from_this_moment_in_this_performance)
{
    rehearse();
    type(":set tea trolley up left\n");
    assert_string_equal(set_now(), "sofa:DL door:R table:C tea trolley:UL");
    assert_contains(saved(), "<place xml:id=\"tea-trolley\"><placeName>tea trolley</placeName>");
    assert_contains(saved(), "<tech type=\"prop\" subtype=\"set\" corresp=\"#tea-trolley\" "
                             "n=\"UL\" perf=\"#p1\">Set tea trolley up left.</tech>");
    press("G");
    assert_string_equal(set_now(), "sofa:DL door:R table:C tea trolley:UL");
    press("2");
    assert_string_equal(set_now(), "sofa:DL door:R table:C");
    press("1");
    type("/moon\n");
    assert_string_equal(set_now(), "sofa:DL door:R table:C");
}

TEST(a_piece_of_the_text_or_the_header_is_moved_and_struck)
{
    rehearse();
    type(":set table DR\n:strike sofa\n:strike hall door\n");
    assert_string_equal(set_now(), "table:DR");
    press("u u u");
    assert_string_equal(set_now(), "sofa:DL door:R table:C");
    assert_false(session->view.is_modified);
}

TEST(a_second_change_at_one_moment_replaces_the_first)
{
    rehearse();
    type(":set harp UL\n:set harp UR\n");
    assert_lacks(saved(), "n=\"UL\"");
    type(":strike harp\n");
    assert_lacks(saved(), "<tech");
}

TEST(what_cannot_be_set_or_struck_is_refused_with_the_reason)
{
    rehearse();
    type(":strike harp\n");
    assert_contains(message(), "no \"harp\" here; it has sofa, hall door, table");
    type(":set harp\n");
    assert_contains(message(), "Give a piece and an area");
    type(":set down left UL\n");
    assert_contains(message(), "is an area of the stage");
    assert_false(session->view.is_modified);
    type(":strike sofa\n:block Ada sofa\n");
    assert_contains(message(), "\"sofa\" is no place");
}

TEST(alone_the_command_lists_the_set)
{
    rehearse();
    type(":set\n");
    assert_string_equal(message(), "The set: ● sofa DL, ○ hall door R, ○ table C");
}

TEST(names_of_several_words_work_with_and_without_quotes)
{
    rehearse();
    type(":place left door DL\n:set \"garden door\" UC\n");
    type(":block Dora enter garden door\n");
    assert_string_equal(company(), "ada:L ben:L dora:UC");
    type(":block Ada exit RC 'left door'\n");
    assert_contains(saved(), "where=\"RC #left-door\"");
    type(":block \"Captain Cyrus\" enter from the hall door table\n");
    assert_string_equal(company(), "ben:L cy:C dora:UC");
    type(":block Ben face \"Captain Cyrus\"\n");
    assert_contains(message(), "Benedict faces Captain Cyrus");
}

TEST(tab_completes_a_name_of_several_words)
{
    rehearse();
    type(":block Ada exit hall d\t\n");
    assert_contains(message(), "Ada exits to hall");
}

TEST(a_move_goes_to_a_piece_that_is_set_at_the_same_moment)
{
    rehearse();
    type(":set stool UR\n:block Ada sit on the stool\n");
    assert_string_equal(company(), "ada:UR ben:L");
    assert_contains(saved(), "type=\"onStage\" subtype=\"sit\" where=\"#stool\"");
    type(":set stool DC\n");
    assert_string_equal(company(), "ada:DC ben:L");
}

TEST(a_pose_ends_the_cross_and_replaces_the_pose_before_it)
{
    rehearse();
    type(":block Ada DC\n:block Ada kneel\n:block Ada lie down\n");
    assert_contains(saved(), "Thunder.<move who=\"#ada\" type=\"onStage\" where=\"DC\" "
                             "perf=\"#p1\" subtype=\"lie\"/></stage>");
    assert_contains(message(), "Ada crosses to DC, lies");
}

TEST(a_pose_leaves_an_entrance_an_entrance)
{
    rehearse();
    type(":block Dora enter UL\n:block Dora hide\n");
    assert_contains(screen(), "Dora enters UL");
    assert_int_equal(figure("dora")->pose, POSE_HIDDEN);
}

TEST(only_as_a_scene_opens_can_someone_who_is_off_be_seated)
{
    rehearse();
    type(":block Dora sit sofa\n");
    assert_contains(message(), "Dora is not on stage here");
    type("/parlour\n:block Dora sit sofa\n");
    assert_contains(message(), "Dora is discovered seated on sofa");
}

TEST(a_turn_moves_nobody)
{
    rehearse();
    type(":block Ada sit\n:block Ada face DR\n");
    assert_string_equal(company(), "ada:L ben:L");
    assert_int_equal(figure("ada")->pose, POSE_SITTING);
    assert_int_equal(figure("ada")->facing.place.area, AREA_DR);
    type(":block Ada face Ada\n");
    assert_contains(message(), "can face one place, or someone else");
}

TEST(recording_has_keys_for_poses_and_turns)
{
    rehearse();
    press("b ↓ s");
    assert_contains(message(), "Ada sits on sofa");
    press("s");
    assert_int_equal(figure("ada")->pose, POSE_STANDING);
    press("S S");
    assert_int_equal(figure("ada")->pose, POSE_LYING);
    press("F");
    assert_contains(message(), "Ada faces Benedict");
}

TEST(a_click_on_a_door_takes_the_figure_in_hand_through_it)
{
    rehearse();
    click_on("hall");
    assert_string_equal(message(), "○ hall door R");
    press("b");
    click_on("hall");
    assert_string_equal(company(), "ben:L");
}

TEST(a_comparison_shows_changes_of_set_and_pose)
{
    rehearse();
    type(":set table DR\n:block Ben kneel\n");
    press("2 c 1");
    resize(80, 40);
    assert_contains(screen(), "≠ Opening: table is set DR");
    assert_contains(screen(), "≠ Opening: Benedict kneels");
}

TEST(whoever_is_at_a_piece_without_a_place_is_placed_with_it)
{
    session = view_body("<div type='act'><stage>A room with a table.</stage>"
                        "<stage>Ada is sitting at the table.</stage><sp who='#ada'><p>One.</p></sp>"
                        "<stage>Thunder.</stage><sp who='#ada'><p>Two.</p></sp></div>");
    press("1");
    type("/Thunder\n:set table DL\n");
    assert_int_equal(figure("ada")->place.area, AREA_DL);
    assert_int_equal(figure("ada")->pose, POSE_SITTING);
    assert_contains(screen(), "Ada is at table");
}

TEST(someone_who_is_discovered_does_not_enter)
{
    assert_string_equal(first_wording("<stage>Ada discovered seated, R.</stage>"),
                        "is discovered seated at R");
    assert_string_equal(
        first_wording("<stage>At rise: Ada is sitting at the table.</stage><sp who='#ada'/>"),
        "is discovered seated at table");
    assert_string_equal(first_wording("<stage>A quay. Ada stands apart.</stage><sp who='#ada'/>"),
                        "is on");
    assert_string_equal(first_wording("<stage>Ada walks about.</stage><sp who='#ada'/>"), "is on");
    assert_contains(first_wording("<stage>Ada walks in and sits.</stage>"), "enters");
    assert_string_equal(first_wording("<stage type='setting'><move who='#ada' type='entrance' "
                                      "where='C'/>A room.</stage>"),
                        "is on at C");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN_VIEWER(a_piece_is_set_from_this_moment_in_this_performance),
        RUN_VIEWER(whoever_is_at_a_piece_without_a_place_is_placed_with_it),
        RUN_VIEWER(a_piece_of_the_text_or_the_header_is_moved_and_struck),
        RUN_VIEWER(a_second_change_at_one_moment_replaces_the_first),
        RUN_VIEWER(what_cannot_be_set_or_struck_is_refused_with_the_reason),
        RUN_VIEWER(alone_the_command_lists_the_set),
        RUN_VIEWER(names_of_several_words_work_with_and_without_quotes),
        RUN_VIEWER(tab_completes_a_name_of_several_words),
        RUN_VIEWER(a_move_goes_to_a_piece_that_is_set_at_the_same_moment),
        RUN_VIEWER(a_pose_ends_the_cross_and_replaces_the_pose_before_it),
        RUN_VIEWER(a_pose_leaves_an_entrance_an_entrance),
        RUN_VIEWER(only_as_a_scene_opens_can_someone_who_is_off_be_seated),
        RUN_VIEWER(a_turn_moves_nobody),
        RUN_VIEWER(recording_has_keys_for_poses_and_turns),
        RUN_VIEWER(a_click_on_a_door_takes_the_figure_in_hand_through_it),
        RUN_VIEWER(a_comparison_shows_changes_of_set_and_pose),
        RUN_VIEWER(someone_who_is_discovered_does_not_enter),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

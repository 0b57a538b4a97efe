/* Recording at a director's pace: words, names, few keys, and performances that can go again. */
#include "drafts.h"
#include "viewer.h"

#include "play/naming.h"

static const char play[] =
    "<stage type='entrance' who='#ada #cy'>Enter Ada and Captain Cyrus.</stage>"
    "<sp who='#cy'><speaker>Skipper</speaker><p>Light the stove, and let the tide alone.</p></sp>"
    "<stage type='entrance' who='#dora'>Enter Dora.</stage><sp who='#dora'><p>No.</p></sp>";

static const char *file_of(const struct session *session)
{
    return session->view.play->sources.items[0].text;
}

TEST(a_move_or_a_note_falls_on_the_word_that_was_stepped_to_or_found)
{
    const struct session *session = view_body(play);

    type("1j....,:block Ada DL\n");
    assert_contains(file_of(session),
                    "stove, <move who=\"#ada\" type=\"onStage\" where=\"DL\" perf=\"#p1\"/>and");
    type("/ide\n:note Slower.\n");
    assert_contains(file_of(session), "the <tech type=\"block\" perf=\"#p1\">Slower.</tech>tide");
    assert_contains(screen(), "Note: Slower.");
    assert_lacks(screen(), "tech");
}

TEST(a_cross_an_exit_or_an_entrance_takes_four_keys)
{
    view_body(play);
    type("1jm");
    assert_contains(
        message(),
        "On stage:  [a]\u00A0Ada  [c]\u00A0Captain\u00A0Cyrus\nTo enter:  [D]\u00A0Dora");
    type("adl");
    assert_string_equal(company(), "ada:DL cy");
    type(".mcta");
    assert_contains(message(), "Captain Cyrus crosses to Ada");
    type(".mDur.maxl");
    assert_string_equal(company(), "cy:DL dora:UR");
    type("uuuu");
    assert_string_equal(company(), "ada cy");
}

TEST(an_initial_finds_who_is_on_though_a_larger_part_shares_it)
{
    view_document("<TEI xml:lang='en'><performance xml:id='p1'/><stage>Enter Lane.</stage>"
                  "<sp><speaker>Lane</speaker>Tea?</sp><stage>Enter Lucy.</stage>"
                  "<sp><speaker>Lucy</speaker>No.</sp><sp><speaker>Lucy</speaker>Yes.</sp></TEI>");
    type("1m");
    assert_contains(message(), "[l]\u00A0Lane");
    type("ldr");
    assert_string_equal(company(), "lane:DR");
}

TEST(a_slip_of_the_finger_brings_nobody_on)
{
    const struct session *session = view_body(play);

    type("1jmd");
    assert_contains(message(), "Dora is off stage");
    type("cr");
    assert_false(session->view.is_modified);
    type("ma:");
    assert_contains(screen(), ":block Ada");
}

TEST(tab_starts_again_on_stage_once_the_figure_in_hand_has_gone)
{
    const struct session *session = view_body(play);

    type("1jb");
    assert_contains(screen(), "Captain Cyrus: walk");
    type("\t");
    assert_contains(screen(), "Ada: walk");
    type("maxl\t");
    assert_string_equal(session->view.play->cast.items[session->view.recording.who].id, "cy");
}

TEST(a_speaker_exits_after_all_their_words_though_a_note_stands_among_them)
{
    const struct session *session = view_body(play);

    type("1j/tide\n:note Slower.\n:line 1\nmcxl");
    assert_contains(file_of(session), "Enter Dora.<move who=\"#cy\" type=\"exit\"");
}

TEST(the_help_has_a_line_to_an_entry_and_opens_at_what_is_being_done)
{
    const struct session *session = view_body(play);

    for (const struct user_action *action = session->view.actions; action->help; action++)
        if (text_width(action->help) > 57 || text_width(action->label ? action->label : "") > 18)
            fail_msg("too long: %s", action->help);
    type("1b?");
    assert_contains(rows(2, 1), "Walking a figure");
    type("]");
    assert_contains(rows(2, 1), "Cuts, casting and cues");
}

TEST(the_key_bar_shows_how_to_start_recording)
{
    view_body(play);
    assert_contains(rows(23, 1), "b record");
}

TEST(any_printed_name_finds_the_mover_and_the_destination)
{
    view_body(play);
    type("1j:block cyrus C\n");
    assert_string_equal(company(), "ada cy:C");
    type(":block Ada to Skipper\n");
    assert_string_equal(company(), "ada:C cy:C");
}

static const char *named(const char *words)
{
    const struct play *cast =
        book_of_document(
            "<TEI><castList><castItem xml:id='rg'>Sir Ralph Grey</castItem>"
            "<castItem xml:id='lg'>Lady Grey</castItem><castItem xml:id='m'>Ralph's Man</castItem>"
            "<castItem xml:id='ac'>Ada Carr</castItem></castList>"
            "<sp who='#rg'><speaker>Sir R.</speaker></sp></TEI>")
            ->play;
    struct error error = {0};
    const int who = naming_take(cast, &words, &error);
    const char *result = who == NONE
                             ? arena_string(test_arena(), error.message.data)
                             : arena_printf(test_arena(), "%s|%s", cast->cast.items[who].id, words);

    error_free(&error);
    return result;
}

TEST(a_name_is_taken_as_far_as_it_goes_and_one_that_fits_several_lists_them)
{
    assert_string_equal(named("sir grey DL"), "rg|DL");
    assert_string_equal(named("Sir R. exit"), "rg|exit");
    assert_string_equal(named("Ada C"), "ac|C");
    assert_string_equal(named("Carr, Lady G UL"), "ac|, Lady G UL");
    assert_string_equal(named("Ada = Carr"), "ac|= Carr");
    assert_string_equal(
        named("Grey DL"),
        "\"Grey\" may be any of several; choose from: rg (Sir Ralph Grey), lg (Lady Grey)");
    assert_contains(named("Adda"), "there is no character \"Adda\"");
}

TEST(a_deleted_performance_takes_only_its_own_with_it_and_comes_back_whole)
{
    const struct session *session = view_body(
        "<stage>Enter Ada.<move who='#ada' where='C' perf='#p1 #p2'/></stage><sp who='#ada'><p>So"
        "<move where='DL' perf='#p1'/> wet.<tech type='block' perf='#p1'>Slower.</tech></p></sp>");
    const char *before = arena_string(test_arena(), file_of(session));

    type("1:perf delete\n");
    assert_contains(message(), "Deleted the performance \"Opening\"");
    assert_contains(file_of(session),
                    "where='C' perf='#p2'/></stage><sp who='#ada'><p>So wet.</p>");
    assert_lacks(file_of(session), "p1");
    assert_int_equal(session->view.options.performance, AS_WRITTEN);
    type("u");
    assert_string_equal(file_of(session), before);
    assert_int_equal(session->view.options.performance, P1);
    type("2:perf delete Opening\n");
    assert_contains(rows(0, 1), "Tour");
    type("0:perf delete\n");
    assert_contains(message(), "is the script itself");
}

TEST(a_cast_list_goes_with_its_performance_unless_the_play_needs_it)
{
    static const char form[] =
        "<TEI><text><front><performance xml:id='p1'><p>Tour</p></performance><castList>"
        "<castItem perf='#p1'><role xml:id='%s'>Boy</role></castItem></castList></front>"
        "<body><sp who='#ada'><p>So.</p></sp></body></text></TEI>";
    const struct session *session = view_document(arena_printf(test_arena(), form, "boy"));

    type("1:perf delete\n");
    assert_contains(file_of(session), "<front></front>");
    view_document(arena_printf(test_arena(), form, "ada"));
    type("1:perf delete\n");
    assert_contains(message(), "still points to #ada");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN_VIEWER(a_move_or_a_note_falls_on_the_word_that_was_stepped_to_or_found),
        RUN_VIEWER(a_cross_an_exit_or_an_entrance_takes_four_keys),
        RUN_VIEWER(an_initial_finds_who_is_on_though_a_larger_part_shares_it),
        RUN_VIEWER(a_slip_of_the_finger_brings_nobody_on),
        RUN_VIEWER(tab_starts_again_on_stage_once_the_figure_in_hand_has_gone),
        RUN_VIEWER(a_speaker_exits_after_all_their_words_though_a_note_stands_among_them),
        RUN_VIEWER(the_help_has_a_line_to_an_entry_and_opens_at_what_is_being_done),
        RUN_VIEWER(the_key_bar_shows_how_to_start_recording),
        RUN_VIEWER(any_printed_name_finds_the_mover_and_the_destination),
        RUN_VIEWER(a_name_is_taken_as_far_as_it_goes_and_one_that_fits_several_lists_them),
        RUN_VIEWER(a_deleted_performance_takes_only_its_own_with_it_and_comes_back_whole),
        RUN_VIEWER(a_cast_list_goes_with_its_performance_unless_the_play_needs_it),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

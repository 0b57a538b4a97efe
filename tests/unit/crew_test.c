/* Casting and cues, as they are typed and as they are saved. */
#include "shorthand.h"
#include "viewer.h"

#include "check/findings.h"
#include "play/troupe.h"

#define SCRIPT                                                                                 \
    "[Enter Ada and Benedict.] | ada: You are late, and wet. | [Exit Ada.] | [Enter Dora.] | " \
    "dora: So."

static const struct session *session;

static void rehearse(const char *script)
{
    session = view_body(markup_of(script));
    press("1");
}

static void open_with_performance(const char *content)
{
    session = view_document(arena_printf(
        test_arena(),
        "<TEI><text><front><castList><castItem><role xml:id='ada'>Ada</role></castItem></castList>"
        "%s</front><body><sp who='#ada'><p>So.</p></sp><sp><speaker>Porter</speaker><p>Ho.</p></sp>"
        "</body></text></TEI>",
        content));
    press("1");
}

static const char *markup(void)
{
    return arena_string(test_arena(), session->view.play->sources.items[0].text);
}

static const char *actor_of(const char *role)
{
    const struct play *play = session->view.play;
    const char *names = troupe_of(test_arena(), play, session->view.options.performance)
                            .played_by[play_find_character(play, role)];

    return names ? names : "";
}

TEST(casting_goes_into_the_performances_own_list)
{
    rehearse(SCRIPT);
    type(":cast Ada, Dora = Jo <Marsh>\n");
    assert_contains(markup(), "<p>Opening</p><castList><castItem type=\"role\" subtype=\"casting\">"
                              "<role sameAs=\"#ada\">Ada</role> <actor>Jo &lt;Marsh&gt;</actor>");
    assert_string_equal(message(), "Jo <Marsh> plays Ada, Dora.");
    press("2");
    assert_string_equal(actor_of("ada"), "");
}

TEST(a_role_is_recast_shared_and_freed_without_a_trace)
{
    rehearse(SCRIPT);
    const char *before = markup();
    type(":cast Ada = Jo\n:cast Ada = Al Reed, Jr.\n");
    assert_string_equal(actor_of("ada"), "Al Reed, Jr.");
    type(":cast Ada += Sam\n");
    assert_string_equal(actor_of("ada"), "Al Reed, Jr., Sam");
    type(":uncast Ada\n");
    assert_string_equal(markup(), before);
}

TEST(roles_that_meet_are_a_warning_at_once_and_in_check)
{
    rehearse(SCRIPT);
    type(":cast Ada, Dora = Jo\n");
    struct findings findings = findings_of(session->view.book, (struct rule_switches){0});
    assert_int_equal(findings.totals[SEVERITY_WARNING], 0);
    findings_free(&findings);

    type(":cast Dora = Al\n:cast Benedict = JO\n");
    assert_contains(message(), "But Ada and Benedict are on together at 1.1.1.");
    findings = findings_of(session->view.book, (struct rule_switches){0});
    assert_int_equal(findings.totals[SEVERITY_WARNING], 1);
    assert_contains(findings.all.items[findings.all.count - 1].message,
                    "Jo plays both Ada and Benedict, who are on stage together in 1.1, as the "
                    "text is read (in performance p1)");
    findings_free(&findings);
}

TEST(an_editions_own_cast_list_is_changed_in_place)
{
    open_with_performance("<performance xml:id='a'><castList><castItem><role sameAs='#ada'>Ada"
                          "</role> <actor>Mrs. Old.</actor></castItem></castList></performance>");
    type(":cast Ada = Jo\n");
    assert_contains(markup(), "Ada</role> <actor>Jo</actor></castItem></castList></performance>");
}

TEST(a_list_that_performances_share_is_left_as_it_is)
{
    open_with_performance("<performance xml:id='a'><p>A</p></performance>"
                          "<performance xml:id='b'><p>B</p></performance><castList perf='#a #b'>"
                          "<castItem><role sameAs='#ada'>Ada</role><actor>Old</actor></castItem>"
                          "</castList>");
    type(":cast Ada = Jo\n");
    assert_string_equal(actor_of("ada"), "Jo");
    press("2");
    assert_string_equal(actor_of("ada"), "Old");
}

TEST(a_speaker_who_is_in_no_cast_list_can_be_cast)
{
    open_with_performance("<performance xml:id='a'><p>A</p></performance>");
    type(":cast Porter = Jo\n");
    assert_string_equal(actor_of("Porter"), "Jo");
    assert_int_equal(session->view.play->cast.count, 2);
}

TEST(a_copy_of_a_performance_has_its_casting)
{
    rehearse(SCRIPT);
    type(":cast Ada = Jo\n:perf copy Matinee\n");
    assert_string_equal(actor_of("ada"), "Jo");
    type(":cast Ada = Al\n1");
    assert_string_equal(actor_of("ada"), "Jo");
}

TEST(a_cue_falls_on_its_word_and_stands_out)
{
    rehearse(SCRIPT);
    type("/wet\n:cue LX 12 blackout\n");
    assert_contains(markup(),
                    "and <tech type=\"light\" n=\"LX 12\" perf=\"#p1\">blackout</tech>wet");
    assert_contains(screen(), "[LX 12] blackout");
    press("0");
    assert_lacks(rows(10, 12), "blackout");
}

TEST(any_word_is_a_department_and_the_text_is_optional)
{
    rehearse(SCRIPT);
    type(":cue Fly A\n:cue sq4.5 2 bells\n:cue block 7 x\n");
    assert_contains(markup(), "<tech type=\"cue\" n=\"Fly A\" perf=\"#p1\"/>");
    assert_contains(markup(), "<tech type=\"sound\" n=\"sq 4.5\" perf=\"#p1\">2 bells<");
    assert_contains(markup(), "<tech type=\"cue\" n=\"block 7\"");
    type(":cue LX blackout\n");
    assert_contains(message(), "Give a department and a number");
}

TEST(a_number_given_again_moves_its_cue)
{
    rehearse(SCRIPT);
    const char *before = markup();
    type("/wet\n:cue LX 12 blackout\n/so\n:cue lx 12\n");
    assert_contains(message(), "in place of that at 1.1.1");
    assert_contains(markup(), "late, and wet.");
    assert_contains(markup(), "blackout</tech><p> So.");
    type("g:uncue LX 12\n");
    assert_string_equal(markup(), before);
}

TEST(a_cue_is_reworded_where_it_needed_a_holder)
{
    rehearse("ada: <s>One two three.</s>");
    const char *before = markup();
    type("/two\n:cue LX 1 dim\n:cue LX 1 out\n");
    assert_contains(screen(), "[LX 1] out");
    assert_lacks(markup(), "dim");
    type(":uncue\n");
    assert_string_equal(markup(), before);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN_VIEWER(casting_goes_into_the_performances_own_list),
        RUN_VIEWER(a_role_is_recast_shared_and_freed_without_a_trace),
        RUN_VIEWER(roles_that_meet_are_a_warning_at_once_and_in_check),
        RUN_VIEWER(an_editions_own_cast_list_is_changed_in_place),
        RUN_VIEWER(a_list_that_performances_share_is_left_as_it_is),
        RUN_VIEWER(a_speaker_who_is_in_no_cast_list_can_be_cast),
        RUN_VIEWER(a_copy_of_a_performance_has_its_casting),
        RUN_VIEWER(a_cue_falls_on_its_word_and_stands_out),
        RUN_VIEWER(any_word_is_a_department_and_the_text_is_optional),
        RUN_VIEWER(a_number_given_again_moves_its_cue),
        RUN_VIEWER(a_cue_is_reworded_where_it_needed_a_holder),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

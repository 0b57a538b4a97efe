/* Correcting who is on stage, and settling doubts, with the keys and typed commands. */
#include "viewer.h"

#include <string.h>

#include "check/findings.h"
#include "shorthand.h"

#define TALK "ada: So. | ben: So. | ada: So. | ben: So. | "
/* Nothing says whether Dora waits through the talk, or leaves. */
#define TEA "[Enter Ada, Benedict and Dora.] | dora: Farewell. | " TALK TALK
#define CORRECTION(who, type) \
    "<move who=\"#" who "\" type=\"" type "\" subtype=\"correction\" resp=\"#stage-reader\"/>"

static struct view *watch(const char *script)
{
    return &view_body(markup_of(script))->view;
}

static int times_in_file(const struct view *view, const char *part)
{
    int count = 0;

    for (const char *at = view->play->sources.items[0].text; (at = strstr(at, part)); at++)
        count++;
    return count;
}

static const char *trace_now(const struct view *view)
{
    return trace_of(view->shown.staging);
}

TEST(a_correction_is_a_credited_move_of_the_play_itself)
{
    const struct view *view = watch("[Enter Ada and Benedict.] | " TALK);

    type("j:here Dora\nj:gone Dora\n");
    assert_int_equal(times_in_file(view, CORRECTION("dora", "entrance")), 1);
    assert_int_equal(times_in_file(view, CORRECTION("dora", "exit")), 1);
    assert_int_equal(times_in_file(view, "<respStmt xml:id=\"stage-reader\">"), 1);
    assert_string_equal(message(), "Corrected: Dora is off from here.");
}

TEST(it_holds_in_every_performance)
{
    watch("[Enter Ada and Benedict.<move who='#ada' where='C' perf='#p1'/>] | " TALK);
    type("1:here Dora\nG");
    assert_string_equal(company(), "ada:C ben dora");
    press("0");
    assert_string_equal(company(), "ada ben dora");
}

TEST(it_cancels_a_wrong_reading_and_leaves_the_rest_of_the_direction_alone)
{
    const struct view *view = watch("[Enter Ada, Benedict and Dora, L.] | " TALK);

    type(":gone Dora\n");
    assert_string_equal(trace_now(view), "+ada:L +ben:L -dora!");
}

TEST(someone_who_is_kept_from_leaving_keeps_their_place)
{
    watch("[Enter Ada, Benedict and Dora, L.] | ada: So. | [Exit Dora.] | " TALK);
    type("l:here Dora\nG");
    assert_string_equal(company(), "ada:L ben:L dora:L");
}

TEST(the_rest_of_the_scene_follows)
{
    const struct view *view =
        watch("[Enter Ada and Benedict.] | " TALK "[Exeunt omnes.] | cy: Gone.");

    type("j:here Dora\nG");
    assert_string_equal(company(), "cy");
    assert_int_equal(times_in_file(view, "<move"), 1);
}

TEST(a_speaker_who_is_gone_is_heard_from_off_stage)
{
    watch("[Enter Ada.] | ada: Who is it? | ben: Me.");
    type("G:gone Benedict\n");
    assert_string_equal(current_text(), "Me.");
    assert_string_equal(company(), "ada");
}

TEST(a_second_correction_at_one_spot_replaces_the_first)
{
    const struct view *view = watch(TEA);

    type("G:gone Dora\n:here Dora\n:here Dora\n");
    assert_int_equal(times_in_file(view, "<move"), 1);
    assert_string_equal(company(), "ada ben dora");
}

TEST(it_replaces_an_exported_guess_that_it_contradicts)
{
    const struct view *view =
        watch("[Enter Dora.<move who='#dora' type='entrance' resp='#exeunt'/>] | " TALK);

    type(":gone Dora\n");
    assert_int_equal(times_in_file(view, "<move"), 1);
    assert_string_equal(company(), "");
}

TEST(several_are_corrected_and_undone_together)
{
    const struct view *view = watch("[Enter Ada.] | ada: So.");

    type(":here Dora, Benedict\n");
    assert_string_equal(company(), "ada ben dora");
    press("u");
    assert_string_equal(company(), "ada");
    assert_false(view->is_modified);
}

TEST(a_correction_can_be_taken_back_later)
{
    watch("[Enter Ada.] | ada: So.");
    type(":uncorrect Dora\n");
    assert_string_equal(message(), "Dora has no correction here to take back");
    type(":here Dora\n:uncorrect Dora\n");
    assert_string_equal(company(), "ada");
}

TEST(more_than_names_is_refused)
{
    const struct view *view = watch("[Enter Ada.] | ada: So.");

    type(":here Dora UL\n");
    assert_contains(message(), "\"UL\" is left over");
    assert_false(view->is_modified);
}

TEST(check_finds_no_fault_with_corrections)
{
    const struct view *view =
        watch("<stage type='entrance' who='#ada #ben'>Enter.</stage> | " TALK);
    struct findings before = findings_of(view->book, view->rules);

    type(":gone Benedict, Dora\nj:here Ada\nG:gone Benedict\n");
    struct findings after = findings_of(view->book, view->rules);
    assert_int_equal(times_in_file(view, "subtype=\"correction\""), 4);
    assert_int_equal(after.all.count, before.all.count);
    findings_free(&before);
    findings_free(&after);
}

TEST(a_part_that_only_points_to_an_id_is_given_it)
{
    const struct view *view =
        &view_document("<TEI><teiHeader/><text><front><castList><castItem>"
                       "<role corresp='#guards'>Guards</role></castItem></castList></front>"
                       "<body><stage>Thunder.</stage></body></text></TEI>")
             ->view;

    type(":here Guards\n");
    assert_int_equal(times_in_file(view, "xml:id=\"guards\""), 1);
    assert_int_equal(view->play->cast.count, 1);
    assert_string_equal(company(), "guards");
}

TEST(one_key_corrects_a_name_in_the_panel)
{
    watch("[Enter Ada, Benedict and Dora.] | " TALK);
    press("Tab Tab j j n");
    assert_string_equal(company(), "ada ben");
}

TEST(a_doubt_is_marked_and_explained)
{
    watch(TEA);
    resize(140, 40);
    press("j j x");
    assert_contains(screen(), "Dora?");
    assert_contains(screen(), "In doubt: Dora may ");
    assert_contains(screen(), "in doubt: Dora may ");
    assert_contains(screen(), "says farewell");
}

TEST(either_answer_settles_a_doubt)
{
    const struct view *view = watch(TEA);

    press("w");
    assert_contains(screen(), "1 doubt  Dora: on or off?");
    press("y G");
    assert_string_equal(company(), "ada ben dora");
    assert_int_equal(view->shown.staging->doubts.count, 0);
    press("u w n G");
    assert_string_equal(company(), "ada ben");
    press("w");
    assert_contains(message(), "Nobody is in doubt");
}

TEST(enter_confirms_all_who_are_in_doubt)
{
    const struct view *view = watch(
        "[Enter Ada, Benedict, Dora and the Captain.] | cy: Farewell. | dora: Farewell. | " TALK
            TALK);

    press("w j j");
    const char *shown = company();
    press("Enter");
    assert_string_equal(message(), "Confirmed all 2 as shown.");
    assert_string_equal(company(), shown);
    assert_int_equal(view->shown.staging->beats[view->beat].doubts.count, 0);
}

TEST(doubts_come_longest_first_or_in_the_order_of_the_play)
{
    const struct view *view =
        watch("# One | " TEA "[Exeunt Ada and Benedict.] | # Two | " TEA TALK);

    press("w");
    assert_string_equal(view_scene(view)->title, "Two");
    press("w");
    assert_string_equal(view_scene(view)->title, "One");
    press("w");
    assert_string_equal(view_scene(view)->title, "Two");
    press("Esc g W");
    assert_string_equal(view_scene(view)->title, "One");
    press("W");
    assert_string_equal(view_scene(view)->title, "Two");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN_VIEWER(a_correction_is_a_credited_move_of_the_play_itself),
        RUN_VIEWER(it_holds_in_every_performance),
        RUN_VIEWER(it_cancels_a_wrong_reading_and_leaves_the_rest_of_the_direction_alone),
        RUN_VIEWER(someone_who_is_kept_from_leaving_keeps_their_place),
        RUN_VIEWER(the_rest_of_the_scene_follows),
        RUN_VIEWER(a_speaker_who_is_gone_is_heard_from_off_stage),
        RUN_VIEWER(a_second_correction_at_one_spot_replaces_the_first),
        RUN_VIEWER(it_replaces_an_exported_guess_that_it_contradicts),
        RUN_VIEWER(several_are_corrected_and_undone_together),
        RUN_VIEWER(a_correction_can_be_taken_back_later),
        RUN_VIEWER(more_than_names_is_refused),
        RUN_VIEWER(check_finds_no_fault_with_corrections),
        RUN_VIEWER(a_part_that_only_points_to_an_id_is_given_it),
        RUN_VIEWER(one_key_corrects_a_name_in_the_panel),
        RUN_VIEWER(a_doubt_is_marked_and_explained),
        RUN_VIEWER(either_answer_settles_a_doubt),
        RUN_VIEWER(enter_confirms_all_who_are_in_doubt),
        RUN_VIEWER(doubts_come_longest_first_or_in_the_order_of_the_play),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

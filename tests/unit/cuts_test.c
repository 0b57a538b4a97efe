/* Cuts: what is written for them, what is left to play, and what becomes of the stage. */
#include "shorthand.h"
#include "viewer.h"

#include <string.h>

#include "staging/differences.h"

#define START "<tech type='cut' subtype='start' perf='#p1'/>"
#define END "<tech type='cut' subtype='end' perf='#p1'/>"
#define VERSE "<sp who='#ada'><l>One,</l><l>Two,</l><l>Three.</l></sp>"

/* In the shorthand, with a cut from "{" to "}". */
static const struct book *book_with_cuts(const char *script)
{
    struct buffer marked = {0};

    for (; *script; script++) {
        if (*script == '{' || *script == '}')
            buffer_add_string(&marked, *script == '{' ? "|" START "|" : "|" END "|");
        else
            buffer_add(&marked, script, 1);
    }
    return book_of(markup_of(buffer_into_arena(&marked, test_arena())));
}

#define assert_cut_trace(script, expected) \
    assert_string_equal(trace_of(staging_of(book_with_cuts(script), "p1")), expected)

static const char *played(const struct session *session)
{
    const struct staging *staging = session->view.shown.staging;
    struct buffer words = {0};

    for (int i = 0; i < staging->play->beats.count; i++) {
        if (staging->beats[i].is_cut || !beat_is_playable(staging->play, i))
            continue;
        buffer_separate(&words, words.length && words.data[words.length - 1] == '\n' ? "" : " ");
        buffer_add_string(&words, staging->play->beats.items[i].text);
    }
    buffer_join_lines(&words);
    while (words.length && words.data[words.length - 1] == ' ')
        buffer_set_length(&words, words.length - 1);
    return buffer_into_arena(&words, test_arena());
}

static const struct session *rehearse(const char *script)
{
    const struct session *session = view_body(markup_of(script));

    press("1");
    return session;
}

static const char *markup_in(const struct session *session)
{
    return session->view.play->sources.items[0].text;
}

TEST(an_entrance_or_exit_that_the_rest_depends_on_is_kept)
{
    assert_cut_trace("[Enter Ada.] {[Enter Benedict.] | ben: Hello.} ben: Well?", "+ada +ben");
    assert_cut_trace("[Enter Ada and Benedict.] {ben: Bye. | [Exit Benedict.]} ada: Alone.",
                     "+ada +ben -ben");
}

TEST(whoever_comes_and_goes_in_a_cut_never_appears)
{
    assert_cut_trace("[Enter Ada.] {[Enter Benedict.] | ben: News. | [Exit Benedict.]} ada: So.",
                     "+ada");
    assert_cut_trace("[Enter Ada.] | ada: So. {[Enter Benedict.] | ben: News.}", "+ada");
}

TEST(whoever_goes_and_comes_back_in_a_cut_stays)
{
    assert_cut_trace("[Enter Ada.] | ada: So. {[Exit Ada.] | [Enter Ada.]} ada: Well.", "+ada");
    assert_cut_trace("[Enter Ada, L.] | ada: So. {[Exit Ada.] | [Enter Ada, R.]} ada: Well.",
                     "+ada:L ~ada:R");
}

TEST(of_several_crosses_in_a_cut_the_last_is_kept)
{
    assert_cut_trace("[Enter Ada.] | ada: So. {<move who='#ada' where='UL'/> | ada: Hm. | "
                     "<move who='#ada' where='DR'/> | ada: Ha.} ada: Well.",
                     "+ada ~ada:DR!");
}

TEST(someone_known_only_from_cut_words_is_not_assumed)
{
    assert_cut_trace("<move who='#ada' type='entrance'/> {ben: Tea, madam.} ada: Well.", "+ada!");
}

TEST(the_play_as_written_and_other_performances_keep_it_all)
{
    const struct book *book =
        book_with_cuts("[Enter Ada.] {[Enter Benedict.] | ben: News. | [Exit Benedict.]} ada: So.");

    assert_string_equal(trace_of(staging_of(book, NULL)), "+ada +ben -ben");
    assert_string_equal(trace_of(staging_of(book, "p2")), "+ada +ben -ben");
}

TEST(a_cut_is_one_difference)
{
    const struct book *book =
        book_with_cuts("[Enter Ada.] | ada: Hm. {[Enter Benedict.] | ben: News. | ben: More. | "
                       "[Exit Benedict.]} ada: So.");
    struct differences found = differences_between(staging_of(book, NULL), staging_of(book, "p1"));

    assert_int_equal(found.all.count, 1);
    assert_string_equal(found.all.items[0].name, "1.1.2–3 (2 lines)");
    assert_string_equal(found.all.items[0].sides[0], "is played");
    assert_string_equal(found.all.items[0].sides[1], "is cut");
    differences_free(&found);
}

TEST(a_speech_is_cut_between_two_marks_and_folded)
{
    const struct session *session = rehearse("ada: First. | ben: Second thoughts. | ada: Third.");

    type("/second\n:cut\n");
    assert_contains(markup_in(session),
                    "<tech type=\"cut\" subtype=\"start\" perf=\"#p1\"/><sp who='#ben'><p> Second "
                    "thoughts. </p></sp><tech type=\"cut\" subtype=\"end\" perf=\"#p1\"/>");
    assert_contains(screen(), "Cut 1.1.2");
    press("↓");
    assert_string_equal(current_text(), "Third.");
    press("0");
    assert_string_equal(played(session), "First. Second thoughts. Third.");
}

TEST(a_stretch_runs_from_word_to_word_across_speeches)
{
    const struct session *session = rehearse("ada: One two three. | ben: Four five six.");

    type("/two\nv/five\n");
    assert_contains(screen(), "CUT?");
    press("Enter");
    assert_string_equal(played(session), "One six.");
    press("u");
    assert_lacks(markup_in(session), "<tech");
}

TEST(a_stretch_may_be_marked_backwards_or_by_whole_lines)
{
    const struct session *session = rehearse(VERSE "| ben: Four five.");

    type("/three\nv");
    press("↑ Enter");
    assert_string_equal(played(session), "One, Four five.");
    type("u/two\nv");
    press("↓ ↓ Enter");
    assert_string_equal(played(session), "One,");
}

TEST(cuts_that_touch_are_joined_and_a_restored_middle_parts_them)
{
    const struct session *session = rehearse(VERSE "| ben: Four.");

    type(":cut 1.1.1\n:cut 3\n:cut 2\n");
    assert_int_equal(session->view.play->directions.count, 2);
    assert_contains(message(), "Cut 1.1.1–3 (3 lines).");
    type(":uncut 2\n");
    assert_string_equal(played(session), "Two, Four.");
    type(":uncut scene\n");
    assert_lacks(markup_in(session), "<tech");
}

TEST(a_range_that_makes_no_sense_is_refused)
{
    const struct session *session = rehearse(VERSE);

    type(":cut 3-1\n");
    assert_contains(message(), "ends before it starts");
    type(":cut 9\n");
    assert_contains(message(), "1.1 has no line 9");
    type(":uncut\n");
    assert_contains(message(), "othing is cut here");
    assert_false(session->view.is_modified);
}

TEST(the_user_is_told_of_entrances_exits_and_cues)
{
    rehearse("[Enter Ada.] | ada: One. | [Enter Benedict and Dora.] | ben: Two. | [Exit Dora.] | "
             "ada: Three. | ben: Four.");
    type("/two\n:cue LX 4 flash\n/one\nv/three\n\n");
    assert_contains(message(), "Kept, for what follows: Benedict enters.");
    assert_contains(message(), "No longer coming on: Dora.");
    assert_contains(message(), "Cues cut with it: LX 4.");
}

TEST(playing_skips_a_cut_even_when_it_is_shown)
{
    struct session *session = view_body(markup_of("ada: One. | ada: Two. | ada: Three."));

    type("1:cut 2\nVgp");
    while (session->view.is_playing) {
        assert_string_not_equal(current_text(), "Two.");
        session_pass_time(session, session_delay(session));
    }
    assert_string_equal(current_text(), "Three.");
    assert_contains(screen(), "Two.");
}

TEST(a_copy_of_a_performance_has_cuts_of_its_own)
{
    const struct session *session = rehearse(VERSE);

    type(":cut 2\n:perf copy Matinee\n");
    assert_string_equal(played(session), "One, Three.");
    type(":uncut scene\n");
    assert_string_equal(played(session), "One, Two, Three.");
    press("1");
    assert_string_equal(played(session), "One, Three.");
}

TEST(a_cut_asks_for_a_performance_first)
{
    const struct session *session = view_body(markup_of(VERSE));

    type("/two\nv:cut\nMonday\n");
    assert_string_equal(played(session), "One, Three.");
}

TEST(a_cut_grows_inside_a_sentence)
{
    const struct session *session = rehearse("ada: <s>One two three four five six.</s>");

    type("/four\nv\n/five\nv\n/three\nv\n");
    assert_string_equal(played(session), "One two six.");
    assert_contains(screen(), "Cut part of 1.1.1, from Ada: three four");
    assert_lacks(screen(), "five six");
    type(":uncut line\n");
    assert_contains(markup_in(session), "<s>One two three four five six.</s>");
}

TEST(the_script_can_be_drawn_whatever_is_cut)
{
    static const char *const typed[] = {
        ".",
        "..",
        ",",
        "j",
        "jj",
        "k",
        "l",
        "h",
        "g",
        "G",
        "v",
        "v.\n",
        "vj\n",
        "v,,\n",
        "V",
        "c",
        "0",
        "1",
        "1",
        "2",
        "u",
        "x",
        "z",
        ":cut\n",
        ":cut line\n",
        ":uncut\n",
        ":uncut line\n",
        ":cue LX 1 out\n",
        ":block Ada DL\n",
    };
    uint64_t seed = 1;

    rehearse("[Enter Ada.] | ada: One two [Enter Benedict.] three four. |" VERSE
             "| ben: <s>Five six seven.</s> [Exit.] | # Two | [Enter Dora.] | dora: Eight nine.");
    for (int i = 0; i < 1500; i++) {
        seed = seed * 6364136223846793005U + 1442695040888963407U;
        type(typed[(seed >> 33) % LENGTH(typed)]);
        assert_contains(screen(), "Case");
        if (strstr(screen(), "Performance:"))
            press("Esc 1");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN(an_entrance_or_exit_that_the_rest_depends_on_is_kept),
        RUN(whoever_comes_and_goes_in_a_cut_never_appears),
        RUN(whoever_goes_and_comes_back_in_a_cut_stays),
        RUN(of_several_crosses_in_a_cut_the_last_is_kept),
        RUN(someone_known_only_from_cut_words_is_not_assumed),
        RUN(the_play_as_written_and_other_performances_keep_it_all),
        RUN(a_cut_is_one_difference),
        RUN_VIEWER(a_speech_is_cut_between_two_marks_and_folded),
        RUN_VIEWER(a_stretch_runs_from_word_to_word_across_speeches),
        RUN_VIEWER(a_stretch_may_be_marked_backwards_or_by_whole_lines),
        RUN_VIEWER(cuts_that_touch_are_joined_and_a_restored_middle_parts_them),
        RUN_VIEWER(a_range_that_makes_no_sense_is_refused),
        RUN_VIEWER(the_user_is_told_of_entrances_exits_and_cues),
        RUN_VIEWER(playing_skips_a_cut_even_when_it_is_shown),
        RUN_VIEWER(a_copy_of_a_performance_has_cuts_of_its_own),
        RUN_VIEWER(a_cut_asks_for_a_performance_first),
        RUN_VIEWER(a_cut_grows_inside_a_sentence),
        RUN_VIEWER(the_script_can_be_drawn_whatever_is_cut),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

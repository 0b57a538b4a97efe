/* Where the staging is in doubt, what answers a doubt, and what is said of it. */
#include "shorthand.h"

#include "staging/presence.h"
#include "staging/reasons.h"

/* Nothing says whether Dora waits through the talk, or leaves. */
#define TEA "[Enter Ada, Benedict and Dora.] | dora: Farewell. | "
#define TALK "ada: So. | ben: So. | ada: So. | ben: So. | "

static const struct staging *staged(const char *performance, const char *script)
{
    return staging_of(book_of(markup_of(script)), performance);
}

/* A sign for each speech: "*" where the character is in doubt. */
static const char *doubt_of(const struct staging *staging, const char *id)
{
    const struct play *play = staging->play;
    struct buffer signs = {0};

    for (int beat = 0; beat < play->beats.count; beat++)
        if (play->beats.items[beat].kind == BEAT_SPEECH)
            buffer_add_char(
                &signs, staging_doubt(staging, beat, play_find_character(play, id)) ? '*' : '-');
    return buffer_into_arena(&signs, test_arena());
}

TEST(someone_who_falls_silent_is_in_doubt_and_those_who_talk_are_not)
{
    const struct staging *staging = staged(NULL, TEA TALK TALK);

    assert_string_equal(doubt_of(staging, "dora"), "-********");
    assert_string_equal(doubt_of(staging, "ada"), "---------");
    assert_int_equal(doubt_speech_count(staging->play, staging->doubts.items), 8);
}

TEST(markup_alone_has_no_doubts)
{
    const struct staging_options markup_only = {AS_WRITTEN, true};

    assert_int_equal(book_staging(book_of(markup_of(TEA TALK TALK)), markup_only)->doubts.count, 0);
}

TEST(a_performances_own_move_answers_the_doubt_for_that_performance)
{
    static const char script[] = TEA TALK "<move who='#dora' type='exit' perf='#p1'/> | " TALK;

    assert_string_equal(doubt_of(staged("p1", script), "dora"), "-****----");
    assert_string_equal(doubt_of(staged("p2", script), "dora"), "-********");
}

TEST(someone_whom_a_performance_has_placed_raises_no_doubt)
{
    static const char script[] = "<move who='#dora' where='C' perf='#p1'/> | " TEA TALK TALK;

    assert_string_equal(doubt_of(staged("p1", script), "dora"), "---------");
}

TEST(the_chart_marks_a_doubt)
{
    const struct staging *staging = staged(NULL, TEA TALK TALK);
    const int count = staging->play->beats.count;
    const int dora = play_find_character(staging->play, "dora");
    const uint8_t *row = presence_chart(test_arena(), staging, (struct scale){0, count, count},
                                        (struct indexes){&dora, 1});

    assert_int_equal(row[0], PRESENCE_READ);
    assert_int_equal(row[1], PRESENCE_SPEAKING);
    assert_int_equal(row[count - 1], PRESENCE_DOUBTFUL);
}

static const char *in_words(enum clue clue, enum sign_kind next)
{
    const struct play *play = book_of("<stage/>")->play;
    struct buffer words = {0};

    play->beats.items[0].span.line = 812;
    grounds_describe(&words, play, &(struct grounds){clue, {.kind = next}});
    return buffer_into_arena(&words, test_arena());
}

TEST(grounds_tell_what_happens_here_and_what_is_heard_next)
{
    assert_string_equal(in_words(CLUE_SILENT_1, SIGN_ENTERS),
                        "is silent from here, and enters again at line 812");
    assert_string_equal(in_words(CLUE_SILENT_1, SIGN_NONE),
                        "is silent from here to the end of the scene");
    assert_string_equal(in_words(CLUE_IS_DISMISSED, SIGN_SPEAKS),
                        "is told to go, and next speaks at line 812");
}

#define EXPORTED(who, type) "<move who='#" who "' type='" type "' resp='#exeunt'/>"

TEST(an_exported_scene_gets_no_fresh_guesses_or_doubts)
{
    const struct staging *staging = staged(
        NULL, "[Enter Ada." EXPORTED("ada", "entrance") "] | ada: So. | [Dora sits.] | "
                                                        "ada: So. | [Thunder." EXPORTED(
                                                            "dora", "entrance") "] | dora: Tea.");

    assert_string_equal(trace_of(staging), "+ada! +dora!");
    assert_int_equal(staging->doubts.count, 0);
}

TEST(a_gap_in_an_exported_scene_is_still_filled)
{
    assert_trace(
        "[Enter Ada." EXPORTED("ada", "entrance") "] | [Enter Dora.] | dora: Tea. | "
                                                  "[Exit." EXPORTED("dora", "exit") "] | ben: So.",
        "+ada! +dora -dora! +ben?");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN(someone_who_falls_silent_is_in_doubt_and_those_who_talk_are_not),
        RUN(markup_alone_has_no_doubts),
        RUN(a_performances_own_move_answers_the_doubt_for_that_performance),
        RUN(someone_whom_a_performance_has_placed_raises_no_doubt),
        RUN(the_chart_marks_a_doubt),
        RUN(grounds_tell_what_happens_here_and_what_is_heard_next),
        RUN(an_exported_scene_gets_no_fresh_guesses_or_doubts),
        RUN(a_gap_in_an_exported_scene_is_still_filled),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

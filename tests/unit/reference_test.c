/* Line numbers, pages, and the places and ranges that a user can name. */
#include "support.h"

#include "base/text.h"
#include "play/range.h"
#include "play/reference.h"

#define SCENE(n, body) "<div type='scene' n='" n "'>" body "</div>"
#define ADA(words) "<sp who='#ada'>" words "</sp>"
#define BEN(words) "<sp who='#ben'>" words "</sp>"

/* The reference of every line. */
static const char *lines_of(const char *body)
{
    const struct play *play = book_of(body)->play;
    struct buffer all = {0};

    for (int i = 0; i < play->numbered_lines.count; i++) {
        buffer_separate(&all, " ");
        buffer_add_string(&all,
                          reference_text(test_arena(), play, play->numbered_lines.items[i].at));
    }
    return buffer_into_arena(&all, test_arena());
}

static const char *cited(const struct play *play, int beat)
{
    return reference_with_page(test_arena(), play, (struct moment){beat, 0});
}

static const char *words_at(const struct play *play, struct destination found)
{
    return found.kind ? play->beats.items[found.at.beat].text + found.at.offset : "nowhere";
}

TEST(without_numbers_each_verse_line_and_paragraph_counts_one_from_the_top_of_the_scene)
{
    assert_string_equal(lines_of(SCENE("1", "<head>One</head><p>A note on the text.</p>" ADA(
                                                "<l>A,</l><l>B <stage>Sits.</stage> C.</l>")
                                                BEN("<p>D.</p><p>E.</p>") ADA("F."))
                                     SCENE("2", BEN("<p>G <lb/>H.</p><l>I <lb/>turned over.</l>"))),
                        "1.1 1.2 1.3 1.4 1.5 2.1 2.2 2.3");
}

TEST(lines_are_counted_on_and_back_from_the_editions_numbers)
{
    assert_string_equal(lines_of(SCENE("1", ADA("<l>A</l><l n='5'>B</l><l>C</l><l n='6a'>D</l>"))),
                        "1.4 1.5 1.5 1.6a");
    assert_string_equal(lines_of(SCENE("1", ADA("<p><lb n='EPI.7'/>A <lb/>B</p>") BEN(
                                                "<milestone unit='line' n='EPI.20'/><l>C</l>"))),
                        "EPI.7 EPI.8 EPI.20");
}

TEST(a_shared_verse_line_counts_once)
{
    static const char body[] = SCENE("1", ADA("<l part='I'>A</l>") BEN("<l part='M'>B</l>")
                                              ADA("<l part='F'>C</l><l>D</l>"));

    assert_string_equal(lines_of(body), "1.1 1.1 1.1 1.2");
}

TEST(numbers_that_run_through_the_play_carry_over_a_scene_without_any)
{
    static const char body[] = SCENE("1", ADA("<l n='10'>A</l>")) SCENE("2", ADA("<l>B</l>"))
        SCENE("3", ADA("<l n='12'>C</l>"));
    const struct play *play = book_of(body)->play;

    assert_string_equal(lines_of(body), "1.10 2.11 3.12");
    assert_string_equal(words_at(play, reference_find_line(play, 0, "12")), "C\n");
}

TEST(of_two_editions_one_is_followed_and_the_numbers_of_stanzas_are_not)
{
    assert_string_equal(lines_of(SCENE("1", ADA("<p><lb ed='F' n='31'/>A <lb ed='G' n='9'/>B "
                                                "<lb ed='F' n='32'/>C</p>"))),
                        "1.31 1.32");
    assert_string_equal(lines_of(SCENE("1", ADA("<lg><l n='1'>A</l><l n='2'>B</l></lg>"
                                                "<lg><l n='1'>C</l><l n='2'>D</l></lg>"))),
                        "1.1 1.2 1.3 1.4");
}

TEST(a_direction_goes_by_the_line_before_it_and_a_recorded_move_by_its_own)
{
    const struct play *play =
        book_of(SCENE("1", "<stage>Rain.</stage>" ADA(
                               "<l>A</l><move where='C' "
                               "perf='#p1'/><l>B</l>") "<stage>Thunder.</"
                                                       "stage>" BEN("<stage>Aside.</"
                                                                    "stage><l>C</"
                                                                    "l>")))
            ->play;
    static const char *const expected[] = {"1.1", "1.1", "1.2", "1.2", "1.2", "1.3", "1.3"};

    for (int i = 0; i < LENGTH(expected); i++)
        assert_string_equal(cited(play, i), expected[i]);
}

static const char paged[] =
    SCENE("1", ADA("<p>Before.</p>") "<pb n='[7]'/>" BEN("<p>One <pb n='8'/>two.</p>"))
        SCENE("2", "<sp who='#ada'><speaker><pb/>Ada</speaker><p>Three.</p></sp>")
            SCENE("3", BEN("<p>Four.</p>")) SCENE("4", "<pb n='10'/>" BEN("<p>Five.</p>"));

TEST(pages_turn_within_a_speech_or_a_name_and_are_counted_on)
{
    const struct play *play = book_of(paged)->play;

    assert_string_equal(cited(play, 0), "1.1");
    assert_string_equal(cited(play, 1), "1.2, page [7]");
    assert_string_equal(cited(play, 2), "2.1, page 9");
    assert_string_equal(words_at(play, reference_find(play, "p7")), "One two.");
    assert_string_equal(words_at(play, reference_find(play, "p8")), "two.");
    assert_string_equal(words_at(play, reference_find(play, "3.1")), "Four.");
    assert_string_equal(words_at(play, reference_find(play, "3.2")), "nowhere");
    assert_string_equal(words_at(play, reference_find_line(play, 2, "2")), "nowhere");
}

/* The scenes that a list takes in, or why it is refused. */
static const char *scenes_in(const char *list)
{
    const struct play *play = book_of(paged)->play;
    struct error error = {0};
    struct buffer out = {0};
    const bool *has_scene = range_parse(test_arena(), play, list, &error);

    for (int i = 0; has_scene && i < play->scenes.count; i++)
        buffer_add_string(&out, has_scene[i] ? play->scenes.items[i].ref : "");
    buffer_add_string(&out, buffer_string(&error.message));
    error_free(&error);
    return buffer_into_arena(&out, test_arena());
}

TEST(a_range_takes_in_whole_scenes)
{
    assert_string_equal(scenes_in(NULL), "1234");
    assert_string_equal(scenes_in("1-2, 4"), "124");
    assert_string_equal(scenes_in("p9"), "23");
    assert_string_equal(scenes_in("p7-9"), "123");
    assert_string_equal(scenes_in("3.1-end"), "34");
}

TEST(a_wrong_range_says_what_there_is)
{
    assert_contains(scenes_in("3-1"), "runs backwards; give 1-3");
    assert_contains(scenes_in("1-9"), "no \"9\"");
    assert_contains(scenes_in("1.5"), "the lines of 1 run from 1 to 2");
    assert_contains(scenes_in("p99"), "the pages run from [7] to 10");
    assert_contains(scenes_in(","), "1 2 3 4");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN(without_numbers_each_verse_line_and_paragraph_counts_one_from_the_top_of_the_scene),
        RUN(lines_are_counted_on_and_back_from_the_editions_numbers),
        RUN(a_shared_verse_line_counts_once),
        RUN(numbers_that_run_through_the_play_carry_over_a_scene_without_any),
        RUN(of_two_editions_one_is_followed_and_the_numbers_of_stanzas_are_not),
        RUN(a_direction_goes_by_the_line_before_it_and_a_recorded_move_by_its_own),
        RUN(pages_turn_within_a_speech_or_a_name_and_are_counted_on),
        RUN(a_range_takes_in_whole_scenes),
        RUN(a_wrong_range_says_what_there_is),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

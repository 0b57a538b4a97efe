/* Mending a wrong guess with :join, :rename and :mark. */
#include "viewer.h"

#include <string.h>

#include "editing/history.h"

static struct session *session;

static void open_at(const char *body, const char *keys)
{
    session = view_body(body);
    type(keys);
}

static const char *file(void)
{
    const struct slice bytes = draft_bytes(session->draft);

    return arena_substring(test_arena(), bytes.start, bytes.length);
}

static const char *body(void)
{
    const char *start = strstr(file(), "<body>\n") + strlen("<body>\n");

    return arena_substring(test_arena(), start, (size_t)(strstr(start, "\n</body>") - start));
}

TEST(joining_gives_the_second_all_that_pointed_to_the_first)
{
    open_at("<stage type='entrance' who='#dora #ada'>Enter both.</stage>"
            "<sp who='#dora'><speaker>Dora</speaker><p>Well.</p></sp>",
            ":join Dora = Ada\n");
    assert_contains(message(), "Dora is now one with Ada.");
    assert_string_equal(body(), "<stage type='entrance' who='#ada'>Enter both.</stage>"
                                "<sp who='#ada'><speaker>Dora</speaker><p>Well.</p></sp>");
    assert_lacks(file(), "xml:id='dora'");
}

TEST(directions_still_find_a_joined_character_by_the_old_name)
{
    open_at("<sp who='#ben'><p>Hush.</p></sp><stage>Enter Dora.</stage>", ":join Dora = Ada\nG");
    assert_string_equal(company(), "ada ben");
}

TEST(a_speaker_known_only_by_a_label_can_be_joined)
{
    open_at("<sp><speaker>The Widow</speaker><p>Well.</p></sp>", ":join The Widow = Ada\nG");
    assert_string_equal(company(), "ada");
}

TEST(renaming_changes_no_printed_word)
{
    open_at("<sp who='#ada'><speaker>Ada</speaker><p>Well.</p></sp>", ":rename Ada = Ada & <Co>\n");
    assert_string_equal(session->view.play->cast.items[0].name, "Ada & <Co>");
    assert_string_equal(body(), "<sp who='#ada'><speaker>Ada</speaker><p>Well.</p></sp>");
}

TEST(a_name_that_is_taken_points_to_join)
{
    open_at("<sp who='#ada'><p>Well.</p></sp>", ":rename Ada = Dora\n");
    assert_contains(message(), ":join makes the two one");
    assert_false(draft_is_modified(session->draft));
}

TEST(a_paragraph_of_a_speech_becomes_a_direction_and_is_staged)
{
    open_at("<sp who='#ada'><p>Well.</p><p>Enter Dora.</p></sp>", "/Enter D\n:mark direction\n");
    assert_string_equal(body(), "<sp who='#ada'><p>Well.</p><stage>Enter Dora.</stage></sp>");
    assert_string_equal(company(), "ada dora");
}

TEST(a_false_speech_gives_its_label_back_to_the_text)
{
    open_at("<sp><speaker>Note:</speaker><p>it rains.</p></sp>", ":mark direction\n");
    assert_string_equal(body(), "<stage>Note: it rains.</stage>");
}

TEST(a_missed_label_starts_a_speech_which_takes_the_rest)
{
    open_at("<sp who='#ada'><p>Well.</p><p>DORA: Ill.</p><p>Very.</p></sp>", "/Ill\n:mark Dora\n");
    assert_string_equal(body(), "<sp who='#ada'><p>Well.</p></sp>\n<sp who=\"#dora\">"
                                "<speaker>DORA:</speaker><p>Ill.</p><p>Very.</p></sp>");
}

TEST(the_first_paragraph_of_a_speech_changes_whose_it_is)
{
    open_at("<sp who='#ada'><p>Well.</p></sp>", ":mark Dora\n");
    assert_string_equal(body(), "<sp who='#dora'><p>Well.</p></sp>");
}

TEST(a_slip_of_the_hand_makes_no_character)
{
    open_at("<stage>Who is there?</stage>", ":mark Porter\n");
    assert_false(draft_is_modified(session->draft));
    type(":mark speech Porter\n");
    assert_string_equal(company(), "porter");
}

TEST(a_new_heading_starts_a_scene)
{
    open_at("<div type='scene'><sp who='#ada'><p>Well.</p><p>Later</p></sp>"
            "<sp who='#ben'><p>Ill.</p></sp></div>",
            "/Later\n:mark heading\n");
    assert_int_equal(session->view.play->scenes.count, 2);
    assert_string_equal(current_text(), "Later");
}

TEST(a_heading_that_is_none_no_longer_starts_a_scene)
{
    open_at("<div type='scene'><sp who='#ada'><p>Well.</p></sp></div>"
            "<div type='scene'><head>Scene of havoc.</head><sp who='#ben'><p>Ill.</p></sp></div>",
            "/havoc\n:mark direction\n");
    assert_int_equal(session->view.play->scenes.count, 1);
    assert_contains(body(), "</sp><stage>Scene of havoc.</stage><sp");
}

TEST(what_follows_the_scenes_of_an_act_cannot_be_a_direction)
{
    open_at("<div type='act'><div type='scene'><sp who='#ada'><p>Well.</p></sp></div>"
            "<trailer>End of the act</trailer></div>",
            "/End of\n:mark direction\n");
    assert_contains(message(), "TEI allows no such thing");
}

TEST(a_numbered_division_is_divided_into_numbered_ones)
{
    open_at("<div1 type='act'><sp who='#ada'><p>Well.</p><p>Later</p></sp></div1>",
            "/Later\n:mark heading\n");
    assert_contains(body(), "</div2><div2 type=\"scene\"><head>Later</head>");
}

TEST(a_new_act_is_not_put_round_a_numbered_division)
{
    open_at("<div1 type='episode'><sp who='#ada'><p>Well.</p><p>Later</p></sp></div1>",
            "/Later\n:mark act\n");
    assert_contains(body(), "<head>Later</head>");
    assert_lacks(body(), "</div1></div1>");
}

TEST(each_mend_is_one_undo)
{
    const char *const mends[] = {":join Ada = Dora\n", ":rename Ada = Ida\n", ":mark act\n",
                                 ":mark text\n", ":mark speech Porter\n"};

    open_at("<sp who='#ada'><speaker>Ada</speaker><p>Well.</p></sp><stage>Rain.</stage>", "");
    const char *before = file();
    for (int i = 0; i < LENGTH(mends); i++) {
        type(mends[i]);
        assert_contains(message(), "u undoes it");
        assert_string_not_equal(file(), before);
        press("u");
        assert_string_equal(file(), before);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN_VIEWER(joining_gives_the_second_all_that_pointed_to_the_first),
        RUN_VIEWER(directions_still_find_a_joined_character_by_the_old_name),
        RUN_VIEWER(a_speaker_known_only_by_a_label_can_be_joined),
        RUN_VIEWER(renaming_changes_no_printed_word),
        RUN_VIEWER(a_name_that_is_taken_points_to_join),
        RUN_VIEWER(a_paragraph_of_a_speech_becomes_a_direction_and_is_staged),
        RUN_VIEWER(a_false_speech_gives_its_label_back_to_the_text),
        RUN_VIEWER(a_missed_label_starts_a_speech_which_takes_the_rest),
        RUN_VIEWER(the_first_paragraph_of_a_speech_changes_whose_it_is),
        RUN_VIEWER(a_slip_of_the_hand_makes_no_character),
        RUN_VIEWER(a_new_heading_starts_a_scene),
        RUN_VIEWER(a_heading_that_is_none_no_longer_starts_a_scene),
        RUN_VIEWER(what_follows_the_scenes_of_an_act_cannot_be_a_direction),
        RUN_VIEWER(a_numbered_division_is_divided_into_numbered_ones),
        RUN_VIEWER(a_new_act_is_not_put_round_a_numbered_division),
        RUN_VIEWER(each_mend_is_one_undo),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* The parts of a script: acts and scenes, what stands round the play, and further plays. */
#include "imported.h"

TEST(a_heading_may_be_numbered_in_any_way)
{
    assert_contains(tei_of("ACT THE SECOND\n\n" TALK), "<div type=\"act\" n=\"2\">");
    assert_contains(tei_of("Dritter Auftritt.\n\n" TALK), "<div type=\"scene\" n=\"3\">");
    assert_contains(tei_of("Actus Primus. Scena Quarta.\n\n" TALK), "<div type=\"scene\" n=\"4\">");
    assert_contains(tei_of("SCENE 12\n\n" TALK), "<div type=\"scene\" n=\"12\">");
}

TEST(a_heading_may_be_misspelt)
{
    assert_contains(tei_of("SIXTH SCENE\n\n" TALK "SEAVENTH SCENE\n\n" TALK),
                    "<div type=\"scene\" n=\"7\">");
}

TEST(the_setting_after_a_heading_is_a_direction)
{
    assert_outline("SCENE I.--A lighthouse, at night.\n\n" TALK,
                   "# SCENE I. | {A lighthouse, at night.} | " TALKED);
}

TEST(talk_of_a_scene_is_no_heading)
{
    assert_outline(TALK "Scene two was the worst.\n", TALKED " Scene two was the worst.");
}

TEST(titles_alone_may_head_the_scenes)
{
    assert_contains(tei_of("THE LAMP\n\n\n"
                           "The Pier\n\n" TALK "\n"
                           "The Stair\n\n" TALK "\n"
                           "The Lantern\n\n" TALK),
                    "<head>The Stair</head>");
}

TEST(an_act_may_be_named_again_before_each_scene)
{
    assert_string_equal(titles_of("THE LAMP\n\n"
                                  "ACT I\n\n"
                                  "SCENE 1\n\n" TALK TALK "ACT I\n\n"
                                  "SCENE 2\n\n"
                                  "CY. Ho!\n\n"
                                  "DORA. Who?\n\n"
                                  "CY. Ho!\n\n"
                                  "DORA. Who?\n\n"
                                  "CY. Ho!\n\n"
                                  "DORA. Who?\n\n"),
                        "The Lamp");
}

TEST(a_prologue_speaks_for_itself)
{
    assert_speakers("PROLOGUE\n\n"
                    "We beg you, friends, to hear our little play\n"
                    "And if it bores you, softly go away.\n\n"
                    "ACT I\n\n" TALK,
                    "prologue ada ben ada ben");
}

TEST(contents_and_a_preface_are_no_part_of_the_play)
{
    assert_outline("THE LAMP\n\n\n"
                   "CONTENTS\n\n"
                   "ACT I\n\n"
                   "ACT II\n\n\n"
                   "PREFACE\n\n"
                   "NOTE. It was first played in a barn.\n\n\n"
                   "ACT I\n\n" TALK,
                   "# ACT I | " TALKED);
}

TEST(notes_after_the_end_are_not_spoken)
{
    assert_outline("ACT I\n\n" TALK "THE END\n\n\n"
                   "GLOSSARY\n\n"
                   "DAVIT. A crane.\n\n"
                   "WICK. A cord.\n",
                   "# ACT I | " TALKED " | {THE END}");
}

TEST(a_cast_list_may_look_like_dialogue)
{
    assert_outline("CHARACTERS\n\n"
                   "ADA. A keeper.\n\n"
                   "BEN. A sailor.\n\n" TALK,
                   TALKED);
}

TEST(the_title_and_author_come_from_the_first_page)
{
    assert_contains(tei_of("THE LAMP OF THE NORTH\n\n"
                           "by Ada Grey\n\n"
                           "ACT I\n\n" TALK),
                    "<title>The Lamp of the North</title>\n"
                    "        <author>Ada Grey</author>");
}

TEST(a_book_may_hold_several_plays)
{
    assert_string_equal(titles_of("\n\n\n\n"
                                  "THE LAMP\n\n"
                                  "CHARACTERS\n\n"
                                  "ADA\n"
                                  "BEN\n\n"
                                  "ACT I\n\n"
                                  "ADA. Ho!\n\n"
                                  "BEN. Who?\n\n"
                                  "ADA. Ho!\n\n"
                                  "BEN. Who?\n\n"
                                  "ADA. Ho!\n\n"
                                  "BEN. Who?\n\n\n\n\n\n"
                                  "THE PIER\n\n"
                                  "CHARACTERS\n\n"
                                  "CY\n"
                                  "DORA\n\n"
                                  "ACT I\n\n"
                                  "CY. Ho!\n\n"
                                  "DORA. Who?\n\n"
                                  "CY. Ho!\n\n"
                                  "DORA. Who?\n\n"
                                  "CY. Ho!\n\n"
                                  "DORA. Who?\n\n"),
                        "The Lamp | The Pier");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN(a_heading_may_be_numbered_in_any_way),
        RUN(a_heading_may_be_misspelt),
        RUN(the_setting_after_a_heading_is_a_direction),
        RUN(talk_of_a_scene_is_no_heading),
        RUN(titles_alone_may_head_the_scenes),
        RUN(an_act_may_be_named_again_before_each_scene),
        RUN(a_prologue_speaks_for_itself),
        RUN(contents_and_a_preface_are_no_part_of_the_play),
        RUN(notes_after_the_end_are_not_spoken),
        RUN(a_cast_list_may_look_like_dialogue),
        RUN(the_title_and_author_come_from_the_first_page),
        RUN(a_book_may_hold_several_plays),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

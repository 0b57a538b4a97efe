/* How a script shows what is a direction, and what is verse. */
#include "imported.h"

TEST(a_direction_may_have_brackets_or_italics_or_an_indent)
{
    assert_outline(TALK "(She lights the lamp.)\n", TALKED " | {(She lights the lamp.)}");
    assert_outline(TALK "_She lights the lamp._\n", TALKED " | {She lights the lamp.}");
    assert_outline(TALK "            She lights the lamp.\n", TALKED " | {She lights the lamp.}");
    assert_outline(TALK "ADA LIGHTS THE LAMP.\n", TALKED " | {ADA LIGHTS THE LAMP.}");
    assert_outline(TALK "Enter a Sailor.\n", TALKED " | {Enter a Sailor.}");
}

TEST(a_bracket_need_not_be_closed)
{
    assert_outline(TALK "ADA. Go and change.     [_Exit_ BEN.\n\n"
                        "ADA. He never will (he says).\n",
                   TALKED " | ada: Go and change. | {[Exit BEN.} | ada: He never will (he says).");
}

TEST(an_exit_may_stand_at_the_margin_with_no_bracket)
{
    assert_outline(TALK "ADA. Good night.                Exit\n",
                   TALKED " | ada: Good night. | {Exit}");
}

TEST(italics_in_a_sentence_are_emphasis)
{
    assert_contains(tei_of(TALK "ADA. I said _wet_, not late.\n"),
                    "<p>I said <hi rend=\"italic\">wet</hi>, not late.</p>");
}

TEST(words_in_brackets_may_be_said_aside)
{
    assert_outline(TALK "ADA. [_Aside._] (Why do I love you so?)\n",
                   TALKED " | {[Aside.]} | ada: (Why do I love you so?)");
}

TEST(square_brackets_may_hold_a_cut)
{
    assert_outline(TALK "ADA. [_Rising._] Go. [I have not slept for you these many nights.]\n",
                   TALKED
                   " | {[Rising.]} | ada: Go. [I have not slept for you these many nights.]");
}

TEST(a_second_paragraph_goes_on_with_the_speech)
{
    assert_outline(TALK "(He shivers.)\n\n"
                        "And I have lost my boat.\n",
                   TALKED " | {(He shivers.)} | ben: And I have lost my boat.");
}

TEST(a_song_in_italics_is_sung)
{
    assert_contains(tei_of(TALK "    _The tide is in and the moon is out\n"
                                "    And all the boats are gone\n"
                                "    The wind is up and the rain about\n"
                                "    And the lamp is burning on._\n"),
                    "<l><hi rend=\"italic\">And all the boats are gone</hi></l>");
}

TEST(wrapped_prose_is_one_paragraph_and_verse_is_lines)
{
    assert_outline("ADA. The lamp is lit, and all the sea is bare\n"
                   "And not a sail is there to see it burn;\n"
                   "The gulls are gone to roost upon the stair\n"
                   "And I must wait until the tide shall turn.\n\n"
                   "BEN. I had thought of bringing you something from the mainland, but then\n"
                   "the boat turned over.\n\n"
                   "ADA. Oh.\n\n"
                   "BEN. Yes.\n",
                   "ada: The lamp is lit, and all the sea is bare / And not a sail is there to see "
                   "it burn; / The gulls are gone to roost upon the stair / And I must wait until "
                   "the tide shall turn. | ben: I had thought of bringing you something from the "
                   "mainland, but then the boat turned over. | ada: Oh. | ben: Yes.");
}

TEST(numbers_in_the_margin_are_not_spoken)
{
    assert_contains(tei_of("ADA. One is the lamp,      5\n"
                           "And two the stair.\n\n"
                           "BEN. Three is the boat,     10\n"
                           "And four the oar.\n\n"
                           "ADA. Five is the gull,     15\n"
                           "And six the rope.\n\n"
                           "BEN. Enough.\n"),
                    "<l n=\"10\">Three is the boat,</l>");
    assert_outline("TLN 101 ADA. Is it you?\n"
                   "TLN 102 BEN. It is.\n"
                   "TLN 103 ADA. Are you wet?\n"
                   "TLN 104 BEN. I am.\n",
                   TALKED);
}

TEST(a_line_number_may_have_brackets)
{
    assert_contains(tei_of(TALK "ADA. One is the lamp\n"
                                "(5) And two the stair\n"
                                "(10) And three the boat\n"
                                "(15) And four the oar.\n"),
                    "<l n=\"10\">And three the boat</l>");
}

TEST(a_page_number_is_kept_apart)
{
    assert_contains(tei_of(TALK "[Pg 7]\n\n"
                                "ADA. Come in.\n"),
                    "<pb n=\"7\"/>");
}

TEST(a_footnote_is_not_spoken)
{
    assert_outline(TALK "ADA. Mind the davit.[1]\n\n"
                        "[Footnote 1: A crane. BEN. knows it.]\n\n"
                        "BEN. I will.\n",
                   TALKED " | ada: Mind the davit. | ben: I will.");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN(a_direction_may_have_brackets_or_italics_or_an_indent),
        RUN(a_bracket_need_not_be_closed),
        RUN(an_exit_may_stand_at_the_margin_with_no_bracket),
        RUN(italics_in_a_sentence_are_emphasis),
        RUN(words_in_brackets_may_be_said_aside),
        RUN(square_brackets_may_hold_a_cut),
        RUN(a_second_paragraph_goes_on_with_the_speech),
        RUN(a_song_in_italics_is_sung),
        RUN(wrapped_prose_is_one_paragraph_and_verse_is_lines),
        RUN(numbers_in_the_margin_are_not_spoken),
        RUN(a_line_number_may_have_brackets),
        RUN(a_page_number_is_kept_apart),
        RUN(a_footnote_is_not_spoken),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

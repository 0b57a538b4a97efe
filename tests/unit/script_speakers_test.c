/* How a script shows who speaks. */
#include "imported.h"

TEST(a_name_may_be_closed_by_any_sign)
{
    assert_outline("Ada. Is it you?\n\n"
                   "Ben. It is.\n\n"
                   "Ada. Are you wet?\n\n"
                   "Ben. I am.\n\n",
                   TALKED);
    assert_outline("ADA.--Is it you?\n\n"
                   "BEN.--It is.\n\n"
                   "ADA.--Are you wet?\n\n"
                   "BEN.--I am.\n\n",
                   TALKED);
    assert_outline("ADA\tIs it you?\n"
                   "BEN\tIt is.\n"
                   "ADA\tAre you wet?\n"
                   "BEN\tI am.\n",
                   TALKED);
    assert_outline("ADA Is it you?\n\n"
                   "BEN It is.\n\n"
                   "ADA Are you wet?\n\n"
                   "BEN I am.\n\n",
                   TALKED);
    assert_outline("_Ada._ Is it you?\n\n"
                   "_Ben._ It is.\n\n"
                   "_Ada._ Are you wet?\n\n"
                   "_Ben._ I am.\n\n",
                   TALKED);
    assert_outline("=Ada.= Is it you?\n\n"
                   "=Ben.= It is.\n\n"
                   "=Ada.= Are you wet?\n\n"
                   "=Ben.= I am.\n\n",
                   TALKED);
    assert_outline("#Ada#: Is it you?\n\n"
                   "#Ben#: It is.\n\n"
                   "#Ada#: Are you wet?\n\n"
                   "#Ben#: I am.\n\n",
                   TALKED);
    assert_outline("ADA.......Is it you?\n"
                   "BEN.......It is.\n"
                   "ADA.......Are you wet?\n"
                   "BEN.......I am.\n",
                   TALKED);
}

TEST(a_name_may_stand_in_brackets)
{
    const char *twice = "[ADA] Is it you?\n\n[BEN] It is.\n\n[ADA] Are you wet?\n\n[BEN] I am.\n\n";

    assert_outline(arena_printf(test_arena(), "%s%s", twice, twice), TALKED " | " TALKED);
}

TEST(a_name_may_stand_above_its_speech)
{
    assert_outline("ADA\n"
                   "Is it you?\n"
                   "BEN\n"
                   "It is.\n"
                   "ADA\n"
                   "Are you wet?\n"
                   "BEN\n"
                   "I am.\n",
                   TALKED);
    assert_outline("Ada.\n\n"
                   "Is it you?\n\n"
                   "Ben.\n\n"
                   "It is.\n\n"
                   "Ada.\n\n"
                   "Are you wet?\n\n"
                   "Ben.\n\n"
                   "I am.\n\n",
                   TALKED);
    assert_outline("- Ada -\n\n"
                   "Is it you?\n\n"
                   "- Ben -\n\n"
                   "It is.\n\n"
                   "- Ada -\n\n"
                   "Are you wet?\n\n"
                   "- Ben -\n\n"
                   "I am.\n\n",
                   TALKED);
}

TEST(a_name_may_be_spaced_out)
{
    assert_speakers("Н и н а. Это ты?\n"
                    "Л е в. Я.\n"
                    "Н и н а. Ты промок?\n"
                    "Л е в. Да.\n",
                    "нина лев нина лев");
}

TEST(a_direction_may_stand_between_a_name_and_its_speech)
{
    assert_outline(TALK "ADA (softly). Come in.\n\n"
                        "BEN, _at the door_. May I?\n",
                   TALKED " | {(softly)} | ada: Come in. | {at the door.} | ben: May I?");
}

TEST(a_label_may_have_a_slip)
{
    assert_speakers(TALK "ADA.. Come in.\n\n"
                         "BEN, Thank you.\n\n"
                         "ADA: Sit.\n",
                    "ada ben ada ben ada ben ada");
}

TEST(someone_who_speaks_once_is_found)
{
    assert_speakers(TALK "THE OLD KEEPER. Shut that door.\n", "ada ben ada ben the-old-keeper");
    assert_speakers("Ada: Is it you?\n\n"
                    "Ben: It is.\n\n"
                    "Ada: Are you wet?\n\n"
                    "Ben: I am.\n\n"
                    "The keeper: Shut that door.\n",
                    "ada ben ada ben the-keeper");
}

TEST(a_short_sentence_is_no_speaker)
{
    assert_outline("Ada. Is it you, and the dog?\n\n"
                   "Ben. It is, yes.\n\n"
                   "Ada. Well, are you wet?\n\n"
                   "Well. Come in.\n\n"
                   "Ben. I will.\n",
                   "ada: Is it you, and the dog? | ben: It is, yes. | ada: Well, are you wet? "
                   "Well. Come in. | ben: I will.");
}

TEST(a_name_that_is_the_whole_answer_is_no_speaker)
{
    assert_speakers("ADA\n"
                    "Who is it?\n\n"
                    "BEN\n"
                    "Ben.\n\n"
                    "ADA\n"
                    "Who?\n\n"
                    "BEN\n"
                    "BEN!\n",
                    "ada ben ada ben");
}

TEST(the_next_speaker_may_start_in_the_same_line)
{
    assert_speakers("ADA. Who knocks? BEN. A friend. ADA. Which one?\n"
                    "BEN. The wet one. ADA. Wait. BEN. How long?\n"
                    "ADA. Not long.\n"
                    "BEN. Good.\n",
                    "ada ben ada ben ada ben ada ben");
}

TEST(a_rubric_may_say_who_speaks)
{
    assert_speakers("Ada speaks of the sea.\n"
                    "THe sea is cold, and so am I\n"
                    "Ben speaks of the lamp.\n"
                    "THe lamp is cold, and so am I\n"
                    "Cy speaks of the pier.\n"
                    "THe pier is cold, and so am I\n"
                    "Ada speaks of the tide.\n"
                    "THe tide is cold, and so am I\n"
                    "Ben speaks of the wind.\n"
                    "THe wind is cold, and so am I\n"
                    "Cy speaks of the boat.\n"
                    "THe boat is cold, and so am I\n",
                    "ada ben cy ada ben cy");
}

TEST(the_next_speaker_may_break_in_after_a_dash)
{
    assert_speakers("Ada. Come--Ben. I will.\n\n"
                    "Ada. Sit, sir--Ben. Where?\n\n"
                    "Ada. Here, if--Ben. Good.\n\n"
                    "Ada. So.\n\n"
                    "Ben. So.\n\n"
                    "Ada. Yes.\n\n"
                    "Ben. No.\n",
                    "ada ben ada ben ada ben ada ben ada ben");
}

TEST(witches_are_numbered_but_stanzas_are_not_speakers)
{
    assert_speakers("1. Where now?\n\n"
                    "2. To the pier.\n\n"
                    "1. And then?\n\n"
                    "2. To sea.\n",
                    "role-1 role-2 role-1 role-2");
    assert_speakers("Ada. Is it you?\n\n"
                    "Ben. It is.\n\n"
                    "Ada. Are you wet?\n\n"
                    "Ben. I am.\n\n"
                    "Ada. 1. The lamp is lit.\n\n"
                    "2. The tide is in.\n\n"
                    "3. The boat is out.\n",
                    "ada ben ada ben ada");
}

TEST(a_cue_is_no_speaker_but_time_may_be_one)
{
    assert_speakers(TALK "SOUND. Rain on the roof.\n\n"
                         "ADA. Listen.\n\n"
                         "SOUND. A bell.\n",
                    "ada ben ada ben ada");
    assert_speakers("TIME. I pass.\n\n"
                    "ADA. Stay.\n\n"
                    "TIME. Will you ask?\n\n"
                    "ADA. Stay.\n\n"
                    "TIME. I go.\n",
                    "time ada time ada time");
}

TEST(a_list_of_the_scenes_company_is_no_speech)
{
    assert_outline("SCENE II.\n\n"
                   "ADA. BEN.\n\n" TALK,
                   "# SCENE II. | {ADA. BEN.} | " TALKED);
}

TEST(the_first_who_is_named_may_speak_with_no_label)
{
    assert_contains(tei_of("SCENE I.\n\n"
                           "ADA alone.\n\n"
                           "Why do I wait? I know that you will never come to me.\n\n" TALK),
                    "<sp who=\"#ada\" cert=\"low\">");
}

TEST(several_may_speak_at_once)
{
    assert_speakers(TALK "ADA and BEN. Hush!\n", "ada ben ada ben ada+ben");
}

TEST(spellings_of_one_name_are_joined)
{
    assert_speakers("Benedict. Ho!\n\n"
                    "Ada. Who?\n\n"
                    "Ben. I.\n\n"
                    "Ada. You?\n\n"
                    "Bened. Yes, I.\n",
                    "benedict ada benedict ada benedict");
    assert_speakers(TALK "ADA'S VOICE. Ho!\n\n"
                         "BEN. Ho!\n\n"
                         "ADA GREY. Here.\n",
                    "ada ben ada ben ada ben ada");
}

TEST(those_who_answer_each_other_are_two)
{
    assert_speakers("ROSA. Ho!\n\n"
                    "ROS. Who?\n\n"
                    "ROSA. I.\n\n"
                    "ROS. You?\n",
                    "rosa ros rosa ros");
}

TEST(a_wife_or_a_number_is_someone_else)
{
    assert_speakers("GREY. Ho!\n\n"
                    "ADA. Who?\n\n"
                    "GREY. I.\n\n"
                    "ADA. You?\n\n"
                    "MRS. GREY. And I.\n\n"
                    "ADA. Oh.\n\n"
                    "SECOND GREY. And I.\n",
                    "grey ada grey ada mrs-grey ada second-grey");
}

TEST(the_cast_list_gives_the_full_name)
{
    assert_contains(tei_of("CHARACTERS\n\n"
                           "Ada Grey, a keeper\n"
                           "Benedict Cyrus, a sailor\n\n"
                           "ACT I\n\n"
                           "_Ada._ Is it you?\n\n"
                           "_Ben._ It is.\n\n"
                           "_Ada._ Are you wet?\n\n"
                           "_Ben._ I am.\n\n"),
                    "<castItem><role corresp=\"#benedict\">Benedict Cyrus</role>, <roleDesc>a "
                    "sailor</roleDesc></castItem>");
}

TEST(a_name_is_not_short_for_its_plural)
{
    assert_speakers("CHARACTERS\n\nAda\nThree Witches\n\nACT I\n\n(Enter Ada and the Witches.)\n\n"
                    "ADA: Who?\n\nFIRST WITCH: I.\n\nADA: And?\n\nFIRST WITCH: She.\n\n",
                    "ada first-witch ada first-witch");
}

TEST(a_guess_is_noted_with_its_line)
{
    assert_string_equal(notes_of(TALK), "");
    assert_string_equal(notes_of(TALK "ADA GREY. Here.\n\n"
                                      "[Exit.]\n"),
                        "9: \"ADA GREY\" is taken to be \"ADA\"\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN(a_name_may_be_closed_by_any_sign),
        RUN(a_name_may_stand_in_brackets),
        RUN(a_name_may_stand_above_its_speech),
        RUN(a_name_may_be_spaced_out),
        RUN(a_direction_may_stand_between_a_name_and_its_speech),
        RUN(a_label_may_have_a_slip),
        RUN(someone_who_speaks_once_is_found),
        RUN(a_short_sentence_is_no_speaker),
        RUN(a_name_that_is_the_whole_answer_is_no_speaker),
        RUN(the_next_speaker_may_start_in_the_same_line),
        RUN(a_rubric_may_say_who_speaks),
        RUN(the_next_speaker_may_break_in_after_a_dash),
        RUN(witches_are_numbered_but_stanzas_are_not_speakers),
        RUN(a_cue_is_no_speaker_but_time_may_be_one),
        RUN(a_list_of_the_scenes_company_is_no_speech),
        RUN(the_first_who_is_named_may_speak_with_no_label),
        RUN(several_may_speak_at_once),
        RUN(spellings_of_one_name_are_joined),
        RUN(those_who_answer_each_other_are_two),
        RUN(a_wife_or_a_number_is_someone_else),
        RUN(the_cast_list_gives_the_full_name),
        RUN(a_name_is_not_short_for_its_plural),
        RUN(a_guess_is_noted_with_its_line),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

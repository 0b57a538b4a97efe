/* What the words of a direction say is done. */
#include "shorthand.h"

TEST(one_direction_may_hold_several_movements)
{
    assert_trace("[Enter Ada and Benedict.] | [Exit Benedict. Enter Dora.]",
                 "+ada +ben -ben +dora");
    assert_trace("[Enter Ada.] | [As Ada goes out, Dora comes in.]", "+ada -ada +dora");
}

TEST(someone_may_enter_again)
{
    assert_trace("[Enter Ada.] | ada: Bye. [Exit.] | [Re-enter Ada.]", "+ada -ada +ada");
}

TEST(a_discovery_brings_people_on)
{
    assert_trace("[Ada and Dora discovered, sewing.]", "+ada +dora");
    assert_trace("[Enter Ada.] | [Ada discovers Benedict.]", "+ada +ben");
}

TEST(whoever_acts_as_a_scene_opens_is_there)
{
    assert_trace("[Ada sews. Dora reads to her.]", "+ada +dora");
}

TEST(offering_to_go_is_not_going)
{
    assert_trace("[Enter Ada.] | ada: Bye. [(offers to go out)]", "+ada");
    assert_trace("[Enter Ada.] | ada: Bye. [(rises, as if she would exit)]", "+ada");
}

TEST(a_verb_of_walking_needs_its_particle)
{
    assert_trace("[Enter Ada.] | ada: Bye. [(rushes out)]", "+ada -ada");
    assert_trace("[Enter Ada.] | ada: Hm. [(walks in the garden)]", "+ada");
    assert_trace("[Enter Ada.] | ada: Hm. [(takes off her hat and looks out)]", "+ada");
}

TEST(a_door_leads_on_for_those_who_are_off_and_off_for_those_who_are_on)
{
    assert_trace("[Ada runs in.] | ada: So. [(goes in)]", "+ada -ada");
}

TEST(entering_the_house_is_an_exit_only_for_someone_who_comes_back)
{
    assert_trace("[Enter Ada.] | [Ada enters the house.] | [Enter Ada.]", "+ada -ada +ada");
    assert_trace("[Enter Ada.] | [Ada enters the circle.]", "+ada");
}

TEST(leading_someone_out_takes_the_leader_only_if_they_are_not_heard_again)
{
    assert_trace("[Enter Ada and Dora.] | [Ada leads Dora out.] | ada: So.", "+ada +dora -dora");
}

TEST(following_repeats_the_movement_before)
{
    assert_trace("[Enter Ada and Dora.] | [Ada exits. Dora follows.]", "+ada +dora -ada -dora");
}

TEST(passing_over_the_stage_is_on_and_off)
{
    assert_trace("[Enter Ada, and crosses the stage.]", "+ada -ada");
}

TEST(words_of_going_before_a_speech_are_an_exit_only_if_it_is_the_last)
{
    assert_trace("[Enter Ada and Dora.] | ada: [(going out)] Bye. | dora: So.", "+ada +dora -ada");
    assert_trace("[Enter Ada.] | ada: [(going out)] Bye. | ada: And another thing.", "+ada");
}

TEST(a_voice_within_stays_off)
{
    assert_trace("[Enter Ada.] | ben: [(within)] Who is there?", "+ada");
    assert_trace("[Enter Ada.] | [Benedict calls within.] | ben: Who is there?", "+ada");
    assert_trace("<sp who='#ben'><speaker>Voice of Benedict</speaker><p>Ho!</p></sp>", "");
}

TEST(a_noise_within_does_not_put_the_speaker_off)
{
    assert_trace("ada: [(a knock within)] Come in.", "+ada?");
    assert_trace("ada: [(without a smile)] Come in.", "+ada?");
}

TEST(a_voice_stays_off_until_it_enters)
{
    assert_trace("ben: [(within)] Ho! | ben: Ho, there! | [Enter Benedict.]", "+ben");
}

TEST(whoever_is_about_to_enter_speaks_from_the_wings)
{
    assert_trace("ben: Ho! | [Enter Benedict.]", "+ben");
}

TEST(whoever_enters_again_has_left)
{
    assert_trace("[Enter Ada and Dora.] | dora: I go. | ada: Do. | [Enter Dora.]",
                 "+ada +dora -dora? +dora");
}

TEST(a_speech_prefix_may_hold_a_direction)
{
    assert_trace("<sp who='#ada'><speaker>ADA, entering, L.</speaker><p>Well.</p></sp>", "+ada:L");
    assert_trace("<sp who='#ada'><speaker>ADA comes in, R.</speaker><p>Well.</p></sp>", "+ada:R");
}

TEST(a_type_says_what_happens_and_the_words_say_who)
{
    assert_trace("<stage type='entrance'>Ada and Dora, wet through.</stage> | ada: So. | "
                 "<stage type='exit'>Dora, sulking.</stage>",
                 "+ada +dora -dora");
    assert_trace("[Enter Ada.] | ada: Bye. <stage type='exit'/>", "+ada -ada");
}

TEST(a_type_of_exit_yields_to_words_that_only_offer_one)
{
    assert_trace("[Enter Ada.] | ada: Bye. <stage type='exit'>She offers to go.</stage> And yet.",
                 "+ada");
}

TEST(a_dumb_show_does_not_take_off_whom_the_editor_brought_on)
{
    assert_trace("<stage type='entrance' who='#ada'/>"
                 "<stage type='dumbshow'>Ada exits, in dumb show.</stage>",
                 "+ada!");
}

TEST(notes_for_the_crew_and_goals_of_lessons_are_not_read)
{
    assert_trace("<tech>Enter Ada.</tech><sound>Enter Ada.</sound>"
                 "<stage type='goal'>Enter Ada.</stage>",
                 "");
    assert_trace("[Enter Dora. <tech>Enter Ada.</tech>]", "+dora");
}

TEST(someone_who_is_dismissed_and_not_heard_again_has_left)
{
    const char *script =
        "[Enter Ada.] | ada: So. | [Enter Dora.] | dora: The post, madam. | ada: You may go.";

    for (int i = 0; i < 40; i++)
        script = arena_printf(test_arena(), "%s | ada: And more.", script);
    assert_trace(script, "+ada +dora -dora?");
}

TEST(a_movement_keeps_the_words_that_it_came_from)
{
    const struct staging *staging =
        staging_of(book_of("<stage>Thunder. Enter Ada, L. The lamp gutters.</stage>"), NULL);
    const struct movement *movement = &staging->movements.items[0];
    const char *text = staging->play->beats.items[0].text;

    assert_string_equal(arena_substring(test_arena(), text + movement->words_start,
                                        (size_t)(movement->words_end - movement->words_start)),
                        "Enter Ada, L.");
}

TEST(a_beat_tells_what_its_words_say_even_of_nobody_known)
{
    const struct staging *staging = staging_of(
        book_of("<stage>Exit one.</stage><sp who='#ada'><stage>within</stage><p>Ho!</p></sp>"),
        NULL);

    assert_true(staging->beats[0].says_exit);
    assert_false(staging->beats[0].says_entrance);
    assert_true(staging->beats[2].is_within);
}

TEST(going_is_an_exit_for_someone_who_is_not_heard_of_again)
{
    const char *start = "[Ada, Benedict.] | ben: Farväl. | [Benedict går och stänger dörren.]";

    assert_trace_in("sv", with_talk(start, 8, "ada: Ja."), "+ada +ben -ben");
    assert_trace_in("sv", with_talk(start, 8, "ben: Ja."), "+ada +ben");
}

TEST(someone_who_goes_and_speaks_much_later_has_been_away)
{
    const char *start = "[Ada, Benedict.] | ben: Farväl. | [Benedict går.]";

    assert_trace_in("sv", with_talk(start, 20, "ben: Ja."), "+ada +ben -ben +ben?");
    assert_trace_in("sv", with_talk(start, 2, "ben: Ja."), "+ada +ben");
}

TEST(going_from_something_stays_on_the_stage)
{
    assert_trace_in("ru", "[Ada и Dora.] | dora: Нет. | [Dora отходит от окна.] | ada: Да.",
                    "+ada +dora");
}

TEST(an_empty_stage_has_been_left_by_all)
{
    assert_trace_in("sv", "[Ada, Dora.] | ada: Kom. | [Scenen är tom.]", "+ada +dora -ada -dora");
    assert_trace_in("ru", "[Ada и Dora.] | ada: Идем. | [Сцена пуста.]", "+ada +dora -ada -dora");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN(one_direction_may_hold_several_movements),
        RUN(someone_may_enter_again),
        RUN(a_discovery_brings_people_on),
        RUN(whoever_acts_as_a_scene_opens_is_there),
        RUN(offering_to_go_is_not_going),
        RUN(a_verb_of_walking_needs_its_particle),
        RUN(a_door_leads_on_for_those_who_are_off_and_off_for_those_who_are_on),
        RUN(entering_the_house_is_an_exit_only_for_someone_who_comes_back),
        RUN(leading_someone_out_takes_the_leader_only_if_they_are_not_heard_again),
        RUN(following_repeats_the_movement_before),
        RUN(passing_over_the_stage_is_on_and_off),
        RUN(words_of_going_before_a_speech_are_an_exit_only_if_it_is_the_last),
        RUN(a_voice_within_stays_off),
        RUN(a_noise_within_does_not_put_the_speaker_off),
        RUN(a_voice_stays_off_until_it_enters),
        RUN(whoever_is_about_to_enter_speaks_from_the_wings),
        RUN(whoever_enters_again_has_left),
        RUN(a_speech_prefix_may_hold_a_direction),
        RUN(a_type_says_what_happens_and_the_words_say_who),
        RUN(a_type_of_exit_yields_to_words_that_only_offer_one),
        RUN(a_dumb_show_does_not_take_off_whom_the_editor_brought_on),
        RUN(notes_for_the_crew_and_goals_of_lessons_are_not_read),
        RUN(someone_who_is_dismissed_and_not_heard_again_has_left),
        RUN(a_movement_keeps_the_words_that_it_came_from),
        RUN(a_beat_tells_what_its_words_say_even_of_nobody_known),
        RUN(going_is_an_exit_for_someone_who_is_not_heard_of_again),
        RUN(someone_who_goes_and_speaks_much_later_has_been_away),
        RUN(going_from_something_stays_on_the_stage),
        RUN(an_empty_stage_has_been_left_by_all),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

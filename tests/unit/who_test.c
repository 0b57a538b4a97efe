/* Whom the words of a direction mean. */
#include "shorthand.h"

TEST(names_are_read_as_the_cast_list_has_them)
{
    assert_trace("[Enter Ada, Benedict, Dora and the Captain.]", "+ada +ben +dora +cy");
    assert_trace("[Enter ADA and captain cyrus.]", "+ada +cy");
}

TEST(a_name_may_be_cut_short)
{
    assert_trace("[Enter Ada and Benedict.] | ada: Go. | [Exit Bened.]", "+ada +ben -ben");
}

TEST(a_name_may_be_in_old_spelling_or_misprinted)
{
    assert_trace("[Enter Ada and Captaine Cirus.]", "+ada +cy");
    assert_trace("[Enter Benedicke.]", "+ben");
}

TEST(a_word_that_starts_a_sentence_is_not_taken_for_a_like_name)
{
    assert_trace("[Cyprus in spring.] | ada: Well.", "+ada?");
}

TEST(a_bare_exit_is_the_speakers)
{
    assert_trace("[Enter Ada and Benedict.] | ben: Bye. [Exit.] | ada: Well.", "+ada +ben -ben");
}

TEST(a_bare_exit_is_not_of_a_speaker_who_goes_on_talking)
{
    assert_trace("[Enter Ada and Benedict.] | ada: Go. [Exit.] So.", "+ada +ben -ben");
}

TEST(a_bare_entrance_is_of_whoever_speaks_next)
{
    assert_trace("[Enters.] | dora: Well.", "+dora");
}

TEST(a_pronoun_is_the_last_speaker_of_its_sex)
{
    assert_trace("[Enter Ada and Benedict.] | ben: So. | ada: Go. | [He exits.]", "+ada +ben -ben");
}

TEST(a_pronoun_is_first_the_subject_of_the_sentence_before)
{
    assert_trace("[Enter Ada and Dora.] | ada: So. | [Dora curtsies. She goes out.]",
                 "+ada +dora -dora");
}

TEST(they_who_cross_are_those_who_have_just_come_on)
{
    assert_trace("[Enter Dora.] | [Enter Ada and Benedict, L. They cross to R.]",
                 "+dora +ada:L +ben:L ~ada:R ~ben:R");
}

TEST(who_is_the_last_one_named)
{
    assert_trace("[Enter Ada.] | ada: So. [(to Dora, who enters)]", "+ada +dora");
}

TEST(both_are_the_last_two_to_speak)
{
    assert_trace("[Enter Ada, Benedict and Dora.] | dora: So. | ben: So. | [Exeunt both.]",
                 "+ada +ben +dora -ben -dora");
}

TEST(all_but_leaves_those_named)
{
    assert_trace("[Enter Ada, Benedict and Dora.] | [Exeunt all but Ada.]",
                 "+ada +ben +dora -ben -dora");
}

TEST(all_takes_even_those_who_speak_later_if_a_crowd_brings_them_back)
{
    assert_trace("[Enter Ada and Dora.] | [All but Ada exit.] | ada: So. | [Enter Citizens.] | "
                 "dora: Ho!",
                 "+ada +dora -dora +citizens +dora?");
}

TEST(manet_leaves_those_named)
{
    assert_trace("[Enter Ada, Benedict and Dora.] | [Exeunt. Manet Ada.]",
                 "+ada +ben +dora -ben -dora");
    assert_trace("[Enter Ada, Benedict and Dora.] | [Manent Ada and Dora.]",
                 "+ada +ben +dora -ben");
}

TEST(exeunt_spares_whoever_speaks_afterwards)
{
    assert_trace("[Enter Ada, Benedict and Dora.] | [Exeunt.] | dora: At last.",
                 "+ada +ben +dora -ada -ben");
}

TEST(a_companion_moves_too)
{
    assert_trace("[Enter Ada with Dora, followed by Benedict.] | ada: So. [Exit, leading Dora.]",
                 "+ada +dora +ben -ada -dora");
}

TEST(an_owner_does_not_move)
{
    assert_trace("[Enter Ada, wearing Benedict's coat.]", "+ada");
    assert_trace("[Enter Ada with Cyrus' sword.]", "+ada");
}

TEST(someone_who_is_addressed_or_sought_does_not_move)
{
    assert_trace("[Enter Ada, looking for Dora.] | ada: [(calling to Benedict)] Hurry.", "+ada");
}

TEST(a_disguise_is_nobody)
{
    assert_trace("[Enter Ada, as Dora, and Benedict, L.]", "+ada:L +ben:L");
}

TEST(an_apposition_is_not_a_second_person)
{
    assert_trace("[Enter Cyrus, a captain, and Ada, his niece.]", "+cy +ada");
}

TEST(a_walk_on_appears_under_their_own_words)
{
    assert_trace("[Enter Ada and a Porter.] | ada: Go. | [Exit Porter.]", "+ada +porter -porter");
    assert_trace("[Enter Ada and Tapster.] | ada: So.", "+ada +tapster");
}

TEST(a_thing_is_no_walk_on)
{
    assert_trace("[Enter Ada, with Drum and Colours. The curtain goes out.]", "+ada");
}

TEST(a_stranger_is_whoever_then_speaks_unannounced)
{
    assert_trace("[Enter a Stranger.] | dora: Guess.", "+dora");
    assert_trace("[Enter a Sea-captain and a Stranger.] | cy: Who are you? | dora: Guess.",
                 "+cy +dora");
}

TEST(a_crowd_brings_those_who_speak_from_it)
{
    assert_trace("[Enter Ada and Citizens.] | ada: So. | ben: Bread!", "+ada +citizens +ben?");
}

TEST(a_train_goes_and_comes_with_its_leader)
{
    assert_trace("[Enter Dora.] | [Enter Cyrus, Ada and Benedict.] | "
                 "[Exeunt Cyrus and his train.] | dora: So. | [Enter Cyrus and his train.]",
                 "+dora +cy +ada +ben -cy -ada -ben +cy +train +ada +ben");
}

TEST(a_plural_with_a_sex_takes_off_those_of_that_sex)
{
    assert_trace("[Enter Ada, Benedict and Dora.] | [Exeunt the ladies.]",
                 "+ada +ben +dora -ada -dora");
}

TEST(someone_unnamed_takes_nobody_off)
{
    assert_trace("[Enter Ada and Benedict.] | ada: Go. [Some exit.]", "+ada +ben");
}

TEST(the_dead_stay_until_they_are_carried_off)
{
    assert_trace("[Enter Ada and Benedict.] | ben: Oh! [Dies.] | [Exeunt.]", "+ada +ben -ada");
    assert_trace("[Enter Ada and Benedict.] | ben: Oh! [Dies.] | [Exit Ada with the body.]",
                 "+ada +ben -ada -ben");
}

TEST(a_body_is_carried_on)
{
    assert_trace("[Enter Ada with Benedict's body.]", "+ada +ben");
    assert_trace("[Enter Ada with the corpse of Benedict.]", "+ada +ben");
}

TEST(only_the_last_of_a_bare_list_arrives)
{
    assert_trace("ada: So. | ben: So. | [Ada, Benedict, Dora comes in.]", "+ada? +ben? +dora");
}

TEST(words_of_all_together_bring_nobody_on)
{
    assert_trace("[Enter Ada and Dora.] | <sp who='#chorus'><speaker>Both</speaker><p>No!</p>"
                 "</sp>",
                 "+ada +dora");
}

TEST(an_impersonal_plural_moves_only_the_one_who_is_carried)
{
    assert_trace_in("ru", "[Ada и Cyrus.] | ada: Ах. | [Cyrusа уносят.]", "+ada +cy -cy");
}

TEST(a_plural_exit_takes_those_whom_a_crowd_will_bring_back)
{
    assert_trace("[Enter Ada and Dora.] | ada: So. | [Exeunt.] | [Enter Benedict.] | ben: No. | "
                 "[Enter Ladies.] | ada: Well.",
                 "+ada +dora -ada -dora +ben +ladies +ada?");
}

TEST(a_name_that_only_describes_a_noun_brings_nobody_on)
{
    assert_trace_in("de", "[Das Cyrus Denkmal im Regen.] | ada: Ja.", "+ada?");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN(names_are_read_as_the_cast_list_has_them),
        RUN(a_name_may_be_cut_short),
        RUN(a_name_may_be_in_old_spelling_or_misprinted),
        RUN(a_word_that_starts_a_sentence_is_not_taken_for_a_like_name),
        RUN(a_bare_exit_is_the_speakers),
        RUN(a_bare_exit_is_not_of_a_speaker_who_goes_on_talking),
        RUN(a_bare_entrance_is_of_whoever_speaks_next),
        RUN(a_pronoun_is_the_last_speaker_of_its_sex),
        RUN(a_pronoun_is_first_the_subject_of_the_sentence_before),
        RUN(they_who_cross_are_those_who_have_just_come_on),
        RUN(who_is_the_last_one_named),
        RUN(both_are_the_last_two_to_speak),
        RUN(all_but_leaves_those_named),
        RUN(all_takes_even_those_who_speak_later_if_a_crowd_brings_them_back),
        RUN(manet_leaves_those_named),
        RUN(exeunt_spares_whoever_speaks_afterwards),
        RUN(a_companion_moves_too),
        RUN(an_owner_does_not_move),
        RUN(someone_who_is_addressed_or_sought_does_not_move),
        RUN(a_disguise_is_nobody),
        RUN(an_apposition_is_not_a_second_person),
        RUN(a_walk_on_appears_under_their_own_words),
        RUN(a_thing_is_no_walk_on),
        RUN(a_stranger_is_whoever_then_speaks_unannounced),
        RUN(a_crowd_brings_those_who_speak_from_it),
        RUN(a_train_goes_and_comes_with_its_leader),
        RUN(a_plural_with_a_sex_takes_off_those_of_that_sex),
        RUN(someone_unnamed_takes_nobody_off),
        RUN(the_dead_stay_until_they_are_carried_off),
        RUN(a_body_is_carried_on),
        RUN(only_the_last_of_a_bare_list_arrives),
        RUN(words_of_all_together_bring_nobody_on),
        RUN(an_impersonal_plural_moves_only_the_one_who_is_carried),
        RUN(a_plural_exit_takes_those_whom_a_crowd_will_bring_back),
        RUN(a_name_that_only_describes_a_noun_brings_nobody_on),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

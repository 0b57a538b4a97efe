/* What becomes of the stage between scenes. */
#include "shorthand.h"

TEST(an_english_scene_clears_the_stage)
{
    assert_trace("[Enter Ada and Benedict.] | ada: So. | # Scene 2 | [Enter Ada.] | ada: So.",
                 "+ada +ben -ben/ -ada/ +ada");
}

TEST(a_heading_may_list_the_company)
{
    assert_trace_in("fr",
                    "# SCÈNE I. Benedict, Cyrus. | ben: Oui. | # SCÈNE II. Ada, Benedict, Dora. | "
                    "ben: Non.",
                    "+ben +cy -cy/ +ada +dora");
}

TEST(the_same_stay_on)
{
    assert_trace_in("de",
                    "[Ada. Benedict.] | ada: Ja. | # Zweiter Auftritt | [Dora. Die Vorigen.] | "
                    "ada: Nein.",
                    "+ada +ben +dora");
    assert_trace_in("fr",
                    "# SCÈNE I. Ada, Cyrus. | ada: Oui. | # SCÈNE II. Les mêmes, Dora. | ada: Non.",
                    "+ada +cy +dora");
    assert_trace_in("ru", "[Ada и Cyrus.] | ada: Да. | # Явление 2 | [Те же и Dora.] | ada: Нет.",
                    "+ada +cy +dora");
}

TEST(the_same_may_be_without_someone)
{
    assert_trace_in(
        "sv", "[Ada. Cyrus.] | ada: Ja. | # Andra scenen | [De förra utom Cyrus.] | ada: Nej.",
        "+ada +cy -cy");
}

TEST(someone_listed_for_later_is_not_there_yet)
{
    assert_trace_in("fr", "# SCÈNE I. Ada, puis Dora. | ada: Enfin. | dora: Me voici.",
                    "+ada +dora?");
    assert_trace_in("sv", "[Ada. Sist Dora.] | ada: Ja. | dora: Nej.", "+ada +dora?");
}

TEST(someone_listed_who_enters_in_the_scene_waits_for_it)
{
    assert_trace_in("sv", "[Ada. Dora.] | ada: Ja. | [Dora kommer från vänster.]", "+ada +dora:R");
}

TEST(a_scene_with_no_list_in_a_play_of_lists_is_of_its_speakers)
{
    assert_trace_in("fr",
                    "# SCÈNE I. Ada, Cyrus. | ada: Va. | # SCÈNE II. | ada: Enfin. | "
                    "# SCÈNE III. Ada, Dora. | ada: Toi.",
                    "+ada +cy -cy/ +dora");
}

TEST(alone_sends_the_others_off)
{
    assert_trace_in("de", "[Ada. Benedict.] | ben: Ade. | ada: [allein.] Endlich.",
                    "+ada +ben -ben");
}

TEST(scenes_that_run_on_keep_their_people_and_places)
{
    assert_trace("[Enter Ada, L., and Dora.] | ada: So. | # Scene 2 | ada: And so.",
                 "+ada:L +dora:L");
}

TEST(a_new_setting_clears_the_stage_even_where_scenes_run_on)
{
    assert_trace(
        "ada: So. | # 2 | ada: So. | # 3 | "
        "[A windy heath, with a gallows in the distance and a great deal of weather on the way.] | "
        "ada: Brr.",
        "+ada? -ada/ +ada?");
}

TEST(a_play_with_no_directions_keeps_whoever_speaks_on)
{
    assert_trace("ada: So. | ben: So. | # Ode | dora: Alas. | # Episode | cy: So. | # Ode | "
                 "cy: So.",
                 "+ada? +ben? -ben/ -ada/ +dora? -dora/ +cy?");
}

TEST(the_title_of_a_heading_moves_nobody)
{
    assert_trace("# Ada and the Captain | dora: So.", "+dora?");
}

TEST(the_same_do_not_slip_out_of_a_scene_that_lists_them)
{
    assert_trace_in("sv",
                    with_talk("[Ada. Cyrus.] | ada: Ja. | # Andra scenen | [De förra.] | cy: Nej.",
                              40, "ada: Ja."),
                    "+ada +cy");
}

TEST(a_setting_places_people_in_passing)
{
    assert_trace_in("sv", "[Ada och Cyrus. I den gröna bersån Dora.] | ada: Ja. | dora: Nej.",
                    "+ada +cy +dora");
}

TEST(moves_that_an_export_wrote_are_not_directions)
{
    assert_trace("ada: So. | <move who='#ben' type='entrance' resp='#exeunt'/> | ben: So. | "
                 "# Ode | dora: Alas. | # Episode | cy: So. | # Ode | cy: So.",
                 "+ada? +ben! -ada/ +dora? -dora/ +cy?");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN(an_english_scene_clears_the_stage),
        RUN(a_heading_may_list_the_company),
        RUN(the_same_stay_on),
        RUN(the_same_may_be_without_someone),
        RUN(someone_listed_for_later_is_not_there_yet),
        RUN(someone_listed_who_enters_in_the_scene_waits_for_it),
        RUN(a_scene_with_no_list_in_a_play_of_lists_is_of_its_speakers),
        RUN(alone_sends_the_others_off),
        RUN(scenes_that_run_on_keep_their_people_and_places),
        RUN(a_new_setting_clears_the_stage_even_where_scenes_run_on),
        RUN(a_play_with_no_directions_keeps_whoever_speaks_on),
        RUN(the_title_of_a_heading_moves_nobody),
        RUN(the_same_do_not_slip_out_of_a_scene_that_lists_them),
        RUN(a_setting_places_people_in_passing),
        RUN(moves_that_an_export_wrote_are_not_directions),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* What a piece is called and where it leads, and how long a set stands. */
#include "furnished.h"

#define NEXT_ACT "</div></div><div type='act'><div type='scene'>"

static void assert_last_set(const char *language, const char *script, const char *expected)
{
    const struct staging *staging = staged(language, script);

    assert_string_equal(names_in(staging_set(staging, staging->play->beats.count - 1)), expected);
}

static const char *locale_of(const char *language, const char *setting)
{
    const char *script = arena_printf(test_arena(), "[%s] | ada: So.", setting);

    return staging_scene_set(staged(language, script), 0)->locale;
}

TEST(a_door_knows_where_it_leads)
{
    assert_last_set(
        "en",
        "[A den. Door to the hall, L.; a door, R., leading into Dora's room; garden door, C.]",
        "door>hall L, door>Dora's room R, door>garden UC");
    assert_last_set("en", "[A den. Doors, C. (to bolt) and R.]", "door UC, door R");
    assert_last_set("de", "[Saal. Links eine Tür, die in die Küche führt.]", "Tür>Küche R");
    assert_last_set("fr", "[Salon. Au fond, porte à deux battants donnant sur le parc.]",
                    "porte>parc UC");
}

TEST(a_piece_is_named_in_the_singular_and_in_no_case)
{
    assert_last_set("en", "[A den. Doors R. and L.]", "door R, door L");
    assert_last_set("de", "[Saal. Rechts zwei Gartenbänke.]", "Gartenbank L, Gartenbank L");
    assert_last_set("ru", "[Зала. Налево две двери. У окна кресла.]",
                    "дверь R, дверь R, окно, кресло");
    assert_last_set("sv", "[Ett landskap. Till höger ett bokskåp.]", "bokskåp L");
    assert_last_set("de", "[Saal. Phantastische Lektüre. Links ein Schanktisch.]", "Schanktisch R");
    assert_last_set("sv", "[Ett rum. Vid fönstret en säng.]", "fönster, säng");
}

TEST(a_house_is_a_piece_only_if_it_has_a_place_and_a_mirror_is_none)
{
    assert_last_set("en", "[A den. A cupboard, L.; a screen; a mirror, R.]", "cupboard L, screen");
    assert_last_set("en", "[A cottage. A bed.]", "bed");
    assert_last_set("en", "[A lane. A cottage, R.]", "cottage R");
}

TEST(a_door_in_a_corner_knows_its_wall)
{
    const struct set *set =
        staging_scene_set(staged("en", "[A den. Door, R. in flat; door, R. U. E.] | ada: So."), 0);

    assert_int_equal(set->count, 2);
    assert_int_equal(piece_wall(set->pieces[0]), WALL_BACK);
    assert_int_equal(piece_wall(set->pieces[1]), WALL_RIGHT);
    assert_string_not_equal(set->pieces[0]->id, set->pieces[1]->id);
}

TEST(a_play_may_say_whose_left_it_means)
{
    assert_last_set("ru", "[Зала. Налево от актеров окно, направо печь.]", "окно L, печь R");
    assert_last_set("en", "[A den. A window on the left of the audience.]", "window R");
}

TEST(a_new_act_has_a_new_set_or_none)
{
    assert_last_set(
        "en", "[A den. A piano, L.] | ada: So. | " NEXT_ACT " | [A garden. A bench, R.] | ada: So.",
        "bench R");
    assert_last_set("en", "[A den. A piano, L.] | ada: So. | " NEXT_ACT " | ada: So.", "");
}

TEST(the_same_room_keeps_its_set_and_may_add_to_it)
{
    assert_last_set("en",
                    "[A den. A piano, L.; a table, R.] | ada: So. | " NEXT_ACT
                    " | [The same room. The table is now C. A bed, R.] | ada: So.",
                    "piano L, table C, bed R");
}

TEST(a_room_comes_back_by_its_act_or_its_name)
{
    const char *two_acts = "[A den. A piano, L.] | ada: So. | " NEXT_ACT
                           " | [A garden. A bench, R.] | ada: So. | " NEXT_ACT;

    assert_last_set("en",
                    arena_printf(test_arena(), "%s | [Same as in Act I.] | ada: So.", two_acts),
                    "piano L");
    assert_last_set(
        "en",
        arena_printf(test_arena(),
                     "%s | [A wood.] | ada: So. | " NEXT_ACT " | [A garden.] | ada: So.", two_acts),
        "bench R");
}

TEST(a_setting_may_stand_ahead_of_its_act_or_in_a_plain_paragraph)
{
    assert_last_set("en", "[A den. A piano, L.] | " NEXT_ACT " | ada: So.", "piano L");
    assert_last_set("en", "<p>A room. A piano, L.; a bed, R.</p> | ada: So.", "piano L, bed R");
    assert_last_set("en", "<p>The author has left the table.</p> | ada: So.", "");
}

TEST(a_scene_may_change_under_way)
{
    assert_last_set(
        "en",
        "[A den. A piano, L.] | ada: So. | [The scene changes to a garden. A bench, R.] | ada: So.",
        "bench R");
    assert_last_set("en", "[A den. A piano, L.] | ada: So. | [A knock at the door, R.] | ada: So.",
                    "piano L");
}

TEST(a_change_at_the_end_of_a_scene_is_for_the_next)
{
    assert_last_set(
        "de",
        "[Saal. Links ein Kamin.] | ada: So. | [Verwandlung.] | [Garten. Rechts eine Bank.]"
        "</div><div type='scene'>[Ada allein.] | ada: So.",
        "Bank L");
}

TEST(a_piece_that_someone_uses_is_there_from_then_on)
{
    const struct staging *staging =
        staged("en", "[A den. Enter Ada.] | ada: So. [Goes to the window, R.] So.");

    assert_string_equal(names_in(staging_scene_set(staging, 0)), "");
    assert_string_equal(names_in(staging_set(staging, staging->play->beats.count - 1)), "window R");
}

TEST(a_set_in_the_front_matter_is_the_first_scenes)
{
    const struct book *book = book_of_document(
        "<TEI xmlns='http://www.tei-c.org/ns/1.0' xml:lang='en'><text><front><set><p>A parlour. A "
        "piano, "
        "L.</p></set></front><body><sp><speaker>Ada</speaker><p>So.</p></sp></body></text></TEI>");

    assert_string_equal(names_in(staging_scene_set(staging_of(book, NULL), 0)), "piano L");
}

TEST(a_place_of_the_header_stands_in_for_the_piece_of_its_name)
{
    const struct book *book = book_of(
        markup_of("[A den. A sofa, R.; a table, C. Enter Ada.] | ada: [Sits on the sofa.] So."));
    const struct staging *staging = staging_of(book, NULL);
    const struct set *set = staging_scene_set(staging, 0);

    assert_string_equal(names_in(set), "sofa DL, table C");
    assert_int_equal(set->pieces[0]->kind, PIECE_SEAT);
    assert_string_equal(bodies_at_end(staging), "ada:DL@sofa sitting");
    assert_string_equal(names_in(staging_scene_set(
                            book_staging(book, (struct staging_options){AS_WRITTEN, true}), 0)),
                        "sofa DL");
}

TEST(a_set_says_where_its_scene_is)
{
    assert_string_equal(locale_of("en", "Scene II.—A small, bare room in the tower; a bed."),
                        "A small, bare room in the tower");
    assert_string_equal(locale_of("fr", "Le théâtre représente un salon avec deux portes."),
                        "Un salon");
    assert_string_equal(locale_of("en", "A lighthouse. A bed, R."), "A lighthouse");
    assert_null(locale_of("en", "Ada walks in the garden."));
}

TEST(an_endless_setting_is_cut_short)
{
    struct buffer script = {0};

    buffer_add_string(&script, "[A den. ");
    for (int i = 0; i < 5000; i++)
        buffer_add_string(&script, "A table, R., by the door and ");
    buffer_add_string(&script, "Ada.] | ada: So.");
    assert_in_range(
        staging_scene_set(staged("en", buffer_into_arena(&script, test_arena())), 0)->count, 2, 64);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN(a_door_knows_where_it_leads),
        RUN(a_piece_is_named_in_the_singular_and_in_no_case),
        RUN(a_house_is_a_piece_only_if_it_has_a_place_and_a_mirror_is_none),
        RUN(a_door_in_a_corner_knows_its_wall),
        RUN(a_play_may_say_whose_left_it_means),
        RUN(a_new_act_has_a_new_set_or_none),
        RUN(the_same_room_keeps_its_set_and_may_add_to_it),
        RUN(a_room_comes_back_by_its_act_or_its_name),
        RUN(a_setting_may_stand_ahead_of_its_act_or_in_a_plain_paragraph),
        RUN(a_scene_may_change_under_way),
        RUN(a_change_at_the_end_of_a_scene_is_for_the_next),
        RUN(a_piece_that_someone_uses_is_there_from_then_on),
        RUN(a_set_in_the_front_matter_is_the_first_scenes),
        RUN(a_place_of_the_header_stands_in_for_the_piece_of_its_name),
        RUN(a_set_says_where_its_scene_is),
        RUN(an_endless_setting_is_cut_short),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

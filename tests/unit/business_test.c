/* What people do with the set, with their bodies and with their voices. */
#include "furnished.h"

#define DEN                                                                                     \
    "[A parlour. Door to the hall, L.; a door to Benedict's study, R. U. E.; window, R.; sofa " \
    "down L.; table, C.] | "
#define BOTH DEN "[Enter Ada and Benedict.] | "

static void assert_bodies_in(const char *language, const char *script, const char *expected)
{
    assert_string_equal(bodies_at_end(staged(language, script)), expected);
}

static void assert_bodies(const char *script, const char *expected)
{
    assert_bodies_in("en", script, expected);
}

/* Each entrance and exit that has a door: "+ada:hall". */
static const char *doors_used(const char *script)
{
    const struct staging *staging = staged("en", script);
    struct buffer out = {0};

    FOR_MOVEMENTS (each, staging, 0, staging->play->beats.count - 1) {
        if (!each->door)
            continue;
        buffer_separate(&out, " ");
        buffer_printf(&out, "%c%s:%s", each->type == MOVE_EXIT ? '-' : '+',
                      staging->play->cast.items[each->who].id, each->door->leads_to);
    }
    return buffer_into_arena(&out, test_arena());
}

/* For each stretch of spoken words: "ada>ben aside". */
static const char *addresses_in(const struct staging *staging)
{
    const struct play *play = staging->play;
    struct buffer out = {0};

    for (int i = 0; i < play->beats.count; i++) {
        const struct address address = staging_address(staging, i);
        if (play->beats.items[i].kind != BEAT_SPEECH)
            continue;
        buffer_separate(&out, ", ");
        buffer_add_string(&out,
                          play->cast.items[play_speakers(play, &play->beats.items[i]).items[0]].id);
        for (int t = 0; t < address.to_whom.count; t++)
            buffer_printf(&out, ">%s", play->cast.items[address.to_whom.items[t]].id);
        buffer_printf(&out, "%s%s%s", address.is_aside ? " aside" : "",
                      address.is_off ? " off:" : "", area_code(address.from));
    }
    return buffer_into_arena(&out, test_arena());
}

static void assert_addresses(const char *script, const char *expected)
{
    assert_string_equal(addresses_in(staged("en", script)), expected);
}

TEST(a_room_or_a_side_gives_the_door)
{
    assert_string_equal(doors_used(DEN "[Enter Ada from the hall, with Dora.] | ada: So. [Exit "
                                       "into the study.] | dora: So. [Exit, L.]"),
                        "+ada:hall +dora:hall -ada:Benedict's study -dora:hall");
    assert_bodies(DEN "[Enter Ada by the study door.] | ada: So.", "ada:UR");
}

TEST(going_into_what_a_door_leads_to_is_an_exit)
{
#define YARD \
    "[A yard. A door to the smithy, L.] | [Enter Ada and Benedict, R.] | ben: So. | ada: So. "
    assert_string_equal(doors_used(YARD "[Goes into the smithy.] | ben: Gone."), "-ada:smithy");
    assert_string_equal(doors_used(YARD "[Ada runs into the smithy.] | ben: Gone."), "-ada:smithy");
    assert_string_equal(doors_used(YARD "[Goes toward the smithy.] | ben: Stay. | ada: So."), "");
    assert_string_equal(doors_used(YARD "[Goes to the door into the smithy.] | ben: Stay."), "");
    assert_string_equal(doors_used(YARD "[Looks into the smithy.] | ben: Stay. | ada: So."), "");
    assert_string_equal(doors_used(YARD "[Goes into the shade.] | ben: Stay. | ada: So."), "");
}

TEST(ones_own_room_is_behind_the_door_that_bears_ones_name)
{
    assert_string_equal(doors_used(DEN "[Benedict comes out of his room.] | ben: So."),
                        "+ben:Benedict's study");
    assert_string_equal(doors_used(DEN "[Ada comes out of her room.] | ada: So."), "");
}

TEST(the_door_is_no_door_where_there_are_several)
{
    assert_bodies(BOTH "ada: [Goes to the door.] So. | ben: So.", "ada, ben");
    assert_string_equal(
        names_in(staging_scene_set(
            staged("en",
                   "[A den. Door to the hall, L.] | [Ada stops at the door to listen.] | ada: So."),
            0)),
        "door>hall L");
}

TEST(a_door_at_the_back_is_not_the_one_at_the_side)
{
    assert_bodies_in(
        "fr", "[Salon. Porte au fond. Ada entre.] | ada: [Elle va à la porte de gauche.] Oui.",
        "ada:R@porte-2");
}

TEST(centre_from_left_is_the_centre_door)
{
    assert_string_equal(doors_used("[A den. Door to the lawn, C.; door to the hall, L.] | [Enter "
                                   "Ada, C. from L.] | ada: So."),
                        "+ada:lawn");
}

TEST(people_go_to_a_piece_and_leave_it)
{
    assert_bodies(BOTH "ada: [Goes from the window to the table.] So. | ben: [At the window.] So.",
                  "ada:C@table, ben:R@window");
    assert_bodies(BOTH "ada: [Sits on the sofa.] So. [Crosses R.] So. | ben: So.", "ada:R, ben");
    assert_bodies(BOTH "ada: [Sits R. of table.] So. | ben: [Goes to her.] So.",
                  "ada:C@table sitting, ben:C");
}

TEST(a_piece_without_a_place_gives_none)
{
    assert_bodies("[An attic, with a bed. Enter Ada, L.] | ada: [Lies down on the bed.] So.",
                  "ada@bed lying");
}

TEST(handling_or_looking_at_a_piece_moves_nobody)
{
    assert_bodies(BOTH
                  "ada: [Puts the key on the table.] So. | ben: [Looks out of the window.] So.",
                  "ada, ben");
    assert_bodies_in(
        "de", "[Saal. Links ein Fenster. Ada tritt auf.] | ada: [Auf das Fenster zeigend.] So.",
        "ada");
}

TEST(each_is_found_in_their_own_place)
{
    assert_bodies(DEN "[Ada at the window, Benedict and Dora seated on the sofa.] | ada: So. | "
                      "ben: So. | dora: So.",
                  "ada:R@window, ben:DL@sofa sitting, dora:DL@sofa sitting");
    assert_bodies(DEN "ada: [Seated at the table.] So.", "ada:C@table sitting");
}

TEST(a_pose_lasts_until_they_rise_or_walk)
{
    assert_bodies(BOTH "ada: [Kneels.] So. | ben: [Sits.] So. | ada: So.",
                  "ada kneeling, ben sitting");
    assert_bodies(BOTH "[They sit.] | ada: [Starts up.] So. | ben: [Walks up and down.] So.",
                  "ada, ben");
    assert_bodies(BOTH "ada: [Hides.] So. [Comes forward.] So. | ben: So.", "ada:DC, ben");
}

TEST(how_one_falls_depends_on_where)
{
    assert_bodies(BOTH "ada: [Throws herself on the sofa.] So. | ben: [Falls at her feet.] So.",
                  "ada:DL@sofa sitting, ben kneeling");
    assert_bodies(BOTH "ada: So. [Faints.] | ben: [Falls into a rage.] So.", "ada lying, ben");
}

TEST(things_and_intentions_have_no_pose)
{
    assert_bodies(
        BOTH
        "ada: [Offers to kneel.] So. | ben: [With hidden scorn.] So. [A letter lies on the table.]",
        "ada, ben");
    assert_bodies_in("no", "[Ada kommer ind.] | ada: [Lægger pakken fra sig.] So.", "ada");
    assert_bodies_in("no", "[En have. Ada står ved bordet. Flaget ligger på jorden.] | ada: So.",
                     "ada@bord");
    assert_bodies_in("no", "[Ada kommer ind.] | ada: So. | [Til sidst gemmer Ada sig.]",
                     "ada hidden");
}

TEST(the_dead_stay_dead_unless_they_speak)
{
    assert_bodies(BOTH "ben: So. | ada: So. [She kills Benedict.] | ada: So.", "ada, ben dead");
    assert_bodies(BOTH "ben: So. [Dies.] | ada: So. | ben: Not yet.", "ada, ben");
}

TEST(an_editor_says_whom_a_pronoun_means)
{
    assert_bodies("<stage type='entrance' who='#ben #cy'>Enter two.</stage> | cy: So. | <stage "
                  "type='business' who='#ben'>He kneels.</stage> | cy: So.",
                  "ben kneeling, cy");
}

TEST(a_prefix_may_give_a_pose)
{
    assert_bodies_in("fr",
                     "[Salon. À gauche, un piano.] | <sp who='#ada'><speaker>ADA, assise au "
                     "piano.</speaker><p>Oui.</p></sp>",
                     "ada:R@piano sitting");
}

TEST(a_move_gives_a_pose_or_a_turn_and_a_turn_moves_nobody)
{
    const struct staging *staging =
        staged("en", BOTH "<move who='#ada' subtype='kneel' where='C'/> | <move who='#ada' "
                          "subtype='face' where='DL'/> | ben: So.");
    struct stage stage = stage_new(staging->play);

    assert_string_equal(bodies_at_end(staging), "ada:C kneeling, ben");
    staging_replay(staging, staging->play->beats.count - 1, &stage);
    assert_int_equal(stage.figures[0].facing.place.area, AREA_DL);
    assert_int_equal(stage.figures[0].place_beat, 2);
    assert_int_equal(stage.figures[1].place_beat, NONE);
    stage_free(&stage);
}

TEST(a_speech_is_addressed_until_it_turns_elsewhere)
{
    assert_addresses(BOTH
                     "[Enter Dora.] | ada: [To Benedict.] So. [Sighs.] So. [Softly to Dora and to "
                     "Benedict.] So. | dora: [To him.] So. | ben: [Gives the key to Ada.] So.",
                     "ada>ben, ada>ben, ada>dora>ben, dora>ben, ben");
    assert_string_equal(
        addresses_in(staged("ru", "[Входят Ада и Дора.] | dora: Да. | ada: [В сторону.] Да.")),
        "dora, ada aside");
}

TEST(an_aside_ends_with_aloud_and_may_be_marked_afterwards)
{
    assert_addresses(
        BOTH "ada: [Aside.] So. [Aloud.] So. | ben: So. [Aside to Ada.] | ada: [Steps aside.] So.",
        "ada aside, ada, ben>ada aside, ada");
}

TEST(markup_says_to_whom_even_where_nothing_is_guessed)
{
    const struct book *book =
        book_of("<sp who='#ada' toWhom='#ben #dora'><p>So.</p></sp><sp who='#ben'><stage "
                "type='delivery' toWhom='#ada'/><p>So.</p></sp>");
    const struct staging *staging = book_staging(book, (struct staging_options){AS_WRITTEN, true});

    assert_string_equal(addresses_in(staging), "ada>ben>dora, ben>ada");
}

TEST(a_voice_off_comes_from_its_side_or_its_room)
{
    assert_addresses(DEN "[Enter Ada.] | ada: So. | dora: [Without, L.] So. | ben: [Within, in "
                         "the study.] So. | ada: So.",
                     "ada, dora off:L, ben off:UR, ada");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN(a_room_or_a_side_gives_the_door),
        RUN(going_into_what_a_door_leads_to_is_an_exit),
        RUN(ones_own_room_is_behind_the_door_that_bears_ones_name),
        RUN(the_door_is_no_door_where_there_are_several),
        RUN(a_door_at_the_back_is_not_the_one_at_the_side),
        RUN(centre_from_left_is_the_centre_door),
        RUN(people_go_to_a_piece_and_leave_it),
        RUN(a_piece_without_a_place_gives_none),
        RUN(handling_or_looking_at_a_piece_moves_nobody),
        RUN(each_is_found_in_their_own_place),
        RUN(a_pose_lasts_until_they_rise_or_walk),
        RUN(how_one_falls_depends_on_where),
        RUN(things_and_intentions_have_no_pose),
        RUN(the_dead_stay_dead_unless_they_speak),
        RUN(an_editor_says_whom_a_pronoun_means),
        RUN(a_prefix_may_give_a_pose),
        RUN(a_move_gives_a_pose_or_a_turn_and_a_turn_moves_nobody),
        RUN(a_speech_is_addressed_until_it_turns_elsewhere),
        RUN(an_aside_ends_with_aloud_and_may_be_marked_afterwards),
        RUN(markup_says_to_whom_even_where_nothing_is_guessed),
        RUN(a_voice_off_comes_from_its_side_or_its_room),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* The ground plan: the set, and people using it. */
#include "viewer.h"

#include "base/text.h"
#include "plan/names.h"
#include "view/charset.h"
#include "view/screen.h"

static const char parlour[] =
    "<div type='act'><stage>A parlour. On the left, a door to the hall. A window, R. "
    "A fireplace up centre. A table, C. A bench down R. A bed.</stage>"
    "<stage>Ada comes in from the hall, followed by Dora.</stage>"
    "<sp who='#ada'><stage>(sits on the bench)</stage><p>At last.</p></sp>"
    "<sp who='#dora'><stage>(to Ada)</stage><p>Hush.</p></sp>"
    "<sp who='#ben'><stage>(within)</stage><p>Who is there?</p></sp>"
    "<sp who='#dora'><stage>(aside)</stage><p>Lost!</p><stage>(She hides.)</stage></sp>"
    "<stage>Exit Ada into the hall.</stage></div>";

static struct session *view_at(const char *body, const char *words)
{
    struct session *session = view_body(body);

    resize(58, 24);
    type(arena_printf(test_arena(), "/%s\n", words));
    return session;
}

static const char *picture(void)
{
    return rows(1, 11);
}

static struct plan plan_after(const struct staging *staging, int beat, struct floor floor)
{
    struct stage stage = stage_new(staging->play);
    const size_t count = (size_t)staging->play->cast.count;

    staging_replay(staging, beat, &stage);
    const struct stage kept = {
        arena_copy(test_arena(), stage.figures, count * sizeof(*stage.figures)), stage.count,
        arena_copy(test_arena(), stage.positions, count * sizeof(*stage.positions))};
    stage_free(&stage);
    return plan_of(test_arena(), floor,
                   (struct sight){staging, beat, beat,
                                  arena_copy(test_arena(), &kept, sizeof(kept)), .followed = NONE});
}

TEST(two_come_in_by_one_door_and_stand_clear_of_it)
{
    view_at(parlour, "comes in");
    assert_string_equal(picture(), " stage ┌──────────────▒ fireplace ▒───────────────┐ stage\n"
                                   " right │                                          │ left\n"
                                   "       │                                          │\n"
                                   "       │                                          │\n"
                                   "       ║                ┌───────┐                 ┴\n"
                                   "window ║                │ table │ ○Ada← ○Dora ← ·   hall\n"
                                   "       ║                └───────┘                 ┬\n"
                                   "       │╭──bench──╮                     ╭──sofa──╮│\n"
                                   "       ││         │                     │        ││\n"
                                   "       │╰─────────╯                     ╰────────╯│\n"
                                   "       └─ audience ───────────── not placed: bed ─┘\n");
}

TEST(a_name_sits_in_a_seat_and_a_speech_has_its_addressee)
{
    view_at(parlour, "Hush");
    assert_string_equal(picture(), " stage ┌──────────────▒ fireplace ▒───────────────┐ stage\n"
                                   " right │                                          │ left\n"
                                   "       │                                          │\n"
                                   "       │                                          │\n"
                                   "       ║                ┌───────┐                 ┴\n"
                                   "window ║                │ table │       ○Dora       hall\n"
                                   "       ║                └───────┘     ‹to Ada›    ┬\n"
                                   "       │╭──bench──╮                     ╭──sofa──╮│\n"
                                   "       ││○Ada     │                     │        ││\n"
                                   "       │╰─────────╯                     ╰────────╯│\n"
                                   "       └─ audience ───────────── not placed: bed ─┘\n");
}

TEST(a_voice_from_off_is_in_the_wings)
{
    view_at(parlour, "Who is there");
    assert_string_equal(picture(), " stage ┌──────────────▒ fireplace ▒───────────────┐ stage\n"
                                   " right │                                          │ left\n"
                                   "       │                                          │\n"
                                   "       │                                          │Benedi…\n"
                                   "       ║                ┌───────┐                 ┴‹off›\n"
                                   "window ║                │ table │       ○Dora       hall\n"
                                   "       ║                └───────┘                 ┬\n"
                                   "       │╭──bench──╮                     ╭──sofa──╮│\n"
                                   "       ││○Ada     │                     │        ││\n"
                                   "       │╰─────────╯                     ╰────────╯│\n"
                                   "       └─ audience ───────────── not placed: bed ─┘\n");
}

TEST(a_voice_is_behind_the_door_that_it_left_by)
{
    view_at("<stage>A room. A door to the study in the back wall.</stage><stage>Enter Ada and "
            "Dora.</stage>"
            "<stage>Exit Ada into the study.</stage><sp "
            "who='#ada'><stage>(within)</stage><p>Dora!</p></sp>",
            "Dora!");
    assert_contains(rows(1, 1), "Ada ‹off›");
}

TEST(an_aside_is_shown_as_one)
{
    view_at(parlour, "Lost");
    assert_contains(picture(), "‹aside›");
}

TEST(one_hides_and_one_leaves_by_the_door)
{
    view_at(parlour, "Exit");
    assert_string_equal(picture(), " stage ┌──────────────▒ fireplace ▒───────────────┐ stage\n"
                                   " right │                                          │ left\n"
                                   "       │                                          │\n"
                                   "       │                                          │\n"
                                   "       ║                ┌───────┐                 ┴\n"
                                   "window ║                │ table │       ○Dora· · →  hall\n"
                                   "       ║                └───────┘· · ·(hidden)    ┬  Ada\n"
                                   "       │╭──bench──╮· · · · · · ·        ╭──sofa──╮│\n"
                                   "       ││         │                     │        ││\n"
                                   "       │╰─────────╯                     ╰────────╯│\n"
                                   "       └─ audience ───────────── not placed: bed ─┘\n");
}

TEST(flipping_turns_the_same_picture_about)
{
    view_at(parlour, "Exit");
    press("f");
    assert_string_equal(picture(), " stage ┌─ audience ───────────── not placed: bed ─┐ stage\n"
                                   " left  │╭────────╮                     ╭─────────╮│ right\n"
                                   "       ││        │                     │         ││\n"
                                   "       │╰──sofa──╯           · · · · · ╰──bench──╯│\n"
                                   "       ┴    (hidden) · · ┌───────┐                ║\n"
                                   "  hall   ← · ○Dora       │ table │                ║ window\n"
                                   "  Ada  ┬                 └───────┘                ║\n"
                                   "       │                                          │\n"
                                   "       │                                          │\n"
                                   "       │                                          │\n"
                                   "       └───────────────▒ fireplace ▒──────────────┘\n");
}

TEST(every_sign_of_the_plan_has_one_in_ascii)
{
    const struct session *session = view_at(parlour, "Hush");
    const struct charset ascii = {.ascii_drawing = true};
    struct buffer text = {0};
    struct grid grid = {0};

    type(":perf p1\n:set stairs UL\n:set piano UR\n:block Dora face Ada\n");
    screen_draw(&session->view, &grid);
    charset_apply(ascii, &grid);
    charset_add_text(ascii, &grid, &text);
    assert_int_equal(text_ascii_length(text.data, text.length), text.length);
    buffer_free(&text);
    grid_free(&grid);
}

TEST(a_full_room_has_labels_for_outlines_and_one_for_like_pieces)
{
    view_at("<stage>A study. A desk, C. A piano up L. A table up R. A bed down R. "
            "Two armchairs, R. A table down C. A bookcase, L.</stage>",
            "study");
    assert_string_equal(picture(), " stage ┌───────────────── upstage ────────────────┐ stage\n"
                                   " right │ [table]                         ┌─piano─╮│ left\n"
                                   "                                         └───────┘\n"
                                   "       │                                          │\n"
                                   "       │[armchair×2]    ┌─desk─┐        [bookcase]│\n"
                                   "                        └──────┘\n"
                                   "       │                                          │\n"
                                   "       │╭───bed───╮      [table]        ╭──sofa──╮│\n"
                                   "        ╰─────────╯                     ╰────────╯\n"
                                   "       │                                          │\n"
                                   "       └──────────────── audience ────────────────┘\n");
}

TEST(those_in_one_area_stand_side_by_side)
{
    view_at("<move who='#ada' where='C'/><move who='#dora' where='C'/><stage>Hush.</stage>",
            "Hush");
    assert_contains(picture(), "●Ada  ●Dora");
}

TEST(those_who_enter_together_by_no_given_side_take_one_way)
{
    view_at("<stage>Enter Ada and Benedict.</stage>", "Enter");
    assert_string_equal(picture(), " stage ┌───────────────── upstage ─── ~ no place ─┐ stage\n"
                                   " right │                                          │ left\n"
                                   "\n"
                                   "       │                                          │\n"
                                   "       │                                          │\n"
                                   "   · · · · → ○Ada~ ○Benedict~\n"
                                   "       │                                          │\n"
                                   "       │                                ╭──sofa──╮│\n"
                                   "                                        │        │\n"
                                   "       │                                ╰────────╯│\n"
                                   "       └──────────────── audience ────────────────┘\n");
}

TEST(nobody_without_a_place_shifts_when_others_come_and_go)
{
    const struct staging *staging = staging_of(
        book_of("<move who='#ada #ben #dora' type='entrance'/><move who='#ada' type='exit'/>"
                "<move who='#cy' type='entrance' where='C'/><move who='#ben' type='exit'/>"
                "<move who='#ada #ben' type='entrance' where='RC'/><move who='#cy' where='LC'/>"),
        NULL);
    const int dora = play_find_character(staging->play, "dora");
    struct box first = {0};

    for (int beat = 0; beat < staging->play->beats.count; beat++) {
        const struct plan plan = plan_after(staging, beat, floor_for(56, 11, false));
        const struct box box = plan_name(&plan, dora)->box;
        first = beat ? first : box;
        assert_int_equal(box.x, first.x);
        assert_int_equal(box.y, first.y);
    }
}

TEST(a_place_that_the_text_gave_long_ago_looks_less_sure_than_one_that_is_encoded)
{
    const char *body = "<stage>Enter Ada, L.</stage><sp who='#ada'><p>Early.</p></sp>"
                       "<move who='#ben' type='entrance' where='R'/>";

    for (int i = 0; i < 10; i++)
        body = arena_printf(
            test_arena(), "%s<sp who='#ben'><p>No.</p></sp><sp who='#ada'><p>Yes.</p></sp>", body);
    view_at(body, "Early");
    assert_lacks(picture(), "≈");
    press("G");
    assert_contains(picture(), "○Ada≈");
    assert_contains(picture(), "≈ old place");
    assert_lacks(picture(), "Benedict≈");
}

static void claim_cells(bool *taken, const struct plan *plan, struct box box)
{
    for (int y = box.y; y < box.y + box.height; y++) {
        for (int x = box.x; x < box.x + box.width; x++) {
            assert_true(box_holds(plan->floor.sheet, (struct point){x, y}));
            assert_false(taken[y * plan->floor.sheet.width + x]);
            taken[y * plan->floor.sheet.width + x] = true;
        }
    }
}

static void assert_nothing_overlaps(const struct plan *plan)
{
    bool *taken = ARENA_NEW(test_arena(), bool, plan->floor.sheet.width * plan->floor.sheet.height);

    for (int i = 0; i < plan->fittings.count; i++)
        if (!plan->fittings.items[i].seat.width)
            claim_cells(taken, plan, plan->fittings.items[i].box);
    for (int i = 0; i < plan->sight.stage->count; i++) {
        claim_cells(taken, plan, plan->names[i].box);
        claim_cells(taken, plan, plan->names[i].note_box);
    }
}

TEST(at_any_size_no_name_or_piece_covers_another)
{
    const struct staging *staging = staging_of(book_of(parlour), NULL);

    for (int width = 3; width < 150; width += 1 + width / 4) {
        for (int height = 3; height < 40; height += 1 + height / 4) {
            for (int beat = 0; beat < staging->play->beats.count; beat++) {
                const struct plan plan =
                    plan_after(staging, beat, floor_for(width, height, beat % 2));
                assert_nothing_overlaps(&plan);
            }
        }
    }
}

TEST(the_list_of_scenes_says_where_each_is_or_who_is_in_it)
{
    view_body("<div type='act'><div type='scene'><head>Scene I.—The quay</head><sp "
              "who='#ada'><p>A.</p></sp></div>"
              "<div type='scene'><head>Second scene</head><stage>A kitchen. A table, C.</stage><sp "
              "who='#ada'><p>B.</p></sp></div>"
              "<div type='scene'><sp who='#dora'><p>C.</p></sp><sp "
              "who='#ben'><p>D.</p></sp></div></div>");
    resize(100, 40);
    assert_contains(screen(), "1.1 The quay");
    assert_contains(screen(), "1.2 A kitchen");
    assert_contains(screen(), "1.3 Dora, Benedict");
}

TEST(braces_step_by_entrances_and_exits)
{
    view_at(parlour, "comes in");
    press("}");
    assert_string_equal(current_text(), "Exit Ada into the hall.");
    press("}");
    assert_contains(message(), "Nobody comes or goes after this.");
    press("{");
    assert_contains(current_text(), "comes in");
}

TEST(a_large_stage_takes_the_room_of_the_panel)
{
    view_at(parlour, "Hush");
    resize(80, 24);
    press("Z");
    assert_string_equal(
        rows(1, 17),
        "   stage  ┌──────────────────────▒ fireplace ▒───────────────────────┐   stage\n"
        "   right  │                                                          │   left\n"
        "          │    UR          URC        UC          ULC         UL     │\n"
        "          │                                                          │\n"
        "          │                                                          │\n"
        "          │                                                          │\n"
        "          │                                                          │\n"
        "          ║     R          RC      ┌───────┐      LC           L     ┴\n"
        "   window ║                        │ table │               ○Dora       hall\n"
        "          ║                        └───────┘             ‹to Ada›    ┬\n"
        "          │                                                          │\n"
        "          │                                                          │\n"
        "          │╭───bench───╮   DRC        DC          DLC  ╭────sofa────╮│\n"
        "          ││○Ada       │                               │            ││\n"
        "          │╰───────────╯                               ╰────────────╯│\n"
        "          │                                                          │\n"
        "          └─ audience ───────────────────────────── not placed: bed ─┘\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN_VIEWER(two_come_in_by_one_door_and_stand_clear_of_it),
        RUN_VIEWER(a_name_sits_in_a_seat_and_a_speech_has_its_addressee),
        RUN_VIEWER(a_voice_from_off_is_in_the_wings),
        RUN_VIEWER(a_voice_is_behind_the_door_that_it_left_by),
        RUN_VIEWER(an_aside_is_shown_as_one),
        RUN_VIEWER(one_hides_and_one_leaves_by_the_door),
        RUN_VIEWER(flipping_turns_the_same_picture_about),
        RUN_VIEWER(every_sign_of_the_plan_has_one_in_ascii),
        RUN_VIEWER(a_full_room_has_labels_for_outlines_and_one_for_like_pieces),
        RUN_VIEWER(those_in_one_area_stand_side_by_side),
        RUN_VIEWER(those_who_enter_together_by_no_given_side_take_one_way),
        RUN_VIEWER(nobody_without_a_place_shifts_when_others_come_and_go),
        RUN_VIEWER(a_place_that_the_text_gave_long_ago_looks_less_sure_than_one_that_is_encoded),
        RUN_VIEWER(at_any_size_no_name_or_piece_covers_another),
        RUN_VIEWER(the_list_of_scenes_says_where_each_is_or_who_is_in_it),
        RUN_VIEWER(braces_step_by_entrances_and_exits),
        RUN_VIEWER(a_large_stage_takes_the_room_of_the_panel),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* What the screen shows, written out. */
#include "viewer.h"

static const char play[] =
    "<div type='act' n='1'><div type='scene' n='1'><head>The shore</head>"
    "<stage type='entrance' who='#ada'><move where='UL C' perf='#p1'/><move where='DR' "
    "perf='#p2'/>Enter Ada, wet through.</stage>"
    "<sp who='#ada'><l>No boat could land in this,</l><l>And yet I did.</l></sp>"
    "<stage>Enter Benedict, R.</stage>"
    "<sp who='#dora'><p>Who is that on the stair?</p></sp>"
    "<stage type='exit' who='#ada'><move where='DL' cert='low'/>Exit.</stage></div></div>";

static const char *crowd_of(int count)
{
    const char *who = "";

    for (int i = 1; i <= count; i++)
        who = arena_printf(test_arena(), "%s #Guard%d", who, i);
    return arena_printf(test_arena(),
                        "<stage type='entrance' who='%s'/><sp who='#Guard%d'><p>Halt.</p></sp>",
                        who, count);
}

TEST(the_whole_screen_at_80_by_24)
{
    view_body(play);
    assert_string_equal(
        screen(),
        " Case › Act 1 › The shore                                          Opening  1/4\n"
        " stage ┌──────────────── upstage ───────────────┐ stage ┌─ Performances  moves ─\n"
        " right │   UR      URC     UC      ULC     UL   │ left  │0  As written\n"
        "                                              · · · ·   │1▶ Opening            1\n"
        "       │                                · · ·   │       │2  Tour               1\n"
        "       │    R      RC       C   · ·LC ·     L   │       ├─ On stage ──────── 1 ─\n"
        "                          ●Ada←                         │● Ada                 C\n"
        "       │                                        │       │\n"
        "       │   DR      DRC     DC         ╭──sofa──╮│       │\n"
        "                                      │        │        │\n"
        "       │                              ╰────────╯│       ├─ Scenes ──────── 1/1 ─\n"
        "       └─────────────── audience ───────────────┘       │▶ 1.1 The shore\n"
        "─ Script 1.1.1 ───── ● encoded  ○ from text  ◌ assumed ─├─ Cast ────────────────\n"
        "  The shore                                             │  Ada\n"
        "▶ Enter Ada, wet through.  [entrance]                   │  Dora\n"
        "│   ● Ada enters UL, crosses to C           <move perf> │  Benedict\n"
        "  Ada       No boat could land in this,                 │  Captain Cyrus\n"
        "            And yet I did.                              ├─ Stop at types ─ all ─\n"
        "            In doubt: Dora may be on          W settles │  entrance            2\n"
        "  Enter Benedict, R.  [○entrance]                       │  exit                1\n"
        "    ○ Benedict enters R                       from text │\n"
        "  Dora      Who is that on the stair?                   │\n"
        " ━━━━━━━━━━━━━◆────────────────────────────────────────────────────────────────\n"
        " ←→ step  ↑↓ text  [] scene  p play  Tab panel  m move  b record  ? help  q quit\n");
}

TEST(each_kind_of_evidence_has_its_mark_and_a_missing_place_is_owned_up_to)
{
    view_body(play);
    resize(58, 24);
    press("→ →");
    assert_string_equal(rows(1, 21), " stage ┌───────────────── upstage ─── ~ no place ─┐ stage\n"
                                     " right │   UR      URC     UC       ULC     UL    │ left\n"
                                     "\n"
                                     "       │                              ◌Dora~      │\n"
                                     "       │    R      RC       C       LC       L    │\n"
                                     "          ○Benedict       ●Ada\n"
                                     "       │                                          │\n"
                                     "       │   DR      DRC     DC       DLC ╭──sofa──╮│\n"
                                     "                                        │        │\n"
                                     "       │                                ╰────────╯│\n"
                                     "       └──────────────── audience ────────────────┘\n"
                                     "─ Script 1.1.3 ─────── ● encoded  ○ from text  ◌ assumed ─\n"
                                     "             In doubt: Dora may be on           W settles\n"
                                     "  Enter Benedict, R.  [○entrance]\n"
                                     "    ○ Benedict enters R                         from text\n"
                                     "▶ Dora       Who is that on the stair?\n"
                                     "│            ◌ Dora is on                 assumed: speaks\n"
                                     "  Exit.  [exit]\n"
                                     "    ● Ada exits DL                      <move cert=\"low\">\n"
                                     "\n"
                                     "\n");
}

TEST(an_exit_leaves_a_trail_and_a_name_in_the_wing)
{
    view_body(play);
    resize(58, 24);
    press("G");
    assert_string_equal(rows(1, 11), " stage ┌───────────────── upstage ─── ~ no place ─┐ stage\n"
                                     " right │   UR      URC     UC       ULC     UL    │ left\n"
                                     "\n"
                                     "       │                              ◌Dora~      │\n"
                                     "       │    R      RC       C       LC       L    │\n"
                                     "          ○Benedict         · ·\n"
                                     "       │                        · · · ·           │\n"
                                     "       │   DR      DRC     DC       DLC ╭──sofa──╮│\n"
                                     "                                        │        │· →Ada\n"
                                     "       │                                ╰────────╯│\n"
                                     "       └──────────────── audience ────────────────┘\n");
}

TEST(flipped_the_audience_is_at_the_top_and_stage_left_on_the_left)
{
    view_body(play);
    resize(58, 24);
    press("f");
    assert_string_equal(rows(1, 11), " stage ┌──────────────── audience ────────────────┐ stage\n"
                                     " left  │╭────────╮  DLC     DC       DRC     DR   │ right\n"
                                     "        │        │\n"
                                     "       │╰──sofa──╯                                │\n"
                                     "       │    L       LC       C       RC       R   │\n"
                                     "                            ●Ada\n"
                                     "       │             · · · →                      │\n"
                                     "       │   UL· · · ·ULC     UC       URC     UR   │\n"
                                     "   · · · · ·\n"
                                     "       │                                          │\n"
                                     "       └───────────────── upstage ────────────────┘\n");
}

TEST(with_no_place_given_the_codes_are_left_off)
{
    view_body("<stage type='setting' who='#ada #ben'>A room.</stage>");
    resize(58, 24);
    assert_string_equal(rows(1, 11), " stage ┌───────────────── upstage ─── ~ no place ─┐ stage\n"
                                     " right │                                          │ left\n"
                                     "\n"
                                     "       │                                          │\n"
                                     "       │                                          │\n"
                                     "                   ●Ada~       ●Benedict~\n"
                                     "       │                                          │\n"
                                     "       │                                ╭──sofa──╮│\n"
                                     "                                        │        │\n"
                                     "       │                                ╰────────╯│\n"
                                     "       └──────────────── audience ────────────────┘\n");
}

TEST(above_below_and_a_named_place_without_an_area)
{
    view_body("<stage type='setting'><move who='#ada' where='above'/><move who='#ben' "
              "where='below'/><move who='#dora' where='orchard'/></stage>");
    resize(58, 24);
    assert_string_equal(rows(1, 11), " stage ┌────── ~ no place ─●Ada (above)───────────┐ stage\n"
                                     " right │   UR      URC     UC       ULC     UL    │ left\n"
                                     "\n"
                                     "       │                                          │\n"
                                     "       │    R      RC       C       LC       L    │\n"
                                     "                  ●Dora~ (orchard)\n"
                                     "       │                                          │\n"
                                     "       │   DR      DRC     DC       DLC ╭──sofa──╮│\n"
                                     "                                        │        │\n"
                                     "       │                                ╰────────╯│\n"
                                     "       └───── audience ─●Benedict (below)─────────┘\n");
}

TEST(thirty_people_keep_their_names)
{
    view_body(crowd_of(30));
    resize(58, 24);
    assert_string_equal(rows(1, 11), " stage ┌───────────────── upstage ──── no places ─┐ stage\n"
                                     " right │●Guard1 ●Guard10 ●Guard19 ●Guard28        │ left\n"
                                     "        ●Guard2 ●Guard11 ●Guard20 ●Guard29\n"
                                     "       │●Guard3 ●Guard12 ●Guard21 ●Guard30        │\n"
                                     "       │●Guard4 ●Guard13 ●Guard22                 │\n"
                                     "        ●Guard5 ●Guard14 ●Guard23\n"
                                     "       │●Guard6 ●Guard15 ●Guard24                 │\n"
                                     "       │●Guard7 ●Guard16 ●Guard25         [sofa]  │\n"
                                     "        ●Guard8 ●Guard17 ●Guard26\n"
                                     "       │●Guard9 ●Guard18 ●Guard27                 │\n"
                                     "       └──────────────── audience ────────────────┘\n");
}

TEST(a_larger_crowd_folds_into_a_count_but_keeps_the_speaker)
{
    view_body(crowd_of(99));
    resize(58, 12);
    press("G");
    assert_string_equal(rows(1, 5), " stage ┌───────────────── upstage ──── no places ─┐ stage\n"
                                    " right │●Guard1 ●Guard4 ●Guard7 ●Gua…10 ●Gua…13   │ left\n"
                                    "       │●Guard2 ●Guard5 ●Guard8 ●Gua…11 ●Gua…14   │\n"
                                    "       │●Gua…99 ●Guard3 ●Guard6 ●Guard9 ●Gua…12   │\n"
                                    "       └─ +84 more ─ audience ────────────────────┘\n");
}

TEST(a_followed_characters_route_is_numbered)
{
    view_body(play);
    resize(58, 24);
    type(":follow Ada\n");
    assert_string_equal(rows(1, 12), " stage ┌───────────────── upstage ────────────────┐ stage\n"
                                     " right │   UR      URC     UC       ULC     UL    │ left\n"
                                     "                                                · · · ·\n"
                                     "       │                                · · · ·   │\n"
                                     "       │    R      RC       C   · · LC·      L    │\n"
                                     "                          ●Ada←1\n"
                                     "       │                        · · · ·           │\n"
                                     "       │   DR      DRC     DC       DLC ╭──sofa──╮│\n"
                                     "                                        │        │· → 2\n"
                                     "       │                                ╰────────╯│\n"
                                     "       └──────────────── audience ────────────────┘\n"
                                     " Following Ada. No further entrance.\n");
}

TEST(a_narrow_comparison_has_ghosts)
{
    view_body(play);
    resize(58, 24);
    press("c Ctrl-L");
    assert_string_equal(rows(1, 15), " stage ┌─ Opening ≠ (Tour) ───────────────────────┐ stage\n"
                                     " right │   UR      URC     UC       ULC     UL    │ left\n"
                                     "                                                · · · ·\n"
                                     "       │                                · · · ·   │\n"
                                     "       │    R      RC       C   ← · LC·      L    │\n"
                                     "                          ●Ada≠\n"
                                     "       │                                          │\n"
                                     "       │   DR      DRC     DC       DLC ╭──sofa──╮│\n"
                                     "          (Ada)                         │        │\n"
                                     "       │                                ╰────────╯│\n"
                                     "       └──────────────── audience ────────────────┘\n"
                                     "─ Script 1.1.1 ─────── ● encoded  ○ from text  ◌ assumed ─\n"
                                     "  The shore\n"
                                     "▶ Enter Ada, wet through.  [entrance]\n"
                                     "│   ● Ada enters UL, crosses to C             <move perf>\n");
}

TEST(a_wide_comparison_has_two_stages)
{
    view_body(play);
    resize(140, 12);
    press("c");
    assert_contains(rows(1, 1), "┌─ Opening ─");
    assert_contains(rows(1, 1), "┌─ Tour ─");
    assert_contains(rows(3, 1), "●Ada≠");
    assert_contains(rows(4, 1), "●Ada≠");
}

TEST(the_chart_shows_absent_silent_and_speaking)
{
    view_body(play);
    resize(80, 10);
    press("t");
    assert_string_equal(
        rows(1, 5),
        "─ Presence ────────────── ■ speaks; silent: ─ encoded ╌ text · assumed ? doubt ─\n"
        "                1.1       ▼\n"
        " Ada                      ┼──────────■■■■■■■■■■─────────────────────\n"
        " Benedict                 │                    ╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌\n"
        " Dora                     │          ?????????????????????■■■■■■■■■■···········\n");
}

TEST(the_markup_pane_offers_the_move_for_what_was_inferred)
{
    view_body(play);
    press("→ x");
    assert_string_equal(
        rows(9, 9),
        "─ 1.1.2 ─────────────────────────── ─ Markup ─────────────────────────────── - ─\n"
        "  Ada                                 2 <stage>Enter Benedict, R.</stage>\n"
        "    No boat could land in this,     ╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌\n"
        "    And yet I did.                  \"Enter Benedict, R.\": read as: Benedict\n"
        "    In doubt: Dora may be on          enters R\n"
        "▶ Enter Benedict, R.  [○entrance]   to encode it: <move who=\"#ben\"\n"
        "│   ○ Benedict enters R  from text    type=\"entrance\" where=\"R\"/>\n"
        "  Dora                              <stage>: a stage direction, of no stated\n"
        "    Who is that on the stair?         type\n");
}

TEST(the_cast_leaves_out_a_silent_part_of_another_performance)
{
    view_document("<TEI><text><front><performance xml:id='a'/><performance xml:id='b'/><castList>"
                  "<castItem perf='#a'>Piper</castItem><castItem perf='#b'>Drummer</castItem>"
                  "</castList></front><body><stage>Night.</stage></body></text></TEI>");
    resize(140, 40);
    assert_contains(screen(), "Drummer");
    type(":perf a\n");
    assert_contains(screen(), "Piper");
    assert_lacks(screen(), "Drummer");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN_VIEWER(the_whole_screen_at_80_by_24),
        RUN_VIEWER(each_kind_of_evidence_has_its_mark_and_a_missing_place_is_owned_up_to),
        RUN_VIEWER(an_exit_leaves_a_trail_and_a_name_in_the_wing),
        RUN_VIEWER(flipped_the_audience_is_at_the_top_and_stage_left_on_the_left),
        RUN_VIEWER(with_no_place_given_the_codes_are_left_off),
        RUN_VIEWER(above_below_and_a_named_place_without_an_area),
        RUN_VIEWER(thirty_people_keep_their_names),
        RUN_VIEWER(a_larger_crowd_folds_into_a_count_but_keeps_the_speaker),
        RUN_VIEWER(a_followed_characters_route_is_numbered),
        RUN_VIEWER(a_narrow_comparison_has_ghosts),
        RUN_VIEWER(a_wide_comparison_has_two_stages),
        RUN_VIEWER(the_chart_shows_absent_silent_and_speaking),
        RUN_VIEWER(the_markup_pane_offers_the_move_for_what_was_inferred),
        RUN_VIEWER(the_cast_leaves_out_a_silent_part_of_another_performance),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

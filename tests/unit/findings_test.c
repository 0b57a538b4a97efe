/* Every rule of check: what it reports, and what it must let pass. A body starts on line 2. */
#include "support.h"

#include <string.h>

#include "check/findings.h"

#define ENTER_ADA "<stage type='entrance' who='#ada'>Enter Ada.</stage>\n"
#define EXIT_ADA "<stage type='exit' who='#ada'>Exit Ada.</stage>\n"
#define ADA_SPEAKS "<sp who='#ada'><p>Hello.</p></sp>\n"
#define BEN_SPEAKS "<sp who='#ben'><p>Well.</p></sp>\n"
#define SCENES(first, second) "<div type='scene'>" first "</div><div type='scene'>" second "</div>"

/* A line for each finding: "LINE rule: message". */
static const char *listed(const struct book *book, struct rule_switches switches)
{
    struct findings findings = findings_of(book, switches);
    const char *lines = "";

    for (int i = 0; i < findings.all.count; i++) {
        const struct finding *finding = &findings.all.items[i];
        lines = arena_printf(test_arena(), "%s%s%d %s: %s", lines, i ? "\n" : "",
                             finding->span.line, rule_name(finding->rule), finding->message);
    }
    findings_free(&findings);
    return lines;
}

/* The test play's two performances are mostly unused, which is not what these tests are about. */
static const char *found_in(const char *body)
{
    return listed(book_of(body), (struct rule_switches){.is_off[RULE_UNUSED_PERFORMANCE] = true});
}

static const char *found_in_document(const char *document)
{
    return listed(book_of_document(document), (struct rule_switches){0});
}

TEST(a_dangling_pointer_gets_its_nearest_match)
{
    assert_string_equal(
        found_in("<sp who='#droa'><p>Hm.</p></sp>\n"
                 "<stage toWhom='#Benedict'/>\n"
                 "<move who='#ada' type='entrance' perf='#p1 #P2'/>\n"
                 "<stage who='#xanthippe'/>\n"
                 "<stage who='#'/>"),
        "2 dangling-pointer: who=\"#droa\" points to nothing; did you mean \"#dora\"?\n"
        "3 dangling-pointer: toWhom=\"#Benedict\" points to nothing; did you mean \"#ben\"?\n"
        "4 dangling-pointer: perf=\"#P2\" points to nothing; did you mean \"#p2\"?\n"
        "5 dangling-pointer: who=\"#xanthippe\" points to nothing; "
        "give a <role> or <person> that xml:id\n"
        "6 dangling-pointer: who=\"#\" points to nothing; put an id after the #");
}

TEST(an_actor_may_point_to_no_performance)
{
    assert_contains(
        found_in_document("<TEI><text><front><performance xml:id='tour'/><castList><castItem>"
                          "<role>Ada</role><actor "
                          "perf='#tuor'>Ann</actor></castItem></castList></front><body><stage/></"
                          "body></text></TEI>"),
        "1 dangling-pointer: perf=\"#tuor\" points to nothing; did you mean \"#tour\"?");
}

TEST(a_perf_anywhere_in_a_cast_list_is_checked_and_may_name_an_event)
{
    assert_string_equal(
        found_in_document(
            "<TEI><teiHeader><event xml:id='tour'/></teiHeader><text><front>"
            "<castList perf='#tour'>\n<castItem perf='#tuor'>Ada</castItem></castList></front>"
            "<body><stage perf='#tour'/></body></text></TEI>"),
        "2 dangling-pointer: perf=\"#tuor\" points to nothing; did you mean \"#tour\"?");
}

TEST(a_who_may_be_escaped_or_point_to_an_item)
{
    assert_string_equal(found_in("<list><item xml:id='zoë'>Zoë</item></list>"
                                 "<sp who='#zo%C3%AB'><p>Hm.</p></sp>"),
                        "");
}

TEST(a_pointer_into_another_file_is_not_judged)
{
    assert_string_equal(found_in("<sp who='cast.xml#zed urn:x:zed'><p>Hm.</p></sp>"), "");
}

TEST(a_pointer_to_the_wrong_kind_names_what_it_found)
{
    assert_string_equal(found_in("<stage who='#p1'/>\n<tech perf='#ada'/>"),
                        "2 wrong-target: who=\"#p1\" points to the <performance> on line 1, not "
                        "to a character; point to a character\n"
                        "3 wrong-target: perf=\"#ada\" points to the <person> on line 1, not to a "
                        "<performance>; point to a <performance>");
}

TEST(a_missing_hash_is_noted_in_p5_but_not_in_p4)
{
    assert_string_equal(found_in("<sp who='ada'><p>Hm.</p></sp>"),
                        "2 missing-hash: @who lacks the # that makes it point into this file; "
                        "write \"#ada\"");
    assert_string_equal(
        found_in_document("<TEI.2><text><front><castList><castItem>"
                          "<role id='ada'>Ada</role></castItem></castList></front>"
                          "<body><sp who='ada'><p>Hm.</p></sp></body></text></TEI.2>"),
        "");
}

TEST(a_set_piece_needs_its_hash_too)
{
    assert_string_equal(
        found_in("<move who='#ada' type='entrance' where='L sofa'/>"),
        "2 missing-hash: @where lacks the # that makes it point into this file; write \"#sofa\"");
}

TEST(a_list_with_commas_is_one_mistake)
{
    assert_string_equal(
        found_in("<move who='#ada' type='entrance' where='UL, DC'/>\n"
                 "<move who='#ada' where='UL;#sofa'/>\n"
                 "<stage who='#ada,#ben, #cy'/>\n"
                 "<move who='#ada' where='geo:1,2'/>"),
        "2 unknown-place: where=\"UL, DC\" has a comma, but only spaces part a list; "
        "write \"UL DC\"\n"
        "3 unknown-place: where=\"UL;#sofa\" has a semicolon, but only spaces part a list; "
        "write \"UL #sofa\"\n"
        "4 dangling-pointer: who=\"#ada,#ben, #cy\" has a comma, but only spaces part a list; "
        "write \"#ada #ben #cy\"");
}

TEST(an_id_is_an_xml_id_without_hash_or_space)
{
    assert_string_equal(
        found_in("<place xml:id='#piano'/>\n<place xml:id='old well'/>\n"
                 "<place id='pit'/><svg xmlns='urn:svg' id='plan'/><stage/>"),
        "2 malformed-id: the id \"#piano\" has a #, which belongs only in pointers; "
        "write \"piano\"\n"
        "3 malformed-id: the id \"old well\" has a space; write \"old-well\"\n"
        "4 plain-id: <place> has a plain @id, which TEI P5 does not know; write xml:id=\"pit\"");
}

TEST(two_set_pieces_cannot_share_a_name_but_two_towns_can)
{
    assert_string_equal(found_in("<place xml:id='piano' n='UR'><placeName>sofa</placeName></place>"
                                 "<place xml:id='a'><placeName>Perth</placeName></place>"
                                 "<place xml:id='b'><placeName>Perth</placeName></place><stage/>"),
                        "1 same-place-name: #sofa and #piano are both named \"sofa\"; "
                        "give each a <placeName> of its own\n"
                        "2 same-place-name: #piano and #sofa are both named \"sofa\"; "
                        "give each a <placeName> of its own");
}

TEST(an_attribute_may_be_misspelt_or_misplaced)
{
    assert_string_equal(
        found_in("<move who='#ada' type='entrance' wehre='L' when='1900'/>\n"
                 "<stage towhom='#ada'/>\n<stage where='L'/>"),
        "2 stray-attribute: <move> has no attribute @wehre; did you mean @where?\n"
        "3 stray-attribute: <stage> has no attribute @towhom; did you mean @toWhom?\n"
        "4 stray-attribute: <stage> has no attribute @where; "
        "put it on a <move/> inside the direction");
}

TEST(mixed_must_stand_alone)
{
    assert_string_equal(found_in("<stage type='mixed'/><stage type='mixed business'/>"),
                        "2 mixed-not-alone: type=\"mixed business\" has \"mixed\" beside another "
                        "type; keep \"mixed\" alone, or list the types without it");
}

TEST(a_move_is_empty_has_one_type_and_moves_someone)
{
    assert_string_equal(
        found_in("<move who='#ada' type='entrance'>slowly</move>\n"
                 "<move who='#ada' type='onStage exit'/>\n"
                 "<move type='entrance'/>"),
        "2 move-content: <move> has content, but must be empty; "
        "write <move/>, and put the words in a <stage> around it\n"
        "3 move-types: type=\"onStage exit\" has several values, but a <move> takes one; "
        "write one <move> for each\n"
        "4 move-without-who: this <move> moves nobody; give it, or the <stage> around it, a @who");
}

TEST(a_repeated_id_points_back_to_the_first)
{
    assert_string_equal(found_in("<stage xml:id='s'/>\n<stage xml:id='s'/>"),
                        "3 repeated-id: the id \"s\" is already that of the <stage> on line 2; "
                        "rename one of them");
}

TEST(someone_who_is_off_cannot_exit_or_cross)
{
    assert_string_equal(found_in(ENTER_ADA EXIT_ADA EXIT_ADA "<move who='#ben' where='C'/>"),
                        "4 exit-while-off: Ada exits, but left at line 3; "
                        "add an entrance before this, or correct @who\n"
                        "5 cross-while-off: Benedict crosses, but has not come on; "
                        "add an entrance before this, or give this move type=\"entrance\"");
}

TEST(a_move_beside_an_entrance_may_stand_for_it)
{
    assert_string_equal(found_in(ENTER_ADA "<move who='#ada' where='C'/>"), "");
    assert_string_equal(found_in(ENTER_ADA "<move who='#ada' type='exit'/>"), "");
}

TEST(someone_who_is_on_cannot_enter)
{
    assert_string_equal(found_in(ENTER_ADA ADA_SPEAKS ENTER_ADA),
                        "4 entrance-while-on: Ada enters, but has been on since line 2; "
                        "add an exit before this, or make this a <move type=\"onStage\">");
}

TEST(someone_sent_off_is_reported_at_their_first_speech_only)
{
    assert_string_equal(found_in(ENTER_ADA EXIT_ADA ADA_SPEAKS ADA_SPEAKS),
                        "4 speech-while-off: Ada speaks, but left at line 3; add an entrance, move "
                        "the exit, or mark the speech <stage type=\"location\">within</stage>");
}

TEST(a_voice_within_and_parting_words_are_no_mistake)
{
    assert_string_equal(
        found_in(ENTER_ADA EXIT_ADA
                 "<sp who='#ada'><stage type='location'>within</stage><p>Ho!</p></sp>" ADA_SPEAKS),
        "");
    assert_string_equal(
        found_in(ENTER_ADA "<sp who='#ada'><p>I go. " EXIT_ADA " Farewell!</p></sp>"), "");
}

TEST(a_voice_within_is_known_by_its_words_too)
{
    assert_string_equal(
        found_in(ENTER_ADA EXIT_ADA
                 "<sp who='#ada'><stage type='delivery'>within</stage><p>Ho!</p></sp>"),
        "");
    assert_contains(found_in(ENTER_ADA EXIT_ADA
                             "<sp who='#ada'><stage type='delivery'>aside</stage><p>Ho!</p></sp>"),
                    "speech-while-off");
}

TEST(a_speaker_may_begin_before_coming_on)
{
    assert_string_equal(
        found_in(ENTER_ADA EXIT_ADA "<sp who='#ada'><p>Thank you! " ENTER_ADA "</p></sp>"), "");
}

TEST(the_parts_of_one_direction_are_one_event)
{
    assert_string_equal(
        found_in(ENTER_ADA "<stage type='exit' who='#ada'>In tears, " EXIT_ADA "</stage>"), "");
    assert_string_equal(found_in("<stage type='setting'>A ball ends. " EXIT_ADA "</stage>"), "");
}

TEST(what_plain_words_may_have_done_is_never_held_against_the_editor)
{
    assert_string_equal(found_in("<stage>A shape slips through the curtain.</stage>" EXIT_ADA), "");
    assert_string_equal(found_in(ENTER_ADA "<stage>She melts away.</stage>" ENTER_ADA), "");
    assert_string_equal(found_in("<stage>Exit Ada.</stage>" ADA_SPEAKS), "");
    assert_string_equal(found_in(ADA_SPEAKS ENTER_ADA), "");
    assert_string_equal(found_in(ADA_SPEAKS EXIT_ADA), "");
    assert_string_equal(
        found_in(ENTER_ADA EXIT_ADA
                 "<stage type='business' who='#ada'>She is back.</stage>" ADA_SPEAKS),
        "");
}

TEST(a_change_of_scene_may_or_may_not_clear_the_stage)
{
    assert_string_equal(found_in(SCENES(ENTER_ADA, ENTER_ADA)), "");
    assert_string_equal(found_in(SCENES(ENTER_ADA, EXIT_ADA)), "");
    assert_string_equal(found_in(SCENES(ENTER_ADA EXIT_ADA, ADA_SPEAKS)), "");
}

TEST(a_cut_a_written_guess_and_a_list_of_the_company_prove_nothing)
{
    assert_string_equal(found_in("<move who='#ada' type='exit' subtype='cut' perf='#p1'/>"), "");
    assert_string_equal(
        found_in(ENTER_ADA BEN_SPEAKS "<move who='#ada' type='exit' resp='#exeunt'/>" ADA_SPEAKS),
        "");
    assert_string_equal(found_in("<stage type='setting' who='#ada'>Later, Ada.</stage>" ENTER_ADA),
                        "");
}

TEST(a_crowd_may_leave_in_parts)
{
    assert_string_equal(
        found_in_document("<TEI><text><front><listPerson><personGrp xml:id='mob'/></listPerson>"
                          "</front><body><stage type='entrance' who='#mob'/>"
                          "<stage type='exit' who='#mob'/><stage type='exit' who='#mob'/>"
                          "</body></text></TEI>"),
        "");
}

TEST(a_warning_names_the_performances_that_show_it)
{
    assert_string_equal(
        found_in("<move who='#ada' type='entrance' perf='#p1'/>\n" BEN_SPEAKS EXIT_ADA),
        "4 exit-while-off: Ada exits, but has not come on (in performance p2); "
        "add an entrance before this, or correct @who");
}

TEST(a_direction_must_agree_with_its_moves)
{
    assert_string_equal(
        found_in("<stage type='exit'>Exit.<move who='#ada' type='entrance'/></stage>"),
        "2 type-contradicts-move: this direction is an exit, but its <move> is an entrance; "
        "correct one of them, or write type=\"entrance exit\"");
    assert_string_equal(found_in(ENTER_ADA "<stage type='entrance' who='#ben'>Enter Ben."
                                           "<move who='#ada' type='exit' perf='#p1'/></stage>"),
                        "");
}

TEST(a_place_must_be_known_or_documented)
{
    assert_string_equal(
        found_in("<move who='#ada' type='entrance' where='USL #sofa http://example.org/pit'/>\n"
                 "<move who='#ada' where='#soffa'/>\n"
                 "<move who='#ada' where='orchard'/>"),
        "3 unknown-place: where=\"#soffa\" is neither a known code nor documented in the header; "
        "did you mean \"#sofa\"?\n"
        "4 unknown-place: where=\"orchard\" is neither a known code nor documented in the header; "
        "use an area such as UL, or declare a <place> in the header");
}

TEST(types_outside_the_suggested_ones_are_notes)
{
    assert_string_equal(
        found_in("<move who='#ada' type='enter'/>\n"
                 "<move who='#ada' type='onstage'/>\n"
                 "<move who='#ada' type='faint'/><tech type='light'/>"),
        "2 type-enter: type=\"enter\" is in TEI's examples, but not in its list for <move>; "
        "write \"entrance\"\n"
        "3 misspelt-type: type=\"onstage\" is not spelt as TEI spells it; write \"onStage\"\n"
        "4 unusual-type: type=\"faint\" is legal, but not one that TEI suggests for <move>; "
        "keep it, or use one of: entrance exit onStage");
}

TEST(a_performance_without_moves_is_noted)
{
    assert_string_equal(
        found_in_document(document_around("en", "<move who='#ada' type='entrance' perf='#p1'/>")),
        "1 unused-performance: no move uses the performance \"Tour\"; "
        "to record its blocking, give moves perf=\"#p2\"");
}

TEST(crossing_behind_the_stage_takes_time)
{
#define OUT_LEFT ENTER_ADA "<move who='#ada' type='exit' where='DL'/>\n"
#define BACK(where) "<move who='#ada' type='entrance' where='" where "'/>"
    assert_string_equal(found_in(OUT_LEFT BEN_SPEAKS BACK("R C")),
                        "5 other-wing: Ada leaves DL at line 3 and is straight back R; "
                        "check the sides, or allow time to go round");
    assert_string_equal(found_in(OUT_LEFT BEN_SPEAKS BEN_SPEAKS BACK("R")), "");
    assert_string_equal(found_in(OUT_LEFT BACK("UL R")), "");
}

TEST(flaws_of_the_file_are_findings)
{
    assert_non_null(strstr(found_in("<stage>caf\xe9</stage>"), " encoding: "));
    assert_string_equal(found_in_document("<!DOCTYPE TEI.2 SYSTEM 'absent.dtd'>\n"
                                          "<TEI.2><text><stage>&funder;</stage></text></TEI.2>"),
                        "2 unknown-entity: the entity &funder; is unknown, as no external DTD is "
                        "read; declare it in the file, or write the character itself");
}

TEST(hundreds_of_findings_fold_into_counts)
{
    const char *same = "";
    const char *different = "";

    for (int i = 0; i < 300; i++) {
        same = arena_printf(test_arena(), "%s<stage who='#adda'/>", same);
        different = arena_printf(test_arena(), "%s<stage who='#extra%d'/>", different, i);
    }
    assert_string_equal(found_in(same), "2 dangling-pointer: who=\"#adda\" points to nothing (and "
                                        "299 more like it); did you mean \"#ada\"?");

    struct findings findings = findings_of(book_of(different), (struct rule_switches){0});
    assert_int_equal(findings.totals[SEVERITY_ERROR], 300);
    assert_int_equal(findings.all.count, 2 + 40 + 1);
    assert_non_null(strstr(findings.all.items[42].message, "(and 259 more under this rule)"));
    findings_free(&findings);
}

TEST(a_finding_knows_its_column_beat_and_performance)
{
    const struct book *book =
        book_of(BEN_SPEAKS "<!--é--><move who='#ada' type='exit' perf='#p2'/>" BEN_SPEAKS);
    struct findings findings =
        findings_of(book, (struct rule_switches){.is_off[RULE_UNUSED_PERFORMANCE] = true});

    assert_int_equal(findings.all.count, 1);
    assert_int_equal(findings.all.items->column, 9);
    assert_int_equal(findings.all.items->beat, 1);
    assert_int_equal(findings.all.items->performance, 1);
    findings_free(&findings);
}

TEST(a_name_that_tei_lacks_gets_the_nearest)
{
    assert_string_equal(
        found_in("<Sp who='#ada'><p>Hm.</p></Sp>\n<stag/>\n<speech/>\n<chorus/><chorus/>"),
        "2 misspelt-element: TEI has no element <Sp>; did you mean <sp>?\n"
        "3 misspelt-element: TEI has no element <stag>; did you mean <stage>?\n"
        "4 misspelt-element: TEI has no element <speech>; did you mean <sp>?\n"
        "5 unknown-element: TEI has no element <chorus> (and 1 more like it); "
        "use one of TEI's, or give it a namespace of your own");
}

TEST(other_namespaces_and_p4_have_names_of_their_own)
{
    assert_string_equal(
        found_in(ADA_SPEAKS "<svg xmlns='urn:svg'><stag/></svg><x:Sp xmlns:x='urn:x'/>"), "");
    assert_string_equal(found_in_document("<TEI.2><div0><xref/><stage/><Stage/></div0></TEI.2>"),
                        "1 misspelt-element: TEI has no element <Stage>; did you mean <stage>?");
}

TEST(a_label_that_is_another_characters_name_is_a_slip_unless_it_is_a_habit)
{
    const char *slip = "<sp who='#ben'><speaker>ADA.</speaker><p>Hm.</p></sp>";

    assert_string_equal(found_in(slip),
                        "2 wrong-speaker: who=\"#ben\" is Benedict, but the <speaker> is Ada; "
                        "write who=\"#ada\", or correct the <speaker>");
    assert_string_equal(found_in(arena_printf(test_arena(), "%s%s%s", slip, slip, slip)), "");
    assert_string_equal(found_in("<sp who='#ben'><speaker>Friar</speaker><p>Hm.</p></sp>"), "");
}

TEST(no_remedy_makes_things_worse)
{
    assert_contains(found_in("<move who='#ada' type='offStage'/>"), "write \"exit\"");
    assert_string_equal(
        found_in(
            "<place xml:id='#piano' n='UL'/><move who='#ada' type='entrance' where='#piano'/>"),
        "2 malformed-id: the id \"#piano\" has a #, which belongs only in pointers; "
        "write \"piano\"");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN(a_dangling_pointer_gets_its_nearest_match),
        RUN(an_actor_may_point_to_no_performance),
        RUN(a_perf_anywhere_in_a_cast_list_is_checked_and_may_name_an_event),
        RUN(a_who_may_be_escaped_or_point_to_an_item),
        RUN(a_pointer_into_another_file_is_not_judged),
        RUN(a_pointer_to_the_wrong_kind_names_what_it_found),
        RUN(a_missing_hash_is_noted_in_p5_but_not_in_p4),
        RUN(a_set_piece_needs_its_hash_too),
        RUN(a_list_with_commas_is_one_mistake),
        RUN(an_id_is_an_xml_id_without_hash_or_space),
        RUN(two_set_pieces_cannot_share_a_name_but_two_towns_can),
        RUN(an_attribute_may_be_misspelt_or_misplaced),
        RUN(mixed_must_stand_alone),
        RUN(a_move_is_empty_has_one_type_and_moves_someone),
        RUN(a_repeated_id_points_back_to_the_first),
        RUN(someone_who_is_off_cannot_exit_or_cross),
        RUN(a_move_beside_an_entrance_may_stand_for_it),
        RUN(someone_who_is_on_cannot_enter),
        RUN(someone_sent_off_is_reported_at_their_first_speech_only),
        RUN(a_voice_within_and_parting_words_are_no_mistake),
        RUN(a_voice_within_is_known_by_its_words_too),
        RUN(a_speaker_may_begin_before_coming_on),
        RUN(the_parts_of_one_direction_are_one_event),
        RUN(what_plain_words_may_have_done_is_never_held_against_the_editor),
        RUN(a_change_of_scene_may_or_may_not_clear_the_stage),
        RUN(a_cut_a_written_guess_and_a_list_of_the_company_prove_nothing),
        RUN(a_crowd_may_leave_in_parts),
        RUN(a_warning_names_the_performances_that_show_it),
        RUN(a_direction_must_agree_with_its_moves),
        RUN(a_place_must_be_known_or_documented),
        RUN(types_outside_the_suggested_ones_are_notes),
        RUN(a_performance_without_moves_is_noted),
        RUN(crossing_behind_the_stage_takes_time),
        RUN(flaws_of_the_file_are_findings),
        RUN(hundreds_of_findings_fold_into_counts),
        RUN(a_finding_knows_its_column_beat_and_performance),
        RUN(a_name_that_tei_lacks_gets_the_nearest),
        RUN(other_namespaces_and_p4_have_names_of_their_own),
        RUN(a_label_that_is_another_characters_name_is_a_slip_unless_it_is_a_habit),
        RUN(no_remedy_makes_things_worse),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

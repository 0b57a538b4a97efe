/* What each edit writes. */
#include "drafts.h"

#include "play/word.h"

static const char *movements(const struct desk *desk, int performance)
{
    return movements_in(draft_book(desk->draft), performance);
}

static void add_performance(struct desk *desk, const char *label, int model)
{
    int added = NONE;

    draft_add_performance(desk->draft, label, model, &added, &desk->at, &desk->error);
    assert_string_equal(message_at(desk), "");
    assert_string_equal(play_performance_label(play_at(desk), added), label);
}

TEST(a_move_at_a_direction_goes_inside_it)
{
    struct desk *desk = desk_of("<stage>Thunder.</stage><stage/>");

    block(desk, "ada", MOVE_ENTRANCE, "ul");
    desk->at.beat++;
    block(desk, "ada", MOVE_ON_STAGE, "sofa");
    assert_string_equal(
        body_at(desk),
        "<stage>Thunder.<move who=\"#ada\" type=\"entrance\" where=\"UL\" perf=\"#p1\"/></stage>"
        "<stage><move who=\"#ada\" type=\"onStage\" where=\"#sofa\" perf=\"#p1\"/></stage>");
}

TEST(a_move_at_a_verse_line_gets_a_line_of_its_own_and_the_viewer_follows)
{
    static const char body[] = "<sp who='#ben'>\r\n\t<l>One,</l>\r\n\t<l>Two.</l>\r\n</sp>";
    struct desk *desk = desk_of(body);

    desk->at = moment_at_line(play_at(desk), 0, 1);
    block(desk, "ada", MOVE_ENTRANCE, "R");
    assert_contains(body_at(desk), "</l>\r\n\t<move who=\"#ada\" type=\"entrance\" where=\"R\" "
                                   "perf=\"#p1\"/>\r\n\t<l>Two.");
    assert_int_equal(desk->at.beat, 2);
    assert_int_equal(desk->at.offset, 0);

    unblock(desk, "ada");
    assert_string_equal(body_at(desk), body);
    assert_int_equal(desk->at.beat, 0);
    assert_int_equal(moment_line(play_at(desk), desk->at), 1);
    assert_false(draft_is_modified(desk->draft));
}

TEST(a_move_at_bare_words_follows_the_speaker)
{
    struct desk *desk = desk_of("<sp who='#ben'><speaker>Ben</speaker>Well.</sp>");

    block(desk, "ben", MOVE_ON_STAGE, "C");
    assert_contains(body_at(desk), "</speaker><move who=\"#ben\"");
}

TEST(markup_goes_only_where_tei_allows_a_direction)
{
    static const char *const cases[][2] = {
        {"<label>Air</label><l>La.</l>", "</tech><label>"},
        {"<list><label>1</label><item>Eggs</item></list>", "<item><tech"},
        {"<table><row><cell>Eggs</cell></row></table>", "<cell><tech"},
        {"<table><row><cell/><cell>Eggs</cell></row></table>", "</tech></cell><cell>Eggs"},
        {"<lg><head>Air</head><l>La.</l></lg>", "<head><tech"},
    };

    for (int i = 0; i < LENGTH(cases); i++) {
        struct desk *desk = desk_of(
            arena_printf(test_arena(), "<sp who='#ben'><quote>%s</quote></sp>", cases[i][0]));
        assert_true(draft_note(desk->draft, P1, "Slow", &desk->at, &desk->error));
        assert_contains(body_at(desk), cases[i][1]);
    }
}

TEST(a_dateline_takes_no_move)
{
    struct desk *desk =
        desk_of("<div><opener><dateline>May</dateline></opener><stage>Rain.</stage></div>");

    assert_false(try_block(desk, P1, "ada", MOVE_ENTRANCE, "L"));
    assert_contains(message_at(desk), "TEI allows no direction here");
}

TEST(blocking_again_changes_extends_or_follows)
{
    struct desk *desk = desk_of("<sp who='#ben'><p>Well.</p></sp>");

    block(desk, "ada", MOVE_ENTRANCE, "UR");
    block(desk, "ada", MOVE_ENTRANCE, "UL");
    assert_string_equal(movements(desk, P1), "ada enters UL; ben is on");
    block(desk, "ada", MOVE_ON_STAGE, "C");
    block(desk, "ada", MOVE_ON_STAGE, "DC");
    assert_string_equal(movements(desk, P1), "ada enters UL, crosses to DC; ben is on");
    block(desk, "ada", MOVE_EXIT, "L");
    block(desk, "ada", MOVE_EXIT, "R");
    assert_string_equal(movements(desk, P1),
                        "ada enters UL, crosses to DC; ada exits R; ben is on");
    assert_string_equal(movements(desk, P2), "ben is on");
}

TEST(a_cross_keeps_the_entrance_or_exit_that_the_script_gives)
{
    struct desk *desk = desk_of("<stage><move who='#ada' type='entrance' where='L'/></stage>"
                                "<stage type='exit' who='#ada'>Thunder.</stage>");

    block(desk, "ada", MOVE_ON_STAGE, "C");
    desk->at.beat++;
    block(desk, "ada", MOVE_ON_STAGE, "UC");
    block(desk, "ada", MOVE_ON_STAGE, "DR");
    assert_string_equal(movements(desk, P1),
                        "ada enters L, crosses to C; ada crosses to DR; ada exits");
    block(desk, "ada", MOVE_ON_STAGE, NULL);
    assert_string_equal(movements(desk, P1), "ada enters L, crosses to C; ada stays");
    assert_string_equal(movements(desk, AS_WRITTEN), "ada enters L; ada exits");
}

TEST(a_move_at_a_line_does_not_swallow_the_direction_before_it)
{
    struct desk *desk =
        desk_of("<sp who='#ben'><stage type='entrance' who='#ada'>Thunder.</stage><l>Oh.</l></sp>");

    desk->at.beat = 1;
    block(desk, "ada", MOVE_ON_STAGE, "C");
    assert_string_equal(movements(desk, P1), "ada enters; ada crosses to C; ben is on");
}

TEST(a_speaker_exits_after_their_words)
{
    struct desk *desk = desk_of("<sp who='#ada'><p>Go.</p></sp><sp who='#ben'><p>Gone.</p></sp>");

    block(desk, "ada", MOVE_EXIT, "R");
    block(desk, "ben", MOVE_EXIT, "R");
    block(desk, "ben", MOVE_EXIT, "L");
    assert_string_equal(movements(desk, P1), "ada is on; ben is on; ada exits R; ben exits L");
    assert_int_equal(desk->at.beat, play_at(desk)->beats.count - 1);
}

TEST(only_the_changed_attribute_of_a_move_is_rewritten)
{
    struct desk *desk = desk_of("<move perf = '#p1' xml:id='m' where='L'\n who='#ada' n='7'/>");

    block(desk, "ada", MOVE_ON_STAGE, "DR");
    assert_string_equal(body_at(desk),
                        "<move perf = '#p1' xml:id='m' where='DR'\n who='#ada' n='7'/>");
}

TEST(a_shared_move_stays_as_it_was_for_all_others)
{
    struct desk *desk =
        desk_of("<stage><move who='#ada #ben' type='entrance' where='L' perf='#p1 #p2'/></stage>");

    block(desk, "ada", MOVE_ENTRANCE, "R");
    assert_string_equal(movements(desk, P1), "ben enters L; ada enters R");
    assert_string_equal(movements(desk, P2), "ada enters L; ben enters L");
}

TEST(pointers_into_another_file_keep_their_address)
{
    struct desk *desk = desk_of(
        "<stage><move who='cast.xml#eve #ada cast.xml#gil' type='entrance' perf='#p1'/></stage>");

    block(desk, "eve", MOVE_ENTRANCE, "R");
    assert_string_equal(
        body_at(desk),
        "<stage><move who='#ada cast.xml#gil' type='entrance' perf='#p1'/>"
        "<move who=\"cast.xml#eve\" type=\"entrance\" where=\"R\" perf=\"#p1\"/></stage>");
}

TEST(a_move_before_a_shared_one_stays_where_it_is)
{
    struct desk *desk = desk_of("<stage><move xml:id='m' who='#ada' type='entrance' perf='#p1'/>"
                                "<move who='#ada #ben' type='exit' perf='#p1'/></stage>");

    block(desk, "ada", MOVE_EXIT, "R");
    assert_contains(body_at(desk), "<move xml:id='m' who='#ada' type='entrance' perf='#p1'/>");
    assert_string_equal(movements(desk, P1), "ada enters; ada exits R; ben exits");
}

TEST(words_inside_a_move_are_not_deleted_with_it)
{
    struct desk *desk = desk_of("<move who='#ada' where='L' perf='#p1'>slowly</move>");

    assert_false(draft_unblock(desk->draft, P1, play_find_character(play_at(desk), "ada"),
                               &desk->at, &desk->error));
    assert_contains(message_at(desk), "has content");
}

TEST(a_corrected_guess_is_the_users_own)
{
    struct desk *desk =
        desk_of("<move who='#ada' where='L' perf='#p1' resp='#exeunt' cert='low'/>");

    block(desk, "ada", MOVE_ON_STAGE, "R");
    assert_string_equal(body_at(desk), "<move who='#ada' where='R' perf='#p1'/>");
}

TEST(a_move_for_all_performances_is_cut_and_not_deleted)
{
    static const char body[] = "<move who='#ada #ben' type='entrance' where='L'/>";
    struct desk *desk = desk_of(body);

    unblock(desk, "ada");
    assert_string_equal(movements(desk, P1), "ben enters L; ada stays off");
    assert_string_equal(movements(desk, P2), "ada enters L; ben enters L");
    unblock(desk, "ada");
    assert_string_equal(body_at(desk), body);
}

TEST(one_can_be_sent_to_another)
{
    struct desk *desk = desk_of("<move who='#ada #ben' where='L'/><sp who='#ben'><p>Oh.</p></sp>");

    desk->at.beat = 1;
    block(desk, "ada", MOVE_ON_STAGE, "Benedict");
    assert_contains(body_at(desk), "toWhom=\"#ben\"");
}

TEST(what_cannot_be_done_is_refused_with_the_reason)
{
    struct desk *desk = desk_of("<stage>Thunder.</stage>");

    assert_false(try_block(desk, AS_WRITTEN, "ada", MOVE_ENTRANCE, "L"));
    assert_contains(message_at(desk), "choose a performance");
    assert_false(try_block(desk, P1, "ada", MOVE_ENTRANCE, "DX"));
    assert_string_equal(message_at(desk), "\"DX\" is no place; give an area such as UL or DC, or a "
                                          "character, or a set piece: sofa");
    assert_false(try_block(desk, P1, "ada", MOVE_EXIT, "L"));
    assert_contains(message_at(desk), "Ada is not on stage");
    assert_false(try_block(desk, P1, "ada", MOVE_ON_STAGE, "L"));
    assert_contains(message_at(desk), "use enter");
    assert_false(draft_is_modified(desk->draft));
}

TEST(entities_and_included_files_are_never_changed)
{
    write_file("part.xml", slice_of("<stage>Rain.</stage>"));
    struct desk *desk = desk_of_document(arena_printf(
        test_arena(), "<!DOCTYPE TEI [<!ENTITY storm '<stage>Thunder.</stage>'>]>%s",
        document_around("en", "&storm;<include xmlns='http://www.w3.org/2001/XInclude' "
                              "href='part.xml'/>")));

    assert_false(try_block(desk, P1, "ada", MOVE_ENTRANCE, "L"));
    assert_contains(message_at(desk), "from an entity");
    desk->at.beat++;
    assert_false(try_block(desk, P1, "ada", MOVE_ENTRANCE, "L"));
    assert_contains(message_at(desk), "from an included file");
}

TEST(nor_are_their_lines_within_a_speech)
{
    write_file("part.xml", slice_of("<l>Four.</l>"));
    struct desk *desk = desk_of_document(arena_printf(
        test_arena(), "<!DOCTYPE TEI [<!ENTITY refrain '<l>One,</l><l>Two.</l>'>]>%s",
        document_around(
            "en", "<sp who='#ben'><l>Nought,</l>&refrain;</sp><sp who='#ben'><l>Three,</l>"
                  "<include xmlns='http://www.w3.org/2001/XInclude' href='part.xml'/></sp>")));

    desk->at = moment_at_line(play_at(desk), 0, 2);
    assert_false(try_block(desk, P1, "ada", MOVE_ENTRANCE, "L"));
    assert_contains(message_at(desk), "from an entity");
    desk->at = moment_at_line(play_at(desk), 1, 1);
    assert_false(try_block(desk, P1, "ada", MOVE_ENTRANCE, "L"));
    assert_contains(message_at(desk), "from an included file");
}

TEST(a_new_id_is_one_that_the_file_does_not_have)
{
    struct desk *desk = desk_of("<stage xml:id='run'>Rain.</stage><!-- <TEI xml:id='run-2'/> -->");

    add_performance(desk, "Run", AS_WRITTEN);
    assert_string_equal(play_at(desk)->performances.items[2].id, "run-3");
}

TEST(a_performance_can_be_renamed)
{
    struct desk *desk = desk_of("<stage>Rain.</stage>");

    assert_true(draft_rename_performance(desk->draft, P1, "Monday", &desk->at, &desk->error));
    assert_true(draft_rename_performance(desk->draft, P1, "A & B", &desk->at, &desk->error));
    assert_contains(text_at(desk), "<performance xml:id='p1'><head>A &amp; B</head><p>Opening</p>");
    assert_false(draft_rename_performance(desk->draft, P1, "Tour", &desk->at, &desk->error));
}

TEST(renaming_loses_nothing_of_an_editors_heading)
{
    struct desk *desk = desk_of_document(
        "<TEI><text><front><performance><head xml:id='h'>Opening</head><p/></performance>"
        "<performance><head>Tour of <date when='1901'>1901</date></head><p/></performance></front>"
        "<body><sp><p>Oh.</p></sp></body></text></TEI>");

    assert_true(draft_rename_performance(desk->draft, P1, "Monday", &desk->at, &desk->error));
    assert_true(draft_rename_performance(desk->draft, P2, "Tuesday", &desk->at, &desk->error));
    assert_contains(text_at(desk), "<performance><head xml:id='h'>Monday</head><p/>");
    assert_contains(text_at(desk), "<head>Tuesday</head><head>Tour of <date when='1901'>");
    assert_string_equal(play_performance_label(play_at(desk), P2), "Tuesday");
}

TEST(a_set_piece_can_be_declared_and_gone_to)
{
    struct desk *desk = desk_of("<sp who='#ada'><p>Oh.</p></sp>");

    assert_false(draft_add_place(desk->draft, P1, "Sofa", "UR", &desk->at, &desk->error));
    assert_false(draft_add_place(desk->draft, P1, "urn", "DX", &desk->at, &desk->error));
    assert_true(draft_add_place(desk->draft, P1, "old urn", "ur", &desk->at, &desk->error));
    assert_contains(text_at(desk), "<place xml:id=\"old-urn\" n=\"UR\">"
                                   "<placeName>old urn</placeName></place></listPlace>");
    block(desk, "ada", MOVE_ON_STAGE, "old urn");
    assert_string_equal(movements(desk, P1), "ada is on at old urn");
}

TEST(a_note_is_escaped_and_can_be_deleted)
{
    struct desk *desk = desk_of("<sp who='#ben'><p>Well.</p></sp>");

    assert_true(draft_note(desk->draft, P1, "Slower <here> & \033low", &desk->at, &desk->error));
    assert_string_equal(body_at(desk), "<sp who='#ben'><tech type=\"block\" perf=\"#p1\">Slower "
                                       "&lt;here&gt; &amp;  low</tech><p>Well.</p></sp>");
    assert_false(draft_unnote(desk->draft, P2, &desk->at, &desk->error));
    assert_true(draft_unnote(desk->draft, P1, &desk->at, &desk->error));
    assert_false(draft_is_modified(desk->draft));
}

TEST(a_copy_starts_alike_and_then_goes_its_own_way)
{
    struct desk *desk = desk_of("<stage><move who='#ada' where='L' perf='#p1'/></stage>");

    add_performance(desk, "2nd <run>", P1);
    assert_contains(text_at(desk), "</performance><performance xml:id=\"perf-2nd-run\">"
                                   "<head>2nd &lt;run&gt;</head><p/></performance></front>");
    block(desk, "ada", MOVE_ON_STAGE, "R");
    assert_string_equal(movements(desk, P1), "ada is on at R");
    assert_string_equal(movements(desk, 2), "ada is on at L");
}

TEST(what_is_missing_is_declared_with_the_files_prefix_and_indentation)
{
    struct desk *desk = desk_of_document("<t:TEI xmlns:t='http://www.tei-c.org/ns/1.0'>\n"
                                         " <t:teiHeader>\n"
                                         "  <t:fileDesc/>\n"
                                         "  <t:revisionDesc/>\n"
                                         " </t:teiHeader>\n"
                                         " <t:text>\n"
                                         "  <t:body><t:sp><t:speaker>Zoë</t:speaker><t:p>Oh.</t:p>"
                                         "</t:sp></t:body>\n"
                                         " </t:text>\n"
                                         "</t:TEI>");

    add_performance(desk, "Run", AS_WRITTEN);
    block(desk, "Zoë", MOVE_ENTRANCE, "L");
    assert_string_equal(
        text_at(desk),
        "<t:TEI xmlns:t='http://www.tei-c.org/ns/1.0'>\n"
        " <t:teiHeader>\n"
        "  <t:fileDesc/>\n"
        "  <t:profileDesc>\n"
        "    <t:particDesc>\n"
        "      <t:listPerson>\n"
        "        <t:person xml:id=\"zoe\" role=\"speaker\">"
        "<t:persName>Zoë</t:persName></t:person>\n"
        "      </t:listPerson>\n"
        "    </t:particDesc>\n"
        "  </t:profileDesc>\n"
        "  <t:revisionDesc/>\n"
        " </t:teiHeader>\n"
        " <t:text>\n"
        "  <t:front>\n"
        "    <t:performance xml:id=\"run\">\n"
        "      <t:head>Run</t:head>\n"
        "      <t:p/>\n"
        "    </t:performance>\n"
        "  </t:front>\n"
        "  <t:body><t:sp><t:speaker>Zoë</t:speaker><t:move who=\"#zoe\" "
        "type=\"entrance\" where=\"L\" perf=\"#run\"/><t:p>Oh.</t:p></t:sp></t:body>\n"
        " </t:text>\n"
        "</t:TEI>");
}

TEST(p4_gets_plain_ids_and_pointers)
{
    struct desk *desk = desk_of_document(
        "<TEI.2><text><front><castList><castItem><role>Ada</role></castItem></castList>"
        "<performance><p>1901</p></performance></front><body><sp><p>Oh.</p></sp></body></text>"
        "</TEI.2>");

    block(desk, "Ada", MOVE_ENTRANCE, "L");
    assert_contains(text_at(desk), "<role id=\"ada\">");
    assert_contains(text_at(desk), "<performance id=\"perf-1\">");
    assert_contains(text_at(desk),
                    "<move who=\"ada\" type=\"entrance\" where=\"L\" perf=\"perf-1\"/>");
}

TEST(a_fragment_can_be_blocked)
{
    struct desk *desk = desk_of_document("<sp><speaker>Ada</speaker><p>Oh.</p></sp>");

    add_performance(desk, "Run", AS_WRITTEN);
    block(desk, "Ada", MOVE_ENTRANCE, "L");
    assert_string_equal(movements(desk, P1), "ada enters L");
}

TEST(undo_and_redo_return_to_the_moment_and_the_performance)
{
    struct desk *desk = desk_of("<stage>Rain.</stage><sp who='#ben'><p>Well.</p></sp>");
    int performance = P2;

    desk->at.beat = 1;
    block(desk, "ada", MOVE_ENTRANCE, "L");
    desk->at.beat = 0;
    assert_true(draft_undo(desk->draft, &performance, &desk->at, &desk->error));
    assert_false(draft_is_modified(desk->draft));
    assert_int_equal(performance, P1);
    assert_int_equal(desk->at.beat, 1);
    assert_false(draft_undo(desk->draft, &performance, &desk->at, &desk->error));
    assert_true(draft_redo(desk->draft, &performance, &desk->at, &desk->error));
    assert_int_equal(desk->at.beat, 2);
    assert_false(draft_redo(desk->draft, &performance, &desk->at, &desk->error));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN_AT_DESK(a_move_at_a_direction_goes_inside_it),
        RUN_AT_DESK(a_move_at_a_verse_line_gets_a_line_of_its_own_and_the_viewer_follows),
        RUN_AT_DESK(a_move_at_bare_words_follows_the_speaker),
        RUN_AT_DESK(markup_goes_only_where_tei_allows_a_direction),
        RUN_AT_DESK(a_dateline_takes_no_move),
        RUN_AT_DESK(blocking_again_changes_extends_or_follows),
        RUN_AT_DESK(a_cross_keeps_the_entrance_or_exit_that_the_script_gives),
        RUN_AT_DESK(a_move_at_a_line_does_not_swallow_the_direction_before_it),
        RUN_AT_DESK(a_speaker_exits_after_their_words),
        RUN_AT_DESK(only_the_changed_attribute_of_a_move_is_rewritten),
        RUN_AT_DESK(a_shared_move_stays_as_it_was_for_all_others),
        RUN_AT_DESK(pointers_into_another_file_keep_their_address),
        RUN_AT_DESK(a_move_before_a_shared_one_stays_where_it_is),
        RUN_AT_DESK(words_inside_a_move_are_not_deleted_with_it),
        RUN_AT_DESK(a_corrected_guess_is_the_users_own),
        RUN_AT_DESK(a_move_for_all_performances_is_cut_and_not_deleted),
        RUN_AT_DESK(one_can_be_sent_to_another),
        RUN_AT_DESK(what_cannot_be_done_is_refused_with_the_reason),
        RUN_AT_DESK(entities_and_included_files_are_never_changed),
        RUN_AT_DESK(nor_are_their_lines_within_a_speech),
        RUN_AT_DESK(a_new_id_is_one_that_the_file_does_not_have),
        RUN_AT_DESK(a_performance_can_be_renamed),
        RUN_AT_DESK(renaming_loses_nothing_of_an_editors_heading),
        RUN_AT_DESK(a_set_piece_can_be_declared_and_gone_to),
        RUN_AT_DESK(a_note_is_escaped_and_can_be_deleted),
        RUN_AT_DESK(a_copy_starts_alike_and_then_goes_its_own_way),
        RUN_AT_DESK(what_is_missing_is_declared_with_the_files_prefix_and_indentation),
        RUN_AT_DESK(p4_gets_plain_ids_and_pointers),
        RUN_AT_DESK(a_fragment_can_be_blocked),
        RUN_AT_DESK(undo_and_redo_return_to_the_moment_and_the_performance),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

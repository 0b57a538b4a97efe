/* From markup to the words and beats that a reader meets. */
#include "support.h"

/* The text of each beat, with '|' between. */
static const char *beats_of(const char *body)
{
    const struct play *play = book_of(body)->play;
    const char *all = "";

    for (int i = 0; i < play->beats.count; i++)
        all = arena_printf(test_arena(), "%s%s%s", all, i ? "|" : "", play->beats.items[i].text);
    return all;
}

static const char *spoken(const char *markup)
{
    return beats_of(arena_printf(test_arena(), "<sp who='#ada'><p>%s</p></sp>", markup));
}

static const char *markup_of(const struct play *play, struct span span)
{
    return arena_substring(test_arena(), play->sources.items[span.source].text + span.start,
                           span.end - span.start);
}

TEST(white_space_is_normalised_and_verse_keeps_its_lines)
{
    assert_string_equal(spoken("\r\n  No\tboat <hi>to</hi>night. \n"), "No boat tonight.");
    assert_string_equal(beats_of("<sp><lg><l>One,</l> <l>two.</l></lg></sp>"), "One,\ntwo.\n");
    assert_string_equal(beats_of("<sp><p>One.</p><p>Two.</p></sp>"), "One. Two.");
}

TEST(notes_running_heads_and_deletions_are_not_spoken)
{
    assert_string_equal(spoken("Stay <note>Cut in 1850.</note><fw>ACT I</fw>here."), "Stay here.");
    assert_string_equal(spoken("<subst><del>Go</del><add>Stay</add></subst>."), "Stay.");
    assert_string_equal(spoken("<ruby><rb>花</rb><rt>はな</rt></ruby>"), "花");
    assert_string_equal(spoken("See<figure><head>Plate 1</head></figure> there."), "See there.");
}

TEST(one_reading_of_a_choice_is_taken)
{
    assert_string_equal(spoken("<choice><sic>bote</sic><corr>boat</corr></choice>"), "boat");
    assert_string_equal(spoken("<app><rdg>anchor</rdg> <lem>sea</lem></app>"), "sea");
    assert_string_equal(spoken("<app><rdg>anchor</rdg><rdg>sea</rdg></app>"), "anchor");
}

TEST(a_gap_is_shown_and_a_space_divides)
{
    assert_string_equal(spoken("A <gap><desc>blot</desc></gap> boat"), "A […] boat");
    assert_string_equal(spoken("Mr.<space/>Vane"), "Mr. Vane");
}

TEST(a_word_goes_on_across_a_break)
{
    assert_string_equal(spoken("light-\n <lb break='no'/>\n house"), "lighthouse");
    assert_string_equal(spoken("light\u00AD\n <lb/>house"), "lighthouse");
    assert_string_equal(spoken("light<pb break='no'/><fw>12</fw> house"), "lighthouse");
    assert_string_equal(spoken("light<lb/>house"), "light house");
}

TEST(tokens_are_joined_as_they_were_printed)
{
    assert_string_equal(spoken("<w>Good</w>\n<c> </c>\n<w>night</w>\n<pc>.</pc>"), "Good night.");
    assert_string_equal(spoken("<w>Good</w><w>night</w> <pc>(</pc> <w>all</w> <pc>)</pc>"),
                        "Good night (all)");
    assert_string_equal(spoken("<w join='right'>'T</w> <w>is</w>"), "'Tis");
}

TEST(references_and_cdata_are_text)
{
    assert_string_equal(spoken("&amp;c. &#233;<![CDATA[<é>]]><!-- ö -->&lt;à"), "&c. é<é><à");
    assert_string_equal(spoken("Wait&mdash;&ccaron;"), "Wait—č");
}

TEST(what_only_looks_like_a_tag_does_not_disturb_the_text)
{
    assert_string_equal(spoken("<hi n='a>é'>ö</hi>ü>é<hi/>à"), "öü>éà");
    assert_string_equal(spoken("é<!-- <a> -->ö<hi/><?pi <a>?>ü<hi/>"), "éöü");
    assert_string_equal(spoken("<![CDATA[<a>é<b>]]>ö<hi/>"), "<a>é<b>ö");
}

TEST(a_control_character_is_replaced)
{
    assert_string_equal(spoken("a&#x9B;b&#x202E;c\x7F"), "a\uFFFDb\uFFFDc\uFFFD");
}

TEST(a_direction_cuts_a_speech)
{
    assert_string_equal(spoken("Go <stage>(pointing <stage>left</stage>)</stage> now."),
                        "Go|(pointing left)|now.");
    assert_string_equal(beats_of("<sp><speaker>Ada <stage>aside</stage></speaker><p>No.</p></sp>"),
                        "aside|No.");
}

TEST(speeches_in_groups_and_in_other_speeches_are_read_once)
{
    assert_string_equal(beats_of("<spGrp><sp><p>One.</p></sp><sp><p>Two.</p></sp></spGrp>"),
                        "One.|Two.");
    assert_string_equal(
        spoken("Hear: <floatingText><body><sp><p>Boo.</p></sp></body></floatingText> So."),
        "Hear:|Boo.|So.");
}

TEST(a_beat_knows_its_markup_and_its_line)
{
    const struct play *play =
        book_of_document(
            "<?xml version='1.0'?>\r<sp n='é>'><p>Go\r\n<stage\n>é</stage> on.</p></sp>")
            ->play;

    assert_string_equal(markup_of(play, play->beats.items[0].span), "<sp n='é>'><p>Go\r\n");
    assert_string_equal(markup_of(play, play->beats.items[1].span), "<stage\n>é</stage>");
    assert_string_equal(markup_of(play, play->beats.items[2].span), " on.</p></sp>");
    for (int i = 0; i < 3; i++)
        assert_int_equal(play->beats.items[i].span.line, 2 + i);
}

TEST(markup_from_an_entity_is_placed_at_its_reference)
{
    const struct play *play =
        book_of_document("<!DOCTYPE TEI [<!ENTITY x '<stage>Thunder.</stage>'>]>\r<TEI>&x;</TEI>")
            ->play;

    assert_string_equal(play->beats.items[0].text, "Thunder.");
    assert_string_equal(markup_of(play, play->beats.items[0].span), "&x;");
    assert_int_equal(play->beats.items[0].span.line, 2);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN(white_space_is_normalised_and_verse_keeps_its_lines),
        RUN(notes_running_heads_and_deletions_are_not_spoken),
        RUN(one_reading_of_a_choice_is_taken),
        RUN(a_gap_is_shown_and_a_space_divides),
        RUN(a_word_goes_on_across_a_break),
        RUN(tokens_are_joined_as_they_were_printed),
        RUN(references_and_cdata_are_text),
        RUN(what_only_looks_like_a_tag_does_not_disturb_the_text),
        RUN(a_control_character_is_replaced),
        RUN(a_direction_cuts_a_speech),
        RUN(speeches_in_groups_and_in_other_speeches_are_read_once),
        RUN(a_beat_knows_its_markup_and_its_line),
        RUN(markup_from_an_entity_is_placed_at_its_reference),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* The forms that TEI files come in, and the files that must be refused. */
#include "support.h"

#include <string.h>

#include "tei/tei.h"
#include "xml/encoding.h"
#include "xml/parse.h"

#define SP "<sp><speaker>Zoé</speaker><p>Oui.</p></sp>"

static const char *first_words(const char *document)
{
    return book_of_document(document)->play->beats.items[0].text;
}

static const char *refusal(const char *document)
{
    return refusal_of(document, strlen(document));
}

static const char *repeated(const char *format, int count)
{
    struct buffer all = {0};
    const char *mark = strchr(format, '%');

    for (int i = 0; i < count; i++) {
        buffer_add(&all, format, mark ? (size_t)(mark - format) : strlen(format));
        if (mark)
            buffer_printf(&all, "%d%s", i, mark + 1);
    }
    const char *text = arena_string(test_arena(), all.data);
    buffer_free(&all);
    return text;
}

TEST(any_prefix_or_none_will_do)
{
    assert_string_equal(first_words("<TEI><text>" SP "</text></TEI>"), "Oui.");
    assert_string_equal(first_words("<t:TEI xmlns:t='http://www.tei-c.org/ns/1.0'><t:sp><t:p>Oui."
                                    "</t:p></t:sp></t:TEI>"),
                        "Oui.");
    assert_string_equal(first_words("<tei:sp><tei:p>Oui.</tei:p></tei:sp>"), "Oui.");
}

static bool is_misdeclared(const char *prolog)
{
    const char *document = arena_printf(test_arena(), "%s<sp><p>Déjà.</p></sp>", prolog);

    return encoding_is_misdeclared(test_arena(), book_of_document(document)->play->sources.items);
}

TEST(utf8_under_another_name_is_misdeclared)
{
    assert_true(is_misdeclared("<?xml version='1.0' encoding='ISO-8859-1'?>"));
    assert_true(is_misdeclared("\n<?xml version='1.0' encoding = \"latin1\"?>"));
    assert_true(is_misdeclared("\xEF\xBB\xBF<?xml version='1.0' encoding='US-ASCII'?>"));
    assert_false(is_misdeclared("<?xml version='1.0' encoding='utf-8'?>"));
    assert_false(is_misdeclared("<?xml version='1.0' encoding=''?>"));
    assert_false(is_misdeclared("<?xml version='1.0'?>"));
    assert_false(is_misdeclared("<?xml-stylesheet href='encoding.css'?>"));
}

TEST(blank_lines_may_come_before_the_declaration)
{
    assert_string_equal(first_words(" \n<?xml version='1.0'?><TEI>" SP "</TEI>"), "Oui.");
}

TEST(a_fragment_may_have_several_top_level_elements)
{
    const struct book *book =
        book_of_document("<performance xml:id='p'><p>Matinee</p></performance>\n"
                         "<stage><move who='#z' type='enter' where='L' perf='#p'/></stage>");

    assert_string_equal(company_at_end(staging_of(book, "p")), "z:L");
}

TEST(tei_p4_needs_no_dtd)
{
    const struct play *play =
        book_of_document("<!DOCTYPE TEI.2 SYSTEM 'absent.dtd'><TEI.2><teiHeader>&publisher;"
                         "</teiHeader><text><front><castList><castItem><role id='c'>C&aelig;lia"
                         "</role></castItem></castList></front><body><div1><sp who='c'><p>"
                         "Wait&mdash;no.</p></sp></div1></body></text></TEI.2>")
            ->play;

    assert_string_equal(play->cast.items[play->speeches.items[0].who.items[0]].name, "Cælia");
    assert_string_equal(play->beats.items[0].text, "Wait—no.");
    assert_string_equal(play->flaws.items[0].detail, "publisher");
}

TEST(an_internal_entity_is_expanded)
{
    assert_string_equal(
        first_words("<!DOCTYPE TEI [<!ENTITY a 'Good &b;'><!ENTITY b 'dáy'>]><sp>é &a; à</sp>"),
        "é Good dáy à");
}

TEST(a_corpus_may_declare_people_for_its_plays)
{
    const struct play *play =
        book_of_document(
            "<teiCorpus><teiHeader><person xml:id='z'><persName>Zoé</persName></person></teiHeader>"
            "<TEI><sp who='#z'>Oui.</sp></TEI></teiCorpus>")
            ->play;

    assert_string_equal(play->cast.items[play->speeches.items[0].who.items[0]].name, "Zoé");
}

TEST(a_flaw_is_kept_and_the_play_opens)
{
    const struct play *play =
        book_of("<sp xml:id='s' who='#nobody'>One.</sp>\n<sp xml:id='s'>Two.</sp>")->play;

    assert_int_equal(play->flaws.count, 1);
    assert_int_equal(play->flaws.items[0].kind, FLAW_REPEATED_ID);
    assert_int_equal(play->flaws.items[0].span.line, 3);
    assert_int_equal(play->cast.items[play_find_character(play, "nobody")].origin,
                     CHARACTER_POINTER);
}

TEST(ill_formed_xml_is_refused_with_line_and_cause)
{
    assert_string_equal(refusal("<TEI>\n<sp><p>\nOpen.</sp></TEI>"),
                        "3: not well-formed XML: </sp> does not match <p> from line 2; "
                        "close that first");
    assert_contains(refusal("<TEI>\r<sp>\rCut off"), "3: not well-formed XML: <sp> from line 2");
    assert_contains(refusal("<sp>\nCut off"), "<sp> from line 1 is never closed");
    assert_contains(refusal("<stage>\n<move where='L'>\n</stage>"),
                    "<move> from line 2 is never closed; end its tag with \"/>\"");
    assert_contains(refusal("<sp>Oui.<lb>"), "end its tag with \"/>\"");
    assert_contains(refusal("<stage><move where='L' </stage>"), "a tag breaks off");
    assert_contains(refusal("<move who='#ada'where='L'/>"), "a space is missing");
    assert_contains(refusal("<sp>Oui.</sp></div>"), "</div> has no start tag");
    assert_contains(refusal("<sp>Ada & Ben</sp>"), "write &amp;");
    assert_contains(refusal("<sp>Lords, &c. enter</sp>"), "write &amp;");
    assert_contains(refusal("<sp>Oui.\f</sp>"), "control character");
    assert_contains(refusal("<sp who=“#ada”>Oui.</sp>"), "straight quotation marks");
    assert_contains(refusal("<sp>&nonesuch;</sp>"), "nonesuch");
    assert_contains(refusal("<TEI>" SP "</TEI>\n<TEI/>"), "2: not well-formed XML: more follows");
}

TEST(what_is_no_play_is_refused_by_name)
{
    assert_contains(refusal(" \n"), "1: the file is empty");
    assert_contains(refusal_of("PK\3\4\0\0", 6), "binary");
    assert_contains(refusal("ACT ONE"), "not XML");
    assert_contains(refusal("<!doctype html><html><body>A play"), "web page");
    assert_contains(refusal("<svg/>"), "starts with <svg>");
    assert_contains(refusal("<TEI><text><p>A letter.</p></text></TEI>"), "holds no play");
    assert_contains(refusal("<!DOCTYPE TEI [<!ENTITY act SYSTEM 'act.xml'>]><TEI>&act;</TEI>"),
                    "&act;, are never loaded");
}

TEST(nesting_has_a_limit)
{
    assert_contains(refusal(repeated("<div>", PARSE_NESTING_LIMIT + 1)), "nest deeper");
}

TEST(entities_have_a_limit)
{
    assert_contains(refusal("<!DOCTYPE TEI [<!ENTITY a '&b;'><!ENTITY b '&a;'>]><sp>&a;</sp>"),
                    "limit");
    assert_contains(
        refusal(arena_printf(test_arena(), "<!DOCTYPE TEI [<!ENTITY a '%s'>]><sp>%s</sp>",
                             repeated("word ", 2000), repeated("&a;", 1000))),
        "limit");
    assert_contains(
        refusal(arena_printf(test_arena(), "<!DOCTYPE TEI [<!ATTLIST sp n CDATA '%s'>]>%s",
                             repeated("word ", 2000), repeated("<sp/>", 1000))),
        "limit");
}

TEST(the_cast_has_a_limit)
{
    assert_contains(refusal(repeated("<sp><speaker>Role %</speaker></sp>", TEI_CAST_LIMIT + 1)),
                    "more characters than the limit");
    assert_contains(refusal(repeated("<role>Role %</role>", TEI_CAST_LIMIT + 1)),
                    "more characters than the limit");
    assert_contains(refusal(repeated("<sp who='#role%'/>", TEI_CAST_LIMIT + 1)),
                    "more characters than the limit");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN(any_prefix_or_none_will_do),
        RUN(utf8_under_another_name_is_misdeclared),
        RUN(blank_lines_may_come_before_the_declaration),
        RUN(a_fragment_may_have_several_top_level_elements),
        RUN(tei_p4_needs_no_dtd),
        RUN(an_internal_entity_is_expanded),
        RUN(a_corpus_may_declare_people_for_its_plays),
        RUN(a_flaw_is_kept_and_the_play_opens),
        RUN(ill_formed_xml_is_refused_with_line_and_cause),
        RUN(what_is_no_play_is_refused_by_name),
        RUN(nesting_has_a_limit),
        RUN(entities_have_a_limit),
        RUN(the_cast_has_a_limit),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

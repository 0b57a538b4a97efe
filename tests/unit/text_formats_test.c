/* The readers of scripts that are text, and what is refused by its first bytes. */
#include "manuscripts.h"

#include <string.h>

#include "import/formats.h"

#define BYTES(literal) ((struct slice){literal, sizeof(literal) - 1})

TEST(blank_lines_part_paragraphs_and_indents_are_counted)
{
    assert_string_equal(read_as("a.txt", "ADA.\tWell.\n  Very well.\n \n\t[_Exit._]\n"),
                        "ADA.\tWell. / >2 Very well.\n>8 [/Exit./]");
}

TEST(every_line_end_reads_alike)
{
    const char *const texts[] = {"a\nb\n\nc", "a\r\nb\r\n\r\nc", "a\rb\r\rc",
                                 "a\r\r\nb\r\r\n\r\r\nc"};

    for (int i = 0; i < LENGTH(texts); i++)
        assert_string_equal(read_as("a.txt", texts[i]), "a / b\nc");
}

TEST(unicode_is_known_with_or_without_its_mark)
{
    const struct slice texts[] = {BYTES("\xEF\xBB\xBFZo\xC3\xA9"), BYTES("\xFF\xFEZ\0o\0\xE9\0"),
                                  BYTES("\xFE\xFF\0Z\0o\0\xE9"), BYTES("Z\0o\0\xE9\0")};

    for (int i = 0; i < LENGTH(texts); i++) {
        assert_string_equal(read_bytes_as("a.txt", texts[i]), "Zoé");
        assert_null(last_manuscript()->guessed_encoding);
    }
}

TEST(a_code_page_is_guessed_and_the_guess_is_named)
{
    assert_string_equal(read_as("a.txt", "ZO\xC9: D\xE9j\xE0 l\x92\xE9t\xE9."), "ZOÉ: Déjà l’été.");
    assert_string_equal(last_manuscript()->guessed_encoding, "WINDOWS-1252");
    assert_string_equal(read_as("a.txt", "La fen\x90tre est ferm\x8E"
                                         "e, ma ch\x8Fre."),
                        "La fenêtre est fermée, ma chère.");
}

TEST(controls_and_soft_hyphens_are_dropped)
{
    assert_string_equal(read_as("a.txt", "to\xC2\xADmorrow\x1B[2J\xC2\xA0then"),
                        "tomorrow[2J then");
}

TEST(a_terminals_colour_codes_are_dropped)
{
    assert_string_equal(read_as("a.txt", "\x1B[1;32mADA\x1B[0m. Well."), "ADA. Well.");
}

TEST(japanese_in_seven_bits_is_decoded)
{
    assert_string_equal(read_as("a.txt", "\x1B$B2V;R\x1B(B"), "花子");
}

TEST(gutenbergs_header_and_licence_are_set_aside)
{
    assert_string_equal(read_as("a.txt",
                                "Title: The Lamp\n\nAuthor: A. Wick\n\n"
                                "*** START OF THE PROJECT GUTENBERG EBOOK LAMP ***\n\n"
                                "Produced by Someone\n\nADA. Well.\n\n"
                                "*** END OF THE PROJECT GUTENBERG EBOOK LAMP ***\n\nTerms."),
                        "ADA. Well.");
    assert_string_equal(last_manuscript()->title, "The Lamp");
    assert_string_equal(last_manuscript()->author, "A. Wick");
}

TEST(so_is_its_older_small_print)
{
    assert_string_equal(read_as("a.txt", "Terms.\n\n*END*THE SMALL PRINT! ETEXTS*\nVer.1*END*\n\n"
                                         "Project Gutenberg's Etext of The Lamp\n\nADA. Well."),
                        "ADA. Well.");
    assert_string_equal(last_manuscript()->title, "The Lamp");
}

TEST(a_speech_runs_on_over_more_and_continued)
{
    assert_string_equal(
        read_as("a.txt", "ADA\nI went\n(MORE)\n\n7\tCONTINUED: (2)\t7\n\nADA (CONT'D)\nhome.\n\n"
                         "(Rain.)\n\nADA (cont'd)\nWet."),
        "ADA / I went / home.\n(Rain.)\nADA / Wet.");
}

TEST(markdown_gives_headings_emphasis_and_tables)
{
    assert_string_equal(read_as("a.md", "--- \ntitle: \"The Lamp\" \n--- \n# Act One\n\n"
                                        "**Ada:** *softly* See [this](a/b).<!-- cut? -->\n\n"
                                        "| Ben | No. |\n|---|---|\n\nScene Two\n---\n> Rain."),
                        "h1:Act One\n*Ada:* /softly/ See this.\nr1c1:Ben\nr1c2:No.\n"
                        "h2:Scene Two\n>4 Rain.");
    assert_string_equal(last_manuscript()->title, "The Lamp");
}

TEST(fountain_declares_each_paragraph_whatever_the_file_is_called)
{
    assert_string_equal(read_as("a.txt", "Title: The Lamp\n\nINT. KITCHEN - DAWN #1#\n\n"
                                         "ADA (O.S.)\n(softly)\nWell.[[louder?]]/* cut */\n\n"
                                         "@McBen ^\n~La la.\n\n!THUNDER\nrolls."),
                        "heading:h4:INT. KITCHEN - DAWN\nspeaker:ADA (O.S.)\naside:(softly)\n"
                        "prose:Well.\nspeaker:McBen\nverse:La la.\ndirection:THUNDER / rolls.");
    assert_string_equal(last_manuscript()->format, "Fountain");
}

TEST(the_name_decides_between_fountain_and_markdown)
{
    const char text[] = "# Act One\n\nADA\nWell.\n\nBEN\nIll.";

    read_as("a.md", text);
    assert_string_equal(last_manuscript()->format, "Markdown");
    read_as("a.fountain", text);
    assert_string_equal(last_manuscript()->format, "Fountain");
}

TEST(ezdramas_marks_are_declarations)
{
    assert_string_equal(read_as("a.txt", "@title The Lamp\n^Persons\nAda\n#Act 1\n$A kitchen.\n"
                                         "@Ada:\nWell.\n%sits\n~One line,\nand another."),
                        "note:Persons\ncast:Ada\nheading:h1:Act 1\ndirection:A kitchen.\n"
                        "speaker:Ada:\nprose:Well.\naside:sits\nverse:One line, / and another.");
}

TEST(final_draft_gives_both_halves_of_a_dual_dialogue)
{
    assert_string_equal(
        read_as("a.xml", "<FinalDraft><Content><Paragraph Type='Action'><Text>Rain</Text>"
                         "<Text Style='Italic'> falls.</Text></Paragraph><Paragraph><DualDialogue>"
                         "<Paragraph Type='Character'><Text>ADA</Text></Paragraph>"
                         "<Paragraph Type='Dialogue'><Text>Yes.</Text></Paragraph>"
                         "<Paragraph Type='Character'><Text>BEN</Text></Paragraph>"
                         "<Paragraph Type='Dialogue'><Text>No.</Text></Paragraph>"
                         "</DualDialogue></Paragraph></Content></FinalDraft>"),
        "direction:Rain/ falls./\nspeaker:ADA\nprose:Yes.\nspeaker:BEN\nprose:No.");
}

TEST(bosaks_speakers_may_speak_together)
{
    assert_string_equal(
        read_as("a.xml", "<!DOCTYPE PLAY SYSTEM 'play.dtd'><PLAY><TITLE>The Lamp</TITLE><ACT>"
                         "<TITLE>ACT I</TITLE><SPEECH><SPEAKER>ADA</SPEAKER><SPEAKER>BEN</SPEAKER>"
                         "<LINE><STAGEDIR>Aside</STAGEDIR> One,</LINE><LINE>Two.</LINE></SPEECH>"
                         "</ACT></PLAY>"),
        "heading:h1:ACT I\nspeaker:ADA & BEN\naside:Aside\nverse:One, / Two.");
}

TEST(a_web_page_is_read_as_its_style_sheet_shows_it)
{
    assert_string_equal(
        read_as("a.txt",
                "<!DOCTYPE html><style>.who{font-variant:small-caps} p.sd{text-align:right}"
                ".cut{display:none}</style><script>x()</script><h2>Act I</h2>"
                "<p><span class=pagenum>[Pg 7]</span><span class=who>Ada.</span>\n Salt &amp;"
                "<br>pepper.<b class=cut>No.</b><p class=sd><i>Exit."),
        "h2:Act I\n[7]=Ada.= Salt & / pepper.\nright:/Exit./");
}

TEST(tei_and_xml_of_another_kind_are_left_to_the_loader)
{
    assert_false(format_is_script("a.txt", BYTES("<TEI><text/></TEI>")));
    assert_false(format_is_script("a.xml", BYTES("<?xml version='1.0'?><svg/>")));
    assert_true(format_is_script("a.xml", BYTES("ADA: Well.")));
}

TEST(what_cannot_be_read_is_named_with_a_way_out)
{
    const struct {
        struct slice bytes;
        const char *what;
        const char *way_out;
    } files[] = {
        {BYTES("{\\rtf1 ADA: Well.}"), "Rich Text", "save it as .docx"},
        {BYTES("\xD0\xCF\x11\xE0\0\0\0\0"), "old Word file", "save it as .docx"},
        {BYTES("\xD0\xCF\x11\xE0\0E\0n\0c\0r\0y\0p\0t\0e\0d\0P\0a\0c\0k\0a\0g\0e\0"), "encrypted",
         "without the password"},
        {BYTES("\x89PNG\r\n\x1A\n\0\0\0"), "picture", "tesseract"},
        {BYTES("\x1F\x8B\x08\0\0\0"), "archive", "unpack it"},
        {BYTES("\x7F\x01\x02\x03\x04\x05\x06\x07"), "binary file", "save the script as"},
        {ZIP("Index/Document.iwa", ""), "Pages", "Export To"},
        {ZIP("[Content_Types].xml", "", "xl/workbook.xml", ""), "not Word's", "into Word"},
        {ZIP("play.txt", "ADA: Well."), "archive", "unpack it"},
    };

    for (int i = 0; i < LENGTH(files); i++) {
        const char *refusal = read_bytes_as("play.docx", files[i].bytes);
        assert_contains(refusal, files[i].what);
        assert_contains(refusal, files[i].way_out);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN(blank_lines_part_paragraphs_and_indents_are_counted),
        RUN(every_line_end_reads_alike),
        RUN(unicode_is_known_with_or_without_its_mark),
        RUN(a_code_page_is_guessed_and_the_guess_is_named),
        RUN(controls_and_soft_hyphens_are_dropped),
        RUN(a_terminals_colour_codes_are_dropped),
        RUN(japanese_in_seven_bits_is_decoded),
        RUN(gutenbergs_header_and_licence_are_set_aside),
        RUN(so_is_its_older_small_print),
        RUN(a_speech_runs_on_over_more_and_continued),
        RUN(markdown_gives_headings_emphasis_and_tables),
        RUN(fountain_declares_each_paragraph_whatever_the_file_is_called),
        RUN(the_name_decides_between_fountain_and_markdown),
        RUN(ezdramas_marks_are_declarations),
        RUN(final_draft_gives_both_halves_of_a_dual_dialogue),
        RUN(bosaks_speakers_may_speak_together),
        RUN(a_web_page_is_read_as_its_style_sheet_shows_it),
        RUN(tei_and_xml_of_another_kind_are_left_to_the_loader),
        RUN(what_cannot_be_read_is_named_with_a_way_out),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

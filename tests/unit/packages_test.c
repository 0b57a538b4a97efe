/* The readers of Word, OpenDocument and EPUB, which are ZIP archives. */
#include "manuscripts.h"

#include <string.h>

#include "base/file.h"

/* Prefixes are left out throughout, as the readers go by local names. */
static const char *word_with(const char *body, const char *part, const char *content)
{
    const char *document = arena_printf(test_arena(), "<document><body>%s</body></document>", body);

    return read_bytes_as("a.zip", ZIP("word/document.xml", document, part, content));
}

static const char *word(const char *body)
{
    return word_with(body, NULL, NULL);
}

static const char *writer(const char *styles, const char *text, int pages)
{
    return read_bytes_as(
        "a.odt",
        ZIP("content.xml",
            arena_printf(
                test_arena(),
                "<c><automatic-styles>%s</automatic-styles><body><text>%s</text></body></c>",
                styles, text),
            "meta.xml",
            arena_printf(test_arena(), "<m><meta><document-statistic page-count='%d'/></meta></m>",
                         pages)));
}

TEST(words_direct_formatting_is_seen)
{
    assert_string_equal(
        word("<p><pPr><jc val='center'/></pPr><r><rPr><caps/></rPr><t>Ada</t></r></p>"
             "<p><pPr><ind left='2880' hanging='1440'/></pPr><r><t>BEN</t><tab/><t>Oh </t></r>"
             "<r><rPr><i/></rPr><t>(sits)</t><br/></r><r><rPr><i val='0'/></rPr><t>no.</t></r></p>"
             "<p><r><tab/><tab/><t>DORA</t></r></p>"),
        "centre:=Ada=\n>10 BEN\tOh /(sits)/ / >20 no.\n>10 DORA");
}

TEST(a_style_has_the_look_of_those_that_it_is_based_on)
{
    assert_string_equal(
        word_with("<p><pPr><pStyle val='b'/></pPr><r><t>Exit.</t></r></p>", "word/styles.xml",
                  "<styles><style styleId='a'><basedOn val='b'/><rPr><i/></rPr></style>"
                  "<style styleId='b'><basedOn val='a'/><pPr><ind left='720'/></pPr></style>"
                  "</styles>"),
        ">5 /Exit./");
}

TEST(tracked_changes_are_read_as_accepted)
{
    assert_string_equal(
        word("<p><pPr><rPr><del/></rPr></pPr><r><t>I </t></r>"
             "<del><r><delText>never </delText></r></del></p>"
             "<p><ins><r><t>always </t></r></ins><moveFrom><r><t>so </t></r>"
             "</moveFrom><r><t>knew.</t></r><r><rPr><vanish/></rPr><t>?</t></r></p>"),
        "I always knew.");
}

TEST(a_table_keeps_its_rows_and_cells)
{
    assert_string_equal(word("<tbl><tr><tc><p><r><t>ADA</t></r></p></tc><tc><p><r><t>Well.</t></r>"
                             "</p></tc></tr><tr><tc><p/></tc><tc><p><r><t>Rain.</t></r></p></tc>"
                             "</tr></tbl>"),
                        "r1c1:ADA\nr1c2:Well.\nr2c2:Rain.");
}

TEST(a_name_that_a_list_prints_is_typed)
{
    assert_string_equal(
        word_with("<p><pPr><numPr><numId val='1'/></numPr></pPr><r><t>Well.</t></r></p>",
                  "word/numbering.xml",
                  "<n><abstractNum abstractNumId='7'><lvl><lvlText val='ADA:'/></lvl></abstractNum>"
                  "<num numId='1'><abstractNumId val='7'/></num></n>"),
        "ADA:\tWell.");
}

TEST(footnotes_come_last_as_notes)
{
    assert_string_equal(word_with("<p><r><t>Well.</t></r></p>", "word/footnotes.xml",
                                  "<f><footnote><p><r><t>Or ill.</t></r></p></footnote></f>"),
                        "Well.\nnote:Or ill.");
}

static const char four_pages[] =
    "<p><pPr><sectPr><pgNumType fmt='lowerRoman'/></sectPr></pPr><r><t>Title</t></r></p>"
    "<p><r><lastRenderedPageBreak/><t>One</t></r></p>"
    "<p><r><lastRenderedPageBreak/><t>Two</t><br type='page'/></r></p>"
    "<p><r><lastRenderedPageBreak/><t>Three</t></r></p><sectPr><pgNumType start='1'/></sectPr>";

TEST(words_pages_are_numbered_as_it_printed_them)
{
    assert_string_equal(word_with(four_pages, "docProps/app.xml", "<P><Pages>4</Pages></P>"),
                        "Title\n[1]One\n[2]Two\n[3]Three");
}

TEST(pages_that_do_not_add_up_get_no_numbers)
{
    assert_string_equal(word_with(four_pages, "docProps/app.xml", "<P><Pages>6</Pages></P>"),
                        "Title\nOne\nTwo\nThree");
}

TEST(opendocument_has_spans_spaces_and_notes)
{
    assert_string_equal(
        writer("<style name='i'><text-properties font-style='italic'/></style>"
               "<style name='in'><paragraph-properties margin-left='2.54cm'/></style>",
               "<tracked-changes><p>Cut.</p></tracked-changes><h outline-level='2'>Act I</h>"
               "<p style-name='in'>ADA<s c='2'/><span style-name='i'>sits</span><note>"
               "<note-citation>1</note-citation><p>Why?</p></note></p>",
               1),
        "h2:Act I\n>10 ADA  /sits/\nnote:Why?");
}

TEST(opendocuments_pages_turn_where_it_says)
{
    assert_string_equal(
        writer("<style name='top'><paragraph-properties break-before='page'/></style>",
               "<p>One</p><p><soft-page-break/>Two</p><p style-name='top'>Three</p>", 3),
        "[1]One\n[2]Two\n[3]Three");
}

static const char container[] = "<c><rootfile full-path='book/list.opf'/></c>";

TEST(a_book_is_read_in_the_order_of_its_spine)
{
    assert_string_equal(
        read_bytes_as("a.epub",
                      ZIP("META-INF/container.xml", container, "book/list.opf",
                          "<package><metadata><title>The Lamp</title></metadata><manifest>"
                          "<item id='a' href='a%20b.html' media-type='application/xhtml+xml'/>"
                          "<item id='z' href='../z.html' media-type='application/xhtml+xml'/>"
                          "<item id='s' href='s.css' media-type='text/css'/></manifest>"
                          "<spine><itemref idref='z'/><itemref idref='a'/></spine></package>",
                          "book/a b.html", "<p class='sd'>Last.</p>", "z.html", "<p>First.</p>",
                          "book/s.css", ".sd { font-style: italic }")),
        "First.\n/Last./");
    assert_string_equal(last_manuscript()->title, "The Lamp");
}

TEST(what_is_locked_says_so)
{
    assert_contains(
        read_bytes_as("a.epub", ZIP("META-INF/container.xml", container, "META-INF/encryption.xml",
                                    "<e><d><CipherReference URI='a.html'/></d></e>")),
        "encrypted (DRM)");
    assert_contains(read_bytes_as("a.odt", ZIP("content.xml", "?", "META-INF/manifest.xml",
                                               "<m><entry><encryption-data/></entry></m>")),
                    "without the password");
}

TEST(a_damaged_file_says_where)
{
    struct slice bytes = ZIP("word/document.xml", "<document><body></document>");

    assert_contains(read_bytes_as("a.docx", bytes), "in word/document.xml, its XML is damaged");
    bytes.length /= 2;
    assert_contains(read_bytes_as("a.docx", bytes), "was cut short");
}

/* The size stands in the entry's own header, and again in the directory at the end. */
static struct slice with_stated_size(uint32_t size)
{
    enum { IN_HEADER = 22, IN_DIRECTORY = 24 };
    const struct slice whole =
        ZIP("word/document.xml", arena_printf(test_arena(), "<document>%5000s</document>", ""));
    char *bytes = arena_copy(test_arena(), whole.start, whole.length);
    size_t directory = whole.length - 4;

    while (memcmp(bytes + directory, "PK\1\2", 4) != 0)
        directory--;
    for (int i = 0; i < 4; i++)
        bytes[IN_HEADER + i] = bytes[directory + IN_DIRECTORY + i] = (char)(size >> 8 * i);
    return (struct slice){bytes, whole.length};
}

TEST(too_much_is_refused_before_it_is_unpacked)
{
    assert_contains(read_bytes_as("a.docx", with_stated_size((FILE_LIMIT_MIB << 20) + 1)),
                    "larger than the limit of 64 MiB");
}

TEST(counted_spaces_are_within_the_limit_too)
{
    struct buffer text = {0};

    buffer_add_string(&text, "<p>ADA");
    for (int spaces = 0; spaces <= FILE_LIMIT_MIB << 20; spaces += 200)
        buffer_add_string(&text, "<s c='200'/>");
    buffer_add_string(&text, "</p>");
    assert_contains(writer("", buffer_into_arena(&text, test_arena()), 1), "limit of 64 MiB");
}

TEST(no_more_is_unpacked_than_is_stated)
{
    assert_contains(read_bytes_as("a.docx", with_stated_size(100)), "does not unpack");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN(words_direct_formatting_is_seen),
        RUN(a_style_has_the_look_of_those_that_it_is_based_on),
        RUN(tracked_changes_are_read_as_accepted),
        RUN(a_table_keeps_its_rows_and_cells),
        RUN(a_name_that_a_list_prints_is_typed),
        RUN(footnotes_come_last_as_notes),
        RUN(words_pages_are_numbered_as_it_printed_them),
        RUN(pages_that_do_not_add_up_get_no_numbers),
        RUN(opendocument_has_spans_spaces_and_notes),
        RUN(opendocuments_pages_turn_where_it_says),
        RUN(a_book_is_read_in_the_order_of_its_spine),
        RUN(what_is_locked_says_so),
        RUN(a_damaged_file_says_where),
        RUN(too_much_is_refused_before_it_is_unpacked),
        RUN(counted_spaces_are_within_the_limit_too),
        RUN(no_more_is_unpacked_than_is_stated),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

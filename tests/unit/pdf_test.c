/* From what pdftohtml lists of a PDF's pages to paragraphs. */
#include "manuscripts.h"

#include <string.h>

#include "import/pdf.h"
#include "import/poppler.h"
#include "xml/foreign.h"

enum { COLUMN = POPPLER_INCH / 10, ROW = POPPLER_INCH / 6, MARGIN = 10, TOP = 8, FOOT = 62 };

static struct buffer listing;

static void new_page(void)
{
    buffer_printf(&listing, "%s<page width='%d' height='%d'>", listing.length ? "</page>" : "",
                  85 * COLUMN, 66 * ROW);
}

/* As a typewriter would, on a page of 85 columns and 66 rows. */
static void put(int row, int column, const char *text)
{
    buffer_printf(&listing, "<text top='%d' left='%d' width='%d' height='%d'>%s</text>", row * ROW,
                  column * COLUMN, text_width(text) * COLUMN, ROW, text);
}

static const char *read_with_words(const char *words)
{
    struct manuscript manuscript = {0};
    struct typist typist = {.manuscript = &manuscript};
    struct error error = {0};
    struct pages pages = {.arena = test_arena()};

    pages_assemble(
        &pages,
        foreign_parse(pages.arena, "a.pdf", slice_of_buffer(&listing), FOREIGN_HTML, &error),
        foreign_parse(pages.arena, "a.pdf", (struct slice){words, strlen(words)}, FOREIGN_HTML,
                      &error));
    const bool ok = pdf_read_pages(&typist, "a.pdf", &pages, &error);
    typist_finish(&typist, "a.pdf", &error);
    const char *result =
        ok ? transcript_of(&manuscript) : arena_string(test_arena(), buffer_string(&error.message));
    manuscript_free(&manuscript);
    error_free(&error);
    buffer_free(&listing);
    return result;
}

static const char *read_listing(void)
{
    return read_with_words("");
}

TEST(gaps_part_paragraphs_and_a_wide_space_is_a_tab)
{
    new_page();
    put(TOP + 1, MARGIN + 8, "and it has not stopped.");
    put(TOP, MARGIN + 8, "It rained on Sunday,");
    put(TOP, MARGIN, "ADA");
    put(TOP + 3, MARGIN, "She looks for the umbrella that she lent to Ben.");
    assert_string_equal(read_listing(),
                        "[1]ADA\tIt rained on Sunday, / >8 and it has not stopped.\n"
                        "She looks for the umbrella that she lent to Ben.");
}

TEST(a_long_name_is_followed_by_a_tab_like_the_others)
{
    const char *const names[] = {"ADA", "BEN", "BENEDICT"};

    new_page();
    for (int i = 0; i < LENGTH(names); i++) {
        put(TOP + i, MARGIN, names[i]);
        put(TOP + i, MARGIN + 9, "Good morning.");
    }
    assert_contains(read_listing(), "BENEDICT\tGood morning.");
}

TEST(running_heads_go_and_the_printed_numbers_stay)
{
    const char *const lines[] = {"It rained on Sunday, all day.", "It cleared on Monday at noon.",
                                 "It snowed on Tuesday evening."};

    for (int i = 0; i < LENGTH(lines); i++) {
        new_page();
        put(2, MARGIN, "The Lamp, draft 3");
        put(TOP, MARGIN, lines[i]);
        put(FOOT, 40, arena_printf(test_arena(), "- %d -", 34 + i));
    }
    assert_string_equal(read_listing(),
                        "[34]It rained on Sunday, all day.\n[35]It cleared on Monday at noon.\n"
                        "[36]It snowed on Tuesday evening.");
}

TEST(a_sentence_runs_on_over_the_turn_of_a_page)
{
    new_page();
    put(50, MARGIN, "It rained on Sunday, and");
    new_page();
    put(TOP, MARGIN, "Monday was no better at all.");
    assert_string_equal(read_listing(),
                        "[1]It rained on Sunday, and / [2]Monday was no better at all.");
}

TEST(a_broken_word_and_a_ligature_are_mended)
{
    new_page();
    put(TOP, MARGIN, "An umbrella? My ﬁne um-");
    put(TOP + 1, MARGIN, "brella is lost.");
    assert_string_equal(read_listing(), "[1]An umbrella? My fine umbrella / is lost.");
}

TEST(the_star_beside_a_revised_line_is_no_part_of_it)
{
    new_page();
    put(TOP, MARGIN, "It rained on Sunday, all day.");
    put(TOP, 78, "*");
    assert_string_equal(read_listing(), "[1]It rained on Sunday, all day.");
}

TEST(letters_from_another_font_go_where_they_stand)
{
    new_page();
    put(TOP, MARGIN, "Pawe  is late.");
    put(TOP, MARGIN + 4, "ł");
    put(TOP + 1, MARGIN, "He always is.");
    assert_string_equal(
        read_with_words("<page><word xMin='72' xMax='105' yMin='96' yMax='108'>Paweł</word>"
                        "<word xMin='112' xMax='126' yMin='96' yMax='108'>is</word>"
                        "<word xMin='133' xMax='168' yMin='96' yMax='108'>late.</word></page>"),
        "[1]Paweł is late. / He always is.");
}

TEST(two_columns_are_read_one_after_the_other)
{
    new_page();
    for (int i = 0; i < 25; i++) {
        put(TOP + i, MARGIN, "On the left it is raining.");
        put(TOP + i, 46, "On the right it is dry.");
    }
    const char *text = read_listing();
    assert_null(strstr(strstr(text, "On the right"), "On the left"));
}

TEST(pages_without_text_are_a_scan)
{
    new_page();
    new_page();
    put(FOOT, MARGIN, "Scanned");
    assert_contains(read_listing(), "this PDF is a scan");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN(gaps_part_paragraphs_and_a_wide_space_is_a_tab),
        RUN(a_long_name_is_followed_by_a_tab_like_the_others),
        RUN(running_heads_go_and_the_printed_numbers_stay),
        RUN(a_sentence_runs_on_over_the_turn_of_a_page),
        RUN(a_broken_word_and_a_ligature_are_mended),
        RUN(the_star_beside_a_revised_line_is_no_part_of_it),
        RUN(letters_from_another_font_go_where_they_stand),
        RUN(two_columns_are_read_one_after_the_other),
        RUN(pages_without_text_are_a_scan),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

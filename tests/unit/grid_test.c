/* Cells, line breaking, and stand-ins for what a terminal cannot show. */
#include "support.h"

#include "view/charset.h"
#include "view/sheet.h"

static struct grid grid;

static struct pane blank(int width, int height)
{
    grid_reset(&grid, width, height);
    return pane_of(&grid);
}

static const char *shown_in(struct charset charset)
{
    struct buffer text = {0};

    charset_apply(charset, &grid);
    charset_add_text(charset, &grid, &text);
    const char *result = arena_string(test_arena(), buffer_string(&text));
    buffer_free(&text);
    grid_free(&grid);
    return result;
}

static const char *shown(void)
{
    return shown_in((struct charset){0});
}

static const char *wrapped(const char *text, int width, int height)
{
    const struct pane pane = blank(width, height);
    struct sheet sheet = sheet_for(pane);

    sheet_add(&sheet, 0, text, PEN_PLAIN);
    sheet_draw(&sheet, pane, 0);
    return shown();
}

TEST(text_that_does_not_fit_ends_in_an_ellipsis)
{
    pane_text(blank(6, 1), 0, 0, "Rosencrantz", PEN_PLAIN);
    assert_string_equal(shown(), "Rosen…\n");
}

TEST(widths_are_columns_in_every_script)
{
    const struct pane pane = blank(12, 3);
    static const char *const names[] = {"太郎冠者", "Ἀντιγόνη", "Тре\u0301плевъ"};

    for (int y = 0; y < 3; y++)
        assert_int_equal(pane_text(pane, 0, y, names[y], PEN_PLAIN), 8);
    assert_string_equal(shown(), "太郎冠者\nἈντιγόνη\nТре\u0301плевъ\n");
}

TEST(a_wide_letter_is_never_cut_in_half)
{
    const struct pane pane = blank(6, 2);

    pane_text(pane, 0, 0, "太郎冠者", PEN_PLAIN);
    pane_text(pane, 0, 1, "太郎冠", PEN_PLAIN);
    pane_text(pane, 1, 1, "ab", PEN_PLAIN);
    assert_string_equal(shown(), "太郎…\n ab 冠\n");
}

TEST(nothing_is_drawn_outside_a_pane)
{
    pane_fill(pane_within(blank(4, 3), 2, -1, 9, 3), '#', PEN_PLAIN);
    assert_string_equal(shown(), "  ##\n  ##\n\n");
}

TEST(controls_become_a_sign)
{
    pane_text(blank(12, 1), 0, 0, "a\033[2Jb\xC2\x9B", PEN_PLAIN);
    assert_string_equal(shown(), "a\uFFFD[2Jb\uFFFD\n");
}

TEST(lines_break_between_words_and_cut_only_an_overlong_one)
{
    assert_string_equal(wrapped("to be, or unquestionably not", 9, 4),
                        "to be, or\nunquestio\nnably not\n\n");
}

TEST(japanese_breaks_anywhere_but_before_a_stop)
{
    assert_string_equal(wrapped("参ります。はい", 8, 2), "参りま\nす。はい\n");
}

TEST(ascii_drawing_keeps_the_letters_of_the_play)
{
    pane_text(blank(20, 1), 0, 0, "│●Маша → “é”", PEN_PLAIN);
    assert_string_equal(shown_in((struct charset){.ascii_drawing = true}), "|*Маша > \"é\"\n");
}

TEST(a_terminal_without_unicode_gets_latin_letters_in_the_same_columns)
{
    pane_text(blank(30, 1), 0, 0, "Маша Ἀντιγόνη Å 太|", PEN_PLAIN);
    assert_string_equal(shown_in((struct charset){true, true}), "Masa Antigone A ? |\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN(text_that_does_not_fit_ends_in_an_ellipsis),
        RUN(widths_are_columns_in_every_script),
        RUN(a_wide_letter_is_never_cut_in_half),
        RUN(nothing_is_drawn_outside_a_pane),
        RUN(controls_become_a_sign),
        RUN(lines_break_between_words_and_cut_only_an_overlong_one),
        RUN(japanese_breaks_anywhere_but_before_a_stop),
        RUN(ascii_drawing_keeps_the_letters_of_the_play),
        RUN(a_terminal_without_unicode_gets_latin_letters_in_the_same_columns),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

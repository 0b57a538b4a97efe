/* The lexicon format, and what is said of a faulty file. */
#include "shorthand.h"

#include <string.h>

#include "lexicon/lexicon.h"

static struct lexicon parsed(const char *text)
{
    struct lexicon lexicon = {0};
    struct error error = {0};

    lexicon_parse(test_arena(), &lexicon, "my.lexicon", text, strlen(text), &error);
    assert_string_equal(buffer_string(&error.message), "");
    return lexicon;
}

static const char *fault_of(const char *text)
{
    struct lexicon lexicon = {0};
    struct error error = {0};

    assert_false(lexicon_parse(test_arena(), &lexicon, "my.lexicon", text, strlen(text), &error));
    const char *fault = arena_printf(test_arena(), "%s: %s", error.place.data, error.message.data);
    error_free(&error);
    return fault;
}

TEST(a_line_gives_meanings_to_phrases)
{
    const struct lexicon lexicon = parsed("\uFEFF# Mine\r\nexeunt-lexicon: 1\r\n\r\nexit several: "
                                          "Poistuvat, Ovat  Poissa # both\r\n");

    assert_true(lexicon_phrase(&lexicon, "poistuvat") == (MEANS(EXIT) | MEANS(SEVERAL)));
    assert_true(lexicon_phrase(&lexicon, "ovat poissa") == (MEANS(EXIT) | MEANS(SEVERAL)));
    assert_true(lexicon_phrase(&lexicon, "both") == 0);
}

TEST(brackets_hold_choices_or_something_optional)
{
    const struct lexicon lexicon = parsed("exeunt-lexicon: 1\nexit: (slip|slink)(s) off");

    assert_true(lexicon_phrase(&lexicon, "slip off") == MEANS(EXIT));
    assert_true(lexicon_phrase(&lexicon, "slinks off") == MEANS(EXIT));
    assert_true(lexicon_phrase(&lexicon, "off") == 0);
}

TEST(a_star_stands_for_the_start_of_a_word)
{
    const struct lexicon lexicon = parsed("exeunt-lexicon: 1\nmanner: *ly");

    assert_true(lexicon_suffix(&lexicon, "softly") == MEANS(MANNER));
    assert_true(lexicon_suffix(&lexicon, "fly") == 0);
}

TEST(a_fault_is_given_with_file_line_and_cause)
{
    assert_contains(fault_of(""), "my.lexicon:1: this lexicon is empty");
    assert_contains(fault_of("exit: poistuu"), "my.lexicon:1: this is not a lexicon");
    assert_contains(fault_of("exeunt-lexicon: 2"),
                    "my.lexicon:1: this lexicon is of version \"2\"");
    assert_contains(fault_of("exeunt-lexicon: 1\n\nexti: a"),
                    "my.lexicon:3: \"exti\" is no meaning");
    assert_contains(fault_of("exeunt-lexicon: 1\nexit a"), "my.lexicon:2: expected a meaning");
    assert_contains(fault_of("exeunt-lexicon: 1\nexit: go(es"),
                    "my.lexicon:2: brackets do not pair up");
    assert_contains(fault_of("exeunt-lexicon: 1\nexit: go*"), "my.lexicon:2: a * can only start");
    assert_contains(fault_of("exeunt-lexicon: 1\nsides: left"), "write actor or audience");
    assert_contains(fault_of("exeunt-lexicon: 1\nspellings: y"), "old=new");
    assert_contains(fault_of("exeunt-lexicon: 1\nexit: g\xE5r"),
                    "my.lexicon:2: this line is not UTF-8");
}

TEST(choices_that_multiply_without_end_are_refused)
{
    const char *text = "exeunt-lexicon: 1\nexit: a";

    for (int i = 0; i < 40; i++)
        text = arena_printf(test_arena(), "%s(a|b)", text);
    assert_contains(fault_of(text), "my.lexicon:2: more phrases than the limit");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN(a_line_gives_meanings_to_phrases),
        RUN(brackets_hold_choices_or_something_optional),
        RUN(a_star_stands_for_the_start_of_a_word),
        RUN(a_fault_is_given_with_file_line_and_cause),
        RUN(choices_that_multiply_without_end_are_refused),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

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

    assert_true(vocabulary_suffix(&lexicon.parts[PART_DIRECTIONS], "softly") == MEANS(MANNER));
    assert_true(vocabulary_suffix(&lexicon.parts[PART_DIRECTIONS], "fly") == 0);
}

TEST(variants_make_one_word_of_its_old_spellings)
{
    const struct lexicon lexicon =
        parsed("exeunt-lexicon: 2\nvariants: gh=g, ae=aa\ngo: gaat heen");

    assert_true(lexicon_phrase(&lexicon, "ghaet heen") == MEANS(GO));
    assert_contains(fault_of("exeunt-lexicon: 2\ngo: gaat\nvariants: ae=aa"), "must stand above");
}

TEST(each_part_has_its_own_words)
{
    const struct lexicon lexicon =
        parsed("exeunt-lexicon: 2\ngo: mene\n[dialogue]\ndismissal: mene");

    assert_true(lexicon_phrase(&lexicon, "mene") == MEANS(GO));
    assert_true(vocabulary_phrase(&lexicon.parts[PART_DIALOGUE], "mene") == HINT(DISMISSAL));
    assert_contains(fault_of("exeunt-lexicon: 2\n[songs]"), "my.lexicon:2: [songs] is no part");
    assert_contains(fault_of("exeunt-lexicon: 2\n[dialogue]\nexit: a"), "in [dialogue]");
}

TEST(lines_may_end_with_a_carriage_return_alone)
{
    const struct lexicon lexicon = parsed("# Mine\rexeunt-lexicon: 1\rexit: poistuu\r");

    assert_true(lexicon_phrase(&lexicon, "poistuu") == MEANS(EXIT));
    assert_contains(fault_of("exeunt-lexicon: 1\r\r\nexti: a"), "my.lexicon:3:");
}

TEST(utf_16_loads_in_either_order_with_or_without_a_mark)
{
    static const uint16_t units[] = u"\uFEFFexeunt-lexicon: 1\r\nexit: lähtee\r\n";

    for (int form = 0; form < 4; form++) {
        struct lexicon lexicon = {0};
        struct error error = {0};
        char bytes[sizeof(units)];
        size_t length = 0;
        for (int i = form / 2; units[i]; i++) {
            bytes[length++] = (char)(units[i] >> (form % 2 ? 8 : 0));
            bytes[length++] = (char)(units[i] >> (form % 2 ? 0 : 8));
        }
        assert_true(lexicon_parse(test_arena(), &lexicon, "my.lexicon", bytes, length, &error));
        assert_true(lexicon_phrase(&lexicon, "lahtee") == MEANS(EXIT));
    }
}

TEST(a_fault_is_given_with_file_line_and_cause)
{
    assert_contains(fault_of(""), "my.lexicon:1: this lexicon is empty");
    assert_contains(fault_of("exit: poistuu"), "my.lexicon:1: this is not a lexicon");
    assert_contains(fault_of("exeunt-lexicon: 3"),
                    "my.lexicon:1: this lexicon is of version \"3\"");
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
        RUN(variants_make_one_word_of_its_old_spellings),
        RUN(each_part_has_its_own_words),
        RUN(lines_may_end_with_a_carriage_return_alone),
        RUN(utf_16_loads_in_either_order_with_or_without_a_mark),
        RUN(a_fault_is_given_with_file_line_and_cause),
        RUN(choices_that_multiply_without_end_are_refused),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

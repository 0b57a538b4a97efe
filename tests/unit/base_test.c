#include "support.h"

#include <string.h>

#include "base/file.h"
#include "base/map.h"
#include "base/text.h"

static const char *found_in(const char *text, const char *folded)
{
    struct slice match;

    return text_find(text, folded, &match)
               ? arena_substring(test_arena(), match.start, match.length)
               : "";
}

TEST(arrays_that_grow_side_by_side_keep_their_items)
{
    ARRAY(int) up = {0};
    ARRAY(int) down = {0};

    for (int i = 0; i < 10000; i++) {
        ARRAY_ADD(test_arena(), &up, i);
        ARRAY_ADD(test_arena(), &down, -i);
    }
    for (int i = 0; i < 10000; i++)
        assert_true(up.items[i] == i && down.items[i] == -i);
}

TEST(a_buffer_is_always_a_string)
{
    struct buffer buffer = {0};

    buffer_separate(&buffer, ", ");
    assert_string_equal(buffer_string(&buffer), "");
    buffer_add_char(&buffer, U'花');
    buffer_separate(&buffer, ", ");
    buffer_printf(&buffer, "%0500d", 7);
    assert_int_equal(strlen(buffer.data), 505);
    buffer_set_length(&buffer, 6);
    assert_string_equal(buffer.data, "花, 0");
    buffer_free(&buffer);
}

TEST(a_map_keeps_every_key_as_it_grows)
{
    struct map map = {0};

    assert_int_equal(map_get(&map, "role-1"), NONE);
    for (int i = 0; i < 1000; i++)
        *map_at(test_arena(), &map, arena_printf(test_arena(), "role-%d", i)) = i;
    for (int i = 0; i < 1000; i++)
        assert_int_equal(map_get(&map, arena_printf(test_arena(), "role-%d", i)), i);
    assert_int_equal(map_get(&map, "role-"), NONE);
    assert_int_equal(map_get_n(&map, "role-123", 7), 12);
}

TEST(characters_are_counted_by_their_first_bytes)
{
    const char *text = "Käthe зовёт 花子, and goes";

    assert_int_equal(text_count_chars(text, strlen(text)), 24);
    assert_int_equal(text_count_chars(text + strlen("Kä") - 1, strlen("the") + 1), 3);
}

TEST(widths_are_columns)
{
    assert_int_equal(text_width("Zoé"), 3);
    assert_int_equal(text_width("Zoe\u0301"), 3);
    assert_int_equal(text_width("花子"), 4);
    assert_int_equal(text_width("Чайка"), 5);
}

TEST(a_key_ignores_case_accents_and_punctuation)
{
    assert_string_equal(text_key(test_arena(), " [ZOÉ, the Maid.] "), "zoe the maid");
    assert_string_equal(text_key(test_arena(), "Straße"), "strasse");
    assert_string_equal(text_key(test_arena(), "Χορός"), text_key(test_arena(), "ΧΟΡΟΣ"));
    assert_string_not_equal(text_key(test_arena(), "が"), text_key(test_arena(), "か"));
}

TEST(a_match_is_given_in_the_letters_of_the_text)
{
    assert_string_equal(found_in("Déjà l’ÉTÉ.", "l'ete"), "l’ÉTÉ");
    assert_string_equal(found_in("ved DØREN", "doren"), "DØREN");
    assert_string_equal(found_in("ma sœur", "soeur"), "sœur");
    assert_string_equal(found_in("the tide\nturns", "tide turns"), "tide\nturns");
    assert_string_equal(found_in("the tide", "boat"), "");
}

TEST(capitals_are_lowered_but_not_in_numerals)
{
    assert_string_equal(text_uncapitalised(test_arena(), "KING OLAF IV"), "King Olaf IV");
    assert_string_equal(text_uncapitalised(test_arena(), "McBRIDE"), "McBRIDE");
}

TEST(a_word_of_a_list_is_matched_whole)
{
    assert_true(text_has_word("act scene", "Scene"));
    assert_true(text_has_word(" act  scene ", "act"));
    assert_false(text_has_word("act scene", "ac"));
    assert_false(text_has_word("act scene", "action"));
    assert_false(text_has_word("act scene", "act scene"));
    assert_false(text_has_word("act scene", ""));
    assert_false(text_has_word("act scene", NULL));
}

TEST(controls_and_stray_bytes_are_replaced)
{
    struct buffer safe = {0};

    text_add_safe(&safe, "a\033[2J\xC2\x9B\xFF\nb");
    assert_string_equal(safe.data, "a\uFFFD[2J\uFFFD\uFFFD\nb");
    buffer_free(&safe);
}

TEST(an_error_may_quote_the_one_that_it_replaces)
{
    struct error error = {0};

    error_set(&error, NULL, 0, "no room");
    error_set(&error, "two\nlines.xml", 3, "cannot save: %s", error.message.data);
    assert_string_equal(error.place.data, "two lines.xml:3");
    assert_string_equal(error.message.data, "cannot save: no room");
    error_free(&error);
}

TEST(a_path_comes_apart_at_its_last_slash)
{
    assert_string_equal(file_base_name("plays/a.xml"), "a.xml");
    assert_string_equal(file_directory(test_arena(), "plays/a.xml"), "plays");
    assert_string_equal(file_directory(test_arena(), "/a.xml"), "/");
    assert_string_equal(file_directory(test_arena(), "a.xml"), ".");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN(arrays_that_grow_side_by_side_keep_their_items),
        RUN(a_buffer_is_always_a_string),
        RUN(a_map_keeps_every_key_as_it_grows),
        RUN(characters_are_counted_by_their_first_bytes),
        RUN(widths_are_columns),
        RUN(a_key_ignores_case_accents_and_punctuation),
        RUN(a_match_is_given_in_the_letters_of_the_text),
        RUN(capitals_are_lowered_but_not_in_numerals),
        RUN(a_word_of_a_list_is_matched_whole),
        RUN(controls_and_stray_bytes_are_replaced),
        RUN(an_error_may_quote_the_one_that_it_replaces),
        RUN(a_path_comes_apart_at_its_last_slash),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

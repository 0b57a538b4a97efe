#include "support.h"

#include <string.h>

#include "play/area.h"

static const char *modern(const char *code)
{
    return area_code(area_parse(code, strlen(code), CODES_MODERN));
}

static const char *acting(const char *code)
{
    return area_code(area_parse(code, strlen(code), CODES_ACTING_EDITION));
}

TEST(an_area_has_many_spellings)
{
    assert_string_equal(modern("usl"), "UL");
    assert_string_equal(modern("D.S.R."), "DR");
    assert_string_equal(modern("CS"), "C");
    assert_string_equal(modern("LU"), "UL");
    assert_string_equal(modern("upLeft"), "UL");
    assert_string_equal(modern("down-right"), "DR");
    assert_string_equal(modern("up stage left centre"), "ULC");
    assert_string_equal(modern("下手"), "R");
    assert_string_equal(modern("côté cour"), "L");
    assert_string_equal(modern("O. P."), "R");
}

TEST(wing_entrances_count_from_the_front)
{
    assert_string_equal(acting("L. 1 E."), "DL");
    assert_string_equal(acting("L. 2 E."), "L");
    assert_string_equal(acting("R. 3 E."), "UR");
    assert_string_equal(acting("L. U. E."), "UL");
}

TEST(d_is_a_door_in_an_acting_edition_and_down_in_a_modern_script)
{
    assert_string_equal(acting("D. R."), "R");
    assert_string_equal(modern("D. R."), "DR");
    assert_string_equal(acting("C. D."), "UC");
    assert_string_equal(modern("R. D. F."), "UR");
}

TEST(a_word_is_not_a_code)
{
    assert_string_equal(modern("shelf"), "");
    assert_string_equal(modern("cur"), "");
    assert_string_equal(modern("LR"), "");
    assert_string_equal(modern("2"), "");
    assert_string_equal(modern(""), "");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN(an_area_has_many_spellings),
        RUN(wing_entrances_count_from_the_front),
        RUN(d_is_a_door_in_an_acting_edition_and_down_in_a_modern_script),
        RUN(a_word_is_not_a_code),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

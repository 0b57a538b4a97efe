/* A scene with more parts than inference attends to at once. */
#include "support.h"

enum { CALLERS = 600 };

/* The markup brings Ada on. She waits in silence, while each caller speaks once and may or may not
 * go. */
static const struct staging *levee(const char *after_each, const char *ending)
{
    struct buffer body = {0};

    buffer_add_string(&body, "<div type='scene'><move who='#ada' type='entrance'/>");
    for (int i = 0; i < CALLERS; i++)
        buffer_printf(&body, "<sp who='#caller%d'><p>A petition.</p></sp>%s", i, after_each);
    buffer_printf(&body, "%s</div>", ending);
    return staging_of(book_of(buffer_into_arena(&body, test_arena())), NULL);
}

TEST(someone_stays_on_however_many_others_come_and_go)
{
    assert_string_equal(
        company_at_end(levee("<stage>Exit.</stage>", "<sp who='#ada'><p>Is that all?</p></sp>")),
        "ada");
}

TEST(an_exit_of_all_takes_those_who_came_long_ago)
{
    assert_string_equal(company_at_end(levee("", "<stage>Exeunt omnes.</stage>"
                                                 "<stage>Enter Dora.</stage>"
                                                 "<sp who='#dora'><p>Too late.</p></sp>")),
                        "dora");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN(someone_stays_on_however_many_others_come_and_go),
        RUN(an_exit_of_all_takes_those_who_came_long_ago),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

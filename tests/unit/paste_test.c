/* Pasted text is text for a prompt, and otherwise nothing. */
#include "viewer.h"

#include "ui/actions.h"
#include "ui/paste.h"

static const char play[] = "<stage>Enter Ada.</stage><stage>Thunder.</stage>";

TEST(a_paste_joins_the_line_and_does_not_end_it)
{
    struct session *session = view_body(play);

    type("1:note ");
    session_paste(session, "Wait → go.\r\n\r\nThen\tquit.\r");
    assert_string_equal(session->view.typed.data, "note Wait → go. Then quit.");
    assert_false(session->view.is_modified);
}

TEST(a_paste_is_no_keys_and_no_answer)
{
    struct session *session = view_body(play);

    session_paste(session, "lq");
    assert_string_equal(current_text(), "Enter Ada.");
    assert_contains(message(), "Pasted text is ignored");
    type("1:note Slower.\nq");
    session_paste(session, "n");
    assert_contains(screen(), "Save the unsaved blocking?");
    assert_int_equal(session->request, REQUEST_NONE);
}

TEST(prose_that_comes_at_once_is_taken_for_a_paste)
{
    assert_true(paste_is_likely("quietly", false, actions));
    assert_true(paste_is_likely("Note: be quick", false, actions));
    assert_true(paste_is_likely("she is behind us", false, actions));
    assert_true(paste_is_likely("Она уходит", false, actions));
    assert_true(paste_is_likely("She waits.\rdone", true, actions));
}

TEST(held_keys_and_commands_typed_ahead_are_not)
{
    assert_false(paste_is_likely("llllllllllllllllllllhh", false, actions));
    assert_false(paste_is_likely("]]x2Gi", false, actions));
    assert_false(paste_is_likely("ll:block Ada enter UL\r:wq\r", false, actions));
    assert_false(paste_is_likely("Tuesday matinee\r", true, actions));
    assert_false(paste_is_likely("qy", false, actions));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN_VIEWER(a_paste_joins_the_line_and_does_not_end_it),
        RUN_VIEWER(a_paste_is_no_keys_and_no_answer),
        RUN_VIEWER(prose_that_comes_at_once_is_taken_for_a_paste),
        RUN_VIEWER(held_keys_and_commands_typed_ahead_are_not),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

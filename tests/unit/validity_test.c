/*
 * What is written stays valid TEI. With the arguments FOLDER PLAY..., each play is instead edited
 * at random and saved in the folder, under its number, for tests/validity.py to judge.
 */
#include "edits.h"

#include "base/text.h"

enum { EDITS = 40 };

static char **arguments;

static const char *id_of(const char *name)
{
    return text_id(test_arena(), name, "perf");
}

TEST(an_id_has_only_the_characters_that_validators_accept)
{
    assert_string_equal(id_of("１２月公演"), "perf-12月公演");
    assert_string_equal(id_of("1ª función"), "perf-1a-funcion");
    assert_string_equal(id_of("Criado 1º"), "criado-1o");
    assert_string_equal(id_of("𠮷田"), "u20bb7田");
    assert_string_equal(id_of("٣ ليال"), "perf-٣-ليال");
    assert_string_equal(id_of("Маша и 춘향"), "маша-и-춘향");
    assert_string_equal(id_of("?"), "perf");
}

static const char *with_performance(const char *front)
{
    struct desk *desk = desk_of_document(arena_printf(
        test_arena(), "<TEI><text><front>%s</front><body><stage/></body></text></TEI>", front));
    int added = NONE;

    assert_true(
        draft_add_performance(desk->draft, "A", AS_WRITTEN, &added, &desk->at, &desk->error));
    return text_at(desk);
}

TEST(a_performance_goes_before_what_closes_the_front_matter)
{
    assert_contains(with_performance("<div/><epigraph/>"), "</performance><epigraph/>");
    assert_contains(with_performance("<byline/><div/><pb/><salute/><trailer/>"),
                    "</performance><salute/>");
    assert_contains(with_performance("<docTitle/><byline/>"), "<byline/><performance");
}

TEST(a_performance_goes_in_the_back_when_the_front_is_included)
{
    write_file("front.xml", slice_of("<front><p>Preface</p></front>"));
    struct desk *desk = desk_of_document(
        "<TEI><text><xi:include href='front.xml'/><body><stage/></body></text></TEI>");
    int added = NONE;

    assert_true(
        draft_add_performance(desk->draft, "A", AS_WRITTEN, &added, &desk->at, &desk->error));
    assert_contains(text_at(desk), "</body><back><performance");
}

/* The body after a note at its first or last beat, or the refusal. */
static const char *with_note(const char *body, const char *where)
{
    struct desk *desk = desk_of(body);

    desk->at.beat = play_find_beat(play_at(desk), where);
    return draft_note(desk->draft, P1, "N", &desk->at, &desk->error) ? body_at(desk)
                                                                     : message_at(desk);
}

#define SPEECH "<sp who='#ada'><p>Well.</p></sp>"

TEST(a_note_waits_until_the_top_of_a_division_is_over)
{
    assert_contains(
        with_note("<div><docAuthor>Ida</docAuthor><head>One</head>" SPEECH "</div>", "start"),
        "</head><sp who='#ada'><tech");
    assert_contains(
        with_note("<div><opener><dateline>May</dateline></opener><stage/></div>", "start"),
        "</tech><stage/>");
    assert_contains(
        with_note("<sp who='#ada'><speaker>Ada <stage>low</stage></speaker><p>Well.</p></sp>",
                  "start"),
        "</speaker><tech");
}

TEST(nothing_goes_after_the_foot_of_a_division)
{
    assert_contains(
        with_note("<div>" SPEECH "<trailer>End</trailer><signed>Ida</signed></div>", "end"),
        "TEI allows no direction here");
}

TEST(a_note_does_not_follow_a_direction_that_is_out_of_place)
{
    assert_contains(with_note("<div><div>" SPEECH "</div><stage>Curtain.</stage></div>", "end"),
                    "</tech></div><stage>");
}

TEST(edit_each_play)
{
    for (int i = 1; arguments[i]; i++) {
        uint64_t seed = slice_digest(file_content(arguments[i]));
        struct desk *desk = desk_open(arguments[i]);
        const char *copy = arena_printf(test_arena(), "%s/%d.xml", arguments[0], i);

        for (int edit = 0; edit < EDITS; edit++)
            edit_at_random(desk, &seed);
        assert_true(draft_is_modified(desk->draft));
        write_file(copy, slice_of_buffer(&play_at(desk)->sources.items[0].bytes));
        desk_close(desk);
    }
}

int main(int argc, char **argv)
{
    const struct CMUnitTest editing[] = {RUN_AT_DESK(edit_each_play)};
    const struct CMUnitTest tests[] = {
        RUN(an_id_has_only_the_characters_that_validators_accept),
        RUN_AT_DESK(a_performance_goes_before_what_closes_the_front_matter),
        RUN_AT_DESK(a_performance_goes_in_the_back_when_the_front_is_included),
        RUN_AT_DESK(a_note_waits_until_the_top_of_a_division_is_over),
        RUN_AT_DESK(nothing_goes_after_the_foot_of_a_division),
        RUN_AT_DESK(a_note_does_not_follow_a_direction_that_is_out_of_place),
    };

    arguments = argv + 1;
    return argc > 1 ? cmocka_run_group_tests(editing, NULL, NULL)
                    : cmocka_run_group_tests(tests, NULL, NULL);
}

#include "support.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "base/text.h"
#include "staging/findings.h"
#include "staging/lessons.h"

#define TUTORIAL SOURCE_DIRECTORY "/data/tutorial.xml"

/* What a student would change in each exercise. */
static const struct solution {
    const char *scene;
    const char *changes[2][2];
} solutions[] = {
    {"#exercise-1", {{"<stage>Enter Ada.", "<stage type='entrance' who='#ada'>Enter Ada."}}},
    {"#exercise-2",
     {{"\"#ben\" type=\"entrance\" where=\"DR\"", "'#ben' type='entrance' where='DL'"}}},
    {"#exercise-3",
     {{"The chase.", "The chase.<move who='#ben' type='exit'/><move who='#cook' where='UL DC'/>"}}},
    {"#exercise-4", {{"#adda", "#ada"}, {"#soffa", "#sofa"}}},
    {"#exercise-5",
     {{"</listPlace>", "<place xml:id='piano' n='UR'/></listPlace>"},
      {"\"#ben\" type=\"entrance\" where=\"C\"", "'#ben' type='entrance' where='C #piano'"}}},
    {"#exercise-6",
     {{"<move where=\"UL\"/>", "<move where='UL' perf='#town'/><move where='DR' perf='#tour'/>"}}},
};

static const char *contents_of(const char *path)
{
    struct buffer bytes = {0};
    struct error error = {0};

    assert_true(file_read(path, &bytes, &error));
    const char *text = arena_string(test_arena(), buffer_string(&bytes));
    buffer_free(&bytes);
    return text;
}

static const char *solved(const char *text, const struct solution *solution)
{
    for (int i = 0; i < LENGTH(solution->changes) && solution->changes[i][0]; i++) {
        const char *old = solution->changes[i][0];
        const char *at = strstr(text, old);
        assert_non_null(at);
        text = arena_printf(test_arena(), "%.*s%s%s", (int)(at - text), text,
                            solution->changes[i][1], at + strlen(old));
    }
    return text;
}

/* "picture: hint", or "picture: reached", for the goal shown in a scene. */
static const char *verdict_in(const struct book *book, const char *scene)
{
    struct goals goals = goals_of(book);
    const struct goal *goal =
        goals_in_scene(&goals, book->play->beats.items[play_find_beat(book->play, scene)].scene);

    assert_non_null(goal);
    const char *verdict = arena_printf(test_arena(), "%s: %s", goal->picture,
                                       goal->is_reached ? "reached" : goal->hint);
    goals_free(&goals);
    return verdict;
}

static const char *verdict(const char *markup, const char *place)
{
    return verdict_in(book_of(arena_printf(
                          test_arena(), "%s<stage type='goal'><stage who='#ada' n='%s'/></stage>",
                          markup, place)),
                      "end");
}

#define ADA_AT(where) "<move who='#ada' type='entrance' where='" where "'/>"

TEST(a_hint_names_the_first_thing_that_is_wrong)
{
    assert_string_equal(verdict("", "L"), "Ada at L: the markup does not have Ada on stage");
    assert_string_equal(verdict(ADA_AT(""), "L"), "Ada at L: no @where says where Ada is");
    assert_string_equal(verdict(ADA_AT("C"), "L"), "Ada at L: Ada is at C, not L");
    assert_string_equal(verdict(ADA_AT("R"), "L"),
                        "Ada at L: Ada is at R, not L; sides are the actor's");
    assert_string_equal(verdict(ADA_AT("L") "<stage type='entrance' who='#ben'/>", "L"),
                        "Ada at L: the markup leaves Benedict on stage");
    assert_string_equal(verdict("<stage type='entrance' who='#adda'/>", "L"),
                        "Ada at L: #adda is not in the cast list");
    assert_string_equal(verdict(ADA_AT("stage-left"), "L"), "Ada at L: reached");
}

TEST(what_is_only_inferred_reaches_no_goal)
{
    assert_string_equal(verdict("<stage>Enter Ada, L.</stage><sp who='#ada'><p>Hm.</p></sp>", ""),
                        "Ada on stage: the markup does not have Ada on stage");
    assert_string_equal(verdict("<stage type='entrance' who='#ada'>Enter Ada, L.</stage>", "L"),
                        "Ada at L: no @where says where Ada is");
}

TEST(a_route_may_be_walked_in_one_move_or_several)
{
    assert_string_equal(verdict(ADA_AT("R UL DC"), "UL DC"), "Ada at DC by way of UL: reached");
    assert_string_equal(verdict(ADA_AT("UL") "<move who='#ada' where='DC'/>", "UL DC"),
                        "Ada at DC by way of UL: reached");
    assert_string_equal(verdict(ADA_AT("DC"), "UL DC"),
                        "Ada at DC by way of UL: Ada should arrive at DC by way of UL");
}

TEST(a_set_piece_is_in_its_area_but_the_area_is_not_the_set_piece)
{
    assert_string_equal(verdict(ADA_AT("#sofa"), "DL"), "Ada at DL: reached");
    assert_string_equal(verdict(ADA_AT("DL"), "#sofa"), "Ada at sofa: Ada is at DL, not sofa");
    assert_string_equal(verdict(ADA_AT("#well"), "#well"),
                        "Ada at well: the header has no <place> for #well");
}

TEST(a_goal_may_ask_for_a_performance_or_an_empty_stage)
{
    assert_string_equal(verdict_in(book_of("<move who='#ada' type='entrance' perf='#p2'/>"
                                           "<stage type='goal' corresp='#p1'/>"
                                           "<stage type='goal' corresp='#p2'/>"),
                                   "end"),
                        "an empty stage: in Tour, the markup leaves Ada on stage");
    assert_string_equal(verdict_in(book_of("<stage type='goal' corresp='#p9'/>"), "end"),
                        "an empty stage: there is no <performance> for #p9");
}

TEST(a_goal_moves_nobody)
{
    const struct book *book = book_of("<stage type='goal'><stage who='#ada' n='L'/></stage>");

    assert_string_equal(company_at_end(staging_of(book, NULL)), "");
}

TEST(each_exercise_starts_unsolved_and_its_solution_solves_it)
{
    const char *text = contents_of(TUTORIAL);

    for (int i = 0; i < LENGTH(solutions); i++) {
        assert_false(
            text_ends_with(verdict_in(book_of_document(text), solutions[i].scene), "reached"));
        text = solved(text, &solutions[i]);
        assert_true(
            text_ends_with(verdict_in(book_of_document(text), solutions[i].scene), "reached"));
    }

    const struct book *book = book_of_document(text);
    struct goals goals = goals_of(book);
    struct findings findings = findings_of(book, (struct rule_switches){0});
    assert_int_equal(goals.reached, goals.all.count);
    assert_int_equal(findings.all.count, 0);
    findings_free(&findings);
    goals_free(&goals);
}

TEST(every_paragraph_of_the_tutorial_fits_a_small_pane)
{
    const struct play *play = book_of_document(contents_of(TUTORIAL))->play;

    for (int i = 0; i < play->beats.count; i++)
        assert_true(text_width(play->beats.items[i].text) <= 150);
}

static void write_file(const char *path, const char *text)
{
    FILE *file = fopen(path, "w");

    assert_non_null(file);
    fputs(text, file);
    assert_int_equal(fclose(file), 0);
}

TEST(a_working_copy_is_made_once_and_keeps_the_students_work)
{
    struct arena *arena = test_arena();
    struct error error = {0};
    char home[] = "/tmp/exeunt-lessons-XXXXXX";

    assert_non_null(mkdtemp(home));
    setenv("XDG_DATA_HOME", home, 1);
    const char *original = arena_printf(arena, "%s/week.xml", home);
    write_file(original, "first");
    const char *copy = lessons_working_copy(arena, original, &error);
    assert_string_equal(copy, arena_printf(arena, "%s/exeunt/week-996f1d41.xml", home));
    assert_string_equal(contents_of(copy), "first");

    write_file(copy, "my work");
    assert_string_equal(lessons_working_copy(arena, original, &error), copy);
    assert_string_equal(lessons_working_copy(arena, copy, &error), copy);
    write_file(original, "second");
    const char *newer = lessons_working_copy(arena, original, &error);
    assert_string_equal(contents_of(newer), "second");
    assert_string_equal(contents_of(copy), "my work");

    setenv("XDG_DATA_HOME", original, 1);
    assert_null(lessons_working_copy(arena, original, &error));
    assert_non_null(strstr(buffer_string(&error.message), "cannot make your copy of the lessons"));
    error_free(&error);

    const char *const made[] = {copy, newer, original, file_directory(arena, copy), home};
    for (int i = 0; i < LENGTH(made); i++)
        assert_int_equal(remove(made[i]), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN(a_hint_names_the_first_thing_that_is_wrong),
        RUN(what_is_only_inferred_reaches_no_goal),
        RUN(a_route_may_be_walked_in_one_move_or_several),
        RUN(a_set_piece_is_in_its_area_but_the_area_is_not_the_set_piece),
        RUN(a_goal_may_ask_for_a_performance_or_an_empty_stage),
        RUN(a_goal_moves_nobody),
        RUN(each_exercise_starts_unsolved_and_its_solution_solves_it),
        RUN(every_paragraph_of_the_tutorial_fits_a_small_pane),
        RUN(a_working_copy_is_made_once_and_keeps_the_students_work),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

#include "support.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "base/text.h"
#include "check/findings.h"
#include "teaching/goals.h"
#include "teaching/working_copy.h"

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
     {{"</listPlace>",
       "<place xml:id='piano' n='UR'><placeName>piano</placeName></place></listPlace>"},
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

static const char *replaced(const char *text, const char *old, const char *new)
{
    const char *at = strstr(text, old);

    assert_non_null(at);
    return arena_printf(test_arena(), "%.*s%s%s", (int)(at - text), text, new, at + strlen(old));
}

static const char *solved(const char *text, const struct solution *solution)
{
    for (int i = 0; i < LENGTH(solution->changes) && solution->changes[i][0]; i++)
        text = replaced(text, solution->changes[i][0], solution->changes[i][1]);
    return text;
}

/* "picture: hint", or "picture: reached", for the goal shown in a scene. */
static const char *verdict_in(const struct book *book, const char *scene)
{
    struct goals goals = goals_of(book);
    const struct goal *goal =
        goals_in_scene(&goals, book->play->beats.items[play_find_beat(book->play, scene)].scene);

    assert_non_null(goal);
    const char *verdict =
        arena_printf(test_arena(), "%s: %s", goal->picture, goal->hint ? goal->hint : "reached");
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
                        "Ada at L, Benedict off: the markup leaves Benedict on stage");
    assert_string_equal(
        verdict("<stage type='entrance' who='#adda'/>", "L"),
        "Ada at L: on line 2, who=\"#adda\" points to nothing; did you mean \"#ada\"?");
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
    assert_string_equal(verdict(ADA_AT("L"), "#well"),
                        "Ada at well: the header has no <place> for #well");
    assert_string_equal(verdict("<place xml:id='well' n='XX'/>" ADA_AT("#well"), "#well"),
                        "Ada at well: the <place> for #well needs an area in @n, such as UL");
}

TEST(a_goal_may_ask_for_a_performance_or_an_empty_stage)
{
    assert_string_equal(verdict_in(book_of("<move who='#ada' type='entrance' perf='#p2'/>"
                                           "<stage type='goal' corresp='#p1'/>"
                                           "<stage type='goal' corresp='#p2'/>"),
                                   "end"),
                        "an empty stage in Tour: the markup leaves Ada on stage");
    assert_string_equal(verdict_in(book_of("<stage type='goal' corresp='#p9'/>"), "end"),
                        "an empty stage: there is no <performance> for #p9");
}

TEST(a_goal_in_its_own_words_does_not_give_its_places_away)
{
#define RIDDLE "<stage type='goal'>Ada by the fire.<stage who='#ada' n='UL DL'/></stage>"
    assert_string_equal(verdict_in(book_of(ADA_AT("C") RIDDLE), "end"),
                        "Ada by the fire: Ada is at C");
    assert_string_equal(verdict_in(book_of(ADA_AT("DL") RIDDLE), "end"),
                        "Ada by the fire: Ada should arrive by another way");
    assert_string_equal(verdict_in(book_of(ADA_AT("UL DL") RIDDLE), "end"),
                        "Ada by the fire: reached");
}

TEST(a_slip_counts_in_its_own_scene_even_if_an_earlier_one_has_it_too)
{
#define EXERCISE(n, who)                                                 \
    "<div type='scene' n='" n "'><stage type='entrance' who='" who "'/>" \
    "<stage type='goal'><stage who='#ada'/></stage></div>"
    const struct book *book =
        book_of(EXERCISE("1", "ada") EXERCISE("2", "#ada") EXERCISE("3", "ada"));

    assert_contains(verdict_in(book, "1"), "@who lacks the #");
    assert_string_equal(verdict_in(book, "2"), "Ada on stage: reached");
    assert_contains(verdict_in(book, "3"), "@who lacks the #");
}

TEST(a_choice_that_tei_allows_is_no_slip)
{
    assert_string_equal(verdict("<stage type='dumbshow'>" ADA_AT("L") "</stage>", "L"),
                        "Ada at L: reached");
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

/* The verdict on an exercise, by its number, when its solution is changed in one place. */
static const char *attempt(int number, const char *right, const char *written)
{
    const struct solution *solution = &solutions[number - 1];
    const char *text = replaced(solved(contents_of(TUTORIAL), solution), right, written);

    return verdict_in(book_of_document(text), solution->scene);
}

TEST(wrong_markup_solves_nothing_and_the_hint_names_the_slip)
{
    assert_contains(attempt(1, "'#ada'", "'ada'"), "lacks the #");
    assert_contains(attempt(1, "'#ada'", "'Ada'"), "did you mean \"#ada\"?");
    assert_contains(attempt(1, "'entrance'", "'entrence'"), "write \"entrance\"");
    assert_contains(attempt(2, "'entrance'", "'onStage'"), "Ben crosses, but has not come on");
    assert_contains(attempt(3, "where='UL", "type='onstage' where='UL"), "write \"onStage\"");
    assert_contains(attempt(3, "where='UL", "type='on stage' where='UL"), "as one word");
    assert_contains(attempt(3, "'UL DC'", "'UL, DC'"), "write \"UL DC\"");
    assert_contains(attempt(5, "xml:id='piano'", "id='piano'"), "write xml:id=\"piano\"");
    assert_contains(attempt(5, "'piano'", "'#piano'"), "a #, which belongs only in pointers");
    assert_contains(attempt(5, ">piano<", ">sofa<"), "Ben at piano: on line");
    assert_contains(attempt(5, ">piano<", ">sofa<"), "#piano and #sofa are both named \"sofa\"");
    assert_contains(attempt(6, "'#town'", "'Town'"), "did you mean \"#town\"?");
}

TEST(the_first_exercise_takes_a_move_as_well)
{
    assert_string_equal(attempt(1, "<stage type='entrance' who='#ada'>",
                                "<stage><move who='#ada' type='entrance'/>"),
                        "Ada on stage: reached");
}

TEST(a_goal_says_who_must_be_off_and_in_which_performance)
{
    assert_string_equal(attempt(3, "<move who='#ben' type='exit'/>", ""),
                        "Cook at DC by way of UL, Ben off: the markup leaves Ben on stage");
    assert_string_equal(attempt(6, "'DR'", "'C'"), "Cook at DR in Tour: Cook is at C, not DR");
}

TEST(every_lesson_of_the_tutorial_starts_on_an_empty_stage)
{
    const struct book *book = book_of_document(contents_of(TUTORIAL));

    for (int i = 0; i < book->play->scenes.count; i++)
        assert_string_equal(
            company_after(staging_of(book, NULL), book->play->scenes.items[i].first_beat), "");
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
    const char *copy = working_copy_of(arena, original, &error);
    assert_string_equal(copy, arena_printf(arena, "%s/exeunt/week-996f1d41.xml", home));
    assert_string_equal(contents_of(copy), "first");

    write_file(copy, "my work");
    assert_string_equal(working_copy_of(arena, original, &error), copy);
    assert_string_equal(working_copy_of(arena, copy, &error), copy);
    write_file(original, "second");
    const char *newer = working_copy_of(arena, original, &error);
    assert_string_equal(contents_of(newer), "second");
    assert_string_equal(contents_of(copy), "my work");

    setenv("XDG_DATA_HOME", original, 1);
    assert_null(working_copy_of(arena, original, &error));
    assert_non_null(strstr(buffer_string(&error.message), "cannot make your copy of the lessons"));
    error_free(&error);

    const char *const made[] = {copy, newer, original, file_directory(arena, copy), home};
    for (int i = 0; i < LENGTH(made); i++)
        assert_int_equal(remove(made[i]), 0);
}

TEST(a_hint_names_what_an_attempt_lacks)
{
    assert_contains(verdict("<Move who='#ada' type='entrance'/>", ""), "did you mean <move>?");
    assert_contains(verdict("<stage>Rain.</stage><mvoe who='#ada'/>", ""), "did you mean <move>?");
    assert_contains(verdict("<stage type='entrance'/>", ""), "line 2 needs a @who");
    assert_contains(verdict("<stage who='#ada'/>", ""), "line 2 lacks type=\"entrance\"");
    assert_contains(verdict(ADA_AT("L") "<stage type='entrance' who='#ben'/>"
                                        "<move who='#ben' type='offStage'/>",
                            "L"),
                    "write type=\"exit\", not \"offStage\"");
}

TEST(a_mistyped_tag_is_told_its_own_fault)
{
    static const char *const faults[][2] = {
        {"<stage @type='exit'/>", "without its @"},
        {"<stage type='exit', who='#ada'/>", "delete the \",\""},
        {"<stage type 'exit'/>", "no \"=\""},
        {"<stage who='#ada' who='#ben'/>", "twice"},
        {"<div><Stage></stage></div>", "capitals"},
    };

    for (int i = 0; i < LENGTH(faults); i++)
        assert_contains(refusal_of(faults[i][0], strlen(faults[i][0])), faults[i][1]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN(a_hint_names_the_first_thing_that_is_wrong),
        RUN(what_is_only_inferred_reaches_no_goal),
        RUN(a_route_may_be_walked_in_one_move_or_several),
        RUN(a_set_piece_is_in_its_area_but_the_area_is_not_the_set_piece),
        RUN(a_goal_may_ask_for_a_performance_or_an_empty_stage),
        RUN(a_goal_in_its_own_words_does_not_give_its_places_away),
        RUN(a_slip_counts_in_its_own_scene_even_if_an_earlier_one_has_it_too),
        RUN(a_choice_that_tei_allows_is_no_slip),
        RUN(a_goal_moves_nobody),
        RUN(each_exercise_starts_unsolved_and_its_solution_solves_it),
        RUN(wrong_markup_solves_nothing_and_the_hint_names_the_slip),
        RUN(the_first_exercise_takes_a_move_as_well),
        RUN(a_goal_says_who_must_be_off_and_in_which_performance),
        RUN(every_lesson_of_the_tutorial_starts_on_an_empty_stage),
        RUN(every_paragraph_of_the_tutorial_fits_a_small_pane),
        RUN(a_working_copy_is_made_once_and_keeps_the_students_work),
        RUN(a_hint_names_what_an_attempt_lacks),
        RUN(a_mistyped_tag_is_told_its_own_fault),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

#include "support.h"

#include <string.h>

#include "teaching/explanation.h"

/* A line for each entry of the last beat. */
static const char *entries_of(const struct staging *staging, bool is_flipped)
{
    struct explanation explanation =
        explanation_of(staging, staging->play->beats.count - 1, is_flipped);
    const char *lines = "";

    for (int i = 0; i < explanation.entries.count; i++)
        lines = arena_printf(test_arena(), "%s%s: %s\n", lines, explanation.entries.items[i].term,
                             explanation.entries.items[i].text);
    explanation_free(&explanation);
    return lines;
}

static const char *explained_in(const char *performance, bool is_flipped, const char *body)
{
    return entries_of(staging_of(book_of(body), performance), is_flipped);
}

static const char *explained_in_french(const char *body)
{
    return entries_of(staging_of(book_of_document(document_around("fr", body)), NULL), false);
}

static const char *explained(const char *body)
{
    return explained_in(NULL, false, body);
}

static const char *first_line(const char *lines)
{
    return arena_substring(test_arena(), lines, strcspn(lines, "\n"));
}

static const char *meaning_of_where(const char *where, bool is_flipped)
{
    const char *body =
        arena_printf(test_arena(), "<move who='#ada' type='entrance' where='%s'/>", where);

    return strstr(first_line(explained_in(NULL, is_flipped, body)), ": ") + 2;
}

TEST(a_move_is_explained_place_first)
{
    assert_string_equal(
        explained("<move cert='low' who='#ada #ben' type='entrance' where='L' facs='#f'/>"),
        "where=\"L\": stage left, the actor's left, on your right\n"
        "type=\"entrance\": comes on\n"
        "who=\"#ada #ben\": who moves: Ada and Benedict\n"
        "cert=\"low\": how sure the encoder is\n"
        "facs=\"#f\": exeunt does not read it here\n");
}

TEST(your_side_follows_the_view)
{
    assert_string_equal(meaning_of_where("L", true), "stage left, the actor's left, on your left");
    assert_string_equal(meaning_of_where("UR", false),
                        "up right, at the back, the actor's right, on your left");
    assert_string_equal(meaning_of_where("DC", true), "down centre, by the audience");
}

TEST(routes_and_named_places_are_spelt_out)
{
    assert_string_equal(meaning_of_where("UL C #sofa", false),
                        "a route: on at up left, then centre stage, then sofa");
    assert_string_equal(meaning_of_where("#sofa", false), "sofa, a <place> in the header, so DL");
    assert_string_equal(meaning_of_where("pit", false),
                        "pit, a name that the header does not explain");
    assert_string_equal(meaning_of_where("above", false), "above the stage");
}

TEST(what_a_move_inherits_is_said)
{
    assert_string_equal(explained("<stage type='entrance' who='#ada'>Enter.<move/></stage>"),
                        "<move> has no type: entrance, as in its <stage>\n"
                        "<move> has no who: Ada, as in its <stage>\n"
                        "type=\"entrance\": someone comes on\n"
                        "who=\"#ada\": who acts: Ada\n");
    assert_string_equal(explained("<sp who='#ada'><p>Come.</p><move toWhom='#ben'/></sp>"),
                        "toWhom=\"#ben\": whom to go to: Benedict\n"
                        "<move> has no type: onStage, by default\n"
                        "<move> has no who: Ada, who is speaking\n");
}

TEST(a_move_that_could_not_do_as_it_says_says_so)
{
    assert_string_equal(explained("<move who='#zed' type='exit'/>"),
                        "type=\"exit\": goes off; but was off\n"
                        "who=\"#zed\": who moves: Zed (not in the cast)\n");
}

TEST(only_the_chosen_performance_is_explained_in_full)
{
    assert_string_equal(explained_in("p2", false,
                                     "<stage type='business'>"
                                     "<move who='#ada' type='entrance' where='L' perf='#p1'/>"
                                     "<move who='#ada' type='entrance' where='C' perf='#p2'/>"
                                     "<move who='#ada' type='entrance' where='R'/></stage>"),
                        "where=\"C\": centre stage\n"
                        "perf=\"#p2\": only in Tour; it holds here\n"
                        "type=\"entrance\": comes on\n"
                        "who=\"#ada\": who moves: Ada\n"
                        "<move> for all: this performance has its own instead\n"
                        "type=\"business\": something is done on stage\n"
                        "perf=\"#p1\": only in Opening; ignored here\n");
}

TEST(each_suggested_type_of_direction_has_its_own_meaning)
{
    assert_string_equal(
        explained("<stage type='setting entrance exit business novelistic'/>"),
        "type=\"setting entrance exit business novelistic\": describes the scene; someone comes "
        "on; someone goes off; something is done on stage; tells a motive, as a novel would\n");
    assert_string_equal(
        explained("<stage type='mixed'><stage type='delivery modifier location fog'/></stage>"),
        "type=\"mixed\": several kinds in one direction\n"
        "type=\"delivery modifier location fog\": how, or to whom, a line is said; a detail about "
        "a character; where someone or something is; the file's own kind, not TEI's\n");
}

TEST(a_direction_says_whom_it_moved_and_that_place_is_on_the_page)
{
    assert_string_equal(
        explained("<stage type='entrance' who='#ada' toWhom='#ben' place='margin'/>"),
        "type=\"entrance\": someone comes on\n"
        "who=\"#ada\": who acts, so who is on: Ada\n"
        "toWhom=\"#ben\": toward whom: Benedict\n"
        "place=\"margin\": where it is on the page, not on the stage\n");
    assert_string_equal(explained("<sound>Rain.</sound>"), "<sound>: a sound effect, or music\n");
}

TEST(a_speech_that_brings_someone_on_offers_the_move)
{
    assert_string_equal(explained("<sp><speaker>Old Tom</speaker><p>Ho.</p></sp>"),
                        "assumed: whoever speaks is there: Old Tom is on\n"
                        "to encode it: <move who=\"#old-tom\" type=\"entrance\"/>\n"
                        "for that: Old Tom needs xml:id=\"old-tom\" in the cast list\n"
                        "<sp> has no who: Old Tom, going by the <speaker>\n");
}

TEST(a_move_read_from_words_quotes_them_and_offers_the_markup)
{
    assert_string_equal(explained("<stage type='entrance'>Thunder. Enter Ada and Dora, L.</stage>"),
                        "\"Enter Ada and Dora, L.\": read as: Ada and Dora; each enters L\n"
                        "to encode it: <move who=\"#ada #dora\" type=\"entrance\" where=\"L\"/>\n"
                        "type=\"entrance\": someone comes on\n");
    assert_contains(explained("<stage type='entrance' who='#ada'>Enter Ada, R.</stage>"),
                    "gives the place: Ada enters R\n");
}

TEST(sides_that_were_mirrored_are_said_to_be)
{
    assert_contains(explained_in_french("<stage>Ada entre par la gauche.</stage>"),
                    "Ada enters R\n"
                    "mirrored: the words are taken to mean the audience's left and right, "
                    "but L and R are the actor's; --sides changes this\n");
    assert_contains(
        explained_in_french("<stage type='entrance' who='#ada'>Ada entre par la gauche.</stage>"),
        "mirrored");
    assert_null(strstr(explained_in_french("<stage>Ada entre par le fond.</stage>"), "mirrored"));
    assert_null(strstr(explained("<stage>Enter Ada from the left.</stage>"), "mirrored"));
}

TEST(the_offered_move_stages_as_the_words_did)
{
    const char *words = "<stage>Enter Ada, L.; she crosses to C.</stage>";
    const struct staging *inferred = staging_of(book_of(words), NULL);
    struct explanation explanation = explanation_of(inferred, 0, false);
    const char *moves = "";

    for (int i = 0; i < explanation.entries.count; i++)
        if (explanation.entries.items[i].kind == ENTRY_SUGGESTION)
            moves = arena_printf(test_arena(), "%s%s", moves, explanation.entries.items[i].text);
    explanation_free(&explanation);
    assert_string_equal(company_at_end(inferred), "ada:C");
    assert_string_equal(company_at_end(staging_of(book_of(moves), NULL)), "ada:C");
}

TEST(a_goal_is_not_explained_as_if_it_moved_anyone)
{
    assert_string_equal(explained("<stage type='goal'><stage who='#ada' n='L'/></stage>"),
                        "type=\"goal\": exeunt's own type: the picture that an exercise asks for, "
                        "with @n for places\n");
}

TEST(a_change_of_scene_is_one_assumption_for_everyone)
{
    assert_string_equal(explained("<div type='scene'><stage type='entrance' who='#ada #ben'/></div>"
                                  "<div type='scene'><head>Later</head></div>"),
                        "assumed: a new scene clears the stage of Benedict and Ada\n"
                        "to encode it: <move who=\"#ben #ada\" type=\"exit\"/>\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN(a_move_is_explained_place_first),
        RUN(your_side_follows_the_view),
        RUN(routes_and_named_places_are_spelt_out),
        RUN(what_a_move_inherits_is_said),
        RUN(a_move_that_could_not_do_as_it_says_says_so),
        RUN(only_the_chosen_performance_is_explained_in_full),
        RUN(each_suggested_type_of_direction_has_its_own_meaning),
        RUN(a_direction_says_whom_it_moved_and_that_place_is_on_the_page),
        RUN(a_speech_that_brings_someone_on_offers_the_move),
        RUN(a_move_read_from_words_quotes_them_and_offers_the_markup),
        RUN(sides_that_were_mirrored_are_said_to_be),
        RUN(the_offered_move_stages_as_the_words_did),
        RUN(a_goal_is_not_explained_as_if_it_moved_anyone),
        RUN(a_change_of_scene_is_one_assumption_for_everyone),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

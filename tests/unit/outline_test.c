/* A play's title, scenes and performances. */
#include "support.h"

#define SP "<sp who='#ada'><p>Well.</p></sp>"
#define SCENE "<div type='scene'>" SP "</div>"

/* "1.1=Scene 1|1.2=The shore" */
static const char *scenes_in(const struct book *book)
{
    const char *all = "";

    for (int i = 0; i < book->play->scenes.count; i++) {
        const struct scene *scene = &book->play->scenes.items[i];
        all = arena_printf(test_arena(), "%s%s%s=%s", all, i ? "|" : "", scene->ref, scene->title);
    }
    return all;
}

static const char *scenes_of(const char *body)
{
    return scenes_in(book_of(body));
}

static const struct book *with_front(const char *front)
{
    return book_of_document(arena_printf(
        test_arena(),
        "<TEI><teiHeader><titleStmt><title>The Ferry: a digital edition</title></titleStmt>"
        "</teiHeader><text><front>%s</front><body>" SCENE "</body></text></TEI>",
        front));
}

TEST(scenes_are_the_innermost_divisions)
{
    assert_string_equal(scenes_of("<prologue>" SP "</prologue><div1><div2><head>Shore</head>" SP
                                  "</div2><div2><stage>Dumb show.</stage></div2></div1>"),
                        "prologue=Prologue|1.1=Shore|1.2=Scene 2");
}

TEST(a_play_without_divisions_is_one_scene)
{
    assert_string_equal(scenes_of(SP SP), "1=Case");
}

TEST(milestones_mark_acts_and_scenes)
{
    assert_string_equal(scenes_of("<milestone unit='act'/><milestone unit='scene'/>" SP
                                  "<milestone type='scene'/>" SP "<milestone unit='act'/>" SP),
                        "1.1=Scene 1|1.2=Scene 2|2=Act 2");
}

TEST(a_move_in_a_heading_makes_no_scene)
{
    assert_string_equal(
        scenes_of("<div><head>Contents<move who='#ada' type='exit'/></head></div>" SCENE),
        "1=Scene 1");
}

TEST(a_strophe_is_no_scene)
{
    assert_string_equal(scenes_of("<div type='edition'><div type='textpart' subtype='ode'>"
                                  "<div type='textpart' subtype='strophe'>" SP "</div>"
                                  "<div type='antistrophe'>" SP "</div></div></div>"),
                        "1=Ode 1");
}

TEST(a_reference_is_in_plain_numbers)
{
    assert_string_equal(scenes_of("<div n='IV.'>" SP "</div><div n='[7]'>" SP "</div><div>" SP
                                  "</div><div n='1 (recte 9)'>" SP "</div><div n='9a'>" SP
                                  "</div>"),
                        "4=Scene 4|7=Scene 7|8=Scene 8|9=Scene 9|9a=Scene 9a");
    assert_string_equal(scenes_of("<div n='2'>" SP "</div><div n='2'>" SP "</div>"),
                        "2=Scene 2|2-2=Scene 2");
}

TEST(a_lone_wrapper_adds_nothing_to_a_reference)
{
    assert_string_equal(
        scenes_in(book_of_document(
            "<TEI><text><group><text><body><div type='play'><div type='act'>" SCENE
            "</div></div></body></text><text><body><div n='2'><div type='act'>" SCENE
            "</div></div></body></text></group></text></TEI>")),
        "1.1.1=Scene 1|2.1.1=Scene 1");
}

TEST(an_act_inside_an_act_comes_after_it)
{
    assert_string_equal(scenes_of("<div type='act'>" SCENE "<div type='act'>" SCENE "</div></div>"),
                        "1.1=Scene 1|2.1=Scene 1");
}

TEST(a_cast_list_is_no_scene)
{
    assert_string_equal(scenes_of("<div type='act' n='cast'><castList><castItem>Ada</castItem>"
                                  "</castList><stage>A harbour.</stage></div>" SCENE),
                        "1=Scene 1");
}

TEST(a_play_with_a_cast_list_needs_no_speech)
{
    assert_string_equal(
        scenes_in(book_of_document(
            "<TEI><text><front><castList><castItem>Ada</castItem></castList></front>"
            "<body><stage>Enter Ada.</stage></body></text></TEI>")),
        "1=case.xml");
}

TEST(what_a_preface_quotes_is_not_performed)
{
    assert_string_equal(scenes_in(with_front("<div><quote>" SP "</quote></div>")), "1=Scene 1");
    assert_string_equal(scenes_in(with_front("<div type='prologue'>" SP "</div>")),
                        "prologue=Prologue|1=Scene 1");
}

TEST(a_heading_loses_its_loose_ends_and_the_title_above_it)
{
    assert_string_equal(scenes_of("<div><head>CASE.</head><head>Act I.—</head>" SP "</div>"),
                        "1=Act I.");
}

TEST(a_heading_in_the_first_scene_alone_belongs_to_the_act)
{
    const struct book *book =
        book_of("<div><div type='scene'><head>Day One</head>" SP "</div>" SCENE SCENE "</div>");

    assert_string_equal(scenes_in(book), "1.1=Scene 1|1.2=Scene 2|1.3=Scene 3");
    assert_string_equal(book->play->scenes.items[2].act_title, "Day One");
}

TEST(a_beat_is_found_by_scene_act_or_id)
{
    const struct play *play = book_of("<div>" SCENE SCENE "</div><div><div>" SP
                                      "<stage xml:id='bell'/>" SP "</div></div>")
                                  ->play;

    assert_int_equal(play_find_beat(play, "1.2"), 1);
    assert_int_equal(play_find_beat(play, "2"), 2);
    assert_int_equal(play_find_beat(play, "#bell"), 3);
    assert_int_equal(play_find_beat(play, "end"), 4);
    assert_int_equal(play_find_beat(play, "3.1"), NONE);
}

TEST(the_title_does_not_name_the_medium)
{
    assert_string_equal(with_front("")->play->title, "The Ferry");
}

TEST(the_main_title_and_the_name_of_the_author_are_taken)
{
    const struct play *play =
        book_of_document("<TEI><teiHeader><titleStmt><title type='sub'>A Farce</title><title "
                         "type='main'>Fog</title>"
                         "<author><persName><forename>Ida</forename><surname>Orr</surname></"
                         "persName><idno>7</idno>"
                         "</author></titleStmt></teiHeader>" SP "</TEI>")
            ->play;

    assert_string_equal(play->title, "Fog");
    assert_string_equal(play->author, "Ida Orr");
}

TEST(a_performance_is_labelled_by_its_heading_or_its_first_words)
{
    const struct play *play =
        with_front("<performance xml:id='a'><head>Tour</head><p><date when='1901'/>"
                   "<placeName>Leith</placeName></p></performance>"
                   "<performance><head>THE FERRY.</head><p>First played at Hull</p></performance>")
            ->play;
    const struct performance *performances = play->performances.items;

    assert_string_equal(performances[0].label, "Tour");
    assert_string_equal(performances[0].date, "1901");
    assert_string_equal(performances[0].venue, "Leith");
    assert_string_equal(performances[1].label, "First played at Hull");
    assert_int_equal(play_find_performance(play, "perf-2"), 1);
    assert_int_equal(play_find_performance(play, "tour"), 0);
}

TEST(an_actor_belongs_to_the_performance_that_it_points_to)
{
    const struct play *play =
        with_front("<performance xml:id='a'/><performance xml:id='b'/><castList><castItem>"
                   "<role>Ada</role><actor perf='#a'>Miss Vane.</actor>"
                   "<actor perf='#b #c'>Mrs. Orr,</actor></castItem></castList>")
            ->play;

    assert_int_equal(play->performances.items[1].cast.count, 1);
    assert_string_equal(play->performances.items[0].cast.items[0].actor, "Miss Vane");
    assert_string_equal(play->performances.items[1].cast.items[0].actor, "Mrs. Orr");
    assert_int_equal(play->flaws.count, 1);
    assert_string_equal(play->flaws.items[0].detail, "#c");
}

TEST(other_actors_belong_to_the_only_production)
{
    const struct play *play =
        with_front("<performance><p>At Hull</p></performance><performance><head>Rehearsal</head>"
                   "</performance><castList><castItem><role>Ada</role><actor>Miss Vane</actor>"
                   "</castItem></castList>")
            ->play;

    assert_int_equal(play->performances.items[0].cast.count, 1);
    assert_int_equal(play->performances.items[1].cast.count, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN(scenes_are_the_innermost_divisions),
        RUN(a_play_without_divisions_is_one_scene),
        RUN(milestones_mark_acts_and_scenes),
        RUN(a_move_in_a_heading_makes_no_scene),
        RUN(a_strophe_is_no_scene),
        RUN(a_reference_is_in_plain_numbers),
        RUN(a_lone_wrapper_adds_nothing_to_a_reference),
        RUN(an_act_inside_an_act_comes_after_it),
        RUN(a_cast_list_is_no_scene),
        RUN(a_play_with_a_cast_list_needs_no_speech),
        RUN(what_a_preface_quotes_is_not_performed),
        RUN(a_heading_loses_its_loose_ends_and_the_title_above_it),
        RUN(a_heading_in_the_first_scene_alone_belongs_to_the_act),
        RUN(a_beat_is_found_by_scene_act_or_id),
        RUN(the_title_does_not_name_the_medium),
        RUN(the_main_title_and_the_name_of_the_author_are_taken),
        RUN(a_performance_is_labelled_by_its_heading_or_its_first_words),
        RUN(an_actor_belongs_to_the_performance_that_it_points_to),
        RUN(other_actors_belong_to_the_only_production),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* The habits of real editions: how they point to people, label them, and divide the text. */
#include "support.h"

#include "base/text.h"

static const struct play *play_of(const char *header, const char *front, const char *body)
{
    return book_of_document(arena_printf(test_arena(),
                                         "<TEI xml:lang='en'><teiHeader>%s</teiHeader><text>"
                                         "<front>%s</front><body>%s</body></text></TEI>",
                                         header, front, body))
        ->play;
}

static const char *joined(const char *list, const char *between, const char *item)
{
    return arena_printf(test_arena(), "%s%s%s", list, *list ? between : "", item);
}

static const char *names_of(const struct play *play, struct indexes who)
{
    const char *names = "";

    for (int i = 0; i < who.count; i++)
        names = joined(names, " & ", play->cast.items[who.items[i]].name);
    return *names ? names : "-";
}

static const char *speakers_of(const struct play *play)
{
    const char *all = "";

    for (int i = 0; i < play->speeches.count; i++)
        all = joined(all, "; ", names_of(play, play->speeches.items[i].who));
    return all;
}

/* A speech for each label, with bars between them; one in brackets is a direction. */
static const char *speakers_labelled(const char *labels)
{
    const char *body = "";
    struct slice label;

    while (text_next_token(&labels, "|", &label))
        body = arena_printf(test_arena(),
                            *label.start == '[' ? "%s<stage>%.*s</stage>"
                                                : "%s<sp><speaker>%.*s</speaker><p>So.</p></sp>",
                            body, (int)label.length, label.start);
    return speakers_of(play_of("", "", body));
}

static const char *scenes_of(const char *body)
{
    const struct play *play = book_of(body)->play;
    const char *all = "";

    for (int i = 0; i < play->scenes.count; i++)
        all =
            joined(all, "; ", joined(play->scenes.items[i].ref, " ", play->scenes.items[i].title));
    return all;
}

#define SO "<sp who='#ada'><p>So.</p></sp>"

TEST(an_id_with_spaces_is_one_pointer)
{
    assert_string_equal(
        speakers_of(play_of("",
                            "<castList><castItem><role id='LE ROI'>Le Roi</role></castItem>"
                            "<castItem><role id='LE ROI PÈRE'>Le Père</role></castItem></castList>",
                            "<sp who='LE ROI'/><sp who='LE ROI PÈRE, LE ROI'/>"
                            "<sp who='#LE ROI #LE ROI PÈRE'/>"
                            "<sp who='UN GARDE'><speaker>UN GARDE, bas.</speaker></sp>")),
        "Le Roi; Le Père & Le Roi; Le Roi & Le Père; Un Garde");
}

TEST(a_pointer_may_have_a_prefix_an_escape_or_the_wrong_case)
{
    assert_string_equal(
        speakers_of(play_of("<prefixDef ident='p' matchPattern='(.+)' replacementPattern='#c-$1'/>"
                            "<person xml:id='c-é'><persName>Eve</persName></person>"
                            "<person xml:id='tom'><persName>Thomas</persName></person>",
                            "", "<sp who='p:é'/><sp who='#c-%C3%A9'/><sp who='#Tom'/>")),
        "Eve; Eve; Thomas");
}

TEST(a_pointer_to_a_name_or_an_item_is_to_its_bearer)
{
    assert_string_equal(
        speakers_of(play_of("<person xml:id='a'><persName>Lady Grey</persName>"
                            "<persName xml:id='b'>Lady</persName></person>",
                            "<list><item xml:id='c'>Tom, a groom</item>"
                            "<item xml:id='X1-old_man'>X1-old_man 12</item></list>",
                            "<sp who='#a'/><sp who='#b'/><sp who='#c'/><sp who='#X1-old_man'/>")),
        "Lady Grey; Lady Grey; Tom; Old Man");
}

TEST(an_abbreviated_label_is_the_full_one)
{
    assert_string_equal(
        speakers_labelled("Be.|Ada.|Bened.|Ada.|Benedict.|Ada.|Old M.|Ada.|Old Man"),
        "Benedict; Ada; Benedict; Ada; Benedict; Ada; Old Man; Ada; Old Man");
}

TEST(a_short_label_is_not_always_an_abbreviation)
{
    assert_string_equal(speakers_labelled("Ben.|Benedict."), "Ben; Benedict");
    assert_string_equal(speakers_labelled("[Enter Ben.]|Ben.|Ada.|Benedict."),
                        "Ben; Ada; Benedict");
    assert_string_equal(speakers_labelled("Paul.|Ada.|Paula."), "Paul; Ada; Paula");
    assert_string_equal(speakers_labelled("Lord 1.|Ada.|Lord 12."), "Lord 1; Ada; Lord 12");
    assert_string_equal(speakers_labelled("Mar.|Ada.|Maria.|Martin."), "Mar; Ada; Maria; Martin");
}

TEST(each_label_of_a_speech_is_a_speaker)
{
    assert_string_equal(speakers_labelled("Ada.</speaker><speaker>Tom."), "Ada & Tom");
}

TEST(the_makers_of_a_play_are_not_in_it)
{
    const struct play *play =
        play_of("<person xml:id='a' role='composer'><persName>Brown</persName></person>"
                "<person xml:id='b' role='author'><persName>The Poet</persName></person>",
                "", "<sp who='#b'/>");

    assert_int_equal(play->cast.count, 1);
    assert_string_equal(speakers_of(play), "The Poet");
}

TEST(multiple_speakers_are_no_character_unless_the_markup_moves_them)
{
    const char *header =
        "<person xml:id='X_mult'><persName>[Multiple speakers]</persName></person>";
    const struct play *play = play_of(header, "", "<sp who='#X_mult'><speaker>All.</speaker></sp>");

    assert_int_equal(play->cast.count, 0);
    assert_string_equal(play->speeches.items[0].label, "All.");
    assert_string_equal(
        speakers_of(play_of(header, "", "<sp who='#X_mult'/><move who='#X_mult'/>")),
        "Multiple speakers");
}

TEST(multiple_speakers_are_known_by_their_name_whatever_their_id)
{
    const struct play *play =
        play_of("<person xml:id='m'><persName>[Multiple Speakers]</persName></person>"
                "<person xml:id='X_Mul'><persName>Mulberry</persName></person>",
                "", "<sp who='#m'/><sp who='#X_Mul'/>");

    assert_int_equal(play->cast.count, 1);
    assert_string_equal(play->cast.items[0].name, "Mulberry");
}

TEST(a_title_may_be_spelt_out_in_the_cast_list)
{
    const struct play *play =
        play_of("<person xml:id='g'><persName>Mme. de Grey</persName></person>",
                "<castList><castItem>Madame de Grey</castItem></castList>", "<sp who='#g'/>");

    assert_int_equal(play->cast.count, 1);
}

TEST(relations_among_characters_are_kept)
{
    const struct play *play =
        play_of("<person xml:id='Ada'/><person xml:id='Tom'/><person xml:id='Sam'/><listRelation>"
                "<relation name='parent_of' active='#Ada' passive='#Tom #Sam'/>"
                "<relation name='wikidata' active='#Ada' passive='urn:x:1'/>"
                "<relation name='siblings' mutual='#Tom #Sam'/></listRelation>",
                "<set><head>Scene</head><p>A mill.</p></set>", "<sp who='#Ada'/>");
    const struct relation *relations = play->relations.items;

    assert_int_equal(play->relations.count, 2);
    assert_string_equal(relations[0].name, "parent_of");
    assert_string_equal(names_of(play, relations[0].active), "Ada");
    assert_string_equal(names_of(play, relations[0].passive), "Tom & Sam");
    assert_string_equal(names_of(play, relations[1].mutual), "Tom & Sam");
    assert_string_equal(play->setting, "A mill.");
}

TEST(wrappers_and_parts_of_a_scene_are_no_scenes)
{
    assert_string_equal(
        scenes_of("<div type='scene'><div><div type='text'><div type='h4'><head>One</head>" SO
                  "</div></div></div></div>"
                  "<div type='scene'><head>Two</head><div type='aria'>" SO "</div>"
                  "<div type='spoken' n='7'>" SO "</div></div>"
                  "<div><div type='text'><head>Three</head>" SO "</div></div>"),
        "1 One; 2 Two; 3 Three");
}

TEST(what_stands_beside_the_acts_takes_no_number)
{
    assert_string_equal(scenes_of("<div type='dumb_show'>" SO "</div><div type='act'>" SO "</div>"),
                        "dumb-show Dumb show; 1 Act 1");
    assert_string_equal(scenes_of("<div type='play'><div type='act'>" SO "</div></div>"
                                  "<div type='apology'>" SO "</div>"),
                        "1 Act 1; apology Apology");
}

TEST(the_heading_of_a_song_is_not_the_scenes)
{
    assert_string_equal(scenes_of("<div type='scene'><spGrp><head>Duet</head>" SO "</spGrp></div>"),
                        "1 Scene 1");
}

TEST(a_cast_list_in_a_scene_is_a_direction)
{
    const struct play *play =
        book_of("<div type='scene'><castList><castItem>Ada</castItem><castItem>Dora,</castItem>"
                "<castItem>Cyrus<actor>Mr Brown</actor></castItem></castList>" SO "</div>")
            ->play;

    assert_int_equal(play->beats.items[0].kind, BEAT_DIRECTION);
    assert_string_equal(play->beats.items[0].text, "Ada. Dora, Cyrus.");
}

TEST(a_speech_in_a_direction_is_spoken_and_one_in_an_example_is_not)
{
    const struct play *play =
        book_of("<stage>Together: " SO "</stage><egXML><sp who='#ghost'/></egXML>")->play;

    assert_string_equal(speakers_of(play), "Ada");
    assert_string_equal(play->beats.items[0].text, "Together:");
    assert_string_equal(play->beats.items[1].text, "So.");
}

TEST(reading_aids_and_separators_are_not_words)
{
    assert_string_equal(book_of("<sp who='#ada'><p><seg type='rb'>花</seg><seg type='rp'>(</seg>"
                                "<seg type='rt'>はな</seg>&#x2028;so&#x2029;</p></sp>")
                            ->play->beats.items[0]
                            .text,
                        "花 so");
}

TEST(an_event_is_a_performance_once_something_is_performed_in_it)
{
    const struct play *play =
        play_of("<listEvent><event xml:id='a' when='1904'><label>Opening</label></event>"
                "<event xml:id='b'><label>The fire</label></event></listEvent>",
                "<performance xml:id='c'><castList><castItem><role>Ada</role><actor>Brown</actor>"
                "</castItem></castList></performance>",
                "<stage perf='#a'>Enter Ada.</stage>");
    const struct performance *performances = play->performances.items;

    assert_int_equal(play->performances.count, 2);
    assert_string_equal(performances[0].label, "Opening");
    assert_string_equal(performances[0].date, "1904");
    assert_int_equal(performances[0].cast.count, 0);
    assert_int_equal(performances[1].cast.count, 1);
}

TEST(what_stands_in_a_direction_holds_where_that_does)
{
    const struct play *play =
        book_of("<stage perf='#p2'><stage>Enter Ada.<move who='#ada'/></stage></stage>")->play;

    assert_true(play_beat_holds(play, play->beats.items, 1));
    assert_false(play_beat_holds(play, play->beats.items, 0));
    assert_false(play_beat_holds(play, play->beats.items, AS_WRITTEN));
    assert_true(play->directions.items[1].has_perf);
    assert_true(move_holds(play->moves.items, 1));
    assert_false(move_holds(play->moves.items, 0));
}

TEST(an_actor_plays_in_the_performances_of_the_nearest_perf)
{
    const struct play *play = play_of(
        "",
        "<performance xml:id='a'/><performance xml:id='b'/><castList perf='#a'>"
        "<castItem><role>Ada</role><actor>Brown</actor><actor perf='#b'>Black</actor></castItem>"
        "<castGroup perf='#b'><castItem><role>Tom</role><actor>White</actor></castItem></castGroup>"
        "<castItem><role perf='#b'>Sam</role><actor>Green</actor></castItem></castList>",
        "<sp/>");
    const struct performance *performances = play->performances.items;

    assert_int_equal(performances[0].cast.count, 1);
    assert_string_equal(performances[0].cast.items[0].actor, "Brown");
    assert_int_equal(performances[1].cast.count, 3);
    assert_int_equal(play->cast.items[1].performances.count, 1);
    assert_int_equal(play->cast.items[1].performances.items[0], 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN(an_id_with_spaces_is_one_pointer),
        RUN(a_pointer_may_have_a_prefix_an_escape_or_the_wrong_case),
        RUN(a_pointer_to_a_name_or_an_item_is_to_its_bearer),
        RUN(an_abbreviated_label_is_the_full_one),
        RUN(a_short_label_is_not_always_an_abbreviation),
        RUN(each_label_of_a_speech_is_a_speaker),
        RUN(the_makers_of_a_play_are_not_in_it),
        RUN(multiple_speakers_are_no_character_unless_the_markup_moves_them),
        RUN(multiple_speakers_are_known_by_their_name_whatever_their_id),
        RUN(a_title_may_be_spelt_out_in_the_cast_list),
        RUN(relations_among_characters_are_kept),
        RUN(wrappers_and_parts_of_a_scene_are_no_scenes),
        RUN(what_stands_beside_the_acts_takes_no_number),
        RUN(the_heading_of_a_song_is_not_the_scenes),
        RUN(a_cast_list_in_a_scene_is_a_direction),
        RUN(a_speech_in_a_direction_is_spoken_and_one_in_an_example_is_not),
        RUN(reading_aids_and_separators_are_not_words),
        RUN(an_event_is_a_performance_once_something_is_performed_in_it),
        RUN(what_stands_in_a_direction_holds_where_that_does),
        RUN(an_actor_plays_in_the_performances_of_the_nearest_perf),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

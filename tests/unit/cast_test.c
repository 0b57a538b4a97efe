/* One character for each person, under a name that is fit to show. */
#include "shorthand.h"

static const char *play_with(const char *persons, const char *list, const char *body)
{
    return arena_printf(
        test_arena(),
        "<TEI xml:lang='en'><teiHeader><listPerson>%s</listPerson></teiHeader><text>"
        "<front><castList>%s</castList></front><body>%s</body></text></TEI>",
        persons, list, body);
}

static const char *names_of(const char *document)
{
    const struct play *play = book_of_document(document)->play;
    const char *names = "";

    for (int i = 0; i < play->cast.count; i++)
        names =
            arena_printf(test_arena(), "%s%s%s", names, i ? "; " : "", play->cast.items[i].name);
    return names;
}

static const char *trace_of_document(const char *document)
{
    return trace_of(staging_of(book_of_document(document), NULL));
}

TEST(a_cast_item_that_repeats_a_person_in_other_words_is_that_person)
{
    assert_string_equal(
        names_of(
            play_with("<person xml:id='a'><persName>Grey</persName></person>"
                      "<person xml:id='b'><persName>The Notary</persName></person>"
                      "<person xml:id='c'><persName>The Prince</persName></person>"
                      "<person xml:id='d'><persName>Addie</persName></person>",
                      "<castItem><role corresp='#nowhere'>Mary Grey</role></castItem>"
                      "<castItem>A Notary</castItem><castItem>Hector, Prince of Thule</castItem>"
                      "<castItem>Adelaide (Addie)</castItem><castItem>Tom Grey</castItem>",
                      "<sp who='#a'><p>So.</p></sp>")),
        "Grey; The Notary; The Prince; Addie; Tom Grey");
}

TEST(a_heading_of_the_cast_list_is_nobodys_name)
{
    const char *play =
        play_with("<personGrp xml:id='GUESTS.1_Lamp'><name>friends of the house</name></personGrp>",
                  "<castGroup><head>friends of the house</head><castItem "
                  "sameAs='#GUESTS.1_Lamp'/></castGroup>",
                  "<sp who='#GUESTS.1_Lamp'><speaker>FIRST GUEST</speaker><p>So.</p></sp>");

    assert_string_equal(names_of(play), "First Guest");
    assert_false(book_of_document(play)->play->cast.items[0].is_group);
}

TEST(the_nameless_are_called_after_their_ids)
{
    assert_string_equal(
        names_of(
            play_with("",
                      "<castItem xml:id='GUESTS_Lamp'/><castItem xml:id='GUESTS.0.3_Lamp'/>"
                      "<castItem xml:id='SAILORS.ADA_Lamp'/><castItem xml:id='LadyGrey_Lamp'/>",
                      "<sp who='#SAILORS.ADA_Lamp'><speaker>ALL</speaker><p>Aye.</p></sp>")),
        "Guests; Guests 3; Sailors (Ada); Lady Grey");
}

TEST(a_heading_or_a_description_may_stand_for_those_under_it)
{
    assert_string_equal(
        trace_of_document(
            play_with("",
                      "<castGroup><head>Smugglers</head><castItem xml:id='a'>Ada</castItem>"
                      "<castItem xml:id='b'>Ben</castItem></castGroup><castItem xml:id='c'>Cyrus, "
                      "Earl of Thule</castItem>",
                      markup_of("[Enter the Smugglers and Thule.] | a: So. | b: So. | c: So."))),
        "+a +b +c");
}

TEST(a_title_alone_does_not_make_one_earl_another)
{
    assert_string_equal(
        trace_of_document(play_with(
            "",
            "<castItem xml:id='a'>Earl Grey</castItem><castItem xml:id='b'>Cyrus</castItem>"
            "<castItem xml:id='c'>Lady Thule</castItem>",
            markup_of("[Enter Cyrus, Earl of Thule.] | b: So."))),
        "+b");
}

TEST(of_several_with_one_name_the_next_to_speak_enters)
{
    assert_string_equal(
        trace_of_document(play_with("",
                                    "<castItem xml:id='a'>First Messenger</castItem><castItem "
                                    "xml:id='b'>Second Messenger</castItem>",
                                    markup_of("[Enter a Messenger.] | b: News. | [Enter another "
                                              "Messenger.] | a: More. | [Exeunt Messengers.]"))),
        "+b +a -a -b");
}

TEST(the_owner_in_an_id_is_not_a_name_of_those_owned)
{
    assert_string_equal(
        trace_of_document(play_with(
            "", "<castItem xml:id='Ada_Lamp'>Ada</castItem><castItem xml:id='GUARDS.ADA.1_Lamp'/>",
            "<stage>Enter Ada.</stage><sp who='#GUARDS.ADA.1_Lamp'>Halt.</sp>")),
        "+Ada_Lamp +GUARDS.ADA.1_Lamp?");
}

TEST(a_compound_name_answers_to_its_last_part)
{
    assert_string_equal(
        trace_of_document(play_with("", "<castItem xml:id='a'>Housemaid</castItem>",
                                    markup_of("[Enter Housemaid.] | [The maid goes out.]"))),
        "+a -a");
}

TEST(one_speech_under_anothers_prefix_does_not_lend_that_name)
{
    const struct play *play =
        book_of_document(
            play_with("", "<castItem xml:id='a'>Ada</castItem><castItem xml:id='b'>Ben</castItem>",
                      "<sp who='#a'><speaker>Ada</speaker>So.</sp><sp "
                      "who='#a'><speaker>Ben</speaker>So.</sp>"))
            ->play;

    assert_int_equal(play->cast.items[0].names.count, 1);
}

TEST(one_who_speaks_for_a_group_leaves_with_it)
{
    assert_string_equal(
        trace_of_document(play_with(
            "", "<castItem xml:id='g'>Guests</castItem><castItem sameAs='#a' corresp='#g'/>",
            "<stage type='entrance' who='#g'/><sp who='#a'>So.</sp><stage type='exit' who='#g'/>")),
        "+g! +a? -g! -a?");
}

TEST(a_declared_walk_on_reads_as_before)
{
    const char *play =
        play_with("<person xml:id='porter' role='walk-on'><persName>Porter</persName></person>", "",
                  markup_of("[Enter a Porter.] | [Exit Porter.]"));

    assert_string_equal(trace_of_document(play), "+porter -porter");
    assert_string_equal(names_of(play), "Porter");
}

TEST(a_person_declared_twice_is_one_even_if_speeches_point_to_both)
{
    assert_string_equal(
        names_of("<TEI><teiHeader><listPerson><person xml:id='spAda'><persName>Ada</persName>"
                 "</person></listPerson></teiHeader><text><body><sp who='#spAda'><p>So.</p></sp>"
                 "<sp who='#Ada'><p>And so.</p></sp></body><back><listPerson><person xml:id='Ada'>"
                 "<persName>Ada</persName></person></listPerson></back></text></TEI>"),
        "Ada");
}

TEST(two_titles_may_share_a_surname)
{
    assert_string_equal(
        trace_of_document(
            play_with("<person xml:id='mr'><persName>Mr. Grey</persName></person>"
                      "<person xml:id='mrs'><persName>Mrs. Grey</persName></person>",
                      "", "<stage>Enter Mr. and Mrs. Grey.</stage><sp who='#mrs'><p>So.</p></sp>")),
        "+mr +mrs");
}

TEST(capitals_tell_a_name_from_the_article_that_is_spelt_like_it)
{
    assert_string_equal(
        trace_of_document(
            "<TEI xml:lang='sv'><teiHeader><listPerson><person xml:id='h'><persName>Hans</persName>"
            "</person></listPerson></teiHeader><text><body><stage>Hans hatt ligger på "
            "bordet.</stage>"
            "<stage>HANS kommer från vänster.</stage><sp "
            "who='#h'><p>Ja.</p></sp></body></text></TEI>"),
        "+h:R");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN(a_cast_item_that_repeats_a_person_in_other_words_is_that_person),
        RUN(a_heading_of_the_cast_list_is_nobodys_name),
        RUN(the_nameless_are_called_after_their_ids),
        RUN(a_heading_or_a_description_may_stand_for_those_under_it),
        RUN(a_title_alone_does_not_make_one_earl_another),
        RUN(of_several_with_one_name_the_next_to_speak_enters),
        RUN(the_owner_in_an_id_is_not_a_name_of_those_owned),
        RUN(a_compound_name_answers_to_its_last_part),
        RUN(one_speech_under_anothers_prefix_does_not_lend_that_name),
        RUN(one_who_speaks_for_a_group_leaves_with_it),
        RUN(a_declared_walk_on_reads_as_before),
        RUN(a_person_declared_twice_is_one_even_if_speeches_point_to_both),
        RUN(two_titles_may_share_a_surname),
        RUN(capitals_tell_a_name_from_the_article_that_is_spelt_like_it),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

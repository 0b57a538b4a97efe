/* Each lexicon that comes with the program, and the habits by which a play bends it. */
#include "shorthand.h"

TEST(german)
{
    assert_trace_in("de",
                    "[Ada und Benedict treten auf.] | ben: Nein. [Wendet sich ab.] | "
                    "[Dora tritt ein.] | dora: Nein. [Ab.]",
                    "+ada +ben +dora -dora");
    assert_trace_in("de", "[Ada kommt von links.] | ada: Ade. [Will gehen.] [Geht nach rechts ab.]",
                    "+ada:R -ada:L");
    assert_trace_in("de", "ada: [der eben hereintritt.] Ja. | ben: [draußen.] Wer da?", "+ada");
}

TEST(french)
{
    assert_trace_in("fr",
                    "[Ada entre, côté cour, suivie de Dora.] | "
                    "ada: Adieu. [Elle veut sortir.] [Elle sort par le fond.]",
                    "+ada:L +dora:L -ada:UC");
    assert_trace_in("fr", "[Ada entre par la gauche.] | ada: Vite. [Elle entre dans le cabinet.]",
                    "+ada:R -ada");
}

TEST(spanish_sale_comes_on_in_the_golden_age)
{
    assert_trace_in("es", "[Salen ADA, DORA y BENEDICT.] | ben: Adiós. [Vase.] | ada: Bien.",
                    "+ada +dora +ben -ben");
}

TEST(spanish_sale_goes_off_in_a_modern_play)
{
    assert_trace_in("es", "[Entra Ada por la derecha.] | ada: Adiós. [Sale.]", "+ada:L -ada");
}

TEST(a_verb_that_goes_either_way_follows_the_habit_of_the_play)
{
    assert_trace_in("es",
                    "[Sale Ada.] | ada: Sí. | [Sale Dora.] | dora: No. | [Sale Cyrus.] | cy: Ya. | "
                    "[Sale Benedict.] | [Sale Benedict.]",
                    "+ada +dora +cy +ben +ben");
}

TEST(italian)
{
    assert_trace_in("it",
                    "[Entrano Ada, Dora e Benedict.] | ben: Addio. [(a parte)] Ah! [(parte)] | "
                    "ada: Bene.",
                    "+ada +dora +ben -ben");
}

TEST(an_edition_may_give_its_language_by_name)
{
    assert_trace_in("latin", "[Intrat Ada.] | ada: Vale. [Abit.]", "+ada -ada");
    assert_null(book_of_document(document_around("greek", "<stage>Χορός.</stage>"))->notice);
}

TEST(swedish)
{
    assert_trace_in("sv",
                    "ada: [(in från höger).] Hej. [(Går fram till bordet.)] Så. [(Går i fonden.)]",
                    "+ada:L -ada:UC");
    assert_trace_in("sv", "[Ada och Dora komma.] | [Ada för Dora ut.] | ada: Så.",
                    "+ada +dora -dora");
}

TEST(goes_is_an_exit_only_where_the_play_has_no_plainer_word)
{
    assert_trace_in("de", "[Ada tritt auf.] | ada: Ade. [Geht.]", "+ada -ada");
    assert_trace_in("de",
                    "[Ada, Benedict, Cyrus, Dora.] | ben: [Ab.] | cy: [Ab.] | dora: [Ab.] | "
                    "ada: Hm. [Geht.] | ada: Nein.",
                    "+ada +ben +cy +dora -ben -cy -dora");
}

TEST(dutch_uit_comes_on_in_an_old_play)
{
    assert_trace_in("nl", "[Ada en Dora uyt.] | ada: Ja. | dora: Neen. [Ghaet binnen.] | ada: Wel.",
                    "+ada +dora -dora");
}

TEST(dutch_binnen_comes_on_in_a_modern_play)
{
    assert_trace_in("nl", "[Ada komt links binnen.] | ada: Dag. [Wil vertrekken.] [Rechts af.]",
                    "+ada:R -ada:L");
}

TEST(latin)
{
    assert_trace_in("la", "[Ingreditvr Ada cum Dora.] | dora: Vale. [Abit.] | ada: Abiit.",
                    "+ada +dora -dora");
}

TEST(ancient_greek)
{
    assert_trace_in("grc", "[Ada εἰσέρχεται.] | dora: [ἔνδοθεν] ἰώ. | ada: ἄπειμι. [ἀπέρχεται.]",
                    "+ada -ada");
}

TEST(names_that_are_cut_short_share_a_verb)
{
    assert_trace_in(
        "nl", "[Ada, Benedict, Cyrus.] | ben: Ja. | ada: Gaat. | [Bened. Cyr. af.] | ada: Zo.",
        "+ada +ben +cy -ben -cy");
}

TEST(whoever_is_there_and_enters_at_a_side_leaves)
{
    assert_trace_in("fr", "[Ada, Dora.] | ada: Un instant. [Elle entre à gauche.] | dora: Bon.",
                    "+ada +dora -ada:R");
}

TEST(someone_after_another_goes_the_same_way)
{
    assert_trace_in("es",
                    "[Salen Ada, Dora y Cyrus.] | ada: Adiós. [Vase. Dora tras ella.] | cy: Ya.",
                    "+ada +dora +cy -ada -dora");
}

TEST(whoever_is_seen_to_enter_comes_on)
{
    assert_trace_in(
        "es", "[Sale Ada.] | ada: [Al ver entrar a Dora y a Cyrus.] ¡Oh! | dora: Sí. | cy: Sí.",
        "+ada +dora +cy");
}

TEST(to_go_without_haste_is_still_to_go)
{
    assert_trace_in("ru", "[Входят Ada и Dora.] | ada: Так. [Не спеша уходит.] | dora: Да.",
                    "+ada +dora -ada");
}

TEST(dano_norwegian)
{
    assert_trace_in("no", "[Ada kommer ind fra venstre.] | ada: Godnat. [Hun går ud gennem haven.]",
                    "+ada:R -ada");
}

static struct book *book_with(const char *document, struct book_options options,
                              struct error *error)
{
    struct buffer bytes = {0};

    options.lexicon_directory = test_options.lexicon_directory;
    buffer_add_string(&bytes, document);
    return book_open("case.xml", &bytes, &options, error);
}

static const char *trace_with(const char *document, struct book_options options)
{
    struct error error = {0};
    struct book *book = book_with(document, options, &error);

    assert_non_null(book);
    const char *result = trace_of(staging_of(book, NULL));
    book_free(book);
    return result;
}

static const char *trace_of_document(const char *document)
{
    return trace_of(staging_of(book_of_document(document), NULL));
}

TEST(russian_names_are_inflected)
{
    assert_string_equal(
        trace_of_document(
            "<TEI xml:lang='ru'><text><front><castList><castItem xml:id='o'>Ольга</castItem>"
            "<castItem xml:id='p'>Павел</castItem><castItem "
            "xml:id='g'>Глеб</castItem></castList></front>"
            "<body><stage>Слева входит Глеб с Ольгой.</stage><sp "
            "who='#g'><stage>(Ольге)</stage><p>Иди.</p></sp>"
            "<stage>Ольга уходит.</stage></body></text></TEI>"),
        "+g:R +o:R -o");
}

TEST(japanese_has_no_spaces_and_puts_its_marks_after_the_name)
{
    assert_string_equal(
        trace_of_document("<TEI xml:lang='ja'><text><body><stage>太郎と花子、上手より登場。</stage>"
                          "<sp><speaker>太郎</speaker><p>さようなら。</p></sp>"
                          "<stage>太郎、花子の傘を持って下手へ退場。</stage>"
                          "<sp><speaker>花子</speaker><p>待って。<stage>退場しようとする。</"
                          "stage></p></sp></body></text></TEI>"),
        "+太郎:L +花子:L -太郎:R");
}

TEST(the_language_is_told_from_the_directions_when_the_file_does_not_say)
{
    assert_string_equal(
        trace_of_document("<TEI><text><body><stage>Ada tritt auf und setzt sich.</stage>"
                          "<sp who='#ada'><p>Ja.</p></sp></body></text></TEI>"),
        "+ada");
}

TEST(the_options_choose_the_language_and_whose_sides_are_meant)
{
    const char *play = document_around("en", "<stage>Ada kommt von links.</stage>");

    assert_string_equal(trace_with(play, (struct book_options){.language = "de-AT"}), "+ada:R");
    assert_string_equal(
        trace_with(play, (struct book_options){.language = "de", .sides = SIDES_ACTOR}), "+ada:L");
}

TEST(a_movement_tells_that_its_side_was_the_audiences)
{
    const struct staging *staging =
        staging_of(book_of_document(document_around(
                       "fr", "<stage>Ada entre à gauche. Dora entre côté cour.</stage>")),
                   NULL);

    assert_true(staging->movements.items[0].is_mirrored);
    assert_false(staging->movements.items[1].is_mirrored);
}

TEST(a_code_is_the_actors_whatever_the_sides)
{
    const char *play =
        document_around("en", "<stage>Enter Ada, L., and Dora from the left.</stage>");

    assert_string_equal(trace_with(play, (struct book_options){.sides = SIDES_AUDIENCE}),
                        "+ada:L +dora:R");
}

TEST(without_a_lexicon_the_play_is_staged_from_speech_and_the_book_says_so)
{
    const struct book *book =
        book_of_document(document_around("fi", markup_of("[Ada tulee.] | ada: Hei.")));

    assert_string_equal(trace_of(staging_of(book, NULL)), "+ada?");
    assert_contains(book->notice, "no lexicon for the language \"fi\"");
    assert_null(book_of("<stage>Enter Ada.</stage>")->notice);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN(german),
        RUN(french),
        RUN(spanish_sale_comes_on_in_the_golden_age),
        RUN(spanish_sale_goes_off_in_a_modern_play),
        RUN(a_verb_that_goes_either_way_follows_the_habit_of_the_play),
        RUN(italian),
        RUN(an_edition_may_give_its_language_by_name),
        RUN(swedish),
        RUN(goes_is_an_exit_only_where_the_play_has_no_plainer_word),
        RUN(dutch_uit_comes_on_in_an_old_play),
        RUN(dutch_binnen_comes_on_in_a_modern_play),
        RUN(latin),
        RUN(ancient_greek),
        RUN(names_that_are_cut_short_share_a_verb),
        RUN(whoever_is_there_and_enters_at_a_side_leaves),
        RUN(someone_after_another_goes_the_same_way),
        RUN(whoever_is_seen_to_enter_comes_on),
        RUN(to_go_without_haste_is_still_to_go),
        RUN(dano_norwegian),
        RUN(russian_names_are_inflected),
        RUN(japanese_has_no_spaces_and_puts_its_marks_after_the_name),
        RUN(the_language_is_told_from_the_directions_when_the_file_does_not_say),
        RUN(the_options_choose_the_language_and_whose_sides_are_meant),
        RUN(a_movement_tells_that_its_side_was_the_audiences),
        RUN(a_code_is_the_actors_whatever_the_sides),
        RUN(without_a_lexicon_the_play_is_staged_from_speech_and_the_book_says_so),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

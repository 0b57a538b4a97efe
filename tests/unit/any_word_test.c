/* A move or a note on any word of a speech. */
#include "drafts.h"

#include <string.h>

#include "base/text.h"
#include "play/word.h"

#define MOVE "<move who=\"#ada\" type=\"entrance\" where=\"R\" perf=\"#p1\"/>"

static struct desk *desk_at(const char *speech, const char *word)
{
    struct desk *desk = desk_of_document(arena_printf(
        test_arena(), "<!DOCTYPE TEI [<!ENTITY inn 'the Blue Boar'><!ENTITY dash '&#x2014;'>]>%s",
        document_around("en", arena_printf(test_arena(), "<sp who='#ben'>%s</sp>", speech))));
    const char *text = play_at(desk)->beats.items[0].text;

    assert_contains(text, word);
    desk->at = (struct moment){0, (int)(strstr(text, word) - text)};
    return desk;
}

/* `expected` is the speech with a "^" where the move goes. Deleting it leaves no trace. */
static void assert_lands(const char *expected, const char *word, const char *markup)
{
    const int cut = (int)strcspn(expected, "^");
    struct desk *desk =
        desk_at(arena_printf(test_arena(), "%.*s%s", cut, expected, expected + cut + 1), word);
    const struct moment before = word_at(play_at(desk), desk->at);

    block(desk, "ada", MOVE_ENTRANCE, "R");
    assert_string_equal(body_at(desk), arena_printf(test_arena(), "<sp who='#ben'>%.*s%s%s</sp>",
                                                    cut, expected, markup, expected + cut + 1));
    unblock(desk, "ada");
    assert_false(draft_is_modified(desk->draft));
    assert_int_equal(moments_compare(desk->at, before), 0);
    desk_close(desk);
}

TEST(a_move_falls_before_its_word_and_changes_no_other_byte)
{
    assert_lands("<p>The tide\r\n   is ^out.</p>", "out", MOVE);
    assert_lands("<l>One,</l><l>And ^“two”.</l>", "wo", MOVE);
    assert_lands("Bare ^words.", "words", MOVE);
    assert_lands("<p>Salt &amp; p&#xE9;p&#173;per <!-- no --> ^too</p>", "too", MOVE);
    assert_lands("<p>At &inn; we&dash;^met</p>", "met", MOVE);
    assert_lands("<p>We met at ^&inn;</p>", "the", MOVE);
    assert_lands("<p>A <note>long note</note>ri-<lb break='no'/>ver <gap/> ^runs</p>", "runs",
                 MOVE);
    assert_lands("<p><![CDATA[a < b]]> ^<![CDATA[c]]></p>", "c", MOVE);
    assert_lands("<p>雨が^降る。</p>", "降", MOVE);
}

TEST(it_goes_before_the_elements_that_open_with_the_word)
{
    assert_lands("<p><w>It</w><c> </c>^<w>rains</w><pc>.</pc></p>", "rains", MOVE);
    assert_lands("<p><s>Go.</s> ^<s><hi>Now</hi>.</s></p>", "Now", MOVE);
    assert_lands("<p>A ^<choice><sic>tyde</sic><corr>tide</corr></choice></p>", "tide", MOVE);
    assert_lands("<p><hi>Not ^now</hi></p>", "now", MOVE);
}

TEST(where_tei_allows_no_move_it_gets_a_holder)
{
    assert_lands("<p><s>Go ^now.</s></p>", "now", "<seg type=\"blocking\">" MOVE "</seg>");
}

TEST(a_word_within_an_entity_is_refused)
{
    struct desk *desk = desk_at("<p>At &inn; we met.</p>", "Boar");

    assert_false(try_block(desk, P1, "ada", MOVE_ENTRANCE, "R"));
    assert_contains(message_at(desk), "choose another word");
}

static const char *words_of(const char *speech)
{
    const struct play *play = play_at(desk_at(speech, ""));
    struct buffer words = {0};

    for (struct moment word = {0}; word.offset != NONE; word.offset = word_next(play, word, 1))
        buffer_printf(&words, "[%.*s]", word_end(play, word) - word.offset,
                      play->beats.items[0].text + word.offset);
    return buffer_into_arena(&words, test_arena());
}

TEST(a_word_takes_in_its_punctuation)
{
    assert_string_equal(words_of("<l>’Tis so—no,</l><l>— Quoi ! (well-met)</l>"),
                        "[’Tis][so—][no,][— Quoi !][(well-met)]");
    assert_string_equal(words_of("<p>あ、「雨」だ。</p>"), "[あ、][「雨」][だ。]");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN_AT_DESK(a_move_falls_before_its_word_and_changes_no_other_byte),
        RUN_AT_DESK(it_goes_before_the_elements_that_open_with_the_word),
        RUN_AT_DESK(where_tei_allows_no_move_it_gets_a_holder),
        RUN_AT_DESK(a_word_within_an_entity_is_refused),
        RUN_AT_DESK(a_word_takes_in_its_punctuation),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

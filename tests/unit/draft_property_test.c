/*
 * Random edits, from fixed seeds, in several encodings. Plays named on the command line are
 * edited in place of the one below; they are copied first.
 */
#include "edits.h"

#include <stdlib.h>
#include <string.h>
#include <uniconv.h>

#include "base/text.h"
#include "play/reference.h"

enum { SEEDS = 6, EDITS = 40 };

static const char script[] =
    "<?xml version='1.0' encoding='%s'?>\n"
    "<!DOCTYPE TEI [<!ENTITY dash '&#x2014;'>]>\n"
    "<TEI xmlns='http://www.tei-c.org/ns/1.0' xml:lang='en'>\n"
    "  <teiHeader><fileDesc><titleStmt><title>%s</title></titleStmt></fileDesc></teiHeader>\n"
    "  <text>\n"
    "    <front>\n"
    "      <castList><castItem xml:id='ada'>Ada</castItem><castItem xml:id='ben'>Ben</castItem>\n"
    "        <castItem><role>Cyrus</role></castItem></castList>\n"
    "      <performance xml:id='p1'><p>Opening</p></performance>\n"
    "      <performance><p>Tour</p></performance>\n"
    "    </front>\n"
    "    <body>\n"
    "      <div type='scene'><head>One</head> <!-- <stage> -->\n"
    "        <stage>Enter Ada and Ben, L.</stage>\n"
    "        <move who='#ada #ben' where='C' perf='#p1 #perf-2'/>\n"
    "        <sp who='#ada'><speaker>Ada <stage>(rising)</stage></speaker>\n"
    "          <l>%s &dash; once,</l>\n"
    "          <l>And <stage>Crosses to R.</stage>&amp; twice,</l>\n"
    "          <lg><l>And thrice.</l><l><![CDATA[<No more>]]></l></lg>\n"
    "          <stage type='exit' who='#ben'/>\n"
    "        </sp>\n"
    "        <sp><speaker>%s</speaker>Bare words.</sp>\n"
    "        <sp who='#ada'><speaker>Ada</speaker></sp>\n"
    "        <stage>Thunder.</stage><move who='#ben' type='entrance' where='UR'/>\n"
    "        <stage>Exit Ada.</stage>\n"
    "      </div>\n"
    "      <div type='scene'><head>Two</head>\n"
    "        <stage>Enter Cyrus and a Porter.<move who='#ada' where='DL'/></stage>\n"
    "        <sp><speaker>Cyrus</speaker><p>%s, <pb n='2'/>and <hi>yet more</hi>.</p>\n"
    "          <p><s>Again and <name>Old Tom</name> again.</s></p></sp>\n"
    "      </div>\n"
    "    </body>\n"
    "  </text>\n"
    "</TEI>\n";

static const struct form {
    const char *declared;
    const char *encoding;
    const char *mark;
    const char *line_end;
    const char *word; /* one that the encoding can spell */
} forms[] = {
    {"UTF-8", "UTF-8", "", "\n", "Ἀντιγόνη"},
    {"UTF-8", "UTF-8", "\xEF\xBB\xBF", "\r\n", "Zoë"},
    {"UTF-16", "UTF-16LE", "\xEF\xBB\xBF", "\r\n", "Zoë𠮷"},
    {"UTF-16", "UTF-16BE", "\xEF\xBB\xBF", "\r", "Маша"},
    {"US-ASCII", "ASCII", "", "\n", "Zed"},
    {"ISO-8859-1", "ISO-8859-1", "", "\r\n", "Zoë"},
    {"KOI8-R", "KOI8-R", "", "\n", "Маша"},
    {"Shift_JIS", "SHIFT_JIS", "", "\r\n", "表太郎"},
    {"EUC-JP", "EUC-JP", "", "\n", "花子"},
};

static char **plays;

static struct slice script_in(const struct form *form)
{
    const char *word = form->word;
    struct buffer text = {0};
    size_t length = 0;

    buffer_add_string(&text, form->mark);
    for (const char *c = arena_printf(test_arena(), script, form->declared, word, word, word, word);
         *c; c++)
        buffer_add(&text, *c == '\n' ? form->line_end : c, *c == '\n' ? strlen(form->line_end) : 1);
    char *bytes = u8_conv_to_encoding(form->encoding, iconveh_error, (const uint8_t *)text.data,
                                      text.length, NULL, NULL, &length);
    assert_non_null(bytes);
    const struct slice result = {arena_substring(test_arena(), bytes, length), length};
    free(bytes);
    buffer_free(&text);
    return result;
}

static const char *spoken_words(const struct play *play)
{
    struct buffer words = {0};

    for (int i = 0; i < play->beats.count; i++)
        for (const char *c = play->beats.items[i].text; !beat_is_loose(play, i) && *c; c++)
            buffer_add(&words, c, !strchr(" \n", *c));
    const char *text = arena_string(test_arena(), buffer_string(&words));
    buffer_free(&words);
    return text;
}

static const char *all_references(const struct play *play)
{
    struct buffer all = {0};

    for (int i = 0; i < play->numbered_lines.count; i++)
        buffer_printf(&all, "%s; ",
                      reference_with_page(test_arena(), play, play->numbered_lines.items[i].at));
    return buffer_into_arena(&all, test_arena());
}

static const char **all_movements(const struct desk *desk)
{
    const int count = play_at(desk)->performances.count + 1;
    const char **all = ARENA_NEW(test_arena(), const char *, count + 1);

    for (int i = 0; i < count; i++)
        all[i] = movements_in(draft_book(desk->draft), AS_WRITTEN + i);
    return all;
}

static void assert_same_movements(const char **before, const char **after, int but)
{
    for (int i = 0; before[i]; i++)
        if (AS_WRITTEN + i != but)
            assert_string_equal(before[i], after[i]);
}

/* Each goes without touching the rest; once all have gone, nothing is left that names one. */
static void delete_performances(struct desk *desk)
{
    for (int in_view = AS_WRITTEN; play_at(desk)->performances.count;) {
        const char **before = all_movements(desk);
        draft_delete_performance(desk->draft, 0, &in_view, &desk->at, &desk->error);
        assert_string_equal(message_at(desk), "");
        before[1] = before[0];
        assert_same_movements(before + 1, all_movements(desk), EDITED_ALL);
    }
    assert_null(strstr(text_at(desk), " perf="));
    assert_null(strstr(text_at(desk), "seg type=\"blocking\"></"));
}

/* As after a crash. */
static void assert_recovers(struct desk *desk)
{
    const char *text = text_at(desk);
    struct recovery found;

    desk_close(desk);
    desk = desk_open("play.xml");
    assert_true(draft_find_recovery(desk->draft, &found));
    assert_true(draft_restore_recovery(desk->draft, &desk->at, &desk->error));
    assert_string_equal(text_at(desk), text);
    draft_abandon(desk->draft);
    desk_close(desk);
}

static void edit_and_take_back(struct slice original, uint64_t seed)
{
    enum { NO_EXCEPTION = AS_WRITTEN - 1 };
    int performance = AS_WRITTEN;

    write_file("play.xml", original);
    struct desk *desk = desk_open("play.xml");
    const char *words = spoken_words(play_at(desk));
    const char *references = all_references(play_at(desk));
    for (int i = 0; i < EDITS; i++) {
        const char **before = all_movements(desk);
        const int edited = edit_at_random(desk, &seed);
        if (edited != EDITED_ALL)
            assert_same_movements(before, all_movements(desk), edited);
        /* The only refusals are of wishes that make no sense. */
        if (*message_at(desk) && !strstr(message_at(desk), " here") &&
            !strstr(message_at(desk), "; choose another"))
            fail_msg("%s", message_at(desk));
        if (strstr(message_at(desk), "would change"))
            fail_msg("%s (line %d)", message_at(desk),
                     play_at(desk)->beats.items[desk->at.beat].span.line);
    }

    assert_int_equal(draft_save(desk->draft, NULL, false, &desk->error), DRAFT_DONE);
    const struct slice saved = file_content("play.xml");
    struct desk *reopened = desk_open("play.xml");
    assert_same_movements(all_movements(desk), all_movements(reopened), NO_EXCEPTION);
    assert_string_equal(spoken_words(play_at(reopened)), words);
    assert_int_equal(play_at(reopened)->flaws.count, play_at(desk)->flaws.count);
    assert_string_equal(all_references(play_at(reopened)), references);
    delete_performances(reopened);
    assert_recovers(reopened);

    while (draft_undo(desk->draft, &performance, &desk->at, &desk->error))
        assert_true(desk->at.beat < play_at(desk)->beats.count);
    assert_int_equal(draft_save(desk->draft, NULL, false, &desk->error), DRAFT_DONE);
    assert_true(slices_equal(file_content("play.xml"), original));

    while (draft_redo(desk->draft, &performance, &desk->at, &desk->error))
        assert_true(desk->at.beat < play_at(desk)->beats.count);
    assert_int_equal(draft_save(desk->draft, NULL, false, &desk->error), DRAFT_DONE);
    assert_true(slices_equal(file_content("play.xml"), saved));
    desk_close(desk);
}

TEST(edits_survive_saving_and_undoing_restores_every_byte)
{
    for (int i = 0; plays[i]; i++)
        edit_and_take_back(file_content(plays[i]), (uint64_t)i);
    for (int i = 0; !plays[0] && i < LENGTH(forms) * SEEDS; i++)
        edit_and_take_back(script_in(&forms[i % LENGTH(forms)]), (uint64_t)i);
}

TEST(a_note_is_spelt_in_the_files_encoding_or_by_reference)
{
    static const char *const expected[][2] = {
        {"US-ASCII", ">&#xE9; &#x44F; &#x201C;<"},
        {"ISO-8859-1", ">\xE9 &#x44F; &#x201C;<"},
        {"KOI8-R", ">&#xE9; \xD1 &#x201C;<"},
    };

    for (int i = 0; i < LENGTH(expected); i++) {
        struct desk *desk = desk_of_document(
            arena_printf(test_arena(), "<?xml version='1.0' encoding='%s'?>%s", expected[i][0],
                         document_around("en", "<stage>Rain.</stage>")));
        assert_true(draft_note(desk->draft, P1, "é я “", &desk->at, &desk->error));
        assert_non_null(strstr(play_at(desk)->sources.items[0].bytes.data, expected[i][1]));
    }
}

int main(int argc, char **argv)
{
    const struct CMUnitTest tests[] = {
        RUN_AT_DESK(edits_survive_saving_and_undoing_restores_every_byte),
        RUN_AT_DESK(a_note_is_spelt_in_the_files_encoding_or_by_reference),
    };

    plays = argv + min_int(argc, 1);
    return cmocka_run_group_tests(tests, NULL, NULL);
}

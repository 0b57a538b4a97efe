#include "imported.h"

#include <ctype.h>
#include <string.h>

#include "import/import.h"

static void assert_words_kept(const char *script, const struct imported_plays *found)
{
    struct buffer all = {0};

    for (int i = 0; i < found->plays.count; i++)
        buffer_add_string(&all, found->plays.items[i].tei);
    const char *rest = buffer_into_arena(&all, test_arena());
    for (const char *at = script; *at && *script != '<'; at++) {
        size_t length = 0;
        while (isalpha((unsigned char)at[length]))
            length++;
        const char *word = arena_substring(test_arena(), at, length);
        at += length ? length - 1 : 0;
        if (length > 1 && !text_has_word("Pg TLN", word) && !(rest = strstr(rest, word)))
            fail_msg("\"%s\" is lost, or out of order", word);
    }
}

static const char *told(const char *script,
                        void (*tell)(struct buffer *, const struct imported_play *))
{
    const struct script_options options = {.lexicons = test_options.lexicon_directory};
    struct import import = {0};
    struct error error = {0};
    struct buffer out = {0};

    if (!import_read(&import, *script == '<' ? "play.html" : "play.txt",
                     (struct slice){script, strlen(script)}, &options, &error))
        fail_msg("%s", buffer_string(&error.message));
    assert_words_kept(script, &import.found);
    for (int i = 0; i < import.found.plays.count; i++) {
        buffer_separate(&out, " | ");
        tell(&out, &import.found.plays.items[i]);
    }
    import_free(&import);
    return buffer_into_arena(&out, test_arena());
}

static void tell_tei(struct buffer *out, const struct imported_play *play)
{
    buffer_add_string(out, play->tei);
}

static void tell_title(struct buffer *out, const struct imported_play *play)
{
    buffer_add_string(out, play->title);
}

static void tell_notes(struct buffer *out, const struct imported_play *play)
{
    for (int i = 0; i < play->doubts.count; i++)
        buffer_printf(out, "%d: %s\n", play->doubts.items[i].line, play->doubts.items[i].message);
}

const char *tei_of(const char *script)
{
    return told(script, tell_tei);
}

const char *titles_of(const char *script)
{
    return told(script, tell_title);
}

const char *notes_of(const char *script)
{
    return told(script, tell_notes);
}

static void add_speakers(struct buffer *out, const struct play *play, const struct speech *speech)
{
    for (int i = 0; i < speech->who.count; i++)
        buffer_printf(out, "%s%s", i ? "+" : "", play->cast.items[speech->who.items[i]].id);
}

const char *turns_of(const char *script)
{
    const struct play *play = book_of_document(tei_of(script))->play;
    struct buffer out = {0};

    for (int i = 0; i < play->speeches.count; i++) {
        buffer_separate(&out, " ");
        add_speakers(&out, play, &play->speeches.items[i]);
    }
    return buffer_into_arena(&out, test_arena());
}

static void add_beat(struct buffer *out, const struct play *play, const struct beat *beat)
{
    const char *text = beat->text;
    struct slice line;

    if (beat->kind == BEAT_HEADING) {
        buffer_printf(out, "# %s", text);
        return;
    }
    if (beat->kind == BEAT_SPEECH) {
        add_speakers(out, play, &play->speeches.items[beat->speech]);
        buffer_add_string(out, ": ");
    }
    buffer_add_string(out, beat->kind == BEAT_DIRECTION ? "{" : "");
    for (int i = 0; text_next_token(&text, "\n", &line); i++)
        buffer_printf(out, "%s%.*s", i ? " / " : "", (int)line.length, line.start);
    buffer_add_string(out, beat->kind == BEAT_DIRECTION ? "}" : "");
}

const char *outline_of(const char *script)
{
    const struct play *play = book_of_document(tei_of(script))->play;
    struct buffer out = {0};

    for (int i = 0; i < play->beats.count; i++) {
        buffer_separate(&out, " | ");
        add_beat(&out, play, &play->beats.items[i]);
    }
    return buffer_into_arena(&out, test_arena());
}

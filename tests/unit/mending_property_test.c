/*
 * Random mends change no printed word, and can be undone. With the arguments FOLDER PLAY..., each
 * play is mended and saved in the folder, under its number, for tests/validity.py to judge.
 */
#include "drafts.h"

#include <string.h>

#include "editing/mending.h"
#include "play/word.h"

enum { MENDS = 25, SEEDS = 8, BYTES = 256 };
enum { NEW_SPEAKER = RETAG_SPEECH + 1, RENAME, JOIN, KINDS };

static char **arguments;

static int below(uint64_t *seed, int limit)
{
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return (int)((*seed >> 33) % (uint64_t)max_int(limit, 1));
}

/* How often each byte is printed in the body. Not in order: a label stays with its speech. */
static const int *printed_letters(const struct desk *desk)
{
    int *counts = ARENA_NEW(test_arena(), int, BYTES);
    const char *body = strstr(text_at(desk), "<body");
    const char *end = body ? strstr(body, "</body>") : NULL;
    bool in_tag = false;

    for (const char *at = body; at && at < end; at++) {
        /* A rename adds to a <person>, which some editions keep in the body. */
        const char *closing = strncmp(at, "<person", 7) == 0 ? strstr(at, "</person") : NULL;
        at = closing && closing < end ? closing : at;
        in_tag |= *at == '<';
        counts[(unsigned char)*at] += !in_tag && !strchr(" \t\r\n", *at);
        in_tag &= *at != '>';
    }
    return counts;
}

/* The content models are strictest at the edges of a scene, so those get more than their share. */
static struct moment moment_at_random(const struct play *play, uint64_t *seed)
{
    const int any = below(seed, play->beats.count);
    const struct scene *scene = &play->scenes.items[play->beats.items[any].scene];
    const int choices[] = {any, any, scene->first_beat, scene->first_beat + scene->beat_count - 1};
    const int beat = choices[below(seed, LENGTH(choices))];

    return moment_at_line(play, beat, below(seed, play->beats.items[beat].line_count));
}

static void mend_at_random(struct desk *desk, uint64_t *seed)
{
    const struct play *play = play_at(desk);
    const int *before = printed_letters(desk);
    const char *name = arena_printf(test_arena(), "Criado <%dº>", below(seed, 1000));
    const int kind = below(seed, play->cast.count ? KINDS : RETAG_SPEECH);
    const int who = below(seed, play->cast.count);
    const int other = below(seed, play->cast.count);
    const struct retagging retagging = {(enum retag)min_int(kind, RETAG_SPEECH),
                                        kind == NEW_SPEAKER ? NONE : who, name};

    desk->at = moment_at_random(play, seed);
    const int line = play->beats.items[desk->at.beat].span.line;
    if (kind == JOIN)
        draft_join(desk->draft, AS_WRITTEN, who, other, &desk->at, &desk->error);
    else if (kind == RENAME)
        draft_rename(desk->draft, AS_WRITTEN, who, name, &desk->at, &desk->error);
    else
        draft_retag(desk->draft, AS_WRITTEN, retagging, &desk->at, &desk->error);
    if (memcmp(before, printed_letters(desk), BYTES * sizeof(*before)) != 0)
        fail_msg("a mend of kind %d has changed the words near line %d", kind, line);
    error_free(&desk->error);
}

TEST(mends_keep_every_word_and_undoing_restores_every_byte)
{
    const char *const plays[] = {SOURCE_DIRECTORY "/data/demo.xml",
                                 SOURCE_DIRECTORY "/data/new.xml"};

    for (int i = 0; i < SEEDS; i++) {
        uint64_t seed = (uint64_t)i;
        int performance = AS_WRITTEN;
        struct desk *desk = desk_open(plays[i % LENGTH(plays)]);
        const char *original = text_at(desk);
        for (int mend = 0; mend < MENDS; mend++)
            mend_at_random(desk, &seed);
        assert_true(draft_is_modified(desk->draft));
        while (draft_undo(desk->draft, &performance, &desk->at, &desk->error))
            continue;
        assert_string_equal(text_at(desk), original);
        desk_close(desk);
    }
}

TEST(mend_each_play)
{
    for (int i = 1; arguments[i]; i++) {
        uint64_t seed = slice_digest(file_content(arguments[i]));
        struct desk *desk = desk_open(arguments[i]);
        for (int mend = 0; mend < MENDS; mend++)
            mend_at_random(desk, &seed);
        write_file(arena_printf(test_arena(), "%s/%d.xml", arguments[0], i),
                   slice_of_buffer(&play_at(desk)->sources.items[0].bytes));
        desk_close(desk);
    }
}

int main(int argc, char **argv)
{
    const struct CMUnitTest mending[] = {RUN_AT_DESK(mend_each_play)};
    const struct CMUnitTest tests[] = {
        RUN_AT_DESK(mends_keep_every_word_and_undoing_restores_every_byte),
    };

    arguments = argv + 1;
    return argc > 1 ? cmocka_run_group_tests(mending, NULL, NULL)
                    : cmocka_run_group_tests(tests, NULL, NULL);
}

#include "lexicon/language.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"

enum {
    SAMPLE_BYTES = 3000,
    FEWEST_TO_OVERRULE = 10, /* telltales, before the directions count for more than xml:lang */
    TIMES_TO_OVERRULE = 4,
    WORDS_PER_TELLTALE = 25, /* any rarer, and the likeness is chance */
};

struct contender {
    const char *path;
    struct lexicon heading;
    int score;
};

struct contest {
    struct arena *arena;
    ARRAY(struct contender) contenders;
    const char *sample; /* the key of the first directions */
    struct map counts;  /* of its words */
    int word_count;
};

static void take_sample(struct contest *contest, const struct play *play)
{
    struct buffer text = {0};
    struct slice word;

    for (int i = 0; i < play->beats.count && text.length < SAMPLE_BYTES; i++) {
        const struct beat *beat = &play->beats.items[i];
        if (beat->kind == BEAT_DIRECTION && play_beat_holds(play, beat, AS_WRITTEN))
            buffer_printf(&text, "%.*s ", SAMPLE_BYTES, beat->text);
    }
    contest->sample = text_key(contest->arena, buffer_string(&text));
    buffer_free(&text);
    for (const char *cursor = contest->sample; text_next_token(&cursor, " ", &word);) {
        int *count = map_at(contest->arena, &contest->counts,
                            arena_substring(contest->arena, word.start, word.length));
        *count = max_int(*count, 0) + 1;
        contest->word_count++;
    }
}

static int score_of(const struct contest *contest, const char *telltales)
{
    struct slice token;
    int score = 0;

    while (text_next_token(&telltales, " ", &token)) {
        const char *word = arena_substring(contest->arena, token.start, token.length);
        const char *cursor = word;
        /* Wide scripts have no spaces, so their words are looked for inside others. */
        if (text_char_width(text_next(&cursor)) < 2)
            score += max_int(0, map_get(&contest->counts, word));
        else
            for (const char *at = contest->sample; (at = strstr(at, word)); at++)
                score++;
    }
    return score;
}

static int is_lexicon_file(const struct dirent *entry)
{
    return entry->d_name[0] != '.' && text_ends_with(entry->d_name, ".lexicon");
}

const char **language_files(struct arena *arena, const char *folder)
{
    struct dirent **entries = NULL;
    const int count = folder ? scandir(folder, &entries, is_lexicon_file, alphasort) : 0;
    const char **paths = ARENA_NEW(arena, const char *, max_int(count, 0) + 1);

    for (int i = 0; i < count; i++) {
        paths[i] = arena_printf(arena, "%s/%s", folder, entries[i]->d_name);
        free(entries[i]);
    }
    free((void *)entries);
    return paths;
}

static bool gather(struct contest *contest, const char *folder, struct error *error)
{
    for (const char **path = language_files(contest->arena, folder); *path; path++) {
        struct contender contender = {.path = *path};
        if (!lexicon_load_heading(contest->arena, &contender.heading, *path, error))
            return false;
        contender.score = score_of(contest, contender.heading.telltales);
        ARRAY_ADD(contest->arena, &contest->contenders, contender);
    }
    return true;
}

/* "en-GB" is English. */
static const struct contender *for_code(const struct contest *contest, const char *code)
{
    const char *primary = code ? arena_substring(contest->arena, code, strcspn(code, "-_")) : NULL;

    for (int i = 0; i < contest->contenders.count; i++)
        if (text_has_word(contest->contenders.items[i].heading.codes, primary))
            return &contest->contenders.items[i];
    return NULL;
}

static const struct contender *for_play(const struct contest *contest, const struct play *play)
{
    const struct contender *declared = for_code(contest, play->language);
    const struct contender *best = NULL;

    for (int i = 0; i < contest->contenders.count; i++)
        if (contest->contenders.items[i].score > (best ? best->score : 0))
            best = &contest->contenders.items[i];
    if (!best || best->score * WORDS_PER_TELLTALE < contest->word_count)
        return declared;
    if (!play->language)
        return best;
    /* A neighbouring language shares a few telltales; the language itself has many. */
    const int rival = declared ? declared->score : contest->word_count / WORDS_PER_TELLTALE;
    return best->score >= max_int(FEWEST_TO_OVERRULE, TIMES_TO_OVERRULE * rival) ? best : declared;
}

static const char *notice_of(struct arena *arena, const char *code)
{
    if (!code)
        return "the language of the directions is not known, so who is on stage is taken from "
               "markup and speech; --lang can name it, or --lexicon add it";
    return arena_printf(arena,
                        "no lexicon for the language \"%s\", so who is on stage is taken from "
                        "markup and speech; --lexicon can add one",
                        code);
}

bool language_choose(struct arena *arena, const struct play *play, const char *folder,
                     const char *code, struct language_choice *choice, struct error *error)
{
    struct contest contest = {.arena = arena};

    take_sample(&contest, play);
    if (!gather(&contest, folder, error))
        return false;

    const struct contender *winner = code ? for_code(&contest, code) : for_play(&contest, play);
    if (!code)
        code = play->language;
    *choice = (struct language_choice){winner ? winner->path : NULL, NULL};
    if (!winner && (code || contest.word_count))
        choice->notice = notice_of(arena, code);
    return true;
}

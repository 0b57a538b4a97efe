#include "samples.h"

#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "inference/gather.h"
#include "staging/book.h"

/* The labels of one play, before they are tied to its evidence. */
struct sheet {
    struct arena scratch;
    struct book *book;
    const char **ids;     /* for each character who counts; else NULL */
    struct map companies; /* from a beat's id to an index into `lines` */
    ARRAY(char *) lines;  /* each with a space before and after every id */
    int *latest;          /* for each character, one more than their last occasion */
    int moments;
};

static void fail(const struct error *error)
{
    error_print(error, "error");
    exit(2);
}

static bool lists(struct sheet *sheet, const char *line, const char *id, const char *mark)
{
    return strstr(line, arena_printf(&sheet->scratch, " %s%s ", id, mark)) != NULL;
}

static void label_beat(struct arena *arena, struct sheet *sheet, struct run *run,
                       const struct beat *beat)
{
    int *index = beat->id ? map_at(&sheet->scratch, &sheet->companies, beat->id) : NULL;

    if (!index || *index == NONE)
        return;
    const char *line = sheet->lines.items[*index];
    const char *name = arena_string(arena, beat->id);
    for (int who = 0; who < sheet->book->play->cast.count; who++) {
        const char *id = sheet->ids[who];
        const bool is_on = id && lists(sheet, line, id, "");
        if (is_on || (id && sheet->latest[who]))
            ARRAY_ADD(arena, &run->labels,
                      (struct label){sheet->latest[who] - 1, sheet->moments, is_on,
                                     lists(sheet, line, id, "?"), beat->kind == BEAT_SPEECH, id,
                                     name});
    }
    sheet->moments++;
    *index = NONE;
}

/* Keeps the occasions of those who count. */
static struct run run_of(struct arena *arena, struct sheet *sheet, const struct evidence *evidence,
                         int first_beat)
{
    const struct play *play = sheet->book->play;
    struct run run = {0};
    int next = 0;

    memset(sheet->latest, 0, sizeof(int) * (size_t)play->cast.count);
    for (int beat = first_beat; beat < evidence->end_beat; beat++) {
        for (; next < evidence->occasions.count && evidence->occasions.items[next].beat == beat;
             next++) {
            const struct occasion *occasion = &evidence->occasions.items[next];
            if (!sheet->ids[occasion->who])
                continue;
            ARRAY_ADD(arena, &run.evidence.occasions, *occasion);
            sheet->latest[occasion->who] = run.evidence.occasions.count;
        }
        label_beat(arena, sheet, &run, &play->beats.items[beat]);
    }
    return run;
}

static void finish(struct samples *samples, struct sheet *sheet)
{
    if (!sheet->book)
        return;

    struct sample *sample = &samples->all.items[samples->all.count - 1];
    struct survey survey = survey_new(&sheet->scratch, sheet->book->reading);
    for (int first = 0; survey_gather(&survey); first = survey.evidence.end_beat) {
        const struct run run = run_of(&samples->arena, sheet, &survey.evidence, first);
        if (run.labels.count)
            ARRAY_ADD(&samples->arena, &sample->runs, run);
    }
    book_free(sheet->book);
    arena_free(&sheet->scratch);
    *sheet = (struct sheet){0};
}

static const char *next_word(struct arena *arena, const char **cursor)
{
    struct slice word;

    return text_next_token(cursor, " ", &word) ? arena_substring(arena, word.start, word.length)
                                               : "";
}

static void begin(struct samples *samples, struct sheet *sheet, const char *cursor)
{
    static const struct book_options options = {.lexicon_directory =
                                                    SOURCE_DIRECTORY "/data/lexicons"};
    struct sample sample = {.kind = next_word(&samples->arena, &cursor)};
    struct error error = {0};

    sample.name = next_word(&samples->arena, &cursor);
    sheet->book = book_read(cursor + 1, &options, &error);
    if (!sheet->book)
        fail(&error);
    sample.cast_count = sheet->book->play->cast.count;
    sheet->ids = ARENA_NEW(&sheet->scratch, const char *, sample.cast_count);
    sheet->latest = ARENA_NEW(&sheet->scratch, int, sample.cast_count);
    ARRAY_ADD(&samples->arena, &samples->all, sample);
}

static void read_line(struct samples *samples, struct sheet *sheet, const char *cursor)
{
    const char *keyword = next_word(&samples->arena, &cursor);

    if (text_equal(keyword, "play")) {
        finish(samples, sheet);
        begin(samples, sheet, cursor);
    } else if (sheet->book && text_equal(keyword, "cast")) {
        const char *line = arena_printf(&sheet->scratch, "%s ", cursor);
        const struct play *play = sheet->book->play;
        for (int who = 0; who < play->cast.count; who++)
            if (lists(sheet, line, play->cast.items[who].id, ""))
                sheet->ids[who] = arena_string(&samples->arena, play->cast.items[who].id);
    } else {
        *map_at(&sheet->scratch, &sheet->companies, next_word(&sheet->scratch, &cursor)) =
            sheet->lines.count;
        ARRAY_ADD(&sheet->scratch, &sheet->lines, arena_printf(&sheet->scratch, "%s ", cursor));
    }
}

struct samples samples_read(const char *path)
{
    struct samples samples = {0};
    struct sheet sheet = {0};
    struct buffer bytes = {0};
    struct error error = {0};
    struct slice line;

    if (!file_read(path, &bytes, &error))
        fail(&error);
    for (const char *cursor = buffer_string(&bytes); text_next_token(&cursor, "\n", &line);)
        read_line(&samples, &sheet, arena_substring(&samples.arena, line.start, line.length));
    finish(&samples, &sheet);
    buffer_free(&bytes);
    return samples;
}

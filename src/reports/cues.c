/* The cue sheet. */
#include <string.h>

#include "play/moment.h"
#include "play/tech.h"
#include "reports/phrases.h"
#include "reports/reports.h"
#include "staging/cue.h"

/* The direction that the cue is in or follows; else what is played next in its scene, or NONE. */
static int beat_to_go_on(const struct staging *staging, int beat, const struct direction *cue)
{
    const struct play *play = staging->play;
    const int direction = moment_slot(play, (struct moment){beat, 0}).direction;

    if (cue->parent != NONE)
        return beat;
    if (direction != NONE && direction < beat && !staging->beats[direction].is_cut)
        return direction;
    for (int i = beat + 1;
         i < play->beats.count && play->beats.items[i].scene == play->beats.items[beat].scene; i++)
        if (beat_is_playable(play, i) && !staging->beats[i].is_cut && !beat_is_cue(play, i) &&
            *play->beats.items[i].text)
            return i;
    return NONE;
}

static const char *words_before(const struct paper *paper, int beat)
{
    struct buffer words = {0};

    cue_describe(&words, paper->order->staging, beat);
    return buffer_into_arena(&words, paper->arena);
}

static const char *words_to_go_on(const struct paper *paper, int beat)
{
    struct buffer words = {0};

    if (beat == NONE)
        return "end of scene";
    cue_describe_opening(&words, paper->order->staging, beat);
    return buffer_into_arena(&words, paper->arena);
}

static const char *effect_of(const struct paper *paper, int beat, const struct direction *cue)
{
    return arena_substring(paper->arena, paper->play->beats.items[beat].text + cue->text_start,
                           (size_t)(cue->text_end - cue->text_start));
}

static const struct column flat_columns[] = {
    {"department", COLUMN_LABEL}, {"number", COLUMN_LABEL}, {"scene", COLUMN_LABEL},
    {"line", COLUMN_LABEL},       {"page", COLUMN_LABEL},   {"after", COLUMN_TEXT},
    {"goes on", COLUMN_TEXT},     {"what", COLUMN_TEXT},    {0},
};

static void add_flat_cue(const struct paper *paper, struct table *table, int beat,
                         const struct direction *cue)
{
    enum { DEPARTMENT, NUMBER, SCENE, LINE, PAGE, AFTER, ON, WHAT };
    const struct cue_label label = cue_label_of(cue);

    table_add_row(table, ROW_PLAIN);
    table_put(table, DEPARTMENT,
              arena_substring(paper->arena, label.department.start, label.department.length));
    table_put(table, NUMBER, label.number);
    table_put(table, SCENE, phrase_scene(paper, paper->play->beats.items[beat].scene));
    table_put(table, LINE, phrase_line(paper, beat));
    table_put(table, PAGE, phrase_page(paper, beat));
    table_put(table, AFTER, words_before(paper, beat));
    table_put(table, ON, words_to_go_on(paper, beat_to_go_on(paper->order->staging, beat, cue)));
    table_put(table, WHAT, effect_of(paper, beat, cue));
}

static const struct column columns[] = {
    {"Cue", COLUMN_LABEL},
    {"Line", COLUMN_LABEL},
    {"Page", COLUMN_LABEL},
    {"After", COLUMN_TEXT},
    {"Goes on", COLUMN_TEXT},
    {"What", COLUMN_TEXT},
    {0},
};

static void add_cue(const struct paper *paper, struct table *table, int beat,
                    const struct direction *cue)
{
    enum { CUE, LINE, PAGE, AFTER, ON, WHAT };
    const int on = beat_to_go_on(paper->order->staging, beat, cue);
    struct buffer label = {0};

    cue_label_describe(&label, cue_label_of(cue));
    table_add_row(table, ROW_PLAIN);
    table_put_in_tone(table, CUE, buffer_into_arena(&label, paper->arena), TONE_STRONG);
    table_put(table, LINE, phrase_line(paper, beat));
    table_put(table, PAGE, phrase_page(paper, beat));
    table_put_in_tone(table, AFTER, words_before(paper, beat), TONE_QUIET);
    table_put_in_tone(table, ON, words_to_go_on(paper, on),
                      on != NONE && paper->play->beats.items[on].line_count ? TONE_STRONG
                                                                            : TONE_DIRECTION);
    table_put(table, WHAT, effect_of(paper, beat, cue));
}

struct cue_sheet {
    struct paper *paper;
    struct table *table;
    int scene; /* of the last cue */
    struct buffer lost;
};

static void add_cues_of(struct cue_sheet *sheet, int beat)
{
    const struct paper *paper = sheet->paper;
    const struct staging *staging = paper->order->staging;
    const struct beat *written = &paper->play->beats.items[beat];

    for (int i = 0; i < written->direction_count; i++) {
        const struct direction *cue = &paper->play->directions.items[written->first_direction + i];
        if (!direction_is_cue(cue) ||
            (cue->has_perf && !indexes_have(cue->performances, staging->options.performance)))
            continue;
        if (staging->beats[beat].is_cut) {
            buffer_separate(&sheet->lost, ", ");
            buffer_add_string(&sheet->lost, phrase_line(paper, beat));
        } else if (paper->order->is_flat) {
            add_flat_cue(paper, sheet->table, beat, cue);
        } else {
            if (sheet->scene != written->scene)
                table_add_heading(sheet->table, phrase_scene(paper, written->scene));
            sheet->scene = written->scene;
            add_cue(paper, sheet->table, beat, cue);
        }
    }
}

struct paper report_cues(const struct order *order)
{
    struct paper paper = paper_new(order, "Cue sheet");
    struct cue_sheet sheet = {
        .paper = &paper,
        .table = paper_add_table(&paper, NULL, order->is_flat ? flat_columns : columns),
        .scene = NONE,
    };

    for (int beat = 0; beat < paper.play->beats.count; beat++)
        if (order->scenes[paper.play->beats.items[beat].scene])
            add_cues_of(&sheet, beat);
    if (sheet.table->rows.count)
        paper_add_note(&paper,
                       "Each cue goes as the words or the direction under \"Goes on\" begin.");
    else
        paper_add_note(&paper, "There are no cues. To add one in the viewer: :cue LX 1 lights up");
    if (sheet.lost.length)
        paper_add_note(&paper, "Left out, since their words are cut: the cues at %s.",
                       sheet.lost.data);
    paper_note_cuts(&paper);
    buffer_free(&sheet.lost);
    return paper;
}

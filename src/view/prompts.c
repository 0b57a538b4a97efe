#include "view/prompts.h"

#include "play/tech.h"
#include "staging/cue.h"

bool prompts_has_beat(const struct view *view, int beat)
{
    return beat_cut_mark(view->play, beat) ||
           (beat_is_cue(view->play, beat) && view->play->beats.items[beat].direction_count == 1);
}

static void write_cue(const struct view *view, struct sheet *sheet, int beat)
{
    const enum colour colour = view->shown.staging->beats[beat].is_cut ? COLOUR_FAINT : COLOUR_GOOD;
    struct buffer label = {0};

    buffer_add_string(&label, "[");
    cue_label_describe(&label, cue_label_at(view->play, beat));
    buffer_add_string(&label, "]");
    sheet_write(sheet, label.data, PEN(colour, STYLE_BOLD | STYLE_REVERSE));
    sheet_write(sheet, " ", PEN_PLAIN);
    sheet_write(sheet, view->play->beats.items[beat].text, PEN(colour, STYLE_BOLD));
    buffer_free(&label);
}

static void write_cut(const struct view *view, struct sheet *sheet, const struct cut *cut)
{
    struct buffer words = {0};
    int first = cut->first;

    buffer_add_string(&words, "╌╌ Cut ");
    stretch_describe(&words, view->play, stretch_of_beats(cut->first, cut->last));
    sheet_write(sheet, words.data, PEN(COLOUR_ERROR, STYLE_BOLD));
    buffer_clear(&words);
    while (first < cut->last && !beat_is_playable(view->play, first))
        first++;
    if (!view->unfolds_cuts) {
        buffer_add_string(&words, ", from ");
        cue_describe_opening(&words, view->shown.staging, first);
    }
    sheet_write(sheet, buffer_string(&words), PEN_FAINT);
    buffer_free(&words);
}

void prompts_write(const struct view *view, struct sheet *sheet, int beat)
{
    const enum cut_mark mark = beat_cut_mark(view->play, beat);
    const struct cut *cut = cuts_find(view->shown.staging->cuts, beat);

    if (!mark)
        write_cue(view, sheet, beat);
    else if (cut && cut->mark == beat)
        write_cut(view, sheet, cut);
    else if (cut && mark == CUT_END)
        sheet_write(sheet, "╌╌ End of cut", PEN(COLOUR_ERROR, STYLE_BOLD));
    else
        sheet_write(sheet, "(a cut in another performance)", PEN_FAINT);
}

void prompts_mark_words(const struct view *view, struct sheet *sheet, struct stretch words,
                        int shift)
{
    if (view->shown.staging->beats[words.start.beat].is_cut) {
        sheet_mark(sheet, words.start.offset + shift, words.end.offset + shift, PEN_FAINT);
        sheet->open->aside = "cut";
    }
    if (!view->marking.is_on)
        return;

    const struct stretch marked = view_selection(view);
    if (moments_compare(marked.start, words.start) > 0)
        words.start = marked.start;
    if (moments_compare(marked.end, words.end) < 0)
        words.end = (struct moment){marked.end.beat, marked.end.offset - 1};
    if (moments_compare(words.start, words.end) < 0)
        sheet_mark(sheet, words.start.offset + shift, words.end.offset + shift,
                   PEN(COLOUR_ERROR, STYLE_REVERSE));
}

void prompts_set_banner(const struct view *view, struct sheet *sheet)
{
    struct buffer words = {0};

    stretch_describe(&words, view->play, view_selection(view));
    sheet_open(sheet, 1, 0);
    sheet_write(sheet, " CUT? ", PEN(COLOUR_ERROR, STYLE_BOLD | STYLE_REVERSE));
    sheet_write(sheet, arena_printf(sheet->arena, " %s. Go to its last word.", words.data),
                PEN_PLAIN);
    sheet_close(sheet);
    buffer_free(&words);
}

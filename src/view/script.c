#include "view/script.h"

#include <string.h>

#include "play/word.h"
#include "view/commentary.h"
#include "view/margin.h"
#include "view/prompts.h"

enum {
    SPEAKERS_BESIDE_FROM_WIDTH = 50, /* in a narrower pane a speaker has a row above the speech */
    WIDEST_SPEAKER = 16,
    SPACED_FROM_HEIGHT = 16,
    MOST_MATCHES = 100, /* in one paragraph */
};

static bool opens_speech(const struct view *view, int index)
{
    const struct beat *beats = view->play->beats.items;
    const int speech = beats[index].speech;

    for (int i = index - 1; speech != NONE && i >= 0 && beats[i].speech == speech; i--)
        if (view_shows_beat(view, i) || i == view->beat)
            return false;
    return speech != NONE;
}

static void mark_matches(struct galley *galley, struct pen pen)
{
    const char *text = galley->sheet.open->text;
    struct slice match = {text, 0};

    for (int i = 0; i < MOST_MATCHES &&
                    text_find(match.start + match.length, galley->view->search.data, &match);
         i++)
        sheet_mark(&galley->sheet, (int)(match.start - text),
                   (int)(match.start + match.length - text), pen_styled(pen, STYLE_REVERSE));
}

static void mark_cursor(struct galley *galley, int start, int end, int shift)
{
    const struct view *view = galley->view;

    if (galley->index != view->beat || !view_shows_word(view) || view->offset < start)
        return;

    const struct moment word = view->offset <= end ? view_moment(view) : (struct moment){0, end};
    if (word.offset >= start && word.offset < end)
        sheet_mark(&galley->sheet, word.offset + shift, word_end(view->play, word) + shift,
                   PEN(COLOUR_ACCENT, STYLE_BOLD | STYLE_REVERSE));
}

/* Writes bytes of the beat's text, and underlines the words that movements were read from. */
static void write_words(struct galley *galley, int start, int end, struct pen pen)
{
    struct sheet *sheet = &galley->sheet;
    const char *text = galley->beat->text;
    const int shift = sheet->open->length - start;
    const int next = end + !text[end]; /* a remark may follow the last word */

    while (end > start && (text[end - 1] == '\n' || text[end - 1] == ' '))
        end--;
    sheet_quote(sheet, (struct slice){text + start, (size_t)(end - start)}, start, pen);
    margin_insert_marks(galley->view, sheet, next);
    for (int i = 0; i < galley->movement_count; i++) {
        const struct movement *movement = &galley->movements[i];
        if (movement->words_start < end && movement->words_end > start)
            sheet_mark(sheet, max_int(start, movement->words_start) + shift,
                       min_int(end, movement->words_end) + shift,
                       PEN(galley->view->colours[movement->who], pen.style | STYLE_UNDERLINE));
    }
    if (galley->view->search.length)
        mark_matches(galley, pen);
    prompts_mark_words(galley->view, sheet,
                       (struct stretch){{galley->index, start}, {galley->index, end}}, shift);
    mark_cursor(galley, start, end, shift);
}

/* A line that only another performance's moves cut in two goes on where it stopped. */
static void run_in(struct galley *galley)
{
    struct passage *passage = galley->sheet.open;
    const struct moment first = {galley->index, 0};
    const int column = galley->column + 1;

    if (!galley->column || galley->sheet.rows.count)
        return;
    galley->sheet.runs_in =
        column + text_width_n(galley->beat->text, (size_t)word_end(galley->view->play, first)) <=
        galley->sheet.width;
    const int indent = galley->sheet.runs_in ? column : passage->indent + passage->hang;
    passage->hang += passage->indent - indent;
    passage->indent = indent;
}

static void set_lines(struct galley *galley, int indent)
{
    const struct beat *beat = galley->beat;
    const struct line *lines = &galley->view->play->lines.items[beat->first_line];
    const int length = (int)strlen(beat->text);

    for (int i = 0; i < max_int(1, beat->line_count); i++) {
        const int start = i ? min_int(lines[i].text_start, length) : 0;
        const int end = i + 1 < beat->line_count ? lines[i + 1].text_start : length;
        galley_open_paragraph(galley, indent,
                              beat->line_count && lines[i].is_verse ? GALLEY_INDENT : 0);
        if (!i)
            run_in(galley);
        write_words(galley, start, clamp_int(end, start, length), PEN_PLAIN);
        sheet_close(&galley->sheet);
    }
}

/* A type that only the words imply carries the mark for that. */
static const char *types_of(const struct galley *galley)
{
    const struct direction *directions =
        &galley->view->play->directions.items[galley->beat->first_direction];
    struct buffer all = {0};
    struct buffer shown = {0};
    struct slice word;

    staging_add_types(galley->view->shown.staging, galley->index, &all);
    if (!text_equal(directions->element.name, "stage"))
        buffer_add_string(&shown, directions->element.name);
    for (const char *cursor = buffer_string(&all); text_next_token(&cursor, " ", &word);) {
        const char *type = arena_substring(galley->sheet.arena, word.start, word.length);
        bool is_encoded = false;
        for (int i = 0; i < galley->beat->direction_count; i++)
            is_encoded |= text_has_word(directions[i].types, type);
        if (!text_equal(type, directions->element.name)) {
            buffer_separate(&shown, " ");
            if (!is_encoded && text_has_word("entrance exit", type))
                buffer_add_string(&shown, basis_mark(BASIS_TEXT));
            buffer_add_string(&shown, type);
        }
    }
    buffer_free(&all);
    return buffer_into_arena(&shown, galley->sheet.arena);
}

static void set_direction(struct galley *galley, int indent)
{
    const unsigned weight = galley->index == galley->view->beat ? STYLE_BOLD : 0;
    const char *text = galley->beat->text;
    const char *types = types_of(galley);
    const bool needs_brackets = galley->beat->speech != NONE && !strpbrk(text, "()[]（");
    const struct pen pen = PEN(COLOUR_PLAIN, STYLE_ITALIC | weight);

    galley_open_paragraph(galley, indent, 0);
    if (needs_brackets)
        sheet_write(&galley->sheet, "(", pen);
    write_words(galley, (int)strspn(text, ", "), (int)strlen(text), pen);
    if (needs_brackets)
        sheet_write(&galley->sheet, ")", pen);
    if (*types)
        sheet_write(&galley->sheet,
                    arena_printf(galley->sheet.arena, "%s[%s]", *text ? "  " : "", types),
                    PEN_FAINT);
    sheet_close(&galley->sheet);
}

static void set_note(struct galley *galley, int indent)
{
    galley_open_paragraph(galley, indent, GALLEY_INDENT);
    sheet_write(&galley->sheet, "Note: ", PEN(COLOUR_WARNING, STYLE_BOLD));
    write_words(galley, 0, (int)strlen(galley->beat->text), PEN(COLOUR_WARNING, 0));
    sheet_close(&galley->sheet);
}

static void set_prompt(struct galley *galley, int indent)
{
    galley_open_paragraph(galley, indent, GALLEY_INDENT);
    prompts_write(galley->view, &galley->sheet, galley->index);
    sheet_close(&galley->sheet);
}

static bool set_goal(struct galley *galley)
{
    const struct goals *goals = &galley->view->goals;

    for (int i = 0; i < goals->all.count; i++) {
        const struct goal *goal = &goals->all.items[i];
        if (goal->beat == galley->index) {
            sheet_add(&galley->sheet, 0,
                      arena_printf(galley->sheet.arena, "Goal by here: %s.", goal->picture),
                      PEN(goal->hint ? COLOUR_WARNING : COLOUR_GOOD, STYLE_BOLD));
            return true;
        }
    }
    return false;
}

static void set_heading(struct galley *galley)
{
    sheet_open(&galley->sheet, 0, 0);
    write_words(galley, 0, (int)strlen(galley->beat->text), PEN(COLOUR_ACCENT, STYLE_BOLD));
    sheet_close(&galley->sheet);
}

static void set_words(struct galley *galley, int indent)
{
    switch (galley->beat->kind) {
    case BEAT_HEADING:
        set_heading(galley);
        break;
    case BEAT_DIRECTION:
        if (prompts_has_beat(galley->view, galley->index))
            set_prompt(galley, indent);
        else if (beat_is_note(galley->view->play, galley->index))
            set_note(galley, indent);
        else if (!set_goal(galley))
            set_direction(galley, indent);
        break;
    case BEAT_MOVE:
        if (!galley->movement_count && !galley->view->rival.is_on)
            commentary_set_idle_move(galley, max_int(GALLEY_INDENT, indent));
        break;
    default:
        set_lines(galley, indent);
    }
}

/* Paragraphs of plain text always have a blank row between them; speeches only in a tall pane. */
static bool stands_apart(const struct galley *galley, struct pane pane)
{
    const struct beat *beat = galley->beat;

    if (!galley->index || beat->kind == BEAT_MOVE || beat->speech != NONE)
        return galley->owes_speaker && pane.height >= SPACED_FROM_HEIGHT;
    return pane.height >= SPACED_FROM_HEIGHT ||
           (beat[-1].kind != BEAT_HEADING &&
            (beat->kind == BEAT_TEXT || beat[-1].kind == BEAT_TEXT));
}

static struct sheet set_beat(const struct view *view, struct pane pane, int beat, int column)
{
    const struct staging *staging = view->shown.staging;
    struct galley galley = {
        .view = view,
        .sheet = sheet_for(pane),
        .index = beat,
        .beat = &view->play->beats.items[beat],
        .movements = movements_from(staging, beat),
        .movement_count = staging->beats[beat].movement_count,
        .margin = pane.width < SPEAKERS_BESIDE_FROM_WIDTH ? GALLEY_INDENT
                                                          : min_int(pane.width / 5, WIDEST_SPEAKER),
        .column = column,
        .owes_speaker = opens_speech(view, beat),
    };
    const int indent = galley.beat->speech == NONE ? 0 : galley.margin;

    galley.sheet.width -= margin_width(pane.width);
    galley.sheet.target = TARGET_BEAT;
    galley.sheet.index = beat;
    if (stands_apart(&galley, pane))
        sheet_add(&galley.sheet, 0, "", PEN_PLAIN);
    if (!view_folds_beat(view, beat))
        set_words(&galley, indent);
    commentary_set(&galley, max_int(GALLEY_INDENT, indent));
    return galley.sheet;
}

/* The beat whose line this one goes on with, if the script shows nothing between them; or NONE. */
static int beat_before(const struct view *view, int beat)
{
    const int before = beat_resumed_by(view->play, beat);

    for (int i = before + 1; before != NONE && i < beat; i++)
        if (view_shows_beat(view, i) || i == view->beat)
            return NONE;
    return before != NONE && view_folds_beat(view, before) ? NONE : before;
}

static struct sheet set_in_turn(const struct view *view, struct pane pane, int beat, int depth)
{
    const int before = depth ? beat_before(view, beat) : NONE;

    if (before == NONE)
        return set_beat(view, pane, beat, 0);

    const bool is_one_line = view->play->beats.items[before].line_count == 1;
    const struct sheet last = set_in_turn(view, pane, before, is_one_line ? depth - 1 : 0);
    const bool ends_in_words = last.rows.items[last.rows.count - 1].paragraph->origin != NONE;
    return set_beat(view, pane, beat, ends_in_words ? sheet_last_column(&last) : 0);
}

/* Each part of a line depends on all before it, so a line in very many parts starts afresh at
 * times. */
struct sheet script_set_beat(const struct view *view, struct pane pane, int beat)
{
    enum { MOST_PARTS = 16 };
    int parts = 0;

    for (int part = beat; (part = beat_before(view, part)) != NONE; parts++)
        continue;
    return set_in_turn(view, pane, beat, parts % MOST_PARTS);
}

#include "view/script.h"

#include <string.h>

#include "play/word.h"
#include "staging/cue.h"
#include "staging/reasons.h"
#include "view/margin.h"
#include "view/prompts.h"

enum {
    SPEAKERS_BESIDE_FROM_WIDTH = 50, /* in a narrower pane a speaker has a row above the speech */
    WIDEST_SPEAKER = 16,
    SPACED_FROM_HEIGHT = 16,
    INDENT = 2,
    MOST_NAMES = 60,    /* in one row of movements */
    MOST_MATCHES = 100, /* in one paragraph */
};

/* One beat being set, as a printer sets type. */
struct setting {
    const struct view *view;
    struct sheet sheet;
    int index;
    const struct beat *beat;
    const struct movement *movements;
    int movement_count;
    int margin;        /* of the speeches */
    int column;        /* where the line that it goes on with has got to; or 0 */
    bool owes_speaker; /* the next paragraph is the first of a speech */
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

/* As printed, without the stop after it. Where nothing is printed, the cast list's names. */
static const char *speaker_name(const struct setting *setting)
{
    const struct play *play = setting->view->play;
    const struct speech *speech = &play->speeches.items[setting->beat->speech];
    const size_t length = strlen(speech->label);
    struct buffer name = {0};

    if (length)
        buffer_add(&name, speech->label,
                   length - (strchr(".:,", speech->label[length - 1]) != NULL));
    else
        speech_describe_speakers(&name, play, speech);
    return buffer_into_arena(&name, setting->sheet.arena);
}

/* The speaker goes in the margin, or on a row above where the margin is too narrow. */
static struct passage *open_paragraph(struct setting *setting, int indent, int hang)
{
    const struct indexes who = play_speakers(setting->view->play, setting->beat);
    const struct pen pen =
        PEN(who.count ? setting->view->colours[who.items[0]] : COLOUR_PLAIN, STYLE_BOLD);
    const char *speaker = setting->owes_speaker ? speaker_name(setting) : NULL;

    setting->owes_speaker = false;
    if (speaker && *speaker && text_width(speaker) >= indent) {
        sheet_add(&setting->sheet, 0, speaker, pen);
        speaker = NULL;
    }
    struct passage *paragraph = sheet_open(&setting->sheet, indent, hang);
    paragraph->lead = speaker;
    paragraph->lead_pen = pen;
    return paragraph;
}

static void mark_matches(struct setting *setting, struct pen pen)
{
    const char *text = setting->sheet.open->text;
    struct slice match = {text, 0};

    for (int i = 0; i < MOST_MATCHES &&
                    text_find(match.start + match.length, setting->view->search.data, &match);
         i++)
        sheet_mark(&setting->sheet, (int)(match.start - text),
                   (int)(match.start + match.length - text), pen_styled(pen, STYLE_REVERSE));
}

static void mark_cursor(struct setting *setting, int start, int end, int shift)
{
    const struct view *view = setting->view;

    if (setting->index != view->beat || !view_shows_word(view) || view->offset < start)
        return;

    const struct moment word = view->offset <= end ? view_moment(view) : (struct moment){0, end};
    if (word.offset >= start && word.offset < end)
        sheet_mark(&setting->sheet, word.offset + shift, word_end(view->play, word) + shift,
                   PEN(COLOUR_ACCENT, STYLE_BOLD | STYLE_REVERSE));
}

/* Writes bytes of the beat's text, and underlines the words that movements were read from. */
static void write_words(struct setting *setting, int start, int end, struct pen pen)
{
    struct sheet *sheet = &setting->sheet;
    const char *text = setting->beat->text;
    const int shift = sheet->open->length - start;
    const int next = end + !text[end]; /* a remark may follow the last word */

    while (end > start && (text[end - 1] == '\n' || text[end - 1] == ' '))
        end--;
    sheet_quote(sheet, (struct slice){text + start, (size_t)(end - start)}, start, pen);
    margin_insert_marks(setting->view, sheet, next);
    for (int i = 0; i < setting->movement_count; i++) {
        const struct movement *movement = &setting->movements[i];
        if (movement->words_start < end && movement->words_end > start)
            sheet_mark(sheet, max_int(start, movement->words_start) + shift,
                       min_int(end, movement->words_end) + shift,
                       PEN(setting->view->colours[movement->who], pen.style | STYLE_UNDERLINE));
    }
    if (setting->view->search.length)
        mark_matches(setting, pen);
    prompts_mark_words(setting->view, sheet,
                       (struct stretch){{setting->index, start}, {setting->index, end}}, shift);
    mark_cursor(setting, start, end, shift);
}

/* A line that only another performance's moves cut in two goes on where it stopped. */
static void run_in(struct setting *setting)
{
    struct passage *passage = setting->sheet.open;
    const struct moment first = {setting->index, 0};
    const int column = setting->column + 1;

    if (!setting->column || setting->sheet.rows.count)
        return;
    setting->sheet.runs_in =
        column + text_width_n(setting->beat->text, (size_t)word_end(setting->view->play, first)) <=
        setting->sheet.width;
    const int indent = setting->sheet.runs_in ? column : passage->indent + passage->hang;
    passage->hang += passage->indent - indent;
    passage->indent = indent;
}

static void set_lines(struct setting *setting, int indent)
{
    const struct beat *beat = setting->beat;
    const struct line *lines = &setting->view->play->lines.items[beat->first_line];
    const int length = (int)strlen(beat->text);

    for (int i = 0; i < max_int(1, beat->line_count); i++) {
        const int start = i ? min_int(lines[i].text_start, length) : 0;
        const int end = i + 1 < beat->line_count ? lines[i + 1].text_start : length;
        open_paragraph(setting, indent, beat->line_count && lines[i].is_verse ? INDENT : 0);
        if (!i)
            run_in(setting);
        write_words(setting, start, clamp_int(end, start, length), PEN_PLAIN);
        sheet_close(&setting->sheet);
    }
}

/* A type that only the words imply carries the mark for that. */
static const char *types_of(const struct setting *setting)
{
    const struct direction *directions =
        &setting->view->play->directions.items[setting->beat->first_direction];
    struct buffer all = {0};
    struct buffer shown = {0};
    struct slice word;

    staging_add_types(setting->view->shown.staging, setting->index, &all);
    if (!text_equal(directions->element.name, "stage"))
        buffer_add_string(&shown, directions->element.name);
    for (const char *cursor = buffer_string(&all); text_next_token(&cursor, " ", &word);) {
        const char *type = arena_substring(setting->sheet.arena, word.start, word.length);
        bool is_encoded = false;
        for (int i = 0; i < setting->beat->direction_count; i++)
            is_encoded |= text_has_word(directions[i].types, type);
        if (!text_equal(type, directions->element.name)) {
            buffer_separate(&shown, " ");
            if (!is_encoded && text_has_word("entrance exit", type))
                buffer_add_string(&shown, basis_mark(BASIS_TEXT));
            buffer_add_string(&shown, type);
        }
    }
    buffer_free(&all);
    return buffer_into_arena(&shown, setting->sheet.arena);
}

static void set_direction(struct setting *setting, int indent)
{
    const unsigned weight = setting->index == setting->view->beat ? STYLE_BOLD : 0;
    const char *text = setting->beat->text;
    const char *types = types_of(setting);
    const bool needs_brackets = setting->beat->speech != NONE && !strpbrk(text, "()[]（");
    const struct pen pen = PEN(COLOUR_PLAIN, STYLE_ITALIC | weight);

    open_paragraph(setting, indent, 0);
    if (needs_brackets)
        sheet_write(&setting->sheet, "(", pen);
    write_words(setting, (int)strspn(text, ", "), (int)strlen(text), pen);
    if (needs_brackets)
        sheet_write(&setting->sheet, ")", pen);
    if (*types)
        sheet_write(&setting->sheet,
                    arena_printf(setting->sheet.arena, "%s[%s]", *text ? "  " : "", types),
                    PEN_FAINT);
    sheet_close(&setting->sheet);
}

static void set_note(struct setting *setting, int indent)
{
    open_paragraph(setting, indent, INDENT);
    sheet_write(&setting->sheet, "Note: ", PEN(COLOUR_WARNING, STYLE_BOLD));
    write_words(setting, 0, (int)strlen(setting->beat->text), PEN(COLOUR_WARNING, 0));
    sheet_close(&setting->sheet);
}

static void set_prompt(struct setting *setting, int indent)
{
    open_paragraph(setting, indent, INDENT);
    prompts_write(setting->view, &setting->sheet, setting->index);
    sheet_close(&setting->sheet);
}

static bool set_goal(struct setting *setting)
{
    const struct goals *goals = &setting->view->goals;

    for (int i = 0; i < goals->all.count; i++) {
        const struct goal *goal = &goals->all.items[i];
        if (goal->beat == setting->index) {
            sheet_add(&setting->sheet, 0,
                      arena_printf(setting->sheet.arena, "Goal by here: %s.", goal->picture),
                      PEN(goal->hint ? COLOUR_WARNING : COLOUR_GOOD, STYLE_BOLD));
            return true;
        }
    }
    return false;
}

static void set_heading(struct setting *setting)
{
    sheet_open(&setting->sheet, 0, 0);
    write_words(setting, 0, (int)strlen(setting->beat->text), PEN(COLOUR_ACCENT, STYLE_BOLD));
    sheet_close(&setting->sheet);
}

static const char *move_evidence(const struct setting *setting, const struct move *move)
{
    static const char *const noted[] = {"subtype", "cert", "resp"};
    const char *type = element_attribute(&move->element, "type");
    struct buffer evidence = {0};

    buffer_add_string(&evidence, move->has_perf ? "<move perf" : "<move");
    if (move->type == MOVE_OTHER && type)
        buffer_printf(&evidence, " type=\"%s\"", type);
    for (int i = 0; i < LENGTH(noted); i++)
        if (element_attribute(&move->element, noted[i]))
            buffer_printf(&evidence, " %s=\"%s\"", noted[i],
                          element_attribute(&move->element, noted[i]));
    buffer_add_char(&evidence, '>');
    return buffer_into_arena(&evidence, setting->sheet.arena);
}

static const char *evidence_for(const struct setting *setting, const struct movement *movement)
{
    switch (movement->basis) {
    case BASIS_MOVE:
        return movement_is_correction(setting->view->play, movement)
                   ? "corrected"
                   : move_evidence(setting, &setting->view->play->moves.items[movement->move]);
    case BASIS_ATTRIBUTE:
        return movement->route.count && movement->route_basis == BASIS_TEXT
                   ? "<stage who>, place from text"
                   : "<stage who>";
    case BASIS_TEXT:
        return movement->is_mirrored ? "from text, audience's sides" : "from text";
    case BASIS_SPEECH:
        return movement->grounds ? "assumed: not printed" : "assumed: speaks";
    default:
        return "assumed: new scene";
    }
}

static const char *deed_of(const struct setting *setting, const struct movement *movement,
                           int doers)
{
    struct buffer deed = {0};

    (doers > 1 ? movement_describe_plural : movement_describe)(&deed, setting->view->play,
                                                               movement);
    return buffer_into_arena(&deed, setting->sheet.arena);
}

/* Those who do the same on the same evidence share a row. Returns how many it took. */
static int set_movements(struct setting *setting, int first, int indent)
{
    const struct view *view = setting->view;
    struct sheet *sheet = &setting->sheet;
    const struct movement *movements = &setting->movements[first];
    const char *deed = deed_of(setting, movements, 1);
    const char *evidence = evidence_for(setting, movements);
    int count = 1;

    while (first + count < setting->movement_count &&
           text_equal(deed, deed_of(setting, &movements[count], 1)) &&
           text_equal(evidence, evidence_for(setting, &movements[count])))
        count++;
    open_paragraph(setting, indent, INDENT)->aside = evidence;
    sheet->open->insists_on_aside = setting->index == view->beat;
    sheet_write(sheet, basis_mark(movements->basis), PEN_PLAIN);
    for (int i = 0; i < min_int(count, MOST_NAMES); i++) {
        const char *joint = i + 1 < count ? ", " : " and ";
        sheet_write(sheet, i ? joint : " ", PEN_PLAIN);
        sheet_write(sheet, view->play->cast.items[movements[i].who].name,
                    view_pen(view, movements[i].who));
    }
    if (count > MOST_NAMES)
        sheet_write(sheet, arena_printf(sheet->arena, " and %d more", count - MOST_NAMES),
                    PEN_PLAIN);
    sheet_write(sheet, " ", PEN_PLAIN);
    sheet_write(sheet, deed_of(setting, movements, count), PEN_PLAIN);
    sheet_close(sheet);
    return count;
}

/* A doubt is told where it begins, if anything is said while it lasts. */
static void set_doubts(struct setting *setting, int indent)
{
    const struct view *view = setting->view;
    const struct staging *staging = view->shown.staging;
    const struct indexes doubts = staging->beats[setting->index].doubts;
    struct sheet *sheet = &setting->sheet;
    int count = 0;

    for (int i = 0; i < doubts.count && count < MOST_NAMES; i++) {
        const struct stage_doubt *doubt = &staging->doubts.items[doubts.items[i]];
        if (doubt->first_beat != setting->index || !doubt_speech_count(view->play, doubt))
            continue;
        if (count++)
            sheet_write(sheet, "; ", PEN_FAINT);
        else
            open_paragraph(setting, indent, INDENT)->aside = "W settles";
        sheet_write(sheet, count == 1 ? "In doubt: " : "", PEN(COLOUR_WARNING, 0));
        sheet_write(sheet, view->play->cast.items[doubt->who].name, view_pen(view, doubt->who));
        sheet_write(sheet, arena_printf(sheet->arena, " %s", doubt_alternative(staging, doubt)),
                    PEN_FAINT);
    }
    if (count)
        sheet_close(sheet);
}

static void set_idle_move(struct setting *setting, int indent)
{
    const struct view *view = setting->view;
    const bool holds = play_beat_holds(view->play, setting->beat, view->options.performance);

    open_paragraph(setting, indent, INDENT)->aside =
        move_evidence(setting, &view->play->moves.items[setting->beat->first_move]);
    sheet_write(&setting->sheet, holds ? "(moves nobody)" : "(not in this performance)", PEN_FAINT);
    sheet_close(&setting->sheet);
}

static void set_differences(struct setting *setting, int indent)
{
    const struct view *view = setting->view;
    const struct differences *differences = &view->rival.differences;
    struct sheet *sheet = &setting->sheet;

    for (int i = differences_from(differences, setting->index);
         i < differences->all.count && differences->all.items[i].beat == setting->index; i++) {
        const struct difference *difference = &differences->all.items[i];
        open_paragraph(setting, indent, INDENT);
        sheet_write(sheet,
                    arena_printf(sheet->arena, "≠ %s: ",
                                 play_performance_label(view->play, view->rival.performance)),
                    PEN(COLOUR_WARNING, 0));
        sheet_write(sheet, difference->name,
                    difference->who == NONE ? PEN_BOLD : view_pen(view, difference->who));
        sheet_write(sheet, arena_printf(sheet->arena, " %s", difference->sides[1]), PEN_PLAIN);
        sheet_close(sheet);
    }
}

static void set_words(struct setting *setting, int indent)
{
    switch (setting->beat->kind) {
    case BEAT_HEADING:
        set_heading(setting);
        break;
    case BEAT_DIRECTION:
        if (prompts_has_beat(setting->view, setting->index))
            set_prompt(setting, indent);
        else if (beat_is_note(setting->view->play, setting->index))
            set_note(setting, indent);
        else if (!set_goal(setting))
            set_direction(setting, indent);
        break;
    case BEAT_MOVE:
        if (!setting->movement_count && !setting->view->rival.is_on)
            set_idle_move(setting, max_int(INDENT, indent));
        break;
    default:
        set_lines(setting, indent);
    }
}

/* Paragraphs of plain text always have a blank row between them; speeches only in a tall pane. */
static bool stands_apart(const struct setting *setting, struct pane pane)
{
    const struct beat *beat = setting->beat;

    if (!setting->index || beat->kind == BEAT_MOVE || beat->speech != NONE)
        return setting->owes_speaker && pane.height >= SPACED_FROM_HEIGHT;
    return pane.height >= SPACED_FROM_HEIGHT ||
           (beat[-1].kind != BEAT_HEADING &&
            (beat->kind == BEAT_TEXT || beat[-1].kind == BEAT_TEXT));
}

static struct sheet set_beat(const struct view *view, struct pane pane, int beat, int column)
{
    const struct staging *staging = view->shown.staging;
    struct setting setting = {
        .view = view,
        .sheet = sheet_for(pane),
        .index = beat,
        .beat = &view->play->beats.items[beat],
        .movements = movements_from(staging, beat),
        .movement_count = staging->beats[beat].movement_count,
        .margin = pane.width < SPEAKERS_BESIDE_FROM_WIDTH ? INDENT
                                                          : min_int(pane.width / 5, WIDEST_SPEAKER),
        .column = column,
        .owes_speaker = opens_speech(view, beat),
    };
    const int indent = setting.beat->speech == NONE ? 0 : setting.margin;

    setting.sheet.width -= margin_width(pane.width);
    setting.sheet.target = TARGET_BEAT;
    setting.sheet.index = beat;
    if (stands_apart(&setting, pane))
        sheet_add(&setting.sheet, 0, "", PEN_PLAIN);
    if (!view_folds_beat(view, beat))
        set_words(&setting, indent);
    /* That a lesson starts on an empty stage needs no saying. */
    const bool is_lesson_title = view->is_tutorial && setting.beat->kind == BEAT_HEADING;
    for (int i = 0; i < setting.movement_count && !is_lesson_title;)
        i += set_movements(&setting, i, max_int(INDENT, indent));
    set_doubts(&setting, max_int(INDENT, indent));
    set_differences(&setting, max_int(INDENT, indent));
    return setting.sheet;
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

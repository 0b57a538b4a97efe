#include "view/markup_pane.h"

#include <string.h>

#include "base/file.h"
#include "teaching/explanation.h"
#include "view/sheet.h"

/* More of one beat's source than this is left to the editor. */
enum {
    MOST_BYTES = 16 * 1024,
    USUAL_LINES = 99, /* the margin fits the number of a line this far on */
};

enum lexeme { IN_TEXT, IN_NAME, IN_TAG, IN_VALUE, IN_COMMENT };

struct lexer {
    enum lexeme state;
    char quote;
};

/* What the byte at `c` belongs to. The file is known to be well-formed. */
static enum lexeme lex(struct lexer *lexer, const char *c)
{
    const enum lexeme state = lexer->state;

    if (state == IN_TEXT && *c == '<')
        return lexer->state = text_starts_with(c, "<!--") ? IN_COMMENT : IN_NAME;
    if (state == IN_COMMENT && *c == '>' && c[-1] == '-' && c[-2] == '-')
        lexer->state = IN_TEXT;
    else if (state == IN_VALUE && *c == lexer->quote)
        lexer->state = IN_TAG;
    if (state != IN_NAME && state != IN_TAG)
        return state;

    if (*c == '>' || *c == '/') {
        lexer->state = *c == '>' ? IN_TEXT : state;
        return IN_NAME;
    }
    if (*c == '"' || *c == '\'')
        *lexer = (struct lexer){IN_VALUE, *c};
    else if (strchr(" \t\r\n", *c))
        lexer->state = IN_TAG;
    return lexer->state;
}

static void write_xml(struct sheet *sheet, struct lexer *lexer, struct slice xml)
{
    static const struct pen pens[] = {
        [IN_TEXT] = {.colour = COLOUR_PLAIN},
        [IN_NAME] = {.colour = COLOUR_ACCENT, .style = STYLE_BOLD},
        [IN_TAG] = {.colour = COLOUR_WARNING},
        [IN_VALUE] = {.colour = COLOUR_GOOD},
        [IN_COMMENT] = {.colour = COLOUR_FAINT},
    };
    const int base = sheet->open->length;
    enum lexeme run = IN_TEXT;
    int start = 0;

    sheet->open->is_code = true;
    sheet_write_slice(sheet, xml, PEN_PLAIN);
    for (int i = 0; i < (int)xml.length; i++) {
        const enum lexeme lexeme = lex(lexer, xml.start + i);
        if (lexeme != run) {
            sheet_mark(sheet, base + start, base + i, pens[run]);
            run = lexeme;
            start = i;
        }
    }
    sheet_mark(sheet, base + start, base + (int)xml.length, pens[run]);
}

/* Lines are numbered as in the file. Their indentation is dropped, as columns are dear. */
static struct sheet set_source(const struct view *view, struct pane pane)
{
    const struct span span = view->play->beats.items[view_markup_beat(view)].span;
    const char *cursor = view->play->sources.items[span.source].text + span.start;
    const char *end = cursor + span.end - span.start;
    const int margin = 1 + text_width(arena_printf(SCRATCH(pane), "%d", span.line + USUAL_LINES));
    struct sheet sheet = sheet_for(pane);
    struct lexer lexer = {0};

    if (end - cursor > MOST_BYTES)
        end = text_previous(cursor, cursor + MOST_BYTES);
    for (int line = span.line; cursor < end; line++) {
        const char *start = cursor + strspn(cursor, " \t");
        const char *stop = start;
        while (stop < end && *stop != '\n' && *stop != '\r')
            stop++;
        if (stop > start) {
            struct passage *paragraph = sheet_open(&sheet, margin + (line > span.line), 1);
            paragraph->lead = arena_printf(sheet.arena, "%*d", margin - 1, line);
            paragraph->lead_pen = PEN_FAINT;
            write_xml(&sheet, &lexer, (struct slice){start, (size_t)(stop - start)});
            sheet_close(&sheet);
        }
        if (lexer.state == IN_NAME)
            lexer.state = IN_TAG;
        cursor = stop + 1 + text_starts_with(stop, "\r\n");
    }
    return sheet;
}

static struct sheet set_explanation(const struct view *view, struct pane pane)
{
    struct explanation explanation =
        explanation_of(view->shown.staging, view_markup_beat(view), view->is_flipped);
    struct sheet sheet = sheet_for(pane);

    for (int i = 0; i < explanation.entries.count; i++) {
        const struct entry *entry = &explanation.entries.items[i];
        const bool is_unused = entry->kind == ENTRY_UNUSED;
        const struct pen term =
            entry->kind == ENTRY_ATTRIBUTE ? PEN(COLOUR_WARNING, STYLE_BOLD) : PEN_BOLD;
        sheet_open(&sheet, 0, 2);
        sheet_write(&sheet, entry->term, is_unused ? PEN_FAINT : term);
        sheet_write(&sheet, ": ", PEN_FAINT);
        if (entry->kind == ENTRY_SUGGESTION)
            write_xml(&sheet, &(struct lexer){0}, (struct slice){entry->text, strlen(entry->text)});
        else
            sheet_write(&sheet, entry->text, is_unused ? PEN_FAINT : PEN_PLAIN);
        sheet_close(&sheet);
    }
    explanation_free(&explanation);
    return sheet;
}

/* Where both do not fit, each gets about half of the rows, and they scroll together. */
struct halves {
    struct sheet sheets[2];
    struct pane panes[2];
    struct pane rule; /* between them */
};

static struct halves divide(const struct view *view, struct pane pane)
{
    struct halves halves = {.sheets = {set_source(view, pane), set_explanation(view, pane)}};
    const int notes = halves.sheets[1].rows.count;
    const int room = pane.height - (notes > 0);

    halves.panes[0] =
        pane_cut_top(&pane, min_int(halves.sheets[0].rows.count, max_int(room / 2, room - notes)));
    halves.rule = pane_cut_top(&pane, notes > 0);
    halves.panes[1] = pane;
    return halves;
}

static int hidden_rows(const struct halves *halves, int half)
{
    return max_int(0, halves->sheets[half].rows.count - halves->panes[half].height);
}

int markup_pane_last_top(const struct view *view, struct pane pane)
{
    pane_cut_top(&pane, 1);
    const struct halves halves = divide(view, pane);

    return max_int(hidden_rows(&halves, 0), hidden_rows(&halves, 1));
}

void markup_pane_draw(const struct view *view, struct pane pane)
{
    const struct span span = view->play->beats.items[view_markup_beat(view)].span;
    const char *name = file_base_name(view->play->sources.items[span.source].path);
    struct pane rule = pane_cut_heading(&pane, "Markup", PEN_BOLD);
    struct halves halves = divide(view, pane);
    bool has_more = false;

    pane_fill(halves.rule, U'╌', PEN_FAINT);
    for (int half = 0; half < 2; half++) {
        const int top = min_int(view->markup_scroll, hidden_rows(&halves, half));
        sheet_draw(&halves.sheets[half], halves.panes[half], -top);
        has_more |= top < hidden_rows(&halves, half);
    }
    pane_claim(pane, REGION_MARKUP);
    name =
        arena_printf(SCRATCH(pane), " %s%s ", view->play->script.format ? "made from " : "", name);
    pane_text_right(&rule, has_more ? " J more ▼ " : name,
                    has_more ? PEN(COLOUR_ACCENT, 0) : PEN_FAINT);
}

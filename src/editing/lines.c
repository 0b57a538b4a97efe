#include "editing/lines.h"

#include "editing/content.h"
#include "editing/markup.h"
#include "editing/outline.h"
#include "editing/words.h"
#include "play/word.h"
#include "xml/tags.h"

/* Where markup goes so as to be read just before a line. */
struct position {
    enum { AT_OFFSET, BEFORE_ELEMENT, FIRST_IN_ELEMENT, NOWHERE } kind;
    struct span span;
};

/* Where the words of a speech begin when no <p> or <l> holds them. */
static uint32_t after_speaker(const char *text, uint32_t speech)
{
    uint32_t offset = start_tag_at(text, speech).end;

    while (start_tag_is(text, skip_blanks(text, offset), "speaker"))
        offset = element_end(text, skip_blanks(text, offset));
    return offset;
}

/* A line has no span of its own, so one that might be an included file's or an entity's is refused.
 */
static bool is_own_line(struct edit *edit, const struct beat *beat, int line)
{
    const struct line *lines = &edit->play->lines.items[beat->first_line];
    const char *text = markup_text(edit);
    struct span doubtful = beat->span;

    if (!markup_may_change(edit, beat->span))
        return false;
    for (uint32_t i = beat->span.start; edit->play->sources.count > 1 && i < beat->span.end; i++)
        if (start_tag_is(text, i, "include"))
            doubtful.source = 1;
    doubtful.in_entity |= line && lines[line].offset == lines[line - 1].offset;
    return markup_may_change(edit, doubtful);
}

/* A table holds only rows, and a list only labels and items: markup goes into the cell or item. */
static uint32_t past_wrapper(const char *text, uint32_t offset)
{
    uint32_t inner = offset;

    if (start_tag_is(text, offset, "row"))
        inner = skip_blanks(text, start_tag_at(text, offset).end);
    else if (start_tag_is(text, offset, "label"))
        inner = skip_blanks(text, element_end(text, offset));
    return start_tag_is(text, inner, "cell item") ? inner : offset;
}

static void insert_at_start(struct edit *edit, uint32_t element, const char *markup)
{
    const struct start_tag tag = start_tag_at(markup_text(edit), element);

    if (tag.is_empty)
        markup_insert_within(edit, (struct span){.start = element, .end = tag.end}, markup, "");
    else
        markup_insert_at(edit, tag.end, markup);
}

static struct position before_words(const struct edit *edit, const struct beat *beat, int line)
{
    const struct play *play = edit->play;
    const char *text = markup_text(edit);
    const struct span at = {
        .start = past_wrapper(text, play->lines.items[beat->first_line + line].offset)};

    if (beat->speech != NONE && at.start == play->speeches.items[beat->speech].element.span.start)
        return (struct position){AT_OFFSET, {.start = after_speaker(text, at.start)}};
    if (start_tag_is(text, at.start, "head item cell trailer"))
        return (struct position){FIRST_IN_ELEMENT, at};
    return (struct position){BEFORE_ELEMENT, at};
}

static struct position position_of(const struct edit *edit, const struct beat *beat, int line)
{
    const char *text = markup_text(edit);

    if (!markup_is_editable(beat->span) || beat->kind == BEAT_DIRECTION || beat->kind == BEAT_MOVE)
        return (struct position){BEFORE_ELEMENT, beat->span};
    if (beat->line_count)
        return before_words(edit, beat, line);
    /* An empty speech is a beat only while nothing is in it, so the markup goes before that. */
    if (beat->speech != NONE)
        return (struct position){BEFORE_ELEMENT,
                                 edit->play->speeches.items[beat->speech].element.span};
    /* Words outside any line, as of a <signed>, have only the span of what last opened before them.
     */
    if (*beat->text && !start_tag_is(text, beat->span.start,
                                     "milestone text prologue epilogue " CONTENT_DIVISIONS))
        return (struct position){NOWHERE, beat->span};
    if (text[beat->span.start] == '<' && !start_tag_is(text, beat->span.start, "milestone"))
        return (struct position){FIRST_IN_ELEMENT, beat->span};
    return (struct position){BEFORE_ELEMENT, beat->span};
}

/* What is not the file's own passes here, to be refused for that reason. */
static bool has_room(struct edit *edit, struct position at)
{
    const struct node *top = markup_is_editable(at.span) ? outline_of_file(edit) : NULL;

    if (at.kind == NOWHERE)
        return false;
    return !top || content_takes_direction(top, at.span.start + (at.kind == FIRST_IN_ELEMENT));
}

/* The line that starts at a word; NONE for a word further on. */
static int line_opened_by(const struct play *play, struct moment word)
{
    const int line = moment_line(play, word);

    return moment_at_line(play, word.beat, line).offset == word.offset ? line : NONE;
}

bool lines_have_room(struct edit *edit, int beat, int offset)
{
    const int line = line_opened_by(edit->play, (struct moment){beat, offset});

    return line == NONE || has_room(edit, position_of(edit, &edit->play->beats.items[beat], line));
}

static void insert_before_line(struct edit *edit, int beat, int line, const char *markup)
{
    const struct beat *written = &edit->play->beats.items[beat];
    const struct position at = position_of(edit, written, line);

    if (written->line_count && !is_own_line(edit, written, line))
        return;
    if (!has_room(edit, at))
        error_set(edit->error, edit->play->sources.items[0].path, written->span.line,
                  "TEI allows no direction here; choose another line");
    else if (at.kind == AT_OFFSET)
        markup_insert_at(edit, at.span.start, markup);
    else if (at.kind == FIRST_IN_ELEMENT)
        insert_at_start(edit, at.span.start, markup);
    else
        markup_insert_before(edit, at.span, markup);
}

void lines_insert_before(struct edit *edit, int beat, int offset, const char *markup)
{
    const struct moment word = {beat, offset};
    const int line = line_opened_by(edit->play, word);

    if (line == NONE)
        words_insert_before(edit, word, markup);
    else
        insert_before_line(edit, beat, line, markup);
}

int lines_next_room(struct edit *edit, int beat)
{
    const struct play *play = edit->play;
    const struct scene *scene = &play->scenes.items[play->beats.items[beat].scene];

    while (++beat < scene->first_beat + scene->beat_count)
        if (play->beats.items[beat].kind != BEAT_HEADING && lines_have_room(edit, beat, 0))
            return beat;
    return NONE;
}

const struct span *lines_last_room(struct edit *edit, int beat)
{
    const struct play *play = edit->play;
    const struct scene *scene = &play->scenes.items[play->beats.items[beat].scene];

    while (--beat >= scene->first_beat) {
        const struct beat *each = &play->beats.items[beat];
        const struct span *span =
            each->speech == NONE ? &each->span : &play->speeches.items[each->speech].element.span;
        if ((each->speech != NONE || each->kind == BEAT_DIRECTION) && markup_is_editable(*span) &&
            has_room(edit, (struct position){AT_OFFSET, {.start = span->end, .end = span->end}}))
            return span;
    }
    return NULL;
}

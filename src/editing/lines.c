#include "editing/lines.h"

#include "editing/markup.h"
#include "xml/tags.h"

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

/* TEI allows no direction inside these, and none before them at the top or foot of a division. */
bool lines_have_room(const struct play *play, int beat, int line)
{
    const struct beat *written = &play->beats.items[beat];

    return !written->line_count || !markup_is_editable(written->span) ||
           !start_tag_is(play->sources.items[0].text,
                         play->lines.items[written->first_line + line].offset,
                         "opener closer byline dateline");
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

static void insert_before_words(struct edit *edit, const struct beat *beat, int line,
                                const char *markup)
{
    const struct play *play = edit->play;
    const char *text = markup_text(edit);
    const struct span at = {
        .start = past_wrapper(text, play->lines.items[beat->first_line + line].offset)};

    if (beat->speech != NONE && at.start == play->speeches.items[beat->speech].element.span.start)
        markup_insert_at(edit, after_speaker(text, at.start), markup);
    else if (start_tag_is(text, at.start, "head item cell trailer"))
        insert_at_start(edit, at.start, markup);
    else
        markup_insert_before(edit, at, markup);
}

void lines_insert_before(struct edit *edit, int beat, int line, const char *markup)
{
    const struct play *play = edit->play;
    const struct beat *written = &play->beats.items[beat];
    const struct span span = written->span;

    if (!lines_have_room(play, beat, line)) {
        error_set(edit->error, play->sources.items[0].path, span.line,
                  "TEI allows no direction here; choose another line");
    } else if (written->line_count) {
        if (is_own_line(edit, written, line))
            insert_before_words(edit, written, line, markup);
    } else if (written->speech != NONE) {
        /* An empty speech is a beat only while nothing is in it, so the markup goes before that. */
        markup_insert_before(edit, play->speeches.items[written->speech].element.span, markup);
    } else if (markup_is_editable(span) && markup_text(edit)[span.start] == '<' &&
               !start_tag_is(markup_text(edit), span.start, "milestone")) {
        insert_at_start(edit, span.start, markup);
    } else {
        markup_insert_before(edit, span, markup);
    }
}

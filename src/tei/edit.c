#include "tei/edit.h"

#include <stdlib.h>
#include <string.h>

#include "tei/declare.h"
#include "tei/tags.h"

static const char *text_of(const struct edit *edit)
{
    return edit->play->sources.items[0].text;
}

static const char *kept(struct edit *edit, struct buffer *buffer)
{
    const char *text = arena_string(&edit->arena, buffer_string(buffer));

    buffer_free(buffer);
    return text;
}

static void splice(struct edit *edit, uint32_t start, uint32_t end, const char *text)
{
    ARRAY_ADD(&edit->arena, &edit->splices, (struct splice){start, end, text});
}

struct edit edit_new(const struct play *play, struct error *error)
{
    struct edit edit = {.play = play, .error = error};

    error_free(error);
    edit.character_ids = ARENA_NEW(&edit.arena, const char *, play->cast.count);
    edit.performance_ids = ARENA_NEW(&edit.arena, const char *, play->performances.count);
    return edit;
}

/* Splices at one point stay in the order in which they were asked for. */
static int by_place(const void *a, const void *b)
{
    const struct splice *first = *(const struct splice *const *)a;
    const struct splice *second = *(const struct splice *const *)b;

    if (first->start != second->start)
        return first->start < second->start ? -1 : 1;
    if (first->end != second->end)
        return first->end < second->end ? -1 : 1;
    return (first > second) - (first < second);
}

static const struct splice *sorted_splices(struct edit *edit)
{
    const int count = edit->splices.count;
    const struct splice **order = ARENA_NEW(&edit->arena, const struct splice *, count + 1);
    struct splice *sorted = ARENA_NEW(&edit->arena, struct splice, count + 1);

    for (int i = 0; i < count; i++)
        order[i] = &edit->splices.items[i];
    qsort(order, (size_t)count, sizeof(const struct splice *), by_place);
    for (int i = 0; i < count; i++)
        sorted[i] = *order[i];
    return sorted;
}

bool edit_finish(struct edit *edit, struct arena *arena, struct patch *patch)
{
    declare_finish(edit);
    const bool ok = !error_is_set(edit->error) &&
                    splices_encode(arena, &edit->play->sources.items[0], sorted_splices(edit),
                                   edit->splices.count, patch, edit->error);

    arena_free(&edit->arena);
    return ok;
}

bool span_is_editable(struct span span)
{
    return span.source == 0 && !span.in_entity;
}

bool edit_may_change(struct edit *edit, struct span span)
{
    const char *path = edit->play->sources.items[span.source].path;

    if (span.source)
        return error_set(edit->error, path, span.line,
                         "this part of the play comes from an included file, which is never "
                         "changed; join the files first, as with xmllint --xinclude");
    if (span.in_entity)
        return error_set(edit->error, path, span.line,
                         "this part of the play comes from an entity, which is never changed; "
                         "write its text out in place first");
    return true;
}

const char *edit_escaped(struct edit *edit, const char *text)
{
    static const char special[] = "&<>\"'";
    static const char *const escapes[] = {"&amp;", "&lt;", "&gt;", "&quot;", "'"};
    struct buffer out = {0};

    while (*text) {
        const uint32_t c = text_next(&text);
        const char *found = c < 0x80 ? strchr(special, (int)c) : NULL;
        if (found)
            buffer_add_string(&out, escapes[found - special]);
        else /* XML has no way to write most controls. */
            buffer_add_char(&out, c < ' ' || c == 0xFFFE || c == 0xFFFF ? ' ' : c);
    }
    return kept(edit, &out);
}

const char *edit_prefix(struct edit *edit, struct span element)
{
    const char *text = text_of(edit);

    if (!span_is_editable(element))
        element = edit->play->root;
    if (!span_is_editable(element) || text[element.start] != '<')
        return "";
    const struct start_tag tag = start_tag_at(text, element.start);
    return arena_substring(&edit->arena, tag.name.start, tag.prefix_length);
}

const char *edit_element(struct edit *edit, const char *prefix, const char *name,
                         const struct attribute *attributes, const char *content)
{
    struct buffer out = {0};

    buffer_printf(&out, "<%s%s", prefix, name);
    for (const struct attribute *each = attributes; each && each->name; each++)
        if (each->value)
            buffer_printf(&out, " %s=\"%s\"", each->name, edit_escaped(edit, each->value));
    if (content)
        buffer_printf(&out, ">%s</%s%s>", content, prefix, name);
    else
        buffer_add_string(&out, "/>");
    return kept(edit, &out);
}

void edit_set_attribute(struct edit *edit, struct span element, const char *name, const char *value)
{
    const char *text = text_of(edit);
    struct attribute_text old;

    if (!edit_may_change(edit, element))
        return;
    const char *escaped = value ? edit_escaped(edit, value) : NULL;
    if (!start_tag_find(text, element.start, name, &old)) {
        const uint32_t end = start_tag_at(text, element.start).attributes_end;
        if (value)
            splice(edit, end, end, arena_printf(&edit->arena, " %s=\"%s\"", name, escaped));
    } else if (!value) {
        splice(edit, old.start, old.value_end + 1, "");
    } else if (strchr(escaped, text[old.value_end])) {
        splice(edit, old.value_start - 1, old.value_end + 1,
               arena_printf(&edit->arena, "\"%s\"", escaped));
    } else {
        splice(edit, old.value_start, old.value_end, escaped);
    }
}

void edit_set_words(struct edit *edit, struct span element, const char *escaped)
{
    const char *text = text_of(edit);

    if (!edit_may_change(edit, element))
        return;
    const uint32_t start = start_tag_at(text, element.start).end;
    splice(edit, start, start + (uint32_t)strcspn(text + start, "<"), escaped);
}

/* The line end and indentation before a point that starts a line; else nothing. */
static struct slice margin_before(const char *text, uint32_t offset)
{
    uint32_t start = offset;

    while (start && (text[start - 1] == ' ' || text[start - 1] == '\t'))
        start--;
    if (!start || (text[start - 1] != '\n' && text[start - 1] != '\r'))
        return (struct slice){text + offset, 0};
    start -= start > 1 && text[start - 2] == '\r' && text[start - 1] == '\n' ? 2 : 1;
    return (struct slice){text + start, offset - start};
}

static const char *laid_out(struct edit *edit, const char *markup, struct slice margin)
{
    const char *step = margin.length && margin.start[margin.length - 1] == '\t' ? "\t" : "  ";
    struct buffer out = {0};

    for (; *markup; markup++) {
        if (*markup == '\n')
            buffer_add(&out, margin.start, margin.length);
        else if (*markup == '\t')
            buffer_add_string(&out, margin.length ? step : "");
        else
            buffer_add(&out, markup, 1);
    }
    return kept(edit, &out);
}

/* The margin of an element that has its lines to itself. */
static struct slice own_margin(const char *text, struct span element)
{
    const char next = text[element.end + strspn(text + element.end, " \t")];

    return strchr("\r\n", next) ? margin_before(text, element.start) : (struct slice){text, 0};
}

void edit_remove(struct edit *edit, struct span element)
{
    if (edit_may_change(edit, element))
        splice(edit, element.start - (uint32_t)own_margin(text_of(edit), element).length,
               element.end, "");
}

void edit_insert_before(struct edit *edit, struct span element, const char *markup)
{
    if (edit_may_change(edit, element))
        splice(edit, element.start, element.start,
               laid_out(edit, arena_printf(&edit->arena, "%s\n", markup),
                        margin_before(text_of(edit), element.start)));
}

void edit_insert_after(struct edit *edit, struct span element, const char *markup)
{
    if (edit_may_change(edit, element))
        splice(edit, element.end, element.end,
               laid_out(edit, arena_printf(&edit->arena, "\n%s", markup),
                        own_margin(text_of(edit), element)));
}

static void insert_inline(struct edit *edit, uint32_t offset, const char *markup)
{
    if (*markup)
        splice(edit, offset, offset, laid_out(edit, markup, (struct slice){"", 0}));
}

void edit_insert_within(struct edit *edit, struct span element, const char *first, const char *last)
{
    const char *text = text_of(edit);

    if (!edit_may_change(edit, element))
        return;
    const struct start_tag tag = start_tag_at(text, element.start);
    if (tag.is_empty) {
        const char *markup = arena_printf(&edit->arena, ">%s%s</%.*s>", first, last,
                                          (int)tag.name.length, tag.name.start);
        splice(edit, tag.end - 2, tag.end, laid_out(edit, markup, (struct slice){"", 0}));
        return;
    }
    uint32_t end_tag = element.end - 1;
    while (text[end_tag] != '<')
        end_tag--;
    insert_inline(edit, tag.end, first);
    insert_inline(edit, end_tag, last);
}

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
    const char *text = text_of(edit);
    struct span doubtful = beat->span;

    if (!edit_may_change(edit, beat->span))
        return false;
    for (uint32_t i = beat->span.start; edit->play->sources.count > 1 && i < beat->span.end; i++)
        if (start_tag_is(text, i, "include"))
            doubtful.source = 1;
    doubtful.in_entity |= line && lines[line].offset == lines[line - 1].offset;
    return edit_may_change(edit, doubtful);
}

/* TEI allows no direction inside these, and none before them at the top or foot of a division. */
bool line_takes_markup(const struct play *play, int beat, int line)
{
    const struct beat *written = &play->beats.items[beat];

    return !written->line_count || !span_is_editable(written->span) ||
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
    const struct start_tag tag = start_tag_at(text_of(edit), element);

    if (tag.is_empty)
        edit_insert_within(edit, (struct span){.start = element, .end = tag.end}, markup, "");
    else
        insert_inline(edit, tag.end, markup);
}

static void insert_before_words(struct edit *edit, const struct beat *beat, int line,
                                const char *markup)
{
    const struct play *play = edit->play;
    const char *text = text_of(edit);
    const struct span at = {
        .start = past_wrapper(text, play->lines.items[beat->first_line + line].offset)};

    if (beat->speech != NONE && at.start == play->speeches.items[beat->speech].element.span.start)
        insert_inline(edit, after_speaker(text, at.start), markup);
    else if (start_tag_is(text, at.start, "head item cell trailer"))
        insert_at_start(edit, at.start, markup);
    else
        edit_insert_before(edit, at, markup);
}

void edit_insert_before_line(struct edit *edit, int beat, int line, const char *markup)
{
    const struct play *play = edit->play;
    const struct beat *written = &play->beats.items[beat];
    const struct span span = written->span;

    if (!line_takes_markup(play, beat, line)) {
        error_set(edit->error, play->sources.items[0].path, span.line,
                  "TEI allows no direction here; choose another line");
    } else if (written->line_count) {
        if (is_own_line(edit, written, line))
            insert_before_words(edit, written, line, markup);
    } else if (written->speech != NONE) {
        /* An empty speech is a beat only while nothing is in it, so the markup goes before that. */
        edit_insert_before(edit, play->speeches.items[written->speech].element.span, markup);
    } else if (span_is_editable(span) && text_of(edit)[span.start] == '<' &&
               !start_tag_is(text_of(edit), span.start, "milestone")) {
        insert_at_start(edit, span.start, markup);
    } else {
        edit_insert_before(edit, span, markup);
    }
}

#include "editing/markup.h"

#include <string.h>

#include "xml/tags.h"

const char *markup_text(const struct edit *edit)
{
    return edit->play->sources.items[0].text;
}

static void splice(struct edit *edit, uint32_t start, uint32_t end, const char *text)
{
    ARRAY_ADD(&edit->arena, &edit->splices, (struct splice){start, end, text});
}

bool markup_is_p4(const struct edit *edit)
{
    const struct play *play = edit->play;

    return start_tag_is(play->sources.items[play->root.source].text, play->root.start, "TEI.2");
}

bool markup_is_editable(struct span span)
{
    return span.source == 0 && !span.in_entity;
}

bool markup_may_change(struct edit *edit, struct span span)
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

const char *markup_escaped(struct edit *edit, const char *text)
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
    return buffer_into_arena(&out, &edit->arena);
}

const char *markup_prefix(struct edit *edit, struct span element)
{
    const char *text = markup_text(edit);

    if (!markup_is_editable(element))
        element = edit->play->root;
    if (!markup_is_editable(element) || text[element.start] != '<')
        return "";
    const struct start_tag tag = start_tag_at(text, element.start);
    return arena_substring(&edit->arena, tag.name.start, tag.prefix_length);
}

const char *markup_element(struct edit *edit, const char *prefix, const char *name,
                           const struct attribute *attributes, const char *content)
{
    struct buffer out = {0};

    buffer_printf(&out, "<%s%s", prefix, name);
    for (const struct attribute *each = attributes; each && each->name; each++)
        if (each->value)
            buffer_printf(&out, " %s=\"%s\"", each->name, markup_escaped(edit, each->value));
    if (content)
        buffer_printf(&out, ">%s</%s%s>", content, prefix, name);
    else
        buffer_add_string(&out, "/>");
    return buffer_into_arena(&out, &edit->arena);
}

const char *markup_block(struct edit *edit, const char *prefix, const char *name,
                         const struct attribute *attributes, const char *markup)
{
    struct buffer content = {0};
    struct slice line;

    while (text_next_token(&markup, "\n", &line))
        buffer_printf(&content, "\n\t%.*s", (int)line.length, line.start);
    buffer_add_string(&content, "\n");
    const char *element = markup_element(edit, prefix, name, attributes, content.data);
    buffer_free(&content);
    return element;
}

#define HOLDER_TYPE "blocking"

const char *markup_holder(struct edit *edit, struct span around, const char *markup)
{
    const struct attribute attributes[] = {{"type", HOLDER_TYPE}, {0}};

    return markup_element(edit, markup_prefix(edit, around), "seg", attributes, markup);
}

void markup_set_attribute(struct edit *edit, struct span element, const char *name,
                          const char *value)
{
    const char *text = markup_text(edit);
    struct attribute_text old;

    if (!markup_may_change(edit, element))
        return;
    const char *escaped = value ? markup_escaped(edit, value) : NULL;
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

void markup_set_words(struct edit *edit, struct span element, const char *escaped)
{
    const char *text = markup_text(edit);

    if (!markup_may_change(edit, element))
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

void markup_replace(struct edit *edit, uint32_t start, uint32_t end, const char *text)
{
    splice(edit, start, end, text);
}

const char *markup_margin(struct edit *edit, struct span element)
{
    const struct slice margin = margin_before(markup_text(edit), element.start);

    return arena_substring(&edit->arena, margin.start, margin.length);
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
    return buffer_into_arena(&out, &edit->arena);
}

/* The margin of an element that has its lines to itself. */
static struct slice own_margin(const char *text, struct span element)
{
    const char next = text[element.end + strspn(text + element.end, " \t")];

    return strchr("\r\n", next) ? margin_before(text, element.start) : (struct slice){text, 0};
}

/* Widens a removal to the holder that it would leave empty. */
static void take_holder(struct edit *edit, struct splice *removal)
{
    static const char opening[] = "seg type=\"" HOLDER_TYPE "\">";
    const char *text = markup_text(edit);
    uint32_t start = removal->start;

    if (start < strlen(opening) || !text_starts_with(text + start - strlen(opening), opening) ||
        !text_starts_with(text + removal->end, "</"))
        return;
    while (text[--start] != '<')
        continue;
    const struct splice holder = {start, element_end(text, start), ""};
    for (int i = 0; i < edit->splices.count; i++) {
        const struct splice *other = &edit->splices.items[i];
        if (other != removal && other->start > holder.start && other->start < holder.end)
            return;
    }
    *removal = holder;
}

void markup_finish(struct edit *edit)
{
    for (int i = 0; i < edit->splices.count; i++)
        if (!*edit->splices.items[i].text)
            take_holder(edit, &edit->splices.items[i]);
}

void markup_remove(struct edit *edit, struct span element)
{
    const size_t margin =
        markup_is_editable(element) ? own_margin(markup_text(edit), element).length : 0;
    struct splice removal = {element.start - (uint32_t)margin, element.end, ""};
    int kept = 0;

    if (!markup_may_change(edit, element))
        return;
    /* Neighbours that go as well are taken as one. */
    for (int i = 0; i < edit->splices.count; i++) {
        const struct splice other = edit->splices.items[i];
        if (!*other.text && other.end == removal.start)
            removal.start = other.start;
        else if (!*other.text && other.start == removal.end)
            removal.end = other.end;
        else
            edit->splices.items[kept++] = other;
    }
    edit->splices.count = kept;
    ARRAY_ADD(&edit->arena, &edit->splices, removal);
}

void markup_insert_before(struct edit *edit, struct span element, const char *markup)
{
    if (markup_may_change(edit, element))
        splice(edit, element.start, element.start,
               laid_out(edit, arena_printf(&edit->arena, "%s\n", markup),
                        margin_before(markup_text(edit), element.start)));
}

void markup_insert_after(struct edit *edit, struct span element, const char *markup)
{
    if (markup_may_change(edit, element))
        splice(edit, element.end, element.end,
               laid_out(edit, arena_printf(&edit->arena, "\n%s", markup),
                        own_margin(markup_text(edit), element)));
}

void markup_insert_at(struct edit *edit, uint32_t offset, const char *markup)
{
    if (*markup)
        splice(edit, offset, offset, laid_out(edit, markup, (struct slice){"", 0}));
}

void markup_insert_within(struct edit *edit, struct span element, const char *first,
                          const char *last)
{
    const char *text = markup_text(edit);

    if (!markup_may_change(edit, element))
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
    markup_insert_at(edit, tag.end, first);
    markup_insert_at(edit, end_tag, last);
}
